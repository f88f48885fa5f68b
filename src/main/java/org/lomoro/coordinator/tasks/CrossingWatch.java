package org.lomoro.coordinator.tasks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lomoro.coordinator.targets.WatchedTarget;
import org.lomoro.mission.Look;
import org.lomoro.mission.Trajectory;
import org.lomoro.planner.Task;
import org.lomoro.tracking.Forecast;

/**
 * The paper's rule (II-B): a look within each revisit interval, and one over every crossing. It
 * asks for the looks up to a target's next crossing and the escort after it, or for a search if the
 * target is lost.
 */
final class CrossingWatch implements WatchPolicy {
  private final LookRules rules;
  private final RevisitTasks revisits = new RevisitTasks();
  private final AcquisitionTasks acquisitions = new AcquisitionTasks();
  private final TaskIds ids = new TaskIds();
  private final CrossingTasks crossings;
  private final SearchTasks search;

  CrossingWatch(LookRules rules, Escort escort, SearchTasks search) {
    this.rules = rules;
    this.search = search;
    crossings = new CrossingTasks(escort);
  }

  @Override
  public Needs needs(
      WatchedTarget target, Commitments commitments, ResponseTimes responses, double nowS) {
    Forecast forecast = target.forecast();
    if (forecast.lost()) {
      return search.needs(target, commitments, ids, nowS);
    }
    // A vehicle that was booked for only part of a piece leaves the rest as a piece of its own.
    commitments.bookings().stream()
        .map(Commitments.Booking::task)
        .filter(
            part ->
                ids.issued(part.id())
                    .filter(whole -> whole.isPiece() && whole.untilS() > part.untilS())
                    .isPresent())
        .forEach(part -> crossings.cutAt(part.untilS()));
    OngoingLooks ongoing = new OngoingLooks(target, commitments, rules.margins(), nowS);
    // A vehicle that has it in sight does not run ahead of it.
    Trajectory aim = ongoing.any() ? forecast.expected() : forecast.aim();
    LookContext look =
        new LookContext(rules, target, responses, ongoing.lookedS(), ongoing.any(), aim, nowS);
    double blurredS = revisits.blurredS(look);
    List<Task> tasks = new ArrayList<>(RevisitTasks.beforeCrossing(look, blurredS));
    double firstS = tasks.isEmpty() ? look.crossingCloseS() : tasks.get(0).window().closeS();
    boolean crossingServes = RevisitTasks.crossingServes(look, blurredS) && look.dueS() >= nowS;
    Optional<Acquisition.Timed> acquisition = acquisitions.choose(look, firstS, blurredS);
    if (acquisition.isPresent()) {
      look = look.aimedAt(acquisition.get().track());
      tasks = new ArrayList<>(List.of(AcquisitionTasks.task(look, acquisition.get())));
      tasks.addAll(RevisitTasks.after(look, acquisition.get().startS()));
    }
    tasks.addAll(
        crossings.of(
            look,
            crossingServes && acquisition.isEmpty() ? look.dueS() : Double.POSITIVE_INFINITY));
    return new Needs(
        target.id(), ongoing.before(tasks, look), ids.nameLooks(tasks, commitments, look));
  }

  @Override
  public OptionalDouble blindUntilS(WatchedTarget target, Look look, double lastSeenS) {
    return acquisitions.sweepsUntilS(target.forecast(), look, lastSeenS, rules.margins());
  }
}
