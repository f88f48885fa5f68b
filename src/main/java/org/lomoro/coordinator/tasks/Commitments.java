package org.lomoro.coordinator.tasks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lomoro.coordinator.fleet.FleetSnapshot;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.input.Internal;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Task;
import org.lomoro.planner.TaskId;
import org.lomoro.planner.Visit;

/**
 * What the available vehicles are doing for one target, and were given to do in the last pass.
 *
 * @param watchers those that are monitoring it
 */
@Internal
public record Commitments(List<FleetVehicle> watchers, List<Booking> bookings) {
  public static final Commitments NONE = new Commitments(List.of(), List.of());

  /** A visit in a vehicle's schedule, with its place among that route's stops. */
  public record Booking(FleetVehicle vehicle, Visit visit, int position) {
    public Task task() {
      return visit.task();
    }

    public boolean isWatching() {
      return vehicle.watching().equals(task().target());
    }
  }

  public Optional<Booking> booking(TaskId id) {
    return bookings.stream().filter(booking -> booking.task().id().equals(id)).findAny();
  }

  /** By target, for those that have any. */
  public static Map<String, Commitments> of(FleetSnapshot fleet) {
    Map<String, Commitments> all = new HashMap<>();
    Function<String, Commitments> empty =
        id -> new Commitments(new ArrayList<>(), new ArrayList<>());
    for (FleetVehicle vehicle :
        fleet.vehicles().stream().filter(FleetVehicle::available).toList()) {
      all.computeIfAbsent(vehicle.watching(), empty).watchers.add(vehicle);
      for (Visit visit : vehicle.schedule().map(Schedule::visits).orElse(List.of())) {
        int position = vehicle.schedule().orElseThrow().route().stops().indexOf(visit.task());
        all.computeIfAbsent(visit.task().target(), empty)
            .bookings
            .add(new Booking(vehicle, visit, position));
      }
    }
    all.replaceAll(
        (id, one) -> new Commitments(List.copyOf(one.watchers), List.copyOf(one.bookings)));
    return all;
  }
}
