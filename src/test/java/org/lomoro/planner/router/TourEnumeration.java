package org.lomoro.planner.router;

import static org.lomoro.planner.router.RouterInstance.CALL_STEP_S;
import static org.lomoro.planner.router.RouterInstance.FIRST_TASK;
import static org.lomoro.planner.router.RouterInstance.LEVELS;
import static org.lomoro.planner.router.RouterInstance.LOOK_S;

import java.util.ArrayList;
import java.util.List;

/**
 * Tries every order, split into sorties, station, stay and call, and times each sortie by a
 * backward pass. It has no labels and no dominance, and skips only what is already too late.
 */
final class TourEnumeration {
  static final double NONE = Double.POSITIVE_INFINITY;
  private static final double ROUNDING = 1e-9;

  /** Later than any window closes, by more than a battery's flight and a lap. */
  private static final double LAST_CALL_S = 600;

  private final RouterInstance instance;
  private final int tasks;
  private final int stations;
  private double soonestS = NONE;

  /** A vehicle on a pad, or at its start, with a bit for each task that it has done. */
  private record State(int node, double timeS, double used, double stored, int done) {}

  /** Where a sortie's looks end, and the energy until then. */
  private record Flown(int node, double timeS, double energy) {}

  TourEnumeration(RouterInstance instance, int tasks, int stations) {
    this.instance = instance;
    this.tasks = tasks;
    this.stations = stations;
  }

  double soonestEndS() {
    State start = new State(0, 0, instance.used, instance.stored, 0);
    leave(start);
    if (instance.onPad) {
      stay(start);
    }
    return soonestS;
  }

  private void stay(State landed) {
    double offloadPerS = instance.offloadPerS[landed.node];
    boolean swaps = instance.swaps(landed.node);
    double fullS = swaps ? instance.swapS : landed.used / instance.chargePerS;
    double restoredS = Math.max(fullS, offloadPerS > 0 ? landed.stored / offloadPerS : 0);
    double beginsS = swaps ? instance.swapBeginsS(landed.timeS) : landed.timeS;
    List<Double> staysS = new ArrayList<>();
    for (int level = 1; level <= LEVELS && instance.chargePerS > 0; level++) {
      staysS.add(swaps ? fullS : instance.capacity * level / LEVELS / instance.chargePerS);
      if (offloadPerS > 0) {
        staysS.add(Math.max(swaps ? fullS : 0, instance.memory * level / LEVELS / offloadPerS));
      }
    }
    for (double stayS : staysS.stream().map(s -> Math.min(s, restoredS)).distinct().toList()) {
      double used = swaps ? 0 : Math.max(0, landed.used - stayS * instance.chargePerS);
      double stored = Math.max(0, landed.stored - stayS * offloadPerS);
      leave(new State(landed.node, beginsS + stayS, used, stored, landed.done));
    }
  }

  private void leave(State ready) {
    if (!instance.moves(ready.node)) {
      extend(ready, new ArrayList<>());
      return;
    }
    for (double callS = 0; callS < LAST_CALL_S; callS += CALL_STEP_S) {
      if (callS >= ready.timeS) {
        extend(
            new State(ready.node, callS, ready.used, ready.stored, ready.done), new ArrayList<>());
      }
    }
  }

  /** Ends the sortie at each station, and goes on with each further task. */
  private void extend(State from, List<Integer> sortie) {
    Flown soonest = fly(from, from.timeS, sortie);
    int done = from.done | sortie.stream().mapToInt(task -> 1 << task).sum();
    if (soonest == null || soonest.timeS >= soonestS || missesOne(done, soonest.timeS)) {
      return;
    }
    for (int station = 1; station <= stations && (from.node == 0 || !sortie.isEmpty()); station++) {
      if (!instance.moves(station)) {
        land(from, sortie, done, station, instance.arrivalS(soonest.node, station, soonest.timeS));
      }
      for (double callS = 0; instance.moves(station) && callS < LAST_CALL_S; callS += CALL_STEP_S) {
        if (soonest.timeS + instance.flightS(soonest.node, soonest.timeS, station, callS)
            <= callS + ROUNDING) {
          land(from, sortie, done, station, callS);
        }
      }
    }
    for (int task = FIRST_TASK; task < FIRST_TASK + tasks; task++) {
      if ((done & 1 << task) == 0) {
        sortie.add(task);
        extend(from, sortie);
        sortie.remove(sortie.size() - 1);
      }
    }
  }

  private boolean missesOne(int done, double timeS) {
    for (int task = FIRST_TASK; task < FIRST_TASK + tasks; task++) {
      if ((done & 1 << task) == 0 && timeS > instance.close[task]) {
        return true;
      }
    }
    return false;
  }

  private void land(State from, List<Integer> sortie, int done, int station, double landS) {
    if (landS >= soonestS || missesOne(done, landS)) {
      return;
    }
    boolean onPad = from.node != 0 || instance.onPad;
    double departS =
        onPad && !instance.moves(from.node)
            ? latestDepartureS(from, sortie, station, landS)
            : from.timeS;
    Flown flown = fly(from, departS, sortie);
    double flightS = instance.at(flown.node, flown.timeS).distanceTo(instance.at(station, landS));
    double used =
        from.used
            + (onPad ? instance.climb : 0)
            + flown.energy
            + flightS
            + (landS - flown.timeS - flightS) * instance.hover;
    double kept = instance.moves(station) ? instance.keptEnergy(station, landS) : 0;
    double stored = from.stored + sortie.stream().mapToDouble(task -> instance.records[task]).sum();
    if (used + kept > instance.capacity + ROUNDING || stored > instance.memory + ROUNDING) {
      return;
    }
    if (Integer.bitCount(done) == tasks) {
      soonestS = landS;
    } else {
      stay(new State(station, landS, used, stored, done));
    }
  }

  /** Null if it misses a window. */
  private Flown fly(State from, double departS, List<Integer> sortie) {
    Flown flown = new Flown(from.node, departS, 0);
    for (int task : sortie) {
      double arriveS = instance.arrivalS(flown.node, task, flown.timeS);
      if (arriveS > instance.close[task] + ROUNDING) {
        return null;
      }
      double endS = Math.max(arriveS, instance.open[task]) + LOOK_S;
      flown =
          new Flown(
              task, endS, flown.energy + arriveS - flown.timeS + (endS - arriveS) * instance.hover);
    }
    return flown;
  }

  private double latestDepartureS(State from, List<Integer> sortie, int station, double landS) {
    double timeS = landS;
    int next = station;
    for (int i = sortie.size() - 1; i >= 0; i--) {
      int task = sortie.get(i);
      timeS =
          Math.min(instance.close[task], timeS - instance.flightS(task, 0, next, landS) - LOOK_S);
      next = task;
    }
    return timeS - instance.flightS(from.node, 0, next, landS);
  }
}
