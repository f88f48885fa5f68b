package org.lomoro.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Look;
import org.lomoro.mission.Pace;
import org.lomoro.mission.Purpose;

/**
 * Times one sortie from a given departure, in one sweep along its tasks. This is Eq. 7 with true
 * intercepts, paid waiting, and looks that need not be from overhead.
 */
final class SortieTiming {
  /** An intercept may be off by this share of the sensor's range, which no look uses. */
  private static final double INTERCEPT_SHARE = 0.01;

  private static final int ADVANCE_ROUNDS = 5;

  /** From rest to rest a vehicle covers a t^2 / 4. It keeps half its acceleration for following. */
  private static final double EASING_SHARE = 0.125;

  private final Scheduler scheduler;
  private final Vantages vantages;
  private final Origin origin;
  private final List<Visit> visits;
  private final double departS;

  private double timeS;
  private Vec2 position;
  private Vec2 velocity = Vec2.ZERO;
  private double spreadM;
  private double overrunS;
  private double rampLeftS;
  private Task last;
  private Vec2 vantage;
  private final boolean fromAir;

  private double energy;
  private double launchS;
  private double lateS;
  private double soonerS;
  private double roomS = Double.POSITIVE_INFINITY;
  private boolean inTime = true;
  private Landing landing;

  /** Starts on {@code ground}, or in the air if that is null. Keeps its visits only if asked to. */
  SortieTiming(
      Scheduler scheduler, Origin origin, Landing ground, double departS, boolean keepVisits) {
    this.scheduler = scheduler;
    vantages = scheduler.vantages();
    this.origin = origin;
    this.departS = departS;
    visits = keepVisits ? new ArrayList<>() : null;
    fromAir = ground == null;
    timeS = departS;
    if (fromAir) {
      position = origin.position();
      velocity = origin.velocityMps();
      roomS = 0;
    } else {
      position = ground.gate();
      launchS = origin.flight().takeoffS(ground.pad(), origin.layer());
      spend(launchS, origin.travelDrainPerS());
    }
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
      double arriveS = timeS;
      Vec2 entry = position;
      double startS = Math.max(timeS, task.window().openS());
      if (!joined) {
        arriveS = soonerFromHere(task, intercept(task));
        startS = Math.max(arriveS, task.window().openS());
        if (!judge(task.window(), startS)) {
          return this;
        }
        entry = vantage;
      }
      double endS =
          joined
              ? Math.max(Math.max(timeS, task.untilS()), last == null ? origin.lookDoneS() : 0)
              : task.endS(startS);
      if (joined && task.untilS() > timeS) {
        roomS = 0;
      }
      Vec2 centre = task.where().at(endS, startS);
      look(
          task,
          joined,
          arriveS,
          Math.min(startS, endS),
          endS,
          entry,
          centre,
          next(stops, i, to, centre, thrifty));
    }
    if (landing == null) {
      landing = scheduler.bestLanding(origin, position, thrifty);
    }
    double landingS = origin.flight().landingS(landing.pad(), origin.layer());
    launchS += fromAir ? 0 : landingS;
    spend(travelS(landing.gate(), 0) + landingS, origin.travelDrainPerS());
    return this;
  }

  private boolean joins(Task task) {
    boolean same =
        last == null
            ? fromAir && origin.continuesInto(task)
            : task.continues(last) && isInRange(task);
    // Where waits are free, a long gap is better spent waiting than following.
    return same
        && !(origin.spec().freeWaiting() && task.window().openS() - timeS > 2 * task.durationS());
  }

  /** Whether the last look ends within range of this one's track, which may be another. */
  private boolean isInRange(Task task) {
    return task.where().track() == last.where().track()
        || origin.sees(position, task.where().at(timeS, timeS));
  }

  /**
   * Finds the earliest arrival in sight of the moving target, and leaves the place in {@code
   * vantage}.
   */
  private double intercept(Task task) {
    double reachM = vantages.reachM(origin, task);
    double startSpreadM = task.where().startSpreadM();
    double openS = task.window().openS();
    double guessS = Math.max(timeS, openS);
    // Straight lines are quick to time, and leave the exact model little to correct.
    for (int round = 0; round < 3 && !task.where().floating(); round++) {
      Vec2 target = task.where().at(guessS, guessS);
      double straightM = Math.max(0, position.distanceTo(target) - reachM);
      double roughS = timeS + origin.flight().straightS(straightM) + spreadS(target, startSpreadM);
      if (roughS <= openS) {
        break;
      }
      guessS = roughS;
    }
    Vec2 stop = stopPoint();
    double toleranceS = INTERCEPT_SHARE * origin.sightM() / task.where().speedMps();
    return Intercept.arrivalS(
        guessS,
        openS,
        toleranceS,
        atS -> {
          vantage = vantages.towards(task.where().at(atS, atS), stop, reachM);
          return timeS + travelS(vantage, startSpreadM);
        });
  }

  /**
   * A vehicle that has the target in range starts where it is, rather than be late for the sake of
   * a better place. That spends a margin, so a task that still has its own does not allow it.
   */
  private double soonerFromHere(Task task, double arriveS) {
    Window window = task.window();
    boolean pressed = arriveS > window.lastChanceS() && window.limitS() > window.closeS();
    if (!pressed || !fromAir || last != null || task.where().floating()) {
      return arriveS;
    }
    Vec2 stop = stopPoint();
    double stoppedS = timeS + scheduler.travelS(origin, position, velocity, stop);
    double startS = Math.max(stoppedS, window.openS());
    if (stoppedS >= arriveS || !vantages.suffices(origin, stop, task.where().at(startS, startS))) {
      return arriveS;
    }
    vantage = stop;
    return stoppedS;
  }

  /** Notes how a start fits its window. False if no earlier departure could save it. */
  private boolean judge(Window window, double startS) {
    double overS = startS - window.closeS();
    if (overS > 0) {
      lateS += overS;
      soonerS = Math.max(soonerS, Math.min(overS, roomS));
      if (startS > window.limitS() + Scheduler.EPSILON) {
        inTime = false;
        if (startS - window.limitS() > 1.5 * roomS) {
          soonerS = 0;
          return false;
        }
      }
    }
    roomS = Math.min(roomS, startS - window.openS());
    return true;
  }

  /** Where the vehicle goes when it leaves the target of task {@code i}. */
  private Vec2 next(List<Stop> stops, int i, int to, Vec2 centre, boolean thrifty) {
    String target = ((Task) stops.get(i)).target();
    for (int j = i + 1; j < to; j++) {
      Task later = (Task) stops.get(j);
      if (!later.target().equals(target)) {
        return later.where().at(Math.max(timeS, later.window().openS()), later.window().openS());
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
      Vec2 nearest,
      Vec2 centre,
      Vec2 next) {
    Whereabouts where = task.where();
    double topMps = origin.spec().maxSpeedMps();
    double beginS = joined ? timeS : startS;
    double reachM = vantages.reachM(origin, task, beginS, endS);
    Vec2 startCentre = where.at(beginS, startS);
    Vec2 wanted = vantages.towards(centre, next, reachM).minus(centre);
    Vec2 entry = nearest;
    double arriveS = earliestS;
    if (!joined && reachM > 0 && startS > earliestS && vantages.movesWhileWaiting(origin)) {
      entry = advanced(nearest, startCentre.plus(wanted), startS - earliestS, startS, where);
      arriveS = entry == nearest ? earliestS : timeS + travelS(entry, where.startSpreadM());
    }
    spend(arriveS - timeS, origin.travelDrainPerS());
    spend(Math.max(0, beginS - timeS - Look.earlyS(origin.spec())), origin.waitDrainPerS());
    spend(beginS - timeS, origin.drainPerS(0));

    Vec2 offset = entry.minus(startCentre);
    double spareMps = Math.max(0.1 * topMps, topMps - where.speedMps());
    double goingMps = joined ? Math.max(0, velocity.dot(wanted.minus(offset).unit())) : 0;
    // A look that is cut into pieces gets up to speed only once.
    boolean underWay = joined && last != null;
    double rampS =
        underWay ? rampLeftS : Math.max(0, spareMps - goingMps) / origin.spec().maxAccelMps2();
    rampLeftS = Math.max(0, rampS - (endS - beginS));
    Vec2 shift = wanted.minus(offset).limitedTo(spareMps * Math.max(0, endS - beginS - rampS));
    double shiftS = Math.min(endS - beginS, shift.norm() / spareMps + rampS);
    double beyondM = offset.plus(shift).norm() - reachM;
    if (joined && !underWay && beyondM > 0) {
      // A look that began as the target came into range must not stay at its very edge.
      shiftS = endS - beginS;
      double easedM = EASING_SHARE * origin.spec().maxAccelMps2() * shiftS * shiftS;
      shift = shift.minus(offset.plus(shift).limitedTo(Math.min(beyondM, easedM)));
    }
    spend(shiftS, origin.travelDrainPerS());
    spend(endS - timeS, Math.max(origin.drainPerS(0), origin.drainPerS(where.speedMps())));
    timeS = endS;
    position = centre.plus(offset).plus(shift);
    velocity = Vec2.ZERO;
    // A sweep's spread is its overrun, which may leave the roads.
    boolean sweeps = task.purpose() == Purpose.SEARCH;
    spreadM = sweeps ? 0 : where.endSpreadM();
    overrunS = sweeps ? where.endSpreadM() / topMps : 0;
    last = task;
    if (visits != null) {
      visits.add(new Visit(task, arriveS, startS, beginS + shiftS, endS, entry, position, joined));
    }
  }

  /**
   * The point farthest from {@code nearest} towards {@code wanted} that is reached in time. It goes
   * by the true flight, so that a vehicle on its way there is not retimed to a worse one.
   */
  private Vec2 advanced(Vec2 nearest, Vec2 wanted, double waitS, double byS, Whereabouts where) {
    Vec2 way = wanted.minus(nearest);
    Vec2 best = nearest;
    double nearM = 0;
    Pace pace = origin.flight().pace();
    double farM = Math.min(way.norm(), 0.999 * pace.speedMps() * waitS);
    double rampM = pace.speedMps() * pace.speedMps() / pace.accelMps2();
    double toleranceM = INTERCEPT_SHARE * origin.sightM();
    for (int round = 0; round < ADVANCE_ROUNDS && farM - nearM > toleranceM; round++) {
      // At best it flies straight on. Otherwise it loses about one start and stop.
      double tryM = round == 0 ? farM : Math.max(round == 1 ? farM - rampM : 0, (nearM + farM) / 2);
      Vec2 further = nearest.plus(way.limitedTo(tryM));
      if (timeS + travelS(further, where.startSpreadM()) <= byS) {
        best = further;
        nearM = tryM;
      } else {
        farM = tryM;
      }
    }
    return best;
  }

  private double brakeS() {
    return velocity.norm() / origin.flight().pace().accelMps2();
  }

  /**
   * Where the vehicle would come to rest. A moving vehicle is nearer to that than to where it is.
   */
  private Vec2 stopPoint() {
    return position.plus(velocity.times(brakeS() / 2));
  }

  /** To a place from which the target may have gone so far. */
  private double travelS(Vec2 to, double toSpreadM) {
    return scheduler.travelS(origin, position, velocity, to) + spreadS(to, toSpreadM);
  }

  private double spreadS(Vec2 to, double toSpreadM) {
    return overrunS + scheduler.spreadS(origin, position, spreadM, to, toSpreadM);
  }

  private void spend(double seconds, double drainPerS) {
    timeS += seconds;
    energy += seconds * drainPerS;
  }

  /** Whether every look starts within its limit. */
  boolean inTime() {
    return inTime;
  }

  /** How much sooner to depart so that the looks keep their margins. */
  double soonerS() {
    return soonerS;
  }

  /** How much sooner it could depart without waiting any more. */
  double roomS() {
    return roomS;
  }

  /** The total by which looks start after their margins begin. */
  double lateS() {
    return lateS;
  }

  /** The take-off and the landing of a sortie from the ground; 0 for one that is under way. */
  double launchS() {
    return launchS;
  }

  double departS() {
    return departS;
  }

  double landedS() {
    return timeS;
  }

  double energy() {
    return energy;
  }

  /** The charge needed at departure. */
  double need() {
    return energy + origin.energy().floor() + landing.onwardEnergy();
  }

  Landing landing() {
    return landing;
  }

  Sortie sortie(Landing ground, double battery) {
    return new Sortie(
        Optional.ofNullable(ground), departS, battery, List.copyOf(visits), landing, timeS, energy);
  }
}
