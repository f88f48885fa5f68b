package org.lomoro.executor;

import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Action;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.VehicleState;

/** Carries out a plan's actions in the air, between one gate and the next. */
final class CruisePhase {
  private final Guidance guidance;
  private final LookTimer lookTimer;
  private String followed = "";

  CruisePhase(Guidance guidance, LookTimer lookTimer) {
    this.guidance = guidance;
    this.lookTimer = lookTimer;
  }

  /** Moves past finished actions, and says whether nothing is left but to land. */
  boolean advance(PlanCursor cursor, double nowS) {
    while (!cursor.isDone() && !PlanCursor.lands(cursor.current()) && isFinished(cursor, nowS)) {
      cursor.advance();
    }
    return cursor.isDone() || PlanCursor.lands(cursor.current());
  }

  /** Steers for the current action, which is a Monitor or a Travel that stays in the air. */
  VehicleState fly(PlanCursor cursor, Vec3 pose, double nowS) {
    Action coming = cursor.current() instanceof Action.Travel ? cursor.next() : cursor.current();
    if (!(coming instanceof Action.Monitor monitor)) {
      stop();
      return travelTo(((Action.Travel) cursor.current()).to());
    }
    lookTimer.attend(monitor, pose, nowS);
    Vec2 start =
        cursor.current() instanceof Action.Travel travel
            ? travel.to()
            : monitor.path().at(monitor.startS());
    boolean looking = !lookTimer.target().isEmpty();
    boolean soon = lookTimer.isNear(monitor, nowS);
    boolean inPlace =
        followed.equals(monitor.target()) || guidance.restedS() >= 0 && guidance.isAt(start);
    if (!PlanCursor.isDue(monitor, nowS) && !(looking && soon && inPlace)) {
      followed = "";
      VehicleState state = travelTo(start);
      return looking ? VehicleState.MONITOR : state;
    }
    followed = monitor.target();
    guidance.follow(aheadS -> wanted(monitor, nowS + aheadS));
    guidance.face(LookTimer.expected(monitor, nowS));
    return looking ? VehicleState.MONITOR : VehicleState.TRAVEL;
  }

  /** Ends any look. */
  void stop() {
    lookTimer.stop();
    followed = "";
  }

  private VehicleState travelTo(Vec2 place) {
    guidance.goTo(place);
    guidance.face(place);
    return guidance.hasArrived() ? VehicleState.WAIT : VehicleState.TRAVEL;
  }

  private boolean isFinished(PlanCursor cursor, double nowS) {
    Action next = cursor.next();
    if (cursor.current() instanceof Action.Monitor monitor) {
      boolean goesOn =
          next instanceof Action.Monitor again
              && again.target().equals(monitor.target())
              && PlanCursor.isOver(monitor, nowS)
              && PlanCursor.isDue(again, nowS);
      return goesOn || lookTimer.isFinished(monitor, nowS, guidance.stepS());
    }
    if (cursor.current() instanceof Action.Travel travel) {
      return next instanceof Action.Monitor
          ? PlanCursor.isDue(next, nowS)
          : (PlanCursor.isOver(travel, nowS) || guidance.isAt(travel.to()))
              && (next == null ? PlanCursor.isOver(travel, nowS) : PlanCursor.isDue(next, nowS));
    }
    // A Charge: the plan was made for a vehicle on the ground, and this one had left.
    return true;
  }

  /** The path; past its end, the same offset from the target, for a look that runs over. */
  private static Vec2 wanted(Action.Monitor monitor, double timeS) {
    Vec2 planned = monitor.path().at(timeS);
    double endS = Math.max(monitor.path().endS(), monitor.endS());
    return timeS <= endS || monitor.purpose() == Purpose.SEARCH
        ? planned
        : planned.plus(monitor.track().at(timeS)).minus(monitor.track().at(endS));
  }
}
