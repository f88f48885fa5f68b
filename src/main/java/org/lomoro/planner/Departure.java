package org.lomoro.planner;

import java.util.List;
import org.lomoro.geo.Vec2;

/** Chooses when one sortie leaves. Each method gives null if the sortie cannot be flown so. */
final class Departure {
  private final Scheduler scheduler;
  private final Origin origin;
  private final Layover layover;
  private final Landing ground;
  private final List<Stop> stops;
  private final int from;
  private final int to;
  private final boolean keepsVisits;
  private final double readyS;
  private boolean failsAnyway;

  /** For the sortie whose first stop is at {@code from}. */
  Departure(Scheduler scheduler, Layover layover, List<Stop> stops, int from, boolean keepsVisits) {
    this.scheduler = scheduler;
    this.layover = layover;
    this.stops = stops;
    this.from = from;
    this.keepsVisits = keepsVisits;
    origin = layover.origin();
    ground = layover.ground();
    readyS = layover.readyS();
    int end = from;
    while (end < stops.size() && stops.get(end) instanceof Task) {
      end++;
    }
    to = end;
  }

  /** The first stop after its landing. */
  int next() {
    return to + 1;
  }

  /** Whether it cannot be flown however soon, and however full, the vehicle is ready. */
  boolean failsAnyway() {
    return failsAnyway;
  }

  /**
   * As late as the windows allow, which wastes no waiting and gives the most charge and room. From
   * a moving station it leaves sooner if the flight is then shorter.
   */
  SortieTiming latest() {
    if (readyS == Double.POSITIVE_INFINITY) {
      return null;
    }
    if (ground == null) {
      return by(readyS);
    }
    if (from == to) {
      return hop();
    }
    Task first = (Task) stops.get(from);
    if (!ground.moves()) {
      return by(justInTimeS(first, ground));
    }
    RideExit exit = new RideExit(origin, ground, first.window(), pad -> justInTimeS(first, pad));
    double lastS = exit.lastS(readyS);
    double nearestS = exit.nearestS(readyS, lastS);
    SortieTiming last = by(lastS);
    SortieTiming nearest = nearestS < lastS ? supplied(at(nearestS, false)) : null;
    failsAnyway = false;
    return nearest != null && (last == null || nearest.energy() < last.energy()) ? nearest : last;
  }

  /** As early as it can without waiting more, for the sake of the next sortie. */
  SortieTiming earliest(SortieTiming latest) {
    double roomS = latest.fit().roomS();
    boolean stays =
        ground == null || roomS < TimingTuning.LEAST_ROOM_S || latest.departS() <= readyS;
    return stays ? null : supplied(from(latest.departS() - roomS));
  }

  /**
   * A flight without looks leaves at once. But one that leaves a charger to offload takes charge in
   * hand, or the next pass would find it short and land it where it came from.
   */
  private SortieTiming hop() {
    SortieTiming soonest = by(readyS);
    if (soonest == null || layover.stored() == 0 || ground.offloads()) {
      return soonest;
    }
    double wanted =
        Math.min(origin.spec().battery(), TimingTuning.HOP_CHARGE_FACTOR * soonest.need());
    SortieTiming later = soonest.battery() < wanted ? from(layover.sufficesS(wanted, 0)) : null;
    return later != null && fits(later) ? later : soonest;
  }

  /** At this time, or as much sooner as its later looks need. */
  private SortieTiming by(double departS) {
    SortieTiming sortie = notAfter(departS);
    for (int round = 0;
        round < TimingTuning.CORRECTION_ROUNDS
            && sortie.fit().soonerS() > Scheduler.EPSILON
            && sortie.departS() > readyS;
        round++) {
      double soonerS = TimingTuning.SOONER_FACTOR * sortie.fit().soonerS();
      sortie = notAfter(sortie.departS() - soonerS - TimingTuning.DEPARTURE_SLACK_S);
    }
    SortieTiming supplied = supplied(sortie);
    failsAnyway = supplied == null && sortie.departS() > readyS && !sortie.fit().inTime();
    // A moving station that it would miss may still be near if it leaves sooner.
    boolean misses = supplied == null && sortie.fit().inTime() && sortie.landing().moves();
    return misses ? earliest(sortie) : supplied;
  }

  private double justInTimeS(Task first, Landing pad) {
    Vantages vantages = scheduler.vantages();
    Vec2 entry = vantages.towards(first.place(), pad.gate(), vantages.reachM(origin, first));
    return first.window().closeS()
        - TimingTuning.DEPARTURE_SLACK_S
        - origin.flight().takeoffS(pad.pad(), origin.layer())
        - scheduler.travelS(origin, pad.gate(), Vec2.ZERO, entry)
        - scheduler.spreadS(origin, pad.gate(), 0, entry, first.where().startSpreadM());
  }

  /**
   * The sortie, or else the same with a cheaper landing or after a longer stay, if the charge and
   * the memory cover it.
   */
  private SortieTiming supplied(SortieTiming sortie) {
    if (sortie == null || !sortie.fit().inTime()) {
      return null;
    }
    if (fits(sortie)) {
      return sortie;
    }
    if (to == stops.size() && sortie.hasRoom() && PadChoice.mayBeThriftier(origin)) {
      SortieTiming thrifty = at(sortie.departS(), true);
      if (fits(thrifty)) {
        return thrifty;
      }
    }
    SortieTiming later = from(layover.sufficesS(sortie.need(), sortie.recorded()));
    return later != null && fits(later) ? later : null;
  }

  private static boolean fits(SortieTiming sortie) {
    return sortie.fit().inTime()
        && sortie.need() <= sortie.battery() + Scheduler.EPSILON
        && sortie.hasRoom();
  }

  /** At the last take-off by a time, or else at the first of all. */
  private SortieTiming notAfter(double timeS) {
    return at(ground == null ? timeS : ground.takeoffByS(origin, timeS), false);
  }

  /** At the first take-off from a time on; null if there is none. */
  private SortieTiming from(double timeS) {
    double departS = ground == null ? timeS : ground.takeoffFromS(origin, Math.max(readyS, timeS));
    return departS == Double.POSITIVE_INFINITY ? null : at(departS, false);
  }

  private SortieTiming at(double departS, boolean thrifty) {
    return new SortieTiming(scheduler, layover, Math.max(readyS, departS), keepsVisits)
        .fly(stops, from, to, thrifty);
  }
}
