package org.lomoro.coordinator.tasks;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.targets.WatchedTarget;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Purpose;
import org.lomoro.planner.Margins;
import org.lomoro.planner.Task;
import org.lomoro.planner.Visit;
import org.lomoro.planner.Window;

/** The looks at one target that are in progress and have it in sight, and how long each goes on. */
final class OngoingLooks {
  /** A look may really have ended this long before its last report, beside the stated lags. */
  private static final double REPORT_SLACK_S = 0.2;

  /** Puts the rest of a look strictly ahead of every other task. */
  private static final double JUST_BEFORE_S = 0.01;

  private final Commitments commitments;
  private final List<Looker> lookers = new ArrayList<>();
  private final double lookedS;

  private record Looker(FleetVehicle vehicle, double doneS) {}

  OngoingLooks(WatchedTarget target, Commitments commitments, LookRules rules, double nowS) {
    Margins margins = rules.margins();
    this.commitments = commitments;
    double latestS = target.sightings().lastLookS();
    for (FleetVehicle vehicle : commitments.watchers()) {
      OptionalDouble sinceS = target.sightings().inSightSince(vehicle.report(), margins, nowS);
      Vec3 pose = vehicle.contact().positionAt(nowS).atHeight(vehicle.report().position().z());
      // A look that only grazes the range cannot be finished from there, so it is still owed.
      if (sinceS.isPresent()
          && rules
              .lookouts()
              .lines()
              .sees(vehicle.spec().sensor(), pose, target.forecast().expected().at(nowS))) {
        double doneS = sinceS.getAsDouble() + margins.lookS();
        lookers.add(new Looker(vehicle, doneS));
        latestS =
            Math.max(
                latestS,
                Math.max(doneS, vehicle.report().timeS()) - margins.lagS() - REPORT_SLACK_S);
      }
    }
    lookedS = latestS;
  }

  boolean any() {
    return !lookers.isEmpty();
  }

  /** When the last look ended, or one of these will have counted. */
  double lookedS() {
    return lookedS;
  }

  /** Each with the rest of it, which comes before the target's other tasks. */
  List<Needs.Ongoing> before(List<Task> tasks, LookContext look) {
    double nowS = look.nowS();
    Window window =
        Window.past(
            Math.min(nowS, tasks.isEmpty() ? nowS : tasks.get(0).window().closeS())
                - JUST_BEFORE_S);
    List<Needs.Ongoing> ongoing = new ArrayList<>();
    for (Looker looker : lookers) {
      double stayS = Math.max(looker.doneS, wantedS(looker.vehicle, look));
      List<Task> stays =
          Stream.of(stayS, looker.doneS)
              .distinct()
              .filter(any -> stayS > nowS)
              .map(untilS -> look.task(Purpose.REVISIT, window, untilS, look.whereUntil(untilS)))
              .map(stay -> stay.named("stay of " + looker.vehicle.id()))
              .toList();
      ongoing.add(new Needs.Ongoing(looker.vehicle.id(), looker.doneS, stays));
    }
    return List.copyOf(ongoing);
  }

  /** Until when it pays to stay. It stays to learn the speed only as long as it was booked. */
  private double wantedS(FleetVehicle vehicle, LookContext look) {
    double bookedS =
        commitments.bookings().stream()
            .filter(booking -> booking.vehicle() == vehicle)
            .map(Commitments.Booking::visit)
            .takeWhile(Visit::joined)
            .mapToDouble(Visit::endS)
            .max()
            .orElse(look.nowS());
    double dwellS =
        look.rules().dwells() ? Dwell.untilS(vehicle, look.margins(), look.nowS()) : look.nowS();
    return Math.max(Math.min(bookedS, look.learntS()), dwellS);
  }
}
