package org.lomoro.tracking.belief;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.mission.Covariance;
import org.lomoro.mission.PossiblePaths;
import org.lomoro.mission.RandomStreams;
import org.lomoro.mission.TargetEntry;
import org.lomoro.scenario.SensorModel;
import org.lomoro.tracking.motion.Conduct;
import org.lomoro.tracking.motion.FreeMotion;
import org.lomoro.tracking.motion.Observation;

/**
 * Where one target may be: a particle filter on the lanes, which learns from what sensors do not
 * see as well as from what they do. Once they have cleared nearly all of it, the target has done
 * something unlikely or a sensor is blind, and the belief is widened to every road within reach.
 * Once the target is known to be wayward, the particles follow its detections off the lanes too.
 */
@Internal
public final class RoadBelief {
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

  /** For a wayward target, both the chance of the unlikely and that surprise are this. */
  private static final double WAYWARD_SURPRISE = 0.02;

  /**
   * A target that stays lost for a revisit interval, while sensors leave only this share of its
   * widened belief, is taken to be wayward.
   */
  private static final double SEARCHED = 0.3;

  /** The share of a wayward target's widened belief that lies off the roads. */
  private static final double AFIELD = 0.5;

  /** At a fix, fresh particles weigh as much as old ones would that had this likelihood. */
  private static final double FRESH_LIKELIHOOD = 0.02;

  /**
   * A late fix takes the filter back if the particles may since have gone this share of the range.
   */
  private static final double STALE_SHARE = 0.25;

  /** Nothing is cleared within this share of the range of what may turn out to be the target. */
  private static final double SPARED_SHARE = 0.6;

  private final BeliefModel model;
  private final SplittableRandom random;
  private final TargetEntry entry;
  private final Swarm swarm;
  private final Conduct conduct;
  private double lastSeenS;
  private Vec2 lastPlace;
  private boolean detected;

  /** The chance that the sensors would have missed it, since it was seen or the belief widened. */
  private double unseenChance = 1;

  private double surprisedS = Double.POSITIVE_INFINITY;

  /** When it was first nowhere that it was expected; infinite unless it is lost. */
  private double lostS = Double.POSITIVE_INFINITY;

  private TargetEntry restart;

  /** The particles as the last sighting left them; null until they have moved on from it. */
  private Prior sighted;

  private RoadBelief(BeliefModel model, TargetEntry entry, double stopEveryS) {
    this.model = model;
    this.entry = entry;
    random = RandomStreams.of(model.seed(), "belief", entry.id());
    swarm = new Swarm(model, Gait.of(model, entry, stopEveryS), random);
    swarm.dateTo(entry.timeS());
    conduct = new Conduct(model.roads(), model.sightM(), entry.maxSpeedMps());
    lastSeenS = entry.timeS();
    lastPlace = entry.position();
    restart = entry;
  }

  /**
   * The belief in a target that starts as stated; empty if that is near no road.
   *
   * @param stopEveryS the mean time that it moves between stops; infinite if that is not known
   */
  public static Optional<RoadBelief> of(BeliefModel model, TargetEntry entry, double stopEveryS) {
    if (!entry.position().isFinite() || !Double.isFinite(entry.timeS())) {
      return Optional.empty();
    }
    RoadBelief belief = new RoadBelief(model, entry, stopEveryS);
    belief.swarm.mixIn(belief.seeding(model).at(entry), 1);
    return belief.swarm.particles().isEmpty() ? Optional.empty() : Optional.of(belief);
  }

  /** The belief in a wayward target, which may start at any finite place and time. */
  public static RoadBelief ofWayward(BeliefModel model, TargetEntry entry, double stopEveryS) {
    RoadBelief belief = new RoadBelief(model, entry, stopEveryS);
    belief.conduct.startFreely(entry.timeS(), entry.position());
    belief.swarm.loosen(false);
    belief.swarm.mixIn(belief.followed(), 1);
    if (entry.direction().norm() > 0) {
      belief
          .swarm
          .particles()
          .forEach(one -> one.weight *= Seeding.agreement(one.direction(), entry));
      belief.swarm.settle(Swarm.PARTICLES);
    }
    return belief;
  }

  /** The time of the newest detection, or else of the stated start. */
  public double lastSeenS() {
    return lastSeenS;
  }

  /** Whether it was nowhere that it was expected, and has not been seen since. */
  public boolean isLost() {
    return lostS != Double.POSITIVE_INFINITY;
  }

  /** Whether it was off the roads when it was last seen. */
  public boolean isOffRoad() {
    return conduct.isOffRoad();
  }

  /** Whether it is known not to move as the model says. */
  public boolean isWayward() {
    return conduct.isWayward();
  }

  /** Takes a detection with the scenario's noise. */
  public boolean see(double atS, Vec2 position) {
    return see(atS, position, Covariance.UNSTATED);
  }

  /**
   * Takes a detection. One that a newer has overtaken is ignored.
   *
   * @return false if it is off the roads or out of reach, and no others bear it out yet
   */
  public boolean see(double atS, Vec2 position, Covariance stated) {
    if (detected && atS <= lastSeenS) {
      return true;
    }
    boolean reachable = conduct.see(atS, position, model.noise(stated));
    if (!(conduct.isWayward() ? reachable && follow() : seeOnLanes(atS, position, stated))) {
      return false;
    }
    swarm.dateTo(atS);
    seenAt(atS, position);
    return true;
  }

  private boolean follow() {
    swarm.loosen(conduct.roams());
    swarm.mixIn(followed(), 1);
    return true;
  }

  private List<Particle> followed() {
    return waywardSeeding().at(conduct.motion().orElseThrow(), conduct.asideM());
  }

  private boolean seeOnLanes(double atS, Vec2 position, Covariance stated) {
    BeliefModel given = model.given(stated);
    boolean goesOn = detected && atS - lastSeenS <= model.silenceS() && atS >= swarm.timeS();
    advance(atS);
    double nearestM = swarm.cloud().nearestM(position);
    if (goesOn && fits(position, nearestM, given)) {
      double errorM = given.errorM();
      swarm.weigh(
          stated.isStated()
              ? likelihood(Observation.of(atS, position, stated, model.sightM()))
              : place -> Seeding.likelihood(place.distanceTo(position) / errorM));
      return true;
    }
    List<Particle> fresh = freshAt(atS, position, given);
    if (!fresh.isEmpty()) {
      swarm.mixIn(fresh, isFar(nearestM, given) ? 1 - DOUBT : 1);
    }
    return !fresh.isEmpty();
  }

  /**
   * Takes a tag's fix. Fixes are too far apart to show a velocity by themselves, so each is weighed
   * against the particles, which keep what the earlier ones showed.
   *
   * @return false if it is out of reach, and no others bear it out yet
   */
  public boolean fix(double atS, Vec2 position, Covariance stated) {
    if (detected && atS <= lastSeenS) {
      return true;
    }
    if (!conduct.see(atS, position, model.noise(stated))) {
      return false;
    }
    if (conduct.isWayward()) {
      swarm.loosen(conduct.roams());
    }
    if (sighted != null && goneM(atS) > STALE_SHARE * model.sightM()) {
      swarm.mixIn(new ArrayList<>(sighted.particles()), 1);
      swarm.dateTo(sighted.timeS());
    }
    advance(atS);
    List<Particle> onLanes =
        conduct.isWayward() ? List.of() : freshAt(atS, position, model.given(stated));
    Covariance noise = model.noise(stated).plus(Covariance.round(goneM(atS)));
    swarm.weigh(likelihood(Observation.of(atS, position, noise, model.sightM())));
    swarm.mixIn(swarm.caughtUp(onLanes.isEmpty() ? followed() : onLanes), FRESH_LIKELIHOOD);
    seenAt(atS, position);
    return true;
  }

  /** How far the particles may have moved since a time. */
  private double goneM(double sinceS) {
    return swarm.gait().maxMps() * (swarm.timeS() - sinceS);
  }

  private static ToDoubleFunction<Vec2> likelihood(Observation seen) {
    return place ->
        Observation.likelihood(seen.error().squaredSigmas(place.minus(seen.position())));
  }

  private List<Particle> freshAt(double atS, Vec2 position, BeliefModel given) {
    return seeding(given).at(position, Math.max(atS, entry.movesAtS()), swarm.particles());
  }

  private void seenAt(double atS, Vec2 position) {
    if (isLost()) {
      conduct.wasLost();
    }
    lastSeenS = atS;
    lastPlace = position;
    detected = true;
    lostS = Double.POSITIVE_INFINITY;
    unseenChance = 1;
    surprisedS = Double.POSITIVE_INFINITY;
    restart = null;
    sighted = null;
    swarm.settle(Swarm.PARTICLES_IN_SIGHT);
  }

  /** Whether detections of it are still coming. */
  public boolean isInSight(double atS) {
    return detected && atS <= lastSeenS + model.silenceS();
  }

  /** The density, for each square metre, with which it expects something that is in sight. */
  public double density(FreeMotion seen) {
    double atS = seen.timeS();
    Resemblance resemblance = new Resemblance(model, swarm.gait(), seen, Math.abs(atS - lastSeenS));
    double unlikely = resemblance.unlikely(lastPlace);
    if (!swarm.mayBeWithin(seen.position(), resemblance.reachM(), atS)) {
      return unlikely;
    }
    advanceUnlessInSight(atS);
    return unlikely + resemblance.of(swarm.particles(), swarm.timeS());
  }

  public Prior prior() {
    return new Prior(swarm.particles(), swarm.timeS());
  }

  /** Gives a share of the weight to what another target's belief was before a sighting. */
  public void admit(Prior prior, double share, double nowS) {
    advance(nowS);
    swarm.mixIn(swarm.caughtUp(prior.particles()), share);
    swarm.settle(Swarm.PARTICLES);
  }

  /** Allows that its last sighting was, with this chance, of something else. */
  public void doubtSighting(Prior before, double chance, double nowS) {
    unseenChance = chance + (1 - chance) * unseenChance;
    surprisedS = Double.POSITIVE_INFINITY;
    admit(before, chance / unseenChance, nowS);
  }

  /** Whether a particle is about as near to a detection as anything on the roads could be. */
  private static boolean fits(Vec2 position, double nearestM, BeliefModel given) {
    double beyondM = nearestM - LOST_TRACK_SIGMAS * given.errorM();
    return beyondM <= 0
        || beyondM < given.toleranceM() && given.roads().near(position, beyondM).isEmpty();
  }

  private static boolean isFar(double nearestM, BeliefModel given) {
    return nearestM > given.sightM() + given.toleranceM();
  }

  /** Notes that a sensor has reported nothing at all, and gives the chance of that. */
  public double clear(Vec3 pose, SensorModel sensor, double atS, double forS) {
    return clear(pose, sensor, atS, forS, List.of());
  }

  /**
   * Notes that a sensor has reported nothing of the target for {@code forS} up to {@code atS}.
   *
   * @param spared where it has reported something that may yet be put down to the target
   * @return the chance of that, by the belief as it was
   */
  public double clear(Vec3 pose, SensorModel sensor, double atS, double forS, List<Vec2> spared) {
    double clearedM = CLEARED_SHARE * sensor.rangeM(pose.z());
    Vec2 below = pose.xy();
    if (isInSight(atS) || atS < lastSeenS || !swarm.mayBeWithin(below, clearedM, atS)) {
      return 1;
    }
    advance(atS);
    double detectedShare = 1 - model.unseenChance(forS);
    double left = 1;
    for (Particle particle : swarm.particles()) {
      if (particle.position.distanceTo(below) <= clearedM && !isSpared(particle, spared)) {
        left -= fade(particle, 1 - detectedShare * sensor.chance(pose, particle.position), atS);
      }
    }
    if (left < 1) {
      unseenChance *= left;
      boolean surprised = unseenChance < (conduct.isWayward() ? WAYWARD_SURPRISE : SURPRISE);
      surprisedS = surprised ? Math.min(surprisedS, atS) : surprisedS;
      swarm.settle(Swarm.PARTICLES);
    }
    return left;
  }

  private boolean isSpared(Particle particle, List<Vec2> spared) {
    for (Vec2 place : spared) {
      if (place.distanceTo(particle.position) <= SPARED_SHARE * model.sightM()) {
        return true;
      }
    }
    return false;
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
    boolean eluded =
        isLost()
            && !conduct.isWayward()
            && unseenChance < SEARCHED
            && nowS > lostS + entry.revisitS();
    if (!eluded && nowS <= surprisedS + model.silenceS()) {
      return false;
    }
    if (eluded) {
      conduct.eludedSearch();
    }
    advance(nowS);
    double unlikely = conduct.isWayward() ? WAYWARD_SURPRISE : UNLIKELY;
    double share =
        eluded ? 1 - SEARCHED : unlikely / (unlikely + Math.max(unseenChance, unlikely / 2));
    swarm.mixIn(seeding(model).around(lastPlace, nowS - lastSeenS, swarm.timeS()), share);
    if (conduct.isWayward()) {
      swarm.loosen(conduct.roams());
      swarm.mixIn(
          waywardSeeding().afield(sighted == null ? prior() : sighted, lastPlace, swarm.timeS()),
          AFIELD * share);
    }
    swarm.settle(Swarm.PARTICLES);
    unseenChance = 1;
    surprisedS = Double.POSITIVE_INFINITY;
    lostS = Math.min(lostS, nowS);
    return true;
  }

  /** The ways that it may go from now, at {@code steps} times that are {@code stepS} apart. */
  public PossiblePaths paths(double nowS, double stepS, int steps) {
    advanceUnlessInSight(nowS);
    return swarm.paths(stepS, steps);
  }

  /**
   * Where it may be now. Asking changes nothing that follows, so a run does not depend on who
   * watches.
   */
  public RoadChances chances(double nowS) {
    return RoadChances.of(swarm.at(nowS), model);
  }

  /** The best single guess at where it is now. Asking changes nothing either. */
  public Centre centre(double nowS) {
    return Centre.of(swarm.at(nowS));
  }

  /** The target as if it had entered where it was last seen: what a restart needs. */
  public TargetEntry asEntry() {
    if (restart == null) {
      restart =
          new TargetEntry(
              entry.id(),
              lastSeenS,
              swarm.cloud().likeliest(),
              swarm.cloud().agreedDirection(),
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
    if (!isInSight(nowS)) {
      advance(nowS);
    }
  }

  private void advance(double toS) {
    if (toS > lastSeenS + model.silenceS()) {
      // The particles are about to leave the sighting behind.
      asEntry();
      sighted = sighted == null ? prior() : sighted;
    }
    swarm.advance(toS);
  }

  private Seeding seeding(BeliefModel given) {
    return new Seeding(given, swarm.gait(), random);
  }

  private WaywardSeeding waywardSeeding() {
    return new WaywardSeeding(model, swarm.gait(), random);
  }
}
