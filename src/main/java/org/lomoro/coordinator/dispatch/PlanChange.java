package org.lomoro.coordinator.dispatch;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.geo.Vec2;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Margins;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Sortie;
import org.lomoro.planner.Visit;

/** Decides whether a vehicle's plan would have it do something else than a new schedule. */
record PlanChange(FleetVehicle vehicle, Margins margins, double nowS) {
  /** Retiming shifts a schedule by about a step of the executor, which is not worth a message. */
  private static final double SAME_TIME_S = 0.15;

  /** An executor meets a station by its reports, so a plan need only be this near to the time. */
  private static final double SAME_MEETING_S = 2;

  /**
   * A meeting in motion is timed to come to rest, so for a vehicle that closes on the pad it always
   * lies a little ahead. Sending each would never let it land, so it is left this long to catch up.
   */
  private static final double CHASE_S = 10;

  boolean isNeededFor(Schedule schedule) {
    if (vehicle.isOwedAPlan()) {
      return true;
    }
    if (vehicle.patrols() || !schedule.patrol().isEmpty()) {
      // A patrol is not retimed, so any other than the one that was sent is news.
      return vehicle.sent().basis().filter(sent -> sent == schedule).isEmpty();
    }
    List<Sortie> wanted = schedule.sorties();
    List<Sortie> given = vehicle.sent().basis().map(Schedule::sorties).orElse(List.of());
    // Only the end of the old schedule is still to come.
    if (!given.isEmpty()
        && given.get(0).visits().isEmpty()
        && given.get(0).from().isEmpty()
        && schedule.route().origin().ground().isPresent()
        && vehicle.acknowledged()) {
      given = given.subList(1, given.size());
    }
    boolean givenUp = vehicle.acknowledged() && vehicle.report().landingPad().isEmpty();
    return !pairwise(wanted, given, this::same)
        || !wanted.isEmpty()
            && (vehicle.plan().layer() != schedule.route().origin().layer() || givenUp);
  }

  private boolean same(Sortie wanted, Sortie given) {
    boolean sameStart =
        wanted.from().isEmpty()
            || given.from().isPresent()
                && sameTime(wanted.departS(), Math.max(given.departS(), nowS));
    return sameStart
        && wanted.to().pad().id().equals(given.to().pad().id())
        && (!wanted.to().moves() || sameMeeting(wanted, given))
        && pairwise(
            wanted.visits(), given.visits(), (a, b) -> same(a, b, a == wanted.visits().get(0)));
  }

  /** A vehicle waits for a moving station where and until its plan says, so both must be right. */
  private boolean sameMeeting(Sortie wanted, Sortie given) {
    boolean flat = vehicle.spec().isFlat();
    Landing there = flat ? wanted.to().at(given.landedS()) : wanted.to();
    return samePlace(there.pad().position(), given.to().pad().position())
        && Math.abs(wanted.landedS() - given.landedS()) <= (flat ? CHASE_S : SAME_MEETING_S);
  }

  /** The first visit may have begun since it was sent. */
  private boolean same(Visit wanted, Visit given, boolean first) {
    return wanted.task().where().track() == given.task().where().track()
        && wanted.task().purpose() == given.task().purpose()
        && sameTime(wanted.endS(), given.endS())
        && samePlace(wanted.exit(), given.exit())
        && (wanted.joined()
            ? given.joined() || first
            : !given.joined()
                && sameTime(wanted.startS(), given.startS())
                && samePlace(wanted.entry(), given.entry()));
  }

  private boolean sameTime(double oneS, double otherS) {
    return Math.abs(oneS - otherS) <= toleranceS();
  }

  private boolean samePlace(Vec2 one, Vec2 other) {
    return one.distanceTo(other) <= toleranceS() * vehicle.spec().maxSpeedMps();
  }

  private double toleranceS() {
    return SAME_TIME_S + margins.lagS() / 2;
  }

  private static <T> boolean pairwise(List<T> ones, List<T> others, BiPredicate<T, T> same) {
    return ones.size() == others.size()
        && IntStream.range(0, ones.size()).allMatch(i -> same.test(ones.get(i), others.get(i)));
  }
}
