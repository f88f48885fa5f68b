package org.lomoro.coordinator.targets;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.input.Words;
import org.lomoro.mission.Event;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.TrackNotes;

/** Keeps each target's {@link TrackNotes}, and tells the operator when one of them is news. */
final class Notebook {
  /** Two targets that stay together are said to be in doubt no more often than this. */
  private static final double REPEAT_S = 60;

  private final Journal journal;
  private final Set<String> offRoad = new HashSet<>();
  private final Map<String, TrackNotes.Fix> fixes = new HashMap<>();
  private final Map<String, TrackNotes.Doubt> doubts = new HashMap<>();
  private final Map<Set<String>, Double> toldS = new HashMap<>();

  Notebook(Journal journal) {
    this.journal = journal;
  }

  TrackNotes of(String id) {
    return new TrackNotes(
        offRoad.contains(id),
        Optional.ofNullable(fixes.get(id)),
        Optional.ofNullable(doubts.get(id)));
  }

  /** Notes whether a target is off the roads. */
  void placed(String id, boolean off, double nowS) {
    if (off && offRoad.add(id)) {
      String news =
          id + " is off the roads, or going against a one-way road, and is followed there";
      journal.add(nowS, Event.Kind.TARGET_OFF_ROAD, id, news);
    } else if (!off && offRoad.remove(id)) {
      journal.add(nowS, Event.Kind.TARGET_ON_ROAD, id, id + " is back on the roads");
    }
  }

  /** Notes a measurement that names its target, which ends any doubt of it. */
  void named(Measurement seen) {
    doubts.remove(seen.id());
    if (seen.sourceKind() == Measurement.SourceKind.TAG) {
      fixes.merge(
          seen.id(),
          new TrackNotes.Fix(seen.timeS(), seen.position()),
          (old, next) -> next.timeS() > old.timeS() ? next : old);
    }
  }

  void doubt(String one, String other, double chance, double nowS) {
    doubts.put(one, new TrackNotes.Doubt(other, chance));
    doubts.put(other, new TrackNotes.Doubt(one, chance));
    toldS.values().removeIf(timeS -> nowS >= timeS + REPEAT_S);
    if (toldS.putIfAbsent(Set.of(one, other), nowS) == null) {
      String news =
          Words.format(
              "%s and %s may have been taken for each other (a chance of %.0f%%)",
              one, other, 100 * chance);
      journal.add(
          new Event(nowS, Event.Kind.IDENTITY_IN_DOUBT, one, news, Map.of("chance", chance)));
    }
  }

  void forget(String id) {
    offRoad.remove(id);
    fixes.remove(id);
    doubts.remove(id);
    doubts.values().removeIf(doubt -> doubt.other().equals(id));
  }
}
