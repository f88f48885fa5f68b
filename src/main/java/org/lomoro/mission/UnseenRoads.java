package org.lomoro.mission;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.Scenario;
import org.lomoro.sight.Cover;

/**
 * The stretches of road that lie in {@link BlindSpots}.
 *
 * @param roadsM the length of all the roads
 */
@Internal
public record UnseenRoads(List<Part> stretches, double roadsM) {
  /** Roads are tested at places this far apart, unless that would make more than so many. */
  private static final double STEP_M = 1;

  private static final int MOST_SAMPLES = 20_000;

  /**
   * One stretch with one cause.
   *
   * @param road its index in {@link RoadNetwork#roads()}, along whose shape the offsets count
   */
  public record Part(int road, double fromM, double toM, Polyline shape, Cover cause) {
    public double lengthM() {
      return toM - fromM;
    }
  }

  public UnseenRoads {
    stretches = List.copyOf(stretches);
  }

  /** None where there is no fence and no landscape, which is known at once. */
  public static UnseenRoads of(Scenario scenario) {
    return BlindSpots.mayExist(scenario)
        ? of(scenario, new Airspace(scenario))
        : new UnseenRoads(List.of(), scenario.roads().lengthM());
  }

  public static UnseenRoads of(Scenario scenario, Airspace airspace) {
    RoadNetwork roads = scenario.roads();
    BlindSpots spots = new BlindSpots(scenario, airspace);
    double stepM = Math.max(STEP_M, roads.lengthM() / MOST_SAMPLES);
    List<Part> parts = new ArrayList<>();
    for (int road = 0; road < roads.roads().size(); road++) {
      Polyline shape = roads.roads().get(road).shape();
      int steps = (int) Math.ceil(shape.lengthM() / stepM);
      double eachM = shape.lengthM() / steps;
      Optional<Cover> before = Optional.empty();
      double fromM = 0;
      for (int i = 0; i <= steps; i++) {
        Optional<Cover> cover =
            i < steps ? spots.at(shape.at((i + 0.5) * eachM)) : Optional.empty();
        if (!cover.equals(before)) {
          if (before.isPresent()) {
            double toM = i == steps ? shape.lengthM() : i * eachM;
            parts.add(new Part(road, fromM, toM, between(shape, fromM, toM), before.get()));
          }
          before = cover;
          fromM = i * eachM;
        }
      }
    }
    return new UnseenRoads(parts, roads.lengthM());
  }

  private static Polyline between(Polyline shape, double fromM, double toM) {
    List<Vec2> points = new ArrayList<>(List.of(shape.at(fromM)));
    for (int i = 0; i < shape.points().size(); i++) {
      if (shape.offsetM(i) > fromM && shape.offsetM(i) < toM) {
        points.add(shape.points().get(i));
      }
    }
    points.add(shape.at(toM));
    return new Polyline(points);
  }

  public double lengthM() {
    return stretches.stream().mapToDouble(Part::lengthM).sum();
  }

  /** Of all the roads' length, from 0 to 1. */
  public double share() {
    return lengthM() / roadsM;
  }

  /** The length for each cause that has any. */
  public Map<Cover, Double> lengthsM() {
    Map<Cover, Double> lengthsM = new EnumMap<>(Cover.class);
    stretches.forEach(part -> lengthsM.merge(part.cause, part.lengthM(), Double::sum));
    return lengthsM;
  }
}
