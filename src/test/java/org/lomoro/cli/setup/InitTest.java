package org.lomoro.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;
import org.lomoro.record.Summary;
import org.lomoro.roads.MapFile;
import org.lomoro.roads.MapOptions;
import org.lomoro.roads.WorkingArea;
import org.lomoro.scenario.Samples;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.WatchRule;
import org.lomoro.sim.Simulation;

class InitTest {
  private static final LocalFrame FRAME = new LocalFrame(new GeoPoint(-33.9, 151.2));

  @TempDir Path folder;

  /** A 5 km highway to the east of the origin, and 3 km along it a town of 50 m blocks. */
  private Path map(String name) throws IOException {
    List<String> lines =
        new ArrayList<>(
            List.of(
                line(new Vec2(0, 0), new Vec2(3000, 0)),
                line(new Vec2(3500, 0), new Vec2(5000, 0))));
    for (int a = 0; a <= 500; a += 50) {
      for (int b = 0; b < 500; b += 50) {
        lines.add(line(new Vec2(3000 + a, b), new Vec2(3000 + a, b + 50)));
        lines.add(line(new Vec2(3000 + b, a), new Vec2(3050 + b, a)));
      }
    }
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(
        folder.resolve(name), "{\"type\": \"MultiLineString\", \"coordinates\": " + lines + "}");
  }

  private static String line(Vec2 from, Vec2 to) {
    return Stream.of(from, to)
        .map(FRAME::toGeo)
        .map(end -> List.of(end.lonDeg(), end.latDeg()))
        .toList()
        .toString();
  }

  private Scenario init(Path map, Object... options) {
    Path out = folder.resolve("made.yaml");
    Outcome outcome =
        Outcome.of(
            Stream.concat(Stream.of("init", map, "--force", "--out", out), Stream.of(options))
                .toArray());
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.out()).contains("Working area: ").doesNotContain("warning:");
    return Missions.load(out.toString());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 6, 20})
  void picksTheTownAndSizesEverythingToMatch(int targets) throws IOException {
    Scenario scenario = init(map("town.geojson"), "--targets", targets);
    assertThat(scenario.roads().lengthM()).isCloseTo(11_000 + 300, within(1.0));
    assertThat(scenario.targets()).hasSize(targets);
    assertThat(scenario.vehicles().size()).isBetween(3 * targets + 1, 5 * targets + 2);
    assertThat(scenario.stations().stream().mapToInt(site -> site.pads().size()).sum())
        .isGreaterThan(scenario.vehicles().size());
    assertThat(scenario.stations())
        .allMatch(site -> site.chargePerS() < scenario.vehicles().get(0).hoverDrainPerS());
    assertThat(scenario.airspace().separationM()).isEqualTo(3);
    assertThat(scenario.airspace().horizontalAllowanceM()).isEqualTo(3);
    assertThat(scenario.airspace().verticalAllowanceM()).isEqualTo(2.5);
    assertThat(scenario.airspace().ceilingM() == 120).isEqualTo(targets <= 6);
    Airspace airspace = new Airspace(scenario);
    assertThat(airspace.layers()).isGreaterThan(2 * targets);
    assertThat(RoadSample.along(scenario.roads(), 3000))
        .allMatch(sample -> airspace.isLegal(sample.position()));
    assertThat(Feasibility.of(scenario))
        .extracting(Finding::level)
        .doesNotContain(Finding.Level.PROBLEM, Finding.Level.WARNING);
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 20})
  void aPatrolKeepsTheVehiclesTargetsAndIntervalsWithAFarSmallerFleet(int targets)
      throws IOException {
    Path map = map("town.geojson");
    Scenario crossings = init(map, "--targets", targets);
    Scenario patrol = init(map, "--targets", targets, "--watch", "patrol");

    assertThat(patrol.targets()).isEqualTo(crossings.withWatch(WatchRule.PATROL).targets());
    assertThat(patrol.vehicles().get(0))
        .usingRecursiveComparison()
        .ignoringFields("home")
        .isEqualTo(crossings.vehicles().get(0));
    assertThat(patrol.vehicles().size()).isBetween(4, crossings.vehicles().size() * 2 / 3);
    assertThat(patrol.airspace().ceilingM()).isEqualTo(120);
    assertThat(
            Outcome.of("init", map, "--targets", targets, "--out", folder.resolve("plain.yaml"))
                .out())
        .contains("in a fleet of " + patrol.vehicles().size() + " under 120 m: add --watch patrol");
  }

  @Test
  void onlyAPatrolGoesToTwoHundredTargets() throws IOException {
    Path map = map("town.geojson");
    Scenario patrol = init(map, "--targets", 200, "--watch", "patrol");

    assertThat(patrol.targets()).hasSize(200).allMatch(TargetSpec::isPatrolled);
    assertThat(patrol.vehicles().size()).isLessThan(100);
    assertThat(patrol.stations().stream().mapToInt(site -> site.pads().size()).sum())
        .isGreaterThan(patrol.vehicles().size());
    Path out = folder.resolve("refused.yaml");
    Outcome.of("init", map, "--targets", 200, "--out", out)
        .assertRefused("more cruising layers", "add --watch patrol");
    Outcome.of(
            "init", map, "--targets", 2000, "--separation", 30, "--watch", "patrol", "--out", out)
        .assertRefused("A patrol of 2000 targets", "Use fewer --targets");
    assertThat(Outcome.of("init", map, "--watch", "sometimes", "--out", out).status()).isEqualTo(2);
    assertThat(out).doesNotExist();
  }

  @Test
  void itsScenarioSucceedsThroughARelief() throws IOException {
    Summary summary =
        Simulation.audit(init(map("town.geojson"), "--targets", 1).withDuration(1300));
    assertThat(summary.success()).isTrue();
    assertThat(summary.vehiclesUsed()).isGreaterThan(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "edinburgh-epsg27700.geojson",
        "edinburgh-gdal.geojson",
        "kotka.osm.pbf",
        "monaco.osm.gz",
        "nairobi-overpass.geojson",
        "neukolln.osm",
        "west-oakland.osm.bz2"
      })
  void itsScenarioSucceedsOnARealMap(String name) {
    Path map = Path.of("../shared/maps", name);
    assumeTrue(Files.exists(map), "../shared/maps is absent");

    Summary summary = Simulation.audit(init(map).withDuration(1200));

    assertThat(summary.misses()).isEmpty();
    assertThat(summary.junctionCrossings()).isGreaterThan(20);
  }

  @Test
  void theTextSaysWhatWasSized() {
    Path map = Samples.FOLDER.resolve("town-map.yaml");
    WorkingArea area =
        WorkingArea.choose(
            MapFile.read(map), new LocalFrame(Scenario.NOWHERE), MapOptions.WHOLE, 400);
    for (double separationM : List.of(0.0, 3.0)) {
      Scenario made = new Starter("a: \"b\" #c\\ \u00e9\u2028.", area, 3, separationM).scenario();
      Scenario read =
          ScenarioReader.parse(
              ScenarioText.of(made, "town-map.yaml", area.options(), ""), Samples.FOLDER);
      assertThat(read).usingRecursiveComparison().ignoringFields("roads").isEqualTo(made);
      assertThat(read.roads().roads()).isEqualTo(made.roads().roads());
    }
  }

  @Test
  void takesAStatedArea() throws IOException {
    Path map = map("town.geojson");
    GeoPoint centre = FRAME.toGeo(new Vec2(1000, 0));
    assertThat(
            init(map, "--centre", centre.latDeg() + "," + centre.lonDeg(), "--width", 300)
                .roads()
                .lengthM())
        .isCloseTo(300, within(0.1));
    Outcome.of("init", map, "--centre", "151.2,-33.9").assertRefused("look swapped");
    Outcome.of("init", map, "--centre", "10,10").assertRefused("far off the map");
    Outcome.of("init", map, "--centre", "-33.95,151.2")
        .assertRefused("no road inside the working area");
  }

  @Test
  void aScenarioMovesWithItsFolder() throws IOException {
    Path map = map("my site/maps/it's #1.GEOJSON");
    assertThat(Outcome.of("init", map, "--out", folder.resolve("my site/run.yaml")).status())
        .isZero();
    Files.move(folder.resolve("my site"), folder.resolve("moved"));
    assertThat(Scenarios.load(folder.resolve("moved/run.yaml").toString()).name())
        .isEqualTo("it's #1");
  }

  @Test
  void aScenarioNamesAMixedUpOrigin() throws IOException {
    map("town.geojson");
    String text =
        Samples.edited(
            "paper-fig1",
            "paper-50x50.yaml",
            "town.geojson",
            "seed: 1",
            "origin: {lat: 33.9, lon: 151.2}");
    Outcome.of("check", Files.writeString(folder.resolve("run.yaml"), text))
        .assertRefused("line 4: origin", "far off the map, which lies about lat -33.89");
  }

  @Test
  void replacesNothingUnaskedAndNeverTheMap() throws IOException {
    Path map = map("town.geojson");
    String before = Files.readString(map);
    Path mine = Files.writeString(folder.resolve("mine.yaml"), "mine");
    Outcome.of("init", map, "--out", mine).assertRefused("exists already", "--force");
    Outcome.of("init", map, "--out", map, "--force").assertRefused("is the map itself");
    Outcome.of("init", folder.resolve("none.osm"), "--out", mine, "--force")
        .assertRefused("does not exist");
    Outcome.of("init", map, "--out", mine.resolve("below.yaml")).assertRefused("Cannot write");
    Outcome.of("init", map, "--out", folder).assertRefused("is a folder");
    assertThat(mine).hasContent("mine");
    assertThat(map).hasContent(before);
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void refusesMoreTargetsThanLayersFit() throws IOException {
    Path map = map("town.geojson");
    Outcome.of("init", map, "--targets", 33, "--out", folder.resolve("many.yaml"))
        .assertRefused("Use --targets 32 or fewer");
    Outcome.of("init", map, "--targets", 0).assertRefused("--targets is 0, but must be from 1");
    assertThat(init(map, "--targets", 33, "--separation", 0).targets()).hasSize(33);
  }
}
