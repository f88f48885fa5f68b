package org.lomoro.mission;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Something that happened, for logs, alerts and the run record.
 *
 * @param subject the vehicle, target or station; may be empty
 * @param figures named measurements; a replan has {@code ms}, {@code nodes}, {@code labels}, {@code
 *     iterations}, {@code tasks} and {@code uncovered}
 */
public record Event(
    double timeS, Kind kind, String subject, String message, Map<String, Double> figures) {
  public Event {
    figures = Collections.unmodifiableMap(new TreeMap<>(figures));
  }

  public Event(double timeS, Kind kind, String subject, String message) {
    this(timeS, kind, subject, message, Map.of());
  }

  /** The kinds of event. */
  public enum Kind {
    REPLAN(false),
    /** A look is due and no vehicle can make it; the message says why. */
    UNCOVERED(true),
    /** The checker refused a plan, which was not sent. */
    PLAN_REJECTED(true),
    /** The planner passed its time or memory limit. */
    PLANNER_LIMIT(true),
    TARGET_ADDED(false),
    TARGET_REMOVED(false),
    TARGET_LOST(true),
    TARGET_FOUND(false),
    VEHICLE_FAILED(true),
    VEHICLE_UNAVAILABLE(true),
    VEHICLE_READY(false),
    RESERVE_GUARD(true),
    DRAIN_CHANGED(true),
    LINK_LOST(true),
    LINK_RESTORED(false),
    STATION_CLOSED(true),
    STATION_OPENED(false),
    COMMAND(false),
    RESTARTED(true),
    /** Bad input was dropped; the figure {@code count} says how much since the last such event. */
    INPUT_DROPPED(true),
    /** A simulated world injected a fault. */
    FAULT(true),
    /** The audit found a rule broken. */
    VIOLATION(true),
    /** A vehicle was beyond an allowance, by {@code horizontal_m} or {@code vertical_m}. */
    VEHICLE_STRAYED(true),
    /** A vehicle has landed for a swap, and will not arm until it is released. */
    SWAP_BEGUN(false),
    /** The crew has released a vehicle. That is routine, and so is no {@link #COMMAND}. */
    RELEASE(false),
    /** A vehicle has taken its release; the figure {@code battery} is the charge that it read. */
    SWAP_DONE(false),
    /** A swap is taking much longer than it should, and the plans go on without its vehicle. */
    SWAP_OVERDUE(true),
    /** A vehicle was released with a pack that is far from full. */
    PACK_LOW(true),
    /** A moving station is late, silent or off its route, so no flight is planned to end on it. */
    STATION_WITHDRAWN(true),
    STATION_RESTORED(false),
    /** A vehicle cannot look until a station has emptied its memory. */
    MEMORY_FULL(true),
    /** A target was seen away from the roads, and is followed there. */
    TARGET_OFF_ROAD(true),
    TARGET_ON_ROAD(false),
    /** Two targets may have been taken for each other, with the figure {@code chance}. */
    IDENTITY_IN_DOUBT(true),
    /** The fleet is too small for its work; the message says what is done about it. */
    FLEET_SHORT(true),
    /** A vehicle is relieved before it must be, so that the fleet does not run low all at once. */
    RELIEF_CALLED(false),
    /** A plug-in planner failed, and a built-in one answered in its place; the message says how. */
    PLUGIN_FAILED(true);

    private final boolean alert;

    Kind(boolean alert) {
      this.alert = alert;
    }

    /** Whether an operator should be shown it. */
    public boolean alert() {
      return alert;
    }

    /** The name used in records and on pages. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
