package org.lomoro.record;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Objects;

/**
 * The audit's verdict on a run, which is what {@code summary.json} holds.
 *
 * @param complete false if the run ended before the scenario's duration
 * @param success whether no rule was broken, and no target without a truth was lost
 * @param estimated whether any frames came from telemetry, tracks or detections, as no truth was to
 *     be had
 * @param durationS the time that was judged
 * @param meanActive the time average of the number of active vehicles (Eq. 6)
 * @param meanActiveSettled the same, plus the time to refill every battery at the end
 * @param meanWaiting the time average of the number waiting in the air, whether or not it is free
 * @param longestIntervalS the longest that any target went without a look
 * @param junctionCrossings those of all targets, whereas {@code crossings} leaves out a patrol's
 * @param meanNodes the mean size of the planner's node network
 * @param misses in order of time; only the first {@link #MOST_MISSES} that were found
 * @param meanAirborne the time average of the number in the air; this and the two shares are NaN in
 *     a record that was made without them
 * @param sorties the number of take-offs
 * @param overdueShare the share of all targets' time that was past a deadline
 * @param watchedShare the share of all targets' time that was in a look
 */
public record Summary(
    int version,
    String scenario,
    String planner,
    long seed,
    boolean success,
    boolean complete,
    boolean estimated,
    double durationS,
    double meanActive,
    double meanActiveSettled,
    double meanWaiting,
    int peakActive,
    int vehiclesUsed,
    long junctionCrossings,
    long looks,
    double longestIntervalS,
    Tally crossings,
    Tally revisits,
    Violations violations,
    Safety safety,
    Incidents incidents,
    long replans,
    ReplanTimes replanMs,
    double meanNodes,
    List<Miss> misses,
    double meanAirborne,
    long sorties,
    double overdueShare,
    double watchedShare,
    Patrol patrol,
    Tracking tracks,
    Outside outside) {
  public static final int VERSION = 1;
  public static final int MOST_MISSES = 10_000;

  public Summary {
    misses = List.copyOf(misses);
    tracks = Objects.requireNonNullElse(tracks, Tracking.UNSCORED);
    outside = Objects.requireNonNullElse(outside, Outside.NONE);
  }

  /** Without the figures of tracks and of outside targets. */
  public Summary(
      int version,
      String scenario,
      String planner,
      long seed,
      boolean success,
      boolean complete,
      boolean estimated,
      double durationS,
      double meanActive,
      double meanActiveSettled,
      double meanWaiting,
      int peakActive,
      int vehiclesUsed,
      long junctionCrossings,
      long looks,
      double longestIntervalS,
      Tally crossings,
      Tally revisits,
      Violations violations,
      Safety safety,
      Incidents incidents,
      long replans,
      ReplanTimes replanMs,
      double meanNodes,
      List<Miss> misses,
      double meanAirborne,
      long sorties,
      double overdueShare,
      double watchedShare,
      Patrol patrol) {
    this(
        version,
        scenario,
        planner,
        seed,
        success,
        complete,
        estimated,
        durationS,
        meanActive,
        meanActiveSettled,
        meanWaiting,
        peakActive,
        vehiclesUsed,
        junctionCrossings,
        looks,
        longestIntervalS,
        crossings,
        revisits,
        violations,
        safety,
        incidents,
        replans,
        replanMs,
        meanNodes,
        misses,
        meanAirborne,
        sorties,
        overdueShare,
        watchedShare,
        patrol,
        Tracking.UNSCORED,
        Outside.NONE);
  }

  /** Without the figures of flights, of shares of time and of a patrol. */
  public Summary(
      int version,
      String scenario,
      String planner,
      long seed,
      boolean success,
      boolean complete,
      boolean estimated,
      double durationS,
      double meanActive,
      double meanActiveSettled,
      double meanWaiting,
      int peakActive,
      int vehiclesUsed,
      long junctionCrossings,
      long looks,
      double longestIntervalS,
      Tally crossings,
      Tally revisits,
      Violations violations,
      Safety safety,
      Incidents incidents,
      long replans,
      ReplanTimes replanMs,
      double meanNodes,
      List<Miss> misses) {
    this(
        version,
        scenario,
        planner,
        seed,
        success,
        complete,
        estimated,
        durationS,
        meanActive,
        meanActiveSettled,
        meanWaiting,
        peakActive,
        vehiclesUsed,
        junctionCrossings,
        looks,
        longestIntervalS,
        crossings,
        revisits,
        violations,
        safety,
        incidents,
        replans,
        replanMs,
        meanNodes,
        misses,
        Double.NaN,
        0,
        Double.NaN,
        Double.NaN,
        Patrol.NONE);
  }

  /**
   * The patrolled targets' part of the verdict. The worst gap between looks is the one that took
   * the greatest share of its target's revisit interval.
   */
  public record Patrol(
      int targets, Tally revisits, String worstTarget, double worstGapS, double worstRevisitS) {
    public static final Patrol NONE = new Patrol(0, new Tally(0, 0), "", 0, 0);
  }

  /**
   * The coordinator's targets against the true ones.
   *
   * @param scored false where there was no truth, and then the other figures mean nothing
   * @param peak the most targets that the coordinator held at once
   * @param falseTracks those that never stood for a true target
   * @param gospaM the time average of GOSPA, with {@code cutOffM} as its cut-off
   */
  public record Tracking(
      boolean scored,
      int peak,
      @JsonProperty("false") long falseTracks,
      long idSwitches,
      double gospaM,
      double cutOffM) {
    public static final Tracking UNSCORED = new Tracking(false, 0, 0, 0, Double.NaN, Double.NaN);
  }

  /**
   * The targets that had no truth, so that their part of the verdict is an estimate.
   *
   * @param targets how many a simulated world judged from detections; 0 in a field run, where all
   *     are
   * @param losses how often the coordinator lost a target without a truth
   */
  public record Outside(int targets, long losses) {
    public static final Outside NONE = new Outside(0, 0);
  }

  /**
   * How many were met, out of those that were due.
   *
   * @param unseen the misses that no fleet could have avoided, because the target was out of view
   *     from every legal place: at the crossing, or for longer than its revisit interval and at the
   *     deadline. They are due and not met
   */
  public record Tally(long met, long due, long unseen) {
    /** With no miss that was unavoidable. */
    public Tally(long met, long due) {
      this(met, due, 0);
    }

    /** The share that was met of those that could have been; 1 if none could. */
    public double shareOfPossible() {
      return due == unseen ? 1 : (double) met / (due - unseen);
    }

    /** From 0 to 1; 1 if none was due. */
    public double share() {
      return due == 0 ? 1 : (double) met / due;
    }
  }

  /** The number of breaches of each {@link Rule}. */
  public record Violations(
      long revisit,
      long junction,
      long battery,
      long separation,
      long pad,
      long fence,
      long speed,
      long landing,
      long energy,
      long clearance) {
    /** Of a run on level, empty ground. */
    public Violations(
        long revisit,
        long junction,
        long battery,
        long separation,
        long pad,
        long fence,
        long speed,
        long landing,
        long energy) {
      this(revisit, junction, battery, separation, pad, fence, speed, landing, energy, 0);
    }

    /** Breaches of the rules that keep aircraft safe: all but revisits and crossings. */
    public long unsafe() {
      return battery + separation + pad + fence + speed + landing + energy + clearance;
    }

    public long total() {
      return revisit + junction + unsafe();
    }
  }

  /**
   * How close the fleet came to harm.
   *
   * @param leastDistanceM between vehicles in the air; infinite if no two flew at once
   * @param leastBatteryShare the least charge of any vehicle in the air, as a share of its battery
   * @param reserveDips how often a vehicle in the air went under its reserve
   * @param crashes the vehicles that failed, which breaks no rule
   * @param leastClearanceM from the ground or a building, outside the columns over the pads; not
   *     finite on level, empty ground
   */
  public record Safety(
      double leastDistanceM,
      double leastBatteryShare,
      long reserveDips,
      long crashes,
      double leastClearanceM) {
    /** Of a run on level, empty ground. */
    public Safety(double leastDistanceM, double leastBatteryShare, long reserveDips, long crashes) {
      this(leastDistanceM, leastBatteryShare, reserveDips, crashes, Double.POSITIVE_INFINITY);
    }
  }

  /**
   * Counts of the coordinator's and the world's events.
   *
   * @param pluginPlans the replans in which a plug-in planner's routes were taken
   * @param pluginRepairs those of them to which a due look that it had left out was added
   * @param pluginFallbacks the replans that a built-in planner made in its place
   */
  public record Incidents(
      long targetsLost,
      long targetsFound,
      long droppedInputs,
      long linkLosses,
      long linksRestored,
      long restarts,
      long reserveGuards,
      long drainChanges,
      long stationClosures,
      long commands,
      long uncovered,
      long plansRejected,
      long plannerLimits,
      long faults,
      long strays,
      long pluginPlans,
      long pluginRepairs,
      long pluginFallbacks) {
    /** With no plug-in planner. */
    public Incidents(
        long targetsLost,
        long targetsFound,
        long droppedInputs,
        long linkLosses,
        long linksRestored,
        long restarts,
        long reserveGuards,
        long drainChanges,
        long stationClosures,
        long commands,
        long uncovered,
        long plansRejected,
        long plannerLimits,
        long faults,
        long strays) {
      this(
          targetsLost,
          targetsFound,
          droppedInputs,
          linkLosses,
          linksRestored,
          restarts,
          reserveGuards,
          drainChanges,
          stationClosures,
          commands,
          uncovered,
          plansRejected,
          plannerLimits,
          faults,
          strays,
          0,
          0,
          0);
    }

    /** With no strays. */
    public Incidents(
        long targetsLost,
        long targetsFound,
        long droppedInputs,
        long linkLosses,
        long linksRestored,
        long restarts,
        long reserveGuards,
        long drainChanges,
        long stationClosures,
        long commands,
        long uncovered,
        long plansRejected,
        long plannerLimits,
        long faults) {
      this(
          targetsLost,
          targetsFound,
          droppedInputs,
          linkLosses,
          linksRestored,
          restarts,
          reserveGuards,
          drainChanges,
          stationClosures,
          commands,
          uncovered,
          plansRejected,
          plannerLimits,
          faults,
          0);
    }
  }

  /** Wall time for one replan, in milliseconds. The percentile is right to 1%. */
  public record ReplanTimes(double mean, double p99, double max) {}
}
