package org.lomoro.cli.setup;

import java.util.List;
import org.lomoro.cli.setup.Finding.Level;
import org.lomoro.px4.vehicle.AutopilotFence;
import org.lomoro.scenario.Scenario;

/** Says what becomes of fences that have more corners than PX4 holds. */
final class FenceCapacity {
  private FenceCapacity() {}

  static List<Finding> review(Scenario scenario) {
    int corners = AutopilotFence.corners(scenario.airspace());
    if (corners <= AutopilotFence.MOST_ITEMS) {
      return List.of();
    }

    return List.of(
        AutopilotFence.of(scenario, AutopilotFence.MOST_ITEMS)
            .map(
                fence ->
                    Finding.of(
                        Level.NOTE,
                        "Fences: they have %d corners, and PX4 holds %d. It gets a simplified fence of %d, which allows nothing that yours forbid, and lies up to %.2f m further in. Vehicles still plan by yours.",
                        corners,
                        AutopilotFence.MOST_ITEMS,
                        fence.items(),
                        fence.shiftM()))
            .orElseGet(
                () ->
                    Finding.of(
                        scenario.isFlat() ? Level.NOTE : Level.WARNING,
                        "Fences: only the embedded simulator can fly this scenario, because %s.",
                        AutopilotFence.tooLarge(scenario.airspace(), AutopilotFence.MOST_ITEMS))));
  }
}
