package org.lomoro.tracking.belief;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.lomoro.geo.Vec2;

/**
 * Stratified resampling by place. Particles are grouped by cell, heading, whether they stand and
 * whether they are under cover. Each group keeps its whole weight and at least one particle, so an
 * unlikely road is never forgotten, as it would be if particles were drawn by weight alone. Misses
 * come from such roads.
 */
final class Resampling {
  /** Groups get at most this share of the particles for merely existing. The rest go by weight. */
  private static final double GROUPS_SHARE = 0.7;

  /** Places that are this share of the range apart are told apart, unless there are too many. */
  private static final double CELL_SHARE = 0.4;

  /** Cells grow by this factor until there are few enough groups. */
  private static final double COARSENING = 1.6;

  /** A group that is less likely than this is not worth a particle. */
  private static final double NEGLIGIBLE = 1e-7;

  /** Keeps a row of cells apart from the next in a group's key. */
  private static final long CELLS_PER_ROW = 1 << 24;

  /** The four quarters in which a particle may be heading, and standing. */
  private static final int BEARINGS = 5;

  /** Each of those in the open, and under cover. */
  private static final int KINDS = 2 * BEARINGS;

  private Resampling() {}

  /**
   * At most {@code count} copies that stand for particles whose weights add up to 1.
   *
   * @param count at least 64, which the coarsest cells always fit
   */
  static List<Particle> of(
      List<Particle> particles,
      int count,
      BeliefModel model,
      double nowS,
      SplittableRandom random) {
    double cellM = CELL_SHARE * model.sightM();
    int[] kinds =
        particles.stream()
            .mapToInt(
                particle ->
                    bearing(particle, nowS)
                        + (model.lines().isCovered(particle.position) ? BEARINGS : 0))
            .toArray();
    List<List<Particle>> groups = grouped(particles, kinds, cellM);
    for (double sideM = cellM * COARSENING;
        groups.size() > GROUPS_SHARE * count;
        sideM *= COARSENING) {
      groups = grouped(particles, kinds, sideM);
    }
    List<Particle> drawn = new ArrayList<>(count);
    for (List<Particle> group : groups) {
      double weight = weight(group);
      draw(group, weight, 1 + (int) (weight * (count - groups.size())), drawn, random);
    }
    return drawn;
  }

  static double weight(List<Particle> particles) {
    double sum = 0;
    for (Particle particle : particles) {
      sum += particle.weight;
    }
    return sum;
  }

  private static int bearing(Particle particle, double nowS) {
    if (particle.stands(nowS)) {
      return BEARINGS - 1;
    }
    Vec2 direction = particle.direction();
    return (direction.x() < 0 ? 1 : 0) + (direction.y() < 0 ? 2 : 0);
  }

  private static List<List<Particle>> grouped(List<Particle> particles, int[] kinds, double sideM) {
    Map<Long, List<Particle>> groups = new LinkedHashMap<>();
    for (int i = 0; i < kinds.length; i++) {
      Vec2 place = particles.get(i).position;
      long cell =
          (long) Math.floor(place.x() / sideM) * CELLS_PER_ROW
              + (long) Math.floor(place.y() / sideM);
      groups
          .computeIfAbsent(cell * KINDS + kinds[i], key -> new ArrayList<>())
          .add(particles.get(i));
    }
    return groups.values().stream().filter(group -> weight(group) > NEGLIGIBLE).toList();
  }

  /** Systematic resampling within one group. */
  private static void draw(
      List<Particle> group,
      double weight,
      int count,
      List<Particle> drawn,
      SplittableRandom random) {
    double each = weight / count;
    double ahead = each * random.nextDouble();
    int wanted = drawn.size() + count;
    for (Particle particle : group) {
      for (ahead -= particle.weight; ahead < 0 && drawn.size() < wanted; ahead += each) {
        Particle copy = particle.copy();
        copy.weight = each;
        drawn.add(copy);
      }
    }
  }
}
