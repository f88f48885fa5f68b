package org.lomoro.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Look;
import org.lomoro.planner.LookShift.Onset;

/**
 * Times one sortie from a given departure, in one pass along its tasks. This is Eq. 7 with true
 * intercepts, paid waiting, and looks that need not be from overhead.
 */
final class SortieTiming {
  private final Scheduler scheduler;
  private final Origin origin;
  private final List<Visit> visits;
  private final double departS;

  private final boolean fromAir;
  private final DeadReckoning vehicle;
  private final Approach approach;
  private final LookShift shifts;
  private final WindowFit fit = new WindowFit();

  private Task last;
  private double launchS;
  private Landing landing;

  /** Starts on {@code ground}, or in the air if that is null. Keeps its visits only if asked to. */
  SortieTiming(
      Scheduler scheduler, Origin origin, Landing ground, double departS, boolean keepVisits) {
    this.scheduler = scheduler;
    this.origin = origin;
    this.departS = departS;
    visits = keepVisits ? new ArrayList<>() : null;
    fromAir = ground == null;
    vehicle = new DeadReckoning(scheduler, origin, ground, departS);
    if (fromAir) {
      fit.pin();
    } else {
      launchS = origin.flight().takeoffS(ground.pad(), origin.layer());
      vehicle.spend(launchS, origin.travelDrainPerS());
    }
    approach = new Approach(scheduler, origin, vehicle);
    shifts = new LookShift(origin.spec());
  }

  /**
   * Flies the tasks in {@code [from, to)}, then lands on the stop at {@code to} or, past the end of
   * the list, on the best pad.
   *
   * @param thrifty whether the best pad is the one that takes least energy, whatever its penalty
   */
  SortieTiming fly(List<Stop> stops, int from, int to, boolean thrifty) {
    landing = to < stops.size() ? (Landing) stops.get(to) : null;
    for (int i = from; i < to; i++) {
      Task task = (Task) stops.get(i);
      boolean joined = joins(task);
      double timeS = vehicle.timeS();
      double arriveS = timeS;
      double startS = Math.max(timeS, task.window().openS());
      if (!joined) {
        arriveS = approach.interceptS(task);
        arriveS = fromAir && last == null ? approach.soonerFromHereS(task, arriveS) : arriveS;
        startS = Math.max(arriveS, task.window().openS());
        if (!fit.add(task.window(), startS)) {
          return this;
        }
      }
      double endS =
          joined
              ? Math.max(Math.max(timeS, task.untilS()), last == null ? origin.lookDoneS() : 0)
              : task.endS(startS);
      if (joined && task.untilS() > timeS) {
        fit.pin();
      }
      Vec2 centre = task.where().at(endS, startS);
      Vec2 next = next(stops, i, to, centre, thrifty);
      look(task, joined, arriveS, Math.min(startS, endS), endS, centre, next);
    }
    if (landing == null) {
      landing = scheduler.bestLanding(origin, vehicle.position(), thrifty);
    }
    double landingS = origin.flight().landingS(landing.pad(), origin.layer());
    launchS += fromAir ? 0 : landingS;
    vehicle.spend(vehicle.travelS(landing.gate(), 0) + landingS, origin.travelDrainPerS());
    return this;
  }

  private boolean joins(Task task) {
    boolean same =
        last == null
            ? fromAir && origin.continuesInto(task)
            : task.continues(last) && isInRange(task);
    double gapS = task.window().openS() - vehicle.timeS();
    return same
        && !(origin.spec().freeWaiting()
            && gapS > TimingTuning.FOLLOWED_GAP_LOOKS * task.durationS());
  }

  /** Whether the last look ends within range of this one's track, which may be another. */
  private boolean isInRange(Task task) {
    return task.where().track() == last.where().track()
        || origin.sees(vehicle.position(), task.where().at(vehicle.timeS(), vehicle.timeS()));
  }

  /** Where the vehicle goes when it leaves the target of task {@code i}. */
  private Vec2 next(List<Stop> stops, int i, int to, Vec2 centre, boolean thrifty) {
    String target = ((Task) stops.get(i)).target();
    for (int j = i + 1; j < to; j++) {
      Task later = (Task) stops.get(j);
      if (!later.target().equals(target)) {
        double openS = later.window().openS();
        return later.where().at(Math.max(vehicle.timeS(), openS), openS);
      }
    }
    if (to == stops.size()) {
      // Every piece of the last look must make for the same pad.
      Task end = (Task) stops.get(to - 1);
      Vec2 from = i == to - 1 ? centre : end.where().at(end.untilS(), end.window().closeS());
      landing = scheduler.bestLanding(origin, from, thrifty);
    }
    return landing.gate();
  }

  /**
   * Makes the look, using the wait before it and its own length to get to the side nearest {@code
   * next}.
   */
  private void look(
      Task task,
      boolean joined,
      double earliestS,
      double startS,
      double endS,
      Vec2 centre,
      Vec2 next) {
    Vantages vantages = scheduler.vantages();
    Whereabouts where = task.where();
    double beginS = joined ? vehicle.timeS() : startS;
    double reachM = vantages.reachM(origin, task, beginS, endS);
    Vec2 startCentre = where.at(beginS, startS);
    Vec2 wanted = vantages.towards(centre, next, reachM).minus(centre);
    Vec2 entry = joined ? vehicle.position() : approach.vantage();
    double arriveS = earliestS;
    if (!joined && reachM > 0 && startS > earliestS && vantages.movesWhileWaiting(origin)) {
      entry = approach.advanced(startCentre.plus(wanted), startS - earliestS, startS, where);
      if (entry != approach.vantage()) {
        arriveS = vehicle.timeS() + vehicle.travelS(entry, where.startSpreadM());
      }
    }
    vehicle.spend(arriveS - vehicle.timeS(), origin.travelDrainPerS());
    vehicle.spend(
        Math.max(0, beginS - vehicle.timeS() - Look.earlyS(origin.spec())), origin.waitDrainPerS());
    vehicle.spend(beginS - vehicle.timeS(), origin.drainPerS(0));

    Onset onset = !joined ? Onset.FROM_REST : last == null ? Onset.IN_PROGRESS : Onset.NEXT_PIECE;
    Vec2 offset = entry.minus(startCentre);
    Vec2 shift =
        shifts.shift(
            onset, vehicle.velocity(), where.speedMps(), offset, wanted, reachM, endS - beginS);
    vehicle.spend(shifts.durationS(), origin.travelDrainPerS());
    vehicle.spend(
        endS - vehicle.timeS(), Math.max(origin.drainPerS(0), origin.drainPerS(where.speedMps())));
    vehicle.finish(task, endS, centre.plus(offset).plus(shift));
    last = task;
    if (visits != null) {
      double settledS = beginS + shifts.durationS();
      visits.add(
          new Visit(task, arriveS, startS, settledS, endS, entry, vehicle.position(), joined));
    }
  }

  WindowFit fit() {
    return fit;
  }

  /** The take-off and the landing of a sortie from the ground; 0 for one that is under way. */
  double launchS() {
    return launchS;
  }

  double departS() {
    return departS;
  }

  double landedS() {
    return vehicle.timeS();
  }

  double energy() {
    return vehicle.energy();
  }

  /** The charge needed at departure. */
  double need() {
    return energy() + origin.energy().floor() + landing.onwardEnergy();
  }

  Landing landing() {
    return landing;
  }

  Sortie toSortie(Landing ground, double battery) {
    Optional<Landing> from = Optional.ofNullable(ground);
    return new Sortie(from, departS, battery, List.copyOf(visits), landing, landedS(), energy());
  }
}
