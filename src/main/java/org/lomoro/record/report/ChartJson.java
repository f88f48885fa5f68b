package org.lomoro.record.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.lomoro.figures.BarChart;
import org.lomoro.figures.Figure;
import org.lomoro.figures.LineChart;
import org.lomoro.input.Internal;
import org.lomoro.record.log.RecordJson;

/** A chart as the page draws it: {@code ChartData} in {@code types.d.ts}. */
@Internal
public final class ChartJson {
  private ChartJson() {}

  /** Takes a line chart or a bar chart. */
  public static Object of(String name, Figure chart) {
    Map<String, Object> json = RecordJson.object("name", name, "title", chart.title());
    json.putAll(chart instanceof LineChart lines ? lines(lines) : bars((BarChart) chart));
    return json;
  }

  private static Map<String, Object> lines(LineChart chart) {
    return RecordJson.object(
        "form", chart.form().name().toLowerCase(Locale.ROOT),
        "columns", chart.columns(),
        "subject", chart.subject(),
        "colour", chart.colour().role(),
        "most", chart.up().to(),
        "unit", chart.up().unit(),
        "traces", chart.traces().stream().map(ChartJson::trace).toList(),
        "levels", chart.levels().stream().map(ChartJson::level).toList(),
        "breaches", chart.breaches());
  }

  private static Object trace(LineChart.Trace trace) {
    return RecordJson.object(
        "name", trace.name(), "points", Series.packed(trace.points(), 2), "notes", trace.notes());
  }

  private static Object level(LineChart.Level level) {
    return RecordJson.object(
        "name", level.name(), "value", level.value(), "colour", level.colour().role());
  }

  private static Map<String, Object> bars(BarChart chart) {
    Map<String, Integer> notes = new LinkedHashMap<>();
    List<Object> rows = new ArrayList<>();
    for (BarChart.Row row : chart.rows()) {
      DoubleStream.Builder bars = DoubleStream.builder();
      for (BarChart.Bar bar : row.bars()) {
        bars.add(bar.start()).add(bar.end()).add(chart.kinds().indexOf(bar.kind()));
        bars.add(notes.computeIfAbsent(bar.note(), unused -> notes.size()));
      }
      rows.add(
          RecordJson.object("name", row.name(), "bars", Series.packed(bars.build().toArray(), 4)));
    }
    return RecordJson.object(
        "form", "bars",
        "columns", chart.columns(),
        "kinds", chart.kinds().stream().map(ChartJson::kind).toList(),
        "notes", notes.keySet(),
        "rows", rows);
  }

  private static Object kind(BarChart.Kind kind) {
    return RecordJson.object(
        "name", kind.name(), "colour", kind.colour().role(), "from", kind.from(), "to", kind.to());
  }
}
