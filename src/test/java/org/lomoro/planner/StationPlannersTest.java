package org.lomoro.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lomoro.planner.Fixtures.crossing;
import static org.lomoro.planner.Fixtures.snapshot;
import static org.lomoro.planner.StationYard.FLAT;
import static org.lomoro.planner.StationYard.HIGH;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec2;
import org.lomoro.planner.check.PlanChecker;

/** Every planner, among stations that swap, move and offload. */
class StationPlannersTest {
  private static final int SEEDS = 20;
  private static final int TASKS = 4;

  private static Planner planner(StationYard yard, String name) {
    return Planners.of(yard.scenario().withPlanner(name), yard.airspace());
  }

  @ParameterizedTest
  @MethodSource("org.lomoro.planner.PlannersTest#names")
  void everyPlanPassesTheCheckerInBothWorlds(String name) {
    for (StationYard yard : List.of(FLAT, HIGH)) {
      Planner planner = planner(yard, name);
      PlanChecker checker = new PlanChecker(yard.scenario(), yard.airspace());
      List<Sortie> flown = new ArrayList<>();
      for (long seed = 1; seed <= SEEDS; seed++) {
        for (Route route : planner.plan(random(yard, seed)).routes()) {
          Schedule schedule = planner.scheduler().schedule(route).orElseThrow();
          assertThat(checker.fault(route.origin(), Actions.of(schedule), pad -> true))
              .as("seed %d", seed)
              .isEmpty();
          flown.addAll(schedule.sorties());
        }
      }
      assertThat(flown.stream().mapToInt(sortie -> sortie.visits().size()).sum())
          .isGreaterThan(SEEDS * TASKS / 2);
      assertThat(flown).anyMatch(sortie -> sortie.to().moves());
      assertThat(flown).anyMatch(sortie -> sortie.from().filter(Landing::moves).isPresent());
      assertThat(flown).anyMatch(sortie -> sortie.from().filter(Landing::swaps).isPresent());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "refined", "ni-mam", "cma"})
  void aVehicleOffloadsBetweenLooksThatItsMemoryCannotHoldTogether(String name) {
    List<Landing> pads = FLAT.pads("charger", "drive");
    Origin origin = FLAT.on(pads.get(0), pads).stored(12).origin();

    Result result =
        planner(FLAT, name)
            .plan(
                snapshot(
                    List.of(origin),
                    List.of(crossing("a", -100, 20, 20), crossing("b", -100, 30, 120))));

    assertThat(result.uncovered()).isEmpty();
    assertThat(result.routes().get(0).stops()).hasSize(3).element(1).isEqualTo(pads.get(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "refined"})
  void aFullVehicleOnAPadThatTakesNoMemoryHopsToOneThatDoes(String name) {
    List<Landing> pads = FLAT.pads("charger", "drive");
    Origin full = FLAT.on(pads.get(0), pads).stored(18).origin();

    Result result =
        planner(FLAT, name).plan(snapshot(List.of(full), List.of(crossing("a", -100, 30, 120))));

    assertThat(result.routes().get(0).stops()).hasSize(2).first().isEqualTo(pads.get(1));
  }

  @Test
  void refinedPassesOverTheFullestBatteryForOneWithRoomOrOneThatIsBeingSwapped() {
    List<Landing> pads = FLAT.pads("charger", "swap");
    List<Task> look = List.of(crossing("a", 0, 200, 120));
    List<Origin> atCharger =
        List.of(
            FLAT.on(pads.get(0), pads).stored(18).origin(),
            FLAT.on(pads.get(0), pads).vehicle(1).battery(60).origin());
    List<Origin> atSwap =
        List.of(
            FLAT.on(pads.get(1), pads).battery(14).origin(),
            FLAT.on(pads.get(1), pads).vehicle(1).battery(13).heldUntilS(50).origin());

    for (List<Origin> fleet : List.of(atCharger, atSwap)) {
      assertThat(planner(FLAT, "refined").plan(snapshot(fleet, look)).routes().get(1).tasks())
          .isEqualTo(look);
    }
  }

  /** A vehicle on each station and one in the air, some too low or too full for many looks. */
  private static Snapshot random(StationYard yard, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Landing> pads = new ArrayList<>(yard.pads("van", "swap", "charger", "drive"));
    double crewFreeS = random.nextDouble(200);
    pads.set(1, pads.get(1).serving(new PadService(landedS -> Math.max(landedS, crewFreeS), 0)));
    List<Origin> origins = new ArrayList<>();
    for (int i = 0; i <= pads.size(); i++) {
      StationYard.Draft draft =
          i < pads.size() ? yard.on(pads.get(i), pads) : yard.over(place(random), pads);
      double heldUntilS =
          i == 1 && random.nextBoolean() ? random.nextDouble(100) : Double.NEGATIVE_INFINITY;
      origins.add(
          draft
              .vehicle(i)
              .battery(random.nextDouble(25, 70))
              .stored(random.nextDouble(18))
              .heldUntilS(heldUntilS)
              .origin());
    }
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < TASKS; i++) {
      Vec2 place = place(random);
      double dueS = random.nextDouble(60, 390);
      tasks.add(
          i == 0
              ? Fixtures.revisit("t0", place, new Vec2(0.5, -0.5), dueS)
              : crossing("t" + i, place.x(), place.y(), dueS));
    }
    return snapshot(origins, tasks);
  }

  private static Vec2 place(SplittableRandom random) {
    return new Vec2(random.nextDouble(-150, 350), random.nextDouble(-150, 250));
  }
}
