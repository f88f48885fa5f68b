package org.lomoro.figures;

import org.lomoro.input.Internal;

/** The shape of a mark, so that colour is never all that tells two kinds apart. */
@Internal
public enum Glyph {
  DOT,
  DIAMOND,
  SQUARE,
  TRIANGLE,
  CROSS;

  Outline at(double x, double y, double size) {
    Outline outline = new Outline();
    double tip = 1.25 * size;
    return switch (this) {
      case DOT -> outline.circle(x, y, size);
      case DIAMOND ->
          outline.line(x - tip, y, x, y - tip).lineTo(x + tip, y).lineTo(x, y + tip).close();
      case SQUARE -> outline.box(x - size, y - size, x + size, y + size);
      case TRIANGLE ->
          outline.line(x - tip, y + size, x, y - tip).lineTo(x + tip, y + size).close();
      case CROSS ->
          outline
              .line(x - size, y - size, x + size, y + size)
              .line(x - size, y + size, x + size, y - size);
    };
  }

  void draw(Svg svg, double x, double y, double size, Hue colour) {
    svg.path(at(x, y, size), Ink.line(Hue.PAPER, this == CROSS ? 4 : 2));
    svg.path(at(x, y, size), this == CROSS ? Ink.line(colour, 2) : Ink.area(colour, 1));
  }
}
