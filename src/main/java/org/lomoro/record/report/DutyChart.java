package org.lomoro.record.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import org.lomoro.figures.Axis;
import org.lomoro.figures.BarChart;
import org.lomoro.figures.Hue;
import org.lomoro.record.log.Entry;
import org.lomoro.record.log.Thousandths;

/** The chart of which vehicle's plan held each target's next crossing, and its next revisit. */
final class DutyChart {
  private static final String CROSSING = " crossing";
  private static final String REVISIT = " revisit";

  /** From one time to another, a vehicle's plan held a look that was to start at {@code dueS}. */
  private record Duty(double fromS, double toS, double dueS, BarChart.Kind vehicle) {}

  private DutyChart() {}

  static BarChart of(Replay replay, Axis time) {
    Map<String, List<Duty>> duties = new LinkedHashMap<>();
    for (TargetHistory target : replay.stays()) {
      duties.put(target.id() + CROSSING, new ArrayList<>());
      duties.put(target.id() + REVISIT, new ArrayList<>());
    }
    List<BarChart.Kind> vehicles = new ArrayList<>();
    replay
        .usedVehicles()
        .forEach(
            (id, vehicle) -> {
              BarChart.Kind kind = new BarChart.Kind(id, Hue.VEHICLE.nth(vehicles.size()), 0, 1);
              vehicles.add(kind);
              double lastS = Math.min(time.to(), replay.failedS(vehicle));
              vehicle.plans().forEach(plan -> add(plan, kind, time.from(), lastS, duties));
            });
    List<BarChart.Row> rows =
        duties.entrySet().stream()
            .filter(row -> !row.getValue().isEmpty())
            .map(row -> new BarChart.Row(row.getKey(), soonest(row.getValue())))
            .toList();
    List<String> columns = List.of("look", "start_s", "end_s", "vehicle");
    return new BarChart("Who holds each next look", time, "Next look", columns, vehicles, rows);
  }

  private static void add(
      VehicleHistory.Held plan,
      BarChart.Kind vehicle,
      double firstS,
      double lastS,
      Map<String, List<Duty>> duties) {
    double fromS = Thousandths.coarse(Math.max(firstS, plan.t()));
    for (Entry.LegRow leg : plan.legs()) {
      boolean crosses = leg.purpose().equals("crossing") || leg.purpose().equals("escort");
      List<Duty> row = duties.get(leg.subject() + (crosses ? CROSSING : REVISIT));
      double toS = Thousandths.coarse(Math.min(lastS, Math.min(plan.untilS(), leg.endS())));
      if (leg.kind().equals("monitor") && row != null && toS > fromS) {
        row.add(new Duty(fromS, toS, leg.startS(), vehicle));
      }
    }
  }

  /** At each time, the vehicle whose look is due first. */
  private static List<BarChart.Bar> soonest(List<Duty> duties) {
    double[] timesS =
        duties.stream()
            .flatMapToDouble(duty -> DoubleStream.of(duty.fromS(), duty.toS()))
            .sorted()
            .distinct()
            .toArray();
    PriorityQueue<Duty> coming = new PriorityQueue<>(Comparator.comparingDouble(Duty::fromS));
    PriorityQueue<Duty> held = new PriorityQueue<>(Comparator.comparingDouble(Duty::dueS));
    coming.addAll(duties);
    List<BarChart.Bar> bars = new ArrayList<>();
    for (int i = 0; i + 1 < timesS.length; i++) {
      while (!coming.isEmpty() && coming.peek().fromS() <= timesS[i]) {
        held.add(coming.poll());
      }
      while (!held.isEmpty() && held.peek().toS() <= timesS[i]) {
        held.poll();
      }
      if (!held.isEmpty()) {
        extend(bars, new BarChart.Bar(timesS[i], timesS[i + 1], held.peek().vehicle(), ""));
      }
    }
    return bars;
  }

  private static void extend(List<BarChart.Bar> bars, BarChart.Bar next) {
    int last = bars.size() - 1;
    if (last >= 0 && bars.get(last).end() == next.start() && bars.get(last).kind() == next.kind()) {
      bars.set(last, new BarChart.Bar(bars.get(last).start(), next.end(), next.kind(), ""));
    } else {
      bars.add(next);
    }
  }
}
