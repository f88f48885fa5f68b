package org.lomoro.sim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Covariance;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.RandomStreams;
import org.lomoro.scenario.FixedCamera;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensingSpec;
import org.lomoro.scenario.TagSpec;
import org.lomoro.sight.LinesOfSight;

/** The targets' tags and the fixed cameras. Neither uses the vehicles' radio. */
final class GroundSensors {
  private record Post(FixedCamera camera, Vec3 eye, Labeller labels, SplittableRandom random) {}

  private final long seed;
  private final SensingSpec sensing;
  private final LinesOfSight lines;
  private final List<Post> posts = new ArrayList<>();
  private final Map<String, SplittableRandom> tagStreams = new HashMap<>();
  private final Map<String, Long> lastFixes = new HashMap<>();
  private final DelayLine<Measurement> late = new DelayLine<>();
  private long lastSample = -1;

  GroundSensors(Scenario scenario) {
    seed = scenario.seed();
    sensing = scenario.sensing();
    lines = LinesOfSight.of(scenario);
    for (FixedCamera camera : sensing.fixedCameras()) {
      posts.add(
          new Post(
              camera,
              lines.onPole(camera.position()),
              new Labeller(camera.id(), sensing.ids()),
              RandomStreams.of(seed, "fixed camera", camera.id())));
    }
  }

  /** Takes the fixes and the sample that are due, and returns the measurements that are ready. */
  List<Measurement> sense(double nowS, List<TargetMotion> targets) {
    for (TargetMotion target : targets) {
      target.spec().tag().ifPresent(tag -> fix(nowS, target, tag));
    }
    long sample = Sensors.sampleAt(nowS, sensing.rateHz());
    if (sample > lastSample) {
      lastSample = sample;
      posts.forEach(post -> scan(nowS, post, targets));
    }
    List<Measurement> ready = new ArrayList<>();
    late.release(nowS, ready::add);
    return ready;
  }

  /** A tag reports at its target's entry, and at every period from then. */
  private void fix(double nowS, TargetMotion target, TagSpec tag) {
    String id = target.spec().id();
    long due = Sensors.sampleAt(nowS - target.spec().enterS(), 1 / tag.everyS());
    if (due > lastFixes.getOrDefault(id, -1L)) {
      lastFixes.put(id, due);
      SplittableRandom random =
          tagStreams.computeIfAbsent(id, unused -> RandomStreams.of(seed, "tag", id));
      Vec2 position = Sensors.noisy(target.position(), tag.noiseM(), random);
      late.add(nowS, Measurement.ofTag(id, nowS, position, Covariance.round(tag.noiseM())));
    }
  }

  private void scan(double nowS, Post post, List<TargetMotion> targets) {
    FixedCamera camera = post.camera();
    post.labels().nextSample();
    for (TargetMotion target : targets) {
      if (target.position().distanceTo(camera.position()) <= camera.rangeM()
          && lines.cover(post.eye(), target.position()).isEmpty()) {
        String id = post.labels().of(target.spec().id());
        if (post.random().nextDouble() >= sensing.missRate()) {
          late.add(
              nowS + sensing.delayS() * post.random().nextDouble(),
              new Measurement(
                  camera.id(),
                  Measurement.SourceKind.FIXED,
                  nowS,
                  Sensors.noisy(target.position(), camera.noiseM(), post.random()),
                  Covariance.round(camera.noiseM()),
                  id,
                  idKind()));
        }
      }
    }
  }

  private Measurement.IdKind idKind() {
    return switch (sensing.ids()) {
      case STABLE -> Measurement.IdKind.STABLE;
      case PER_SIGHTING -> Measurement.IdKind.LOCAL;
      case ABSENT -> Measurement.IdKind.NONE;
    };
  }
}
