package org.lomoro.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;

/** Replays real tracks, and compares them with their fixes as a plain pattern finds those. */
class SharedTracksTest {
  private static final Path FOLDER = Path.of("../shared/field/tracks");
  private static final int TIME_SCALE = 5;
  private static final String SCENARIO =
      """
      version: 1
      duration_s: 4000
      monitor_s: 2
      map: {file: %s-roads.geojson}
      depot: {x: 0, y: 0}
      stations: [{x: 20, y: 0, charge_per_s: 1}]
      fleet: [{max_speed_mps: 9, altitude_m: 0, max_accel_mps2: 3, battery: 99, reserve: 9, drain_per_s: {hover: 1, cruise: 1}, sensor_range_m: 9, max_targets: 2}]
      targets: [{ids: [%s], revisit_s: 60, track: {file: %s, time_scale: %d}}]
      """;

  @ParameterizedTest
  @CsvSource({
    "chicago, chicago-shuttles.csv, 'shuttle_1, shuttle_2, shuttle_3, shuttle_4, shuttle_5, shuttle_6', 1200",
    "san-francisco, san-francisco.gpx, car, 696"
  })
  void everyFixIsPassedAtItsTime(String city, String file, String ids, int count)
      throws IOException {
    assumeTrue(Files.exists(FOLDER.resolve(file)), "the tracks are not at " + FOLDER);
    Scenario scenario =
        ScenarioReader.parse(SCENARIO.formatted(city, ids, file, TIME_SCALE), FOLDER);
    LocalFrame frame = new LocalFrame(scenario.origin());
    String text = Files.readString(FOLDER.resolve(file));
    boolean gpx = file.endsWith(".gpx");
    int compared = 0;
    for (var target : scenario.targets()) {
      String pattern =
          gpx
              ? "(?s)<trkpt lat=\"(.*?)\" lon=\"(.*?)\".*?<time>(.*?)<"
              : target.id() + ",(.*),(.*),(.*)";
      List<MatchResult> fixes = Pattern.compile(pattern).matcher(text).results().toList();
      World world = new World(scenario.withTargets(List.of(target)));
      int time = gpx ? 3 : 1;
      int lat = gpx ? 1 : 2;
      long firstS = Instant.parse(fixes.get(0).group(time)).getEpochSecond();
      for (MatchResult fix : fixes) {
        world.advanceTo(TIME_SCALE * (Instant.parse(fix.group(time)).getEpochSecond() - firstS));
        GeoPoint replayed = frame.toGeo(world.frame(List.of()).targets().get(0).position());
        GeoPoint recorded =
            new GeoPoint(
                Double.parseDouble(fix.group(lat)), Double.parseDouble(fix.group(lat + 1)));
        assertThat(replayed.distanceM(recorded)).as(fix.group()).isLessThan(0.01);
        compared++;
      }
    }
    assertThat(compared).isEqualTo(count);
  }
}
