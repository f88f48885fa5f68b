package org.lomoro.scenario;

/** Bounds on a scenario, all far above real use. docs/scenario.md states them. */
public final class Limits {
  public static final int MOST_VEHICLES = 1000;
  public static final int MOST_TARGETS = 2000;
  public static final int MOST_STATIONS = 200;
  public static final int MOST_PADS = 4000;
  public static final int MOST_FAULTS = 10_000;
  public static final int MOST_FENCE_CORNERS = 2000;
  public static final double MOST_TIME_S = 31 * 86_400;

  public static final int MOST_PACKS = 10_000;
  static final int MOST_STOPS = 200;
  static final double MOST_ENERGY = 1e9;
  static final double LEAST_ENERGY = 1e-9;
  static final double MOST_SPEED_MPS = 100;

  private Limits() {}
}
