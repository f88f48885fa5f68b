package org.lomoro.record.audit;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.log.Thousandths;
import org.lomoro.record.log.TrueStates;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensorModel;
import org.lomoro.scenario.TargetSpec;

/** Finds the looks in true frames, and judges every target's revisits and crossings by them. */
@Internal
public final class CoverageAudit {
  /** A vehicle's unbroken time within range of the target that it monitors. */
  private static final class Watch {
    private final TargetCoverage target;
    private final double startS;
    private double endS;
    private boolean counts;

    Watch(TargetCoverage target, double startS) {
      this.target = target;
      this.startS = startS;
    }
  }

  /** Who hears of each rule that looks must meet. */
  public record Rules(Breaches revisit, Breaches junction) {}

  private final double stepS;
  private final double monitorS;
  private final double defaultRevisitS;
  private final MissCauses causes;
  private final Findings findings;
  private final TargetCoverage.Misses misses;
  private final Map<String, SensorModel> sensors = new HashMap<>();
  private final Map<String, Double> statedRevisitsS = new HashMap<>();
  private final Map<String, TargetCoverage> targets = new LinkedHashMap<>();

  /** By vehicle, in order of their starts. */
  private final Map<String, Watch> watches = new LinkedHashMap<>();

  public CoverageAudit(Scenario scenario, MissCauses causes, Findings findings, Rules rules) {
    this.causes = causes;
    this.findings = findings;
    stepS = scenario.traceStepS();
    monitorS = scenario.monitorS();
    misses = explained(rules);
    scenario.vehicles().forEach(vehicle -> sensors.put(vehicle.id(), vehicle.sensor()));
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
    for (TrueStates.OfTarget truth : frame.targets()) {
      targets
          .computeIfAbsent(truth.id(), id -> new TargetCoverage(id, revisitS(id), stepS))
          .see(nowS, Thousandths.round(truth.position()), truth.junction());
    }
    for (TrueStates.OfVehicle vehicle : frame.vehicles()) {
      if (vehicle.state() == VehicleState.MONITOR) {
        watch(nowS, vehicle);
      }
    }
    advanceWatches(nowS);
    for (TargetCoverage target : targets.values()) {
      if (target.seenAt(nowS)) {
        target.judge(misses);
      } else if (target.present()) {
        target.leave(misses);
        statedRevisitsS.remove(target.id());
      }
    }
  }

  private void watch(double nowS, TrueStates.OfVehicle vehicle) {
    TargetCoverage target = targets.get(vehicle.target());
    if (target == null || !target.seenAt(nowS)) {
      return;
    }
    if (!sees(vehicle, target.position())) {
      double distanceM = Thousandths.round(vehicle.position().xy()).distanceTo(target.position());
      causes.outOfRange(nowS, target.id(), vehicle.id(), distanceM);
      return;
    }
    Watch watch = watches.get(vehicle.id());
    if (watch == null || watch.target != target) {
      if (watch != null) {
        end(vehicle.id(), watches.remove(vehicle.id()));
      }
      watch = new Watch(target, nowS);
      watches.put(vehicle.id(), watch);
    }
    watch.endS = nowS;
  }

  /** The trace's rounding may have moved the two apart, so that much is forgiven. */
  private boolean sees(TrueStates.OfVehicle vehicle, Vec2 point) {
    SensorModel sensor = sensors.get(vehicle.id());
    Vec3 pose = Thousandths.round(vehicle.position().xy()).atHeight(vehicle.position().z());
    Vec2 offset = pose.xy().minus(point);
    return Math.hypot(offset.x(), offset.y()) <= sensor.rangeM(pose.z()) + Thousandths.SLACK_M
        && sensor.sees(pose, point.plus(offset.unit().times(2 * Thousandths.SLACK_M)));
  }

  private void advanceWatches(double nowS) {
    for (var each = watches.entrySet().iterator(); each.hasNext(); ) {
      var entry = each.next();
      Watch watch = entry.getValue();
      if (watch.endS != nowS) {
        end(entry.getKey(), watch);
        each.remove();
      } else if (watch.counts) {
        watch.target.continueLook();
      } else if (nowS - watch.startS + stepS >= monitorS - 1e-6) {
        watch.counts = true;
        watch.target.beginLook(watch.startS, misses);
        findings.lookBegan(watch.target.id(), entry.getKey(), watch.startS);
      } else {
        watch.target.youngLook(watch.startS);
      }
    }
  }

  private void end(String vehicle, Watch watch) {
    if (watch.counts) {
      findings.lookEnded(watch.target.id(), vehicle, watch.endS);
    } else {
      causes.cutShort(watch.endS, watch.target.id(), vehicle, watch.endS - watch.startS + stepS);
    }
  }

  /** Every target as it would stand if the run ended now, when any look in progress counts. */
  public Collection<TargetCoverage> ended(Rules lastMisses) {
    TargetCoverage.Misses last = explained(lastMisses);
    Map<String, TargetCoverage> copies = new LinkedHashMap<>();
    targets.forEach((id, target) -> copies.put(id, target.copy()));
    for (Watch watch : watches.values()) {
      if (!watch.counts) {
        copies.get(watch.target.id()).beginLook(watch.startS, last);
      }
    }
    copies.values().stream().filter(TargetCoverage::present).forEach(target -> target.leave(last));
    return copies.values();
  }

  /** Tells of the looks that count only because the run ends during them. */
  public void announceYoungLooks() {
    watches.forEach(
        (vehicle, watch) -> {
          if (!watch.counts) {
            findings.lookBegan(watch.target.id(), vehicle, watch.startS);
          }
        });
  }

  /** The revisit interval of each target that has appeared, in order of appearance. */
  public Map<String, Double> revisitsS() {
    Map<String, Double> intervals = new LinkedHashMap<>();
    targets.forEach((id, target) -> intervals.put(id, target.revisitS()));
    return intervals;
  }

  private TargetCoverage.Misses explained(Rules rules) {
    return (target, timeS, sinceS, junction) -> {
      String cause = causes.explain(target, sinceS);
      if (junction.isEmpty()) {
        rules.revisit().add(target, Thousandths.round(timeS), cause);
      } else {
        rules
            .junction()
            .add(target, Thousandths.round(timeS), "at junction " + junction + ": " + cause);
      }
    };
  }
}
