package org.lomoro.coordinator.tasks;

import java.util.List;
import java.util.OptionalDouble;
import org.lomoro.coordinator.targets.WatchedTarget;
import org.lomoro.mission.Look;
import org.lomoro.mission.Trajectory;
import org.lomoro.planner.Task;
import org.lomoro.tracking.Forecast;

/**
 * A policy for a target that is tracked from junction to junction. It asks for a search if the
 * target is lost, lets looks in progress finish, and names the tasks that a subclass asks for.
 */
abstract class TrackedWatch implements WatchPolicy {
  final AcquisitionTasks acquisitions = new AcquisitionTasks();
  final LongLook longLook = new LongLook();
  private final TaskIds ids = new TaskIds();
  private final LookRules rules;
  private final SearchTasks search;

  /** That of the last pass, which serves for as long as its way does. */
  private Concealment concealment;

  TrackedWatch(LookRules rules, SearchTasks search) {
    this.rules = rules;
    this.search = search;
  }

  /** The looks that a target needs while it is not lost, in order of time. */
  abstract List<Task> looks(LookContext look);

  @Override
  public Needs needs(
      WatchedTarget target, Commitments commitments, ResponseTimes responses, double nowS) {
    Forecast forecast = target.forecast();
    if (forecast.lost()) {
      return search.needs(target, commitments, ids, nowS);
    }
    // A vehicle that was booked for only part of a piece leaves the rest as a piece of its own.
    for (Commitments.Booking booking : commitments.bookings()) {
      double untilS = booking.task().untilS();
      ids.issued(booking.task().id())
          .filter(whole -> whole.isPiece() && whole.untilS() > untilS)
          .ifPresent(whole -> longLook.cutAt(untilS));
    }
    OngoingLooks ongoing = new OngoingLooks(target, commitments, rules, nowS);
    // A vehicle that has it in sight does not run ahead of it.
    Trajectory way = ongoing.any() ? forecast.expected() : forecast.aim();
    if (concealment == null || concealment.way() != way) {
      concealment = Concealment.along(way, rules.lookouts(), rules.sweep());
    }
    LookContext look =
        new LookContext(
            rules,
            target,
            responses,
            ongoing.lookedS(),
            ongoing.any(),
            concealment.aim(),
            concealment,
            nowS);
    List<Task> tasks = looks(look);
    List<Task> named = ids.nameLooks(tasks, commitments, look);
    return new Needs(target.id(), ongoing.before(tasks, look), named, ids.cutFrom());
  }

  @Override
  public OptionalDouble blindUntilS(WatchedTarget target, Look look, double lastSeenS) {
    return acquisitions.sweepsUntilS(target.forecast(), look, lastSeenS, rules.margins());
  }
}
