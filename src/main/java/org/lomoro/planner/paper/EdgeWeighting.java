package org.lomoro.planner.paper;

import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.planner.EdgeCosts;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Stop;
import org.lomoro.planner.Task;
import org.lomoro.planner.router.Weighting;

/**
 * A node network's costs as Eq. 7 has them.
 *
 * @param stops the network's own list, which grows with it
 */
record EdgeWeighting(EdgeCosts costs, Origin origin, List<Stop> stops) implements Weighting {
  @Override
  public double arrivalS(int from, int to, double departS) {
    Vec2 place = placeOf(from, departS);
    return stops.get(to) instanceof Task task
        ? costs.arrivalS(origin, place, departS, task)
        : departS + EdgeCosts.flightS(origin, place, placeOf(to, departS));
  }

  @Override
  public double leastS(int from, int to) {
    return 0;
  }

  @Override
  public double finishS(int from, int task, double startS) {
    return ((Task) stops.get(task)).endS(startS);
  }

  @Override
  public double travelEnergyPerS() {
    return origin.travelDrainPerS();
  }

  @Override
  public double waitEnergyPerS() {
    return origin.waitDrainPerS();
  }

  @Override
  public double serviceEnergyPerS(int task) {
    return origin.mostDrainPerS(((Task) stops.get(task)).where().speedMps());
  }

  @Override
  public double energyToStation(int task, double timeS) {
    return NodeNetwork.energyHome(origin, placeOf(task, timeS));
  }

  private Vec2 placeOf(int node, double timeS) {
    if (node == 0) {
      return origin.position();
    }
    Stop stop = stops.get(node);
    return stop instanceof Task task ? EdgeCosts.placeOf(task, timeS) : ((Landing) stop).gate();
  }
}
