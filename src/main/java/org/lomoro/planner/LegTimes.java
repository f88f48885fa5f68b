package org.lomoro.planner;

import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.FlightModel;

/**
 * Remembers recent flight times. A search times the same legs over and over, and a leg that starts
 * moving or goes round an obstacle is slow to time. Each thread has its own.
 */
@Internal
public final class LegTimes {
  private static final int SLOTS = 1 << 12;
  private static final int KEYS = 6;
  private static final ThreadLocal<LegTimes> OWN = ThreadLocal.withInitial(LegTimes::new);

  private final FlightModel[] models = new FlightModel[SLOTS];
  private final double[] keys = new double[SLOTS * KEYS];
  private final double[] timesS = new double[SLOTS];

  private LegTimes() {}

  /** The same as {@link FlightModel#travelS(Vec2, Vec2, Vec2)}. */
  public static double travelS(FlightModel flight, Vec2 from, Vec2 velocityMps, Vec2 to) {
    return OWN.get().lookUp(flight, from, velocityMps, to);
  }

  private double lookUp(FlightModel flight, Vec2 from, Vec2 velocity, Vec2 to) {
    long hash =
        Double.doubleToRawLongBits(from.x() + 3.1 * from.y() + 7.3 * to.x() + 13.7 * to.y())
            + System.identityHashCode(flight);
    int slot = (int) (hash * 0x9E3779B97F4A7C15L >>> 40) & (SLOTS - 1);
    int at = slot * KEYS;
    if (models[slot] != flight
        || keys[at] != from.x()
        || keys[at + 1] != from.y()
        || keys[at + 2] != to.x()
        || keys[at + 3] != to.y()
        || keys[at + 4] != velocity.x()
        || keys[at + 5] != velocity.y()) {
      timesS[slot] = flight.travelS(from, velocity, to);
      models[slot] = flight;
      keys[at] = from.x();
      keys[at + 1] = from.y();
      keys[at + 2] = to.x();
      keys[at + 3] = to.y();
      keys[at + 4] = velocity.x();
      keys[at + 5] = velocity.y();
    }
    return timesS[slot];
  }
}
