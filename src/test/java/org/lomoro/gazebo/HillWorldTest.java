package org.lomoro.gazebo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.terrain.Hills;
import org.lomoro.terrain.Landscape;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

class HillWorldTest {
  private static final Box HOUSE = Box.about(Field.at(-60, 60), new Vec2(10, 8));

  /** A crater on a slope, so that contours have holes and islands. */
  private final Scenario scenario =
      Hills.withBlock(
          Hills.shaped(
              new Field().scenario(),
              at ->
                  700
                      + 0.04 * (at.x() - Field.HUB.x())
                      + 8 * Math.sin(at.distanceTo(Field.HUB) / 50)),
          HOUSE,
          21);

  private final Landscape land = scenario.landscape();

  @Test
  void hasSolidTerrainAndBuildingsWithEverythingAtItsHeight() throws Exception {
    String sdf = WorldFile.withFleet(scenario, 1);
    ParsedWorld world = new ParsedWorld(sdf);
    Terraces terraces = new Terraces(scenario);
    ToDoubleFunction<Vec2> solid = tops(world, "collision", "terrain_", terraces.floorZ());
    ToDoubleFunction<Vec2> roads = tops(world, "visual", "roads_", Double.NEGATIVE_INFINITY);

    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 300; i++) {
      Vec2 place = Field.at(random.nextDouble(-250, 250), random.nextDouble(-10, 250));
      assertThat(land.groundZ(place) - solid.applyAsDouble(place))
          .as("at %s", place)
          .isBetween(-0.1, terraces.stepM() + 0.1);
      Vec2 onRoad = Field.at(random.nextDouble(-120, 120), 0.3);
      assertThat(roads.applyAsDouble(onRoad) - solid.applyAsDouble(onRoad))
          .as("at %s", onRoad)
          .isCloseTo(0.02, within(1e-6));
    }
    assertThat(tops(world, "collision", "buildings_", 0).applyAsDouble(HOUSE.centre()))
        .isCloseTo(land.topZ(HOUSE.centre()), within(0.25));

    Pad home = scenario.vehicles().get(0).home();
    assertThat(solid.applyAsDouble(home.position().plus(new Vec2(1.5, 1.5))))
        .isLessThanOrEqualTo(home.z());
    assertThat(
            z(world, "//collision[@name='apron_1_solid']/pose")
                + z(world, "//collision[@name='apron_1_solid']//size") / 2)
        .isCloseTo(scenario.sites().get(0).pads().get(0).z(), within(1e-6));
    assertThat(z(world, "//include/pose")).isCloseTo(home.z(), within(1e-6));
    assertThat(z(world, "//model[@name='car_target_1']/pose"))
        .isCloseTo(land.groundZ(Field.at(40, 0)), within(0.01));
    assertThat(Double.parseDouble(world.texts("//elevation").get(0)))
        .isCloseTo(land.originAboveSeaM().orElseThrow(), within(1e-6));
    assertThat(world.texts("//uri")).containsOnly("model://x500");
  }

  @Test
  void aCarIsSentAlongTheGround() {
    TargetRoutes routes = new TargetRoutes(scenario, List.of(), 0);
    String[] points = routes.message().split("positions:\\[");
    double startZ = land.groundZ(Field.at(40, 0));
    for (int i = 1; i < points.length; i += 20) {
      String[] joints = points[i].split(",");
      Vec2 place = Field.at(40 + Double.parseDouble(joints[0]), Double.parseDouble(joints[1]));
      assertThat(startZ + Double.parseDouble(joints[2]))
          .isCloseTo(land.groundZ(place), within(0.1));
    }
    assertThat(points.length).isGreaterThan(100);
  }

  @Test
  void theRoughestGroundMakesAWorldOfBoundedSize() {
    SplittableRandom random = new SplittableRandom(1);
    Terraces terraces =
        new Terraces(Hills.shaped(new Field().scenario(), at -> random.nextDouble(500)));

    assertThat(terraces.slabs().size()).isBetween(30, Terraces.MOST_SLABS);
    assertThat(terraces.slabs().stream().mapToInt(slab -> slab.outline().getNumPoints()).sum())
        .isBetween(1000, Terraces.MOST_CONTOUR_PIECES);
  }

  private static double z(ParsedWorld world, String path) throws Exception {
    return Double.parseDouble(world.texts(path).get(0).split(" ")[2]);
  }

  /** The top of the highest of some extruded outlines over a place, as Gazebo would fill them. */
  private static ToDoubleFunction<Vec2> tops(
      ParsedWorld world, String tag, String prefix, double otherwiseZ) throws Exception {
    record Prism(Path2D outline, double topZ) {}

    List<Prism> prisms = new ArrayList<>();
    for (Node node : world.nodes("//%s[starts-with(@name, '%s')]".formatted(tag, prefix))) {
      Element part = (Element) node;
      Path2D outline = new Path2D.Double(Path2D.WIND_EVEN_ODD);
      NodeList rings = part.getElementsByTagName("polyline");
      for (int i = 0; i < rings.getLength(); i++) {
        List<Vec2> points = ParsedWorld.points(rings.item(i));
        outline.moveTo(points.get(0).x(), points.get(0).y());
        points.forEach(point -> outline.lineTo(point.x(), point.y()));
      }
      Node pose = part.getElementsByTagName("pose").item(0);
      double baseZ = pose == null ? 0 : Double.parseDouble(pose.getTextContent().split(" ")[2]);
      String height = part.getElementsByTagName("height").item(0).getTextContent();
      prisms.add(new Prism(outline, baseZ + Double.parseDouble(height)));
    }
    return place ->
        prisms.stream()
            .filter(prism -> prism.outline().contains(place.x(), place.y()))
            .mapToDouble(Prism::topZ)
            .max()
            .orElse(otherwiseZ);
  }
}
