package org.lomoro.coordinator.tasks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.lomoro.mission.Purpose;
import org.lomoro.planner.Task;
import org.lomoro.planner.TaskId;
import org.lomoro.planner.Visit;

/**
 * Names one target's tasks, so that a look that is asked for again has the id that it had. An id is
 * never used for another look once its own is made or no longer needed.
 */
final class TaskIds {
  private static final double ROUNDING_S = 1e-6;

  private List<Task> issued = List.of();
  private Map<TaskId, TaskId> cutFrom = Map.of();
  private int issuedLane = -1;
  private long count;

  /** The last pass's task of this id. */
  Optional<Task> issued(TaskId id) {
    return issued.stream().filter(task -> task.id().equals(id)).findAny();
  }

  /** The pieces of the last naming that were cut from another, each with the id of that one. */
  Map<TaskId, TaskId> cutFrom() {
    return cutFrom;
  }

  /**
   * Revisits keep their ids in order, until each is made. A piece of a long look takes the id of
   * the piece that it revises. If an earlier piece has taken that, it is {@link #cutFrom} it.
   */
  List<Task> nameLooks(List<Task> drafts, Commitments commitments, LookContext look) {
    int lane = look.forecast().crossing().map(crossing -> crossing.lane().index()).orElse(-1);
    List<Task> free = new ArrayList<>(issued);
    free.removeIf(old -> old.purpose() == Purpose.REVISIT && isMade(old, commitments, look));
    List<Task> named = new ArrayList<>();
    Map<TaskId, TaskId> cuts = new HashMap<>();
    for (Task draft : drafts) {
      if (!draft.isPiece()) {
        named.add(name(draft, free, old -> old.purpose() == Purpose.REVISIT));
        continue;
      }
      boolean leads =
          lane == issuedLane
              && draft.window().lastChanceS() > look.nowS()
              && named.stream().noneMatch(Task::isPiece);
      Optional<Task> revised =
          overlapped(draft, commitments, look.nowS())
              .or(() -> issued.stream().filter(old -> leads && old.isPiece()).findFirst());
      Task piece = name(draft, free, old -> revised.equals(Optional.of(old)));
      revised
          .filter(old -> !old.id().equals(piece.id()))
          .ifPresent(old -> cuts.put(piece.id(), old.id()));
      named.add(piece);
    }
    issuedLane = lane;
    issued = List.copyOf(named);
    cutFrom = Map.copyOf(cuts);
    return issued;
  }

  /** The last pass's piece that shares most time with this one, a booked one before any other. */
  private Optional<Task> overlapped(Task draft, Commitments commitments, double nowS) {
    ToDoubleFunction<Task> sharedS =
        old ->
            Math.min(draft.untilS(), booked(old, commitments).orElse(old).untilS())
                - Math.max(
                    nowS, Math.max(draft.window().lastChanceS(), old.window().lastChanceS()));
    return issued.stream()
        .filter(old -> old.isPiece() && sharedS.applyAsDouble(old) > ROUNDING_S)
        .max(
            Comparator.comparing((Task old) -> booked(old, commitments).isPresent())
                .thenComparingDouble(sharedS));
  }

  /** The task as a vehicle was given it, which may be only its first part. */
  private static Optional<Task> booked(Task task, Commitments commitments) {
    return commitments.booking(task.id()).map(Commitments.Booking::task);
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
