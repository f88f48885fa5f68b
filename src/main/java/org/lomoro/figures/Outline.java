package org.lomoro.figures;

/** A path's data, to a tenth of a pixel. Each step is from the point before, which packs well. */
final class Outline {
  private final StringBuilder steps = new StringBuilder();
  private long lastX;
  private long lastY;

  Outline moveTo(double x, double y) {
    lastX = Math.round(10 * x);
    lastY = Math.round(10 * y);
    steps.append('M').append(Svg.tenths(lastX)).append(' ').append(Svg.tenths(lastY));
    return this;
  }

  Outline lineTo(double x, double y) {
    if (isEmpty()) {
      return moveTo(x, y);
    }
    long right = Math.round(10 * x) - lastX;
    long down = Math.round(10 * y) - lastY;
    if (right != 0 || down != 0) {
      steps.append('l').append(Svg.tenths(right)).append(' ').append(Svg.tenths(down));
      lastX += right;
      lastY += down;
    }
    return this;
  }

  Outline close() {
    steps.append('z');
    return this;
  }

  Outline line(double fromX, double fromY, double toX, double toY) {
    return moveTo(fromX, fromY).lineTo(toX, toY);
  }

  Outline box(double left, double top, double right, double bottom) {
    return line(left, top, right, top).lineTo(right, bottom).lineTo(left, bottom).close();
  }

  Outline circle(double x, double y, double radius) {
    String arc = "a" + Svg.number(radius) + " " + Svg.number(radius) + " 0 1 0 ";
    String across = Svg.number(2 * radius) + " 0";
    moveTo(x - radius, y).steps.append(arc + across + arc + "-" + across);
    return close();
  }

  boolean isEmpty() {
    return steps.isEmpty();
  }

  @Override
  public String toString() {
    return steps.toString();
  }
}
