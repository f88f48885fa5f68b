package org.lomoro.planner.patrol;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.geo.Vec2;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Turnpoint;
import org.lomoro.planner.patrol.Team.Duty;

/** Routes single vehicles among the targets of one replan, and counts the work. */
final class Routing {
  /**
   * A route is kept unless a new one adds so many times as much, so that the vehicle does not
   * waver.
   */
  private static final double WORTH_CHANGING = 1.01;

  private final List<Prospect> prospects;
  private final PatrolScales scales;
  private final Detours detours;
  private final double nowS;
  private final Map<String, Integer> indices = new HashMap<>();
  private final Swath alone;
  private long labels;
  private int searches;

  Routing(List<Prospect> prospects, PatrolScales scales, Detours detours, double nowS) {
    this.prospects = prospects;
    this.scales = scales;
    this.detours = detours;
    this.nowS = nowS;
    prospects.forEach(prospect -> indices.put(prospect.target().id(), indices.size()));
    alone = new Swath(prospects, new Finds(prospects), nowS);
  }

  List<Prospect> prospects() {
    return prospects;
  }

  PatrolScales scales() {
    return scales;
  }

  double nowS() {
    return nowS;
  }

  long labels() {
    return labels;
  }

  int searches() {
    return searches;
  }

  /** What a route finds, less the legs that have lost their point. */
  Duty replay(Origin origin, List<Turnpoint> route, boolean fresh) {
    Finds finds = new Finds(prospects);
    PartRoute flown = follow(new Legs(origin, prospects, alone, scales, detours), route, finds);
    return new Duty(origin, flown.turnpoints(), finds, fresh);
  }

  /** The route that adds most to what the others find. */
  Duty best(Origin origin, List<Turnpoint> old, Finds others) {
    Swath swath = new Swath(prospects, others, nowS);
    Legs legs = new Legs(origin, prospects, swath, scales, detours);
    NextLegs next =
        new NextLegs(
            prospects, swath, legs, origin.flight().pace(), detours, Breadth.of(legs.gaze()));
    BeamSearch search = new BeamSearch(legs, next, scales.horizonS(), nowS);
    PartRoute start = legs.start();
    PartRoute found =
        search.run(
            heldTarget(origin, old)
                .map(target -> legs.extend(start, target, legs.stayWith(target), null))
                .orElse(start));
    labels += search.labels();
    searches++;
    PartRoute kept = follow(legs, old, null);
    // A vehicle that stays with a target needs a fresh place to make for.
    boolean changes =
        found.gain() > WORTH_CHANGING * kept.gain() || !old.isEmpty() && old.get(0).rests();
    return replay(origin, (changes ? found : kept).turnpoints(), true);
  }

  /** The most that a vehicle could add if it had a straight flight to every spot at once. */
  double promise(Origin origin, Swath swath) {
    Underway start = Underway.of(origin);
    Homing homing = new Homing(origin, detours);
    double sum = 0;
    for (int target = 0; target < prospects.size(); target++) {
      if (swath.bound(target) == 0) {
        continue;
      }
      Prospect prospect = prospects.get(target);
      int step = prospect.paths().stepAt(start.timeS());
      long findable = ~prospect.views().hiddenForGood(step);
      for (Spots.Spot spot : prospect.spots().at(step)) {
        double wayM = Math.max(0, spot.centre().distanceTo(start.position()) - origin.sightM());
        double timeS = start.timeS() + wayM / origin.flight().pace().speedMps();
        sum +=
            homing.canReturnFrom(new Underway(timeS, spot.centre(), Vec2.ZERO))
                ? swath.gain(target, spot.paths() & findable, timeS)
                : 0;
      }
    }
    return sum;
  }

  /**
   * The target that a vehicle has stopped for, if its look has begun and is still too short. The
   * vehicle finishes it: another could be as punctual, but would have to start the look again.
   */
  Optional<Integer> heldTarget(Origin origin, List<Turnpoint> route) {
    return route.stream()
        .limit(1)
        .filter(Turnpoint::rests)
        .flatMap(turnpoint -> Stream.ofNullable(indices.get(turnpoint.target())))
        .filter(target -> isMidLook(prospects.get(target).target(), origin))
        .findFirst();
  }

  private static boolean isMidLook(PatrolTarget target, Origin origin) {
    return target.looksDoneS().getOrDefault(origin.spec().id(), Double.NEGATIVE_INFINITY)
        > target.lastLookS();
  }

  Swath swath(Finds others) {
    return new Swath(prospects, others, nowS);
  }

  private PartRoute follow(Legs legs, List<Turnpoint> route, Finds finds) {
    PartRoute flown = legs.start();
    for (Turnpoint turnpoint : route) {
      Integer target = indices.get(turnpoint.target());
      // A leg is tried before its finds are noted, since it is dropped if its target is not there.
      PartRoute longer = target == null ? null : legs.extend(flown, target, turnpoint, null);
      boolean begun = flown.before() == null;
      if (longer != null && (begun || longer.open()[target] != flown.open()[target])) {
        flown = finds == null ? longer : legs.extend(flown, target, turnpoint, finds);
      }
    }
    return flown;
  }
}
