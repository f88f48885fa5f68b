package org.lomoro.planner.router;

import org.lomoro.input.Internal;

/**
 * The instants at which a search lets a vehicle meet or leave a moving station. They are the same
 * for every label, so one that is there sooner has every choice of one that comes later.
 */
@Internal
public interface Calls {
  /** The first landing that ends at or after a time; infinite if there is none. */
  double landingFromS(double timeS);

  /** The first take-off at or after a time; infinite if there is none. */
  double takeoffFromS(double timeS);

  /** The time after which the station's places repeat, so that a later call gains nothing. */
  double lapS();
}
