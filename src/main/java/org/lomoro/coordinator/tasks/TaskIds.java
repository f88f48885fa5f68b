package org.lomoro.coordinator.tasks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.lomoro.mission.Purpose;
import org.lomoro.planner.Task;
import org.lomoro.planner.TaskId;
import org.lomoro.planner.Visit;

/**
 * Names one target's tasks, so that a look that is asked for again has the id that it had. An id is
 * never used for another look once its own is made or no longer needed.
 */
final class TaskIds {
  private List<Task> issued = List.of();
  private int issuedLane = -1;
  private long count;

  /** The last pass's task of this id. */
  Optional<Task> issued(TaskId id) {
    return issued.stream().filter(task -> task.id().equals(id)).findAny();
  }

  /**
   * Revisits keep their ids in order, until each is made. The first piece of a long look is known
   * by its crossing until it begins, and any other by the moment at which it starts.
   */
  List<Task> nameLooks(List<Task> drafts, Commitments commitments, LookContext look) {
    int lane = look.forecast().crossing().map(crossing -> crossing.lane().index()).orElse(-1);
    List<Task> free = new ArrayList<>(issued);
    free.removeIf(old -> old.purpose() == Purpose.REVISIT && isMade(old, commitments, look));
    List<Task> named = new ArrayList<>();
    for (Task draft : drafts) {
      double startS = Math.max(look.nowS(), draft.window().lastChanceS());
      boolean leads =
          lane == issuedLane && startS > look.nowS() && named.stream().noneMatch(Task::isPiece);
      named.add(
          name(
              draft,
              free,
              old ->
                  draft.isPiece()
                      ? old.isPiece()
                          && (leads
                              || old.window().lastChanceS() <= startS && startS < old.untilS())
                      : old.purpose() == Purpose.REVISIT));
    }
    issuedLane = lane;
    issued = List.copyOf(named);
    return issued;
  }

  /** Sweeps that wait are alike, so the ids that vehicles are bound for are kept first. */
  List<Task> nameSweeps(List<Task> underWay, List<Task> waiting, Commitments commitments) {
    List<Task> free = new ArrayList<>(issued);
    free.removeIf(old -> underWay.stream().anyMatch(sweep -> sweep.id().equals(old.id())));
    free.sort(Comparator.comparing(old -> commitments.booking(old.id()).isEmpty()));
    List<Task> named = new ArrayList<>(underWay);
    waiting.forEach(draft -> named.add(name(draft, free, old -> old.where().floating())));
    issued = List.copyOf(named);
    return issued;
  }

  /** Whether the last look has done what this revisit was for, early or late. */
  private static boolean isMade(Task revisit, Commitments commitments, LookContext look) {
    Optional<Visit> visit = commitments.booking(revisit.id()).map(Commitments.Booking::visit);
    return visit.map(Visit::task).orElse(revisit).window().limitS() <= look.lookedS()
        || visit.filter(one -> one.endS() <= look.lookedS() + look.margins().lookS()).isPresent();
  }

  private Task name(Task draft, List<Task> free, Predicate<Task> same) {
    Optional<Task> old = free.stream().filter(same).findFirst();
    old.ifPresent(free::remove);
    return draft.named(old.map(task -> task.id().name()).orElseGet(() -> "look " + ++count));
  }
}
