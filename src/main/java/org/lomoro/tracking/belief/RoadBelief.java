package org.lomoro.tracking.belief;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Predicate;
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

/**
 * Where one target may be: a particle filter on the lanes, which learns from what sensors do not
 * see as well as from what they do. Once they have cleared nearly all of it, the target has done
 * something unlikely or a sensor is blind, and the belief is widened to every road within reach.
 * Once the target is known to be wayward, the particles follow its detections off the lanes too.
 *
 * <p>This class keeps the order of events. {@link Correction} moves the particles to what is
 * measured, {@link EmptyView} weighs them by what is not, and {@link Surprise} says when to widen.
 */
@Internal
public final class RoadBelief {
  /**
   * A late fix takes the filter back if the particles may since have gone this share of the range.
   */
  private static final double STALE_SHARE = 0.25;

  private final BeliefModel model;
  private final TargetEntry entry;
  private final Swarm swarm;
  private final Conduct conduct;
  private final Correction correction;
  private final Surprise surprise;
  private double lastSeenS;
  private Vec2 lastPlace;
  private boolean detected;

  private TargetEntry restart;

  /** The particles as the last sighting left them; null until they have moved on from it. */
  private Prior sighted;

  private RoadBelief(BeliefModel model, TargetEntry entry, double stopEveryS) {
    this.model = model;
    this.entry = entry;
    SplittableRandom random = RandomStreams.of(model.seed(), "belief", entry.id());
    swarm = new Swarm(model, Gait.of(model, entry, stopEveryS), random);
    swarm.dateTo(entry.timeS());
    conduct = new Conduct(model.roads(), model.sightM(), entry.maxSpeedMps());
    correction = new Correction(model, swarm, conduct, entry, random);
    surprise = new Surprise(conduct, model.silenceS(), entry.revisitS());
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
    belief.correction.start();
    return belief.swarm.particles().isEmpty() ? Optional.empty() : Optional.of(belief);
  }

  /** The belief in a wayward target, which may start at any finite place and time. */
  public static RoadBelief ofWayward(BeliefModel model, TargetEntry entry, double stopEveryS) {
    RoadBelief belief = new RoadBelief(model, entry, stopEveryS);
    belief.conduct.startFreely(entry.timeS(), entry.position());
    belief.correction.startFreely();
    return belief;
  }

  /** The time of the newest detection, or else of the stated start. */
  public double lastSeenS() {
    return lastSeenS;
  }

  /** Whether it was nowhere that it was expected, and has not been seen since. */
  public boolean isLost() {
    return surprise.isLost();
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
    boolean goesOn = detected && atS - lastSeenS <= model.silenceS() && atS >= swarm.timeS();
    if (conduct.isWayward() && reachable) {
      correction.follow();
    } else if (conduct.isWayward() || !seeOnLanes(atS, position, stated, goesOn)) {
      return false;
    }
    swarm.dateTo(atS);
    seenAt(atS, position);
    return true;
  }

  private boolean seeOnLanes(double atS, Vec2 position, Covariance stated, boolean goesOn) {
    advance(atS);
    return correction.onLanes(atS, position, stated, goesOn);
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
    correction.fix(atS, position, stated, goneM(atS));
    seenAt(atS, position);
    return true;
  }

  /** How far the particles may have moved since a time. */
  private double goneM(double sinceS) {
    return swarm.gait().maxMps() * (swarm.timeS() - sinceS);
  }

  private void seenAt(double atS, Vec2 position) {
    if (isLost()) {
      conduct.wasLost();
    }
    lastSeenS = atS;
    lastPlace = position;
    detected = true;
    surprise.seen();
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
    admit(before, surprise.doubt(chance), nowS);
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
    EmptyView silence = new EmptyView(model, pose, sensor, atS, spared);
    if (isInSight(atS) || atS < lastSeenS || !swarm.mayBeWithin(pose.xy(), silence.reachM(), atS)) {
      return 1;
    }
    advance(atS);
    double left = silence.fade(swarm.particles(), forS);
    if (left < 1) {
      surprise.unseen(left, atS);
      swarm.settle(Swarm.PARTICLES);
    }
    return left;
  }

  /** Widens the belief if it has been cleared and no late detection has come; says if it did. */
  public boolean widenIfCleared(double nowS) {
    OptionalDouble share = surprise.widening(nowS);
    if (share.isEmpty()) {
      return false;
    }
    advance(nowS);
    correction.widen(
        share.getAsDouble(),
        lastPlace,
        nowS - lastSeenS,
        () -> sighted == null ? prior() : sighted);
    return true;
  }

  /** The ways that it may go from now, at {@code steps} times that are {@code stepS} apart. */
  public PossiblePaths paths(double nowS, double stepS, int steps) {
    return paths(nowS, stepS, steps, place -> false);
  }

  /** The same, with the time at which each that ends at a hidden place comes into view. */
  public PossiblePaths paths(double nowS, double stepS, int steps, Predicate<Vec2> hidden) {
    advanceUnlessInSight(nowS);
    return swarm.paths(stepS, steps, hidden);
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
}
