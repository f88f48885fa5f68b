package org.lomoro.figures;

import java.util.List;
import org.lomoro.input.Internal;

/** A chart or a map, with a title, named axes and a key. */
@Internal
public sealed interface Figure permits LineChart, BarChart, MapChart {
  String title();

  Figure titled(String other);

  /** The data that it draws, under a row of headings. */
  String csv();

  /** Draws it this wide, from the top left corner, and returns its height. */
  double draw(Svg svg, double width);

  /** A file that holds it alone. */
  default String svg() {
    return Sheet.svg("", List.of(List.of(this)), Sheet.SINGLE_WIDTH);
  }
}
