package org.lomoro.ros.convert;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.Action;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.Trajectory;
import org.lomoro.ros.msg.GeometryMsgs.Point;
import org.lomoro.ros.msg.Lomoro;
import org.lomoro.ros.msg.MalformedMessageException;

/** Translates plans to and from their messages. */
@Internal
public record PlanMessages(MissionTime time) {
  private static final double NEVER = -1;

  public Lomoro.Plan write(Plan plan) {
    return new Lomoro.Plan(
        time.header(plan.issuedS()),
        plan.vehicle(),
        write(plan.id()),
        plan.layer(),
        plan.resumedS() < 0 ? NEVER : time.toRos(plan.resumedS()),
        plan.actions().stream().map(this::write).toList());
  }

  public Plan read(Lomoro.Plan plan) {
    return new Plan(
        plan.vehicle(),
        read(plan.id()),
        time.of(plan.header()),
        plan.layer(),
        plan.resumedS() < 0 ? NEVER : Math.max(NEVER, time.fromRos(plan.resumedS())),
        plan.actions().stream().map(this::read).toList());
  }

  public static Lomoro.PlanId write(PlanId id) {
    return new Lomoro.PlanId(id.epoch(), id.sequence());
  }

  public static PlanId read(Lomoro.PlanId id) {
    return new PlanId(id.epoch(), id.sequence());
  }

  private Lomoro.Action write(Action action) {
    if (action instanceof Action.Monitor look) {
      return new Lomoro.Action(
          Lomoro.Action.MONITOR,
          time.toRos(look.startS()),
          time.toRos(look.endS()),
          Point.ZERO,
          "",
          0,
          look.target(),
          EnumCodes.of(look.purpose()),
          write(look.track()),
          write(look.path()));
    }
    if (action instanceof Action.Travel travel) {
      return withoutTarget(Lomoro.Action.TRAVEL, travel, Point.of(travel.to()), travel.pad(), 0);
    }
    Action.Charge charge = (Action.Charge) action;
    return withoutTarget(Lomoro.Action.CHARGE, charge, Point.ZERO, charge.pad(), charge.level());
  }

  private Lomoro.Action withoutTarget(
      byte kind, Action action, Point to, String pad, double level) {
    double startS = time.toRos(action.startS());
    double endS = time.toRos(action.endS());
    return new Lomoro.Action(
        kind, startS, endS, to, pad, level, "", (byte) 0, List.of(), List.of());
  }

  private Action read(Lomoro.Action action) {
    double startS = time.fromRos(action.startS());
    double endS = time.fromRos(action.endS());
    return switch (action.kind()) {
      case Lomoro.Action.TRAVEL ->
          new Action.Travel(startS, endS, action.to().vec3().xy(), action.pad());
      case Lomoro.Action.MONITOR ->
          new Action.Monitor(
              startS,
              endS,
              action.target(),
              EnumCodes.read(Purpose.class, action.purpose()),
              read(action.track()),
              read(action.path()));
      case Lomoro.Action.CHARGE -> new Action.Charge(startS, endS, action.pad(), action.level());
      default -> throw new MalformedMessageException("an unknown kind of action");
    };
  }

  private List<Lomoro.Waypoint> write(Trajectory trajectory) {
    List<Lomoro.Waypoint> waypoints = new ArrayList<>();
    for (Vec2 point : trajectory.points()) {
      double timeS = time.toRos(trajectory.timeS(waypoints.size()));
      waypoints.add(new Lomoro.Waypoint(timeS, point.x(), point.y()));
    }
    return waypoints;
  }

  private Trajectory read(List<Lomoro.Waypoint> waypoints) {
    try {
      return new Trajectory(
          waypoints.stream().mapToDouble(point -> time.fromRos(point.timeS())).toArray(),
          waypoints.stream().map(point -> new Vec2(point.x(), point.y())).toList());
    } catch (IllegalArgumentException unsound) {
      throw new MalformedMessageException("a trajectory that is empty, not finite or out of order");
    }
  }
}
