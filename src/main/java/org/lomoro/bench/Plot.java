package org.lomoro.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Words;

/** A line chart as SVG, with both axes from 0. */
final class Plot {
  /** Okabe and Ito's colours, which readers with colour blindness can tell apart. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

  private static final double LEFT = 64;
  private static final double RIGHT = 430;
  private static final double TOP = 40;
  private static final double BOTTOM = 290;

  private final String title;
  private final String across;
  private final String up;
  private final Map<String, List<Vec2>> lines = new LinkedHashMap<>();

  /** Takes the title and the names of the two axes. */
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

  /** Round ticks from 0 that take in a value. */
  private record Axis(double step, int ticks) {
    static Axis upTo(double most) {
      double rough = (most > 0 ? most : 1) / 6;
      double power = Math.pow(10, Math.floor(Math.log10(rough)));
      double digit = rough / power;
      double step = power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
      return new Axis(step, (int) Math.max(1, Math.ceil(most / step - 1e-9)));
    }

    double place(double value, double from, double to) {
      return from + (to - from) * value / (step * ticks);
    }
  }

  String svg() {
    Axis x = axis(Vec2::x);
    Axis y = axis(Vec2::y);
    StringBuilder svg =
        new StringBuilder(
            """
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 560 340" width="560" height="340" \
            font-family="sans-serif" font-size="12">
            <rect width="560" height="340" fill="white"/>
            """);
    svg.append(text(LEFT, 22, "font-size=\"14\" font-weight=\"bold\"", title));
    svg.append(text((LEFT + RIGHT) / 2, 328, "text-anchor=\"middle\"", across));
    svg.append(
        text(-(TOP + BOTTOM) / 2, 18, "text-anchor=\"middle\" transform=\"rotate(-90)\"", up));
    for (int i = 0; i <= x.ticks; i++) {
      double at = x.place(i * x.step, LEFT, RIGHT);
      svg.append(
          line(List.of(new Vec2(at, TOP), new Vec2(at, BOTTOM)), i == 0 ? "#555" : "#ddd", 1));
      svg.append(text(at, BOTTOM + 17, "text-anchor=\"middle\"", Table.plain(i * x.step)));
    }
    for (int i = 0; i <= y.ticks; i++) {
      double at = y.place(i * y.step, BOTTOM, TOP);
      svg.append(
          line(List.of(new Vec2(LEFT, at), new Vec2(RIGHT, at)), i == 0 ? "#555" : "#ddd", 1));
      svg.append(text(LEFT - 7, at + 4, "text-anchor=\"end\"", Table.plain(i * y.step)));
    }
    int index = 0;
    for (Map.Entry<String, List<Vec2>> named : lines.entrySet()) {
      String colour = COLOURS.get(index % COLOURS.size());
      List<Vec2> points =
          named.getValue().stream()
              .map(p -> new Vec2(x.place(p.x(), LEFT, RIGHT), y.place(p.y(), BOTTOM, TOP)))
              .toList();
      svg.append(line(points, colour, 2));
      for (Vec2 point : points) {
        String dot = "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3\" fill=\"%s\"/>\n";
        svg.append(Words.format(dot, point.x(), point.y(), colour));
      }
      double keyY = TOP + 8 + 20 * index++;
      svg.append(line(List.of(new Vec2(RIGHT + 14, keyY), new Vec2(RIGHT + 34, keyY)), colour, 2));
      svg.append(text(RIGHT + 40, keyY + 4, "text-anchor=\"start\"", named.getKey()));
    }
    return svg.append("</svg>\n").toString();
  }

  private Axis axis(ToDoubleFunction<Vec2> value) {
    return Axis.upTo(
        lines.values().stream().flatMap(List::stream).mapToDouble(value).max().orElse(1));
  }

  private static String line(List<Vec2> points, String colour, int width) {
    String path =
        points.stream()
            .map(point -> Table.fixed(point.x(), 1) + "," + Table.fixed(point.y(), 1))
            .collect(Collectors.joining(" "));
    return Words.format(
        "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%d\"/>\n",
        path, colour, width);
  }

  private static String text(double x, double y, String attributes, String words) {
    String escaped = words.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    return Words.format("<text x=\"%.1f\" y=\"%.1f\" %s>%s</text>\n", x, y, attributes, escaped);
  }
}
