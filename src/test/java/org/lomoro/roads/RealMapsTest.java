package org.lomoro.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.geo.GeoPoint;

class RealMapsTest {
  /** Each map lies within 3 km of a landmark of its town. */
  @ParameterizedTest
  @CsvSource({
    "west-oakland.osm.bz2, 37.805, -122.295",
    "neukolln.osm, 52.474, 13.44",
    "monaco.osm.gz, 43.735, 7.421",
    "kotka.osm.pbf, 60.52, 26.94",
    "nairobi-overpass.geojson, -1.286, 36.82",
    "edinburgh-gdal.geojson, 55.949, -3.2",
    "edinburgh-epsg27700.geojson, 55.949, -3.2"
  })
  void eachGivesASoundNetworkInItsTown(String name, double latDeg, double lonDeg) {
    Path file = Path.of("../shared/maps", name);
    assumeTrue(Files.exists(file), "../shared/maps is absent");
    WorkingArea area = WorkingArea.choose(MapFile.read(file), Maps.EQUATOR, MapOptions.WHOLE, 800);
    assertThat(area.frame().origin().distanceM(new GeoPoint(latDeg, lonDeg))).isLessThan(3000);
    assertThat(area.roads().bounds().size().x()).isBetween(300.0, 900.0);
    assertThat(area.roads().junctions()).isGreaterThan(5);
    Maps.assertSound(area.roads(), name);
  }
}
