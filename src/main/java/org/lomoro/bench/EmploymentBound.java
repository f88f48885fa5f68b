package org.lomoro.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Event;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.VehicleSpec;

/**
 * The fewest vehicles that any planner could employ in one run of the paper's model, if each of the
 * run's replans gives every node a vehicle.
 *
 * <p>A vehicle can hold two crossings only if Eq. 7 gets it from the first to the second in time.
 * The fewest chains that hold the known crossings are their number less a largest matching. Nor can
 * a vehicle hold more than C_n targets. Revisits, batteries and the vehicles' places are left out.
 */
final class EmploymentBound implements RunObserver {
  private record Crossing(String target, double timeS, Vec2 place) {}

  private final Scenario scenario;
  private final double speedMps;
  private final int capacity;
  private final double aheadS;
  private final List<Crossing> crossings = new ArrayList<>();
  private final List<Double> replansS = new ArrayList<>();

  EmploymentBound(Scenario scenario) {
    this.scenario = scenario;
    List<VehicleSpec> fleet = scenario.vehicles();
    speedMps = fleet.stream().mapToDouble(VehicleSpec::maxSpeedMps).max().orElseThrow();
    capacity = fleet.stream().mapToInt(VehicleSpec::maxTargets).max().orElseThrow();
    aheadS = scenario.targets().stream().mapToDouble(TargetSpec::revisitS).max().orElse(0);
  }

  @Override
  public void event(Event event) {
    if (event.kind() == Event.Kind.REPLAN) {
      replansS.add(event.timeS());
    }
  }

  @Override
  public void frame(Frame frame) {
    for (Frame.TargetTruth target : frame.targets()) {
      if (!target.junction().isEmpty()) {
        crossings.add(new Crossing(target.id(), frame.timeS(), target.position()));
      }
    }
  }

  /** The time average, in which each replan's bound holds until the next replan. */
  double mean() {
    double sum = 0;
    for (int i = 0; i < replansS.size(); i++) {
      double untilS = i + 1 < replansS.size() ? replansS.get(i + 1) : scenario.durationS();
      sum += at(replansS.get(i)) * (untilS - replansS.get(i));
    }
    return sum / scenario.durationS();
  }

  private double at(double nowS) {
    Set<String> known = new HashSet<>();
    List<Crossing> nodes = new ArrayList<>();
    for (Crossing crossing : crossings) {
      // Only a target's next crossing is known, and one whose look may have begun is no node.
      if (crossing.timeS > nowS
          && known.add(crossing.target)
          && crossing.timeS > nowS + scenario.monitorS() + scenario.traceStepS()
          && crossing.timeS <= nowS + aheadS) {
        nodes.add(crossing);
      }
    }
    int[] before = new int[nodes.size()];
    Arrays.fill(before, -1);
    int chains = nodes.size();
    for (int from = 0; from < nodes.size(); from++) {
      chains -= link(nodes, from, before, new boolean[nodes.size()]) ? 1 : 0;
    }
    long present =
        scenario.targets().stream().filter(it -> it.enterS() <= nowS && nowS < it.leaveS()).count();
    return Math.max(chains, Math.ceil((double) present / capacity));
  }

  /** Gives a crossing a successor, along an augmenting path. */
  private boolean link(List<Crossing> nodes, int from, int[] before, boolean[] tried) {
    for (int to = 0; to < nodes.size(); to++) {
      if (to != from && !tried[to] && mayFollow(nodes.get(from), nodes.get(to))) {
        tried[to] = true;
        if (before[to] < 0 || link(nodes, before[to], before, tried)) {
          before[to] = from;
          return true;
        }
      }
    }
    return false;
  }

  /** A frame shows a crossing up to a step late, so each end is given a step. */
  private boolean mayFollow(Crossing first, Crossing second) {
    double gapS = second.timeS - first.timeS + 2 * scenario.traceStepS();
    return first.place.distanceTo(second.place) <= speedMps * gapS;
  }
}
