package org.lomoro.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Envelope;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/**
 * A map in metres east and north, at one scale both ways. Lines and rings are flat lists of x and
 * y.
 *
 * @param area what it must show; more is shown to fill the box
 * @param layers from the bottom up. One that is empty, or has no name, stays out of the key
 * @param table makes its CSV
 */
@Internal
public record MapChart(String title, Box area, List<Layer> layers, Supplier<String> table)
    implements Figure {
  private static final double SPARE_SHARE = 0.06;
  private static final double LEAST_SHAPE = 0.4;
  private static final double MOST_SHAPE = 0.95;
  private static final double MARK_SIZE = 4.5;
  private static final double LABEL_PX = 10.5;

  /** A point this near the one before it, in pixels, is left out. */
  private static final double LEAST_STEP = 0.4;

  /**
   * A line of more points than this is a tangle, in which steps of {@link #TANGLE_STEP} will do.
   */
  private static final int TANGLE_POINTS = 2000;

  private static final double TANGLE_STEP = 2;

  /** Things of one kind. */
  public sealed interface Layer {}

  /** Open lines. */
  public record Lines(String name, Ink ink, List<double[]> lines) implements Layer {}

  /** Shapes, each of which is whatever lies inside an odd number of its rings. */
  public record Areas(String name, Ink ink, List<List<double[]>> shapes) implements Layer {}

  /** Places, which are labelled where there is room. */
  public record Marks(String name, Glyph glyph, List<Mark> marks) implements Layer {}

  /** Words at places, where there is room. */
  public record Labels(List<Mark> marks) implements Layer {}

  /** One place. */
  public record Mark(Vec2 at, String label, Hue colour) {}

  @Override
  public MapChart titled(String other) {
    return new MapChart(other, area, layers, table);
  }

  @Override
  public String csv() {
    return table.get();
  }

  @Override
  public double draw(Svg svg, double width) {
    Axes axes = axes(width);
    Legend key = new Legend();
    List<Envelope> taken = new ArrayList<>();
    axes.drawNumbersUp(svg);
    svg.beginClip(axes.box(0));
    for (Layer layer : layers) {
      if (layer instanceof Lines lines && !lines.lines().isEmpty()) {
        Outline outline = new Outline();
        lines.lines().forEach(line -> trace(outline, axes, line));
        svg.path(outline, lines.ink(), lines.name());
        key.addLine(lines.name(), lines.ink());
      } else if (layer instanceof Areas areas && !areas.shapes().isEmpty()) {
        drawAreas(svg, axes, areas);
        key.addArea(areas.name(), areas.ink(), 0, 1);
      } else if (layer instanceof Marks marks && !marks.marks().isEmpty()) {
        marks.marks().forEach(mark -> taken.add(drawMark(svg, axes, marks.glyph(), mark)));
        boolean alike = marks.marks().stream().map(Mark::colour).distinct().count() == 1;
        Hue colour = alike ? marks.marks().get(0).colour() : Hue.INK;
        key.addMark(marks.name(), marks.glyph(), MARK_SIZE, colour);
      }
    }
    drawLabels(svg, axes, taken);
    svg.end();
    return axes.finish(svg, title, key);
  }

  private Axes axes(double width) {
    double wide = width - Axes.OVERHANG - Axes.GUTTER;
    double spareM = SPARE_SHARE * Math.max(1, Math.max(area.size().x(), area.size().y()));
    double wideM = area.size().x() + 2 * spareM;
    double highM = area.size().y() + 2 * spareM;
    double high = wide * Math.max(LEAST_SHAPE, Math.min(MOST_SHAPE, highM / wideM));
    double halfPixelM = Math.max(wideM / wide, highM / high) / 2;
    Vec2 middle = area.centre();
    return new Axes(
        new Axis(
            "East", "m", "x_m", middle.x() - wide * halfPixelM, middle.x() + wide * halfPixelM),
        new Axis(
            "North", "m", "y_m", middle.y() - high * halfPixelM, middle.y() + high * halfPixelM),
        Axes.GUTTER,
        Axes.GUTTER + wide,
        high);
  }

  /** Each shape is a path of its own, since two that overlap would cancel in one. */
  private static void drawAreas(Svg svg, Axes axes, Areas areas) {
    List<Outline> shapes = new ArrayList<>();
    for (List<double[]> rings : areas.shapes()) {
      Outline shape = new Outline();
      rings.stream()
          .filter(ring -> ring.length > 0)
          .forEach(ring -> trace(shape, axes, ring).close());
      shapes.add(shape);
    }
    svg.paths(shapes, areas.ink());
  }

  private static Outline trace(Outline outline, Axes axes, double[] line) {
    double leastStep = line.length > 2 * TANGLE_POINTS ? TANGLE_STEP : LEAST_STEP;
    Vec2 last = Vec2.ZERO;
    for (int i = 0; i < line.length; i += 2) {
      Vec2 at = new Vec2(axes.x(line[i]), axes.y(line[i + 1]));
      if (i == 0) {
        outline.moveTo(at.x(), at.y());
        last = at;
      } else if (i == line.length - 2 || at.distanceTo(last) >= leastStep) {
        outline.lineTo(at.x(), at.y());
        last = at;
      }
    }
    return outline;
  }

  /** Returns the room that it takes. */
  private static Envelope drawMark(Svg svg, Axes axes, Glyph glyph, Mark mark) {
    double x = axes.x(mark.at().x());
    double y = axes.y(mark.at().y());
    glyph.draw(svg, x, y, MARK_SIZE, mark.colour());
    return new Envelope(x - MARK_SIZE, x + MARK_SIZE, y - MARK_SIZE, y + MARK_SIZE);
  }

  /** The top layer's labels have first call on the room. */
  private void drawLabels(Svg svg, Axes axes, List<Envelope> taken) {
    for (int i = layers.size() - 1; i >= 0; i--) {
      if (layers.get(i) instanceof Marks marks) {
        marks.marks().forEach(mark -> drawLabel(svg, axes, mark, MARK_SIZE + 3, taken));
      } else if (layers.get(i) instanceof Labels labels) {
        labels.marks().forEach(mark -> drawLabel(svg, axes, mark, 0, taken));
      }
    }
  }

  /** Tries each side of the mark in turn, or with no gap the place itself. */
  private static void drawLabel(Svg svg, Axes axes, Mark mark, double gap, List<Envelope> taken) {
    String words = Svg.fitted(mark.label(), 140, LABEL_PX);
    double halfWide = Svg.widthOf(words, LABEL_PX) / 2;
    double halfHigh = LABEL_PX / 2;
    Envelope inside = new Envelope(axes.left(), axes.right(), Axes.TOP, axes.bottom());
    int[][] sides =
        gap == 0 ? new int[][] {{0, 0}} : new int[][] {{1, 0}, {-1, 0}, {0, -1}, {0, 1}};
    for (int[] side : sides) {
      double x = axes.x(mark.at().x()) + side[0] * (gap + halfWide);
      double y = axes.y(mark.at().y()) + side[1] * (gap + halfHigh);
      Envelope room = new Envelope(x - halfWide, x + halfWide, y - halfHigh, y + halfHigh);
      if (!words.isEmpty() && inside.covers(room) && taken.stream().noneMatch(room::intersects)) {
        taken.add(room);
        String anchor = side[0] == 0 ? "middle" : side[0] > 0 ? "start" : "end";
        String type = "text-anchor=\"" + anchor + "\" font-size=\"" + Svg.number(LABEL_PX) + "\"";
        // A halo of its own, because not every program that reads SVG knows paint-order.
        double from = x - side[0] * halfWide;
        svg.text(from, y, type + " fill=\"white\" stroke=\"white\" stroke-width=\"2.5\"", words);
        svg.text(from, y, type + " fill=\"" + mark.colour().hex() + "\"", words);
        return;
      }
    }
  }
}
