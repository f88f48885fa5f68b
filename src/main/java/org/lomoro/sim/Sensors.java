package org.lomoro.sim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Detection;
import org.lomoro.mission.RandomStreams;
import org.lomoro.record.Frame;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensingSpec;
import org.lomoro.scenario.SensorModel;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.sight.LinesOfSight;

/** The vehicles' sensors: noisy, late, missing and false detections of targets in view. */
final class Sensors {
  private static final long GRID_STRIDE = 1_000_000_007L;

  private record Sensor(
      SensorModel model, Labeller labels, SplittableRandom random, SplittableRandom clutter) {}

  private final SensingSpec sensing;
  private final LinesOfSight lines;
  private final Map<String, Sensor> sensors = new HashMap<>();
  private final DelayLine<Detection> late = new DelayLine<>();

  /** No sensor reaches past the cells next to its own. */
  private final double cellM;

  private long lastSample = -1;

  Sensors(Scenario scenario) {
    sensing = scenario.sensing();
    lines = LinesOfSight.of(scenario);
    for (VehicleSpec vehicle : scenario.vehicles()) {
      sensors.put(
          vehicle.id(),
          new Sensor(
              vehicle.sensor(),
              new Labeller(vehicle.id(), sensing.ids()),
              RandomStreams.of(scenario.seed(), "sensor", vehicle.id()),
              RandomStreams.of(scenario.seed(), "clutter", vehicle.id())));
    }
    double ceilingM = scenario.airspace().ceilingM();
    cellM =
        sensors.values().stream()
            .mapToDouble(each -> each.model.farthestM(ceilingM))
            .max()
            .orElse(1);
  }

  /** Takes a sample if one is due, and returns the detections that are ready. */
  List<Detection> sense(
      double nowS,
      List<Frame.VehicleTruth> vehicles,
      Predicate<String> blind,
      List<TargetMotion> targets) {
    long sample = sampleAt(nowS, sensing.rateHz());
    if (sample > lastSample) {
      double periodS = (sample - lastSample) / sensing.rateHz();
      lastSample = sample;
      Map<Long, List<TargetMotion>> grid = new HashMap<>();
      for (TargetMotion target : targets) {
        grid.computeIfAbsent(cell(target.position()), cell -> new ArrayList<>(2)).add(target);
      }
      for (Frame.VehicleTruth vehicle : vehicles) {
        sensors.get(vehicle.id()).labels().nextSample();
        if (vehicle.state().airborne() && !blind.test(vehicle.id())) {
          scan(nowS, vehicle, grid);
          imagine(nowS, periodS, vehicle);
        }
      }
    }
    List<Detection> ready = new ArrayList<>();
    late.release(nowS, ready::add);
    return ready;
  }

  /** Whether a sensor at a pose has a target in view, whatever it may fail to detect. */
  boolean sees(SensorModel sensor, Vec3 pose, TargetMotion target) {
    return lines.sees(sensor, pose, target.position());
  }

  private void scan(double nowS, Frame.VehicleTruth vehicle, Map<Long, List<TargetMotion>> grid) {
    Sensor sensor = sensors.get(vehicle.id());
    SplittableRandom random = sensor.random();
    long middle = cell(vehicle.position().xy());
    for (int i = 0; i < 9; i++) {
      for (TargetMotion target :
          grid.getOrDefault(middle + (i / 3 - 1) * GRID_STRIDE + i % 3 - 1, List.of())) {
        double inView = lines.chance(sensor.model(), vehicle.position(), target.position());
        if (inView > 0) {
          String id = sensor.labels().of(target.spec().id());
          if (random.nextDouble() >= 1 - inView + inView * sensing.missRate()) {
            Vec2 seen = noisy(target.position(), sensing.noiseM(), random);
            send(new Detection(id, vehicle.id(), nowS, seen), random);
          }
        }
      }
    }
  }

  /** False detections come as a Poisson process, evenly over the footprint, each for one sample. */
  private void imagine(double nowS, double periodS, Frame.VehicleTruth vehicle) {
    Sensor sensor = sensors.get(vehicle.id());
    SplittableRandom random = sensor.clutter();
    double expected = sensing.falsePerMin() * periodS / 60;
    for (double at = random.nextExponential(); at < expected; at += random.nextExponential()) {
      double rangeM = lines.rangeM(sensor.model(), lines.aboveGroundM(vehicle.position()));
      double outM = rangeM * Math.sqrt(random.nextDouble());
      double angle = random.nextDouble(2 * Math.PI);
      Vec2 seen =
          vehicle.position().xy().plus(new Vec2(Math.cos(angle), Math.sin(angle)).times(outM));
      send(new Detection(sensor.labels().fresh(), vehicle.id(), nowS, seen), random);
    }
  }

  private void send(Detection detection, SplittableRandom random) {
    late.add(detection.timeS() + sensing.delayS() * random.nextDouble(), detection);
  }

  /** The number of the latest sample that is due, counting from 0. */
  static long sampleAt(double timeS, double rateHz) {
    return (long) (timeS * rateHz + 1e-6);
  }

  static Vec2 noisy(Vec2 position, double noiseM, SplittableRandom random) {
    return position.plus(new Vec2(random.nextGaussian(), random.nextGaussian()).times(noiseM));
  }

  private long cell(Vec2 point) {
    return (long) Math.floor(point.x() / cellM) * GRID_STRIDE
        + (long) Math.floor(point.y() / cellM);
  }
}
