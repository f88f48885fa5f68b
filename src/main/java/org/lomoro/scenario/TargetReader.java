package org.lomoro.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Fields;
import org.lomoro.input.Value;
import org.lomoro.input.Words;

/** Reads the groups of targets. */
final class TargetReader {
  private static final double MOST_OFF_ROAD_M = 50;
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** Where a recorded track's speeds are not stated, since nothing may be taken from the file. */
  private static final List<Double> WALKING_MPS = List.of(0.5, 2.0);

  private TargetReader() {}

  /** The paths of tracks are relative to {@code folder}. */
  static List<TargetSpec> read(Value groups, Places places, Path folder, SensingSpec sensing) {
    Ids ids = new Ids("target", Limits.MOST_TARGETS);
    MotionReader motions = new MotionReader(places, folder, sensing.outside());
    List<TargetSpec> targets = new ArrayList<>();
    for (Value value : groups.list(0, Limits.MOST_TARGETS)) {
      Fields group = Section.TARGET.of(value);
      List<Double> range =
          group.has("track") && !group.has("speed_mps")
              ? WALKING_MPS
              : speeds(group.get("speed_mps"));
      double revisitS = group.get("revisit_s").number(0.1, Limits.MOST_TIME_S);
      double enterS = group.number("enter_s", 0, Limits.MOST_TIME_S, 0);
      double leaveS = group.number("leave_s", 0, Limits.MOST_TIME_S, NEVER);
      if (leaveS <= enterS) {
        throw group.get("leave_s").mustBe("later than enter_s (" + Words.number(enterS) + ")");
      }
      if (group.has("stop_every_s") != group.has("stop_for_s")) {
        throw value.error("needs both stop_every_s and stop_for_s, or neither.");
      }
      double stopEveryS = group.number("stop_every_s", 1, Limits.MOST_TIME_S, NEVER);
      double stopForS = group.number("stop_for_s", 0, Limits.MOST_TIME_S, 0);
      Optional<TagSpec> tag = group.optional("tag").map(Section.TAG::of).map(TargetReader::tag);
      WatchRule watch = group.optional("watch").map(TargetReader::rule).orElse(WatchRule.CROSSINGS);
      double priority = group.number("priority", 0.001, 1000, TargetSpec.DEFAULT_PRIORITY);
      double risk =
          group.number(
              "risk", TargetSpec.LEAST_RISK, TargetSpec.MOST_RISK, TargetSpec.DEFAULT_RISK);
      for (String id : ids.of(group)) {
        Motion motion = motions.read(group, id);
        Optional<Vec2> start = start(group, motion, places);
        targets.add(
            new TargetSpec(
                id,
                range.get(0),
                range.get(1),
                revisitS,
                enterS,
                leaveS,
                start,
                stopEveryS,
                stopForS,
                announced(group, motion, start),
                watch,
                priority,
                risk,
                tag,
                motion));
      }
    }
    return targets;
  }

  private static List<Double> speeds(Value speed) {
    List<Double> range =
        (speed.isList() ? speed.list(2, 2) : List.of(speed, speed))
            .stream().map(end -> end.number(0.001, Limits.MOST_SPEED_MPS)).toList();
    if (range.get(0) > range.get(1)) {
      throw speed.error(
          "is [%s, %s]. Write the lower speed first."
              .formatted(Words.number(range.get(0)), Words.number(range.get(1))));
    }
    return range;
  }

  private static Optional<Vec2> start(Fields group, Motion motion, Places places) {
    if (motion instanceof Motion.Replay replay) {
      return Optional.of(replay.path().at(0));
    }
    double mostM =
        motion instanceof Motion.OnRoads ? MOST_OFF_ROAD_M : MotionReader.MOST_OFF_ROAD_M;
    return group.optional("start").map(place -> places.read(place, mostM));
  }

  /** The seed cannot say where a real target starts. */
  private static boolean announced(Fields group, Motion motion, Optional<Vec2> start) {
    boolean placed = start.isPresent() || motion instanceof Motion.OnRoads;
    boolean announced = group.flag("announced", placed);
    if (announced && !placed) {
      throw group.get("announced").error("needs a start, since the target is outside. Add one.");
    }
    return announced;
  }

  private static TagSpec tag(Fields fields) {
    return new TagSpec(
        fields.get("every_s").number(0.1, Limits.MOST_TIME_S),
        fields.number("noise_m", 0, 1000, TagSpec.DEFAULT_NOISE_M));
  }

  private static WatchRule rule(Value value) {
    return WatchRule.named(value.text())
        .orElseThrow(() -> value.mustBe(String.join(" or ", WatchRule.labels())));
  }
}
