import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.plugin.PlannerName;
import org.lomoro.plugin.PlannerPlugin;
import org.lomoro.plugin.Problem;
import org.lomoro.plugin.RouteTimer;
import org.lomoro.plugin.RouteTimer.Candidate;
import org.lomoro.plugin.RouteTimer.Timing;

/** Puts each open task, the most urgent first, where it adds least to the cost of the routes. */
@PlannerName("cheapest")
public final class CheapestInsertion implements PlannerPlugin {
  @Override
  public Map<String, List<String>> plan(Problem problem, RouteTimer timer) {
    Map<String, List<String>> routes = new HashMap<>();
    Map<String, Double> costsS = new HashMap<>();
    for (Problem.VehicleInfo vehicle : problem.vehicles()) {
      routes.put(vehicle.id(), vehicle.route());
      costsS.put(vehicle.id(), timer.time(vehicle.id(), vehicle.route()).orElseThrow().costS());
    }
    for (Problem.TaskInfo task : problem.openTasks()) {
      List<Candidate> candidates = new ArrayList<>();
      for (Problem.VehicleInfo vehicle : problem.vehicles()) {
        candidates.addAll(insertions(task.id(), vehicle, routes.get(vehicle.id())));
      }
      List<Optional<Timing>> timings = timer.timeAll(candidates);
      Candidate best = null;
      double leastAddedS = Double.POSITIVE_INFINITY;
      for (int i = 0; i < candidates.size(); i++) {
        double costS = timings.get(i).map(Timing::costS).orElse(Double.POSITIVE_INFINITY);
        double addedS = costS - costsS.get(candidates.get(i).vehicle());
        if (addedS < leastAddedS) {
          best = candidates.get(i);
          leastAddedS = addedS;
        }
      }
      if (best != null) {
        routes.put(best.vehicle(), best.stops());
        costsS.merge(best.vehicle(), leastAddedS, Double::sum);
      }
    }
    return routes;
  }

  /** The task at each place in a route, and at its end after a stop at each station. */
  private static List<Candidate> insertions(
      String task, Problem.VehicleInfo vehicle, List<String> route) {
    List<Candidate> candidates = new ArrayList<>();
    for (int at = 0; at <= route.size(); at++) {
      List<String> stops = new ArrayList<>(route);
      stops.add(at, task);
      candidates.add(new Candidate(vehicle.id(), stops));
    }
    for (String station : vehicle.stations()) {
      List<String> stops = new ArrayList<>(route);
      stops.addAll(List.of(station, task));
      candidates.add(new Candidate(vehicle.id(), stops));
    }
    return candidates;
  }
}
