package org.lomoro.record;

import org.lomoro.input.InputException;

/** A part of a run, in mission seconds. */
public record Window(double fromS, double toS) {
  public static final Window WHOLE = new Window(0, Double.POSITIVE_INFINITY);

  public Window {
    if (!(fromS >= 0 && toS > fromS)) {
      throw new InputException(
          "--from is %s and --to is %s. Give mission seconds from 0 up, with --from before --to."
              .formatted(fromS, toS));
    }
  }

  boolean contains(double timeS) {
    return timeS >= fromS && timeS <= toS;
  }
}
