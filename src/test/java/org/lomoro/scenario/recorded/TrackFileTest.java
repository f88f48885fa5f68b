package org.lomoro.scenario.recorded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.TimedPath;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;

class TrackFileTest {
  private static final Path FILE = Path.of("walk");
  private static final TrackFile.Ground GROUND =
      new TrackFile.Ground(
          Optional.of(new LocalFrame(new GeoPoint(41.5, -87.25))), place -> place.norm() < 5000);

  /** A ten-thousandth of a degree of latitude at 41.5 degrees. */
  private static final double STEP_M = 11.106;

  private static final String PLAIN =
      """
      time,lat,lon
      2024-05-28T09:59:55Z,41.5,-87.25
      2024-05-28T10:00:05Z,41.5001,-87.25
      """;
  private static final String GPX =
      """
      <?xml version="1.0"?>
      <gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1">
      <metadata><name>not this</name><time>2030-01-01T00:00:00Z</time></metadata>
      <wpt lat="41.6" lon="-87.2"><time>2024-05-28T09:00:00Z</time></wpt>
      <trk><name>Ann &amp; Bo</name>
      <trkseg><trkpt lon="-87.25" lat="41.5"><name>p</name><time>2024-05-28T09:59:55Z</time></trkpt></trkseg>
      <trkseg><trkpt lat="41.5001" lon="-87.25"><time> 2024-05-28T12:00:05.000+02:00 </time>
      <extensions><x:time>7</x:time></extensions></trkpt></trkseg>
      </trk></gpx>
      """;
  private static final String MOVEBANK =
      """
      event-id,visible,timestamp,location-long,location-lat,manually-marked-outlier,"tag-local-identifier","individual-local-identifier",study-name
      1,true,2024-05-28 09:59:55.000,-87.25,41.5,,"77","Fox, red","A study"
      2,false,2024-05-28 09:59:58.000,-87.2501,41.5,true,"77","Fox, red","A study"
      3,true,2024-05-28 10:00:01.000,,,,"77","Fox, red","A study"
      4,true,2024-05-28 10:00:05.000,-87.25,41.5001,,"78","Fox, red","A study"
      5,true,2024-05-28 10:00:02.000,-87.26,41.51,,"79","Hare","A study"
      """;

  /** Each holds the same walk of ten seconds. */
  static List<String> spellings() {
    return List.of(
        PLAIN,
        GPX,
        MOVEBANK,
        "\n\n" + GPX.replace("trk>", "rte>").replace("trkpt", "rtept").replaceAll("</?trkseg>", ""),
        "My walk\r\n\r\nTime;Latitude (°);Longitude (°)\r\n28.05.2024 09:59:55;41,5;-87,25\r\n;;\r\n28.05.2024 10:00:05;41,5001;-87,25\r\nTotal;2;\r\n",
        "ID\tDate\tTime\tLat\tLng\n1\t5/28/24\t11:59:55 AM\t41.5\t-87.25\n2\t5/28/24\t12:00:05 PM\t41.5001\t-87.25",
        "INDEX,UTC DATE,UTC TIME,VALID,LATITUDE,N/S,LONGITUDE,E/W\n1,2024/05/28,23:59:55,SPS,41.5,N,87.25,W\n2,2024/05/29,00:00:05,SPS,41.5001,N,87.25,W",
        "INDEX,TAG,DATE,TIME,LATITUDE N/S,LONGITUDE E/W\n1,T,240528,095955,41.5N,087.25W\n2,T,240528,100005,41.5001N,087.25W",
        "time,lat,lon\n23:59:55,41°30'N,87°15'W\n00:00:05,41°30'0.36''N,87°15'W",
        "timestamp,lat,lon\n1716890395,41.5,-87.25\n1716890405,41.5001,-87.25",
        "timestamp,lat,lon\n1716890395000,41.5,-87.25\n1716890405000,41.5001,-87.25",
        "time (ms),lat,lon\n500,41.5,-87.25\n10500,41.5001,-87.25",
        "time,lat,lon\n45440.416608796,41.5,-87.25\n45440.416724537,41.5001,-87.25",
        "time,lat,lon\n\"Tue, 28 May 2024 09:59:55 GMT\",41.5,-87.25\n\"May 28, 2024 10:00:05\",41.5001,-87.25",
        "time,lat,lon\n20240528T095955Z,41.5,-87.25\n20240528100005,41.5001,-87.25",
        "time,lat,lon\n01/02/2024 09:59:55,41.5,-87.25\n01/02/2024 10:00:05,41.5001,-87.25",
        "X,Y,track_fid,time\n-87.25,41.5,0,2024/05/28 09:59:55+00\n-87.25,41.5001,0,2024/05/28 10:00:05+00",
        "t,target,x,y,junction\n0,a,0,0,\n10,a,0,11.106,");
  }

  private static TrackFile.Recording first(String text) {
    return first(TrackFile.parse(text, FILE));
  }

  private static TrackFile.Recording first(TrackFile file) {
    return file.recording(file.names().get(0), GROUND, Optional.empty(), 1);
  }

  /** Rows of seconds, east and north. */
  private static TrackFile.Recording metres(String rows) {
    return first("t,x,y\n" + rows.replace(' ', '\n'));
  }

  private static List<Double> times(TimedPath path) {
    return IntStream.range(0, path.points().size()).mapToObj(path::timeS).toList();
  }

  private static void assertIsTheWalk(TimedPath path) {
    assertThat(times(path)).containsExactly(0.0, 10.0);
    assertThat(path.at(0).norm()).isLessThan(0.001);
    assertThat(path.at(5).distanceTo(new Vec2(0, STEP_M / 2))).isLessThan(0.001);
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingGivesTheSameWalk(String text) {
    assertIsTheWalk(first(text).path());
  }

  @Test
  void packedAndWideFilesLoadAlike(@TempDir Path folder) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("a")))) {
      out.write(GPX.getBytes(StandardCharsets.UTF_16));
    }
    assertIsTheWalk(first(TrackFile.read(folder.resolve("a"))).path());
  }

  @Test
  void tracksGoByTheirNamesOrNumbers() {
    assertThat(TrackFile.parse(MOVEBANK, FILE).names()).containsExactly("Fox, red", "Hare");
    assertThat(TrackFile.parse("id,t,x,y\nZoe\u0308,0,0,0\nZoë\0,1,1,0\nTotal,,1,0", FILE).names())
        .containsExactly("Zoë");
    String two =
        GPX.replace("</gpx>", "<trk><trkseg><trkpt lat='1' lon='2'/></trkseg></trk></gpx>");
    assertThat(TrackFile.parse(two, FILE).names()).containsExactly("Ann & Bo", "2");
  }

  @Test
  void whatIsLeftOutIsNamedByItsLine() {
    assertThat(first(PLAIN).notes()).isEmpty();
    assertThat(first(MOVEBANK).notes())
        .containsExactly(
            "1 point left out for being marked as bad in the file (line 3).",
            "1 point left out for having no position (line 4).");
    assertThat(first(PLAIN + "2024-05-28T10:00:09Z,0,0\nsoon,41.5,-87.25").notes())
        .containsExactly(
            "1 point left out for having no position (line 4).",
            "1 point left out for having no readable time (line 5).");
  }

  @Test
  void timesAreSortedAndTheFirstOfARepeatIsKept() {
    TrackFile.Recording track = metres("2,2,0 0,0,0 1,1,0 1,5,0 1,6,0 100,3,0");
    assertThat(times(track.path())).containsExactly(0.0, 1.0, 2.0, 100.0);
    assertThat(track.path().at(1)).isEqualTo(new Vec2(1, 0));
    assertThat(track.notes())
        .containsExactly(
            "1 point put in order of time (line 3).",
            "2 points left out for a repeated time (first at line 5).",
            "1 gap of over 30 s, crossed in a straight line (line 7).");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,0,0 1,1,0 2,2,80 3,3,0 4,4,0 5,5,0                     | 5 | 1 point left out for being an outlier (line 4).
          0,0,0 1,1,0 2,2,900 3,3,905 4,4,0 5,5,0 6,6,0 7,7,0      | 6 | 2 points left out for being an outlier (first at line 4).
          0,0,900 1,0,0 2,1,0 3,2,0 4,3,0                          | 4 | 1 point left out for being an outlier (line 2).
          0,0,0 1,1,900 2,2,0 3,3,0 4,4,0 5,5,0                    | 5 | 1 point left out for being an outlier (line 3).
          0,0,0 1,1,0 2,2,0 3,3,0 4,4,900                          | 4 | 1 point left out for being an outlier (line 6).
          0,0,0 1e9,0,0 1000000001,1,0 1000000002,2,0              | 3 | 1 point left out for being an outlier (line 2).
          0,0,0 1,1,0 2,2,0 3,3,0 4,900,0 5,901,0 6,902,0 7,903,0  | 8 | 1 jump at over 70 m/s, replayed as it is (line 6).
          """)
  void outliersGoAndJumpsAreNamed(String rows, int kept, String note) {
    TrackFile.Recording track = metres(rows);
    assertThat(track.notes()).containsExactly(note);
    assertThat(track.path().points()).hasSize(kept).allMatch(point -> point.y() == 0);
  }

  @Test
  void aParkedCarThatDrivesOffHasNoOutliers() {
    assertThat(metres("0,0,0 3,0,0 6,0,0 9,0,0 12,45,0 15,90,0 18,90,0 21,90,0").notes()).isEmpty();
  }

  @Test
  void anAmbiguousDateNeedsItsOrder() {
    TrackFile file = TrackFile.parse("time,x,y\n01/02/2024 10:00,0,0\n02/02/2024 10:00,9,0", FILE);
    assertThatThrownBy(() -> first(file))
        .hasMessageContainingAll("line 3", "'02/02/2024 10:00'", "date_order");
    assertThat(file.recording("", GROUND, Optional.of(DateOrder.DAY_FIRST), 1).path().endS())
        .isEqualTo(86_400);
    assertThat(file.recording("", GROUND, Optional.of(DateOrder.MONTH_FIRST), 2).path().endS())
        .isCloseTo(2 * 31 * 86_400, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lat,lon~41.5,-87.25                                     | no column for the time
          time,lat,height~0,41.5,3                                | no column for the longitude
          time,lat,lon                                            | holds no points
          time,lon,lat~0,41.5,-87.25                              | line 2: latitude and longitude look swapped
          time,lat,lon~0,52.5,13.4                                | lat 52.5, lon 13.4, is nowhere near the map
          time,lat,lon~0,415000000,-872500000                     | line 2: this track has no usable position
          time,lat,lon~59:55.0,41.5,-87.25                        | is no time
          time,x,y~5/28/24 9:59,0,0~5/28/24 9:59,1,0~5/28/24 9:59,2,0 | none has seconds
          <gpx><trk><trkpt lat="41.5" lon="-87.25"/></trk></gpx>  | line 1: this point has no time
          ~~<gpx><trk><trkpt lat="41.5"                           | line 3: not valid XML
          <kml/>                                                  | not GPX
          <!DOCTYPE gpx [<!ENTITY a "b">]><gpx>&a;</gpx>          | not valid XML
          """)
  void aRefusalNamesItsCause(String text, String cause) {
    assertThatThrownBy(() -> first(text.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("walk")
        .hasMessageContaining(cause);
  }

  @Test
  void tooManyPointsAreRefused() {
    Logbook book = new Logbook(FILE, Logbook.Axes.DEGREES, 1);
    Logbook.Point point = new Logbook.Point(1, "", 0, 0, false);
    IntStream.range(0, Logbook.MOST_POINTS).forEach(i -> book.add("", point));
    assertThatThrownBy(() -> book.add("", point)).hasMessageContaining("more than 1000000 points");
  }

  /** Set {@code -Dfuzz.rounds} for a longer campaign. */
  @Test
  void damagedFilesGiveAPathOrARefusal() {
    List<String> scraps =
        List.of(
            "",
            "\n",
            "\"",
            ",",
            ";",
            "<",
            ">",
            "&",
            "-",
            ".",
            ":",
            "/",
            "9",
            "0",
            "99999999999",
            "e99",
            "NaN",
            "\0",
            "é",
            "٣",
            "</trk>",
            "<trkpt>",
            " PM");
    int read = 0;
    int rounds = Integer.getInteger("fuzz.rounds", 2000);
    for (int seed = 0; seed < rounds; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      StringBuilder text = new StringBuilder(spellings().get(seed % spellings().size()));
      for (int edits = random.nextInt(1, 5); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(4), scraps.get(random.nextInt(scraps.size())));
      }
      try {
        TimedPath path = first(text.toString()).path();
        assertThat(path.points()).as("seed %d", seed).allMatch(Vec2::isFinite);
        assertThat(path.endS()).as("seed %d", seed).isFinite();
        read++;
      } catch (InputException refusal) {
        assertThat(refusal).as("seed %d", seed).hasMessageStartingWith("walk");
      }
    }
    assertThat(read).isBetween(rounds / 10, rounds * 9 / 10);
  }
}
