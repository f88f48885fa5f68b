package org.lomoro.record.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.lomoro.input.Internal;
import org.lomoro.mission.Event;
import org.lomoro.record.log.RecordJson;
import org.lomoro.record.log.RecordedRun;

/** The events that the report lists: all of a rare kind, and an even spread of a frequent one. */
@Internal
public final class EventDigest {
  private static final int MOST_OF_A_KIND = 1000;
  private static final int MOST_REPLANS = 8000;

  private static final class Spread {
    private List<RecordedRun.Logged> kept = new ArrayList<>();
    private long seen;
    private long stride = 1;
  }

  private final DoublePredicate window;
  private final Map<String, Spread> kinds = new TreeMap<>();
  private final Map<String, Long> counts = new TreeMap<>();

  public EventDigest(DoublePredicate window) {
    this.window = window;
  }

  public void add(RecordedRun.Logged event) {
    counts.merge(event.kind(), 1L, Long::sum);
    if (!window.test(event.t())) {
      return;
    }
    Spread spread = kinds.computeIfAbsent(event.kind(), kind -> new Spread());
    if (spread.seen++ % spread.stride == 0) {
      spread.kept.add(event);
    }
    if (spread.kept.size()
        > (event.kind().equals(Event.Kind.REPLAN.label()) ? MOST_REPLANS : MOST_OF_A_KIND)) {
      List<RecordedRun.Logged> all = spread.kept;
      spread.kept = new ArrayList<>();
      for (int i = 0; i < all.size(); i += 2) {
        spread.kept.add(all.get(i));
      }
      spread.stride *= 2;
    }
  }

  /** Those that are kept, in order. */
  List<RecordedRun.Logged> replans() {
    return kinds.getOrDefault(Event.Kind.REPLAN.label(), new Spread()).kept.stream()
        .sorted(Comparator.comparingDouble(RecordedRun.Logged::t))
        .toList();
  }

  public Map<String, Object> toJson() {
    List<RecordedRun.Logged> kept = new ArrayList<>();
    kinds.values().forEach(spread -> kept.addAll(spread.kept));
    kept.sort(Comparator.comparingDouble(RecordedRun.Logged::t));
    long seen = kinds.values().stream().mapToLong(spread -> spread.seen).sum();
    Stream<Event.Kind> alerts = Stream.of(Event.Kind.values()).filter(Event.Kind::alert);
    return RecordJson.object(
        "events",
        kept,
        "event_counts",
        counts,
        "events_left_out",
        seen - kept.size(),
        "thinned_kinds",
        kinds.keySet().stream().filter(k -> kinds.get(k).stride > 1).toList(),
        "alert_kinds",
        alerts.map(Event.Kind::label).toList());
  }
}
