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
  private final double travelPerS;
  private final Landing ground;
  private final double battery;
  private final double stored;

  private final boolean fromAir;
  private final DeadReckoning vehicle;
  private final Approach approach;
  private final LookShift shifts;
  private final WindowFit fit = new WindowFit();

  private Task last;
  private double launchS;
  private Landing landing;
  private double keptEnergy;

  /** How long it may be in the monitor state, which is what fills its memory. */
  private double lookingS;

  /** Keeps its visits only if asked to. */
  SortieTiming(Scheduler scheduler, Layover layover, double departS, boolean keepVisits) {
    this.scheduler = scheduler;
    origin = layover.origin();
    travelPerS = origin.travelDrainPerS();
    ground = layover.ground() == null ? null : layover.ground().at(departS);
    battery = layover.batteryAt(departS);
    stored = layover.storedAt(departS);
    this.departS = departS;
    visits = keepVisits ? new ArrayList<>() : null;
    fromAir = ground == null;
    vehicle = new DeadReckoning(scheduler, origin, ground, departS);
    if (fromAir) {
      fit.pin();
    } else {
      launchS = origin.flight().takeoffS(ground.pad(), origin.layer());
      vehicle.spend(launchS, travelPerS);
      vehicle.climb(ground);
    }
    approach = new Approach(scheduler, origin, vehicle);
    shifts = new LookShift(origin.spec(), origin.flight().slopes());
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
      if (origin.memory().isLimited()) {
        double earlyS = Math.max(timeS, startS - Look.earlyS(origin.spec()));
        lookingS += endS - (isWatching(task) ? timeS : earlyS);
      }
      Vec2 next = next(stops, i, to, centre, endS, thrifty);
      look(task, joined, arriveS, Math.min(startS, endS), endS, centre, next);
    }
    if (landing == null) {
      landing = bestLanding(vehicle.position(), vehicle.timeS(), 0, thrifty);
    }
    land();
    return this;
  }

  private void land() {
    double landingS;
    double flightS;
    if (landing.moves()) {
      Meeting meeting = landing.meet(origin, vehicle.timeS(), gate -> vehicle.travelS(gate, 0));
      landing = meeting.landing();
      keptEnergy = meeting.keptEnergy();
      landingS = landingS();
      flightS = meeting.landedS() - vehicle.timeS();
    } else {
      keptEnergy = landing.onwardEnergy();
      landingS = landingS();
      flightS = vehicle.travelS(landing.gate(), 0) + landingS;
    }
    launchS += fromAir ? 0 : landingS;
    vehicle.spend(flightS, travelPerS);
    vehicle.ascend(landing.gate(), 0);
  }

  private double landingS() {
    return origin.flight().landingS(landing.pad(), origin.layer());
  }

  /** Whether it has just looked at this target, and so may stay in the monitor state on its way. */
  private boolean isWatching(Task task) {
    return task.target().equals(last != null ? last.target() : fromAir ? origin.watching() : "");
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
  private Vec2 next(List<Stop> stops, int i, int to, Vec2 centre, double endS, boolean thrifty) {
    String target = ((Task) stops.get(i)).target();
    for (int j = i + 1; j < to; j++) {
      Task later = (Task) stops.get(j);
      if (!later.target().equals(target)) {
        double openS = later.window().openS();
        return later.where().at(Math.max(vehicle.timeS(), openS), openS);
      }
    }
    if (to < stops.size() && !landing.moves()) {
      return landing.gate();
    }
    // Every piece of the last look must make for the same pad.
    Task end = (Task) stops.get(to - 1);
    Vec2 from = i == to - 1 ? centre : end.where().at(end.untilS(), end.window().closeS());
    double doneS = Math.max(endS, end.untilS());
    landing =
        to == stops.size()
            ? bestLanding(from, doneS, doneS - endS, thrifty)
            : landing.meet(origin, from, Vec2.ZERO, doneS).landing();
    return landing.gate();
  }

  /** The pad to end on, from a place that it leaves at {@code doneS} after so much more looking. */
  private Landing bestLanding(Vec2 from, double doneS, double furtherLookS, boolean thrifty) {
    double left = battery - energy() - (doneS - vehicle.timeS()) * travelPerS;
    double filled = stored + recorded() + furtherLookS * origin.memory().perS();
    return scheduler.pads().best(origin, new PadChoice.State(from, doneS, left, filled), thrifty);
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
    vehicle.spend(arriveS - vehicle.timeS(), travelPerS);
    vehicle.spend(
        Math.max(0, beginS - vehicle.timeS() - Look.earlyS(origin.spec())), origin.waitDrainPerS());
    vehicle.spend(beginS - vehicle.timeS(), origin.drainPerS(0));

    Onset onset = !joined ? Onset.FROM_REST : last == null ? Onset.IN_PROGRESS : Onset.NEXT_PIECE;
    Vec2 offset = entry.minus(startCentre);
    Vec2 shift =
        shifts.shift(
            onset,
            vehicle.velocity(),
            where.speedMps(),
            startCentre,
            offset,
            wanted,
            reachM,
            endS - beginS);
    vehicle.spend(shifts.durationS(), travelPerS);
    vehicle.spend(endS - vehicle.timeS(), origin.mostDrainPerS(where.speedMps()));
    Vec2 exit = centre.plus(offset).plus(shift);
    double settledS = beginS + shifts.durationS();
    Visit visit = new Visit(task, arriveS, startS, settledS, endS, entry, exit, joined);
    if (origin.flight().paysForSlopes()) {
      vehicle.ascend(visit);
    }
    vehicle.finish(task, endS, exit);
    last = task;
    if (visits != null) {
      visits.add(visit);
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

  /** Its energy, and on a moving station also what the way on to a fixed pad would take. */
  double sureEnergy() {
    return energy() + (landing.moves() ? keptEnergy : 0);
  }

  /** The charge at departure. */
  double battery() {
    return battery;
  }

  /** The memory in use at departure. */
  double stored() {
    return stored;
  }

  double recorded() {
    return lookingS * origin.memory().perS();
  }

  /** Whether its memory holds its looks. */
  boolean hasRoom() {
    return recorded() <= Math.max(0, origin.memory().limit() - stored) + Scheduler.EPSILON;
  }

  /** The charge needed at departure. */
  double need() {
    return energy() + origin.energy().floor() + keptEnergy;
  }

  Landing landing() {
    return landing;
  }

  Sortie toSortie() {
    Optional<Landing> from = Optional.ofNullable(ground);
    return new Sortie(
        from,
        departS,
        battery,
        List.copyOf(visits),
        landing,
        landedS(),
        energy(),
        stored,
        recorded());
  }
}
