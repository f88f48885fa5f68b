package org.lomoro.figures;

import org.lomoro.input.CsvText;

/** The box in which a figure's data are drawn, and the title, ticks and names around it. */
record Axes(Axis across, Axis up, double left, double right, double height) {
  static final double MARGIN = 12;
  static final double TOP = 38;

  /** The room on the left for an axis's name and its numbers. */
  static final double GUTTER = 68;

  /** The room on the right for half of the last number. */
  static final double OVERHANG = 22;

  private static final double TITLE_PX = 14;
  private static final double TICK_GAP_ACROSS = 56;
  private static final double TICK_GAP_UP = 36;
  private static final Ink FRAME = Ink.line(Hue.MUTED, 1);

  double bottom() {
    return TOP + height;
  }

  double x(double value) {
    return left + across.share(value) * (right - left);
  }

  double y(double value) {
    return bottom() - up.share(value) * height;
  }

  Outline box(double spare) {
    return new Outline().box(left - spare, TOP - spare, right + spare, bottom() + spare);
  }

  void drawGrid(Svg svg) {
    Outline grid = new Outline();
    for (double tick : up.ticks(height / TICK_GAP_UP)) {
      grid.line(left, y(tick), right, y(tick));
    }
    svg.path(grid, Ink.line(Hue.GRID, 1));
  }

  void drawNumbersUp(Svg svg) {
    Outline ticks = new Outline();
    for (double tick : up.ticks(height / TICK_GAP_UP)) {
      ticks.line(left - 4, y(tick), left, y(tick));
      svg.text(left - 7, y(tick), "text-anchor=\"end\"", CsvText.number(tick));
    }
    svg.path(ticks, FRAME);
  }

  /** Draws all that every figure has around its data, and returns the figure's height. */
  double finish(Svg svg, String title, Legend key) {
    String shown = Svg.fitted(svg.panelMark() + title, right + OVERHANG - MARGIN, TITLE_PX);
    String bold = "class=\"title\" font-weight=\"bold\" font-size=\"" + Svg.number(TITLE_PX) + "\"";
    svg.text(MARGIN, TOP / 2, bold, shown);
    Outline frame = box(0);
    for (double tick : across.ticks((right - left) / TICK_GAP_ACROSS)) {
      frame.line(x(tick), bottom(), x(tick), bottom() + 4);
      svg.text(x(tick), bottom() + 13, "text-anchor=\"middle\"", CsvText.number(tick));
    }
    svg.path(frame, FRAME);
    String name = "class=\"axis\" text-anchor=\"middle\"";
    svg.text((left + right) / 2, bottom() + 31, name, across.label());
    svg.text(-(TOP + bottom()) / 2, MARGIN + 4, name + " transform=\"rotate(-90)\"", up.label());
    return key.draw(svg, Math.min(left, GUTTER), right, bottom() + 54) + MARGIN;
  }
}
