package org.lomoro.ros.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.mission.Action;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.Health;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.TrackNotes;
import org.lomoro.roads.Road;
import org.lomoro.ros.msg.BuiltinInterfaces;
import org.lomoro.ros.msg.GeometryMsgs;
import org.lomoro.ros.msg.GeometryMsgs.Point;
import org.lomoro.ros.msg.GeometryMsgs.Vector3;
import org.lomoro.ros.msg.SensorMsgs;
import org.lomoro.ros.msg.StdMsgs;
import org.lomoro.ros.msg.StdMsgs.ColorRGBA;
import org.lomoro.ros.msg.VisualizationMsgs;
import org.lomoro.ros.msg.VisualizationMsgs.Marker;
import org.lomoro.ros.msg.VisualizationMsgs.MarkerArray;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.web.CrewWords;

/** Draws the map and the fleet for RViz. */
@Internal
public final class Markers {
  /** In symbols: large enough to read with the whole map in view. */
  private static final double TEXT_HEIGHT = 1.5;

  private static final ColorRGBA GREY = new ColorRGBA(0.6f, 0.6f, 0.6f, 1);
  private static final ColorRGBA EARTH = new ColorRGBA(0.42f, 0.52f, 0.36f, 0.5f);
  private static final ColorRGBA STONE = new ColorRGBA(0.82f, 0.77f, 0.68f, 0.5f);
  private static final ColorRGBA WHITE = new ColorRGBA(1, 1, 1, 1);
  private static final ColorRGBA BLUE = new ColorRGBA(0.34f, 0.71f, 0.91f, 1);
  private static final ColorRGBA GREEN = new ColorRGBA(0, 0.62f, 0.45f, 1);
  private static final ColorRGBA AMBER = new ColorRGBA(0.9f, 0.62f, 0, 1);
  private static final ColorRGBA RED = new ColorRGBA(0.84f, 0.2f, 0.1f, 1);

  private static final String APPROACH = "approach";

  /** Word that a vehicle is safe to approach must not outlast the coordinator that gave it. */
  private static final int APPROACH_LASTS_S = 3;

  /** By then a walker is far from its tag's fix. */
  private static final double FIX_SHOWN_S = 60;

  private final Scenario scenario;
  private final StdMsgs.Header header;
  private final GroundLines ground;
  private final double sizeM;
  private final List<Marker> drawn = new ArrayList<>();

  private Markers(Scenario scenario, StdMsgs.Header header) {
    this.scenario = scenario;
    this.header = header;
    ground = new GroundLines(scenario.landscape());
    // Sensor range is the one length that says at what scale a mission is watched.
    sizeM = scenario.vehicles().stream().mapToDouble(VehicleSpec::sightM).max().orElse(10) / 8;
  }

  /**
   * What never changes: roads, the landscape, fixed sites and their pads, stations' routes, and
   * zones.
   */
  public static MarkerArray ofMap(Scenario scenario, StdMsgs.Header header) {
    Markers markers = new Markers(scenario, header);
    List<Point> ends = new ArrayList<>();
    for (Road road : scenario.roads().roads()) {
      ends.addAll(markers.ground.pieces(road.shape().points()));
    }
    markers.line("roads", Marker.LINE_LIST, ends, GREY);
    for (Site site : scenario.sites()) {
      if (site.moves()) {
        markers.ring("station_routes", site.stops(), GREEN);
      } else {
        markers.site(site);
      }
    }
    scenario.airspace().noFly().forEach(zone -> markers.ring("no_fly", zone, RED));
    markers.ring("keep_in", scenario.airspace().keepIn(), AMBER);
    markers.line("terrain", Marker.LINE_LIST, markers.ground.grid(), EARTH);
    markers.line("buildings", Marker.LINE_LIST, markers.ground.buildings(), STONE);
    return new MarkerArray(markers.drawn);
  }

  /**
   * The vehicles, their plans, the targets, and the stations that move or are closed. The first
   * marker wipes the last drawing.
   */
  public static MarkerArray ofFleet(Scenario scenario, FleetStatus status, StdMsgs.Header header) {
    Markers markers = new Markers(scenario, header);
    markers.add("", Marker.CUBE, Marker.DELETEALL, Vec3.ZERO, Vector3.ZERO, GREY, List.of(), "");
    RoadShading.of(scenario, status.patrols().values()).forEach(markers::shade);
    status.vehicles().forEach(view -> markers.vehicle(view, status));
    status.targets().forEach(target -> markers.target(target, status.timeS()));
    scenario.stations().forEach(site -> markers.station(site, status));
    return new MarkerArray(markers.drawn);
  }

  private void site(Site site) {
    for (Pad pad : site.pads()) {
      solid("pads", Marker.CYLINDER, pad.point(), 0.05, site.charges() ? GREEN : GREY, pad.id());
    }
    label(site.charges() ? "stations" : "depot", ground.at(site.position()), site.id());
  }

  private void station(Site site, FleetStatus status) {
    Optional<FleetStatus.StationView> view =
        status.stations().stream().filter(each -> each.id().equals(site.id())).findFirst();
    Vec2 centre = view.map(FleetStatus.StationView::position).orElse(site.position());
    if (site.moves()) {
      boolean withdrawn = view.filter(known -> known.state().withdrawn()).isPresent();
      for (Pad pad : site.pads()) {
        Vec3 place = ground.at(site.padAt(pad, centre).position());
        solid("moving_stations", Marker.CYLINDER, place, 0.05, withdrawn ? RED : GREEN, pad.id());
      }
      label("labels", ground.at(centre), site.id() + (withdrawn ? " withdrawn" : ""));
    }
    if (status.closedStations().contains(site.id())) {
      cross("closed_stations", centre, 2 * sizeM, RED);
    }
  }

  /** Wider than the road and just above it, so that it shows. */
  private void shade(float opacity, List<Vec2> ends) {
    add(
        "patrol",
        Marker.LINE_LIST,
        Marker.ADD,
        new Vec3(0, 0, opacity * sizeM / 10),
        new Vector3(sizeM, 0, 0),
        new ColorRGBA(AMBER.r(), AMBER.g(), AMBER.b(), opacity),
        ground.pairs(ends),
        "");
  }

  private void cross(String group, Vec2 centre, double armM, ColorRGBA colour) {
    List<Point> ends =
        Stream.of(new Vec2(-1, -1), new Vec2(1, 1), new Vec2(-1, 1), new Vec2(1, -1))
            .map(corner -> Point.of(ground.at(centre.plus(corner.times(armM)))))
            .toList();
    line(group, Marker.LINE_LIST, ends, colour);
  }

  private void vehicle(FleetStatus.VehicleView view, FleetStatus status) {
    double nowS = status.timeS();
    Telemetry report = view.telemetry();
    Optional<String> swapping =
        status.swaps().stream()
            .filter(swap -> swap.vehicle().equals(report.vehicle()))
            .filter(swap -> swap.stage() != FleetStatus.SwapStage.COMING)
            .map(swap -> CrewWords.of(swap, nowS))
            .findFirst();
    String memory =
        Double.isFinite(view.memory())
            ? String.format(
                Locale.ROOT, ", memory %.0f%%", 100 * report.memoryUsed() / view.memory())
            : "";
    boolean well = (view.linked() || swapping.isPresent()) && report.health() == Health.READY;
    solid("vehicles", Marker.CYLINDER, report.position(), 0.3, well ? BLUE : RED, report.vehicle());
    label(
        "labels",
        report.position(),
        report.vehicle() + " " + swapping.orElse(doing(view)) + memory);
    if (!report.state().airborne()) {
      label(
          APPROACH,
          report.position().plus(new Vec3(0, 0, 2 * sizeM)),
          view.situation().approachWords(nowS));
    }
    if (view.followsPlan()) {
      plan(view);
    }
  }

  private static String doing(FleetStatus.VehicleView view) {
    if (!view.linked()) {
      return "no link";
    }
    return switch (view.situation().sight()) {
      case SEARCHING -> "search";
      case LOOKING -> "monitor, no detection";
      default -> view.telemetry().state().label();
    };
  }

  private void plan(FleetStatus.VehicleView view) {
    Telemetry report = view.telemetry();
    List<Action> actions = view.plan().actions();
    int done = report.plan().equals(view.plan().id()) ? report.action() : 0;
    double heightM =
        report.state().airborne()
            ? report.position().z() - ground.at(report.position().xy()).z()
            : 0;
    List<Point> route = new ArrayList<>(List.of(Point.of(report.position())));
    for (Action action :
        actions.subList(Math.max(0, Math.min(done, actions.size())), actions.size())) {
      if (action instanceof Action.Travel travel) {
        ground.extend(route, travel.to(), heightM);
      } else if (action instanceof Action.Monitor look) {
        ground.extend(route, look.path().at(look.endS()), heightM);
      }
    }
    line("plans", Marker.LINE_STRIP, route, BLUE);
  }

  private void target(FleetStatus.TargetView target, double nowS) {
    Vec3 place = ground.at(target.position());
    double leftS = target.revisitDueS() - nowS;
    String words = String.format(Locale.ROOT, "%.0f s", leftS);
    boolean alarming = target.lost();
    if (target.patrol().isPresent()) {
      // A patrol does not expect to know where a target is, so only its deadline is an alarm.
      boolean givenUp = target.patrol().get().givenUp();
      alarming = givenUp || leftS < 0;
      words = (givenUp ? "given up, " : "patrol, ") + words;
    } else if (target.lost()) {
      words = "lost";
    }
    TrackNotes notes = target.notes();
    words += notes.offRoad() ? ", off the road" : "";
    words += notes.doubt().map(doubt -> ", may be " + doubt.other()).orElse("");
    notes
        .fix()
        .filter(fix -> nowS - fix.timeS() < FIX_SHOWN_S)
        .ifPresent(fix -> cross("fixes", fix.position(), sizeM / 2, AMBER));
    solid("targets", Marker.CUBE, place, 0.6, alarming ? RED : AMBER, target.id());
    label("labels", place, target.id() + " " + words);
  }

  private void ring(String group, List<Vec2> corners, ColorRGBA colour) {
    line(
        group,
        Marker.LINE_STRIP,
        ground.strip(Stream.concat(corners.stream(), corners.stream().limit(1)).toList()),
        colour);
  }

  private void line(String group, int type, List<Point> points, ColorRGBA colour) {
    if (points.size() > 1) {
      add(group, type, Marker.ADD, Vec3.ZERO, new Vector3(sizeM / 4, 0, 0), colour, points, "");
    }
  }

  private void solid(
      String group, int type, Vec3 place, double heightShare, ColorRGBA colour, String id) {
    add(
        group,
        type,
        Marker.ADD,
        place,
        new Vector3(sizeM, sizeM, sizeM * heightShare),
        colour,
        List.of(),
        id);
  }

  private void label(String group, Vec3 place, String text) {
    add(
        group,
        Marker.TEXT_VIEW_FACING,
        Marker.ADD,
        place.plus(new Vec3(0, 0, 2 * sizeM)),
        new Vector3(0, 0, TEXT_HEIGHT * sizeM),
        WHITE,
        List.of(),
        text);
  }

  private void add(
      String group,
      int type,
      int action,
      Vec3 place,
      Vector3 scale,
      ColorRGBA colour,
      List<Point> points,
      String text) {
    drawn.add(
        new Marker(
            header,
            group,
            drawn.size(),
            type,
            action,
            new GeometryMsgs.Pose(Point.of(place), GeometryMsgs.Quaternion.ofYaw(0)),
            scale,
            colour,
            new BuiltinInterfaces.Duration(group.equals(APPROACH) ? APPROACH_LASTS_S : 0, 0),
            false,
            points,
            List.of(),
            "",
            new SensorMsgs.CompressedImage(header, "", List.of()),
            List.of(),
            text,
            "",
            new VisualizationMsgs.MeshFile("", List.of()),
            false));
  }
}
