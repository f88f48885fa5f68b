package org.lomoro.mission;

import java.util.List;
import java.util.Map;
import org.lomoro.geo.Vec2;

/**
 * What the coordinator believes, for operators' displays.
 *
 * @param started false while it waits for the start command
 * @param closedStations those out of service, with a limit on pads or not
 * @param alerts the most recent alerts, oldest first
 * @param dropped the number of bad inputs dropped, by cause
 */
public record FleetStatus(
    double timeS,
    long epoch,
    boolean started,
    List<VehicleView> vehicles,
    List<TargetView> targets,
    List<PadView> pads,
    List<String> closedStations,
    List<Event> alerts,
    Map<String, Long> dropped,
    long replans) {

  /**
   * One vehicle.
   *
   * @param telemetry its latest report; before the first, its start in the scenario
   * @param silentS the age of that report
   * @param activity what it is doing and why, in a sentence
   */
  public record VehicleView(
      Telemetry telemetry,
      Plan plan,
      boolean linked,
      double silentS,
      boolean recalled,
      boolean inService,
      double drainFactor,
      String activity,
      Situation situation) {

    /** A vehicle of which nothing is claimed beyond its telemetry. */
    public VehicleView(
        Telemetry telemetry,
        Plan plan,
        boolean linked,
        double silentS,
        boolean recalled,
        boolean inService,
        double drainFactor,
        String activity) {
      this(
          telemetry,
          plan,
          linked,
          silentS,
          recalled,
          inService,
          drainFactor,
          activity,
          Situation.UNSTATED);
    }

    /** Whether it can be counted on to fly its plan. If not, the plan's looks promise nothing. */
    public boolean followsPlan() {
      return linked
          && telemetry.state() != VehicleState.FAILED
          && telemetry.health() != Health.FAILED
          && telemetry.health() != Health.TAKEN_OVER;
    }
  }

  /**
   * One target.
   *
   * @param revisitDueS when its next look must start
   * @param crossingS when its next crossing is expected; infinite if none is
   * @param vehicle the vehicle that will look at it next; empty if none is planned yet
   */
  public record TargetView(
      String id,
      Vec2 position,
      double errorM,
      boolean lost,
      double revisitS,
      double revisitDueS,
      double crossingS,
      String vehicle) {}

  /**
   * One pad that takes a single vehicle.
   *
   * @param vehicle the vehicle that has it; empty if it is free
   * @param occupied whether that vehicle is in contact and stands on it, as against having reserved
   *     it
   */
  public record PadView(
      String id, String site, String vehicle, boolean occupied, boolean inService) {}
}
