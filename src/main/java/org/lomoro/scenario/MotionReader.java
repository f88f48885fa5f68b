package org.lomoro.scenario;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Fields;
import org.lomoro.input.Value;
import org.lomoro.input.Words;
import org.lomoro.scenario.recorded.DateOrder;
import org.lomoro.scenario.recorded.TrackFile;

/** Reads what moves a target: its habits on the roads, a recorded track, or nothing of ours. */
final class MotionReader {
  /** How far from every road a target that need not keep to them may start. */
  static final double MOST_OFF_ROAD_M = 500;

  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Places places;
  private final Path folder;
  private final boolean outsideByDefault;
  private final Map<Path, TrackFile> files = new HashMap<>();

  MotionReader(Places places, Path folder, boolean outsideByDefault) {
    this.places = places;
    this.folder = folder;
    this.outsideByDefault = outsideByDefault;
  }

  /** The motion of the group's member that has this id. */
  Motion read(Fields group, String id) {
    if (group.has("track")) {
      refuse(group, List.of("behaviour", "turns", "start"), "a track says where it goes");
      if (group.flag("outside", false)) {
        refuse(group, List.of("outside"), "a track is replayed by the simulator");
      }
      return replay(Section.TRACK.of(group.get("track")), id);
    }
    if (group.flag("outside", outsideByDefault)) {
      refuse(group, List.of("behaviour", "turns"), "no simulator moves an outside target");
      return Motion.OUTSIDE;
    }
    return new Motion.OnRoads(
        behaviour(
            Section.BEHAVIOUR.of(group.section("behaviour")),
            turns(Section.TURNS.of(group.section("turns")))));
  }

  private static void refuse(Fields group, List<String> keys, String why) {
    for (String key : keys) {
      if (group.has(key)) {
        throw group.get(key).error("cannot be used here, since " + why + ". Remove it.");
      }
    }
  }

  private static Behaviour behaviour(Fields fields, Behaviour.Turns turns) {
    requireFor(fields, "cut_m", "cut_share");
    requireFor(fields, "off_path_m", "off_path_every_s");
    requireFor(fields, "off_path_for_s", "off_path_every_s");
    Behaviour usual = Behaviour.OBEDIENT;
    return new Behaviour(
        fields.number("turn_round_every_s", 1, Limits.MOST_TIME_S, NEVER),
        fields.number("cut_share", 0, 1, usual.cutShare()),
        fields.number("cut_m", 1, MOST_OFF_ROAD_M, usual.cutM()),
        fields.number("off_path_every_s", 1, Limits.MOST_TIME_S, NEVER),
        fields.number("off_path_m", 1, MOST_OFF_ROAD_M, usual.offPathM()),
        fields.number("off_path_for_s", 0, Limits.MOST_TIME_S, usual.offPathForS()),
        turns);
  }

  private static void requireFor(Fields fields, String key, String needed) {
    if (fields.has(key) && !fields.has(needed)) {
      throw fields.get(key).error("does nothing without " + needed + ". Add that.");
    }
  }

  private static Behaviour.Turns turns(Fields fields) {
    Behaviour.Turns turns =
        new Behaviour.Turns(
            fields.number("straight", 0, 1000, 1),
            fields.number("left", 0, 1000, 1),
            fields.number("right", 0, 1000, 1));
    if (turns.straight() + turns.left() + turns.right() == 0) {
      throw fields.whole().error("has only weights of 0. Raise one of them.");
    }
    return turns;
  }

  private Motion replay(Fields track, String target) {
    Value named = track.get("file");
    TrackFile file = files.computeIfAbsent(MapSection.file(named, folder), TrackFile::read);
    String name = chosen(track, file, target);
    double timeScale = track.number("time_scale", 0.001, 1000, 1);
    TrackFile.Recording recording =
        file.recording(
            name,
            new TrackFile.Ground(places.frame(), place -> offRoadM(place) <= MOST_OFF_ROAD_M),
            track.optional("date_order").map(MotionReader::dateOrder),
            timeScale);
    double offM = offRoadM(recording.path().at(0));
    if (offM > MOST_OFF_ROAD_M) {
      throw named.error(
          "starts %s from the roads, and the limit is %s. Use a map that holds its start, or cut its first points."
              .formatted(Words.distance(offM), Words.distance(MOST_OFF_ROAD_M)));
    }
    return new Motion.Replay(named.text(), name, timeScale, recording.path(), recording.notes());
  }

  private double offRoadM(Vec2 place) {
    return places.offMapM().applyAsDouble(place);
  }

  /** Without an id: the file's only track, or the one that has the target's name. */
  private static String chosen(Fields track, TrackFile file, String target) {
    List<String> names = file.names();
    Optional<Value> id = track.optional("id");
    String wanted = id.map(Value::text).orElse(names.size() == 1 ? names.get(0) : target);
    if (file.has(wanted)) {
      return wanted;
    }
    if (id.isEmpty()) {
      throw track
          .whole()
          .error(
              "needs an id, since the file holds %d tracks. %s"
                  .formatted(names.size(), Words.suggest("", names)));
    }
    throw id.get()
        .error(
            "is %s, but the file has no such track. %s"
                .formatted(
                    Words.quote(wanted),
                    names.size() == 1
                        ? "It has only one, so leave the id out."
                        : Words.suggest(wanted, names)));
  }

  private static DateOrder dateOrder(Value value) {
    return Arrays.stream(DateOrder.values())
        .filter(order -> order.label().equals(value.text()))
        .findFirst()
        .orElseThrow(() -> value.mustBe("day_first or month_first"));
  }
}
