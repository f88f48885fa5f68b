package org.lomoro.planner.paper;

import org.lomoro.geo.Vec2;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Stop;
import org.lomoro.planner.Task;
import org.lomoro.planner.Whereabouts;

/** What the slopes add to the energy of an edge of the node network, and of the look at its end. */
final class EdgeClimbs {
  private EdgeClimbs() {}

  /**
   * It matches what the scheduler will charge, so that a tour which the router affords stands.
   *
   * @param from null for the vehicle itself, in the air
   */
  static double energy(
      Origin origin, Stop from, Stop to, double departS, double startS, double finishS) {
    if (!origin.flight().paysForSlopes() || !Double.isFinite(finishS)) {
      return 0;
    }
    Vec2 place = origin.position();
    double energy = 0;
    if (from instanceof Landing pad) {
      place = pad.at(departS).gate();
      // The router counts one column for every take-off, and this pad's may be taller.
      energy += Math.max(0, origin.climbEnergy(pad) - origin.climbEnergy());
    } else if (from instanceof Task task) {
      place = task.where().at(departS, departS - task.durationS());
      energy += origin.mostAscentEnergy(task.where().endSpreadM());
    }
    if (to instanceof Landing pad) {
      return energy + origin.ascentEnergy(place, pad.at(startS).gate());
    }
    Whereabouts where = ((Task) to).where();
    double zeroS = where.floating() ? startS : 0;
    double untilS = Math.max(startS, finishS);
    return energy
        + origin.ascentEnergy(place, where.at(startS, startS))
        + origin.mostAscentEnergy(where.startSpreadM())
        + origin.ascentEnergy(where.track().between(startS - zeroS, untilS - zeroS).points());
  }
}
