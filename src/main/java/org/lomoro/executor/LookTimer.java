package org.lomoro.executor;

import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Action;
import org.lomoro.mission.Look;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.Trajectory;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.terrain.Landscape;

/** Decides when the vehicle is in the monitor state, and keeps the record of its look. */
final class LookTimer {
  /** A look that has not begun is given up no sooner than this after its end. */
  private static final double GRACE_S = 2;

  private static final double STEPS_IN_HAND = 1.5;

  private final VehicleSpec spec;
  private final Landscape landscape;
  private final double monitorS;
  private Look look = Look.NONE;
  private boolean looking;
  private Vec2 point = Vec2.ZERO;
  private double inRangeSinceS = Double.NaN;

  LookTimer(VehicleSpec spec, Landscape landscape, double monitorS) {
    this.landscape = landscape;
    this.spec = spec;
    this.monitorS = monitorS;
  }

  Look look() {
    return look;
  }

  /** The target being watched, or empty. */
  String target() {
    return looking ? look.target() : "";
  }

  /** Where the target being watched is expected. */
  Optional<Vec2> point() {
    return looking ? Optional.of(point) : Optional.empty();
  }

  /** The target being watched, if the look is still too short to count; otherwise empty. */
  String unfinishedTarget(double nowS, double stepS) {
    return nowS < enoughAtS(stepS) ? target() : "";
  }

  /** Begins, goes on with or ends the look, given the Monitor that is current or next. */
  void attend(Action.Monitor monitor, Vec3 pose, double nowS) {
    point = expected(monitor, nowS);
    // What hides the expected place need not hide the target, so only the range counts here.
    Vec3 overTarget = pose.xy().atHeight(pose.z() - landscape.groundZ(point));
    boolean inRange = spec.sensor().sees(overTarget, point);
    boolean same = target().equals(monitor.target());
    boolean due = PlanCursor.isDue(monitor, nowS);
    boolean longEnough = same && nowS >= inRangeSinceS + monitorS;
    // Where waiting is free, a plan has not paid for watching through a wait.
    boolean bridges = same && !(longEnough && spec.freeWaiting());
    looking =
        due
            ? same || inRange || monitor.purpose() == Purpose.SEARCH
            : inRange && (bridges || isNear(monitor, nowS));
    if (!looking) {
      return;
    }
    look = new Look(monitor.target(), same ? look.startS() : nowS, nowS);
    if (!inRange && !longEnough) {
      inRangeSinceS = Double.NaN;
    } else if (!same || Double.isNaN(inRangeSinceS)) {
      inRangeSinceS = nowS;
    }
  }

  /** Whether this Monitor starts so soon that its look may begin. */
  boolean isNear(Action.Monitor monitor, double nowS) {
    return nowS >= monitor.startS() - Look.earlyS(spec);
  }

  void stop() {
    looking = false;
  }

  /** Whether this Monitor's time is up, and its look is long enough or past saving. */
  boolean isFinished(Action.Monitor monitor, double nowS, double stepS) {
    if (!PlanCursor.isOver(monitor, nowS)) {
      return false;
    }
    if (monitor.purpose() == Purpose.SEARCH) {
      return true;
    }
    if (target().equals(monitor.target()) && !Double.isNaN(inRangeSinceS)) {
      return nowS >= enoughAtS(stepS);
    }
    return nowS >= monitor.endS() + Math.max(GRACE_S, monitorS);
  }

  /** Where the target is expected. Before its track begins, it is taken to be on its way there. */
  static Vec2 expected(Action.Monitor monitor, double timeS) {
    Trajectory track = monitor.track();
    double beforeS = Math.min(0, timeS - track.startS());
    return track.at(timeS).plus(track.velocityAt(track.startS()).times(beforeS));
  }

  private double enoughAtS(double stepS) {
    return inRangeSinceS + monitorS + STEPS_IN_HAND * stepS;
  }
}
