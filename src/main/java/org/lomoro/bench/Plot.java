package org.lomoro.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.lomoro.figures.Axis;
import org.lomoro.figures.Figure;
import org.lomoro.figures.Hue;
import org.lomoro.figures.LineChart;
import org.lomoro.geo.Vec2;

/** Gathers a benchmark's measurements into a line chart, with both axes from 0. */
final class Plot {
  private static final Pattern WITH_UNIT = Pattern.compile("(.*) \\((.*)\\)");

  private final String title;
  private final String across;
  private final String up;
  private final Map<String, List<Vec2>> lines = new LinkedHashMap<>();

  /** Takes the title and the names of the two axes, each with any unit in brackets. */
  Plot(String title, String across, String up) {
    this.title = title;
    this.across = across;
    this.up = up;
  }

  /** Adds a point to a named line, unless it has no value. */
  void add(String line, double x, double y) {
    if (Double.isFinite(y)) {
      lines.computeIfAbsent(line, name -> new ArrayList<>()).add(new Vec2(x, y));
    }
  }

  Figure figure() {
    List<LineChart.Trace> traces = new ArrayList<>();
    lines.forEach((name, points) -> traces.add(new LineChart.Trace(name, flat(points))));
    return new LineChart(
        title,
        axis(across, Vec2::x),
        axis(up, Vec2::y),
        "case",
        Hue.VEHICLE,
        LineChart.Form.MEASURED,
        traces,
        List.of(),
        new double[0]);
  }

  String svg() {
    return figure().svg();
  }

  String csv() {
    return figure().csv();
  }

  private static double[] flat(List<Vec2> points) {
    return points.stream()
        .sorted(Comparator.comparingDouble(Vec2::x))
        .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
        .toArray();
  }

  private Axis axis(String label, ToDoubleFunction<Vec2> value) {
    double most = lines.values().stream().flatMap(List::stream).mapToDouble(value).max().orElse(1);
    String column =
        label.toLowerCase(Locale.ROOT).replaceAll("\\W+", " ").strip().replace(' ', '_');
    Matcher parts = WITH_UNIT.matcher(label);
    return parts.matches()
        ? Axis.upTo(parts.group(1), parts.group(2), column, most)
        : Axis.upTo(label, "", column, most);
  }
}
