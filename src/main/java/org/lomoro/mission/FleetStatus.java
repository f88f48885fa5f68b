package org.lomoro.mission;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/**
 * What the coordinator believes, for operators' displays.
 *
 * @param started false while it waits for the start command
 * @param closedStations those out of service, with a limit on pads or not
 * @param alerts the most recent alerts, oldest first
 * @param dropped the number of bad inputs dropped, by cause
 * @param swaps the crews' list: the vehicles that are at a swap station or bound for one, in the
 *     order in which they will be ready
 * @param stations every station, in the scenario's order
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
    long replans,
    List<SwapView> swaps,
    List<StationView> stations) {
  /** What a display can draw several times a second. It is shared evenly among the targets. */
  private static final int MOST_STRETCHES_SHOWN = 3000;

  /** A status that says nothing of swaps, or of where the stations are. */
  public FleetStatus(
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
    this(
        timeS,
        epoch,
        started,
        vehicles,
        targets,
        pads,
        closedStations,
        alerts,
        dropped,
        replans,
        List.of(),
        List.of());
  }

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
   * @param memory what its memory holds when full, of which its telemetry says how much is used;
   *     infinite if there is no limit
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
      Situation situation,
      double memory) {

    /** A vehicle whose memory has no limit. */
    public VehicleView(
        Telemetry telemetry,
        Plan plan,
        boolean linked,
        double silentS,
        boolean recalled,
        boolean inService,
        double drainFactor,
        String activity,
        Situation situation) {
      this(
          telemetry,
          plan,
          linked,
          silentS,
          recalled,
          inService,
          drainFactor,
          activity,
          situation,
          Double.POSITIVE_INFINITY);
    }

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
      Optional<PatrolView> patrol,
      TrackNotes notes) {
    /** A target of whose track nothing unusual is known. */
    public TargetView(
        String id,
        Vec2 position,
        double errorM,
        boolean lost,
        double revisitS,
        double revisitDueS,
        double crossingS,
        String vehicle,
        Optional<PatrolView> patrol) {
      this(
          id,
          position,
          errorM,
          lost,
          revisitS,
          revisitDueS,
          crossingS,
          vehicle,
          patrol,
          TrackNotes.NONE);
    }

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

    @Internal
    public TargetView with(TrackNotes newNotes) {
      return new TargetView(
          id, position, errorM, lost, revisitS, revisitDueS, crossingS, vehicle, patrol, newNotes);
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

  /**
   * One line of a crew's list.
   *
   * @param landsS when the vehicle lands, or landed
   * @param startsS when its swap is expected to start, or started; infinite if no pack is in sight
   * @param readyS when it is expected to be ready for its release; past if it is overdue
   * @param overdue whether the plans have stopped counting on it
   * @param releasable whether a {@link Command.Release} would be accepted now
   */
  public record SwapView(
      String vehicle,
      String station,
      String pad,
      SwapStage stage,
      double landsS,
      double startsS,
      double readyS,
      boolean overdue,
      boolean releasable) {}

  /** How far a vehicle is with its swap. */
  public enum SwapStage {
    /** It is in the air, or about to be, and its flight ends at the station. */
    COMING,
    /** It is held on its pad, and waits for the crew or for a charged pack. */
    WAITING,
    /** It is held, and its turn has come. It may be switched off. */
    SWAPPING,
    /** It is held and reports a new pack, so it needs only its release. */
    AWAITS_RELEASE,
    /** It has been released, and is yet to confirm that. Stand clear. */
    RELEASED
  }

  /**
   * One station.
   *
   * @param position where it last reported, or its stated place
   * @param lateS how far it is behind its timetable; 0 for a station that does not move
   * @param activity what it is doing, or why it is withdrawn, in a sentence
   * @param packs empty unless it swaps batteries from a limited stock
   */
  public record StationView(
      String id,
      Vec2 position,
      StationState state,
      double lateS,
      String activity,
      Optional<PackView> packs) {}

  /** What is known of a station's movement. No flight is planned to one that is withdrawn. */
  public enum StationState {
    FIXED,
    STANDING,
    DRIVING,
    LATE,
    SILENT,
    OFF_ROUTE;

    public boolean withdrawn() {
      return this == LATE || this == SILENT || this == OFF_ROUTE;
    }
  }

  /**
   * A station's spare packs, reckoned from the swaps that it has made. Nothing measures them.
   *
   * @param charged those that are full
   * @param charging those that are on a charger or wait for one
   * @param nextChargedS when the next of those will be full; infinite if none will
   */
  public record PackView(int charged, int charging, double nextChargedS) {}
}
