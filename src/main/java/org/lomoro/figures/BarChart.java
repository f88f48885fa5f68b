package org.lomoro.figures;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.input.CsvText;
import org.lomoro.input.Internal;

/**
 * What each of some things did when: a row of bars for each.
 *
 * @param subject what each row is of, such as "Vehicle"
 * @param columns the CSV's headings for a bar's row, start, end, kind and any note
 */
@Internal
public record BarChart(
    String title,
    Axis across,
    String subject,
    List<String> columns,
    List<Kind> kinds,
    List<Row> rows)
    implements Figure {
  private static final double ROW_HEIGHT = 20;
  private static final double LEAST_HEIGHT = 60;
  private static final double MOST_HEIGHT = 720;
  private static final double LEAST_NAMED_HEIGHT = 12;
  private static final double MOST_NAME_WIDTH = 150;
  private static final double BAR_SHARE = 0.76;
  private static final double NOTE_PX = 9;

  /** A bar that is shorter than this is drawn this long, so that it shows. */
  private static final double LEAST_BAR = 0.4;

  /** Its bars cover these shares of a row's height from the top, so that shape tells them apart. */
  public record Kind(String name, Hue colour, double from, double to) {}

  /** The bars are in order, and do not overlap. */
  public record Row(String name, List<Bar> bars) {}

  /** The note is written on the bar if it fits. */
  public record Bar(double start, double end, Kind kind, String note) {}

  @Override
  public BarChart titled(String other) {
    return new BarChart(other, across, subject, columns, kinds, rows);
  }

  @Override
  public String csv() {
    CsvText csv = new CsvText(columns.toArray());
    for (Row row : rows) {
      for (Bar bar : row.bars()) {
        Object[] cells = {row.name(), bar.start(), bar.end(), bar.kind().name(), bar.note()};
        csv.add(Arrays.copyOf(cells, columns.size()));
      }
    }
    return csv.toString();
  }

  @Override
  public double draw(Svg svg, double width) {
    double height = Math.max(LEAST_HEIGHT, Math.min(MOST_HEIGHT, ROW_HEIGHT * rows.size()));
    double namesWidth =
        rows.stream().mapToDouble(row -> Svg.widthOf(row.name(), Svg.FONT_PX)).max().orElse(0);
    double left = Math.max(Axes.GUTTER, Math.min(MOST_NAME_WIDTH, namesWidth) + 34);
    Axis down = new Axis(subject, "", columns.get(0), rows.size(), rows.size() + 1);
    Axes axes = new Axes(across, down, left, width - Axes.OVERHANG, height);
    double rowHeight = height / Math.max(1, rows.size());
    for (int i = 0; i < rows.size(); i++) {
      double top = Axes.TOP + i * rowHeight;
      if (i % 2 == 1) {
        Outline stripe = new Outline().box(left, top, axes.right(), top + rowHeight);
        svg.path(stripe, Ink.area(Hue.GRID, 0.45));
      }
      if (i % Math.ceil(LEAST_NAMED_HEIGHT / rowHeight) == 0) {
        String name = Svg.fitted(rows.get(i).name(), MOST_NAME_WIDTH, Svg.FONT_PX);
        svg.text(left - 7, top + rowHeight / 2, "text-anchor=\"end\"", name);
      }
      drawRow(svg, axes, rows.get(i), top + rowHeight * (1 - BAR_SHARE) / 2, rowHeight * BAR_SHARE);
    }
    Legend key = new Legend();
    for (Kind kind : kinds.subList(0, Math.min(kinds.size(), Ink.MOST_DISTINCT))) {
      key.addArea(kind.name(), Ink.area(kind.colour(), 1), kind.from(), kind.to());
    }
    return axes.finish(svg, title, key);
  }

  private static void drawRow(Svg svg, Axes axes, Row row, double top, double height) {
    Map<Kind, Outline> shapes = new LinkedHashMap<>();
    Map<Kind, Double> drawnTo = new LinkedHashMap<>();
    for (Bar bar : row.bars()) {
      Kind kind = bar.kind();
      double from = Math.max(axes.x(bar.start()), drawnTo.getOrDefault(kind, 0.0));
      if (axes.x(bar.end()) > from) {
        double to = Math.max(from + LEAST_BAR, axes.x(bar.end()) - LEAST_BAR);
        drawnTo.put(kind, to);
        shapes
            .computeIfAbsent(kind, unused -> new Outline())
            .box(from, top + kind.from() * height, to, top + kind.to() * height);
      }
    }
    shapes.forEach((kind, shape) -> svg.path(shape, Ink.area(kind.colour(), 1), kind.name()));
    String small = "fill=\"white\" font-size=\"" + Svg.number(NOTE_PX) + "\"";
    for (Bar bar : row.bars()) {
      double room = axes.x(bar.end()) - axes.x(bar.start()) - 4;
      if (!bar.note().isEmpty() && height > NOTE_PX && Svg.widthOf(bar.note(), NOTE_PX) < room) {
        svg.text(axes.x(bar.start()) + 2, top + height / 2 - 1, small, bar.note());
      }
    }
  }
}
