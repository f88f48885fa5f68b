package org.lomoro.cli.setup;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.lomoro.geo.Vec2;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Scenario;
import org.lomoro.sim.Simulation;

/**
 * The worst of a scenario's steady wind and wind faults, which add up where they overlap.
 *
 * @param strongestMps the greatest speed of the wind
 * @param changeMps its greatest sudden change, as a difference of velocities
 * @param changeAtS when that change is complete
 */
record WindExtremes(double strongestMps, double changeMps, double changeAtS) {
  /** The simulator's steps, at which faults begin and end. */
  private static final double STEPS_PER_S = 1 / Simulation.LONGEST_STEP_S;

  /** A tracker takes about two seconds to learn a wind, so changes this close act as one. */
  private static final long SUDDEN_STEPS = 20;

  static WindExtremes of(Scenario scenario) {
    NavigableMap<Long, Vec2> changes = new TreeMap<>(Map.of(0L, scenario.windMps()));
    for (Fault fault : scenario.faults()) {
      changes.merge(step(fault.atS()), fault.windMps(), Vec2::plus);
      changes.merge(step(fault.atS() + fault.forS()), fault.windMps().times(-1), Vec2::plus);
    }
    // The wind that blew until each change.
    NavigableMap<Long, Vec2> before = new TreeMap<>();
    Vec2 windMps = Vec2.ZERO;
    double strongestMps = 0;
    double changeMps = 0;
    double changeAtS = 0;
    for (Map.Entry<Long, Vec2> change : changes.headMap(step(scenario.durationS())).entrySet()) {
      if (change.getKey() > 0) {
        before.put(change.getKey(), windMps);
      }
      windMps = windMps.plus(change.getValue());
      strongestMps = Math.max(strongestMps, windMps.norm());
      for (Vec2 earlierMps : before.tailMap(change.getKey() - SUDDEN_STEPS).values()) {
        if (earlierMps.distanceTo(windMps) > changeMps) {
          changeMps = earlierMps.distanceTo(windMps);
          changeAtS = change.getKey() / STEPS_PER_S;
        }
      }
    }
    return new WindExtremes(strongestMps, changeMps, changeAtS);
  }

  private static long step(double timeS) {
    return (long) Math.ceil(timeS * STEPS_PER_S - 1e-6);
  }
}
