package org.lomoro.fences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lomoro.fences.FenceSamples.ORIGIN;
import static org.lomoro.fences.FenceSamples.allows;
import static org.lomoro.fences.FenceSamples.at;
import static org.lomoro.fences.FenceSamples.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.lomoro.cli.Main;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;

class WrittenFencesTest {
  private static final String OUTLINE = "[[-260, -260], [260, -260], [260, 260], [-260, 260]]";
  private static final String HOLE = "[[-30, -180], [30, -180], [30, 120], [-30, 120]]";

  @TempDir Path folder;

  @Test
  void aKeepInsHoleIsANoFlyZone() {
    assertThat(at(ORIGIN, folder, "keep_in: [" + OUTLINE + ", " + HOLE + "]"))
        .isEqualTo(at(ORIGIN, folder, "keep_in: " + OUTLINE + ", no_fly: [" + HOLE + "]"));
    assertThatThrownBy(() -> at(ORIGIN, folder, "keep_in: [" + HOLE + ", " + OUTLINE + "]"))
        .hasMessageContaining("Give the outline first");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 30, 111, 3000, 20_000})
  void aCirclesPolygonErrsOnTheSafeSideByLittle(double radiusM) {
    String circle = "{lat: 47, lon: 9, radius_m: " + radiusM + "}";
    AirspaceSpec out = at(ORIGIN, folder, "no_fly: [" + circle + "]");
    AirspaceSpec in = at(ORIGIN, folder, "keep_in: " + circle);
    double strayM = Math.min(15, Math.max(1, 0.005 * radiusM)) + 1e-6;
    for (double angle = 0; angle < 2 * Math.PI; angle += 0.01) {
      Vec2 way = new Vec2(Math.cos(angle), Math.sin(angle));
      BiPredicate<AirspaceSpec, Double> allowed =
          (airspace, atM) -> allows(airspace, atM * way.x(), atM * way.y());
      assertThat(allowed.test(out, radiusM - 1e-6) || allowed.test(in, radiusM + 1e-6)).isFalse();
      assertThat(
              allowed.test(out, radiusM + strayM)
                  && allowed.test(in, Math.max(0, radiusM - strayM)))
          .isTrue();
    }
  }

  @Test
  void thePiecesOfAHoledZoneCoverItExactly() {
    Random random = new Random(1);
    for (int i = 0; i < 50; i++) {
      Geometry area = FenceZone.of(false, FencePolygons.circle(Vec2.ZERO, 100, false)).shape();
      for (int hole = 0; hole < 6; hole++) {
        Vec2 centre = new Vec2(random.nextDouble(-70, 70), random.nextDouble(-70, 70));
        area =
            area.difference(FenceZone.of(false, FencePolygons.circle(centre, 12, false)).shape());
      }
      List<FenceZone> pieces = FencePolygons.noFly(area);
      List<Geometry> simple =
          pieces.stream()
              .<Geometry>map(piece -> FenceZone.of(false, piece.corners()).shape())
              .toList();
      assertThat(
              OverlayNGRobust.overlay(OverlayNGRobust.union(simple), area, OverlayNG.SYMDIFFERENCE)
                  .getArea())
          .isLessThan(1e-6);
    }
  }

  @Test
  void anExportedPlanGivesTheSameFencesBack() throws IOException {
    String fences =
        "keep_in: " + OUTLINE + ", no_fly: [" + HOLE + ", {x: 150, y: 150, radius_m: 20}]";
    Path scenario = Files.writeString(folder.resolve("s.yaml"), FenceSamples.yaml(ORIGIN, fences));
    Path plan = folder.resolve("site.plan");
    PrintWriter quiet = new PrintWriter(new StringWriter());
    String[] export = {"fences", scenario.toString(), "--out", plan.toString()};
    assertThat(Main.run(quiet, quiet, export)).isZero();
    assertThat(Main.run(quiet, quiet, export)).as("a second time").isEqualTo(2);

    Scenario stated = ScenarioReader.read(scenario);
    assertThat(at(ORIGIN, folder, "files: [site.plan]").zones())
        .zipSatisfy(
            stated.airspace().zones(),
            (back, zone) -> {
              assertThat(back.keepsIn()).isEqualTo(zone.keepsIn());
              assertThat(back.shape().equalsExact(zone.shape(), 0.001)).isTrue();
            });
    JsonNode points = new ObjectMapper().readTree(plan.toFile()).at("/rallyPoints/points");
    assertThat(
            points
                .valueStream()
                .map(
                    point ->
                        new LocalFrame(ORIGIN)
                            .toLocal(
                                new GeoPoint(point.get(0).asDouble(), point.get(1).asDouble()))))
        .zipSatisfy(
            stated.sites().stream().flatMap(site -> site.pads().stream()).toList(),
            (place, pad) -> assertThat(place.distanceTo(pad.position())).isLessThan(0.001));
  }
}
