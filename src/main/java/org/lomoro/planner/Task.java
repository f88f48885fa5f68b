package org.lomoro.planner;

import java.util.Locale;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.Purpose;

/**
 * A look that some vehicle must make: a target node or a junction node of section III-B1. Equal
 * only to itself; its revisions share its {@link #id}.
 */
public final class Task implements Stop {
  private final TaskId id;
  private final Purpose purpose;
  private final Window window;
  private final double durationS;
  private final double untilS;
  private final Whereabouts where;
  private final boolean optional;
  private final Vec2 place;

  /**
   * Describes a look.
   *
   * @param durationS the least that it lasts, if it does not continue another look
   * @param untilS it does not end before this
   * @param optional whether it gives way to every look that a rule demands
   */
  public Task(
      String target,
      Purpose purpose,
      Window window,
      double durationS,
      double untilS,
      Whereabouts where,
      boolean optional) {
    this(new TaskId(target, ""), purpose, window, durationS, untilS, where, optional);
  }

  private Task(
      TaskId id,
      Purpose purpose,
      Window window,
      double durationS,
      double untilS,
      Whereabouts where,
      boolean optional) {
    this.id = id;
    this.purpose = purpose;
    this.window = window;
    this.durationS = durationS;
    this.untilS = untilS;
    this.where = where;
    this.optional = optional;
    place = where.at(window.closeS(), window.closeS());
  }

  @Internal
  public TaskId id() {
    return id;
  }

  /** The same look under a name of its own. */
  @Internal
  public Task named(String name) {
    return new Task(
        new TaskId(target(), name), purpose, window, durationS, untilS, where, optional);
  }

  /** Whether it is a piece of a long look over a crossing and after it. */
  @Internal
  public boolean isPiece() {
    return purpose == Purpose.CROSSING || purpose == Purpose.ESCORT;
  }

  public String target() {
    return id.target();
  }

  public Purpose purpose() {
    return purpose;
  }

  public Window window() {
    return window;
  }

  public double durationS() {
    return durationS;
  }

  public double untilS() {
    return untilS;
  }

  public Whereabouts where() {
    return where;
  }

  public boolean optional() {
    return optional;
  }

  /** Where the look starts if it starts as late as it should. */
  public Vec2 place() {
    return place;
  }

  /** When a look of its own that starts at {@code startS} ends. */
  public double endS(double startS) {
    return Math.max(startS + durationS, untilS);
  }

  /** Whether a vehicle does this by simply staying with the target after {@code before}. */
  public boolean continues(Task before) {
    return !where.floating()
        && target().equals(before.target())
        && before.window.closeS() <= window.closeS()
        && before.window.limitS() <= Math.max(window.limitS(), window.lastChanceS())
        && (before.purpose == Purpose.SEARCH) == (purpose == Purpose.SEARCH);
  }

  /** The same look with its safety margin. */
  public Task strict() {
    return new Task(
        id, purpose, window.limitedTo(window.closeS()), durationS, untilS, where, optional);
  }

  /** The same look without its safety margin. */
  public Task relaxed() {
    return limitedTo(window.lastChanceS());
  }

  /** Whether {@link #loosest} allows more than {@link #relaxed}. */
  public boolean couldOpenSooner() {
    return window.soonestS() < window.openS();
  }

  /** The same look without its safety margin, and as early as it is of any use. */
  public Task loosest() {
    if (!couldOpenSooner()) {
      return relaxed();
    }
    double endS = untilS - window.openS() + window.soonestS();
    return new Task(id, purpose, window.opened(), durationS, endS, where, optional).relaxed();
  }

  /** The same look, started however late it is still of use for keeping hold of the target. */
  public Task overdue() {
    return limitedTo(window.usefulS());
  }

  /** The same look, planned to start so much after its last chance. */
  public Task lateBy(double seconds) {
    return limitedTo(window.lastChanceS() + seconds);
  }

  /** The part of a long look before a time. */
  @Internal
  public Task before(double cutS) {
    Window early = window.openBy(cutS - durationS);
    return new Task(id, purpose, early, durationS, cutS, where, optional);
  }

  /** Whether it may start too late for its rule. */
  public boolean isOverdue() {
    return window.limitS() > window.lastChanceS();
  }

  private Task limitedTo(double limitS) {
    return limitS <= window.limitS()
        ? this
        : new Task(id, purpose, window.limitedTo(limitS), durationS, untilS, where, optional);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s %s [%.1f, %.1f] until %.1f",
        purpose,
        target(),
        window.openS(),
        window.limitS(),
        untilS);
  }
}
