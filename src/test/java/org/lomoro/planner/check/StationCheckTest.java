package org.lomoro.planner.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lomoro.planner.StationYard.FLAT;
import static org.lomoro.planner.StationYard.HIGH;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Action;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.Trajectory;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.planner.PadService;
import org.lomoro.planner.Ride;
import org.lomoro.planner.StationYard;

/** Each case has a sound plan, and the same with one rule of a station broken. */
class StationCheckTest {
  private static final String SOUND = "none";
  private static final Vec2 SPOT = new Vec2(50, 50);

  private static String fault(StationYard yard, Origin origin, Action... actions) {
    return new PlanChecker(yard.scenario(), yard.airspace())
        .fault(origin, List.of(actions), pad -> true)
        .orElse(SOUND);
  }

  private static Action land(Landing pad, double startS, double endS) {
    return new Action.Travel(startS, endS, pad.at(endS).pad().position(), pad.pad().id());
  }

  /** Flies to the spot in 40 s, looks for so long, and lands 60 s later. */
  private static Action[] sortie(double startS, double lookS, Landing pad) {
    double atS = startS + 40;
    Trajectory there = Trajectory.resting(atS, SPOT);
    return new Action[] {
      new Action.Travel(startS, atS, SPOT, ""),
      new Action.Monitor(atS, atS + lookS, "a", Purpose.REVISIT, there, there),
      land(pad, atS + lookS, atS + lookS + 60)
    };
  }

  @Test
  void refusesASwapCutShortWithItsWaitForTheCrew() {
    Landing swap = FLAT.pad("swap");
    Landing queued = swap.serving(new PadService(landedS -> landedS + 30, 0));
    Landing depot = FLAT.depot();
    Origin prompt = FLAT.over(SPOT, List.of(swap)).origin();
    Origin waiting = FLAT.over(SPOT, List.of(queued)).origin();

    assertThat(fault(FLAT, prompt, land(swap, 0, 20), land(depot, 80, 100))).isEqualTo(SOUND);
    assertThat(fault(FLAT, prompt, land(swap, 0, 20), land(depot, 79, 100)))
        .contains("cuts a swap short");
    assertThat(fault(FLAT, waiting, land(swap, 0, 20), land(depot, 110, 130))).isEqualTo(SOUND);
    assertThat(fault(FLAT, waiting, land(swap, 0, 20), land(depot, 109, 130)))
        .contains("cuts a swap short");
  }

  @Test
  void givesAFullBatteryOnlyToAVehicleThatIsHeldForIt() {
    Landing swap = FLAT.pad("swap");
    Origin held = FLAT.on(swap, List.of(swap)).battery(11).heldUntilS(30).origin();
    Origin released = FLAT.on(swap, List.of(swap)).battery(11).origin();
    Action stay = new Action.Charge(0, 100, swap.pad().id(), 100);

    assertThat(fault(FLAT, held, sortie(30, 2, swap))).isEqualTo(SOUND);
    assertThat(fault(FLAT, held, sortie(29, 2, swap))).contains("cuts a swap short");
    assertThat(fault(FLAT, released, stay, land(FLAT.depot(), 100, 120)))
        .contains("below the reserve");
  }

  @Test
  void refusesALookThatTheMemoryCannotHoldUntilItIsOffloaded() {
    Landing drive = FLAT.pad("drive");
    Landing charger = FLAT.pad("charger");
    Origin emptying = FLAT.on(drive, List.of(drive)).stored(18).origin();
    Origin keeping = FLAT.on(charger, List.of(drive)).stored(18).origin();

    assertThat(fault(FLAT, emptying, sortie(20, 6, drive))).isEqualTo(SOUND);
    assertThat(fault(FLAT, emptying, sortie(19, 6, drive))).contains("full memory");
    assertThat(fault(FLAT, keeping, sortie(500, 6, drive))).contains("full memory");
  }

  @Test
  void refusesALandingWhereTheStationWillNotBe() {
    Landing van = FLAT.pad("van");
    Ride ride = van.ride().orElseThrow();
    Landing late =
        van.riding(
            new Ride(
                ride.site(), ride.timetable().withDelay(10), ride.airspace(), ride.fallbacks()));

    assertThat(fault(FLAT, FLAT.over(SPOT, List.of(van)).origin(), land(van, 0, 120)))
        .isEqualTo(SOUND);
    assertThat(fault(FLAT, FLAT.over(SPOT, List.of(late)).origin(), land(van, 0, 120)))
        .contains("will not be");
  }

  @Test
  void timesARidersFlightFromWhereTheStationThenIs() {
    Origin rider = FLAT.on(FLAT.pad("van"), List.of(FLAT.depot())).origin();

    assertThat(fault(FLAT, rider, land(FLAT.depot(), 50, 65))).isEqualTo(SOUND);
    assertThat(fault(FLAT, rider, land(FLAT.depot(), 150, 165))).contains("too little time");
  }

  @Test
  void withHeightsRefusesToComeOrGoUnlessTheStationStands() {
    Landing van = HIGH.pad("van");
    Origin flying = HIGH.over(SPOT, List.of(van)).origin();
    Origin rider = HIGH.on(van, List.of(HIGH.depot())).origin();

    assertThat(fault(HIGH, flying, land(van, 0, 89))).isEqualTo(SOUND);
    assertThat(fault(HIGH, flying, land(van, 0, 155)))
        .contains("lands on a station that is not standing");
    assertThat(fault(HIGH, rider, land(HIGH.depot(), 60, 160))).isEqualTo(SOUND);
    assertThat(fault(HIGH, rider, land(HIGH.depot(), 88, 188)))
        .contains("takes off from a station that is not");
  }

  @Test
  void refusesAMeetingThatLeavesNoFixedPadInReach() {
    Landing van = FLAT.pad("van");
    StationYard.Draft parked = FLAT.on(FLAT.depot(), List.of(van));

    assertThat(fault(FLAT, parked.battery(16).origin(), land(van, 0, 15))).isEqualTo(SOUND);
    assertThat(fault(FLAT, parked.battery(14).origin(), land(van, 0, 15)))
        .contains("no fixed pad in reach");
  }

  @Test
  void countsTheClimb() {
    StationYard.Draft parked = HIGH.on(HIGH.depot(), HIGH.pads("charger"));
    Action hop = land(HIGH.pad("charger"), 0, 100);
    double levelNeed = 10 + 100 * 0.18;
    double climb = parked.origin().climbEnergy();

    assertThat(fault(HIGH, parked.battery(levelNeed + climb).origin(), hop)).isEqualTo(SOUND);
    assertThat(fault(HIGH, parked.battery(levelNeed + climb / 2).origin(), hop))
        .contains("below the reserve");
  }
}
