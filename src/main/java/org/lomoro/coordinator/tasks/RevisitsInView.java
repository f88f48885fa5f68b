package org.lomoro.coordinator.tasks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lomoro.coordinator.tasks.Concealment.Gap;
import org.lomoro.mission.Purpose;
import org.lomoro.planner.Task;
import org.lomoro.planner.Window;

/**
 * Keeps revisits out of the times when their target is hidden. One that would fall in such a time
 * is made before it if that saves the deadline, and otherwise waits where the target comes out.
 */
final class RevisitsInView {
  /**
   * Before a hidden junction nobody knows for how long the target will be gone, so it gets a last
   * look unless it has had one within this share of its interval.
   */
  private static final double RECENT_SHARE = 0.25;

  private RevisitsInView() {}

  /** A deadline, brought forward to the last chance for a look if the target is hidden then. */
  static double dueS(LookContext look, double dueS) {
    double lookS = look.margins().lookS();
    Optional<Gap> gap = look.concealment().during(dueS - RevisitTasks.marginS(look), dueS + lookS);
    if (gap.isEmpty()) {
      return dueS;
    }
    double revisitS = look.entry().revisitS();
    double lastS = gap.get().fromS() - doubtS(look, gap.get().fromS()) - lookS;
    boolean helps =
        gap.get().isEndless()
            ? look.lookedS() < lastS - RECENT_SHARE * revisitS
            : lastS + revisitS > gap.get().toS()
                && look.lookedS() + lookS < lastS - RevisitTasks.marginS(look);
    return helps && lastS > look.nowS() ? Math.min(dueS, lastS) : dueS;
  }

  /** The revisits, each at a time when it can be made. One wait at an exit serves for several. */
  static List<Task> of(LookContext look, List<Task> revisits) {
    List<Task> kept = new ArrayList<>();
    double coveredS = Double.NEGATIVE_INFINITY;
    for (Task revisit : revisits) {
      double closeS = revisit.window().closeS();
      Optional<Gap> gap = look.concealment().during(closeS, closeS + revisit.durationS());
      if (gap.isEmpty()) {
        kept.add(afterGaps(look, revisit));
      } else if (!gap.get().isEndless() && gap.get().toS() > coveredS) {
        kept.add(atExit(look, revisit, gap.get().toS()));
        coveredS = gap.get().toS();
      }
    }
    return kept;
  }

  /** With a window that opens no sooner than the target is in view for good. */
  private static Task afterGaps(LookContext look, Task revisit) {
    Window window = revisit.window();
    double clearS =
        look.concealment().gaps().stream()
            .mapToDouble(Gap::toS)
            .filter(toS -> toS <= window.closeS())
            .max()
            .orElse(Double.NEGATIVE_INFINITY);
    if (clearS <= window.soonestS()) {
      return revisit;
    }
    double openS = Math.max(clearS, window.openS());
    Window later =
        new Window(
            clearS,
            openS,
            window.closeS(),
            window.limitS(),
            window.lastChanceS(),
            window.usefulS());
    return look.task(Purpose.REVISIT, later, openS + revisit.durationS(), revisit.where());
  }

  /** From the soonest that the target can come out, until it is expected to have had its look. */
  private static Task atExit(LookContext look, Task revisit, double exitS) {
    Window window = revisit.window();
    double untilS = exitS + revisit.durationS();
    double startS = Math.max(window.closeS(), exitS - doubtS(look, exitS));
    double usefulS = Math.max(window.usefulS(), untilS + look.rules().horizonS());
    Window waiting = Window.of(startS, startS, Math.max(window.lastChanceS(), exitS), usefulS);
    Task task = look.task(Purpose.REVISIT, waiting, untilS, look.whereUntil(untilS));
    return revisit.isOverdue() ? task.overdue() : task;
  }

  /** How much sooner than expected the target may be at the place where it is due at a time. */
  private static double doubtS(LookContext look, double timeS) {
    return look.forecast().errorAt(timeS) / look.entry().maxSpeedMps();
  }
}
