package org.lomoro.coordinator;

import org.lomoro.input.Internal;
import org.lomoro.mission.Drain;
import org.lomoro.planner.Energy;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensingSpec;
import org.lomoro.scenario.VehicleSpec;

/**
 * What plans keep in hand, given how imperfect a scenario's world is.
 *
 * @param leadS how long before a deadline a look starts
 * @param lookS how long a look is planned to last
 * @param lagS how long it can take for a detection to become a plan on a vehicle
 * @param gapS the longest silence in a run of detections that is still one sighting
 * @param sliceS the length of the pieces of a long look; vehicles can hand over between them
 * @param windMps the speed of the stated steady wind
 */
@Internal
public record Margins(
    double leadS, double lookS, double lagS, double gapS, double sliceS, double windMps) {
  public static Margins of(Scenario scenario) {
    SensingSpec sensing = scenario.sensing();
    boolean flat = scenario.vehicles().stream().allMatch(vehicle -> vehicle.altitudeM() == 0);
    boolean lossy = sensing.missRate() > 0 || scenario.link().lossRate() > 0;
    double lagS =
        sensing.delayS() + 2 * scenario.link().delayS() + (lossy ? 0.8 : 0) + (flat ? 0 : 0.4);
    double periodS = 1 / sensing.rateHz();
    double enduranceS =
        scenario.vehicles().stream().mapToDouble(Margins::enduranceS).min().orElseThrow();
    return new Margins(
        (flat ? 0.6 : 3) + lagS,
        scenario.monitorS() + 0.2 + lagS,
        lagS,
        (lossy ? 8 : 2.5) * periodS + 0.3,
        Math.max(
            2 * scenario.monitorS() + 2,
            Math.min(scenario.planner().triggerHorizonS() / 4, enduranceS / 8)),
        scenario.windMps().norm());
  }

  static double enduranceS(VehicleSpec vehicle) {
    return (vehicle.battery() - vehicle.reserve())
        / Math.max(vehicle.hoverDrainPerS(), vehicle.cruiseDrainPerS());
  }

  /**
   * The charge that a vehicle has and must keep. The drain that it learns swings with its heading
   * in a wind, so it is booked only for what it could fly if all of that were upwind.
   *
   * @param atTakeoff the most charge that its next flight can use
   */
  public Energy energy(VehicleSpec vehicle, double battery, double atTakeoff, double drainFactor) {
    double perS = Math.max(vehicle.hoverDrainPerS(), vehicle.cruiseDrainPerS()) * drainFactor;
    boolean flat = vehicle.altitudeM() == 0;
    double leastS = flat ? 0.5 : 5 + 0.005 * enduranceS(vehicle);
    double usualS = leastS + lagS + (flat ? 0.7 : 5 + 0.015 * enduranceS(vehicle));
    double floor = vehicle.reserve() + usualS * perS;
    double windShare = Math.max(0, 1 - drainFactor / Drain.windFactor(vehicle, windMps));
    return new Energy(
        battery,
        drainFactor,
        floor + windShare * Math.max(0, atTakeoff - floor),
        vehicle.reserve() + leastS * perS);
  }
}
