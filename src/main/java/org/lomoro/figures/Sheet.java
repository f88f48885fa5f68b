package org.lomoro.figures;

import java.util.List;
import org.lomoro.input.Internal;

/** Sets figures side by side in one SVG file, as the panels of a paper's figure. */
@Internal
public final class Sheet {
  /** With 12-pixel type, this scales to a page's width with legible labels. */
  static final double SINGLE_WIDTH = 760;

  private static final double PANELS_WIDTH = 1160;
  private static final double HEADING_HEIGHT = 40;

  private Sheet() {}

  /** The panels of a row share its width. They are lettered (a), (b) and so on, row by row. */
  public static String svg(String heading, List<List<Figure>> rows) {
    return svg(heading, rows, PANELS_WIDTH);
  }

  /** The letter of the panel with this index. */
  public static char letter(int index) {
    return (char) ('a' + index);
  }

  /** Without a heading there is one panel, whose title names the file. */
  static String svg(String heading, List<List<Figure>> rows, double width) {
    Svg svg = new Svg();
    double top = 0;
    if (!heading.isEmpty()) {
      svg.text(Axes.MARGIN, 24, "font-size=\"17\" font-weight=\"bold\"", heading);
      top = HEADING_HEIGHT;
    }
    int index = 0;
    for (List<Figure> row : rows) {
      double height = 0;
      for (int i = 0; i < row.size(); i++) {
        svg.beginPanel(
            i * width / row.size(), top, heading.isEmpty() ? "" : "(" + letter(index++) + ") ");
        height = Math.max(height, row.get(i).draw(svg, width / row.size()));
        svg.end();
      }
      top += height;
    }
    return svg.file(heading.isEmpty() ? rows.get(0).get(0).title() : heading, width, top);
  }
}
