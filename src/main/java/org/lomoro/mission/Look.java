package org.lomoro.mission;

/** A vehicle's unbroken time in the monitor state for one target, so far. */
public record Look(String target, double startS, double endS) {
  public static final Look NONE = new Look("", 0, 0);

  public double durationS() {
    return endS - startS;
  }
}
