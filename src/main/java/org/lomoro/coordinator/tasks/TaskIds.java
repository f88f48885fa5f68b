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
   * the one that it revises: a booked one that it overlaps, or else the first over the same
   * crossing, or else any that it overlaps. If an earlier piece has taken that booked one's id, it
   * is {@link #cutFrom} it.
   */
  List<Task> nameLooks(List<Task> drafts, Commitments commitments, LookContext look) {
    int lane = look.forecast().crossing().map(crossing -> crossing.lane().index()).orElse(-1);
    List<Task> free = new ArrayList<>(issued);
    free.removeIf(old -> old.purpose() == Purpose.REVISIT && isMade(old, commitments, look));
    List<Task> pieces = issued.stream().filter(Task::isPiece).toList();
    List<Task> booked =
        pieces.stream().flatMap(old -> bookedPart(old, commitments).stream()).toList();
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
      Optional<Task> held = overlapped(draft, booked, look.nowS());
      Optional<Task> revised =
          held.or(() -> pieces.stream().filter(any -> leads).findFirst())
              .or(() -> overlapped(draft, pieces, look.nowS()));
      Task piece = name(draft, free, old -> revised.map(Task::id).equals(Optional.of(old.id())));
      held.filter(old -> !old.id().equals(piece.id()))
          .ifPresent(old -> cuts.put(piece.id(), old.id()));
      named.add(piece);
    }
    issuedLane = lane;
    issued = List.copyOf(named);
    cutFrom = Map.copyOf(cuts);
    return issued;
  }

  /** The piece that shares most time with this one, if any does. */
  private static Optional<Task> overlapped(Task draft, List<Task> pieces, double nowS) {
    double fromS = Math.max(nowS, draft.window().lastChanceS());
    ToDoubleFunction<Task> sharedS =
        old -> Math.min(draft.untilS(), old.untilS()) - Math.max(fromS, old.window().lastChanceS());
    return pieces.stream()
        .filter(old -> sharedS.applyAsDouble(old) > ROUNDING_S)
        .max(Comparator.comparingDouble(sharedS));
  }

  /** As much of a piece as a vehicle was given. */
  private static Optional<Task> bookedPart(Task piece, Commitments commitments) {
    return commitments
        .booking(piece.id())
        .map(booking -> piece.before(Math.min(piece.untilS(), booking.task().untilS())));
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
