package org.lomoro.pointmodel;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.planner.EdgeCosts;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Sortie;
import org.lomoro.planner.Task;
import org.lomoro.planner.Visit;

/**
 * What becomes of a schedule by Eq. 7 when it is flown. The vehicle keeps its order of nodes and
 * its levels of charge, makes for where each target will truly be, and starts each step as soon as
 * it can. So it may run ahead of the schedule, or behind it.
 *
 * @param rangeShare the share of the sensor's range at which a look begins; 0 for overhead
 */
record Pursuit(double rangeShare) {
  /** Short of the whole range, so that rounding never breaks a look. */
  static final Pursuit IN_RANGE = new Pursuit(0.99);

  static final Pursuit OVERHEAD = new Pursuit(0);

  Schedule flown(Schedule planned) {
    Origin origin = planned.route().origin();
    List<Sortie> sorties = new ArrayList<>();
    double timeS = origin.timeS();
    double battery = origin.energy().battery();
    for (Sortie sortie : planned.sorties()) {
      if (sortie.battery() > battery && sortie.from().isPresent()) {
        timeS += sortie.from().get().replenishment().stayS(sortie.battery() - battery);
        battery = sortie.battery();
      }
      Sortie flown = fly(origin, sortie, timeS, battery);
      sorties.add(flown);
      timeS = flown.landedS();
      battery = Math.max(0, battery - flown.energy());
    }
    return new Schedule(planned.route(), sorties, planned.costS());
  }

  private Sortie fly(Origin origin, Sortie planned, double departS, double battery) {
    Vec2 place = planned.from().map(pad -> pad.gate()).orElse(origin.position());
    double timeS = departS;
    double energy = 0;
    List<Visit> visits = new ArrayList<>();
    for (Visit meant : planned.visits()) {
      Visit visit = look(origin, meant.task(), place, timeS);
      energy +=
          (visit.arriveS() - timeS) * origin.travelDrainPerS()
              + (visit.startS() - visit.arriveS()) * origin.waitDrainPerS()
              + (visit.endS() - visit.startS())
                  * origin.mostDrainPerS(meant.task().where().speedMps());
      visits.add(visit);
      place = visit.exit();
      timeS = visit.endS();
    }
    double homeS = EdgeCosts.flightS(origin, place, planned.to().gate());
    energy += homeS * origin.travelDrainPerS();
    return new Sortie(
        planned.from(), departS, battery, visits, planned.to(), timeS + homeS, energy);
  }

  /** It stops at the edge of its range, and closes in during the look. */
  private Visit look(Origin origin, Task task, Vec2 from, double departS) {
    double reachM = rangeShare * origin.sightM();
    double meetS = EdgeCosts.meetingS(origin, from, departS, task, reachM);
    double startS = Math.max(meetS, task.window().openS());
    double endS = task.endS(startS);
    Vec2 met = task.where().at(startS, startS);
    Vec2 offset = from.minus(met).limitedTo(reachM);
    double spareMps = Math.max(0, origin.spec().maxSpeedMps() - task.where().speedMps());
    Vec2 left = offset.minus(offset.limitedTo(spareMps * (endS - startS)));
    Vec2 exit = task.where().at(endS, startS).plus(left);
    return new Visit(task, meetS, startS, endS, endS, met.plus(offset), exit, false);
  }
}
