package org.lomoro.record.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.lomoro.figures.Axis;
import org.lomoro.figures.BarChart;
import org.lomoro.figures.Figure;
import org.lomoro.figures.LineChart;
import org.lomoro.input.Internal;
import org.lomoro.record.log.Thousandths;

/** The one definition of a run's charts, from which the page, the SVG and the CSV are all made. */
@Internal
public final class RunCharts {
  /** A run that was killed at once still gets an axis. */
  private static final double LEAST_SPAN_S = 0.1;

  private RunCharts() {}

  /** Those that the report shows, in order, by the names of their files. */
  public static Map<String, Figure> of(Replay replay, EventDigest events, RunFacts facts) {
    Axis time = time(replay);
    ValueCharts values = new ValueCharts(replay, facts, time);
    Map<String, Figure> charts = new LinkedHashMap<>();
    charts.put("active", values.active());
    charts.put("batteries", values.batteries());
    charts.put("intervals", values.intervals());
    if (!facts.heightLimits().isEmpty()) {
      charts.put("heights", values.heights());
    }
    LineChart memory = values.memory();
    if (!memory.traces().isEmpty()) {
      charts.put("memory", memory);
    }
    charts.put("replans", values.replans(events.replans()));
    charts.put("actions", new ActionChart(replay, facts, time).chart());
    return charts;
  }

  /** Which vehicle's plan held each target's next looks. A patrol plans none, and has no rows. */
  public static BarChart duties(Replay replay) {
    return DutyChart.of(replay, time(replay));
  }

  private static Axis time(Replay replay) {
    double fromS = replay.startS();
    double toS = Math.max(replay.endS(), fromS + LEAST_SPAN_S);
    return new Axis("Mission time", "s", "t_s", Thousandths.coarse(fromS), Thousandths.coarse(toS));
  }
}
