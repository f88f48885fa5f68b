package org.lomoro.record.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.figures.Axis;
import org.lomoro.figures.BarChart;
import org.lomoro.figures.BarChart.Kind;
import org.lomoro.figures.Hue;
import org.lomoro.geo.Vec2;
import org.lomoro.record.log.Thousandths;

/** The chart of what each vehicle did when. A gap is a time on the ground with nothing to do. */
final class ActionChart {
  private static final Kind LOOK = new Kind("looking", Hue.GOOD, 0, 1);
  private static final Kind SEARCH = new Kind("searching", Hue.TARGET, 0.1, 0.9);
  private static final Kind TRAVEL = new Kind("travelling", Hue.VEHICLE, 0.25, 0.75);
  private static final Kind WAIT = new Kind("waiting", Hue.WAIT, 0.4, 0.6);
  private static final Kind TAKEOFF = new Kind("taking off", Hue.WAIT, 0, 0.5);
  private static final Kind LAND = new Kind("landing", Hue.WAIT, 0.5, 1);
  private static final Kind CHARGE = new Kind("charging", Hue.CHARGE, 0.68, 1);
  private static final Kind SWAP = new Kind("being swapped", Hue.CHARGE, 0.3, 1);
  private static final Kind QUEUE = new Kind("queueing", Hue.TARGET, 0.86, 1);
  private static final Kind FAILED = new Kind("failed", Hue.BAD, 0.35, 0.65);

  private final Replay replay;
  private final RunFacts facts;
  private final Axis time;

  ActionChart(Replay replay, RunFacts facts, Axis time) {
    this.replay = replay;
    this.facts = facts;
    this.time = time;
  }

  BarChart chart() {
    List<BarChart.Row> rows = new ArrayList<>();
    replay.usedVehicles().forEach((id, vehicle) -> rows.add(new BarChart.Row(id, bars(vehicle))));
    List<Kind> shown =
        Stream.of(LOOK, SEARCH, TRAVEL, WAIT, TAKEOFF, LAND, CHARGE, SWAP, QUEUE, FAILED)
            .filter(
                kind ->
                    rows.stream()
                        .flatMap(row -> row.bars().stream())
                        .anyMatch(bar -> bar.kind() == kind))
            .toList();
    List<String> columns = List.of("vehicle", "start_s", "end_s", "action", "target");
    return new BarChart("What each vehicle did", time, "Vehicle", columns, shown, rows);
  }

  private List<BarChart.Bar> bars(VehicleHistory vehicle) {
    List<BarChart.Bar> bars = new ArrayList<>();
    Series spans = vehicle.spans();
    for (int row = 0; row < spans.rows(); row++) {
      double startS = Thousandths.coarse(Math.max(time.from(), spans.get(row, 0)));
      double endS = Thousandths.coarse(row + 1 < spans.rows() ? spans.get(row + 1, 0) : time.to());
      Replay.Activity activity = replay.activity(spans, row);
      kind(vehicle, activity, startS)
          .filter(kind -> endS > startS)
          .ifPresent(kind -> bars.add(new BarChart.Bar(startS, endS, kind, activity.target())));
    }
    return bars;
  }

  private Optional<Kind> kind(VehicleHistory vehicle, Replay.Activity activity, double t) {
    return Optional.ofNullable(
        switch (activity.state()) {
          case "monitor" -> searches(vehicle, activity.target(), t) ? SEARCH : LOOK;
          case "charge" -> !facts.swapping().isEmpty() && isOnSwapPad(vehicle, t) ? SWAP : CHARGE;
          case "travel" -> TRAVEL;
          case "wait" -> WAIT;
          case "takeoff" -> TAKEOFF;
          case "land" -> LAND;
          case "queue" -> QUEUE;
          case "failed" -> FAILED;
          default -> null;
        });
  }

  private static boolean searches(VehicleHistory vehicle, String target, double t) {
    return vehicle.legsAt(t).stream()
        .filter(leg -> leg.kind().equals("monitor") && leg.subject().equals(target))
        .limit(1)
        .anyMatch(leg -> leg.purpose().equals("search"));
  }

  private boolean isOnSwapPad(VehicleHistory vehicle, double t) {
    Vec2 at = vehicle.path().placeAt(t);
    Map<String, Vec2> places = new LinkedHashMap<>(facts.stations());
    replay.movingStations().forEach((id, path) -> places.put(id, path.placeAt(t)));
    Comparator<String> nearer = Comparator.comparingDouble(id -> places.get(id).distanceTo(at));
    return places.keySet().stream().min(nearer).filter(facts.swapping()::contains).isPresent();
  }
}
