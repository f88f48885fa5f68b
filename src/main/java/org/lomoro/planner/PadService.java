package org.lomoro.planner;

import java.util.function.DoubleUnaryOperator;
import org.lomoro.input.Internal;

/**
 * What a pad does for one vehicle besides giving it energy, and how soon.
 *
 * @param beginsS from its touchdown to the time at which its swap begins, with a hand and a pack
 *     free. That is never before the touchdown, never sooner for a later one, and infinite if never
 * @param offloadPerS the rate at which its memory empties, from the touchdown on
 */
@Internal
public record PadService(DoubleUnaryOperator beginsS, double offloadPerS) {
  /** No wait and no offload. */
  public static final PadService PLAIN = atOnce(0);

  /** Of a pad with no queue. */
  public static PadService atOnce(double offloadPerS) {
    return new PadService(DoubleUnaryOperator.identity(), offloadPerS);
  }
}
