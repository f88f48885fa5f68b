package org.lomoro.sim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Detection;
import org.lomoro.mission.RandomStreams;
import org.lomoro.record.Frame;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensingSpec;
import org.lomoro.scenario.SensorModel;
import org.lomoro.scenario.VehicleSpec;

/** The vehicles' sensors: noisy, late and sometimes missing detections of targets in range. */
final class Sensors {
  private static final long GRID_STRIDE = 1_000_000_007L;

  private record Sensor(SensorModel model, SplittableRandom random) {}

  private final SensingSpec sensing;
  private final Map<String, Sensor> sensors = new HashMap<>();
  private final DelayLine<Detection> late = new DelayLine<>();

  /** No sensor reaches past the cells next to its own. */
  private final double cellM;

  private long lastSample = -1;

  Sensors(Scenario scenario) {
    sensing = scenario.sensing();
    for (VehicleSpec vehicle : scenario.vehicles()) {
      sensors.put(
          vehicle.id(),
          new Sensor(vehicle.sensor(), RandomStreams.of(scenario.seed(), "sensor", vehicle.id())));
    }
    double ceilingM = scenario.airspace().ceilingM();
    cellM =
        sensors.values().stream().mapToDouble(each -> each.model.rangeM(ceilingM)).max().orElse(1);
  }

  /** Takes a sample if one is due, and returns the detections that are ready. */
  List<Detection> sense(
      double nowS,
      List<Frame.VehicleTruth> vehicles,
      Predicate<String> blind,
      List<TargetMotion> targets) {
    long sample = (long) (nowS * sensing.rateHz() + 1e-6);
    if (sample > lastSample) {
      lastSample = sample;
      Map<Long, List<TargetMotion>> grid = new HashMap<>();
      for (TargetMotion target : targets) {
        grid.computeIfAbsent(cell(target.position()), cell -> new ArrayList<>(2)).add(target);
      }
      for (Frame.VehicleTruth vehicle : vehicles) {
        if (vehicle.state().airborne() && !blind.test(vehicle.id())) {
          scan(nowS, vehicle, grid);
        }
      }
    }
    List<Detection> ready = new ArrayList<>();
    late.release(nowS, ready::add);
    return ready;
  }

  private void scan(double nowS, Frame.VehicleTruth vehicle, Map<Long, List<TargetMotion>> grid) {
    Sensor sensor = sensors.get(vehicle.id());
    SplittableRandom random = sensor.random();
    long middle = cell(vehicle.position().xy());
    for (int i = 0; i < 9; i++) {
      for (TargetMotion target :
          grid.getOrDefault(middle + (i / 3 - 1) * GRID_STRIDE + i % 3 - 1, List.of())) {
        double inView = sensor.model().chance(vehicle.position(), target.position());
        if (inView > 0 && random.nextDouble() >= 1 - inView + inView * sensing.missRate()) {
          Vec2 errorM =
              new Vec2(random.nextGaussian(), random.nextGaussian()).times(sensing.noiseM());
          Vec2 seen = target.position().plus(errorM);
          Detection detection = new Detection(target.spec().id(), vehicle.id(), nowS, seen);
          late.add(nowS + sensing.delayS() * random.nextDouble(), detection);
        }
      }
    }
  }

  private long cell(Vec2 point) {
    return (long) Math.floor(point.x() / cellM) * GRID_STRIDE
        + (long) Math.floor(point.y() / cellM);
  }
}
