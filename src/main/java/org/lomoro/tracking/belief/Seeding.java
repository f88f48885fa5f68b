package org.lomoro.tracking.belief;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.TargetEntry;
import org.lomoro.roads.Lane;
import org.lomoro.roads.LanePosition;
import org.lomoro.tracking.motion.Observation;

/**
 * Makes fresh particles: at a stated place, at a detection, or wherever a target may have gone.
 * Each method's weights add up to 1, and it gives no particles if no road is near.
 */
record Seeding(BeliefModel model, Gait gait, SplittableRandom random) {
  /** Enough to cover the range of speeds on each lane that a target may be on. */
  private static final int MOVING_PER_LANE = 40;

  /** Enough to cover the lengths of a stop. */
  private static final int STANDING_PER_LANE = 8;

  /**
   * What is left for a lane or a stop that the earlier belief, or a stated direction, rules out.
   */
  private static final double CONTRARY = 0.002;

  /** A target that was believed to stand may have set off just now, so half is left for that. */
  private static final double MOST_STANDING = 0.5;

  /** A lane within 60 degrees of a stated direction agrees with it. */
  private static final double AGREEING_COSINE = 0.5;

  /** Particles within this share of the range of a detection say which way its target is going. */
  private static final double NEAR_SHARE = 0.5;

  /** Lanes that are farther than the nearest by so many deviations are not worth particles. */
  private static final double MOST_SIGMAS = 4;

  /** A target that has done the unlikely is taken to be no faster than this times its top speed. */
  private static final double HASTE = 2;

  /** It has most likely stopped or turned back, within this share of the way that it could go. */
  private static final double LIKELY_WAY_SHARE = 0.5;

  /** The most particles that are scattered over the roads at once. */
  private static final int SCATTERED = 1000;

  /** At a stated start. */
  List<Particle> at(TargetEntry entry) {
    List<Particle> particles = new ArrayList<>();
    for (LanePosition place : near(entry.position())) {
      double weight = fit(place, entry.position()) * agreement(place.direction(), entry);
      seed(
          place,
          Math.max(entry.timeS(), entry.movesAtS()),
          weight,
          gait.standingChance(),
          particles);
    }
    return normalised(particles);
  }

  /** The weight that a stated direction, if there is one, leaves to a heading. */
  static double agreement(Vec2 heading, TargetEntry entry) {
    return entry.direction().norm() == 0 || heading.dot(entry.direction().unit()) > AGREEING_COSINE
        ? 1
        : CONTRARY;
  }

  /** At a detection. The earlier belief about there says which lanes are likely, and a stop. */
  List<Particle> at(Vec2 detected, double movesAtS, List<Particle> earlier) {
    double nearM = NEAR_SHARE * model.sightM() + MOST_SIGMAS * model.errorM();
    List<Particle> about =
        earlier.stream().filter(old -> old.position.distanceTo(detected) < nearM).toList();
    double all = Resampling.weight(about);
    double standing =
        all > 0
            ? Resampling.weight(about.stream().filter(old -> old.stands(movesAtS)).toList()) / all
            : 0;
    List<Particle> particles = new ArrayList<>();
    for (LanePosition place : near(detected)) {
      double prior = all > 0 ? CONTRARY + support(place.lane(), about) / all : 1;
      double stands = Math.max(gait.standingChance(), Math.min(standing, MOST_STANDING));
      seed(place, movesAtS, fit(place, detected) * prior, stands, particles);
    }
    return normalised(particles);
  }

  /** On every road within reach of where it was last seen, the nearer the likelier. */
  List<Particle> around(Vec2 lastPlace, double unseenS, double nowS) {
    double wayM = gait.maxMps() * unseenS + model.sightM();
    double reachM = HASTE * wayM + model.toleranceM();
    Box reach = new Box(lastPlace, lastPlace).grownBy(reachM);
    List<Lane> lanes =
        model.roads().lanes().stream()
            .filter(lane -> Box.round(lane.shape().points()).overlaps(reach))
            .toList();
    double spacingM =
        Math.max(model.sightM() / 4, lanes.stream().mapToDouble(Lane::lengthM).sum() / SCATTERED);
    List<Particle> particles = new ArrayList<>();
    double offsetM = spacingM * random.nextDouble();
    for (Lane lane : lanes) {
      for (; offsetM < lane.lengthM(); offsetM += spacingM) {
        double movesAtS = nowS + (random.nextBoolean() ? gait.drawLingerS(random) : 0);
        Particle particle = particle(lane, offsetM, random.nextDouble(), movesAtS, 1);
        double awayM = particle.position.distanceTo(lastPlace);
        particle.weight = Math.pow(1 + Math.pow(awayM / (LIKELY_WAY_SHARE * wayM), 2), -2);
        if (awayM <= reachM) {
          particles.add(particle);
        }
      }
      offsetM -= lane.lengthM();
    }
    return normalised(particles);
  }

  /** The weight that is on a lane, or about to be. */
  private double support(Lane lane, List<Particle> about) {
    double sum = 0;
    for (Particle old : about) {
      if (Whims.isTrail(old.lane)) {
        continue;
      }
      List<Lane> onward = model.roads().onward(old.lane);
      if (old.lane == lane) {
        sum += old.weight;
      } else if (onward.contains(lane)) {
        sum += old.weight / onward.size();
      } else if (model.roads().onward(lane).contains(old.lane) && old.lane.road() != lane.road()) {
        sum += old.weight / model.roads().onward(lane).size();
      }
    }
    return sum;
  }

  private List<LanePosition> near(Vec2 point) {
    List<LanePosition> places = model.roads().near(point, model.toleranceM());
    double mostM =
        MOST_SIGMAS * model.errorM()
            + places.stream()
                .mapToDouble(place -> place.position().distanceTo(point))
                .min()
                .orElse(0);
    return places.stream().filter(place -> place.position().distanceTo(point) <= mostM).toList();
  }

  private double fit(LanePosition place, Vec2 point) {
    return likelihood(place.position().distanceTo(point) / model.errorM());
  }

  /** Of a detection so many deviations away. */
  static double likelihood(double sigmas) {
    return Observation.likelihood(sigmas * sigmas);
  }

  private void seed(
      LanePosition place,
      double movesAtS,
      double weight,
      double standing,
      List<Particle> particles) {
    for (int i = 0; i < MOVING_PER_LANE + STANDING_PER_LANE; i++) {
      boolean moves = i < MOVING_PER_LANE;
      particles.add(
          particle(
              place.lane(),
              place.offsetM() + model.errorM() * random.nextGaussian(),
              moves ? (i + random.nextDouble()) / MOVING_PER_LANE : random.nextDouble(),
              movesAtS + (moves ? 0 : gait.drawStopLeftS(random)),
              weight * (moves ? (1 - standing) / MOVING_PER_LANE : standing / STANDING_PER_LANE)));
    }
  }

  private Particle particle(
      Lane lane, double offsetM, double speedShare, double movesAtS, double weight) {
    Particle particle = new Particle(lane, offsetM, gait.speedMps(speedShare), movesAtS, weight);
    particle.untilStopS = gait.drawUntilStopS(random);
    return particle;
  }

  static List<Particle> normalised(List<Particle> particles) {
    double sum = Resampling.weight(particles);
    particles.forEach(particle -> particle.weight /= sum);
    return particles;
  }
}
