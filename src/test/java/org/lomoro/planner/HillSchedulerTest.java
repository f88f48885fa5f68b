package org.lomoro.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Action;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Crags;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.Trajectory;
import org.lomoro.planner.check.PlanChecker;
import org.lomoro.scenario.DrainCurve;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.terrain.Hills;

/** Timing on ground that rises by one in four towards the east. */
class HillSchedulerTest {
  private static final Scenario RAMP = Hills.shaped(Crags.TOWN, p -> p.x() / 4);
  private static final Airspace AIRSPACE = new Airspace(RAMP);
  private static final VehicleSpec PAYING = RAMP.vehicles().get(0);
  private static final VehicleSpec FREE = PAYING.withDrain(DrainCurve.PLAIN);
  private static final Landing LOW = landing(RAMP.stations().get(0).pads().get(0));
  private static final Landing HIGH = landing(RAMP.stations().get(1).pads().get(0));

  private final Scheduler scheduler = Scheduler.overhead(RAMP, AIRSPACE);

  @Test
  void aSortiePaysForItsColumnItsWayUphillAndItsLook() {
    Trajectory uphill =
        new Trajectory(new double[] {200, 240}, List.of(new Vec2(0, 200), new Vec2(80, 200)));
    Task look = lookAlong(uphill);
    double topM = AIRSPACE.layerZ(PAYING, 0, new Vec2(80, 200)) - LOW.pad().z();

    double paid = time(onPad(PAYING, 100), look).energy() - time(onPad(FREE, 100), look).energy();

    assertThat(topM).isGreaterThan(90);
    assertThat(paid).isBetween(PAYING.climbEnergy(topM - 1), PAYING.climbEnergy(topM + 5));
  }

  @Test
  void theWayHomeIsSlowDownhillAndDearUphill() {
    Schedule down = time(inAir(PAYING, HIGH.gate(), 100, List.of(LOW)));
    Schedule up = time(inAir(PAYING, LOW.gate(), 100, List.of(HIGH)));
    double riseM = HIGH.pad().z() - LOW.pad().z();

    assertThat(down.endS()).isGreaterThan(riseM / PAYING.descentMps());
    assertThat(down.energy()).isCloseTo(down.endS() * PAYING.mostDrainPerS(), within(0.05));
    assertThat(up.energy() - up.endS() * PAYING.mostDrainPerS())
        .isCloseTo(PAYING.climbEnergy(riseM), within(0.15));
  }

  @Test
  void aFlightEndsOnThePadThatIsQuickestAndNotTheNearest() {
    Vec2 place = new Vec2(175, -110);
    Landing depot = landing(RAMP.depot().pads().get(0));
    Origin origin = inAir(PAYING, place, 100, List.of(depot, HIGH));

    assertThat(place.distanceTo(depot.gate())).isLessThan(place.distanceTo(HIGH.gate()));
    assertThat(scheduler.bestLanding(origin, place, false)).isEqualTo(HIGH);
  }

  @Test
  void theCheckerRefusesAPlanThatOnlyTheSlopesMakeTooDear() {
    Task look = lookAlong(Trajectory.resting(200, new Vec2(150, 200)));
    Schedule level = time(onPad(FREE, 100), look);
    List<Action> actions =
        Actions.of(level).stream().filter(action -> !(action instanceof Action.Charge)).toList();
    double battery = FREE.reserve() + level.energy() + PAYING.climbEnergy(60);
    PlanChecker checker = new PlanChecker(RAMP, AIRSPACE);

    assertThat(checker.fault(onPad(FREE, battery), actions, pad -> true)).isEmpty();
    assertThat(checker.fault(onPad(PAYING, battery), actions, pad -> true))
        .contains("it goes below the reserve");
    assertThat(
            checker.fault(
                onPad(PAYING, FREE.reserve() + time(onPad(PAYING, 100), look).energy()),
                actions,
                pad -> true))
        .isEmpty();
  }

  private static Task lookAlong(Trajectory track) {
    Window window = Fixtures.crossing("a", 0, 0, track.startS()).window();
    return new Task(
        "a", Purpose.ESCORT, window, 4, track.endS(), Whereabouts.along(track, 2, 0), false);
  }

  private Schedule time(Origin origin, Stop... stops) {
    return scheduler.schedule(new Route(origin, List.of(stops))).orElseThrow();
  }

  private static Landing landing(Pad pad) {
    return new Landing(pad, AIRSPACE.gate(pad), 0.07, true, 0, 0);
  }

  private static Origin onPad(VehicleSpec spec, double battery) {
    return origin(spec, LOW.pad().position(), Optional.of(LOW), battery, List.of(LOW));
  }

  private static Origin inAir(VehicleSpec spec, Vec2 at, double battery, List<Landing> landings) {
    return origin(spec, at, Optional.empty(), battery, landings);
  }

  private static Origin origin(
      VehicleSpec spec, Vec2 at, Optional<Landing> ground, double battery, List<Landing> landings) {
    return new Origin(
        spec,
        new FlightModel(spec, AIRSPACE),
        0,
        at,
        Vec2.ZERO,
        new Energy(battery, 1, 20, 16),
        ground,
        0,
        "",
        0,
        landings,
        false);
  }
}
