package org.lomoro.planner;

import org.lomoro.geo.Vec2;
import org.lomoro.mission.Purpose;

/** Where a vehicle will be, when, and what it will have spent, as far as a sortie is timed. */
final class DeadReckoning {
  private final Scheduler scheduler;
  private final Origin origin;
  private double timeS;
  private Vec2 position;
  private Vec2 velocity;
  private double energy;

  /** How far the last look's target may have led it from its position. */
  private double spreadM;

  /** The same for a sweep, as the time to come back: its overrun may leave the roads. */
  private double overrunS;

  /** Starts at the gate of {@code ground}, or at the origin in the air if that is null. */
  DeadReckoning(Scheduler scheduler, Origin origin, Landing ground, double timeS) {
    this.scheduler = scheduler;
    this.origin = origin;
    this.timeS = timeS;
    position = ground == null ? origin.position() : ground.gate();
    velocity = ground == null ? origin.velocityMps() : Vec2.ZERO;
  }

  double timeS() {
    return timeS;
  }

  Vec2 position() {
    return position;
  }

  Vec2 velocity() {
    return velocity;
  }

  double energy() {
    return energy;
  }

  void spend(double seconds, double drainPerS) {
    timeS += seconds;
    energy += seconds * drainPerS;
  }

  /** Pays for the climb from a pad, whose time is spent apart. */
  void climb(Landing from) {
    energy += origin.climbEnergy(from);
  }

  /** Pays for the slopes on the way to a place, however its turn and the doubt at its ends go. */
  void ascend(Vec2 to, double toSpreadM) {
    if (origin.flight().paysForSlopes()) {
      // A turn takes it off the route by up to the way to a stop and back.
      double unknownM = 2 * position.distanceTo(stopPoint()) + spreadM + toSpreadM;
      energy += origin.ascentEnergy(position, to) + origin.mostAscentEnergy(unknownM);
    }
  }

  /** Pays for the slopes of a look: those of the way to it, and those under its path. */
  void ascend(Visit visit) {
    if (!visit.joined()) {
      ascend(visit.entry(), visit.task().where().startSpreadM());
    }
    energy += origin.ascentEnergy(visit.outline());
  }

  /** Leaves the vehicle at rest where a look ends. */
  void finish(Task task, double endS, Vec2 exit) {
    timeS = endS;
    position = exit;
    velocity = Vec2.ZERO;
    boolean sweeps = task.purpose() == Purpose.SEARCH;
    spreadM = sweeps ? 0 : task.where().endSpreadM();
    overrunS = sweeps ? task.where().endSpreadM() / origin.sureSpeedMps() : 0;
  }

  /** Where it would come to rest. A moving vehicle is nearer to that than to where it is. */
  Vec2 stopPoint() {
    double brakeS = velocity.norm() / origin.flight().pace().accelMps2();
    return position.plus(velocity.times(brakeS / 2));
  }

  /** The flight to a place from which the target may have gone so far. */
  double travelS(Vec2 to, double toSpreadM) {
    return scheduler.travelS(origin, position, velocity, to) + spreadS(to, toSpreadM);
  }

  /** The part of that flight which is due to the doubt at both its ends. */
  double spreadS(Vec2 to, double toSpreadM) {
    return overrunS + scheduler.spreadS(origin, position, spreadM, to, toSpreadM);
  }
}
