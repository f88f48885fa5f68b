package org.lomoro.fences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lomoro.fences.FenceSamples.allows;
import static org.lomoro.fences.FenceSamples.at;
import static org.lomoro.fences.FenceSamples.notes;

import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.scenario.AirspaceSpec;

/** Reads real files, each from sites that its zones bear on. */
class SharedFencesTest {
  private static final Path FOLDER = Path.of("../shared/field/fences");

  private static AirspaceSpec from(double latDeg, double lonDeg, String file) {
    assumeTrue(Files.isDirectory(FOLDER), "the real fence files are absent");
    return at(new GeoPoint(latDeg, lonDeg), FOLDER, "files: [" + file + "]");
  }

  @Test
  void thePlanHasAKeepInAPolygonAndACircle() {
    GeoPoint site = new GeoPoint(47.3962, 8.5462);
    AirspaceSpec airspace = from(site.latDeg(), site.lonDeg(), "px4.plan");
    assertThat(airspace.keepIn()).hasSize(4);
    assertThat(airspace.noFly())
        .hasSize(2)
        .first()
        .asInstanceOf(InstanceOfAssertFactories.LIST)
        .hasSize(4);
    Vec2 centre = new LocalFrame(site).toLocal(new GeoPoint(47.395306422855064, 8.54286777893347));
    assertThat(airspace.noFly().get(1))
        .allSatisfy(corner -> assertThat(corner.distanceTo(centre)).isBetween(111.05, 112.06));
  }

  @Test
  void theRectangleKeepsInASiteWithinItAndKeepsOutOneBesideIt() {
    assertThat(from(35.73, -78.69, "aerpaw.kml").keepIn()).isNotEmpty();
    AirspaceSpec beside = from(35.745, -78.69, "aerpaw.kml");
    assertThat(allows(beside, 0, -500)).isTrue();
    assertThat(allows(beside, 0, -600)).isFalse();
  }

  /** Its rings begin at 0 m within 1 km, at 50 m within 2.5 km, and at 100 m within 3.5 km. */
  @ParameterizedTest
  @CsvSource({"2000, 50, 1", "3000, 100, 2", "4000, 120, 3"})
  void anAirfieldsStepsLowerTheCeilingOrAreAvoided(double northM, double ceilingM, int zones) {
    GeoPoint site = new LocalFrame(new GeoPoint(46.612893, 7.67807)).toGeo(new Vec2(0, northM));
    AirspaceSpec airspace = from(site.latDeg(), site.lonDeg(), "ed269.json");
    assertThat(airspace.ceilingM()).isEqualTo(ceilingM);
    assertThat(airspace.noFly()).hasSize(zones);
    assertThat(allows(airspace, 0, 999 - northM)).isFalse();
    assertThat(notes(airspace))
        .contains(
            "'Gantrisch Nature Park': left out, since it restricts nothing", "dates and hours");
  }

  @Test
  void aZoneThatNeedsAuthorisationIsFlownOnlyByName() {
    assertThatThrownBy(() -> from(46.76, 7.4, "ed269.json"))
        .hasMessageContaining("'Gantrisch Nature Park' forbids");
    assertThat(from(46.76, 7.4, "{file: ed269.json, except: [Gantrisch Nature Park]}").isFenced())
        .isFalse();
  }

  @Test
  void theNewerFormatsLayersAndCirclesAreRead() {
    AirspaceSpec underTheUpperLayer = from(49.0, 2.65, "ed318.json");
    assertThat(underTheUpperLayer.ceilingM()).isEqualTo(50);
    assertThat(underTheUpperLayer.noFly()).hasSize(1);
    assertThat(allows(underTheUpperLayer, 0, 2500)).isFalse();
    assertThat(from(50.122901, 2.636866, "ed318.json").ceilingM()).isEqualTo(50);
    assertThatThrownBy(() -> from(49.022, 2.65, "ed318.json"))
        .hasMessageContaining("'LFPG-2' forbids");
  }
}
