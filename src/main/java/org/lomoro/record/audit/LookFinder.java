package org.lomoro.record.audit;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.log.Thousandths;
import org.lomoro.record.log.TrueStates;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.MemorySpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensorModel;
import org.lomoro.sight.LinesOfSight;

/**
 * Finds the looks in true frames. Under the crossing rule, a vehicle looks only at the target that
 * it monitors. A patrolled target is looked at by any cruising vehicle that has it in sight. A
 * vehicle whose memory is full makes no look.
 */
final class LookFinder {
  /** How far from its road an estimate of a target may be: a footway, and the noise. */
  private static final double ESTIMATE_ERROR_M = 10;

  private record Pair(String vehicle, TargetCoverage target) {}

  /** The unbroken time for which one vehicle has had one target in sight. */
  private static final class Sighting {
    private final double startS;
    private double endS;
    private boolean counts;

    Sighting(double startS) {
      this.startS = startS;
    }
  }

  private final double stepS;
  private final double monitorS;
  private final MissCauses causes;
  private final Findings findings;
  private final LinesOfSight lines;
  private final RoadNetwork roads;
  private final Map<String, SensorModel> sensors = new HashMap<>();
  private final Map<String, MemorySpec> memories = new HashMap<>();

  /** In order of their starts. */
  private final Map<Pair, Sighting> sightings = new LinkedHashMap<>();

  LookFinder(Scenario scenario, MissCauses causes, Findings findings) {
    this.causes = causes;
    this.findings = findings;
    lines = LinesOfSight.of(scenario);
    roads = scenario.roads();
    stepS = scenario.traceStepS();
    monitorS = scenario.monitorS();
    scenario.vehicles().forEach(vehicle -> sensors.put(vehicle.id(), vehicle.sensor()));
    scenario.vehicles().forEach(vehicle -> memories.put(vehicle.id(), vehicle.memory()));
  }

  /** Notes whether a vehicle sees the target that it monitors. */
  void monitor(double nowS, TrueStates.OfVehicle vehicle, TargetCoverage target) {
    Vec3 pose = poseOf(vehicle);
    SensorModel sensor = sensors.get(vehicle.id());
    if (isInRange(sensor, pose, target)) {
      sightUnlessCovered(nowS, vehicle, target);
    } else {
      causes.outOfRange(nowS, target.id(), vehicle.id(), pose.xy().distanceTo(target.position()));
    }
  }

  /** Notes which of the patrolled targets a vehicle sees, if it is cruising. */
  void pass(double nowS, TrueStates.OfVehicle vehicle, Collection<TargetCoverage> patrolled) {
    VehicleState state = vehicle.state();
    if (state != VehicleState.TRAVEL
        && state != VehicleState.WAIT
        && state != VehicleState.MONITOR) {
      return;
    }
    SensorModel sensor = sensors.get(vehicle.id());
    Vec3 pose = poseOf(vehicle);
    // Nearly every pair is far apart, and there are thousands of them in each frame.
    double farM = lines.farthestM(sensor, pose) + 1;
    for (TargetCoverage target : patrolled) {
      double eastM = target.position().x() - pose.x();
      double northM = target.position().y() - pose.y();
      double distanceM = Math.sqrt(eastM * eastM + northM * northM);
      target.approached(nowS, vehicle.id(), distanceM);
      if (distanceM < farM && isInRange(sensor, pose, target)) {
        sightUnlessCovered(nowS, vehicle, target);
      }
    }
  }

  /** Ends the frame: tells each target of the looks that count, or may come to. */
  void settle(double nowS, TargetCoverage.Misses misses) {
    for (var each = sightings.entrySet().iterator(); each.hasNext(); ) {
      var entry = each.next();
      TargetCoverage target = entry.getKey().target();
      Sighting sighting = entry.getValue();
      if (sighting.endS != nowS) {
        end(entry.getKey(), sighting);
        each.remove();
      } else if (sighting.counts) {
        target.continueLook();
      } else if (nowS - sighting.startS + stepS >= monitorS - 1e-6) {
        sighting.counts = true;
        target.beginLook(sighting.startS, misses);
        findings.lookBegan(target.id(), entry.getKey().vehicle(), sighting.startS);
      } else {
        target.youngLook(sighting.startS);
      }
    }
  }

  /** Tells of each look in progress that is still too short to count. */
  void youngLooks(Findings listener) {
    sightings.forEach(
        (pair, sighting) -> {
          if (!sighting.counts) {
            listener.lookBegan(pair.target().id(), pair.vehicle(), sighting.startS);
          }
        });
  }

  private void sightUnlessCovered(
      double nowS, TrueStates.OfVehicle vehicle, TargetCoverage target) {
    lines
        .cover(poseOf(vehicle), target.position())
        .filter(cover -> !(target.isEstimated() && seesRoadBeside(vehicle, target)))
        .ifPresentOrElse(
            cover -> causes.covered(nowS, target.id(), vehicle.id(), cover),
            () -> sight(nowS, vehicle, target));
  }

  /** An estimate's error may put it in a wall, when the target is in the street. */
  private boolean seesRoadBeside(TrueStates.OfVehicle vehicle, TargetCoverage target) {
    return roads.near(target.position(), ESTIMATE_ERROR_M).stream()
        .anyMatch(road -> lines.cover(poseOf(vehicle), road.position()).isEmpty());
  }

  private void sight(double nowS, TrueStates.OfVehicle vehicle, TargetCoverage target) {
    if (memories.get(vehicle.id()).isFull(vehicle.memory())) {
      causes.full(nowS, target.id(), vehicle.id());
      return;
    }
    sightings.computeIfAbsent(new Pair(vehicle.id(), target), pair -> new Sighting(nowS)).endS =
        nowS;
  }

  private void end(Pair pair, Sighting sighting) {
    String target = pair.target().id();
    if (sighting.counts) {
      findings.lookEnded(target, pair.vehicle(), sighting.endS);
    } else {
      causes.cutShort(
          sighting.endS, target, pair.vehicle(), sighting.endS - sighting.startS + stepS);
    }
  }

  private static Vec3 poseOf(TrueStates.OfVehicle vehicle) {
    return Thousandths.round(vehicle.position().xy()).atHeight(vehicle.position().z());
  }

  /** The trace's rounding may have moved the two apart, so that much is forgiven. */
  private boolean isInRange(SensorModel sensor, Vec3 pose, TargetCoverage target) {
    Vec2 offset = pose.xy().minus(target.position());
    double rangeM = lines.rangeM(sensor, pose, target.position());
    return !target.hidden()
        && rangeM > 0
        && Math.hypot(offset.x(), offset.y()) <= rangeM + Thousandths.SLACK_M;
  }
}
