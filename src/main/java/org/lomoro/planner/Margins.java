package org.lomoro.planner;

import org.lomoro.input.Internal;
import org.lomoro.mission.Drain;
import org.lomoro.mission.FlightProfile;
import org.lomoro.scenario.MemorySpec;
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
  /** Where messages or detections get lost, the time for a few to be repeated. */
  private static final double LOSS_LAG_S = 0.8;

  /** A look lasts two steps of the audit longer than the rule asks, one for each end. */
  private static final double LOOK_SPARE_S = 0.2;

  /** The sensor's periods that may pass in silence, with losses and without, and the jitter. */
  private static final double LOSSY_GAP_PERIODS = 8;

  private static final double GAP_PERIODS = 2.5;
  private static final double GAP_JITTER_S = 0.3;

  /** So many pieces fit in T_h and in a flight, if each still holds two looks and a handover. */
  private static final double SLICES_PER_HORIZON = 4;

  private static final double SLICES_PER_FLIGHT = 8;

  /** A piece that outlasted a memory could go to no vehicle, so one holds at least so many. */
  private static final double SLICES_PER_MEMORY = 4;

  private static final double HANDOVER_S = 2;

  /** A look may run over by a few steps of the executor, however it is planned. */
  private static final double OVERRUN_S = 0.3;

  /** A small memory keeps no more than this share in hand, or it could make no look at all. */
  private static final double MOST_SPARE_MEMORY_SHARE = 0.15;

  public static Margins of(Scenario scenario) {
    SensingSpec sensing = scenario.sensing();
    FlightProfile.Lags lags = FlightProfile.of(scenario).lags();
    boolean lossy = sensing.missRate() > 0 || scenario.link().lossRate() > 0;
    double linkS = 2 * scenario.link().delayS();
    double lagS = sensing.delayS() + linkS + (lossy ? LOSS_LAG_S : 0) + lags.commandS();
    double enduranceS =
        scenario.vehicles().stream().mapToDouble(Margins::enduranceS).min().orElseThrow();
    double horizonS = scenario.planner().triggerHorizonS();
    double lookingS =
        scenario.vehicles().stream()
            .mapToDouble(one -> one.memory().lookingLeftS(0))
            .min()
            .orElseThrow();
    double flownS = Math.min(enduranceS / SLICES_PER_FLIGHT, lookingS / SLICES_PER_MEMORY);
    double sliceS = Math.min(horizonS / SLICES_PER_HORIZON, flownS);
    return new Margins(
        lags.arrivalS() + lagS,
        scenario.monitorS() + LOOK_SPARE_S + lagS,
        lagS,
        (lossy ? LOSSY_GAP_PERIODS : GAP_PERIODS) * (1 / sensing.rateHz()) + GAP_JITTER_S,
        Math.max(2 * scenario.monitorS() + HANDOVER_S, sliceS),
        scenario.windMps().norm());
  }

  public static double enduranceS(VehicleSpec vehicle) {
    return (vehicle.battery() - vehicle.reserve()) / vehicle.mostDrainPerS();
  }

  /**
   * The charge that a vehicle has and must keep. The drain that it learns swings with its heading
   * in a wind, so it is booked only for what it could fly if all of that were upwind.
   *
   * @param atTakeoff the most charge that its next flight can use
   */
  public Energy energy(VehicleSpec vehicle, double battery, double atTakeoff, double drainFactor) {
    double perS = vehicle.mostDrainPerS() * drainFactor;
    FlightProfile.Spare spare = FlightProfile.of(vehicle).spare(enduranceS(vehicle));
    double usualS = spare.leastS() + lagS + spare.furtherS();
    double floor = vehicle.reserve() + usualS * perS;
    double windShare = Math.max(0, 1 - drainFactor / Drain.windFactor(vehicle, windMps));
    double booked = floor + windShare * Math.max(0, atTakeoff - floor);
    return new Energy(battery, drainFactor, booked, vehicle.reserve() + spare.leastS() * perS);
  }

  /** The memory that a vehicle has in use and may fill. It keeps room for a look that runs long. */
  public MemoryBudget memory(VehicleSpec vehicle, double used) {
    MemorySpec memory = vehicle.memory();
    if (!memory.isLimited()) {
      return MemoryBudget.UNLIMITED;
    }
    double least = (OVERRUN_S + lagS) * memory.perS();
    double further = Math.min(lookS * memory.perS(), MOST_SPARE_MEMORY_SHARE * memory.capacity());
    double lastLimit = memory.capacity() - least;
    return new MemoryBudget(used, memory.perS(), lastLimit - further, lastLimit);
  }
}
