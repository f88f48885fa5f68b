package org.lomoro.tracking.belief;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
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
 */
record Gait(
    RoadNetwork roads,
    double minMps,
    double maxMps,
    double stopEveryS,
    double stopForS,
    double lingerS) {
  /** A target whose stops have a stated length but no stated rate moves so many times as long. */
  private static final double MOVING_PER_STOP = 3;

  /** The chance that a target that is said never to stop is standing all the same. */
  private static final double UNSTATED_STANDING = 0.002;

  static Gait of(RoadNetwork roads, TargetEntry entry, double stopEveryS) {
    double everyS = Double.isFinite(stopEveryS) ? stopEveryS : MOVING_PER_STOP * entry.stopForS();
    return new Gait(
        roads,
        entry.minSpeedMps(),
        entry.maxSpeedMps(),
        entry.stopForS() > 0 ? everyS : Double.POSITIVE_INFINITY,
        entry.stopForS(),
        entry.revisitS());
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
    return stopForS > 0 ? stopForS * (1 - Math.sqrt(random.nextDouble())) : drawLingerS(random);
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
      while (reachesEnd(particle, toS, random)) {
        List<Lane> onward = roads.onward(particle.lane);
        if (particles.size() >= most) {
          enter(particle, onward.get(random.nextInt(onward.size())), random);
          continue;
        }
        particle.weight /= onward.size();
        for (Lane other : onward.subList(1, onward.size())) {
          Particle branch = particle.copy();
          branch.untilStopS = drawUntilStopS(random);
          enter(branch, other, random);
          particles.add(branch);
        }
        enter(particle, onward.get(0), random);
      }
    }
  }

  /** Moves one particle on. At a lane's end, {@code turn} gives a count that picks the next. */
  void walk(Particle particle, double toS, ToIntFunction<Lane> turn, SplittableRandom random) {
    while (reachesEnd(particle, toS, random)) {
      List<Lane> onward = roads.onward(particle.lane);
      enter(particle, onward.get(turn.applyAsInt(particle.lane) % onward.size()), random);
    }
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
        particle.movesAtS += stopForS * random.nextDouble();
        particle.untilStopS = drawUntilStopS(random);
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
    particle.speedMps = speedMps(random.nextDouble());
  }
}
