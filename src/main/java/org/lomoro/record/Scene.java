package org.lomoro.record;

import java.util.List;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.Vec2;
import org.lomoro.record.log.Thousandths;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.VehicleSpec;

/**
 * What does not change during a run, as recordings, the report and the live page have it. Lines are
 * flat lists of x and y, in metres, to the centimetre.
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
    List<Craft> vehicles) {

  /** A road. */
  public record Way(double[] line, boolean oneWay) {}

  /** A station, or the depot. */
  public record Place(
      String id, double x, double y, double radiusM, boolean charges, List<Spot> pads) {}

  /** A pad that takes one vehicle at a time. */
  public record Spot(String id, double x, double y) {}

  /** A vehicle. */
  public record Craft(
      String id, double battery, double reserve, double sensorRangeM, boolean freeWaiting) {}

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
        scenario.vehicles().stream().map(Scene::craft).toList());
  }

  private static Craft craft(VehicleSpec spec) {
    return new Craft(spec.id(), spec.battery(), spec.reserve(), spec.sightM(), spec.freeWaiting());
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

  private static Place place(Site site) {
    List<Spot> pads =
        site.pads().stream()
            .filter(pad -> site.limited())
            .map(pad -> new Spot(pad.id(), round(pad.position().x()), round(pad.position().y())))
            .toList();
    Vec2 at = site.position();
    return new Place(site.id(), round(at.x()), round(at.y()), site.radiusM(), site.charges(), pads);
  }
}
