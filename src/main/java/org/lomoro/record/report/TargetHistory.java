package org.lomoro.record.report;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.lomoro.record.log.Entry;
import org.lomoro.record.log.RecordJson;

/** One stay of one target, as the report has it. */
final class TargetHistory {
  private final String id;
  private final double enterS;

  private final Series path;
  private final Series crossings;

  /** The times during which some look was going on, as rows of a start and an end. */
  private final Series watched;

  private final Set<String> watchers = new HashSet<>();
  private Optional<PatrolHistory> patrol = Optional.empty();
  private double revisitS;
  private double leaveS = Double.POSITIVE_INFINITY;

  TargetHistory(Entry.Enter entry, double fromS) {
    id = entry.target().id();
    enterS = entry.t();
    revisitS = entry.revisitS();
    path = new Series(3, fromS);
    crossings = new Series(1, fromS);
    watched = new Series(2, fromS);
    at(entry.t(), entry.target());
  }

  void at(double t, Entry.TargetRow row) {
    path.add(t, row.x(), row.y());
    holdUntil(t);
  }

  /** Any look that is going on lasts until this time, or until the target left. */
  void holdUntil(double t) {
    if (!watchers.isEmpty()) {
      watchUntil(Math.min(t, leaveS));
    }
  }

  void lookBegan(double t, String vehicle) {
    if (watched.rows() == 0 || watchers.isEmpty() && t > watched.last(1)) {
      watched.add(t, t);
    }
    watchers.add(vehicle);
  }

  void lookEnded(double t, String vehicle) {
    if (watchers.remove(vehicle)) {
      watchUntil(t);
    }
  }

  private void watchUntil(double t) {
    if (watched.rows() > 0 && t > watched.last(1)) {
      watched.setLast(1, t);
    }
  }

  void revisitEvery(double intervalS) {
    revisitS = intervalS;
  }

  void leave(double t, Entry.TargetRow row) {
    at(t, row);
    leaveS = t;
  }

  void patrolWith(PatrolHistory history) {
    patrol = Optional.of(history);
  }

  Optional<PatrolHistory> patrol() {
    return patrol;
  }

  String id() {
    return id;
  }

  double enterS() {
    return enterS;
  }

  /** Infinite while it stays. */
  double leaveS() {
    return leaveS;
  }

  double revisitS() {
    return revisitS;
  }

  Series path() {
    return path;
  }

  Series crossings() {
    return crossings;
  }

  Series watched() {
    return watched;
  }

  Object toJson() {
    return RecordJson.object(
        "id",
        id,
        "enter_s",
        enterS,
        "leave_s",
        leaveS,
        "revisit_s",
        revisitS,
        "path",
        path.packed(),
        "watched",
        watched.packed(),
        "crossings",
        crossings.packed(),
        "patrol",
        patrol.map(PatrolHistory::toJson).orElse(null));
  }
}
