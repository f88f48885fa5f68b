package org.lomoro.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.planner.Fixtures.crossing;
import static org.lomoro.planner.StationYard.FLAT;
import static org.lomoro.planner.StationYard.HIGH;
import static org.lomoro.planner.StationYard.SWAP_S;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Action;
import org.lomoro.mission.Look;
import org.lomoro.scenario.StationRoute;

/** Timing with swaps, memory, a moving station and a drain that does not rise with speed. */
class StationSchedulerTest {
  private static Optional<Schedule> time(StationYard yard, Origin origin, Stop... stops) {
    return yard.scheduler().schedule(new Route(origin, List.of(stops)));
  }

  private static Sortie first(StationYard yard, Origin origin, Stop... stops) {
    return time(yard, origin, stops).orElseThrow().sorties().get(0);
  }

  @Nested
  class Swaps {
    private final Landing swap = FLAT.pad("swap");
    private final Vec2 near = new Vec2(100, 50);

    @Test
    void aStopoverLastsTheWholeSwapEvenIfNoChargeIsNeeded() {
      Origin origin = FLAT.over(near, List.of(swap)).origin();

      assertThat(time(FLAT, origin, swap, crossing("a", 100, 50, 70))).isEmpty();
      List<Sortie> sorties =
          time(FLAT, origin, swap, crossing("a", 100, 50, 80)).orElseThrow().sorties();
      assertThat(sorties.get(1).departS()).isGreaterThan(sorties.get(0).landedS() + SWAP_S);
      assertThat(sorties.get(1).battery()).isEqualTo(100);
    }

    @Test
    void theWaitForTheCrewComesOnTopAndMayNeverEnd() {
      Landing queued = swap.serving(new PadService(landedS -> Math.max(landedS, 50), 0));
      Landing bare = swap.serving(new PadService(landedS -> Double.POSITIVE_INFINITY, 0));
      Origin origin = FLAT.over(near, List.of(queued)).origin();
      Origin unserved = FLAT.over(near, List.of(bare)).origin();

      assertThat(time(FLAT, origin, queued, crossing("a", 100, 50, 115))).isEmpty();
      assertThat(time(FLAT, origin, queued, crossing("a", 100, 50, 120))).isPresent();
      assertThat(time(FLAT, unserved, bare, crossing("a", 100, 50, 5000))).isEmpty();
      assertThat(Actions.of(time(FLAT, unserved).orElseThrow()))
          .singleElement()
          .isInstanceOf(Action.Travel.class);
    }

    @Test
    void aHeldVehicleLeavesFullAndNoSoonerThanItsRelease() {
      Origin held = FLAT.on(swap, List.of(swap)).battery(11).heldUntilS(40).origin();

      assertThat(held.readyS()).isEqualTo(40);
      assertThat(time(FLAT, held, crossing("a", 100, 50, 45))).isEmpty();
      assertThat(first(FLAT, held, crossing("a", 100, 50, 50)).battery()).isEqualTo(100);
    }

    @Test
    void aReleasedVehicleHasOnlyTheChargeThatWasRead() {
      Origin released = FLAT.on(swap, List.of(swap)).battery(50).origin();

      assertThat(first(FLAT, released, crossing("a", 100, 50, 900)).battery()).isEqualTo(50);
    }

    @Test
    void aSwapCostsItsWholeTimeSoAFullerPackThrowsMoreAway() {
      double fullS = time(FLAT, FLAT.over(near, List.of(swap)).origin()).orElseThrow().costS();
      double lowS =
          time(FLAT, FLAT.over(near, List.of(swap)).battery(20).origin()).orElseThrow().costS();

      assertThat(fullS)
          .isCloseTo(
              first(FLAT, FLAT.over(near, List.of(swap)).origin()).landedS() + SWAP_S,
              within(1e-6));
      assertThat(fullS - lowS).isCloseTo(0.8 * SWAP_S, within(1e-6));
    }

    @Test
    void aPackRestsAtTheDepotWhileItIsWorthAnotherFlight() {
      List<Landing> pads = List.of(swap, FLAT.depot().keeping(35));
      Task look = crossing("a", 70, 20, 20);

      assertThat(first(FLAT, FLAT.over(near, pads).origin(), look).to().swaps()).isFalse();
      assertThat(first(FLAT, FLAT.over(near, pads).battery(45).origin(), look).to().swaps())
          .isTrue();
    }
  }

  @Nested
  class Memory {
    private final List<Landing> pads = FLAT.pads("charger", "drive");

    @Test
    void aLookIsBookedFromTheMomentThatItMayBegin() {
      Origin origin = FLAT.on(pads.get(0), pads).origin();

      assertThat(first(FLAT, origin, crossing("a", -100, 50, 50)).recorded())
          .isCloseTo(2 + Look.MOST_EARLY_S, within(1e-6));
    }

    @Test
    void aVehicleWithoutRoomCannotLookUnlessItSpendsItsMargin() {
      Origin origin = FLAT.on(pads.get(0), pads).stored(14.5).origin();
      Task look = crossing("a", -100, 50, 500);

      assertThat(time(FLAT, origin, look)).isEmpty();
      assertThat(time(FLAT, origin.relaxed(), look)).isPresent();
    }

    @Test
    void aLongLookIsCutIntoPiecesThatAMemoryHolds() {
      Origin empty = FLAT.on(pads.get(0), pads).origin();

      assertThat(Margins.of(FLAT.scenario()).sliceS()).isLessThan(empty.memory().lookingS() / 2);
    }

    @Test
    void aStopLastsUntilTheNextSortieHasRoom() {
      Origin full = FLAT.on(pads.get(1), pads).stored(18).origin();

      assertThat(time(FLAT, full, crossing("a", 0, -50, 26))).isEmpty();
      Sortie sortie = first(FLAT, full, crossing("a", 0, -50, 29));
      assertThat(sortie.stored())
          .isCloseTo(18 - 0.2 * sortie.departS(), within(1e-6))
          .isLessThan(14);
    }

    @Test
    void aHopToOffloadLeavesWithChargeEnoughNotToBeTurnedBack() {
      Origin low = FLAT.on(pads.get(0), pads).battery(11).stored(18).origin().relaxed();
      Sortie hop = first(FLAT, low, pads.get(1));
      Origin justUp = FLAT.over(pads.get(0).gate(), pads).battery(hop.battery()).origin();

      assertThat(time(FLAT, justUp, pads.get(1))).isPresent();
    }

    @Test
    void aFullVehicleGoesFurtherForAPadThatEmptiesIt() {
      Vec2 place = new Vec2(-80, -20);

      assertThat(first(FLAT, FLAT.over(place, pads).stored(1).origin()).to().offloads()).isFalse();
      assertThat(first(FLAT, FLAT.over(place, pads).stored(17).origin()).to().offloads()).isTrue();
    }
  }

  @Nested
  class MovingStation {
    private final StationRoute timetable = FLAT.pad("van").ride().orElseThrow().timetable();

    @Test
    void inTheFlatWorldItIsMetInMotionAsSoonAsItCanBe() {
      Origin origin = FLAT.over(new Vec2(150, 200), FLAT.pads("van")).origin();
      Sortie sortie = first(FLAT, origin, crossing("a", 150, 200, 100));

      assertThat(timetable.standingAt(sortie.landedS())).isEmpty();
      assertThat(sortie.to().gate()).isEqualTo(timetable.placeAt(sortie.landedS()));
      assertThat(sortie.landedS() - 102)
          .isCloseTo(origin.flight().travelS(new Vec2(150, 200), sortie.to().gate()), within(0.05));
    }

    @Test
    void withHeightsTheVehicleHoversAtAStopUntilItStandsThere() {
      Origin origin = HIGH.over(new Vec2(280, 150), HIGH.pads("van")).origin();
      Sortie sortie = first(HIGH, origin, crossing("a", 280, 150, 100));
      double landingS = origin.flight().landingS(sortie.to().pad(), 0);

      assertThat(sortie.to().pad().position().distanceTo(new Vec2(300, 100))).isLessThan(20);
      assertThat(sortie.landedS() - landingS).isBetween(150.0, 153.0);
    }

    @Test
    void aRiderTakesOffFromWhereTheStationThenIs() {
      Origin rider = FLAT.on(FLAT.pad("van"), FLAT.pads("van")).origin();
      Sortie sortie = first(FLAT, rider, crossing("a", 200, 150, 135));

      assertThat(sortie.departS()).isBetween(125.0, 129.0);
      assertThat(sortie.from().orElseThrow().gate()).isEqualTo(timetable.placeAt(sortie.departS()));
    }

    @Test
    void withHeightsARiderLeavesBeforeTheStationDrivesOff() {
      Origin rider = HIGH.on(HIGH.pad("van"), HIGH.pads("charger")).origin();
      Sortie sortie = first(HIGH, rider, crossing("a", 200, 150, 135));

      assertThat(sortie.departS() + rider.flight().takeoffS(sortie.from().orElseThrow().pad(), 0))
          .isBetween(80.0, 90.0);
    }

    @Test
    void aRiderWithTimeInHandLeavesWhenTheStationIsNear() {
      Origin rider = FLAT.on(FLAT.pad("van"), FLAT.pads("charger")).origin();
      Task revisit = Fixtures.revisit("a", new Vec2(-20, 120), Vec2.ZERO, 220);

      assertThat(first(FLAT, rider, revisit).departS()).isLessThan(100);
    }

    @Test
    void itIsMetOnlyWithTheChargeToReachAFixedPadFromThere() {
      Landing van = FLAT.pad("van");
      List<Landing> pads = List.of(van, FLAT.depot().keeping(0));
      Vec2 place = new Vec2(0, 90);

      assertThat(time(FLAT, FLAT.over(place, pads).battery(15.5).origin(), van)).isPresent();
      assertThat(time(FLAT, FLAT.over(place, pads).battery(14).origin(), van)).isEmpty();
      assertThat(first(FLAT, FLAT.over(place, pads).battery(13).origin()).to().moves()).isFalse();
    }
  }

  @Nested
  class RealEnergy {
    @Test
    void travelIsBookedAtTheTopOfTheCurveAndEachTakeOffPaysForItsClimb() {
      Landing charger = HIGH.pad("charger");
      Origin origin = HIGH.on(charger, HIGH.pads("drive")).origin();
      Sortie hop = first(HIGH, origin, HIGH.pad("drive"));
      double climb = (0.6 - 0.16) * 12 / origin.spec().climbMps();

      assertThat(hop.energy())
          .isCloseTo(0.18 * (hop.landedS() - hop.departS()) + climb, within(1e-9));
    }

    @Test
    void aVehicleStaysOnItsChargerUntilItHasItsLaunchCharge() {
      Origin low = FLAT.on(FLAT.pad("charger"), FLAT.pads("charger")).battery(40).origin();
      Origin rested = low.withEnergy(low.energy().withLaunch(80));

      assertThat(rested.readyS()).isEqualTo(80);
      assertThat(time(FLAT, low, crossing("a", -100, 50, 60))).isPresent();
      assertThat(time(FLAT, rested, crossing("a", -100, 50, 60))).isEmpty();
    }
  }
}
