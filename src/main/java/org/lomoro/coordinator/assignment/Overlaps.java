package org.lomoro.coordinator.assignment;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.lomoro.coordinator.tasks.Commitments;
import org.lomoro.mission.Purpose;
import org.lomoro.planner.Margins;
import org.lomoro.planner.Task;

/** Finds the booking that each of one target's tasks had, by their times. */
final class Overlaps {
  private final List<Commitments.Booking> bookings;
  private final double nowS;
  private final Queue<Commitments.Booking> revisits = new ArrayDeque<>();
  private final Queue<Commitments.Booking> waiting = new ArrayDeque<>();
  private final Queue<Commitments.Booking> sweeping = new ArrayDeque<>();

  Overlaps(List<Commitments.Booking> bookings, double lookedS, Margins margins, double nowS) {
    this.bookings = bookings;
    this.nowS = nowS;
    bookings.stream()
        .filter(
            one ->
                one.task().purpose() == Purpose.REVISIT
                    && one.task().window().limitS() > lookedS
                    && one.visit().endS() > lookedS + margins.lookS())
        .sorted(Comparator.comparingDouble(one -> one.visit().startS()))
        .forEach(revisits::add);
    for (Commitments.Booking one : bookings) {
      if (one.task().purpose() != Purpose.SEARCH) {
        continue;
      }
      if (one.task().where().floating() && (one.visit().startS() > nowS + 1 || !one.isWatching())) {
        waiting.add(one);
      } else if (one.visit().endS() > nowS) {
        sweeping.add(one);
      }
    }
  }

  Optional<Commitments.Booking> next(Task task) {
    return Optional.ofNullable(
        switch (task.purpose()) {
          case REVISIT -> revisits.poll();
          case SEARCH -> task.where().floating() ? waiting.poll() : sweeping.poll();
          default -> overlapping(task);
        });
  }

  private Commitments.Booking overlapping(Task task) {
    double fromS = Math.max(nowS, task.window().lastChanceS());
    Commitments.Booking best = null;
    double mostS = Double.NEGATIVE_INFINITY;
    for (Commitments.Booking one : bookings) {
      double sharedS =
          Math.min(task.untilS(), one.visit().endS())
              - Math.max(fromS, one.task().window().lastChanceS());
      boolean inProgress = task.window().lastChanceS() <= nowS && one.isWatching();
      boolean spans =
          one.task().purpose() == Purpose.CROSSING || one.task().purpose() == Purpose.ESCORT;
      double score = sharedS + (inProgress ? 1e6 : 0);
      if ((spans && sharedS > 1e-6 || inProgress) && score > mostS) {
        best = one;
        mostS = score;
      }
    }
    return best;
  }
}
