package org.lomoro.coordinator.assignment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.tasks.Commitments;
import org.lomoro.coordinator.tasks.Needs;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Route;
import org.lomoro.planner.Stop;
import org.lomoro.planner.Task;

/** Each task, given to the vehicle that was already going to make it (III-C). Immutable. */
final class Claims {
  /** How much later a late look must fall due to be worth a replan. */
  private static final double REPRIEVE_S = 0.5;

  private final double nowS;
  private final Map<String, List<Claim>> claims = new HashMap<>();
  private final Map<String, Needs.Ongoing> ongoing = new HashMap<>();
  private final List<Task> open = new ArrayList<>();
  private String reprieved;

  /** A task, with the place that it had among its vehicle's stops. */
  private record Claim(Task task, int position) {}

  Claims(List<Needs> all, Map<String, Commitments> commitments, double nowS) {
    this.nowS = nowS;
    for (Needs needs : all) {
      needs.ongoing().forEach(look -> ongoing.put(look.vehicle(), look));
      needs
          .ongoing()
          .forEach(
              look ->
                  look.stays().stream().limit(1).forEach(stay -> claim(look.vehicle(), stay, -1)));
      Commitments made = commitments.getOrDefault(needs.target(), Commitments.NONE);
      boolean firstPiece = true;
      for (Task task : needs.tasks()) {
        Optional<Commitments.Booking> booking = holder(task, needs, made);
        if (booking.isPresent()) {
          renew(booking.get(), task, firstPiece);
        } else {
          open.add(task);
        }
        firstPiece = task.purpose() == Purpose.REVISIT;
      }
    }
  }

  /** The tasks that no vehicle had. */
  List<Task> open() {
    return Collections.unmodifiableList(open);
  }

  Optional<String> reprieve() {
    return Optional.ofNullable(reprieved).map(id -> "a late look at " + id + " has more time");
  }

  Optional<Needs.Ongoing> ongoing(FleetVehicle vehicle) {
    return Optional.ofNullable(ongoing.get(vehicle.id()));
  }

  /** A vehicle's tasks in their old order, with the stopovers still to be made between them. */
  Route route(FleetVehicle vehicle, Origin origin) {
    List<Claim> own = new ArrayList<>(claims.getOrDefault(vehicle.id(), List.of()));
    own.sort(Comparator.comparingInt(Claim::position));
    List<Stop> old = vehicle.schedule().map(schedule -> schedule.route().stops()).orElse(List.of());
    List<Stop> stops = new ArrayList<>();
    int passed = -1;
    for (Claim claim : own) {
      Optional<Landing> stopover = Optional.empty();
      for (int i = passed + 1; i < claim.position; i++) {
        if (old.get(i) instanceof Landing landing
            && !(stops.isEmpty() && made(vehicle.report(), origin, landing, i))) {
          stopover = origin.stopoverLike(landing);
        }
      }
      stopover.ifPresent(stops::add);
      stops.add(claim.task);
      passed = claim.position;
    }
    return new Route(origin, stops);
  }

  /** Whether a stopover before all of a vehicle's tasks is behind it, or no longer needed. */
  private static boolean made(Telemetry report, Origin origin, Landing stopover, int position) {
    if (origin.ground().isPresent()) {
      return position > 0 || origin.ground().get().pad().site().equals(stopover.pad().site());
    }
    return report.state() == VehicleState.TAKEOFF && report.pad().equals(stopover.pad().id());
  }

  /**
   * The booking of a task's id, or of the task that it was cut from. But a piece that has begun
   * stays with a vehicle that is there.
   */
  private Optional<Commitments.Booking> holder(Task task, Needs needs, Commitments made) {
    Optional<Commitments.Booking> own =
        made.booking(needs.cutFrom().getOrDefault(task.id(), task.id()));
    if (!task.isPiece() || task.window().lastChanceS() > nowS) {
      return own;
    }
    return Stream.concat(own.stream(), made.bookings().stream())
        .filter(Commitments.Booking::isWatching)
        .findFirst()
        .or(() -> own);
  }

  /** Gives a task to the vehicle that was booked for it, as a late one if it will be late. */
  private void renew(Commitments.Booking booking, Task task, boolean firstPiece) {
    String vehicle = booking.vehicle().id();
    if (task.purpose() == Purpose.SEARCH) {
      claim(vehicle, task.overdue(), booking.position());
      return;
    }
    double lastChanceS = task.window().lastChanceS();
    boolean late =
        booking.task().isOverdue() && booking.visit().startS() > lastChanceS
            || lastChanceS < nowS && !ongoing.containsKey(vehicle);
    if (late
        && firstPiece
        && lastChanceS > Math.max(nowS, booking.task().window().lastChanceS()) + REPRIEVE_S) {
      reprieved = task.target();
    }
    claim(vehicle, late && !booking.isWatching() ? task.overdue() : task, booking.position());
  }

  private void claim(String vehicle, Task task, int position) {
    claims.computeIfAbsent(vehicle, key -> new ArrayList<>()).add(new Claim(task, position));
  }
}
