package org.lomoro.planner;

import org.lomoro.geo.Vec2;
import org.lomoro.mission.Pace;

/** Finds where and when a vehicle comes in sight of a look's target. */
final class Approach {
  private final Scheduler scheduler;
  private final Vantages vantages;
  private final Origin origin;
  private final DeadReckoning vehicle;
  private Vec2 vantage;

  Approach(Scheduler scheduler, Origin origin, DeadReckoning vehicle) {
    this.scheduler = scheduler;
    vantages = scheduler.vantages();
    this.origin = origin;
    this.vehicle = vehicle;
  }

  /** The place of the arrival that was last found. */
  Vec2 vantage() {
    return vantage;
  }

  /** The earliest arrival in sight of the moving target. */
  double interceptS(Task task) {
    double timeS = vehicle.timeS();
    double reachM = vantages.reachM(origin, task);
    Whereabouts where = task.where();
    double openS = task.window().openS();
    double guessS = Math.max(timeS, openS);
    for (int round = 0; round < TimingTuning.ROUGH_INTERCEPT_ROUNDS && !where.floating(); round++) {
      Vec2 target = where.at(guessS, guessS);
      double straightM = Math.max(0, vehicle.position().distanceTo(target) - reachM);
      double flightS = origin.flight().straightS(straightM);
      double roughS = timeS + flightS + vehicle.spreadS(target, where.startSpreadM());
      if (roughS <= openS) {
        break;
      }
      guessS = roughS;
    }
    Vec2 stop = vehicle.stopPoint();
    return Intercept.arrivalS(
        guessS,
        openS,
        toleranceM() / where.speedMps(),
        atS -> {
          vantage = vantages.towards(where.at(atS, atS), stop, reachM);
          return timeS + vehicle.travelS(vantage, where.startSpreadM());
        });
  }

  /**
   * A vehicle that has the target in range starts where it is, rather than be late for the sake of
   * a better place. That spends a margin, so a task that still has its own does not allow it.
   */
  double soonerFromHereS(Task task, double arriveS) {
    Window window = task.window();
    boolean pressed = arriveS > window.lastChanceS() && window.limitS() > window.closeS();
    if (!pressed || task.where().floating()) {
      return arriveS;
    }
    Vec2 stop = vehicle.stopPoint();
    double stoppedS =
        vehicle.timeS() + scheduler.travelS(origin, vehicle.position(), vehicle.velocity(), stop);
    double startS = Math.max(stoppedS, window.openS());
    if (stoppedS >= arriveS || !vantages.suffices(origin, stop, task.where().at(startS, startS))) {
      return arriveS;
    }
    vantage = stop;
    return stoppedS;
  }

  /**
   * The point farthest from the vantage towards {@code wanted} that is reached in time. It goes by
   * the true flight, so that a vehicle on its way there is not retimed to a worse one.
   */
  Vec2 advanced(Vec2 wanted, double waitS, double byS, Whereabouts where) {
    Vec2 way = wanted.minus(vantage);
    Vec2 best = vantage;
    double nearM = 0;
    Pace pace = origin.flight().pace();
    double farM = Math.min(way.norm(), TimingTuning.USED_WAIT_SHARE * pace.speedMps() * waitS);
    double rampM = pace.speedMps() * pace.speedMps() / pace.accelMps2();
    for (int round = 0;
        round < TimingTuning.CORRECTION_ROUNDS && farM - nearM > toleranceM();
        round++) {
      // At best it flies straight on. Otherwise it loses about one start and stop.
      double tryM = round == 0 ? farM : Math.max(round == 1 ? farM - rampM : 0, (nearM + farM) / 2);
      Vec2 further = vantage.plus(way.limitedTo(tryM));
      if (vehicle.timeS() + vehicle.travelS(further, where.startSpreadM()) <= byS) {
        best = further;
        nearM = tryM;
      } else {
        farM = tryM;
      }
    }
    return best;
  }

  private double toleranceM() {
    return TimingTuning.INTERCEPT_SHARE * origin.sightM();
  }
}
