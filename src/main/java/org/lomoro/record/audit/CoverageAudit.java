package org.lomoro.record.audit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.BlindSpots;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.log.Thousandths;
import org.lomoro.record.log.TrueStates;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.sight.Cover;

/** Judges every target's revisits and crossings by the looks in true frames. */
@Internal
public final class CoverageAudit {

  /** Who hears of each rule that looks must meet. */
  public record Rules(Breaches revisit, Breaches junction) {}

  private final Scenario scenario;
  private final LookFinder looks;
  private final Predicate<String> estimated;
  private final Function<Vec2, Optional<Cover>> blindSpots;
  private final double defaultRevisitS;
  private final MissCauses causes;
  private final Findings findings;
  private final TargetCoverage.Misses misses;

  private final Map<String, Double> statedRevisitsS = new HashMap<>();
  private final Map<String, TargetCoverage> targets = new LinkedHashMap<>();

  /** Takes what tells whether a target's places are only estimates. */
  public CoverageAudit(
      Scenario scenario,
      MissCauses causes,
      Findings findings,
      Rules rules,
      Predicate<String> estimated) {
    this.estimated = estimated;
    this.causes = causes;
    this.findings = findings;
    this.scenario = scenario;
    looks = new LookFinder(scenario, causes, findings);
    blindSpots =
        BlindSpots.mayExist(scenario)
            ? new BlindSpots(scenario, new Airspace(scenario))::at
            : place -> Optional.empty();
    misses = explained(rules);

    scenario.targets().forEach(target -> statedRevisitsS.put(target.id(), target.revisitS()));
    defaultRevisitS =
        scenario.targets().stream()
            .mapToDouble(TargetSpec::revisitS)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * States the interval of a target that the scenario does not list, or that has left and is back.
   */
  public void declare(String target, double revisitS) {
    if (statedRevisitsS.putIfAbsent(target, revisitS) == null && targets.containsKey(target)) {
      targets.get(target).revisitEvery(revisitS);
      findings.intervalStated(target, revisitS);
    }
  }

  public double revisitS(String target) {
    return targets.containsKey(target)
        ? targets.get(target).revisitS()
        : statedRevisitsS.getOrDefault(target, defaultRevisitS);
  }

  public void frame(double nowS, TrueStates frame) {
    List<TargetCoverage> patrolled = new ArrayList<>();
    for (TrueStates.OfTarget truth : frame.targets()) {
      TargetCoverage target =
          targets.computeIfAbsent(
              truth.id(),
              id ->
                  new TargetCoverage(
                      id,
                      scenario.watchOf(id),
                      revisitS(id),
                      scenario.traceStepS(),
                      new HiddenSpells(blindSpots, scenario.monitorS())));
      target.see(nowS, truth, estimated.test(truth.id()));
      if (target.isPatrolled()) {
        patrolled.add(target);
      }
    }
    for (TrueStates.OfVehicle vehicle : frame.vehicles()) {
      looks.pass(nowS, vehicle, patrolled);
      TargetCoverage monitored =
          vehicle.state() == VehicleState.MONITOR ? targets.get(vehicle.target()) : null;
      if (monitored != null && monitored.seenAt(nowS) && !monitored.isPatrolled()) {
        looks.monitor(nowS, vehicle, monitored);
      }
    }
    looks.settle(nowS, misses);
    for (TargetCoverage target : targets.values()) {
      if (target.seenAt(nowS)) {
        target.judge(misses);
      } else if (target.present()) {
        target.leave(misses);
        statedRevisitsS.remove(target.id());
      }
    }
  }

  /** Every target as it would stand if the run ended now, when any look in progress counts. */
  public Collection<TargetCoverage> ended(Rules lastMisses) {
    TargetCoverage.Misses last = explained(lastMisses);
    Map<String, TargetCoverage> copies = new LinkedHashMap<>();
    targets.forEach((id, target) -> copies.put(id, target.copy()));
    looks.youngLooks(
        new Findings() {
          @Override
          public void lookBegan(String target, String vehicle, double startS) {
            copies.get(target).beginLook(startS, last);
          }
        });
    copies.values().stream().filter(TargetCoverage::present).forEach(target -> target.leave(last));
    return copies.values();
  }

  /** Tells of the looks that count only because the run ends during them. */
  public void announceYoungLooks() {
    looks.youngLooks(findings);
  }

  /** The revisit interval of each target that has appeared, in order of appearance. */
  public Map<String, Double> revisitsS() {
    Map<String, Double> intervals = new LinkedHashMap<>();
    targets.forEach((id, target) -> intervals.put(id, target.revisitS()));
    return intervals;
  }

  private TargetCoverage.Misses explained(Rules rules) {
    return (target, timeS, sinceS, junction, unseen) -> {
      String troubles =
          target.isPatrolled()
              ? causes.explainPatrol(target.id(), sinceS, target.nearest())
              : causes.explain(target.id(), sinceS);
      String cause = unseen.map(words -> words + "; " + troubles).orElse(troubles);
      if (junction.isEmpty()) {
        rules.revisit().add(target.id(), Thousandths.round(timeS), cause);
      } else {
        rules
            .junction()
            .add(target.id(), Thousandths.round(timeS), "at junction " + junction + ": " + cause);
      }
    };
  }
}
