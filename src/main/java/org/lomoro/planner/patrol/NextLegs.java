package org.lomoro.planner.patrol;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Pace;
import org.lomoro.mission.PossiblePaths;
import org.lomoro.planner.Turnpoint;
import org.lomoro.planner.patrol.PathViews.Exit;
import org.lomoro.planner.patrol.Spots.Spot;

/**
 * Proposes the legs that may come next on a route: to the spots that promise most for the flight,
 * and to the exits where hidden paths come into view.
 */
record NextLegs(
    List<Prospect> prospects, Swath swath, Legs legs, Pace pace, Detours detours, Breadth breadth) {
  /** How many of them may be for one target. */
  private static final int MOST_PER_TARGET = 3;

  /**
   * A leg is taken to cost so many changes of speed more than its flight, lest only near ones win.
   */
  private static final double OVERHEAD_RAMPS = 2;

  /** The vehicle comes this share of its swath nearer to a spot than would just do. */
  private static final double NEARER_SHARE = 0.1;

  /** A vehicle that stops for its looks stops at once where a target is at least this likely. */
  private static final double WORTH_STOPPING = 0.5;

  /** A leg that is proposed, and the index of its target. */
  record Proposal(int target, Turnpoint turnpoint) {}

  /**
   * A leg for some of a target's paths.
   *
   * @param exit where it waits for them; null if they are in view when it gets there
   */
  private record Ranked(int target, long paths, Vec2 from, double timeS, double rate, Exit exit) {}

  List<Proposal> after(PartRoute route) {
    Underway end = route.expectedEnd();
    List<Ranked> best = new ArrayList<>();
    List<Proposal> proposals = new ArrayList<>();
    for (int target = 0; target < prospects.size(); target++) {
      if (swath.bound(target) > 0 && route.open()[target] != 0) {
        boolean searchesOn = target == route.target();
        rank(
            target,
            route.open()[target],
            searchesOn ? route.tip() : end,
            searchesOn ? PartRoute.goingOn(route.unfound()) : 1,
            best);
        if (route.before() == null && legs.hasInSight(target)) {
          proposals.add(new Proposal(target, legs.stayWith(target)));
        }
      }
    }
    best.forEach(ranked -> proposals.add(propose(ranked, route.open()[ranked.target])));
    return proposals;
  }

  private void rank(int target, long open, Underway from, double flownChance, List<Ranked> best) {
    Prospect prospect = prospects.get(target);
    PossiblePaths paths = prospect.paths();
    double overheadS = OVERHEAD_RAMPS * pace.speedMps() / pace.accelMps2();
    int step = paths.stepAt(from.timeS());
    Vec2 away = paths.middle(step).minus(from.position());
    double nearestM =
        Math.max(
            0, away.norm() - paths.extentM(step, away.unit().x(), away.unit().y()) - legs.swathM());
    if (best.size() == breadth.proposals()
        && swath.bound(target) / (flownChance * (overheadS + nearestM / pace.speedMps()))
            <= best.get(best.size() - 1).rate) {
      return;
    }
    List<Ranked> own = new ArrayList<>();
    double slopesS = legs.slopesS(from.position(), paths.middle(step));
    int arrival = paths.stepAt(from.timeS() + away.norm() / pace.speedMps() + slopesS);
    for (Spot spot : prospect.spots().at(arrival)) {
      long set = spot.paths() & open;
      double flightS = set == 0 ? 0 : flightS(from, spot.centre()) + slopesS;
      set &= ~prospect.views().hidden(paths.stepAt(from.timeS() + flightS));
      if (set != 0) {
        double gain = swath.gain(target, set, from.timeS() + flightS);
        insert(
            new Ranked(
                target,
                set,
                from.position(),
                from.timeS() + flightS,
                gain / (flownChance * (overheadS + flightS)),
                null),
            own,
            MOST_PER_TARGET);
      }
    }
    for (Exit exit : prospect.views().exits(arrival)) {
      long set = exit.paths() & open;
      if (set != 0) {
        double timeS = Math.max(exit.byS(), from.timeS() + flightS(from, exit.place()) + slopesS);
        double rate =
            swath.gain(target, set, timeS) / (flownChance * (overheadS + timeS - from.timeS()));
        insert(new Ranked(target, set, from.position(), timeS, rate, exit), own, MOST_PER_TARGET);
      }
    }
    own.forEach(ranked -> insert(ranked, best, breadth.proposals()));
  }

  /**
   * Until a place is in view: the straight flight, and the time lost in coming up to speed for it.
   */
  private double flightS(Underway from, Vec2 to) {
    Vec2 way = to.minus(from.position());
    double shortMps = pace.speedMps() - from.velocityMps().dot(way.unit());
    return Math.max(0, way.norm() - legs.swathM() / 2) / pace.speedMps()
        + shortMps * shortMps / (2 * pace.speedMps() * pace.accelMps2());
  }

  private static void insert(Ranked ranked, List<Ranked> best, int most) {
    int at = best.size();
    while (at > 0 && best.get(at - 1).rate < ranked.rate) {
      at--;
    }
    if (ranked.rate > 0 && at < most) {
      best.add(at, ranked);
      if (best.size() > most) {
        best.remove(most);
      }
    }
  }

  private Proposal propose(Ranked ranked, long open) {
    Prospect prospect = prospects.get(ranked.target);
    PossiblePaths paths = prospect.paths();
    if (ranked.exit != null) {
      Vec2 post = detours.allowed(ranked.exit.place());
      double untilS = ranked.exit.byS() + legs.lookS();
      return new Proposal(
          ranked.target, new Turnpoint(prospect.target().id(), post, 0, untilS, true));
    }
    Vec2 focus = legs.gaze().focus(prospect, ranked.paths, ranked.timeS);
    Vec2 place = detours.allowed(focus);
    double radiusM = paths.farthestM(ranked.timeS, ranked.paths, place);
    double swathM = Math.min(legs.swathM(), legs.gaze().openM(focus));
    double withinM = Math.max(0, (1 - NEARER_SHARE) * swathM - radiusM);
    boolean rests =
        !(legs.looksInPassing() && legs.gaze().holdsOverhead(ranked.from, focus))
            && paths.chanceOf(ranked.paths) >= WORTH_STOPPING * paths.chanceOf(open);
    return new Proposal(
        ranked.target,
        new Turnpoint(prospect.target().id(), place, withinM, Double.NEGATIVE_INFINITY, rests));
  }
}
