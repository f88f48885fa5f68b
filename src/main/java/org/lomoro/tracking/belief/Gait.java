package org.lomoro.tracking.belief;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.TargetEntry;
import org.lomoro.roads.Lane;
import org.lomoro.roads.RoadNetwork;

/**
 * How a target is expected to move: at a speed drawn anew on each road, with stops at random, and
 * onto any onward lane with equal chance.
 *
 * @param stopEveryS the mean time that it moves between stops; infinite if it never stops
 * @param stopForS its longest stop
 * @param lingerS the mean length of a stop that nobody stated
 * @param wayward whether it moves as real targets do, and not as the model says: see {@link
 *     #loosened}
 */
record Gait(
    RoadNetwork roads,
    double minMps,
    double maxMps,
    double stopEveryS,
    double stopForS,
    double lingerS,
    Whims whims,
    boolean wayward) {
  /** A target whose stops have a stated length but no stated rate moves so many times as long. */
  private static final double MOVING_PER_STOP = 3;

  /** The chance that a target that is said never to stop is standing all the same. */
  private static final double UNSTATED_STANDING = 0.002;

  /** A wayward target's speeds reach from this share of its least to this factor of its most. */
  private static final double SLOWER = 0.7;

  private static final double FASTER = 1.25;

  /** It pauses about once in so many sensor ranges, for up to as long as they take. */
  private static final double RANGES_PER_PAUSE = 7;

  /** This share of its pauses are long stays, of about so many revisit intervals. */
  private static final double STAYS = 0.15;

  private static final double STAY_LINGERS = 3;

  /** It keeps this share of its speed from one road to the next. */
  private static final double STEADINESS = 0.7;

  /** The road straight ahead is so many times as likely as one at a right angle. */
  private static final double STRAIGHT_ODDS = 3;

  /** On each road, it keeps off the centre line by about this share of the range on each axis. */
  private static final double ASIDE_SHARE = 0.1;

  static Gait of(BeliefModel model, TargetEntry entry, double stopEveryS) {
    double everyS = Double.isFinite(stopEveryS) ? stopEveryS : MOVING_PER_STOP * entry.stopForS();
    return new Gait(
        model.roads(),
        entry.minSpeedMps(),
        entry.maxSpeedMps(),
        entry.stopForS() > 0 ? everyS : Double.POSITIVE_INFINITY,
        entry.stopForS(),
        entry.revisitS(),
        new Whims(model.roads(), model.sightM(), false),
        false);
  }

  /**
   * The gait of a wayward target. It has a wider range of speeds, keeps its pace, and prefers the
   * road ahead. It pauses even if no stops are stated, and may then turn round or leave the road.
   */
  Gait loosened(boolean roams) {
    double pauseS = Math.min(2 * lingerS, RANGES_PER_PAUSE * whims.sightM() / speedMps(0.5));
    return new Gait(
        roads,
        SLOWER * minMps,
        FASTER * maxMps,
        Math.min(stopEveryS, pauseS),
        stopForS > 0 ? stopForS : pauseS,
        lingerS,
        new Whims(roads, whims.sightM(), roams),
        true);
  }

  /** The speed at a share, from 0 to 1, of its range. */
  double speedMps(double share) {
    return minMps + share * (maxMps - minMps);
  }

  /** The chance that it is standing at a moment taken at random. */
  double standingChance() {
    return Math.max(UNSTATED_STANDING, stopForS / 2 / (stopForS / 2 + stopEveryS));
  }

  /** What is left of a stop that is found under way. */
  double drawStopLeftS(SplittableRandom random) {
    if (wayward && random.nextBoolean()) {
      return STAY_LINGERS * drawLingerS(random);
    }
    return stopForS > 0 ? stopForS * (1 - Math.sqrt(random.nextDouble())) : drawLingerS(random);
  }

  private double drawStopS(SplittableRandom random) {
    return wayward && random.nextDouble() < STAYS
        ? STAY_LINGERS * drawLingerS(random)
        : stopForS * random.nextDouble();
  }

  double drawLingerS(SplittableRandom random) {
    return lingerS * random.nextExponential();
  }

  double drawUntilStopS(SplittableRandom random) {
    return Double.isFinite(stopEveryS) ? stopEveryS * random.nextExponential() : stopEveryS;
  }

  /**
   * Moves every particle on. At a junction each splits into one for every onward lane, so that no
   * road is left out by chance, until there are {@code most}; after that each takes one at random.
   */
  void spread(List<Particle> particles, double toS, int most, SplittableRandom random) {
    for (int i = 0; i < particles.size(); i++) {
      Particle particle = particles.get(i);
      while (reachesRoadEnd(particle, toS, random)) {
        List<Lane> onward = roads.onward(particle.lane);
        if (particles.size() >= most) {
          enter(particle, onward.get(random.nextInt(onward.size())), random);
          continue;
        }
        double[] odds = odds(particle.lane, onward);
        particle.weight /= Arrays.stream(odds).sum();
        for (int other = 1; other < onward.size(); other++) {
          Particle branch = particle.copy();
          branch.weight *= odds[other];
          branch.untilStopS = drawUntilStopS(random);
          enter(branch, onward.get(other), random);
          particles.add(branch);
        }
        particle.weight *= odds[0];
        enter(particle, onward.get(0), random);
      }
    }
  }

  /** Moves one particle on. At a lane's end, {@code turn} gives a count that picks the next. */
  void walk(Particle particle, double toS, ToIntFunction<Lane> turn, SplittableRandom random) {
    while (reachesRoadEnd(particle, toS, random)) {
      List<Lane> onward = roads.onward(particle.lane);
      int count = turn.applyAsInt(particle.lane);
      int next = wayward ? pick(odds(particle.lane, onward), count) : count % onward.size();
      enter(particle, onward.get(next), random);
    }
  }

  private double[] odds(Lane lane, List<Lane> onward) {
    double[] odds = new double[onward.size()];
    Arrays.fill(odds, 1);
    for (int i = 0; wayward && i < odds.length; i++) {
      double ahead =
          lane.shape().directionAt(lane.lengthM()).dot(onward.get(i).shape().directionAt(0));
      odds[i] += (STRAIGHT_ODDS - 1) * Math.max(0, ahead);
    }
    return odds;
  }

  /** Successive counts share themselves out by the odds, as steps of the golden ratio do. */
  private static int pick(double[] odds, int count) {
    double left = count * (Math.sqrt(5) - 1) / 2 % 1 * Arrays.stream(odds).sum();
    int index = 0;
    while (index < odds.length - 1 && left >= odds[index]) {
      left -= odds[index++];
    }
    return index;
  }

  /** Moves a particle until a time, or else to a road's end, and says whether it got there. */
  private boolean reachesRoadEnd(Particle particle, double toS, SplittableRandom random) {
    while (reachesEnd(particle, toS, random)) {
      if (!Whims.isTrail(particle.lane)) {
        return true;
      }
      whims.goOn(particle, random);
    }
    return false;
  }

  /** Moves a particle until a time, or else to its lane's end, and says whether it got there. */
  private boolean reachesEnd(Particle particle, double toS, SplittableRandom random) {
    boolean atEnd = false;
    double offsetM = particle.offsetM;
    while (!atEnd && particle.movesAtS < toS) {
      double toEndS =
          particle.speedMps > 0
              ? Math.max(0, particle.lane.lengthM() - offsetM) / particle.speedMps
              : Double.POSITIVE_INFINITY;
      double leftS = toS - particle.movesAtS;
      double forS = Math.min(leftS, Math.min(toEndS, particle.untilStopS));
      offsetM += particle.speedMps * forS;
      particle.movesAtS = forS == leftS ? toS : particle.movesAtS + forS;
      particle.untilStopS -= forS;
      atEnd = forS == toEndS;
      if (particle.untilStopS <= 0) {
        particle.movesAtS += drawStopS(random);
        particle.untilStopS = drawUntilStopS(random);
        if (wayward && !atEnd) {
          particle.moveTo(offsetM);
          whims.pause(particle, random);
          offsetM = particle.offsetM;
        }
      }
    }
    if (offsetM != particle.offsetM) {
      particle.moveTo(offsetM);
    }
    return atEnd;
  }

  private void enter(Particle particle, Lane lane, SplittableRandom random) {
    particle.lane = lane;
    particle.offsetM = 0;
    double drawnMps = speedMps(random.nextDouble());
    particle.speedMps = wayward ? drawnMps + STEADINESS * (particle.speedMps - drawnMps) : drawnMps;
    if (wayward) {
      Vec2 aside = new Vec2(random.nextGaussian(), random.nextGaussian());
      particle.putOn(lane, 0, aside.times(ASIDE_SHARE * whims.sightM()));
    }
  }
}
