package org.lomoro.planner.patrol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.Action;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Course;
import org.lomoro.mission.FlightModel;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Meeting;
import org.lomoro.planner.Origin;
import org.lomoro.planner.PatrolRoute;
import org.lomoro.planner.Route;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Sortie;
import org.lomoro.planner.Turnpoint;

/**
 * Times a patrol route. Each leg is a {@link Action.Travel} to a point beyond its turnpoint, whose
 * time is up before the vehicle would brake for that point. The legs are timed by the courses that
 * the executor will fly, and are followed by a landing that the charge pays for, so the plan is
 * safe to finish with no link.
 */
@Internal
public record PatrolScheduler(Airspace airspace, PatrolScales scales) {
  /** Covers the rounding by which the checker's replay of the legs may differ. */
  private static final double SPARE_S = 0.5;

  /** Enough to outlast a lost link's timeout and a relief's take-off. Replans supply the rest. */
  private static final int MOST_LEGS = 5;

  /** A course is searched for its turning point in steps of this share of the sensor's range. */
  private static final double STEP_SHARE = 0.05;

  /**
   * A course that misses its turnpoint by more than this share of the range has gone round a fence.
   */
  private static final double ASTRAY_SHARE = 0.5;

  /** A leg, the vehicle as it turns for the next, and what the leg's climbs drain. */
  private record Timed(Action.Travel travel, Underway end, double ascentEnergy) {}

  /**
   * The schedule for as much of a route as the charge and the limit on targets allow; empty if not
   * even its first leg can be flown.
   */
  public Optional<Schedule> schedule(Origin origin, List<Turnpoint> route) {
    List<Timed> legs = new ArrayList<>();
    Set<String> targets = new HashSet<>();
    Underway state = Underway.of(origin);
    for (Turnpoint turnpoint : route) {
      targets.add(turnpoint.target());
      if (legs.size() == MOST_LEGS || targets.size() > origin.spec().maxTargets()) {
        break;
      }
      Timed leg = leg(origin, state, turnpoint, legs.isEmpty() ? origin.timeS() : state.timeS());
      legs.add(leg);
      state = leg.end;
    }
    for (; !legs.isEmpty(); legs.remove(legs.size() - 1)) {
      Optional<Sortie> sortie =
          sortie(
              origin,
              legs.get(legs.size() - 1).end,
              legs.stream().mapToDouble(Timed::ascentEnergy).sum());
      if (sortie.isPresent()) {
        PatrolRoute patrol = new PatrolRoute(route, legs.stream().map(Timed::travel).toList());
        double flightS = sortie.get().landedS() - origin.timeS();
        return Optional.of(
            new Schedule(new Route(origin, List.of()), List.of(sortie.get()), flightS, patrol));
      }
    }
    return Optional.empty();
  }

  private Timed leg(Origin origin, Underway from, Turnpoint turnpoint, double startS) {
    FlightModel flight = origin.flight();
    Vec2 place = airspace.nearestLegal(turnpoint.place());
    double leastS = Math.max(Legs.shortestS(origin), turnpoint.notBeforeS() - from.timeS());
    if (turnpoint.rests()) {
      Course course = flight.flown(from.position(), from.velocityMps(), place);
      double lookS =
          turnpoint.notBeforeS() > from.timeS() ? leastS : course.durationS() + scales.lookS();
      return timed(origin, startS, from, course, Math.max(course.durationS(), lookS), place);
    }
    FlyBy model = FlyBy.towards(from, turnpoint.place(), flight.pace());
    double modelS = Math.max(leastS, model.approachS(turnpoint.withinM()));
    double withinM =
        Math.max(
            turnpoint.withinM(),
            model.at(model.approachS(turnpoint.withinM())).distanceTo(turnpoint.place()));
    Vec2 aim = airspace.nearestLegal(model.beyond(modelS + leastS, flight.pace()));
    Course course = flight.flown(from.position(), from.velocityMps(), aim);
    double turnS = approachS(origin, course, turnpoint.place(), withinM);
    if (course.at(turnS).distanceTo(turnpoint.place()) > withinM + ASTRAY_SHARE * origin.sightM()
        || !airspace.isClear(place, aim)) {
      aim = place;
      course = flight.flown(from.position(), from.velocityMps(), aim);
      turnS = approachS(origin, course, turnpoint.place(), turnpoint.withinM());
    }
    return timed(origin, startS, from, course, Math.max(leastS, turnS), aim);
  }

  private static Timed timed(
      Origin origin, double startS, Underway from, Course course, double forS, Vec2 aim) {
    Action.Travel travel = new Action.Travel(startS, from.timeS() + forS, aim, "");
    return new Timed(
        travel,
        new Underway(travel.endS(), course.at(forS), course.velocityAt(forS)),
        origin.flight().ascentEnergy(course, forS) * origin.energy().drainFactor());
  }

  /** When a course first comes within a distance of a place, or else as near as it does. */
  private static double approachS(Origin origin, Course course, Vec2 place, double withinM) {
    double speedMps = origin.flight().pace().speedMps();
    double nearestS = 0;
    double nearestM = Double.POSITIVE_INFINITY;
    double afterS = 0;
    while (nearestM > withinM && afterS < course.durationS()) {
      double offM = course.at(afterS).distanceTo(place);
      nearestS = offM < nearestM ? afterS : nearestS;
      nearestM = Math.min(nearestM, offM);
      afterS += Math.max(STEP_SHARE * origin.sightM(), (offM - withinM) / 2) / speedMps;
    }
    return nearestS;
  }

  /**
   * The flight, with its landing; empty if no pad is within the charge. A pad with no swap comes
   * first, and then the one that the vehicle holds, since the route is planned again long before it
   * gets there.
   */
  private static Optional<Sortie> sortie(Origin origin, Underway from, double legsAscent) {
    List<Landing> pads =
        Homing.preferred(origin).stream()
            .sorted(
                Comparator.comparing(Landing::swaps)
                    .thenComparingDouble(Landing::penaltyS)
                    .thenComparingDouble(
                        pad -> pad.placeAt(from.timeS()).distanceTo(from.position())))
            .toList();
    for (Landing pad : pads) {
      Meeting end = meet(origin, pad, from);
      double ascent = legsAscent + origin.ascentEnergy(from.position(), end.landing().gate());
      if (end.landedS() <= Homing.landedByS(origin, end.keptEnergy() + ascent)) {
        double energy =
            origin.travelDrainPerS() * (end.landedS() - origin.timeS())
                + Homing.climbEnergy(origin)
                + ascent;
        return Optional.of(
            new Sortie(
                origin.ground(),
                origin.timeS(),
                origin.energy().battery(),
                List.of(),
                end.landing(),
                end.landedS(),
                energy));
      }
    }
    return Optional.empty();
  }

  private static Meeting meet(Origin origin, Landing pad, Underway from) {
    if (pad.moves()) {
      return pad.meet(origin, from.position(), from.velocityMps(), from.timeS() + SPARE_S);
    }
    FlightModel flight = origin.flight();
    double landedS =
        from.timeS()
            + flight.travelS(from.position(), from.velocityMps(), pad.gate())
            + flight.landingS(pad.pad(), origin.layer())
            + SPARE_S;
    return new Meeting(pad, landedS, pad.onwardEnergy());
  }
}
