package org.lomoro.scenario;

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

  private TargetReader() {}

  static List<TargetSpec> read(Value groups, Places places) {
    Ids ids = new Ids("target", Limits.MOST_TARGETS);
    List<TargetSpec> targets = new ArrayList<>();
    for (Value value : groups.list(0, Limits.MOST_TARGETS)) {
      Fields group = Section.TARGET.of(value);
      Value speed = group.get("speed_mps");
      List<Double> range =
          (speed.isList() ? speed.list(2, 2) : List.of(speed, speed))
              .stream().map(end -> end.number(0.001, Limits.MOST_SPEED_MPS)).toList();
      if (range.get(0) > range.get(1)) {
        throw speed.error(
            "is [%s, %s]. Write the lower speed first."
                .formatted(Words.number(range.get(0)), Words.number(range.get(1))));
      }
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
      Optional<Vec2> start =
          group.optional("start").map(place -> places.read(place, MOST_OFF_ROAD_M));
      boolean announced = group.flag("announced", true);
      WatchRule watch = group.optional("watch").map(TargetReader::rule).orElse(WatchRule.CROSSINGS);
      double priority = group.number("priority", 0.001, 1000, TargetSpec.DEFAULT_PRIORITY);
      double risk =
          group.number(
              "risk", TargetSpec.LEAST_RISK, TargetSpec.MOST_RISK, TargetSpec.DEFAULT_RISK);
      for (String id : ids.of(group)) {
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
                announced,
                watch,
                priority,
                risk));
      }
    }
    return targets;
  }

  private static WatchRule rule(Value value) {
    return WatchRule.named(value.text())
        .orElseThrow(() -> value.mustBe(String.join(" or ", WatchRule.labels())));
  }
}
