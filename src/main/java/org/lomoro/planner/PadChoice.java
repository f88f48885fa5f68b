package org.lomoro.planner;

import org.lomoro.geo.Vec2;

/**
 * Chooses the pad that a flight ends on, and prices what follows the landing.
 *
 * @param fenced whether detours can be long enough to change which pad is nearest
 * @param uneven whether slopes, and the heights of the columns, can do that too
 */
record PadChoice(Scheduler scheduler, boolean fenced, boolean uneven) {
  /** A wait is priced up to this, so that a flight always has some end, if only in a queue. */
  private static final double LONGEST_WAIT_S = 10_000;

  /** More than any price: a pad out of reach loses to every pad within it. */
  private static final double OUT_OF_REACH_S = 1e7;

  /**
   * A vehicle that has done its looks, or has just landed.
   *
   * @param stored its memory in use
   */
  record State(Vec2 place, double timeS, double battery, double stored) {}

  /** Whether the pad that takes least energy can be another than the one that costs least. */
  static boolean mayBeThriftier(Origin origin) {
    for (Landing landing : origin.landings()) {
      if (landing.penaltyS() > 0 || !landing.isPlain()) {
        return true;
      }
    }
    return false;
  }

  /**
   * The pad that costs least or, if thrifty, that needs least charge; a moving one where it is met.
   */
  Landing best(Origin origin, State state, boolean thrifty) {
    return origin.hasPlainPads()
        ? nearest(origin, state.place(), thrifty)
        : cheapest(origin, state, thrifty);
  }

  /**
   * The active time that a landing causes beyond the repayment of the energy flown. A swap takes
   * its wait and its whole time however much charge is left. A pad that takes no memory leaves a
   * share of a hop to one that does.
   */
  double aftermathS(Origin origin, Landing pad, double landedS, double battery, double stored) {
    double costS = 0;
    if (pad.swaps()) {
      double stayS = Math.min(LONGEST_WAIT_S, pad.releasedS(landedS) - landedS);
      double repaidS = scheduler.costS(0, origin.spec().battery() - battery);
      costS += Math.max(0, stayS - repaidS);
    }
    if (stored > 0 && !pad.offloads()) {
      double hopS = hopToOffloadS(origin, pad, landedS);
      costS +=
          stored / origin.memory().limit() * scheduler.costS(hopS, hopS * origin.travelDrainPerS());
    }
    return costS;
  }

  /** Where all pads serve alike, only the flight and the penalties differ. */
  private Landing nearest(Origin origin, Vec2 from, boolean thrifty) {
    Landing best = null;
    double leastS = Double.POSITIVE_INFINITY;
    for (Landing landing : origin.landings()) {
      double extraS =
          thrifty ? landing.onwardEnergy() / origin.travelDrainPerS() : landing.penaltyS();
      double seconds = from.distanceTo(landing.gate()) / origin.spec().maxSpeedMps() + extraS;
      if ((fenced || uneven) && seconds < leastS) {
        seconds = scheduler.travelS(origin, from, Vec2.ZERO, landing.gate()) + extraS;
      }
      if (uneven && seconds < leastS) {
        seconds +=
            origin.flight().landingS(landing.pad(), origin.layer())
                + origin.ascentEnergy(from, landing.gate()) / origin.travelDrainPerS();
      }
      if (best == null || seconds < leastS) {
        best = landing;
        leastS = seconds;
      }
    }
    return best;
  }

  private Landing cheapest(Origin origin, State state, boolean thrifty) {
    Landing best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Landing landing : origin.landings()) {
      Meeting meeting =
          landing.meet(
              origin,
              state.timeS(),
              gate -> scheduler.travelS(origin, state.place(), Vec2.ZERO, gate));
      double flightS = meeting.landedS() - state.timeS();
      double energy =
          flightS * origin.travelDrainPerS()
              + origin.ascentEnergy(state.place(), meeting.landing().gate());
      double need = energy + meeting.keptEnergy();
      double left = state.battery() - energy;
      double price;
      if (thrifty || flightS == Double.POSITIVE_INFINITY) {
        price = need;
      } else if (need > state.battery() - origin.energy().lastFloor()) {
        price = OUT_OF_REACH_S + need;
      } else {
        price =
            scheduler.costS(flightS, energy)
                + landing.penaltyS()
                + aftermathS(origin, meeting.landing(), meeting.landedS(), left, state.stored());
      }
      if (best == null || price < least) {
        best = meeting.landing();
        least = price;
      }
    }
    return best;
  }

  /** About the flight from a pad to the nearest that takes memory; 0 if none does. */
  private static double hopToOffloadS(Origin origin, Landing from, double timeS) {
    double leastM = Double.POSITIVE_INFINITY;
    for (Landing landing : origin.landings()) {
      if (landing.offloads()) {
        leastM = Math.min(leastM, from.gate().distanceTo(landing.placeAt(timeS)));
      }
    }
    return leastM == Double.POSITIVE_INFINITY
        ? 0
        : origin.flight().takeoffS(from.pad(), origin.layer())
            + origin.flight().slowestS(leastM)
            + origin.flight().landingS(from.pad(), origin.layer());
  }
}
