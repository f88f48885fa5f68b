package org.lomoro.planner.patrol;

import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Pace;
import org.lomoro.mission.PossiblePaths;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Turnpoint;

/** Adds legs to one vehicle's route, and counts every target that each of them passes over. */
final class Legs {
  /** The share of the range that plans count on. The rest is for errors of course and of belief. */
  private static final double SIGHT_SHARE = 0.95;

  /** A vehicle at rest has this share of its range for the belief, since the target moves on. */
  private static final double RESTING_SHARE = 0.75;

  /** A vehicle that can make a look in passing only within less of its range stops for looks. */
  private static final double LEAST_PASSING_SHARE = 0.5;

  /** A leg is at least this share of the range long, so that the vehicle does not dither. */
  private static final double SHORTEST_SHARE = 0.5;

  /** A turn that takes less than this many shortest legs is as good as straight. */
  private static final double STRAIGHT_LEGS = 2;

  /** A path that is passed on a leg that is less likely to be flown is left for other legs too. */
  private static final double LIKELY = 0.5;

  /**
   * Others count on a route, so its later legs must fit the charge even if it is this much slower.
   */
  private static final double DELAY_SHARE = 0.2;

  private final Origin origin;
  private final Pace pace;
  private final List<Prospect> prospects;
  private final Swath swath;
  private final PatrolScales scales;
  private final Detours detours;
  private final Homing homing;
  private final Gaze gaze;
  private final double sightM;
  private final double passingM;
  private final double shortestS;

  /** What a vehicle loses by overshooting a target. */
  private final double overshootS;

  /** The same if it cannot look in passing; otherwise 0. */
  private final double comingBackS;

  /** How long it can look before its memory is full, and how much of that one target takes. */
  private final double roomS;

  private final double sightingS;

  /** By target: when this vehicle's look at it is long enough; NaN unless it is in sight. */
  private final double[] looksDoneS;

  Legs(Origin origin, List<Prospect> prospects, Swath swath, PatrolScales scales, Detours detours) {
    this.origin = origin;
    this.prospects = prospects;
    this.swath = swath;
    this.scales = scales;
    this.detours = detours;
    pace = origin.flight().pace();
    homing = new Homing(origin, detours);
    gaze = new Gaze(detours.lookouts(), origin, scales);
    sightM = origin.sightM();
    shortestS = shortestS(origin);
    double sureM = SIGHT_SHARE * sightM;
    double halfChordM = pace.speedMps() * scales.lookS() / 2;
    passingM = Math.sqrt(Math.max(0, sureM * sureM - halfChordM * halfChordM));
    overshootS = 2 * pace.speedMps() / pace.accelMps2();
    comingBackS = looksInPassing() ? 0 : overshootS;
    roomS = origin.memory().lookingS();
    sightingS = Math.max(2 * sightM / pace.speedMps(), scales.lookS() + comingBackS);
    looksDoneS =
        prospects.stream()
            .mapToDouble(
                one -> one.target().looksDoneS().getOrDefault(origin.spec().id(), Double.NaN))
            .toArray();
  }

  PartRoute start() {
    return PartRoute.start(
        Underway.of(origin), prospects.stream().mapToLong(one -> one.paths().all()).toArray());
  }

  /** Whether a target that it flies past at full speed stays in view for a look. */
  boolean looksInPassing() {
    return passingM >= LEAST_PASSING_SHARE * sightM;
  }

  /** How near it must fly to a target, to look at it or else to see where to stop. */
  double swathM() {
    return looksInPassing() ? passingM : RESTING_SHARE * sightM;
  }

  Gaze gaze() {
    return gaze;
  }

  double lookS() {
    return scales.lookS();
  }

  double slopesS(Vec2 from, Vec2 to) {
    return detours.slopesS(origin.flight(), from, to);
  }

  boolean hasInSight(int target) {
    return !Double.isNaN(looksDoneS[target]);
  }

  /** The leg that stays with a target that is in sight until its look is long enough. */
  Turnpoint stayWith(int target) {
    PossiblePaths paths = prospects.get(target).paths();
    double doneS = Math.max(looksDoneS[target], origin.timeS() + shortestS);
    double leadS = Math.min(doneS - origin.timeS(), sightM / 2 / paths.topMps());
    Vec2 place = detours.allowed(paths.meanAt(origin.timeS() + leadS, paths.all()));
    return new Turnpoint(prospects.get(target).target().id(), place, 0, doneS, true);
  }

  /** The least time that a vehicle spends on a leg. */
  static double shortestS(Origin origin) {
    return SHORTEST_SHARE * origin.sightM() / origin.flight().pace().speedMps();
  }

  /**
   * The route with one more leg; null if that adds nothing, has no room in memory for a look, or
   * leaves too little charge to land.
   *
   * @param finds is told what the leg passes over, unless it is null
   */
  PartRoute extend(PartRoute route, int target, Turnpoint turnpoint, Finds finds) {
    if (route.lookingS() + (hasInSight(target) ? 0 : sightingS) >= roomS) {
      return null;
    }
    Leg leg = new Leg(route, target, turnpoint, finds);
    Underway tip = turnpoint.rests() ? leg.rest() : leg.flyThrough();
    double delayS = leg.first ? 0 : DELAY_SHARE * (tip.timeS() - origin.timeS());
    return leg.gain > 0 && homing.canReturnFrom(tip.later(delayS)) ? leg.endAt(tip) : null;
  }

  /** One leg as it is worked out. */
  private final class Leg implements Swath.Tally {
    private final PartRoute route;
    private final int target;
    private final Turnpoint turnpoint;
    private final Finds finds;
    private final boolean first;
    private final boolean searchesOn;
    private final Underway start;
    private final double flownChance;
    private final double detourS;
    private final long[] open;
    private double gain;
    private double lookingS;

    /** The piece of it that is being flown. */
    private Chord chord;

    /**
     * The chance that its target is only glimpsed between roofs, so that the vehicle turns back.
     */
    private double glimpsedChance;

    private double lookingUntilS = Double.NEGATIVE_INFINITY;

    Leg(PartRoute route, int target, Turnpoint turnpoint, Finds finds) {
      this.route = route;
      this.target = target;
      this.turnpoint = turnpoint;
      this.finds = finds;
      first = route.before() == null;
      searchesOn = target == route.target();
      start = searchesOn ? route.tip() : route.expectedEnd();
      flownChance = searchesOn ? PartRoute.goingOn(route.unfound()) : 1;
      open = route.open().clone();
      double extraM = detours.extraM(start.position(), turnpoint.place());
      detourS =
          extraM < swathM() / 2 ? 0 : extraM / pace.speedMps() + pace.speedMps() / pace.accelMps2();
    }

    @Override
    public void passed(int passed, long set, double seenS) {
      Prospect prospect = prospects.get(passed);
      Gaze.Seen seen = gaze.passing(prospect, set, chord, seenS);
      long glimpsed = seen.glimpsed();
      long held = looksInPassing() ? seen.held() : glimpsed;
      if (held != 0) {
        found(passed, held, seenS);
      }
      if (passed == target && glimpsed != held) {
        glimpsedChance += prospect.paths().chanceOf(glimpsed & ~held);
        found(passed, glimpsed & ~held, seenS + overshootS);
      }
    }

    private void found(int passed, long set, double seenS) {
      double timeS = seenS + (turnpoint.rests() || hasInSight(passed) ? 0 : comingBackS);
      double chance = passed == target ? 1 : flownChance;
      gain += chance * swath.gain(passed, set, timeS);
      if (roomS < Double.POSITIVE_INFINITY && !hasInSight(passed)) {
        lookingS += chance * prospects.get(passed).paths().chanceOf(set) * sightingS;
      }
      if (chance >= LIKELY) {
        open[passed] &= ~set;
        if (finds != null) {
          finds.addAll(passed, set, timeS);
        }
      }
    }

    Underway flyThrough() {
      FlyBy flight = FlyBy.towards(start, turnpoint.place(), pace);
      for (int seen = 0; first && seen < open.length; seen++) {
        if (hasInSight(seen) && keepsInSight(flight, seen)) {
          finishLook(seen);
        }
      }
      double leastS = Math.max(shortestS, lookingUntilS - start.timeS());
      double forS = Math.max(leastS, flight.approachS(turnpoint.withinM()));
      double slopesS = slopesS(start.position(), flight.at(forS));
      Underway tip = flight.after(forS).later(detourS + slopesS);
      if (detourS > 0) {
        pass(Chord.at(tip.position(), tip.timeS()), swathM());
        return tip;
      }
      double turnS = Math.min(forS, flight.turnS());
      int curves = turnS < STRAIGHT_LEGS * shortestS ? 0 : 2;
      double stretch = 1 + slopesS / forS;
      double fromS = 0;
      for (int i = 1; i <= curves + 1 && fromS < forS; i++) {
        double toS = i > curves ? forS : turnS * i / curves;
        pass(
            new Chord(
                flight.at(fromS),
                start.timeS() + stretch * fromS,
                flight.at(toS),
                start.timeS() + stretch * toS),
            swathM());
        fromS = toS;
      }
      return tip.later(
          (looksInPassing() ? glimpsedChance : foundChance()) * (scales.lookS() + overshootS));
    }

    Underway rest() {
      double arrivesS =
          start.timeS() + detourS + flightToRestS() + slopesS(start.position(), turnpoint.place());
      if (first && hasInSight(target)) {
        finishLook(target);
        return new Underway(
            Math.max(arrivesS, turnpoint.notBeforeS()), turnpoint.place(), Vec2.ZERO);
      }
      pass(Chord.at(turnpoint.place(), arrivesS), RESTING_SHARE * sightM);
      double leavesS = Math.max(arrivesS + scales.lookS(), waitUntilS(arrivesS));
      return new Underway(leavesS, turnpoint.place(), Vec2.ZERO);
    }

    /** Counts what comes into view while it waits at an exit, and gives the end of the wait. */
    private double waitUntilS(double arrivesS) {
      if (gaze.isOpen()) {
        return arrivesS;
      }
      PossiblePaths paths = prospects.get(target).paths();
      for (int step = paths.stepAt(arrivesS) + 1;
          step < paths.steps() && paths.timeS(step) <= turnpoint.notBeforeS();
          step++) {
        pass(Chord.at(turnpoint.place(), paths.timeS(step)), RESTING_SHARE * sightM);
      }
      return turnpoint.notBeforeS();
    }

    /** By stopping first, or by flying there and braking, whichever is sooner. */
    private double flightToRestS() {
      double brakeS = start.velocityMps().norm() / pace.accelMps2();
      double leftM =
          start
              .position()
              .plus(start.velocityMps().times(brakeS / 2))
              .distanceTo(turnpoint.place());
      double flyByS =
          FlyBy.towards(start, turnpoint.place(), pace).approachS(0)
              + pace.speedMps() / pace.accelMps2() / 2;
      return Math.min(brakeS + origin.flight().straightS(leftM), Math.max(brakeS, flyByS));
    }

    /** Whether a target that is in sight stays so until its look is long enough. */
    private boolean keepsInSight(FlyBy flight, int seen) {
      PossiblePaths paths = prospects.get(seen).paths();
      double leftS = looksDoneS[seen] - start.timeS();
      if (leftS <= 0) {
        return true;
      }
      Vec2 place = paths.meanAt(looksDoneS[seen], paths.all());
      return flight.at(leftS).distanceTo(place) <= SIGHT_SHARE * sightM
          && !gaze.isBlocked(flight.at(leftS), place)
          && !gaze.isBlocked(flight.at(leftS / 2), place);
    }

    private void finishLook(int seen) {
      lookingUntilS = Math.max(lookingUntilS, looksDoneS[seen]);
      found(seen, open[seen], start.timeS() - scales.lookS());
    }

    private void pass(Chord piece, double radiusM) {
      chord = piece;
      for (int passed = 0; passed < open.length; passed++) {
        // A look that has broken off starts again only on a later leg that is made for it.
        boolean counts =
            passed == target
                ? !(first && hasInSight(passed))
                : looksInPassing() && !hasInSight(passed);
        if (counts && open[passed] != 0 && swath.bound(passed) > 0) {
          swath.sweep(passed, open[passed], chord, radiusM, this);
        }
      }
    }

    /** The chance that this leg finds its target, if it is flown. */
    private double foundChance() {
      PossiblePaths paths = prospects.get(target).paths();
      double before = paths.chanceOf(route.open()[target]);
      return before > 0 ? 1 - paths.chanceOf(open[target]) / before : 1;
    }

    PartRoute endAt(Underway tip) {
      double unfoundBefore = searchesOn ? route.unfound() : 1;
      double unfound = unfoundBefore * (1 - foundChance());
      Underway ended =
          (searchesOn ? route.ended() : Underway.NOTHING)
              .plus(tip, flownChance - PartRoute.goingOn(unfound));
      Turnpoint timed =
          turnpoint.rests() || !first
              ? turnpoint
              : new Turnpoint(
                  turnpoint.target(), turnpoint.place(), turnpoint.withinM(), lookingUntilS, false);
      if (finds != null) {
        finds.seek(target);
      }
      return new PartRoute(
          route,
          timed,
          target,
          tip,
          unfound,
          ended,
          open,
          route.gain() + gain,
          route.lookingS() + lookingS);
    }
  }
}
