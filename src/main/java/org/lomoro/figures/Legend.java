package org.lomoro.figures;

import java.util.ArrayList;
import java.util.List;

/** A figure's key, which runs in lines under it. */
final class Legend {
  private static final double SAMPLE_WIDTH = 22;
  private static final double LINE_HEIGHT = 19;
  private static final double GAP = 12;
  private static final double MOST_LABEL_WIDTH = 340;

  /** Draws a sample with its middle at a point. */
  interface Sample {
    void draw(Svg svg, double x, double y);
  }

  private record Item(String label, Sample sample) {}

  private final List<Item> items = new ArrayList<>();

  /** What has no label stays out of the key. */
  void add(String label, Sample sample) {
    if (!label.isEmpty()) {
      items.add(new Item(Svg.fitted(label, MOST_LABEL_WIDTH, Svg.FONT_PX), sample));
    }
  }

  void addLine(String label, Ink ink) {
    double half = SAMPLE_WIDTH / 2;
    add(label, (svg, x, y) -> svg.path(new Outline().line(x - half, y, x + half, y), ink));
  }

  /** The sample covers these shares of a line's height, from its top. */
  void addArea(String label, Ink ink, double from, double to) {
    add(
        label,
        (svg, x, y) ->
            svg.path(new Outline().box(x - 9, y - 6 + 12 * from, x + 9, y - 6 + 12 * to), ink));
  }

  void addMark(String label, Glyph glyph, double size, Hue colour) {
    add(label, (svg, x, y) -> glyph.draw(svg, x, y, size, colour));
  }

  /** Returns the bottom of its last line. */
  double draw(Svg svg, double left, double right, double top) {
    double x = left;
    double y = top;
    svg.begin("class=\"key\"");
    for (Item item : items) {
      double width = SAMPLE_WIDTH + 4 + Svg.widthOf(item.label(), Svg.FONT_PX);
      if (x > left && x + width > right + GAP) {
        x = left;
        y += LINE_HEIGHT;
      }
      item.sample().draw(svg, x + SAMPLE_WIDTH / 2, y);
      svg.text(x + SAMPLE_WIDTH + 4, y, "", item.label());
      x += width + GAP;
    }
    svg.end();
    return y + LINE_HEIGHT / 2;
  }
}
