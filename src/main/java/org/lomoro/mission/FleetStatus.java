package org.lomoro.mission;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  /** What a display can draw several times a second. It is shared evenly among the targets. */
  private static final int MOST_STRETCHES_SHOWN = 3000;

  /** The patrolled targets by id, each with no more stretches than the displays can draw. */
  public Map<String, PatrolView> patrols() {
    Map<String, PatrolView> views = new LinkedHashMap<>();
    targets.forEach(target -> target.patrol().ifPresent(view -> views.put(target.id(), view)));
    views.replaceAll(
        (id, view) -> view.likeliest(Math.max(1, MOST_STRETCHES_SHOWN / views.size())));
    return views;
  }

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
   * @param patrol empty for a target under the crossing rule
   */
  public record TargetView(
      String id,
      Vec2 position,
      double errorM,
      boolean lost,
      double revisitS,
      double revisitDueS,
      double crossingS,
      String vehicle,
      Optional<PatrolView> patrol) {
    /** A target under the crossing rule. */
    public TargetView(
        String id,
        Vec2 position,
        double errorM,
        boolean lost,
        double revisitS,
        double revisitDueS,
        double crossingS,
        String vehicle) {
      this(id, position, errorM, lost, revisitS, revisitDueS, crossingS, vehicle, Optional.empty());
    }
  }

  /**
   * What a patrol believes of one target.
   *
   * @param risk the share of its revisits that may be late
   * @param lateChance the chance that its next look is late
   * @param givenUp whether a short fleet has chosen to let its deadline pass
   * @param watcher a vehicle that detects it at present; empty if none does
   * @param stretches where it may be, likeliest first; the chances sum to at most 1
   */
  public record PatrolView(
      double priority,
      double risk,
      double lateChance,
      boolean givenUp,
      String watcher,
      List<Stretch> stretches) {
    private PatrolView likeliest(int most) {
      return new PatrolView(
          priority, risk, lateChance, givenUp, watcher, stretches.stream().limit(most).toList());
    }
  }

  /**
   * A piece of road, and the chance that a target is on it.
   *
   * @param road its index among the network's roads
   * @param fromM how far along that road it begins, which is less than {@code toM}
   */
  public record Stretch(int road, double fromM, double toM, double chance) {}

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
