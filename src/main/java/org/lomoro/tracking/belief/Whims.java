package org.lomoro.tracking.belief;

import java.util.List;
import java.util.SplittableRandom;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.roads.Lane;
import org.lomoro.roads.LanePosition;
import org.lomoro.roads.RoadNetwork;

/**
 * What a wayward target may do that the lanes do not allow: turn round, and leave the roads. Off
 * them it goes by <i>trails</i>, which are short straight lanes of no road.
 *
 * @param sightM the shortest sensor range
 * @param roams whether it has been seen far from the roads, and so may well go there again
 */
record Whims(RoadNetwork roads, double sightM, boolean roams) {
  private static final int NO_ROAD = -1;

  /**
   * A trail is this share of the range long, and a road as near as that to its end may be taken.
   */
  private static final double TRAIL_SHARE = 0.5;

  /** The deviation of the turn from one trail to the next, in radians. */
  private static final double WANDER = 0.45;

  /** The chance that a road within reach is taken. Three trails pass one, so few cross it. */
  private static final double REJOINS = 0.5;

  /** It takes no lane that is more than about 105 degrees from its heading. */
  private static final double ONWARD_COSINE = -0.25;

  /** The chances, at each pause on a road, that it turns round and that it leaves the road. */
  private static final double TURNS_ROUND = 0.12;

  private static final double LEAVES = 0.03;
  private static final double ROAMER_LEAVES = 0.35;

  /** The chance that it pauses at a trail's end: most who leave a road do not go far. */
  private static final double HALTS = 0.15;

  /** One that has left the roads turns round more readily, since it has to come back. */
  private static final double TURNS_BACK = 0.4;

  static boolean isTrail(Lane lane) {
    return lane.road() == NO_ROAD;
  }

  Lane trail(Vec2 from, double heading) {
    Vec2 way = new Vec2(Math.cos(heading), Math.sin(heading)).times(TRAIL_SHARE * sightM);
    return new Lane(NO_ROAD, NO_ROAD, "", "", new Polyline(List.of(from, from.plus(way))));
  }

  /** Takes a particle at its trail's end onto a road, or else onto another trail. */
  void goOn(Particle particle, SplittableRandom random) {
    Vec2 at = particle.position;
    Vec2 heading = particle.direction();
    if (random.nextDouble() < REJOINS) {
      List<LanePosition> onward =
          roads.near(at, TRAIL_SHARE * sightM).stream()
              .filter(place -> place.direction().dot(heading) > ONWARD_COSINE)
              .filter(place -> place.offsetM() < place.lane().lengthM())
              .toList();
      if (!onward.isEmpty()) {
        LanePosition place = onward.get(random.nextInt(onward.size()));
        particle.putOn(place.lane(), place.offsetM(), at.minus(place.position()).times(0.5));
        return;
      }
    }
    setOut(particle, heading.heading() + WANDER * random.nextGaussian());
    particle.untilStopS = random.nextDouble() < HALTS ? 0 : particle.untilStopS;
  }

  /** Lets a particle that has just paused turn round, or leave its road. */
  void pause(Particle particle, SplittableRandom random) {
    double draw = random.nextDouble();
    if (draw < (isTrail(particle.lane) ? TURNS_BACK : TURNS_ROUND)) {
      turnRound(particle);
    } else if (draw > 1 - (roams ? ROAMER_LEAVES : LEAVES)) {
      setOut(particle, random.nextDouble(2 * Math.PI));
    }
  }

  private void turnRound(Particle particle) {
    Lane lane = particle.lane;
    if (isTrail(lane) || roads.roads().get(lane.road()).oneWay()) {
      setOut(particle, particle.direction().heading() + Math.PI);
      return;
    }
    // A two-way road's lanes are neighbours, and the first shares its shape.
    boolean first = lane.shape() == roads.roads().get(lane.road()).shape();
    Lane back = roads.lanes().get(lane.index() + (first ? 1 : -1));
    particle.putOn(back, lane.lengthM() - particle.offsetM, particle.shift);
  }

  private void setOut(Particle particle, double heading) {
    particle.putOn(trail(particle.position, heading), 0, Vec2.ZERO);
  }
}
