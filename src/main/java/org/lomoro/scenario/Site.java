package org.lomoro.scenario;

import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/**
 * A station or the depot: somewhere to land.
 *
 * @param radiusM covers every pad
 * @param chargePerS 0 at the depot
 * @param limited whether each pad takes one vehicle at a time; if not, one pad serves any number
 */
public record Site(
    String id, Vec2 position, double radiusM, double chargePerS, boolean limited, List<Pad> pads) {
  public Site {
    pads = List.copyOf(pads);
  }

  @Internal
  public Replenishment replenishment() {
    return new Replenishment.Charger(chargePerS);
  }

  public boolean charges() {
    return replenishment().isAvailable();
  }
}
