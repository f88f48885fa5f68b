package org.lomoro.record;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.lomoro.mission.Event;
import org.lomoro.mission.Plan;
import org.lomoro.mission.TrackReport;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.audit.Breaches;
import org.lomoro.record.audit.CoverageAudit;
import org.lomoro.record.audit.Findings;
import org.lomoro.record.audit.Headcount;
import org.lomoro.record.audit.LandscapeAudit;
import org.lomoro.record.audit.MissCauses;
import org.lomoro.record.audit.SeparationAudit;
import org.lomoro.record.audit.StatedFences;
import org.lomoro.record.audit.StationAudit;
import org.lomoro.record.audit.TargetCoverage;
import org.lomoro.record.audit.VehicleAudit;
import org.lomoro.record.log.Thousandths;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/**
 * Judges a run from its true frames as they come, in memory that does not grow with its length.
 * Plans and events only explain misses and fill the counts, with one exception: where a target has
 * no truth, nothing can show that its loss broke no rule, so that is no success.
 *
 * <p>A target that the scenario does not list takes its interval from the figure {@code revisit_s}
 * of its {@code TARGET_ADDED} event, or else the scenario's shortest. Not safe for several threads.
 */
public final class Audit implements RunObserver {
  /**
   * These rules only check that a simulated world is honest, and telemetry is too rough for them.
   */
  private static final Set<Rule> NEED_TRUTH = EnumSet.of(Rule.SPEED, Rule.ENERGY);

  /** A duration need be no whole number of steps, so the last frame is within one, and rounding. */
  private static final double LAST_STEP = 1.001;

  private final Scenario scenario;
  private final boolean estimated;
  private final MissCauses causes;
  private final Headcount headcount;
  private final EventTally events = new EventTally();
  private final MissLog misses = new MissLog();
  private final Map<String, VehicleAudit> vehicles = new LinkedHashMap<>();
  private final CoverageAudit coverage;
  private final SeparationAudit separation;
  private final StationAudit stations;
  private final LandscapeAudit heights;
  private final TrackScore score;
  private final Set<String> outside = new HashSet<>();
  private long lossesWithoutTruth;
  private double nowS = Double.NEGATIVE_INFINITY;
  private long activeSteps;
  private long waitingSteps;
  private long airborneSteps;
  private int peakActive;

  public Audit(Scenario scenario) {
    this(scenario, false, Findings.NONE, miss -> {});
  }

  Audit(Scenario scenario, boolean estimated, Findings listener, Consumer<Miss> missListener) {
    this.scenario = scenario;
    this.estimated = estimated;
    causes = new MissCauses(scenario);
    headcount = new Headcount(scenario.model());
    score = new TrackScore(scenario);
    Consumer<Miss> found =
        miss -> {
          if (!(estimated && NEED_TRUTH.contains(miss.rule()))) {
            misses.add(miss);
            missListener.accept(miss);
          }
        };
    Findings findings =
        new Findings() {

          @Override
          public void lookBegan(String target, String vehicle, double startS) {
            causes.looked(target, startS);
            listener.lookBegan(target, vehicle, startS);
          }

          @Override
          public void lookEnded(String target, String vehicle, double endS) {
            listener.lookEnded(target, vehicle, endS);
          }

          @Override
          public void intervalStated(String target, double revisitS) {
            listener.intervalStated(target, revisitS);
          }
        };
    coverage =
        new CoverageAudit(
            scenario,
            causes,
            findings,
            coverageRules(found),
            id -> estimated || outside.contains(id));
    separation = new SeparationAudit(scenario.airspace().separationM(), of(Rule.SEPARATION, found));
    stations =
        new StationAudit(
            scenario, of(Rule.PAD, found), of(Rule.LANDING, found), of(Rule.ENERGY, found));
    heights =
        new LandscapeAudit(
            scenario,
            stations.places(),
            new LandscapeAudit.Rules(
                of(Rule.CLEARANCE, found), of(Rule.SPEED, found), of(Rule.LANDING, found)));
    VehicleAudit.Rules rules =
        new VehicleAudit.Rules(
            of(Rule.BATTERY, found),
            of(Rule.FENCE, found),
            of(Rule.SPEED, found),
            of(Rule.LANDING, found),
            of(Rule.ENERGY, found));
    StatedFences fences = new StatedFences(scenario.airspace(), scenario.landscape());
    for (VehicleSpec vehicle : scenario.vehicles()) {
      vehicles.put(
          vehicle.id(),
          new VehicleAudit(vehicle, stations.places(), fences, scenario.traceStepS(), rules));
    }
  }

  /** Takes frames in order of time. If steps were skipped, a frame stands for those too. */
  @Override
  public void frame(Frame frame) {
    double timeS = Thousandths.round(frame.timeS());
    if (!(timeS > nowS) || Double.isInfinite(timeS)) {
      throw new IllegalArgumentException(
          "the frame at " + timeS + " s does not follow that at " + nowS + " s");
    }
    long steps =
        Double.isInfinite(nowS)
            ? 1
            : Math.max(1, Math.round((timeS - nowS) / scenario.traceStepS()));
    nowS = timeS;
    stations.frame(nowS, frame);
    int active = 0;
    for (Frame.VehicleTruth truth : frame.vehicles()) {
      VehicleAudit vehicle = vehicles.get(truth.id());
      if (vehicle == null) {
        throw new IllegalArgumentException("the scenario has no vehicle " + truth.id());
      }
      vehicle.frame(nowS, steps, truth);
      active += headcount.counts(nowS, truth, vehicle.isActive(truth.state())) ? 1 : 0;
      waitingSteps += truth.state() == VehicleState.WAIT ? steps : 0;
      airborneSteps += truth.state().airborne() ? steps : 0;
    }
    activeSteps += active * steps;
    peakActive = Math.max(peakActive, active);
    coverage.frame(nowS, frame);
    score.frame(frame);
    heights.frame(nowS, frame.vehicles());
    separation.frame(nowS, frame.vehicles());
  }

  @Override
  public void plan(Plan plan) {
    causes.plan(plan);
    headcount.plan(plan);
  }

  @Override
  public void event(Event event) {
    events.add(event);
    causes.event(event);
    headcount.event(event);
    if (event.kind() == Event.Kind.TARGET_LOST
        && (estimated || outside.contains(event.subject()))) {
      lossesWithoutTruth++;
    }
    if (event.kind() == Event.Kind.TARGET_ADDED && event.figures().containsKey("revisit_s")) {
      coverage.declare(event.subject(), event.figures().get("revisit_s"));
    }
  }

  @Override
  public void tracks(double timeS, Supplier<List<TrackReport>> tracks) {
    score.tracks(timeS, tracks, outside);
  }

  @Override
  public void outside(String target) {
    outside.add(target);
  }

  /** The breaches that are certain so far. Cheap enough to ask at every step. */
  public Summary.Violations violations() {
    return misses.violations();
  }

  /** The verdict if the run ended at the latest frame. Asking changes nothing. */
  public Summary summary() {
    MissLog all = misses.copy();
    Collection<TargetCoverage> targets = coverage.ended(coverageRules(all::add));
    Summary.Violations violations = all.violations();
    long crossings = targets.stream().mapToLong(TargetCoverage::crossings).sum();

    long crossingsDue =
        targets.stream()
            .filter(target -> !target.isPatrolled())
            .mapToLong(TargetCoverage::crossings)
            .sum();
    double stepS = scenario.traceStepS();
    double overS = Math.max(durationS(), stepS);
    return new Summary(
        Summary.VERSION,
        scenario.name(),
        scenario.planner().name(),
        scenario.seed(),
        violations.total() == 0 && lossesWithoutTruth == 0,
        durationS() >= scenario.durationS(),
        estimated || !outside.isEmpty(),
        durationS(),
        activeSteps * stepS / overS,
        (activeSteps * stepS + refillS()) / overS,
        waitingSteps * stepS / overS,
        peakActive,
        (int) vehicles.values().stream().filter(VehicleAudit::flew).count(),
        crossings,
        targets.stream().mapToLong(TargetCoverage::looks).sum(),
        Thousandths.round(targets.stream().mapToDouble(TargetCoverage::longestS).max().orElse(0)),
        new Summary.Tally(
            crossingsDue - violations.junction(),
            crossingsDue,
            targets.stream().mapToLong(TargetCoverage::crossingsUnseen).sum()),
        revisits(targets),
        violations,
        safety(),
        events.incidents(),
        events.replans(),
        events.replanTimes(),
        events.meanNodes(),
        all.inOrder(),
        airborneSteps * stepS / overS,
        vehicles.values().stream().mapToLong(VehicleAudit::sorties).sum(),
        shareOfTime(targets, TargetCoverage::overdueS),
        shareOfTime(targets, TargetCoverage::watchedS),
        patrol(targets.stream().filter(TargetCoverage::isPatrolled).toList()),
        score.summary(),
        new Summary.Outside(outside.size(), lossesWithoutTruth));
  }

  private static Summary.Tally revisits(Collection<TargetCoverage> targets) {
    long met = targets.stream().mapToLong(TargetCoverage::revisitsMet).sum();
    return new Summary.Tally(
        met,
        met + targets.stream().mapToLong(TargetCoverage::revisitsMissed).sum(),
        targets.stream().mapToLong(TargetCoverage::revisitsUnseen).sum());
  }

  private static double shareOfTime(
      Collection<TargetCoverage> targets, ToDoubleFunction<TargetCoverage> partS) {
    double presentS = targets.stream().mapToDouble(TargetCoverage::presentS).sum();
    return presentS > 0 ? Math.min(1, targets.stream().mapToDouble(partS).sum() / presentS) : 0;
  }

  private static Summary.Patrol patrol(List<TargetCoverage> targets) {
    return targets.stream()
        .max(Comparator.comparingDouble(target -> target.longestS() / target.revisitS()))
        .map(
            worst ->
                new Summary.Patrol(
                    targets.size(),
                    revisits(targets),
                    worst.id(),
                    Thousandths.round(worst.longestS()),
                    worst.revisitS()))
        .orElse(Summary.Patrol.NONE);
  }

  /** Tells the listener what only the end of the run decides. */
  void announceEnd(Consumer<Miss> lastMisses) {
    coverage.announceYoungLooks();
    coverage.ended(coverageRules(lastMisses));
  }

  double revisitS(String target) {
    return coverage.revisitS(target);
  }

  Map<String, Double> revisitsS() {
    return coverage.revisitsS();
  }

  private static Breaches of(Rule rule, Consumer<Miss> sink) {
    return (subject, timeS, cause) -> sink.accept(new Miss(rule, subject, timeS, cause));
  }

  private static CoverageAudit.Rules coverageRules(Consumer<Miss> sink) {
    return new CoverageAudit.Rules(of(Rule.REVISIT, sink), of(Rule.JUNCTION, sink));
  }

  private double durationS() {
    boolean atEnd = Math.abs(nowS - scenario.durationS()) < LAST_STEP * scenario.traceStepS();
    return atEnd ? scenario.durationS() : Math.max(0, nowS);
  }

  private double refillS() {
    double ratePerS = scenario.fastestChargePerS();
    return ratePerS > 0
        ? vehicles.values().stream().mapToDouble(VehicleAudit::debt).sum() / ratePerS
        : 0;
  }

  private Summary.Safety safety() {
    return new Summary.Safety(
        Thousandths.round(separation.leastM()),
        vehicles.values().stream().mapToDouble(VehicleAudit::leastBatteryShare).min().orElse(1),
        vehicles.values().stream().mapToLong(VehicleAudit::reserveDips).sum(),
        vehicles.values().stream().filter(VehicleAudit::failed).count(),
        Thousandths.round(heights.leastM()));
  }
}
