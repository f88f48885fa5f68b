package org.lomoro.planner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Action;
import org.lomoro.mission.Trajectory;
import org.lomoro.scenario.Pad;

/** Turns a schedule into the actions that an executor flies. */
public final class Actions {
  /** How long past a look's end its track is given, for a look that starts late. */
  private static final double TRACK_TAIL_S = 10;

  private Actions() {}

  /**
   * The schedule's actions, as far as the vehicle's limit on targets allows. A longer schedule is
   * cut short by a landing, and the rest is sent as the first looks are done. Nor does a plan go
   * past a pad that must be lent, so that no vehicle holds more of them than it needs.
   */
  public static List<Action> of(Schedule schedule) {
    Origin origin = schedule.route().origin();
    List<Action> actions = new ArrayList<>();
    Set<String> targets = new HashSet<>();
    double timeS = origin.timeS();
    Sortie flown = null;
    for (Sortie sortie : schedule.sorties()) {
      List<Visit> visits = new ArrayList<>();
      for (Visit visit : sortie.visits()) {
        targets.add(visit.task().target());
        if (targets.size() <= origin.spec().maxTargets()) {
          visits.add(visit);
        }
      }
      boolean cut = visits.size() < sortie.visits().size();
      if (cut && visits.isEmpty()) {
        break;
      }
      Landing from = sortie.from().orElse(null);
      if (from != null && from.stopover() && sortie.departS() > timeS) {
        actions.add(new Action.Charge(timeS, sortie.departS(), from.pad().id(), sortie.battery()));
      }
      timeS = sortie.departS();
      for (Action.Travel leg : schedule.patrol().legs()) {
        actions.add(leg);
        timeS = leg.endS();
      }
      for (Visit visit : visits) {
        if (!visit.joined()) {
          actions.add(new Action.Travel(timeS, visit.arriveS(), visit.entry(), ""));
        }
        actions.add(monitor(visit));
        timeS = visit.endS();
      }
      flown = cut ? cutShort(origin, sortie, visits) : sortie;
      Pad pad = flown.to().pad();
      actions.add(new Action.Travel(timeS, flown.landedS(), pad.position(), pad.id()));
      timeS = flown.landedS();
      if (cut || sortie.to().exclusive()) {
        break;
      }
    }
    if (flown != null && flown.to().stopover()) {
      Landing pad = flown.to();
      double full = origin.spec().battery();
      double missing = Math.max(0, full - flown.battery() + flown.energy());
      double fullS =
          pad.swaps() ? pad.releasedS(timeS) : timeS + pad.replenishment().stayS(missing);
      if (Double.isFinite(fullS)) {
        actions.add(new Action.Charge(timeS, fullS, pad.pad().id(), full));
      }
    }
    return actions;
  }

  /**
   * The sortie with a landing after its first visits. A moving station may be out of reach by then,
   * and it lands on a fixed pad instead.
   */
  private static Sortie cutShort(Origin origin, Sortie sortie, List<Visit> visits) {
    Visit last = visits.get(visits.size() - 1);
    Meeting end = sortie.to().meet(origin, last.exit(), Vec2.ZERO, last.endS());
    double need =
        sortie.from().map(origin::climbEnergy).orElseGet(origin::climbEnergy)
            + (end.landedS() - sortie.departS()) * origin.travelDrainPerS()
            + end.keptEnergy();
    if (sortie.to().moves() && need > sortie.battery() - origin.energy().lastFloor()) {
      end =
          sortie.to().ride().orElseThrow().fallbacks().stream()
              .map(fixed -> fixed.meet(origin, last.exit(), Vec2.ZERO, last.endS()))
              .min(Comparator.comparingDouble(Meeting::landedS))
              .orElse(end);
    }
    return new Sortie(
        sortie.from(),
        sortie.departS(),
        sortie.battery(),
        visits,
        end.landing(),
        end.landedS(),
        sortie.energy(),
        sortie.stored(),
        sortie.recorded());
  }

  private static Action.Monitor monitor(Visit visit) {
    double startS = visit.beginS();
    Task task = visit.task();
    Whereabouts where = task.where();
    Trajectory whole = where.floating() ? delayed(where.track(), startS) : where.track();
    Trajectory track = whole.between(startS, visit.endS() + TRACK_TAIL_S);
    Vec2 offsetIn = visit.entry().minus(track.at(startS));
    Vec2 offsetOut = visit.exit().minus(track.at(visit.endS()));
    double[] times =
        DoubleStream.concat(DoubleStream.of(visit.settledS()), track.timesS())
            .sorted()
            .distinct()
            .toArray();
    List<Vec2> points = new ArrayList<>();
    for (double timeS : times) {
      points.add(track.at(timeS).plus(offsetIn.lerp(offsetOut, visit.shiftedBy(timeS))));
    }
    Trajectory path = new Trajectory(times, points);
    return new Action.Monitor(startS, visit.endS(), task.target(), task.purpose(), track, path);
  }

  /** The same motion, starting so much later. */
  public static Trajectory delayed(Trajectory track, double byS) {
    return new Trajectory(track.timesS().map(timeS -> timeS + byS).toArray(), track.points());
  }
}
