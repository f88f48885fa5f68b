package org.lomoro.tracking.belief;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.FleetStatus.Stretch;
import org.lomoro.roads.Road;

/**
 * A belief as a display shows it.
 *
 * @param likeliest the middle of the weight on the likeliest stretch
 * @param spreadM the root mean square distance of the belief from there
 * @param stretches the likeliest pieces of road, likeliest first
 */
@Internal
public record RoadChances(Vec2 likeliest, double spreadM, List<Stretch> stretches) {
  private static final int MOST_STRETCHES = 40;

  /** A stretch that is less likely than this would not show. */
  private static final double LEAST_CHANCE = 0.002;

  /** A stretch is about this share of the sensor's range long. */
  private static final double LENGTH_SHARE = 0.75;

  /** Keeps a column of squares apart from the next in an index. */
  private static final int SQUARES_PER_COLUMN = 1 << 15;

  /** One of the equal pieces into which a road is cut; off the roads, a square of the map. */
  private record Piece(int road, int index, double lengthM) {}

  static RoadChances of(List<Particle> particles, BeliefModel model) {
    Map<Piece, Double> chances = new LinkedHashMap<>();
    particles.forEach(one -> chances.merge(piece(one, model), one.weight, Double::sum));
    List<Map.Entry<Piece, Double>> ranked =
        chances.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .toList();
    Map.Entry<Piece, Double> best = ranked.get(0);
    Vec2 likeliest =
        particles.stream()
            .filter(one -> piece(one, model).equals(best.getKey()))
            .map(one -> one.position.times(one.weight / best.getValue()))
            .reduce(Vec2.ZERO, Vec2::plus);
    double variance =
        particles.stream()
            .mapToDouble(one -> one.weight * Math.pow(one.position.distanceTo(likeliest), 2))
            .sum();
    return new RoadChances(
        likeliest,
        Math.sqrt(variance),
        ranked.stream()
            .filter(entry -> entry.getKey().road >= 0)
            .filter(entry -> entry == best || entry.getValue() >= LEAST_CHANCE)
            .limit(MOST_STRETCHES)
            .map(entry -> stretch(entry.getKey(), entry.getValue()))
            .toList());
  }

  private static Stretch stretch(Piece piece, double chance) {
    return new Stretch(
        piece.road,
        piece.index * piece.lengthM,
        (piece.index + 1) * piece.lengthM,
        Math.min(1, chance));
  }

  private static Piece piece(Particle particle, BeliefModel model) {
    if (Whims.isTrail(particle.lane)) {
      double sideM = LENGTH_SHARE * model.sightM();
      int column = (int) Math.floor(particle.position.x() / sideM);
      int row = (int) Math.floor(particle.position.y() / sideM);
      return new Piece(particle.lane.road(), column * SQUARES_PER_COLUMN + row, sideM);
    }
    Road road = model.roads().roads().get(particle.lane.road());
    double lengthM = particle.lane.lengthM();
    int count = 1 + (int) (lengthM / (LENGTH_SHARE * model.sightM()));
    // A road's first lane shares its shape, and its second runs the other way.
    double alongM =
        particle.lane.shape() == road.shape() ? particle.offsetM : lengthM - particle.offsetM;
    return new Piece(
        particle.lane.road(),
        Math.min(count - 1, (int) (alongM / lengthM * count)),
        lengthM / count);
  }
}
