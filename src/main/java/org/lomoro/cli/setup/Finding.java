package org.lomoro.cli.setup;

import java.util.Locale;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Words;
import org.lomoro.scenario.Scenario;

/** Something that a check has to say about a scenario, with what to change where that applies. */
public record Finding(Level level, String text) {
  /** How much a finding matters, most first. */
  public enum Level {
    /** No planner can keep the rules. */
    PROBLEM,
    /** Misses are likely. */
    WARNING,
    NOTE,
    /** A test that passed, with its margin. */
    OK
  }

  static Finding of(Level level, String format, Object... values) {
    return new Finding(level, String.format(Locale.ROOT, format, values));
  }

  /** A place as a scenario would state it. */
  static String place(Scenario scenario, Vec2 point) {
    if (!scenario.isGeoreferenced()) {
      return "x " + Math.round(point.x()) + ", y " + Math.round(point.y());
    }
    GeoPoint place = new LocalFrame(scenario.origin()).toGeo(point);
    return String.format(Locale.ROOT, "lat %.5f, lon %.5f", place.latDeg(), place.lonDeg());
  }

  /** A value above 0, to three figures and never less. */
  static String roundedUp(double value) {
    double unit = Math.pow(10, Math.floor(Math.log10(value)) - 2);
    return Words.number(Math.ceil(value / unit) * unit);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%-8s %s", level.name().toLowerCase(Locale.ROOT) + ":", text);
  }
}
