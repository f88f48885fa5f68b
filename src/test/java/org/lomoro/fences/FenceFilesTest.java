package org.lomoro.fences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.fences.FenceSamples.ORIGIN;
import static org.lomoro.fences.FenceSamples.allows;
import static org.lomoro.fences.FenceSamples.at;
import static org.lomoro.fences.FenceSamples.collection;
import static org.lomoro.fences.FenceSamples.ed269;
import static org.lomoro.fences.FenceSamples.feature;
import static org.lomoro.fences.FenceSamples.kml;
import static org.lomoro.fences.FenceSamples.load;
import static org.lomoro.fences.FenceSamples.lonLat;
import static org.lomoro.fences.FenceSamples.notes;
import static org.lomoro.fences.FenceSamples.plan;
import static org.lomoro.fences.FenceSamples.polygon;
import static org.lomoro.fences.FenceSamples.ring;
import static org.lomoro.fences.FenceSamples.square;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lomoro.geo.Box;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.terrain.Landscape;

class FenceFilesTest {
  @TempDir Path folder;

  private AirspaceSpec drawn(String options, String... features) {
    return load(folder, collection(features), options);
  }

  @Test
  void aPlanGivesItsPolygonsAndCirclesAndNamesTheRest() {
    AirspaceSpec airspace = load(folder, plan(), "");
    assertThat(airspace.keepIn())
        .hasSize(4)
        .allSatisfy(corner -> assertThat(Math.abs(corner.x())).isCloseTo(300, within(0.001)));
    assertThat(allows(airspace, 29.9, 0)).isFalse();
    assertThat(allows(airspace, 0, 31.1)).isTrue();
    assertThat(notes(airspace))
        .isEqualTo("note: zones: only the geofence is read, and not its 1 rally point.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'kind':'keep_in'                    |             | true  | false
          'Name':'Flight area B'              | as: no_fly  | true  | false
          'inclusion':true,'name':'NFZ'       |             | true  | false
          'name':'Hall'                       | as: keep_in | true  | false
          'name':'Hall'                       |             | true  | true
          'name':'Hall'                       | as: no_fly  | false | false
          'name':'Keep-in, restricted'        |             | false | false
          'restriction':'CONDITIONAL'         |             | false | false
          'identifier':1,'country':1,'type':1 | as: keep_in | false | false
          """)
  void aShapeRoundTheDepotKeepsInUnlessALabelForbidsIt(
      String properties, String options, boolean keepsIn, boolean warns) {
    Supplier<AirspaceSpec> loading =
        () ->
            drawn(options == null ? "" : options, feature(properties, polygon(square(0, 0, 300))));
    if (keepsIn) {
      assertThat(loading.get().keepIn()).hasSize(4);
      assertThat(notes(loading.get()).startsWith("warning")).isEqualTo(warns);
    } else {
      assertThatThrownBy(loading::get)
          .hasMessageContainingAll("forbids flight over 'depot'", "except: [");
    }
  }

  @Test
  void everyShapeThatIsLeftOutIsNamed() {
    AirspaceSpec airspace =
        drawn(
            "except: [Ours]",
            feature("'name':'Ours'", polygon(square(50, 50, 10))),
            feature("'name':'Far'", polygon(square(9000, 0, 10))),
            feature("'name':'High','floor_m':150", polygon(square(80, 80, 10))),
            feature("'name':'Mast'", "{\"type\":\"Point\",\"coordinates\":" + lonLat(9, 9) + "}"),
            feature(
                "'name':'Wire'",
                "{\"type\":\"LineString\",\"coordinates\":["
                    + lonLat(9, 9)
                    + ","
                    + lonLat(99, 9)
                    + "]}"),
            feature("'name':'Blank'", "null"),
            feature(
                "'name':'Crane','radius':'20'",
                "{\"type\":\"Point\",\"coordinates\":" + lonLat(150, 150) + "}"),
            feature(
                "'name':'Loop'",
                "{\"type\":\"LineString\",\"coordinates\":" + square(-150, 150, 9) + "}"));
    assertThat(airspace.noFly()).hasSize(2);
    assertThat(allows(airspace, 169, 150) || allows(airspace, -150, 150)).isFalse();
    assertThat(notes(airspace))
        .contains(
            "note: zones, 'Ours': left out",
            "note: zones, 'Far': left out, since it is more than 5 km",
            "note: zones, 'High': what begins at or above the ceiling",
            "warning: zones, 'Mast': left out",
            "warning: zones, 'Wire': left out",
            "warning: zones, 'Blank': left out");
  }

  @ParameterizedTest
  @CsvSource({
    "0,    50,  M,  AGL,  '',               50,     0",
    "0,    200, FT, AGL,  '',               60.96,  0",
    "0,    120, M,  AGL,  '',               120,    0",
    "0,    50,  M,  AGL,  fly_under: false, 120,    1",
    "0,    50,  FT, AGL,  '',               120,    1",
    "100,  50,  M,  AGL,  '',               120,    1",
    "0,    900, M,  AMSL, '',               120,    1",
    "0,    900, KM, AGL,  '',               120,    1",
    "0,    null, M, AGL,  '',               120,    1"
  })
  void aRaisedZoneLowersTheCeilingOrIsAvoided(
      double at,
      String floor,
      String unit,
      String reference,
      String options,
      double ceilingM,
      int zones) {
    AirspaceSpec airspace =
        load(folder, ed269(square(at, at, 40), floor, unit, reference), options);
    assertThat(airspace.ceilingM()).isCloseTo(ceilingM, within(1e-9));
    assertThat(airspace.noFly()).hasSize(zones);
  }

  @ParameterizedTest
  @CsvSource({"AMSL, 600, 80", "WGS84, 686, 80"})
  void aFloorAboveTheSeaCountsFromTheHighestGroundUnderIt(
      String reference, String floor, double ceilingM) throws IOException {
    Path file =
        Files.writeString(folder.resolve("zones"), ed269(square(0, 0, 100), floor, "M", reference));
    Landscape slope =
        Landscape.of(Box.about(Vec2.ZERO, new Vec2(300, 300)), 20, place -> 500 + place.x() / 5);
    FenceSite site =
        new FenceSite(
            new LocalFrame(ORIGIN),
            List.of(),
            Map.of("depot", List.of(Vec2.ZERO)),
            slope,
            120,
            25,
            List.of());
    List<FenceSource> sources = List.of(new FenceSource(file, ZoneSense.UNSTATED, List.of(), true));
    assertThat(ImportedFences.of(sources, site, 100).ceilingM())
        .isBetween(ceilingM - 4.001, ceilingM + 0.001);
  }

  @Test
  void aRaisedKmlOutlineGivesAKeepInItsTop() {
    String raised = "<altitudeMode>relativeToGround</altitudeMode>";
    assertThat(load(folder, kml("Keep in", raised, square(0, 0, 300), 60), "").ceilingM())
        .isEqualTo(60);
    assertThat(load(folder, kml("Keep in", "", square(0, 0, 300), 60), "").ceilingM())
        .isEqualTo(120);
    String walls = "<extrude>1</extrude><altitudeMode>absolute</altitudeMode>";
    assertThat(notes(load(folder, kml("Keep in", walls, square(0, 0, 300), 600), "")))
        .contains("warning", "600 m above sea level, is left out");
    assertThatThrownBy(() -> load(folder, kml("Keep in", raised, square(0, 0, 300), 15), ""))
        .hasMessageContaining("the fleet needs 21.25 m");
  }

  @Test
  void aSiteMayLieInTheHoleOfAZoneThatRunsOnForEver() {
    AirspaceSpec airspace =
        drawn(
            "",
            feature(
                "'name':'No-fly'",
                polygon("[[0,40],[20,40],[20,50],[0,50],[0,40]]", square(0, 0, 300))));
    assertThat(allows(airspace, 299, -299) && allows(airspace, 0, 0)).isTrue();
    assertThat(DoubleStream.of(301, 4000, 6000, 50_000))
        .noneMatch(x -> allows(airspace, x, 7) || allows(airspace, 7, -x));
    assertThat(notes(airspace)).contains("vehicles are kept within");
  }

  @Test
  void aLongEdgeFollowsItsParallel() {
    AirspaceSpec airspace =
        drawn("", feature("", polygon("[[8,47.001],[10,47.001],[10,48],[8,48],[8,47.001]]")));
    assertThat(allows(airspace, 0, 110.9)).isTrue();
    assertThat(allows(airspace, 0, 111.4)).isFalse();
  }

  @Test
  void aZoneMayCrossTheAntimeridian() throws IOException {
    Files.writeString(
        folder.resolve("zones"),
        polygon("[[179.999,1e-3],[-179.999,1e-3],[-179.999,2e-3],[179.999,2e-3],[179.999,1e-3]]"));
    AirspaceSpec airspace = at(new GeoPoint(0, 180), folder, "files: [zones]");
    assertThat(allows(airspace, 100, 150) || allows(airspace, -100, 150)).isFalse();
    assertThat(allows(airspace, 120, 150)).isTrue();
  }

  @Test
  void keepInsOfTheScenarioAndItsFilesAllHold() throws IOException {
    Files.writeString(
        folder.resolve("zones"),
        collection(
            feature("'kind':'keep_in'", polygon(square(100, 0, 300), square(0, 0, 20))),
            feature("'kind':'keep_in'", polygon(square(2000, 0, 30)))));
    AirspaceSpec airspace =
        at(ORIGIN, folder, "keep_in: {x: 0, y: 0, radius_m: 250}, files: zones");
    assertThat(allows(airspace, -195, 0) && allows(airspace, 245, 0)).isTrue();
    assertThat(DoubleStream.of(-205, 0, 251, 2000)).noneMatch(x -> allows(airspace, x, 0));
    assertThat(notes(airspace))
        .contains("'shape 2': left out, since it keeps vehicles in another area");
  }

  @Test
  void aTangledOrOverFineZoneForbidsNoLess() {
    double[] fine =
        IntStream.range(0, 6000)
            .mapToDouble(i -> 600 + 200 * Math.cos(i / 2 * Math.PI / 1500 + i % 2 * Math.PI / 2))
            .toArray();
    AirspaceSpec airspace =
        drawn(
            "",
            feature("", polygon(ring(fine))),
            feature("", polygon(ring(20, 20, 80, 80, 80, 20, 20, 80))));
    assertThat(airspace.noFly()).allSatisfy(corners -> assertThat(corners).hasSizeLessThan(200));
    for (int i = 0; i < fine.length; i += 2) {
      assertThat(
              allows(airspace, 600 + (fine[i] - 600) * 0.9999, 600 + (fine[i + 1] - 600) * 0.9999))
          .isFalse();
    }
    assertThat(allows(airspace, 50, 25)).isFalse();
    assertThat(notes(airspace)).contains("crosses itself", "outlines are simplified");
  }

  @Test
  void zonesOfAnotherCountryGiveAWarning() {
    assertThat(notes(drawn("", feature("", polygon("[[2,49],[2.1,49],[2,49.1],[2,49]]")))))
        .containsPattern(
            "warning: zones: none of its zones is near this site, and the nearest is about 56\\d");
  }

  static Stream<Arguments> mistakes() {
    String keepIn = "'kind':'keep_in'";
    return Stream.of(
        Arguments.of(plan().substring(0, 150), "", "cut short (not valid JSON at line 3)"),
        Arguments.of(kml("", "", square(0, 0, 300), 0).substring(0, 200), "", "cut short"),
        Arguments.of("", "", "not a fence file"),
        Arguments.of("{\"a\": 1}", "", "has no zones"),
        Arguments.of(
            plan().replace("\"inclusion\": false,", ""),
            "",
            "'circle 1' cannot be read: its inclusion"),
        Arguments.of(plan().replace("30}", "-3}"), "", "its radius"),
        Arguments.of(plan().replace("\"version\": 2", "\"version\": 3"), "", "later version"),
        Arguments.of(polygon("[[47,9],[47.001,9],[47,9.001],[47,9]]"), "", "look swapped"),
        Arguments.of(polygon("[[5e5,5e6],[6e5,5e6],[5e5,6e6],[5e5,5e6]]"), "", "WGS84 degrees"),
        Arguments.of(feature(keepIn, polygon(square(90_000, 0, 9))), "", "keep-in fence about 89"),
        Arguments.of(
            feature(keepIn, polygon(square(90, 0, 9))), "", "does not hold the whole depot"),
        Arguments.of(
            feature(keepIn, polygon(ring(-300, -300, 300, 300, 300, -300, -300, 300))),
            "",
            "crosses itself"),
        Arguments.of(
            feature("'floor_m':'150 ft'", polygon(square(0, 0, 9))), "", "plain number of metres"),
        Arguments.of(feature("", polygon(square(100, -100, 30))), "", "forbids flight over 'east'"),
        Arguments.of(
            ed269(square(0, 0, 9), "0", "M", "AGL"), "except: [Shelv]", "Did you mean 'Shelf'"),
        Arguments.of(plan(), "as: inside", "keep_in or no_fly"),
        Arguments.of(" ".repeat((FenceFormats.MOST_MEGABYTES << 20) + 1), "", "larger than 16 MB"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("mistakes")
  void aMistakeIsNamed(String content, String options, String expected) {
    assertThatThrownBy(() -> load(folder, content, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(expected);
  }

  @Test
  void noDamagedFileFailsExceptAsBadInput() {
    String layered =
        polygon(square(60, 60, 40), square(60, 60, 9))
            .replace("]}", "],\"layer\":{\"lower\":0,\"lowerReference\":\"AGL\"}}");
    List<String> files =
        List.of(
            plan(),
            ed269(square(0, 0, 40), "50", "M", "AGL"),
            collection(feature("'type':'PROHIBITED'", layered)),
            collection(feature("'radius':9", polygon(square(0, 0, 300), square(0, 0, 9)))),
            kml("Keep in", "", square(0, 0, 300), 0));
    List<String> tokens =
        List.of(
            "null", "[]", "{}", "0", "-1", "90", "180", "1e999", "\"x\"", "true", "[[]]", "9", "47",
            "");
    Random random = new Random(1);
    int loaded = 0;
    for (int i = 0; i < 1500; i++) {
      String text = files.get(i % files.size());
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        List<MatchResult> values =
            Pattern.compile("\\[[^\\[\\]]*]|[\\d.]+|\"\\w+\"").matcher(text).results().toList();
        MatchResult spot = values.get(random.nextInt(values.size()));
        text =
            text.substring(0, spot.start())
                + tokens.get(random.nextInt(tokens.size()))
                + text.substring(spot.end());
      }
      try {
        assertThat(load(folder, text, "").zones())
            .as(text)
            .allMatch(zone -> zone.shape().isValid());
        loaded++;
      } catch (InputException refusal) {
        assertThat(refusal.getMessage()).as(text).contains("zones");
      }
    }
    assertThat(loaded).isGreaterThan(200);
  }
}
