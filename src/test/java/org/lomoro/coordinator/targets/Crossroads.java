package org.lomoro.coordinator.targets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.lomoro.coordinator.ReportDraft;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.coordinator.events.Triggers;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Event;
import org.lomoro.mission.TargetEntry;
import org.lomoro.mission.TrackReport;
import org.lomoro.planner.Margins;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.scenario.WatchRule;

/** The targets on four long roads that meet at the origin, with sensors that a test moves. */
final class Crossroads {
  static final Vec2 EAST = new Vec2(1, 0);
  static final Vec2 WEST = new Vec2(-1, 0);

  private static final String YAML =
      """
      version: 1
      duration_s: 4000
      monitor_s: 3
      map:
        nodes: {o: [0, 0], w: [-900, 0], e: [900, 0], n: [0, 900], s: [0, -900]}
        roads: [[o, w], [o, e], [o, n], [o, s]]
      depot: {x: 60, y: 60}
      stations: [{id: charger, x: 120, y: 60, charge_per_s: 1}]
      fleet:
        - {count: 3, max_speed_mps: 12, max_accel_mps2: 3, altitude_m: 20, battery: 100,
           drain_per_s: 0.05, reserve: 10, sensor_range_m: 40, max_targets: 4}
      targets:
        - {id: later, speed_mps: [1, 2], revisit_s: 120, enter_s: 3900, watch: %s}
      airspace: {separation_m: 3}
      sensing: {noise_m: %s, miss_rate: 0.02, ids: %s, %s}
      planner: {trigger_horizon_s: 90}
      """;

  final Scenario scenario;
  final TargetRegistry targets;
  final List<Event> events = new ArrayList<>();
  final List<Detection> attributed = new ArrayList<>();
  final List<String> dropped = new ArrayList<>();
  final SplittableRandom random;
  private final Journal journal = new Journal();
  private long step;

  /** With 2 m of noise. */
  Crossroads(WatchRule rule, String ids) {
    this(rule, ids, 2, "", 1);
  }

  Crossroads(WatchRule rule, String ids, double noiseM, String moreSensing, long seed) {
    scenario =
        ScenarioReader.parse(YAML.formatted(rule.label(), noiseM, ids, moreSensing), Path.of(""))
            .withSeed(seed);
    random = new SplittableRandom(seed);
    targets = new TargetRegistry(scenario, Margins.of(scenario), journal, new Triggers());
    targets.onAttributed(attributed::add);
    targets.onDropped(dropped::add);
  }

  double nowS() {
    return step / 5.0;
  }

  /** Announces a walker on the road from west to east. */
  Crossroads announce(String id, double x, Vec2 direction) {
    targets.add(
        new TargetEntry(id, nowS(), new Vec2(x, 0), direction, nowS(), 1, 2, 0, 120), true, nowS());
    return this;
  }

  /** Steps five times a second up to a time, and lets the test report at each step. */
  Crossroads until(double endS, DoubleConsumer sensors) {
    while (nowS() < endS - 1e-9) {
      step++;
      sensors.accept(nowS());
      targets.advance(nowS());
      events.addAll(journal.drain());
    }
    return this;
  }

  Crossroads until(double endS) {
    return until(endS, timeS -> {});
  }

  /** Reports that a vehicle cruises over a place now. */
  void hover(String vehicle, Vec2 place) {
    VehicleSpec spec = scenario.vehicle(vehicle).orElseThrow();
    targets.hear(
        new ReportDraft(spec).at(nowS()).hovering(place.atHeight(20), 0).build(), spec, nowS());
  }

  /** Reports a noisy detection now, as on the {@code detections} topic. */
  void detect(String source, String id, Vec2 place) {
    Vec2 seen = noisy(place, scenario.sensing().noiseM());
    targets.take(targets.read(new Detection(id, source, nowS(), seen)), nowS());
  }

  /** A vehicle is over something, and detects it. */
  void watch(String vehicle, String id, Vec2 place) {
    detect(vehicle, id, place);
    hover(vehicle, place);
  }

  Vec2 noisy(Vec2 place, double noiseM) {
    return place.plus(new Vec2(random.nextGaussian(), random.nextGaussian()).times(noiseM));
  }

  List<String> ids() {
    return targets.reports(nowS()).stream().map(TrackReport::id).toList();
  }

  TrackReport track(String id) {
    return targets.reports(nowS()).stream()
        .filter(one -> one.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** How far a target is believed to be from a place. */
  double errorM(String id, Vec2 place) {
    return track(id).position().distanceTo(place);
  }

  List<Event> events(Event.Kind kind) {
    return events.stream().filter(event -> event.kind() == kind).toList();
  }
}
