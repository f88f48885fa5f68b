package org.lomoro.mission;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.roads.Road;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensorModel;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.sight.CellMemo;
import org.lomoro.sight.LinesOfSight;
import org.lomoro.sight.LocalSkyline;

/**
 * Where plans may count on seeing a place from. It goes by skylines and by each vehicle's lowest
 * layer, so it errs towards hidden; {@link BlindSpots} errs the other way. In an empty landscape it
 * hides nothing. Safe to share between threads.
 */
@Internal
public final class Lookouts {
  /** Legal places are tried on so many rings about a place, in so many directions. */
  private static final int RINGS = 6;

  private static final int SPOKES = 24;

  /** A vantage lies within this share of the range, since a vehicle is never quite on it. */
  private static final double REACH_SHARE = 0.9;

  /** This much road takes a few seconds to prepare, at steps that miss few of its squares. */
  private static final double MOST_PREPARED_M = 40_000;

  private static final double PREPARED_STEP_M = 0.5;

  /**
   * What can be seen of one place.
   *
   * @param vantage the nearest legal place that has it in view; empty if it is hidden
   * @param openM see {@link Lookouts#openM}
   */
  public record Outlook(LocalSkyline skyline, Optional<Vec2> vantage, double openM) {
    public boolean isHidden() {
      return vantage.isEmpty();
    }
  }

  /** One vehicle's sensor in one layer. */
  public final class Eye {
    private final SensorModel sensor;
    private final double offsetM;

    private Eye(VehicleSpec vehicle, int layer) {
      sensor = vehicle.sensor();
      offsetM = airspace.altitudeM(vehicle, layer);
    }

    /** Its height over a place. */
    public double z(Vec2 over) {
      return airspace.surface().z(over) + offsetM;
    }

    /** Whether it has a target at a place in view from over another. */
    public boolean sees(Vec2 over, Vec2 place) {
      return lines.isOpen()
          ? sensor.sees(over.atHeight(offsetM), place)
          : sees(lines.skyline(place), over.x() - place.x(), over.y() - place.y(), z(over));
    }

    /** The same from so far east and north of a target with this skyline, at a height. */
    public boolean sees(LocalSkyline skyline, double eastM, double northM, double z) {
      if (!skyline.isOpenTo(eastM, northM, z)) {
        return false;
      }
      double rangeM = lines.rangeM(sensor, z - skyline.footZ());
      return rangeM > 0 && eastM * eastM + northM * northM <= rangeM * rangeM;
    }

    /** How far it may be in any direction with nothing in the way, though its layer falls away. */
    private double openM(LocalSkyline skyline) {
      Vec2 place = skyline.place();
      double levelM = Math.min(skyline.openM(z(place)), sensor.farthestM(offsetM));
      return skyline.openM(z(place) - levelM * airspace.surface().slope(place).norm());
    }
  }

  private final Airspace airspace;
  private final LinesOfSight lines;
  private final List<VehicleSpec> fleet;
  private final CellMemo<Outlook> outlooks = new CellMemo<>(this::survey);

  Lookouts(Scenario scenario, Airspace airspace) {
    this.airspace = airspace;
    lines = LinesOfSight.of(scenario);
    fleet = oneOfEachType(scenario);
  }

  public LinesOfSight lines() {
    return lines;
  }

  /** Whether the world is level, and nothing in it hides a target. */
  public boolean isOpen() {
    return lines.isOpen();
  }

  public Eye eye(VehicleSpec vehicle, int layer) {
    return new Eye(vehicle, layer);
  }

  /**
   * Works out the outlooks along the roads ahead of need, so that no replan waits for them. On a
   * large map the rest are worked out as they are asked for.
   */
  public void prepare(RoadNetwork roads) {
    double leftM = isOpen() ? 0 : MOST_PREPARED_M;
    for (Road road : roads.roads()) {
      Polyline shape = road.shape();
      for (double alongM = 0;
          alongM < Math.min(leftM, shape.lengthM());
          alongM += PREPARED_STEP_M) {
        Vec2 place = shape.at(alongM);
        outlook(place.x(), place.y());
      }
      leftM -= shape.lengthM();
    }
  }

  /** For a place within a few steps of this one. */
  public Outlook outlook(double x, double y) {
    return outlooks.at(x, y);
  }

  /** Whether no look should be planned at a target that is at this place. */
  public boolean isHidden(Vec2 place) {
    return !isOpen() && outlook(place.x(), place.y()).isHidden();
  }

  /**
   * Where to be for a target at a place: over it if that is legal, or else at the nearest legal
   * place that has it in view, or else at the nearest legal place.
   */
  public Vec2 vantage(Vec2 place) {
    if (isOpen() || airspace.isLegal(place)) {
      return airspace.nearestLegal(place);
    }
    return outlook(place.x(), place.y()).vantage().orElseGet(() -> airspace.nearestLegal(place));
  }

  /**
   * How far any vehicle may be from a target at a place, in any direction, with nothing between the
   * two.
   */
  public double openM(Vec2 place) {
    return isOpen() ? Double.POSITIVE_INFINITY : outlook(place.x(), place.y()).openM();
  }

  private Outlook survey(Vec2 middle) {
    LocalSkyline skyline = lines.skyline(middle);
    Optional<Vec2> vantage = Optional.empty();
    double openM = skyline.isCovered() ? 0 : Double.POSITIVE_INFINITY;
    for (VehicleSpec vehicle : skyline.isCovered() ? List.<VehicleSpec>of() : fleet) {
      vantage = vantage.or(() -> nearestVantage(vehicle, skyline));
      openM = Math.min(openM, eye(vehicle, airspace.lowestLayer(vehicle)).openM(skyline));
    }
    return new Outlook(skyline, vantage, openM);
  }

  private Optional<Vec2> nearestVantage(VehicleSpec vehicle, LocalSkyline skyline) {
    Vec2 place = skyline.place();
    int layer = airspace.lowestLayer(vehicle);
    Eye eye = eye(vehicle, layer);
    if (airspace.isLegal(place) && eye.sees(skyline, 0, 0, eye.z(place))) {
      return Optional.of(place);
    }
    return legalPlaces(airspace, place, REACH_SHARE * airspace.sightM(vehicle, layer))
        .filter(over -> eye.sees(skyline, over.x() - place.x(), over.y() - place.y(), eye.z(over)))
        .findFirst();
  }

  /** Legal places within reach of one, nearest first. */
  static Stream<Vec2> legalPlaces(Airspace airspace, Vec2 place, double reachM) {
    Vec2 nearest = airspace.nearestLegal(place);
    if (nearest.distanceTo(place) > reachM) {
      return Stream.empty();
    }
    Stream<Vec2> rings =
        IntStream.range(0, RINGS * SPOKES)
            .mapToObj(
                i -> {
                  double angle = 2 * Math.PI * i / SPOKES;
                  int ring = 1 + i / SPOKES;
                  Vec2 way = new Vec2(StrictMath.cos(angle), StrictMath.sin(angle));
                  return place.plus(way.times(reachM * ring / RINGS));
                });
    return Stream.concat(Stream.of(nearest), rings.filter(airspace::isLegal));
  }

  static List<VehicleSpec> oneOfEachType(Scenario scenario) {
    Set<Object> types = new HashSet<>();
    return scenario.vehicles().stream().filter(vehicle -> types.add(vehicle.type())).toList();
  }
}
