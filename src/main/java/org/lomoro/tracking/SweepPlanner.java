package org.lomoro.tracking;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.sight.LinesOfSight;
import org.lomoro.tracking.SearchBelief.MassPoint;

/** Lays sweeps over a belief: each leg goes where most probability is gained per metre flown. */
final class SweepPlanner {
  private static final int MOST_SPOTS = 400;
  private static final int MOST_LEGS = 200;

  /** A further vehicle is worth sending while the others leave this share of the belief. */
  private static final double WORTH_A_VEHICLE = 0.1;

  /** Favours the goal that a sweep already has, so that it does not swing between equals. */
  private static final double LOYALTY = 2;

  private static final double FRESH_S = 2;

  private final Search belief;
  private final LinesOfSight lines;
  private List<Polyline> issued = List.of();

  SweepPlanner(Search belief, LinesOfSight lines) {
    this.lines = lines;
    this.belief = belief;
  }

  Search belief() {
    return belief;
  }

  /** Takes the latest place of every sensor, to see which sweeps are under way. */
  List<Polyline> paths(
      double nowS,
      double flownS,
      double rangeM,
      double lengthM,
      int count,
      Collection<Footprint> sensors) {
    belief.advance(nowS);
    List<MassPoint> all = belief.spotsAt(flownS, TrackerTuning.OVER_SHARE * rangeM);
    Unswept unswept = new Unswept(all.subList(0, Math.min(MOST_SPOTS, all.size())), rangeM, lines);
    List<Footprint> free = new ArrayList<>(sensors);
    free.removeIf(sensor -> sensor.timeS() < nowS - FRESH_S);
    double total = unswept.total();
    List<Polyline> paths = new ArrayList<>();
    while (paths.size() < count && (paths.isEmpty() || unswept.total() > WORTH_A_VEHICLE * total)) {
      Polyline before = paths.size() < issued.size() ? issued.get(paths.size()) : null;
      paths.add(path(unswept, before, free, lengthM));
    }
    issued = List.copyOf(paths);
    return issued;
  }

  private Polyline path(Unswept unswept, Polyline before, List<Footprint> free, double lengthM) {
    double rangeM = unswept.rangeM;
    double overM = TrackerTuning.OVER_SHARE * rangeM;
    Optional<Footprint> sweeper =
        free.stream()
            .filter(sensor -> before != null && before.distanceM(sensor.position()) < overM)
            .min(Comparator.comparingDouble(sensor -> before.distanceM(sensor.position())));
    Vec2 at;
    Vec2 favoured = null;
    if (sweeper.isPresent()) {
      free.remove(sweeper.get());
      at = sweeper.get().position();
      favoured = before.at(before.project(at) + rangeM);
    } else {
      at = unswept.best(null, before == null ? null : before.start()).orElseThrow();
    }
    List<Vec2> points = new ArrayList<>(List.of(at));
    unswept.clear(at, at);
    for (double leftM = lengthM; leftM > 1e-6 && points.size() < MOST_LEGS; favoured = null) {
      Optional<Vec2> goal = unswept.best(at, favoured);
      if (goal.isEmpty()) {
        break;
      }
      Vec2 leg = goal.get().minus(at).limitedTo(leftM);
      unswept.clear(at, at.plus(leg));
      at = at.plus(leg);
      points.add(at);
      leftM -= leg.norm();
    }
    return new Polyline(points);
  }

  /** The spots that no planned sweep covers yet. */
  private static final class Unswept {
    private static final double COVERED_RANGE = 0.6;

    /** A sweep that comes within this share of the range of a spot is over it. */
    private static final double OVER_RANGE = 0.05;

    private final List<MassPoint> spots;
    private final double rangeM;

    /** By spot, how near a sweep must come: in a narrow street, nearer than its range needs. */
    private final double[] coveredM;

    private final boolean[] swept;
    private final List<List<Integer>> neighbours = new ArrayList<>();

    Unswept(List<MassPoint> spots, double rangeM, LinesOfSight lines) {
      this.spots = spots;
      this.rangeM = rangeM;
      coveredM =
          spots.stream()
              .mapToDouble(spot -> Math.max(OVER_RANGE * rangeM, lines.openM(spot.position())))
              .map(openM -> Math.min(COVERED_RANGE * rangeM, openM))
              .toArray();
      swept = new boolean[spots.size()];
      for (MassPoint spot : spots) {
        IntPredicate near = i -> spots.get(i).position().distanceTo(spot.position()) <= coveredM[i];
        neighbours.add(IntStream.range(0, spots.size()).filter(near).boxed().toList());
      }
    }

    double total() {
      return IntStream.range(0, swept.length).mapToDouble(this::mass).sum();
    }

    private double mass(int spot) {
      return swept[spot] ? 0 : spots.get(spot).mass();
    }

    /** The best goal from a place, or from anywhere if that is null. */
    Optional<Vec2> best(Vec2 from, Vec2 favoured) {
      Vec2 best = null;
      double most = -1;
      for (int i = 0; i < swept.length; i++) {
        if (swept[i]) {
          continue;
        }
        Vec2 goal = spots.get(i).position();
        double gain = 0;
        for (int neighbour : neighbours.get(i)) {
          gain += mass(neighbour);
        }
        gain /= from == null ? 1 : from.distanceTo(goal) + TrackerTuning.OVER_SHARE * rangeM;
        gain *= favoured != null && favoured.distanceTo(goal) < rangeM ? LOYALTY : 1;
        if (gain > most) {
          most = gain;
          best = goal;
        }
      }
      return Optional.ofNullable(best);
    }

    void clear(Vec2 from, Vec2 to) {
      Polyline leg = new Polyline(List.of(from, to));
      for (int i = 0; i < swept.length; i++) {
        swept[i] = swept[i] || leg.distanceM(spots.get(i).position()) <= coveredM[i];
      }
    }
  }
}
