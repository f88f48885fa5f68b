package org.lomoro.scenario.recorded;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.TimedPath;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.input.TextFile;
import org.lomoro.input.Unpacked;
import org.lomoro.input.Words;
import org.lomoro.scenario.recorded.FixCleaning.Fix;

/** A GPX or CSV file of one or more recorded tracks. Its content, not its name, tells which. */
@Internal
public final class TrackFile {
  private static final int MOST_MEGABYTES = 64;
  private static final String ROLE = "track";

  /** A spreadsheet's serial days are good to a microsecond, and no logger's clock is finer. */
  private static final double TICKS_PER_S = 1000;

  /**
   * One track, ready to replay.
   *
   * @param path in seconds from its first fix
   * @param notes what was left out or is odd, in sentences
   */
  public record Recording(TimedPath path, List<String> notes) {}

  /**
   * The map that a track is laid on.
   *
   * @param frame empty if it has no place on Earth
   * @param holds whether a place is on it or near it
   */
  public record Ground(Optional<LocalFrame> frame, Predicate<Vec2> holds) {}

  private final Path file;
  private final Logbook book;

  private TrackFile(Path file, Logbook book) {
    this.file = file;
    this.book = book;
  }

  /** Reads a file, which may be packed by gzip or bzip2. */
  public static TrackFile read(Path file) {
    try (Unpacked content = Unpacked.open(file, ROLE)) {
      InputStream whole =
          new FilterInputStream(content) {
            /** The text is one value, which has its own limit. */
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
              content.endOfValue();
              return super.read(into, offset, length);
            }
          };
      return parse(TextFile.read(whole, file, ROLE, MOST_MEGABYTES), file);
    } catch (IOException damaged) {
      throw new InputException(file + " is damaged or cut short. Export the track again.", damaged);
    }
  }

  static TrackFile parse(String text, Path file) {
    if (text.startsWith("PK\3\4")) {
      throw new InputException(
          file + " is a zip archive or a workbook. Unpack it, or save the sheet as CSV.");
    }
    Logbook book =
        text.stripLeading().startsWith("<")
            ? GpxPoints.read(text, file)
            : CsvPoints.read(text, file);
    if (book.points() == 0) {
      throw new InputException(file + " holds no points. Check that it is the right file.");
    }
    return new TrackFile(file, book);
  }

  /** The tracks' names, in the file's order. A file that names none has one, which is empty. */
  public List<String> names() {
    return List.copyOf(book.tracks().keySet());
  }

  /** Whether one of the tracks has this name, however its accents are stored. */
  public boolean has(String name) {
    return book.has(name);
  }

  /** One of the {@link #names}' tracks, played {@code timeScale} times slower. */
  public Recording recording(
      String name, Ground ground, Optional<DateOrder> order, double timeScale) {
    List<Logbook.Point> points = book.tracks().get(Logbook.plain(name));
    Remarks remarks = new Remarks();
    List<Fix> usable = usable(points, ground, order, remarks);
    List<Fix> fixes = FixCleaning.clean(usable, remarks);
    requireSeconds(usable, fixes.size());
    double[] timesS =
        fixes.stream()
            .mapToDouble(fix -> timeScale * (fix.timeS() - fixes.get(0).timeS()))
            .toArray();
    return new Recording(
        new TimedPath(timesS, fixes.stream().map(Fix::position).toList()), remarks.sentences());
  }

  private List<Fix> usable(
      List<Logbook.Point> points, Ground ground, Optional<DateOrder> order, Remarks remarks) {
    List<Logbook.Point> placed = new ArrayList<>();
    for (Logbook.Point point : points) {
      if (point.rejected()) {
        remarks.leftOut(point.line(), "being marked as bad in the file");
      } else if (hasPlace(point)) {
        placed.add(point);
      } else {
        remarks.leftOut(point.line(), "having no position");
      }
    }
    if (placed.isEmpty()) {
      throw error(
          points.get(0),
          "this track has no usable position. Give latitude and longitude in degrees, such as 41.8658 and -87.6469.");
    }
    Function<Logbook.Point, Vec2> place = placing(placed, ground);
    double[] timesS = TimeColumn.seconds(placed, book.timeUnitS(), order, file);
    List<Fix> fixes = new ArrayList<>();
    List<Logbook.Point> untimed = new ArrayList<>();
    for (int i = 0; i < timesS.length; i++) {
      Logbook.Point point = placed.get(i);
      if (Math.abs(timesS[i]) < TimeColumn.MOST_UNIX_S) {
        double timeS = Math.rint(timesS[i] * TICKS_PER_S) / TICKS_PER_S;
        fixes.add(new Fix(point.line(), timeS, place.apply(point)));
      } else {
        untimed.add(point);
        remarks.leftOut(point.line(), "having no readable time");
      }
    }
    if (untimed.size() > fixes.size()) {
      String time = untimed.get(0).time();
      throw error(
          untimed.get(0),
          (time.isEmpty() ? "this point has no time" : Words.quote(time) + " is no time")
              + ". A replay needs one at each point, such as 2024-05-28T09:27:39Z, or seconds.");
    }
    return fixes;
  }

  /** Loggers write 0, 0 until they have a fix. */
  private boolean hasPlace(Logbook.Point point) {
    if (book.axes() == Logbook.Axes.X_AND_Y) {
      return Double.isFinite(point.east() + point.north());
    }
    GeoPoint degrees = degrees(point);
    return (degrees.isValid() || degrees.swapped().isValid())
        && (point.east() != 0 || point.north() != 0);
  }

  /** x and y are degrees if those lie on the map, as from a GIS, and otherwise metres. */
  private Function<Logbook.Point, Vec2> placing(List<Logbook.Point> points, Ground ground) {
    if (points.stream().noneMatch(point -> lies(degrees(point), ground))) {
      if (book.axes() == Logbook.Axes.X_AND_Y) {
        return point -> new Vec2(point.east(), point.north());
      }
      Logbook.Point first = points.get(0);
      if (ground.frame().isEmpty()) {
        throw error(
            first,
            "the track is in degrees, but the map is in metres. Add origin: {lat, lon} to the scenario.");
      }
      throw error(
          first,
          points.stream().anyMatch(point -> lies(degrees(point).swapped(), ground))
              ? "latitude and longitude look swapped. Swap the names of the two columns."
              : "the track, at lat %s, lon %s, is nowhere near the map. Use a map of its area."
                  .formatted(Words.number(first.north()), Words.number(first.east())));
    }
    return point -> ground.frame().orElseThrow().toLocal(degrees(point));
  }

  private static boolean lies(GeoPoint point, Ground ground) {
    return point.isValid()
        && ground.frame().map(frame -> frame.toLocal(point)).filter(ground.holds()).isPresent();
  }

  private static GeoPoint degrees(Logbook.Point point) {
    return new GeoPoint(point.north(), point.east());
  }

  /** A spreadsheet saves what it shows, which is often hours and minutes, or just the date. */
  private void requireSeconds(List<Fix> usable, int kept) {
    long places = usable.stream().map(Fix::position).distinct().count();
    if (2L * kept < places && usable.stream().allMatch(fix -> fix.timeS() % 60 == 0)) {
      throw new InputException(
          "%s, line %d: most times repeat, and none has seconds. Save the file again with times such as 2024-05-28 09:27:39."
              .formatted(file, usable.get(0).line()));
    }
  }

  private InputException error(Logbook.Point point, String problem) {
    return new InputException("%s, line %d: %s".formatted(file, point.line(), problem));
  }
}
