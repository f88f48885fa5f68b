package org.lomoro.scenario.recorded;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lomoro.input.CsvTable;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/** Finds the columns of a table of fixes by their names, and reads its points. */
final class CsvPoints {
  /** What a column holds, and its names in order of preference, as {@link CsvTable#key}s. */
  private enum Column {
    LATITUDE(
        "locationlat latitude lat latdeg latitudedeg latdd decimallatitude gpslatitude gpslat latitudens"),
    LONGITUDE(
        "locationlong longitude lon long lng londeg longitudedeg londd longdd decimallongitude gpslongitude gpslon longitudeew"),
    X("x xm"),
    Y("y ym"),
    NORTH_SOUTH("ns"),
    EAST_WEST("ew"),
    STAMP(
        "timestamp datetime datetimeutc utcdatetime timestamputc acquisitiontime gpsfixtime unixtime epoch timestampms timestampus"),
    DATE("utcdate dateutc gmtdate dategmt date fixdate localdate"),
    TIME(
        "utctime timeutc gmttime timegmt time gpstime fixtime localtime utc times timems timeus t seconds"),
    TRACK(
        "individuallocalidentifier trackid track tripid animalid individualid individual target id deviceid collarid taglocalidentifier tagid device vehicle name trackfid"),
    KEPT("visible valid"),
    OUTLIER("manuallymarkedoutlier algorithmmarkedoutlier importmarkedoutlier outlier");

    private final List<String> names;

    Column(String names) {
      this.names = Arrays.asList(names.split(" "));
    }

    /** The indices of all such columns, the best first. A unit in brackets is no part of a name. */
    IntStream in(List<String> header) {
      List<String> keys =
          header.stream().map(name -> CsvTable.key(name.replaceFirst("[(\\[].*", ""))).toList();
      return names.stream().mapToInt(keys::indexOf).filter(index -> index >= 0);
    }
  }

  /** Past the end of every row, so its cells are empty. */
  private static final int ABSENT = Integer.MAX_VALUE;

  private static final Pattern DATED = Pattern.compile("\\d{1,4}[-/.]\\w{1,9}[-/.]\\d");
  private static final List<String> YES = List.of("true", "yes", "1", "t");
  private static final List<String> NO = List.of("false", "no", "0", "f", "no fix");
  private static final Map<String, Double> TIME_UNITS_S =
      Map.of("s", 1.0, "ms", 1e-3, "us", 1e-6, "ns", 1e-9, "min", 60.0, "h", 3600.0);

  private final Path file;
  private final CsvTable table;
  private final boolean degrees;
  private final int east;
  private final int north;
  private final int eastWest;
  private final int northSouth;
  private final int date;
  private final int time;
  private final int kept;
  private final int[] outliers;

  private CsvPoints(CsvTable table, Path file) {
    this.table = table;
    this.file = file;
    degrees = find(Column.LATITUDE) != ABSENT || find(Column.X) == ABSENT;
    north = require(degrees ? Column.LATITUDE : Column.Y, "latitude", "lat");
    east = require(degrees ? Column.LONGITUDE : Column.X, "longitude", "lon");
    eastWest = find(Column.EAST_WEST);
    northSouth = find(Column.NORTH_SOUTH);
    boolean stamped = find(Column.STAMP) != ABSENT;
    date = stamped ? ABSENT : find(Column.DATE);
    time =
        stamped || date != ABSENT
            ? find(stamped ? Column.STAMP : Column.TIME)
            : require(Column.TIME, "time", "time");
    kept = find(Column.KEPT);
    outliers = Column.OUTLIER.in(table.header()).toArray();
  }

  static Logbook read(String content, Path file) {
    return new CsvPoints(CsvTable.parse(content, file, CsvPoints::isHeader), file).read();
  }

  private static boolean isHeader(List<String> names) {
    return has(Column.LATITUDE, names) && has(Column.LONGITUDE, names)
        || has(Column.X, names) && has(Column.Y, names);
  }

  private static boolean has(Column column, List<String> names) {
    return column.in(names).findAny().isPresent();
  }

  /** A column that differs in every row numbers the rows, and names no track. */
  private Logbook read() {
    for (int column : Column.TRACK.in(table.header()).toArray()) {
      Logbook book = readBy(column);
      if (book.tracks().size() < book.points()) {
        return book;
      }
    }
    return readBy(ABSENT);
  }

  private Logbook readBy(int trackColumn) {
    Logbook book =
        new Logbook(file, degrees ? Logbook.Axes.DEGREES : Logbook.Axes.X_AND_Y, timeUnitS());
    table.forEachRow(
        row -> {
          Logbook.Point point = point(row);
          String track = row.text(trackColumn);
          // A total or a repeated header has no time, and must not count as a track of its own.
          if (hasDigit(point.time()) || book.points() == 0 || book.has(track)) {
            book.add(track, point);
          }
        });
    return book;
  }

  private static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  private Logbook.Point point(CsvTable.Row row) {
    return new Logbook.Point(
        row.line(),
        when(row.text(date), row.text(time)),
        Degrees.of(row.text(east) + row.text(eastWest)),
        Degrees.of(row.text(north) + row.text(northSouth)),
        says(row, kept, NO) || Arrays.stream(outliers).anyMatch(column -> says(row, column, YES)));
  }

  /** Some loggers repeat the date in the time's column. */
  private static String when(String day, String clock) {
    return DATED.matcher(clock).lookingAt() ? clock : (day + " " + clock).strip();
  }

  private static boolean says(CsvTable.Row row, int column, List<String> words) {
    return words.contains(row.text(column).toLowerCase(Locale.ROOT));
  }

  private double timeUnitS() {
    String name = time == ABSENT ? "" : table.header().get(time);
    String[] words = name.toLowerCase(Locale.ROOT).split("[^a-z]+");
    return words.length < 2
        ? Double.NaN
        : TIME_UNITS_S.getOrDefault(words[words.length - 1], Double.NaN);
  }

  private int find(Column column) {
    return column.in(table.header()).findFirst().orElse(ABSENT);
  }

  private int require(Column column, String what, String name) {
    OptionalInt found = column.in(table.header()).findFirst();
    return found.orElseThrow(
        () ->
            new InputException(
                "%s has no column for the %s, among %s. Name that column '%s'."
                    .formatted(file, what, Words.quote(String.join(", ", table.header())), name)));
  }
}
