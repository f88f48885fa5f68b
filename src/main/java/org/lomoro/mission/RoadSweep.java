package org.lomoro.mission;

import java.util.function.ToDoubleBiFunction;
import org.lomoro.input.Internal;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/**
 * How any vehicle of a fleet flies back along a road to meet a target that is somewhere on it. It
 * starts from rest, and is slow enough to keep to the bends and the slopes, and to stop within
 * sensor range.
 *
 * @param rangeM the shortest sensor range
 */
@Internal
public record RoadSweep(double rangeM, double speedMps, double accelMps2) {
  /** The share of the range that a forecast's error may reach before a look needs a sweep. */
  public static final double ERROR_SHARE = 0.9;

  /** The rest of a vehicle's speed and acceleration is for following the road. */
  private static final double SPEED_SHARE = 0.75;

  private static final double ACCEL_SHARE = 0.5;

  /** Sweeps are timed for the vehicle that steers farthest ahead. */
  private static final double PREVIEW_S = FieldProfile.INSTANCE.lags().previewS();

  public static RoadSweep of(Scenario scenario) {
    double rangeM = Math.min(scenario.shortestSightM(), slopeSightM(scenario));
    double topMps = Double.POSITIVE_INFINITY;
    double accelMps2 = Double.POSITIVE_INFINITY;
    for (VehicleSpec vehicle : scenario.vehicles()) {
      topMps = Math.min(topMps, vehicle.maxSpeedMps());
      accelMps2 = Math.min(accelMps2, vehicle.maxAccelMps2());
    }
    double speedMps = Math.min(SPEED_SHARE * topMps, slopeLimitMps(scenario));
    // The speed at which the preview and the braking distance together are one range.
    double lagMps = PREVIEW_S * accelMps2 / 2;
    double safeMps = Math.sqrt(lagMps * lagMps + accelMps2 * rangeM) - lagMps;
    return new RoadSweep(rangeM, Math.min(speedMps, safeMps), ACCEL_SHARE * accelMps2);
  }

  /** Every vehicle can follow every road this fast, as far as slopes go; infinite with none. */
  public static double slopeLimitMps(Scenario scenario) {
    return least(
        scenario,
        (vehicle, airspace) ->
            new FlightModel(vehicle, airspace).slopes().slowestMps(scenario.roads()));
  }

  /** How far it has come, so long after its start. */
  public double goneM(double afterS) {
    double rampS = Math.min(Math.max(0, afterS), speedMps / accelMps2);
    return accelMps2 * rampS * rampS / 2 + speedMps * Math.max(0, afterS - rampS);
  }

  /** At least the time to meet a target that starts so far away and comes on at this speed. */
  public double meetingS(double apartM, double targetMps) {
    double lostM = speedMps * speedMps / accelMps2 / 2;
    return apartM <= 0 ? 0 : (apartM + lostM) / (speedMps + targetMps);
  }

  /** A camera sees less far up a slope than on the level. */
  private static double slopeSightM(Scenario scenario) {
    return least(
        scenario, (vehicle, airspace) -> airspace.sightM(vehicle, airspace.lowestLayer(vehicle)));
  }

  private static double least(Scenario scenario, ToDoubleBiFunction<VehicleSpec, Airspace> figure) {
    if (scenario.landscape().isLevel()) {
      return Double.POSITIVE_INFINITY;
    }
    Airspace airspace = new Airspace(scenario);
    return scenario.vehicles().stream()
        .mapToDouble(vehicle -> figure.applyAsDouble(vehicle, airspace))
        .min()
        .orElseThrow();
  }
}
