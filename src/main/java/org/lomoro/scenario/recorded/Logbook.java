package org.lomoro.scenario.recorded;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.input.InputException;

/** The points of one file as they are written, by the names of their tracks. */
final class Logbook {
  /** Eleven days at one fix a second. */
  static final int MOST_POINTS = 1_000_000;

  /** What the two coordinates of a point are. */
  enum Axes {
    DEGREES,
    /** Named x and y, which may be metres on the map or longitude and latitude. */
    X_AND_Y
  }

  /**
   * One point. A coordinate is not a number where none could be read.
   *
   * @param rejected whether the file itself marks it as an outlier, or as no fix
   */
  record Point(long line, String time, double east, double north, boolean rejected) {}

  private final Path file;
  private final Axes axes;
  private final double timeUnitS;
  private final Map<String, List<Point>> tracks = new LinkedHashMap<>();
  private int points;

  /** {@code timeUnitS} is that of times that are plain numbers; NaN if the file states none. */
  Logbook(Path file, Axes axes, double timeUnitS) {
    this.file = file;
    this.axes = axes;
    this.timeUnitS = timeUnitS;
  }

  void add(String track, Point point) {
    if (++points > MOST_POINTS) {
      throw new InputException(
          "%s holds more than %s points, which is the limit. Export only the targets and the days that you need."
              .formatted(file, MOST_POINTS));
    }
    tracks.computeIfAbsent(plain(track), unused -> new ArrayList<>()).add(point);
  }

  boolean has(String track) {
    return tracks.containsKey(plain(track));
  }

  /** A name as its user would type it: with composed accents, and no padding. */
  static String plain(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).trim();
  }

  Axes axes() {
    return axes;
  }

  double timeUnitS() {
    return timeUnitS;
  }

  Map<String, List<Point>> tracks() {
    return tracks;
  }

  int points() {
    return points;
  }
}
