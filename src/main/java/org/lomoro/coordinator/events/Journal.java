package org.lomoro.coordinator.events;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.lomoro.input.Internal;
import org.lomoro.mission.Event;

/** Collects events until they are handed out, and remembers the latest alerts. */
@Internal
public final class Journal {
  private static final int ALERTS_KEPT = 50;

  private final List<Event> pending = new ArrayList<>();
  private final Deque<Event> alerts = new ArrayDeque<>();

  public void add(double timeS, Event.Kind kind, String subject, String message) {
    add(new Event(timeS, kind, subject, message));
  }

  public void add(Event event) {
    pending.add(event);
    if (event.kind().alert()) {
      alerts.addLast(event);
      if (alerts.size() > ALERTS_KEPT) {
        alerts.removeFirst();
      }
    }
  }

  public List<Event> drain() {
    List<Event> events = List.copyOf(pending);
    pending.clear();
    return events;
  }

  public List<Event> alerts() {
    return List.copyOf(alerts);
  }
}
