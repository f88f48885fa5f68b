package org.lomoro.cli.setup;

import java.util.List;
import org.lomoro.cli.setup.Finding.Level;
import org.lomoro.px4.Fence;
import org.lomoro.scenario.Scenario;

/** Says what becomes of fences that have more corners than PX4 holds. */
final class FenceCapacity {
  private FenceCapacity() {}

  static List<Finding> review(Scenario scenario) {
    int corners = Fence.corners(scenario.airspace());
    if (corners <= Fence.MOST_ITEMS) {
      return List.of();
    }

    return List.of(
        Fence.of(scenario, Fence.MOST_ITEMS)
            .map(
                fence ->
                    Finding.of(
                        Level.NOTE,
                        "Fences: they have %d corners, and PX4 holds %d. It gets a simplified fence of %d, which allows nothing that yours forbid, and lies up to %.2f m further in. Vehicles still plan by yours.",
                        corners,
                        Fence.MOST_ITEMS,
                        fence.items(),
                        fence.shiftM()))
            .orElseGet(
                () ->
                    Finding.of(
                        scenario.isFlat() ? Level.NOTE : Level.WARNING,
                        "Fences: only the embedded simulator can fly this scenario, because %s.",
                        Fence.tooLarge(scenario.airspace(), Fence.MOST_ITEMS))));
  }
}
