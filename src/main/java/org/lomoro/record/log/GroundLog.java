package org.lomoro.record.log;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.input.Internal;
import org.lomoro.terrain.Landscape;

/**
 * The ground under each vehicle, as a recording tells of it, so that heights above the ground can
 * be had without the terrain's files. It is at 0 until the recording says otherwise.
 */
@Internal
public final class GroundLog {
  private final Map<String, Double> groundZ = new HashMap<>();

  /** Takes in a line that was read. */
  public void add(Entry.Beneath entry) {
    groundZ.putAll(entry.z());
  }

  /** How far a vehicle is above the ground, by the lines so far. */
  public double heightM(Entry.VehicleRow row) {
    return Thousandths.coarse(row.z() - groundZ.getOrDefault(row.id(), 0.0));
  }

  /** The line that must go before these rows, if the ground under any of them has changed. */
  Optional<Entry> before(double t, List<Entry.VehicleRow> rows, Landscape land) {
    Map<String, Double> changed = new LinkedHashMap<>();
    for (Entry.VehicleRow row : rows) {
      double z = Thousandths.coarse(land.groundZ(row.x(), row.y()));
      if (Double.isFinite(z) && z != groundZ.getOrDefault(row.id(), 0.0)) {
        changed.put(row.id(), z);
      }
    }
    groundZ.putAll(changed);
    return changed.isEmpty() ? Optional.empty() : Optional.of(new Entry.Beneath(t, changed));
  }
}
