package org.lomoro.tracking.belief;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Covariance;
import org.lomoro.mission.TargetEntry;
import org.lomoro.tracking.motion.Conduct;
import org.lomoro.tracking.motion.Observation;

/**
 * Weighs one target's particles, or replaces them, by what has been learnt of it: a stated start, a
 * detection, a tag's fix, or that it is lost. The caller has brought them up to that time.
 */
record Correction(
    BeliefModel model, Swarm swarm, Conduct conduct, TargetEntry entry, SplittableRandom random) {
  /** A detection with no particle within so many deviations starts the filter afresh. */
  private static final double LOST_TRACK_SIGMAS = 4;

  /** One detection where the target cannot be may be false, so the old belief keeps this share. */
  private static final double DOUBT = 0.5;

  /** At a fix, fresh particles weigh as much as old ones would that had this likelihood. */
  private static final double FRESH_LIKELIHOOD = 0.02;

  /** The share of a wayward target's widened belief that lies off the roads. */
  private static final double AFIELD = 0.5;

  /** Seeds them on the lanes at the stated start; none if no road is near. */
  void start() {
    swarm.mixIn(seeding(model).at(entry), 1);
  }

  /** Seeds them at a wayward target's stated start. */
  void startFreely() {
    swarm.loosen(false);
    swarm.mixIn(followed(), 1);
    if (entry.direction().norm() > 0) {
      swarm.particles().forEach(one -> one.weight *= Seeding.agreement(one.direction(), entry));
      swarm.settle(Swarm.PARTICLES);
    }
  }

  /** Puts them where a wayward target's detections have it. */
  void follow() {
    swarm.loosen(conduct.roams());
    swarm.mixIn(followed(), 1);
    swarm.weigh(model::detectable);
  }

  /**
   * Takes a detection of a target that keeps to the lanes; false if none is near.
   *
   * @param goesOn whether it follows on the last with no break
   */
  boolean onLanes(double atS, Vec2 position, Covariance stated, boolean goesOn) {
    BeliefModel given = model.given(stated);
    double nearestM = swarm.cloud().nearestM(position);
    if (goesOn && fits(position, nearestM, given)) {
      double errorM = given.errorM();
      swarm.weigh(
          stated.isStated()
              ? likelihood(atS, position, stated)
              : place -> Seeding.likelihood(place.distanceTo(position) / errorM));
    } else {
      List<Particle> fresh = freshAt(atS, position, given);
      if (fresh.isEmpty()) {
        return false;
      }
      swarm.mixIn(fresh, nearestM > given.sightM() + given.toleranceM() ? 1 - DOUBT : 1);
    }
    swarm.weigh(model::detectable);
    return true;
  }

  /** Takes a tag's fix, since which the particles may have gone so far. A tag needs no view. */
  void fix(double atS, Vec2 position, Covariance stated, double goneM) {
    List<Particle> onLanes =
        conduct.isWayward() ? List.of() : freshAt(atS, position, model.given(stated));
    swarm.weigh(likelihood(atS, position, model.noise(stated).plus(Covariance.round(goneM))));
    swarm.mixIn(swarm.caughtUp(onLanes.isEmpty() ? followed() : onLanes), FRESH_LIKELIHOOD);
  }

  /**
   * Spreads a share of the weight over all that a lost target can have reached.
   *
   * @param sighted the particles as its last sighting left them
   */
  void widen(double share, Vec2 lastPlace, double unseenS, Supplier<Prior> sighted) {
    swarm.mixIn(seeding(model).around(lastPlace, unseenS, swarm.timeS()), share);
    if (conduct.isWayward()) {
      swarm.loosen(conduct.roams());
      swarm.mixIn(waywardSeeding().afield(sighted.get(), lastPlace, swarm.timeS()), AFIELD * share);
    }
    swarm.settle(Swarm.PARTICLES);
  }

  /** Whether a particle is about as near to a detection as anything on the roads could be. */
  private static boolean fits(Vec2 position, double nearestM, BeliefModel given) {
    double beyondM = nearestM - LOST_TRACK_SIGMAS * given.errorM();
    return beyondM <= 0
        || beyondM < given.toleranceM() && given.roads().near(position, beyondM).isEmpty();
  }

  private ToDoubleFunction<Vec2> likelihood(double atS, Vec2 position, Covariance noise) {
    Observation seen = Observation.of(atS, position, noise, model.sightM());
    return place ->
        Observation.likelihood(seen.error().squaredSigmas(place.minus(seen.position())));
  }

  private List<Particle> freshAt(double atS, Vec2 position, BeliefModel given) {
    return seeding(given).at(position, Math.max(atS, entry.movesAtS()), swarm.particles());
  }

  private List<Particle> followed() {
    return waywardSeeding().at(conduct.motion().orElseThrow(), conduct.asideM());
  }

  private Seeding seeding(BeliefModel given) {
    return new Seeding(given, swarm.gait(), random);
  }

  private WaywardSeeding waywardSeeding() {
    return new WaywardSeeding(model, swarm.gait(), random);
  }
}
