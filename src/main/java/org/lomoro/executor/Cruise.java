package org.lomoro.executor;

import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Action;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.VehicleState;

/** Carries out a plan's actions in the air, between one gate and the next. */
final class Cruise {
  private final Guidance guidance;
  private final Watch watch;
  private String followed = "";

  Cruise(Guidance guidance, Watch watch) {
    this.guidance = guidance;
    this.watch = watch;
  }

  /** Moves past finished actions, and says whether nothing is left but to land. */
  boolean advance(Agenda agenda, double nowS) {
    while (!agenda.isDone() && !Agenda.lands(agenda.current()) && isFinished(agenda, nowS)) {
      agenda.advance();
    }
    return agenda.isDone() || Agenda.lands(agenda.current());
  }

  /** Steers for the current action, which is a Monitor or a Travel that stays in the air. */
  VehicleState fly(Agenda agenda, Vec3 pose, double nowS) {
    Action coming = agenda.current() instanceof Action.Travel ? agenda.next() : agenda.current();
    if (!(coming instanceof Action.Monitor monitor)) {
      stop();
      return travelTo(((Action.Travel) agenda.current()).to());
    }
    watch.attend(monitor, pose, nowS);
    Vec2 start =
        agenda.current() instanceof Action.Travel travel
            ? travel.to()
            : monitor.path().at(monitor.startS());
    boolean looking = !watch.target().isEmpty();
    boolean soon = watch.isNear(monitor, nowS);
    boolean inPlace =
        followed.equals(monitor.target()) || guidance.restedS() >= 0 && guidance.isAt(start);
    if (!Agenda.isDue(monitor, nowS) && !(looking && soon && inPlace)) {
      followed = "";
      VehicleState state = travelTo(start);
      return looking ? VehicleState.MONITOR : state;
    }
    followed = monitor.target();
    guidance.follow(aheadS -> wanted(monitor, nowS + aheadS));
    guidance.face(Watch.expected(monitor, nowS));
    return looking ? VehicleState.MONITOR : VehicleState.TRAVEL;
  }

  /** Ends any look. */
  void stop() {
    watch.stop();
    followed = "";
  }

  private VehicleState travelTo(Vec2 place) {
    guidance.goTo(place);
    guidance.face(place);
    return guidance.hasArrived() ? VehicleState.WAIT : VehicleState.TRAVEL;
  }

  private boolean isFinished(Agenda agenda, double nowS) {
    Action next = agenda.next();
    if (agenda.current() instanceof Action.Monitor monitor) {
      boolean goesOn =
          next instanceof Action.Monitor again
              && again.target().equals(monitor.target())
              && Agenda.isOver(monitor, nowS)
              && Agenda.isDue(again, nowS);
      return goesOn || watch.isFinished(monitor, nowS, guidance.stepS());
    }
    if (agenda.current() instanceof Action.Travel travel) {
      return next instanceof Action.Monitor
          ? Agenda.isDue(next, nowS)
          : (Agenda.isOver(travel, nowS) || guidance.isAt(travel.to()))
              && (next == null ? Agenda.isOver(travel, nowS) : Agenda.isDue(next, nowS));
    }
    // A Charge: the plan was made for a vehicle on the ground, and this one had left.
    return true;
  }

  /** The path; past its end, the same offset from the target, for a look that runs over. */
  private static Vec2 wanted(Action.Monitor monitor, double timeS) {
    Vec2 planned = monitor.path().at(timeS);
    double endS = monitor.path().endS();
    return timeS <= Math.max(endS, monitor.endS()) || monitor.purpose() == Purpose.SEARCH
        ? planned
        : planned
            .plus(monitor.track().at(timeS))
            .minus(monitor.track().at(Math.max(endS, monitor.endS())));
  }
}
