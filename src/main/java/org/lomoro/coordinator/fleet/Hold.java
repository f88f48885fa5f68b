package org.lomoro.coordinator.fleet;

import org.lomoro.input.Internal;

/**
 * Whether the operator keeps a vehicle on the ground.
 *
 * @param byName whether it was recalled by name, which a resume of the whole fleet does not end
 * @param resumedS when it was last resumed; negative if never
 * @param sinceS since when it has been held without a break; infinite if it is not held
 */
@Internal
public record Hold(
    boolean recalled, boolean byName, boolean inService, double resumedS, double sinceS) {
  static final Hold NONE = new Hold(false, false, true, -1, Double.POSITIVE_INFINITY);

  public Hold {
    byName &= recalled;
    sinceS = recalled || !inService ? sinceS : Double.POSITIVE_INFINITY;
  }

  public boolean holds() {
    return recalled || !inService;
  }

  public Hold recall(boolean named, double nowS) {
    return new Hold(true, byName || named, inService, resumedS, Math.min(sinceS, nowS));
  }

  public Hold resume(double nowS) {
    return new Hold(false, false, inService, nowS, sinceS);
  }

  public Hold withService(boolean serves, double nowS) {
    return new Hold(recalled, byName, serves, resumedS, Math.min(sinceS, nowS));
  }
}
