package org.lomoro.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lomoro.geo.Box;
import org.lomoro.geo.TimedPath;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Words;
import org.lomoro.record.log.RecordJson;
import org.lomoro.scenario.Motion;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;
import org.lomoro.scenario.recorded.TrackFile;

/**
 * Writes a patrol of all the tracks in a file. The sites come from the map and the stated starts.
 * Of the rest of a track, only its length and its median speed are used, to set the clock.
 */
final class TrackPatrol {
  private static final double REVISIT_S = 180;
  private static final double WALKING_MPS = 1.4;

  /** No road is farther than this from a station, if that takes no more than the most. */
  private static final double STATION_REACH_M = 800;

  private static final int MOST_STATIONS = 10;

  /** Keeps a station's pads clear of the depot's. */
  private static final double BESIDE_M = 60;

  /** How the tracks are played, what is said of the targets, and what flies. */
  enum Playback {
    WALKING("[0.5, 2]", 12, 3),
    REAL("[2, 15]", 25, 6);

    private final String statedMps;
    private final double vehicleMps;
    private final double vehicleMps2;

    Playback(String statedMps, double vehicleMps, double vehicleMps2) {
      this.statedMps = statedMps;
      this.vehicleMps = vehicleMps;
      this.vehicleMps2 = vehicleMps2;
    }
  }

  private final Path map;
  private final Path file;
  private final List<String> names;
  private final List<TimedPath> paths;
  private final List<Vec2> sites = new ArrayList<>();

  TrackPatrol(Path map, Path file) {
    this.map = map.toAbsolutePath();
    this.file = file.toAbsolutePath();
    names = TrackFile.read(file).names();
    List<Vec2> anywhere = List.of(Vec2.ZERO, new Vec2(BESIDE_M, 0));
    Scenario draft = ScenarioReader.parse(yaml(Playback.REAL, anywhere, 1, 1), Path.of(""));
    paths =
        draft.targets().stream().map(target -> ((Motion.Replay) target.motion()).path()).toList();
    Box starts = Box.round(paths.stream().map(path -> path.at(0)).toList());
    Vec2 depot = starts.low().lerp(starts.high(), 0.5);
    sites.addAll(List.of(depot, depot.plus(new Vec2(BESIDE_M, 0))));
    List<Vec2> ends = draft.roads().roads().stream().map(road -> road.shape().start()).toList();
    while (sites.size() <= MOST_STATIONS) {
      Vec2 farthest = Collections.max(ends, Comparator.comparingDouble(this::toSiteM));
      if (toSiteM(farthest) <= STATION_REACH_M) {
        break;
      }
      sites.add(farthest);
    }
  }

  /** A whole number, so that fixes on whole seconds fall on the trace's steps. */
  double timeScale(Playback playback) {
    double[] speedsMps =
        paths.stream()
            .flatMapToDouble(
                path -> IntStream.range(0, path.points().size() - 1).mapToDouble(path::speedMps))
            .sorted()
            .toArray();
    return playback == Playback.REAL || speedsMps.length == 0
        ? 1
        : Math.max(1, Math.ceil(speedsMps[speedsMps.length / 2] / WALKING_MPS));
  }

  /** The run goes on for two revisit intervals after the last track, so that all can be found. */
  String yaml(Playback playback) {
    double scale = timeScale(playback);
    double longestS = paths.stream().mapToDouble(TimedPath::endS).max().orElseThrow();
    return yaml(playback, sites, scale, scale * longestS + 2 * REVISIT_S);
  }

  private String yaml(Playback playback, List<Vec2> places, double timeScale, double durationS) {
    StringBuilder text = new StringBuilder();
    text.append(
        Words.format(
            """
            version: 1
            duration_s: %.0f
            monitor_s: 3
            map: {file: %s}
            depot: {x: %.0f, y: %.0f}
            fleet:
              - {count: %d, max_speed_mps: %.0f, max_accel_mps2: %.0f, altitude_m: 20, battery: 100, reserve: 15,
                 drain_per_s: {hover: 0.075, cruise: 0.0833}, sensor_range_m: 40, max_targets: 4}
            airspace: {separation_m: 3}
            sensing: {noise_m: 1, miss_rate: 0.02}
            planner: {trigger_horizon_s: 90}
            stations:
            """,
            durationS,
            RecordJson.text(map.toString()),
            places.get(0).x(),
            places.get(0).y(),
            2 * names.size() + 1,
            playback.vehicleMps,
            playback.vehicleMps2));
    for (Vec2 place : places.subList(1, places.size())) {
      text.append(
          Words.format(
              "  - {x: %.0f, y: %.0f, charge_per_s: 0.07, pads: 4}\n", place.x(), place.y()));
    }
    text.append("targets:\n");
    for (String name : names) {
      text.append(
          Words.format(
              "  - {watch: patrol, revisit_s: %.0f, speed_mps: %s, track: {file: %s,%s time_scale: %.0f}}\n",
              REVISIT_S,
              playback.statedMps,
              RecordJson.text(file.toString()),
              name.isEmpty() ? "" : " id: " + RecordJson.text(name) + ",",
              timeScale));
    }
    return text.toString();
  }

  private double toSiteM(Vec2 point) {
    return sites.stream().mapToDouble(point::distanceTo).min().orElseThrow();
  }
}
