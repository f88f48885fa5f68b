package org.lomoro.figures;

import java.util.List;
import java.util.stream.IntStream;
import org.lomoro.geo.Vec2;
import org.lomoro.input.CsvText;
import org.lomoro.input.Internal;

/**
 * Values against one quantity, such as time.
 *
 * @param subject what each trace is of, such as "vehicle"; it heads their names in the CSV
 * @param colour of the traces where they are not told apart
 * @param breaches points at which a rule was broken, as a flat list of x and y
 */
@Internal
public record LineChart(
    String title,
    Axis across,
    Axis up,
    String subject,
    Hue colour,
    Form form,
    List<Trace> traces,
    List<Level> levels,
    double[] breaches)
    implements Figure {
  private static final double HEIGHT = 230;
  private static final double MARK_SIZE = 3;

  /** How a trace's points are drawn. */
  public enum Form {
    /** Joined. */
    LINE,
    /** Joined, and each marked, as measurements are. */
    MEASURED,
    /** Joined, and shaded below. */
    AREA,
    /** Joined. They rise and drop back to 0, and only their peaks matter. */
    TEETH,
    /** Each on its own, at the top of a stem. */
    STEMS
  }

  /**
   * One thing's values.
   *
   * @param points a flat list of x and y, in order of x
   * @param notes a few words on each point, for a page to show; or none
   */
  public record Trace(String name, double[] points, List<String> notes) {
    public Trace(String name, double[] points) {
      this(name, points, List.of());
    }
  }

  /** A dashed line across the chart, such as a limit. */
  public record Level(String name, double value, Hue colour) {}

  @Override
  public LineChart titled(String other) {
    return new LineChart(other, across, up, subject, colour, form, traces, levels, breaches);
  }

  /** The CSV's headings. */
  public List<String> columns() {
    return List.of(subject, across.column(), up.column());
  }

  @Override
  public String csv() {
    CsvText csv = new CsvText(columns().toArray());
    for (Trace trace : traces) {
      for (int i = 0; i < trace.points().length; i += 2) {
        csv.add(trace.name(), trace.points()[i], trace.points()[i + 1]);
      }
    }
    return csv.toString();
  }

  @Override
  public double draw(Svg svg, double width) {
    Axes axes = new Axes(across, up, Axes.GUTTER, width - Axes.OVERHANG, HEIGHT);
    Legend key = new Legend();
    axes.drawGrid(svg);
    axes.drawNumbersUp(svg);
    svg.beginClip(axes.box(MARK_SIZE + 1));
    drawTraces(svg, axes, key);
    for (Level level : levels) {
      Ink ink = Ink.line(level.colour(), 1.3).dashed("6 4");
      double y = axes.y(level.value());
      svg.path(new Outline().line(axes.left(), y, axes.right(), y), ink);
      key.addLine(level.name(), ink);
    }
    drawBreaches(svg, axes, key);
    svg.end();
    return axes.finish(svg, title, key);
  }

  /** One cross for each pixel that has any. One that is off the top is drawn at the top. */
  private void drawBreaches(Svg svg, Axes axes, Legend key) {
    List<Outline> crosses =
        IntStream.range(0, breaches.length / 2)
            .mapToObj(
                i ->
                    new Vec2(
                        Math.round(axes.x(breaches[2 * i])),
                        Math.round(Math.max(Axes.TOP, axes.y(breaches[2 * i + 1])))))
            .distinct()
            .map(at -> Glyph.CROSS.at(at.x(), at.y(), MARK_SIZE))
            .toList();
    if (!crosses.isEmpty()) {
      svg.paths(crosses, Ink.line(Hue.BAD, 2));
      key.addMark("breach", Glyph.CROSS, MARK_SIZE, Hue.BAD);
    }
  }

  private void drawTraces(Svg svg, Axes axes, Legend key) {
    boolean named = traces.size() <= Ink.MOST_DISTINCT;
    for (int i = 0; i < traces.size(); i++) {
      Trace trace = traces.get(i);
      Ink ink = Ink.oneOf(i, traces.size(), colour, form == Form.MEASURED ? 2 : 1.2);
      drawTrace(svg, axes, trace, ink);
      key.addLine(named ? trace.name() : i == 0 ? "each " + subject : "", ink);
    }
  }

  private void drawTrace(Svg svg, Axes axes, Trace trace, Ink ink) {
    double[] points = trace.points();
    if (form == Form.AREA && points.length > 0) {
      Outline area = joined(axes, points).lineTo(axes.x(points[points.length - 2]), axes.y(0));
      svg.path(area.lineTo(axes.x(points[0]), axes.y(0)).close(), Ink.area(ink.colour(), 0.14));
    }
    svg.path(form == Form.STEMS ? stems(axes, points) : joined(axes, points), ink, trace.name());
    for (int i = 0; form == Form.MEASURED && i < points.length; i += 2) {
      Glyph.DOT.draw(svg, axes.x(points[i]), axes.y(points[i + 1]), MARK_SIZE, ink.colour());
    }
  }

  private static Outline stems(Axes axes, double[] points) {
    Outline stems = new Outline();
    for (int i = 0; i < points.length; i += 2) {
      stems.line(axes.x(points[i]), axes.y(0), axes.x(points[i]), axes.y(points[i + 1]));
    }
    return stems;
  }

  /** Of the points in one column of pixels, the first, last, least and greatest look like all. */
  private static Outline joined(Axes axes, double[] points) {
    Outline line = new Outline();
    for (int first = 0, next; first < points.length; first = next) {
      double column = Math.floor(axes.x(points[first]));
      int least = first;
      int most = first;
      for (next = first; next < points.length && axes.x(points[next]) < column + 1; next += 2) {
        least = points[next + 1] < points[least + 1] ? next : least;
        most = points[next + 1] > points[most + 1] ? next : most;
      }
      for (int i : new int[] {first, Math.min(least, most), Math.max(least, most), next - 2}) {
        line.lineTo(axes.x(points[i]), axes.y(points[i + 1]));
      }
    }
    return line;
  }
}
