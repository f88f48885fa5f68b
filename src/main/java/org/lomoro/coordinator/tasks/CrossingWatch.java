package org.lomoro.coordinator.tasks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lomoro.planner.Task;

/**
 * The paper's rule (II-B): a look within each revisit interval, and one over every crossing. It
 * asks for the looks up to a target's next crossing, and the escort after it.
 */
final class CrossingWatch extends TrackedWatch {
  private final RevisitTasks revisits = new RevisitTasks();
  private final CrossingTasks crossings;

  CrossingWatch(LookRules rules, Escort escort, SearchTasks search) {
    super(rules, search);
    crossings = new CrossingTasks(escort, longLook);
  }

  @Override
  List<Task> looks(LookContext look) {
    double blurredS = revisits.blurredS(look);
    List<Task> tasks =
        new ArrayList<>(RevisitsInView.of(look, RevisitTasks.beforeCrossing(look, blurredS)));
    double firstS = tasks.isEmpty() ? look.crossingCloseS() : tasks.get(0).window().closeS();
    Optional<Acquisition.Timed> acquisition = acquisitions.choose(look, firstS, blurredS);
    if (acquisition.isPresent()) {
      LookContext sweeping = look.aimedAt(acquisition.get().track());
      tasks.clear();
      tasks.add(AcquisitionTasks.task(sweeping, acquisition.get()));
      tasks.addAll(
          RevisitsInView.of(sweeping, RevisitTasks.after(sweeping, acquisition.get().startS())));
      tasks.addAll(crossings.of(sweeping, Double.POSITIVE_INFINITY));
    } else {
      boolean serves = RevisitTasks.crossingServes(look, blurredS) && look.dueS() >= look.nowS();
      tasks.addAll(crossings.of(look, serves ? look.dueS() : Double.POSITIVE_INFINITY));
    }
    return tasks;
  }
}
