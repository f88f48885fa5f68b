package org.lomoro.gazebo;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.lomoro.geo.Box;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.roads.Road;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;

/** The part of a world that stands still: the ground, buildings, roads, pads and zones. */
final class Scenery {
  /** As a share of the pad's side, which leaves a border round the number. */
  private static final double NUMBER_HEIGHT = 0.6;

  /** The outline of a moving pad at one of its stops, also as a share of the side. */
  private static final double STOP_LINE = 0.1;

  private static final double WIDEST_ROAD_M = 6;
  private static final double NARROWEST_ROAD_M = 0.4;
  private static final double ROADS_ACROSS_MAP = 40;
  private static final int MOST_MARKINGS = 2500;
  private static final double PAD_M = 2;
  private static final double GROUND_BORDER_M = 300;
  private static final double GROUND_DEPTH_M = 2;
  private static final double HIGHEST_ZONE_M = 120;

  private final Scenario scenario;
  private final Terraces terraces;
  private final Envelope extent = new Envelope();

  Scenery(Scenario scenario) {
    this.scenario = scenario;
    terraces = new Terraces(scenario);
    Stream.of(
            scenario.roads().roads().stream().flatMap(road -> road.shape().points().stream()),
            scenario.sites().stream()
                .flatMap(site -> site.standingPads().stream())
                .map(Pad::position),
            scenario.airspace().noFly().stream().flatMap(List::stream),
            scenario.airspace().keepIn().stream())
        .flatMap(Function.identity())
        .forEach(point -> extent.expandToInclude(point.x(), point.y()));
  }

  /** A real road's width, or less on a map so small that such roads would cover it. */
  double roadWidthM() {
    double widthM = Math.round(10 * extent.maxExtent() / ROADS_ACROSS_MAP) / 10.0;
    return Math.max(NARROWEST_ROAD_M, Math.min(WIDEST_ROAD_M, widthM));
  }

  static double padSideM(Site site) {
    return Math.min(PAD_M, 2 * site.radiusM());
  }

  /** The box round the roads, pads and zones. */
  Envelope extent() {
    return extent.copy();
  }

  void addTo(Sdf world) {
    Sdf link = world.add("model", "scenery").with("static", "true").add("link", "ground");
    addGround(link);
    terraces.addTo(link);
    Skyline.addTo(link, scenario.landscape().structures(), terraces.stepM());
    addRoads(link);
    addPads(link);
    addZones(link);
  }

  /** A box, because Gazebo's physics ends a plane 1050 m from its centre. */
  private void addGround(Sdf link) {
    Vec2 centre = new Vec2(Math.rint(extent.centre().x), Math.rint(extent.centre().y));
    double widthM = Math.ceil(extent.getWidth()) + 2 * GROUND_BORDER_M;
    double lengthM = Math.ceil(extent.getHeight()) + 2 * GROUND_BORDER_M;
    for (Sdf part : List.of(link.add("collision", "soil"), Colour.GRASS.addVisual(link, "grass"))) {
      part.addBox(
          centre.atHeight(terraces.floorZ() - GROUND_DEPTH_M / 2),
          new Vec3(widthM, lengthM, GROUND_DEPTH_M));
    }
  }

  /** Dashes on two-way roads and arrowheads on one-way roads, sparser on a large map. */
  private void addRoads(Sdf link) {
    Paint asphalt = new Paint("roads", Colour.ASPHALT, 0.02);
    Paint markings = new Paint("markings", Colour.WHITE, 0.04);
    double widthM = roadWidthM();
    List<Road> roads = scenario.roads().roads();
    double totalM = roads.stream().mapToDouble(road -> road.shape().lengthM()).sum();
    double spacingM = Math.max(2 * widthM, totalM / MOST_MARKINGS);
    for (Road road : roads) {
      Polyline shape = road.shape();
      asphalt.band(shape.points(), widthM);
      int count = (int) (shape.lengthM() / spacingM);
      for (int i = 0; i < count; i++) {
        double offsetM = (i + 0.5) * shape.lengthM() / count;
        Vec2 at = shape.at(offsetM);
        Vec2 ahead = shape.directionAt(offsetM).times(widthM / 4);
        Vec2 left = new Vec2(-ahead.y(), ahead.x()).times(0.5);
        if (road.oneWay()) {
          markings.polygon(
              List.of(at.plus(ahead), at.minus(ahead).plus(left), at.minus(ahead).minus(left)));
        } else {
          Vec2 edge = left.unit().times(Math.max(0.02, widthM / 48));
          Vec2 front = at.plus(ahead);
          Vec2 back = at.minus(ahead);
          markings.polygon(
              List.of(front.plus(edge), back.plus(edge), back.minus(edge), front.minus(edge)));
        }
      }
    }
    asphalt.drapedOver(terraces).addTo(link);
    markings.drapedOver(terraces).addTo(link);
  }

  private void addPads(Sdf link) {
    Paint depot = new Paint("depot", Colour.DEPOT, 0.05);
    Paint stations = new Paint("stations", Colour.STATION, 0.06);
    Paint numbers = new Paint("pad_numbers", Colour.WHITE, 0.07);
    for (Site site : scenario.sites()) {
      double sideM = padSideM(site);
      List<Pad> pads = site.standingPads();
      for (int i = 0; i < pads.size(); i++) {
        Vec2 centre = pads.get(i).position();
        double z = pads.get(i).z();
        List<Vec2> square =
            Stream.of(new Vec2(-1, -1), new Vec2(1, -1), new Vec2(1, 1), new Vec2(-1, 1))
                .map(corner -> centre.plus(corner.times(sideM / 2)))
                .toList();
        if (site.moves()) {
          stations.from(z).outline(square, STOP_LINE * sideM);
        } else {
          (site.charges() ? stations : depot).from(z).polygon(square);
        }
        Numerals.paint(numbers.from(z), i % site.pads().size() + 1, centre, NUMBER_HEIGHT * sideM);
      }
    }
    List.of(depot, stations, numbers).forEach(paint -> paint.addTo(link));
  }

  private void addZones(Sdf link) {
    AirspaceSpec airspace = scenario.airspace();
    double topM = scenario.isFlat() ? roadWidthM() : Math.min(HIGHEST_ZONE_M, airspace.ceilingM());
    Paint noFly = new Paint("no_fly", Colour.NO_FLY, topM);
    for (List<Vec2> zone : airspace.noFly()) {
      double groundZ = scenario.landscape().highestGroundZ(Box.round(zone));
      noFly.between(terraces.floorZ(), groundZ + topM).polygon(zone);
    }
    noFly.addTo(link);
    if (!airspace.keepIn().isEmpty()) {
      Paint fence = new Paint("keep_in", Colour.FENCE, 0.08);
      fence.outline(airspace.keepIn(), roadWidthM() / 6);
      fence.drapedOver(terraces).addTo(link);
    }
  }
}
