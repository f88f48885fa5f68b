package org.lomoro.coordinator.dispatch;

import java.util.Optional;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.input.Internal;
import org.lomoro.mission.Plan;
import org.lomoro.planner.Schedule;

/**
 * What one pass has decided for one vehicle.
 *
 * @param schedule what it is meant to do; empty if it has no flight
 * @param plan checked, and yet to be numbered; empty if the plan that it has will do
 */
@Internal
public record Dispatch(FleetVehicle vehicle, Optional<Schedule> schedule, Optional<Plan> plan) {}
