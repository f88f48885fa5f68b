package org.lomoro.record.log;

import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/** The trace's precision. The audit judges rounded values, so that the trace bears it out. */
@Internal
public final class Thousandths {
  /** The most that rounding can add to a distance. */
  public static final double SLACK_M = 0.003;

  private Thousandths() {}

  public static double round(double value) {
    return Double.isFinite(value) ? Math.round(value * 1000) / 1000.0 : value;
  }

  /** Rounds to two decimals, which is enough for what is only drawn. */
  public static double coarse(double value) {
    return Double.isFinite(value) ? Math.round(value * 100) / 100.0 : value;
  }

  public static Vec2 round(Vec2 point) {
    return new Vec2(round(point.x()), round(point.y()));
  }

  /** Appends what {@link #round(double)} gives, with three decimals. */
  static StringBuilder append(StringBuilder text, double value) {
    if (!Double.isFinite(value)) {
      return text.append("nan");
    }
    long scaled = Math.round(value * 1000);
    long fraction = Math.abs(scaled % 1000);
    return text.append(scaled < 0 ? "-" : "")
        .append(Math.abs(scaled / 1000))
        .append(fraction < 10 ? ".00" : fraction < 100 ? ".0" : ".")
        .append(fraction);
  }
}
