package org.lomoro.record.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lomoro.figures.Axis;
import org.lomoro.figures.Hue;
import org.lomoro.figures.LineChart;
import org.lomoro.figures.LineChart.Form;
import org.lomoro.figures.LineChart.Level;
import org.lomoro.figures.LineChart.Trace;
import org.lomoro.input.Words;
import org.lomoro.record.log.RecordedRun;
import org.lomoro.record.log.Thousandths;

/** A run's charts of numbers against time. */
final class ValueCharts {
  private static final Set<String> INACTIVE = Set.of("idle", "failed");
  private static final double[] NO_BREACHES = {};

  /** The audit allows a revisit two of the usual trace steps. */
  private static final double LATE_SLACK_S = 0.21;

  /** A longer interval than this many limits runs off the top, so that the rest can be read. */
  private static final double MOST_LIMITS = 3;

  /** Keeps a level at the top clear of the frame. */
  private static final double HEADROOM = 1.08;

  private final Replay replay;
  private final RunFacts facts;
  private final Axis time;

  ValueCharts(Replay replay, RunFacts facts, Axis time) {
    this.replay = replay;
    this.facts = facts;
    this.time = time;
  }

  LineChart active() {
    Map<Double, Integer> changes = new TreeMap<>();
    replay.usedVehicles().forEach((id, vehicle) -> addChanges(id, vehicle.spans(), changes));
    Series count = new Series(2, time.from());
    count.add(0, 0);
    changes.forEach(
        (t, change) -> {
          if (change != 0) {
            count.add(t, count.last(1));
            count.add(t, count.last(1) + change);
          }
        });
    String title = facts.countsPlans() ? "Vehicles flying or charging" : "Active vehicles";
    String meanOf = facts.countsPlans() ? "mean by the paper's count" : "mean of the run";
    List<Trace> traces = List.of(trace(title.toLowerCase(Locale.ROOT), count, time.to()));
    double mean = facts.meanActive();
    List<Level> levels =
        Double.isFinite(mean)
            ? List.of(new Level(Words.format("%s, %.2f", meanOf, mean), mean, Hue.INK))
            : List.of();
    Axis up = new Axis("Vehicles", "", "active", 0, Math.floor(most(traces, levels)) + 1);
    return chart(title, up, "series", Form.AREA, traces, levels);
  }

  private void addChanges(String id, Series spans, Map<Double, Integer> changes) {
    int before = 0;
    for (int row = 0; row < spans.rows(); row++) {
      String state = replay.activity(spans, row).state();
      boolean free = state.equals("wait") && facts.waitFree().contains(id);
      int active = free || INACTIVE.contains(state) ? 0 : 1;
      changes.merge(spans.get(row, 0), active - before, Integer::sum);
      before = active;
    }
  }

  LineChart batteries() {
    List<Level> reserves =
        facts.reserves().stream()
            .map(percent -> Math.round(10 * percent) / 10.0)
            .distinct()
            .map(percent -> new Level("reserve, " + Words.number(percent) + "%", percent, Hue.BAD))
            .toList();
    Axis up = new Axis("Charge", "%", "charge_percent", 0, 100);
    return chart(
        "Batteries", up, "vehicle", Form.LINE, ofVehicles(VehicleHistory::charge), reserves);
  }

  LineChart memory() {
    Axis up = new Axis("Memory in use", "%", "memory_percent", 0, 100);
    List<Level> full = List.of(new Level("full: it cannot look", 100, Hue.BAD));
    return chart(
        "Memory in use", up, "vehicle", Form.LINE, ofVehicles(VehicleHistory::memory), full);
  }

  LineChart heights() {
    List<Trace> traces = ofVehicles(VehicleHistory::height);
    double most = HEADROOM * most(traces, facts.heightLimits());
    Axis up = new Axis("Height above the ground", "m", "height_m", 0, most);
    return chart("Height above the ground", up, "vehicle", Form.LINE, traces, facts.heightLimits());
  }

  LineChart replans(List<RecordedRun.Logged> replans) {
    double[] points =
        replans.stream()
            .flatMapToDouble(replan -> DoubleStream.of(replan.t(), tookMs(replan)))
            .map(Thousandths::coarse)
            .toArray();
    List<String> causes = replans.stream().map(RecordedRun.Logged::message).toList();
    List<Trace> traces = List.of(new Trace("a replan", points, causes));
    Axis up = Axis.upTo("Time to plan", "ms", "replan_ms", most(traces, List.of()));
    return chart("Replan times", up, "series", Form.STEMS, traces, List.of());
  }

  private static double tookMs(RecordedRun.Logged replan) {
    Double ms = replan.figures().get("ms");
    return ms == null ? 0 : ms;
  }

  /** In seconds if all targets have one limit, and otherwise as a share of each one's own. */
  LineChart intervals() {
    List<TargetHistory> targets =
        replay.stays().stream().filter(target -> Double.isFinite(target.revisitS())).toList();
    boolean alike = targets.stream().mapToDouble(TargetHistory::revisitS).distinct().count() == 1;
    double limit = alike ? targets.get(0).revisitS() : 100;
    List<Trace> traces = new ArrayList<>();
    DoubleStream.Builder late = DoubleStream.builder();
    for (TargetHistory target : targets) {
      double endS = Math.min(target.leaveS(), time.to());
      traces.add(trace(target.id(), teeth(target, endS, limit / target.revisitS(), late), endS));
    }
    String words = alike ? "limit, " + Words.number(limit) + " s" : "each target's limit";
    List<Level> levels = List.of(new Level(words, limit, Hue.BAD));
    double most = Math.min(MOST_LIMITS * limit, HEADROOM * most(traces, levels));
    Axis up =
        alike
            ? new Axis("Time since the last look", "s", "unseen_s", 0, most)
            : new Axis("Share of its revisit interval", "%", "unseen_percent", 0, most);
    return new LineChart(
        "Time since the last look",
        time,
        up,
        "target",
        Hue.TARGET,
        Form.TEETH,
        traces,
        levels,
        late.build().toArray());
  }

  /** Rises through each gap between looks. The peaks that come too late are added to those. */
  private Series teeth(
      TargetHistory target, double untilS, double perS, DoubleStream.Builder late) {
    Series teeth = new Series(2, time.from());
    Series looks = target.watched();
    for (int row = 0; row <= looks.rows(); row++) {
      double startS = row == 0 ? target.enterS() : looks.get(row - 1, 1);
      double endS = row < looks.rows() ? looks.get(row, 0) : untilS;
      teeth.add(startS, 0);
      if (endS > startS) {
        teeth.add(endS, perS * (endS - startS));
        if (row < looks.rows()) {
          teeth.add(endS, 0);
        }
      }
      if (endS > time.from() && endS - startS > target.revisitS() + LATE_SLACK_S) {
        late.add(Thousandths.coarse(endS)).add(Thousandths.coarse(perS * (endS - startS)));
      }
    }
    return teeth;
  }

  private List<Trace> ofVehicles(Function<VehicleHistory, Series> gauge) {
    return replay.usedVehicles().entrySet().stream()
        .filter(each -> gauge.apply(each.getValue()).rows() > 0)
        .map(each -> trace(each.getKey(), gauge.apply(each.getValue()), time.to()))
        .toList();
  }

  private Trace trace(String name, Series values, double untilS) {
    return new Trace(name, values.until(untilS).rounded());
  }

  private LineChart chart(
      String title, Axis up, String subject, Form form, List<Trace> traces, List<Level> levels) {
    return new LineChart(title, time, up, subject, Hue.VEHICLE, form, traces, levels, NO_BREACHES);
  }

  private static double most(List<Trace> traces, List<Level> levels) {
    DoubleStream values =
        traces.stream()
            .map(Trace::points)
            .flatMapToDouble(
                points ->
                    IntStream.range(0, points.length / 2).mapToDouble(i -> points[2 * i + 1]));
    return DoubleStream.concat(values, levels.stream().mapToDouble(Level::value)).max().orElse(0);
  }
}
