package org.lomoro.coordinator.tasks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lomoro.planner.Task;
import org.lomoro.tracking.Forecast;

/**
 * One vehicle stays with the target from the moment that one can be there, and hands over to a
 * relief. That keeps either rule.
 */
final class FollowWatch extends TrackedWatch {
  /** When the first vehicle is to be there. It is not put off if spares get scarce meanwhile. */
  private double startS = Double.POSITIVE_INFINITY;

  FollowWatch(LookRules rules, SearchTasks search) {
    super(rules, search);
  }

  @Override
  List<Task> looks(LookContext look) {
    double nowS = look.nowS();
    double leadS = look.margins().leadS();
    double responseS = look.responses().responseS(look.aim().at(nowS), look.entry().maxSpeedMps());
    startS = Math.min(startS, look.inSight() ? nowS : Math.min(nowS + responseS, look.dueS()));
    Optional<Acquisition.Timed> acquisition =
        acquisitions.choose(look, startS - leadS, Double.POSITIVE_INFINITY);
    LookContext aimed = acquisition.map(timed -> look.aimedAt(timed.track())).orElse(look);
    List<Task> tasks = new ArrayList<>();
    acquisition.ifPresent(timed -> tasks.add(AcquisitionTasks.task(aimed, timed)));
    double fromS = LongLook.startS(look, tasks.isEmpty() ? startS : tasks.get(0).untilS());
    double earliestS =
        look.forecast()
            .crossing()
            .map(Forecast.Crossing::earliestS)
            .orElse(Double.POSITIVE_INFINITY);
    tasks.addAll(longLook.pieces(aimed, fromS, Double.POSITIVE_INFINITY, true, earliestS));
    return tasks;
  }
}
