package org.lomoro.record;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.Vec2;
import org.lomoro.record.log.RecordedRun;
import org.lomoro.record.log.Thousandths;
import org.lomoro.scenario.Assumption;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensorModel;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.SwapSpec;
import org.lomoro.scenario.VehicleSpec;

/**
 * What does not change during a run, as recordings, the report and the live page have it. Lines are
 * flat lists of x and y, in metres, to the centimetre.
 *
 * @param countsPlans whether a vehicle is active by its plan, as in the paper, and not by its state
 */
public record Scene(
    String name,
    String planner,
    long seed,
    double durationS,
    double monitorS,
    double separationM,
    GeoPoint origin,
    boolean georeferenced,
    List<Way> roads,
    List<Place> sites,
    double[] keepIn,
    List<double[]> noFly,
    List<Craft> vehicles,
    @JsonInclude(value = Include.CUSTOM, valueFilter = Land.class) Land land,
    @JsonInclude(Include.NON_DEFAULT) boolean countsPlans) {

  /** On level and empty ground. */
  public Scene(
      String name,
      String planner,
      long seed,
      double durationS,
      double monitorS,
      double separationM,
      GeoPoint origin,
      boolean georeferenced,
      List<Way> roads,
      List<Place> sites,
      double[] keepIn,
      List<double[]> noFly,
      List<Craft> vehicles) {
    this(
        name,
        planner,
        seed,
        durationS,
        monitorS,
        separationM,
        origin,
        georeferenced,
        roads,
        sites,
        keepIn,
        noFly,
        vehicles,
        new Land(),
        false);
  }

  /** A road. */
  public record Way(double[] line, boolean oneWay) {}

  /**
   * A station, or the depot.
   *
   * @param swapS 0 unless it swaps batteries
   * @param route the stops that it drives round; empty unless it moves
   */
  public record Place(
      String id,
      double x,
      double y,
      double radiusM,
      boolean charges,
      List<Spot> pads,
      @JsonInclude(Include.NON_DEFAULT) double swapS,
      @JsonInclude(Include.NON_EMPTY) double[] route) {
    /** One that neither swaps nor moves. */
    public Place(String id, double x, double y, double radiusM, boolean charges, List<Spot> pads) {
      this(id, x, y, radiusM, charges, pads, 0, new double[0]);
    }
  }

  /** A pad that takes one vehicle at a time. */
  public record Spot(String id, double x, double y) {}

  /**
   * A vehicle.
   *
   * @param memory 0 unless it has a limit
   * @param halfViewRad with {@code slantM}, a camera's cone; 0 if the range is the same at any
   *     height
   */
  public record Craft(
      String id,
      double battery,
      double reserve,
      double sensorRangeM,
      boolean freeWaiting,
      @JsonInclude(Include.NON_DEFAULT) double memory,
      @JsonInclude(Include.NON_DEFAULT) double halfViewRad,
      @JsonInclude(Include.NON_DEFAULT) double slantM) {
    /** One with a fixed range, and a memory that never fills. */
    public Craft(
        String id, double battery, double reserve, double sensorRangeM, boolean freeWaiting) {
      this(id, battery, reserve, sensorRangeM, freeWaiting, 0, 0, 0);
    }
  }

  /** The scene of a recording, which leaves out what it, its sites and its vehicles do not have. */
  static Scene of(RecordedRun run) {
    return run.scene(
        Scene.class,
        Map.of("land", new Land(), "counts_plans", false),
        Map.of(
            "sites", Map.of("swap_s", 0, "route", List.of()),
            "vehicles", Map.of("memory", 0, "half_view_rad", 0, "slant_m", 0)));
  }

  public static Scene of(Scenario scenario) {
    return new Scene(
        scenario.name(),
        scenario.planner().name(),
        scenario.seed(),
        scenario.durationS(),
        scenario.monitorS(),
        scenario.airspace().separationM(),
        scenario.origin(),
        scenario.isGeoreferenced(),
        scenario.roads().roads().stream()
            .map(road -> new Way(line(road.shape().points()), road.oneWay()))
            .toList(),
        scenario.sites().stream().map(Scene::place).toList(),
        line(scenario.airspace().keepIn()),
        scenario.airspace().noFly().stream().map(Scene::line).toList(),
        scenario.vehicles().stream().map(Scene::craft).toList(),
        LandSurvey.of(scenario),
        !scenario.model().has(Assumption.COUNT_BUSY));
  }

  private static Craft craft(VehicleSpec spec) {
    SensorModel.Cone cone =
        spec.sensor() instanceof SensorModel.Cone own ? own : new SensorModel.Cone(0, 0);
    return new Craft(
        spec.id(),
        spec.battery(),
        spec.reserve(),
        spec.sightM(),
        spec.freeWaiting(),
        spec.memory().isLimited() ? spec.memory().capacity() : 0,
        cone.halfAngleRad(),
        cone.slantM());
  }

  /** Rounds to two decimals. */
  public static double round(double value) {
    return Thousandths.coarse(value);
  }

  static double[] line(List<Vec2> points) {
    double[] line = new double[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      line[2 * i] = round(points.get(i).x());
      line[2 * i + 1] = round(points.get(i).y());
    }
    return line;
  }

  static List<Vec2> points(double[] line) {
    return IntStream.range(0, line.length / 2)
        .mapToObj(i -> new Vec2(line[2 * i], line[2 * i + 1]))
        .toList();
  }

  private static Place place(Site site) {
    List<Spot> pads =
        site.pads().stream()
            .filter(pad -> site.limited())
            .map(pad -> new Spot(pad.id(), round(pad.position().x()), round(pad.position().y())))
            .toList();
    Vec2 at = site.position();
    return new Place(
        site.id(),
        round(at.x()),
        round(at.y()),
        site.radiusM(),
        site.charges(),
        pads,
        site.swap().map(SwapSpec::swapS).orElse(0.0),
        line(site.moves() ? site.stops() : List.of()));
  }
}
