package org.lomoro.record.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

  public EventDigest(DoublePredicate window) {
    this.window = window;
  }

  public void add(RecordedRun.Logged event) {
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
      spread.kept =
          IntStream.range(0, all.size())
              .filter(i -> i % 2 == 0)
              .mapToObj(all::get)
              .collect(Collectors.toCollection(ArrayList::new));
      spread.stride *= 2;
    }
  }

  public Map<String, Object> toJson() {
    return RecordJson.object(
        "events",
            kinds.values().stream()
                .flatMap(spread -> spread.kept.stream())
                .sorted(Comparator.comparingDouble(RecordedRun.Logged::t))
                .toList(),
        "events_left_out",
            kinds.values().stream().mapToLong(spread -> spread.seen - spread.kept.size()).sum(),
        "thinned_kinds",
            kinds.keySet().stream().filter(kind -> kinds.get(kind).stride > 1).toList(),
        "alert_kinds",
            Arrays.stream(Event.Kind.values())
                .filter(Event.Kind::alert)
                .map(Event.Kind::label)
                .toList());
  }
}
