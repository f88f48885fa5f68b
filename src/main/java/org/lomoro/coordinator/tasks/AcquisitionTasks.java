package org.lomoro.coordinator.tasks;

import java.util.Optional;
import java.util.OptionalDouble;
import org.lomoro.mission.Look;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.RoadSweep;
import org.lomoro.planner.Margins;
import org.lomoro.planner.Task;
import org.lomoro.planner.Whereabouts;
import org.lomoro.planner.Window;
import org.lomoro.tracking.Forecast;

/**
 * Decides whether one target's next look must be an {@link Acquisition}, and keeps to that until
 * there is news of the target.
 */
final class AcquisitionTasks {
  /** Each round allows for how far the target goes while a vehicle flies the last round's way. */
  private static final int CHASE_ROUNDS = 4;

  private Optional<Acquisition.Timed> chosen = Optional.empty();

  /**
   * How to make the next look, if a vehicle over the expected place might not see the target then.
   *
   * @param firstS when that look would otherwise start
   */
  Optional<Acquisition.Timed> choose(LookContext look, double firstS, double blurredS) {
    chosen =
        chosen
            .filter(timed -> timed.forecast() == look.forecast() && !look.inSight())
            .filter(timed -> look.nowS() < timed.endS() + look.margins().lookS())
            .or(() -> plan(look, firstS, blurredS));
    return chosen;
  }

  /** When the chosen sweep ends, if this look is it and has not met the target yet. */
  OptionalDouble sweepsUntilS(Forecast forecast, Look look, double lastSeenS, Margins margins) {
    return chosen.stream()
        .filter(timed -> timed.forecast() == forecast)
        .filter(timed -> look.endS() >= timed.startS() - margins.leadS() - Look.MOST_EARLY_S)
        .filter(timed -> look.endS() > lastSeenS + margins.gapS())
        .mapToDouble(Acquisition.Timed::endS)
        .findAny();
  }

  static Task task(LookContext look, Acquisition.Timed timed) {
    double closeS = timed.startS() - look.margins().leadS();
    double untilS = timed.endS() + look.margins().lookS();
    double speedMps = Math.max(look.rules().sweep().speedMps(), look.entry().maxSpeedMps());
    Whereabouts where = Whereabouts.along(timed.track(), speedMps, look.errorM(untilS));
    Window window = Window.of(closeS, closeS, timed.startS(), untilS);
    return look.task(Purpose.REVISIT, window, untilS, where);
  }

  /**
   * Once noisy detections have measured its speed, the target is nearly always far nearer than its
   * bounds allow, and searching when it is not costs less than sweeping every time. A hidden road
   * is not swept, since the target must pass its exit.
   */
  private static Optional<Acquisition.Timed> plan(
      LookContext look, double firstS, double blurredS) {
    double leadS = look.margins().leadS();
    double nowS = look.nowS();
    double neededS = firstS + leadS;
    RoadSweep sweep = look.rules().sweep();
    if (firstS <= nowS
        || look.inSight()
        || look.rules().noisy() && look.lookedS() > look.entry().timeS()
        || neededS == Double.POSITIVE_INFINITY
        || look.concealment().during(firstS, neededS).filter(Concealment.Gap::isLong).isPresent()
        || look.forecast().errorAt(neededS) <= RoadSweep.ERROR_SHARE * sweep.rangeM()) {
      return Optional.empty();
    }
    Acquisition acquisition = new Acquisition(look.forecast(), look.entry(), sweep);
    if (!acquisition.isNeededAt(neededS)) {
      return Optional.empty();
    }
    double startS =
        Math.min(
            Math.min(firstS, blurredS) + leadS,
            acquisition.latestStartS(nowS, look.dueS() - RevisitTasks.marginS(look)));
    // If it cannot be both whole and in time, a whole one at least keeps hold of the target.
    for (int round = 0; round < CHASE_ROUNDS; round++) {
      startS =
          Math.max(startS, nowS + look.responses().arrivalS(acquisition.startAt(startS)) + leadS);
    }
    startS = Math.min(startS, look.crossingCloseS() + leadS - look.margins().lookS());
    return Optional.of(acquisition.startingAt(startS, leadS, nowS));
  }
}
