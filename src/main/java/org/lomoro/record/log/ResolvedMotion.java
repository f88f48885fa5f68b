package org.lomoro.record.log;

import java.util.Map;
import org.lomoro.scenario.Motion;

/** What moves a target, as {@code resolved.json} holds it. A track's fixes stay in its own file. */
final class ResolvedMotion {
  private ResolvedMotion() {}

  static Map<String, Object> of(Motion motion) {
    if (motion instanceof Motion.Replay replay) {
      return RecordJson.object(
          "kind", "track",
          "file", replay.file(),
          "id", replay.id(),
          "time_scale", replay.timeScale(),
          "fixes", replay.path().points().size(),
          "lasts_s", replay.path().endS(),
          "notes", replay.notes());
    }
    return motion instanceof Motion.OnRoads onRoads
        ? RecordJson.object("kind", "roads", "behaviour", onRoads.behaviour())
        : RecordJson.object("kind", "outside");
  }
}
