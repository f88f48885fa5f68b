package org.lomoro.tracking.belief;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.mission.PossiblePaths;
import org.lomoro.mission.RandomStreams;
import org.lomoro.mission.TargetEntry;
import org.lomoro.scenario.SensorModel;

/**
 * Where one target may be: a particle filter on the lanes, which learns from what sensors do not
 * see as well as from what they do. Once they have cleared nearly all of it, the target has done
 * something unlikely or a sensor is blind, and the belief is widened to every road within reach.
 */
@Internal
public final class RoadBelief {
  /**
   * The particles after resampling. Junctions may split them into twice as many before the next.
   */
  private static final int PARTICLES = 200;

  /** While a target is in sight, fewer serve. */
  private static final int PARTICLES_IN_SIGHT = 80;

  /** Splitting stops at this many, which bounds the work among very short roads. */
  private static final int MOST_PARTICLES = 2000;

  /** A particle that weighs more than this is resampled into several, which go their own ways. */
  private static final double HEAVIEST = 0.08;

  /** Resampling tells apart places that are this share of the range from one another. */
  private static final double CELL_SHARE = 0.4;

  /** A copy differs from its original by this share of the error, and of the range of speeds. */
  private static final double JITTER_SHARE = 0.3;

  private static final double SPEED_JITTER_SHARE = 0.04;

  /** Only this share of the range is cleared, since neither the pose nor the map is exact. */
  private static final double CLEARED_SHARE = 0.96;

  /** One pass leaves at least this share of a particle's weight: the sensor may be blind. */
  private static final double BLIND_CHANCE = 0.001;

  /** A sensor that stays over a place for this long makes another pass. */
  private static final double PASS_S = 10;

  /** The chance, between two sightings, that a target does what its gait does not allow. */
  private static final double UNLIKELY = 0.001;

  /** The belief is widened once the chance of its having gone unseen so far is less than this. */
  private static final double SURPRISE = 0.003;

  /** A detection with no particle within so many deviations starts the filter afresh. */
  private static final double LOST_TRACK_SIGMAS = 4;

  /** One detection where the target cannot be may be false, so the old belief keeps this share. */
  private static final double DOUBT = 0.5;

  /** Particles are resampled at least this often as they move, unless the gap is very long. */
  private static final double STRIDE_S = 5;

  private static final int MOST_STRIDES = 200;

  private final BeliefModel model;
  private final Gait gait;
  private final SplittableRandom random;
  private final Seeding seeding;
  private final TargetEntry entry;
  private List<Particle> particles;
  private double timeS;
  private double lastSeenS;
  private Vec2 lastPlace;
  private boolean detected;

  /** The chance that the sensors would have missed it, since it was seen or the belief widened. */
  private double unseenChance = 1;

  private double surprisedS = Double.POSITIVE_INFINITY;
  private boolean lost;
  private Cloud cloud;
  private TargetEntry restart;

  private RoadBelief(BeliefModel model, TargetEntry entry, double stopEveryS) {
    this.model = model;
    this.entry = entry;
    gait = Gait.of(model.roads(), entry, stopEveryS);
    random = RandomStreams.of(model.seed(), "belief", entry.id());
    seeding = new Seeding(model, gait, random);
    particles = seeding.at(entry);
    timeS = entry.timeS();
    lastSeenS = timeS;
    lastPlace = entry.position();
    restart = entry;
  }

  /**
   * The belief in a target that starts as stated; empty if that is near no road.
   *
   * @param stopEveryS the mean time that it moves between stops; infinite if that is not known
   */
  public static Optional<RoadBelief> of(BeliefModel model, TargetEntry entry, double stopEveryS) {
    return entry.position().isFinite() && Double.isFinite(entry.timeS())
        ? Optional.of(new RoadBelief(model, entry, stopEveryS))
            .filter(belief -> !belief.particles.isEmpty())
        : Optional.empty();
  }

  /** The time of the newest detection, or else of the stated start. */
  public double lastSeenS() {
    return lastSeenS;
  }

  /** Whether it was nowhere that it was expected, and has not been seen since. */
  public boolean isLost() {
    return lost;
  }

  /** Takes a detection; false if it is near no road. One that a newer has overtaken is ignored. */
  public boolean see(double atS, Vec2 position) {
    if (detected && atS <= lastSeenS) {
      return true;
    }
    boolean goesOn = detected && atS - lastSeenS <= model.silenceS() && atS >= timeS;
    advance(atS);
    double nearestM = cloud().nearestM(position);
    if (goesOn && fits(position, nearestM)) {
      double errorM = model.errorM();
      particles.forEach(
          one -> one.weight *= Seeding.likelihood(one.position.distanceTo(position) / errorM));
    } else {
      List<Particle> fresh = seeding.at(position, Math.max(atS, entry.movesAtS()), particles);
      if (fresh.isEmpty()) {
        return false;
      }
      mixIn(fresh, nearestM > model.sightM() + model.toleranceM() ? 1 - DOUBT : 1);
    }
    timeS = atS;
    lastSeenS = atS;
    lastPlace = position;
    detected = true;
    lost = false;
    unseenChance = 1;
    surprisedS = Double.POSITIVE_INFINITY;
    restart = null;
    settle(PARTICLES_IN_SIGHT);
    return true;
  }

  /** Whether a particle is about as near to a detection as anything on the roads could be. */
  private boolean fits(Vec2 position, double nearestM) {
    double beyondM = nearestM - LOST_TRACK_SIGMAS * model.errorM();
    return beyondM <= 0
        || beyondM < model.toleranceM() && model.roads().near(position, beyondM).isEmpty();
  }

  /**
   * Notes that a sensor has reported nothing of the target for {@code forS} up to {@code atS}.
   *
   * @return the chance of that, by the belief as it was
   */
  public double clear(Vec3 pose, SensorModel sensor, double atS, double forS) {
    double clearedM = CLEARED_SHARE * sensor.rangeM(pose.z());
    Vec2 below = pose.xy();
    boolean inSight = detected && atS <= lastSeenS + model.silenceS();
    if (inSight
        || atS < lastSeenS
        || !cloud().mayBeWithin(below, clearedM + gait.maxMps() * Math.max(0, atS - timeS))) {
      return 1;
    }
    advance(atS);
    double detectedShare = 1 - model.unseenChance(forS);
    double left = 1;
    for (Particle particle : particles) {
      if (particle.position.distanceTo(below) <= clearedM) {
        left -= fade(particle, 1 - detectedShare * sensor.chance(pose, particle.position), atS);
      }
    }
    if (left < 1) {
      unseenChance *= left;
      surprisedS = unseenChance < SURPRISE ? Math.min(surprisedS, atS) : surprisedS;
      settle(PARTICLES);
    }
    return left;
  }

  /** Takes weight from a particle, down to what one pass leaves; returns the weight taken. */
  private static double fade(Particle particle, double share, double atS) {
    if (atS > particle.passedS + PASS_S) {
      particle.passedS = atS;
      particle.passLeft = 1;
    }
    double kept = Math.max(share, Math.min(1, BLIND_CHANCE / particle.passLeft));
    double taken = particle.weight * (1 - kept);
    particle.passLeft *= kept;
    particle.weight -= taken;
    return taken;
  }

  /** Widens the belief if it has been cleared and no late detection has come; says if it did. */
  public boolean widenIfCleared(double nowS) {
    if (nowS <= surprisedS + model.silenceS()) {
      return false;
    }
    advance(nowS);
    mixIn(
        seeding.around(lastPlace, nowS - lastSeenS, timeS),
        UNLIKELY / (UNLIKELY + Math.max(unseenChance, UNLIKELY / 2)));
    settle(PARTICLES);
    unseenChance = 1;
    surprisedS = Double.POSITIVE_INFINITY;
    lost = true;
    return true;
  }

  /** The ways that it may go from now, at {@code steps} times that are {@code stepS} apart. */
  public PossiblePaths paths(double nowS, double stepS, int steps) {
    advanceUnlessInSight(nowS);
    return PathSampling.of(
        particles, gait, CELL_SHARE * model.sightM(), timeS, stepS, steps, random);
  }

  /**
   * Where it may be now. Asking changes nothing that follows, so a run does not depend on who
   * watches.
   */
  public RoadChances chances(double nowS) {
    List<Particle> moved = new ArrayList<>(particles.stream().map(Particle::copy).toList());
    gait.spread(moved, nowS, MOST_PARTICLES, new SplittableRandom(model.seed()));
    return RoadChances.of(moved, model);
  }

  /** The target as if it had entered where it was last seen: what a restart needs. */
  public TargetEntry asEntry() {
    if (restart == null) {
      restart =
          new TargetEntry(
              entry.id(),
              lastSeenS,
              cloud().likeliest(),
              cloud().agreedDirection(),
              Math.max(lastSeenS, entry.movesAtS()),
              entry.minSpeedMps(),
              entry.maxSpeedMps(),
              entry.stopForS(),
              entry.revisitS());
    }
    return restart;
  }

  /** A late detection can only be weighed against particles that have not moved past its time. */
  private void advanceUnlessInSight(double nowS) {
    if (!detected || nowS > lastSeenS + model.silenceS()) {
      advance(nowS);
    }
  }

  private void advance(double toS) {
    if (toS > lastSeenS + model.silenceS()) {
      // The particles are about to leave the sighting behind.
      asEntry();
    }
    double strideS = Math.max(STRIDE_S, (toS - timeS) / MOST_STRIDES);
    while (timeS < toS) {
      timeS = Math.min(toS, timeS + strideS);
      gait.spread(particles, timeS, MOST_PARTICLES, random);
      cloud = null;
      if (particles.size() > 2 * PARTICLES) {
        resample(PARTICLES);
      }
    }
  }

  private void mixIn(List<Particle> fresh, double share) {
    if (share == 1) {
      particles = fresh;
    } else if (!fresh.isEmpty()) {
      particles.forEach(particle -> particle.weight *= 1 - share);
      fresh.forEach(particle -> particle.weight *= share);
      particles.addAll(fresh);
    }
    cloud = null;
  }

  /** Brings the weights back to a sum of 1, and resamples if they are too uneven or too many. */
  private void settle(int count) {
    double sum = Resampling.weight(particles);
    double heaviest = 0;
    for (Particle particle : particles) {
      particle.weight /= sum;
      heaviest = Math.max(heaviest, particle.weight);
    }
    if (heaviest > HEAVIEST || particles.size() > 2 * PARTICLES) {
      resample(count);
    }
  }

  private void resample(int count) {
    particles = Resampling.of(particles, count, CELL_SHARE * model.sightM(), timeS, random);
    double jitterMps = SPEED_JITTER_SHARE * (gait.maxMps() - gait.minMps());
    for (Particle particle : particles) {
      particle.moveTo(particle.offsetM + JITTER_SHARE * model.errorM() * random.nextGaussian());
      particle.speedMps =
          Math.max(
              gait.minMps(),
              Math.min(gait.maxMps(), particle.speedMps + jitterMps * random.nextGaussian()));
      particle.untilStopS = gait.drawUntilStopS(random);
    }
    cloud = null;
  }

  private Cloud cloud() {
    cloud = cloud == null ? new Cloud(particles) : cloud;
    return cloud;
  }
}
