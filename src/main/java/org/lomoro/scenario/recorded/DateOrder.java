package org.lomoro.scenario.recorded;

import java.util.Locale;
import org.lomoro.input.Internal;

/** How to read a date such as 01/02/2024. */
@Internal
public enum DateOrder {
  DAY_FIRST,
  MONTH_FIRST;

  /** The word for it in scenarios. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
