package org.lomoro.planner;

import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.FlightModel;

/**
 * Remembers recent flight times and climbs. A search times the same legs over and over, and a leg
 * that starts moving or goes round an obstacle is slow to time. Each thread has its own.
 */
@Internal
public final class LegTimes {
  private static final int SLOTS = 1 << 12;
  private static final int KEYS = 6;
  private static final ThreadLocal<LegTimes> OWN = ThreadLocal.withInitial(LegTimes::new);

  private final FlightModel[] models = new FlightModel[SLOTS];
  private final double[] keys = new double[SLOTS * KEYS];

  // Each is NaN until it is asked for.
  private final double[] timesS = new double[SLOTS];
  private final double[] energies = new double[SLOTS];

  private LegTimes() {}

  /** The same as {@link FlightModel#travelS(Vec2, Vec2, Vec2)}. */
  public static double travelS(FlightModel flight, Vec2 from, Vec2 velocityMps, Vec2 to) {
    LegTimes own = OWN.get();
    int slot = own.slotFor(flight, from, velocityMps, to);
    if (Double.isNaN(own.timesS[slot])) {
      own.timesS[slot] = flight.travelS(from, velocityMps, to);
    }
    return own.timesS[slot];
  }

  /** The same as {@link FlightModel#ascentEnergy(Vec2, Vec2)}. */
  public static double ascentEnergy(FlightModel flight, Vec2 from, Vec2 to) {
    if (!flight.paysForSlopes()) {
      return 0;
    }
    LegTimes own = OWN.get();
    int slot = own.slotFor(flight, from, Vec2.ZERO, to);
    if (Double.isNaN(own.energies[slot])) {
      own.energies[slot] = flight.ascentEnergy(from, to);
    }
    return own.energies[slot];
  }

  /** A leg's slot, emptied if it held another. */
  private int slotFor(FlightModel flight, Vec2 from, Vec2 velocity, Vec2 to) {
    long hash =
        Double.doubleToRawLongBits(from.x() + 3.1 * from.y() + 7.3 * to.x() + 13.7 * to.y())
            + Double.doubleToRawLongBits(velocity.x())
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
      timesS[slot] = Double.NaN;
      energies[slot] = Double.NaN;
      models[slot] = flight;
      keys[at] = from.x();
      keys[at + 1] = from.y();
      keys[at + 2] = to.x();
      keys[at + 3] = to.y();
      keys[at + 4] = velocity.x();
      keys[at + 5] = velocity.y();
    }
    return slot;
  }
}
