package org.lomoro.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.LocalFrame;
import org.lomoro.roads.MapFile;
import org.lomoro.roads.MapOptions;
import org.lomoro.roads.RoadMap;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.tracking.Chase.Setup;
import org.lomoro.tracking.Chase.Tally;

/** Real roads have clusters of junctions, roundabouts and dual carriageways. */
class RealMapsTest {
  private static final Path MAPS = Path.of("../shared/maps");

  static RoadNetwork roads(String name) {
    RoadMap map = MapFile.read(MAPS.resolve(name));
    return map.network(new LocalFrame(map.centre().orElseThrow()), MapOptions.WHOLE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"west-oakland.osm.bz2", "neukolln.osm", "monaco.osm.gz"})
  void noisyDetectionsMissNoCrossing(String name) {
    assumeTrue(Files.exists(MAPS.resolve(name)), "the real maps are not in " + MAPS);
    RoadNetwork roads = roads(name);
    Tally tally = new Tally();
    for (int seed = 1; seed <= 2; seed++) {
      new Chase(roads, Setup.FIELD, seed, tally).run(1200);
    }

    ForecastBoundsTest.assertHolds(tally);
    assertThat(tally.crossings).isGreaterThan(10);
    assertThat(tally.losses).isZero();
  }
}
