package org.lomoro.coordinator.assignment;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.input.Internal;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Task;

/**
 * Who makes which looks.
 *
 * @param schedules by vehicle, for each that may need a plan
 * @param open the tasks that no vehicle has
 * @param reprieve says so if a look that was planned late has gained time, and might be made in
 *     time after all
 */
@Internal
public record Assignments(
    Map<String, Schedule> schedules, List<Task> open, Optional<String> reprieve) {
  public Assignments {
    schedules = Collections.unmodifiableMap(new LinkedHashMap<>(schedules));
    open = List.copyOf(open);
  }

  /** Whether any vehicle has looks to make. */
  boolean busy() {
    return schedules.values().stream().anyMatch(schedule -> !schedule.route().stops().isEmpty());
  }
}
