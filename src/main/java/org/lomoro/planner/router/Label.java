package org.lomoro.planner.router;

/**
 * A partial path: section III-B2's label, with memory, and with one more resource that makes paid
 * waiting exact.
 *
 * <p>The path can end at {@code timeS} having used {@code used} of its energy, and with {@code
 * stored} in its memory. It can end up to {@code slackS} later for the same energy, by leaving its
 * last pad later; after that it must wait in the air.
 */
final class Label {
  final int node;
  final Kind kind;
  final long visited;
  final double timeS;
  final double used;
  final double stored;
  final double slackS;
  final Label parent;
  final long serial;
  boolean dominated;

  /** The nodes of section III-B1. The levels of a station's charging nodes show in {@code used}. */
  enum Kind {
    AIR,
    DOCK,
    CHARGED
  }

  Label(
      int node,
      Kind kind,
      long visited,
      double timeS,
      double used,
      double stored,
      double slackS,
      Label parent,
      long serial) {
    this.node = node;
    this.kind = kind;
    this.visited = visited;
    this.timeS = timeS;
    this.used = used;
    this.stored = stored;
    this.slackS = slackS;
    this.parent = parent;
    this.serial = serial;
  }

  /** This path, carried on to a pad. There it can wait for ever at no cost. */
  Label onPad(int pad, Kind stage, double atS, double usedThen, double storedThen, long number) {
    return new Label(
        pad, stage, visited, atS, usedThen, storedThen, Double.POSITIVE_INFINITY, this, number);
  }

  /**
   * Whether this is no worse whenever the other could go on. Being earlier is not enough if it must
   * then hover.
   */
  boolean dominates(Label other, double waitEnergyPerS) {
    if (timeS > other.timeS + Router.TOLERANCE
        || used > other.used + Router.TOLERANCE
        || stored > other.stored + Router.TOLERANCE) {
      return false;
    }
    if (waitEnergyPerS == 0 || slackS == Double.POSITIVE_INFINITY) {
      return true;
    }
    double hoverS = other.timeS + other.slackS - timeS - slackS;
    return used + waitEnergyPerS * hoverS <= other.used + Router.TOLERANCE;
  }

  /** The lexicographic order of Alg. 3, line 2. */
  static int order(Label a, Label b) {
    int byTime = Double.compare(a.timeS, b.timeS);
    if (byTime != 0) {
      return byTime;
    }
    int byEnergy = Double.compare(a.used, b.used);
    if (byEnergy != 0) {
      return byEnergy;
    }
    int byMemory = Double.compare(a.stored, b.stored);
    return byMemory != 0 ? byMemory : Long.compare(a.serial, b.serial);
  }
}
