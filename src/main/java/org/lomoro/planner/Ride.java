package org.lomoro.planner;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.Airspace;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.StationRoute;
import org.lomoro.scenario.StationRoute.Spell;

/**
 * When and where a vehicle can meet or leave a moving station. In the flat world that is anywhere
 * on its way. With heights, a whole landing or take-off lies within one stand at a stop.
 *
 * @param timetable as the station's reports have shifted it
 * @param fallbacks the fixed pads that the vehicle is sure to get
 */
@Internal
public record Ride(Site site, StationRoute timetable, Airspace airspace, List<Landing> fallbacks) {
  /** The time for a station to report that it stands, before which no vehicle comes or goes. */
  private static final double CONFIRM_S = 2;

  /** A landing still fits its stand if the flight to it takes this share longer. */
  private static final double SLIP_SHARE = 0.1;

  /** A take-off is planned this long before the last moment, so that it stands if it is late. */
  private static final double LATE_TAKEOFF_S = 3;

  /** A meeting in motion is found to within this time. */
  private static final double TOLERANCE_S = 0.02;

  /** Searches try so many moments in a battery's flight, and at least so many in a round. */
  private static final double STEPS_PER_FLIGHT = 25;

  private static final double STEPS_PER_ROUND = 24;

  public Ride {
    fallbacks = List.copyOf(fallbacks);
  }

  /** The time between the moments that a search tries. */
  public double stepS(Origin origin) {
    return Math.min(
        Margins.enduranceS(origin.spec()) / STEPS_PER_FLIGHT,
        timetable.periodS() / STEPS_PER_ROUND);
  }

  /** The first take-off at or after a time; infinite if no stand is long enough for one. */
  public double takeoffFromS(Origin origin, Landing pad, double timeS) {
    if (origin.spec().isFlat() || timeS == Double.POSITIVE_INFINITY) {
      return timeS;
    }
    Spell spell = timetable.spellFrom(timeS);
    for (int tried = 0; tried <= timetable.stops().size(); tried++) {
      double startS = Math.max(timeS, spell.fromS() + CONFIRM_S);
      if (startS + takeoffS(origin, pad, spell) <= spell.untilS()) {
        return startS;
      }
      spell = timetable.next(spell);
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The last take-off to plan for at or before a time; minus infinity if there is none. */
  double takeoffByS(Origin origin, Landing pad, double timeS) {
    if (origin.spec().isFlat() || timeS == Double.NEGATIVE_INFINITY) {
      return timeS;
    }
    double lastS = Double.NEGATIVE_INFINITY;
    for (Spell spell = timetable.spellFrom(timeS - timetable.periodS());
        spell.fromS() + CONFIRM_S <= timeS;
        spell = timetable.next(spell)) {
      double firstS = spell.fromS() + CONFIRM_S;
      double latestS = spell.untilS() - takeoffS(origin, pad, spell);
      if (firstS <= latestS) {
        lastS = Math.min(timeS, Math.max(firstS, latestS - LATE_TAKEOFF_S));
      }
    }
    return lastS;
  }

  /** The first time at or after this one at which a landing can end; infinite if there is none. */
  public double landingFromS(Origin origin, Landing pad, double timeS) {
    if (origin.spec().isFlat()) {
      return timeS;
    }
    Spell spell = timetable.spellFrom(timeS);
    for (int tried = 0; tried <= timetable.stops().size(); tried++) {
      double landingS =
          origin.flight().landingS(site.padAt(pad.pad(), spell.place()), origin.layer());
      double landedS = Math.max(timeS, spell.fromS() + CONFIRM_S + landingS);
      if (landedS <= spell.untilS()) {
        return landedS;
      }
      spell = timetable.next(spell);
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The energy from a gate to a landing on the nearest fallback; infinite if there is none. */
  public double fallbackEnergy(Origin origin, Vec2 gate) {
    double least = Double.POSITIVE_INFINITY;
    for (Landing fixed : fallbacks) {
      double flight = diversionS(origin, gate, fixed) * origin.travelDrainPerS();
      least = Math.min(least, flight + origin.ascentEnergy(gate, fixed.gate()));
    }
    // A landing that is given up climbs back to its layer. A station moves only on level ground.
    double climb = origin.flight().climbEnergy(gate.atHeight(0), origin.layer());
    return least + climb * origin.energy().drainFactor();
  }

  /** The flight from a place to a landing on a fixed pad. */
  static double diversionS(Origin origin, Vec2 from, Landing fixed) {
    return LegTimes.travelS(origin.flight(), from, Vec2.ZERO, fixed.gate())
        + origin.flight().landingS(fixed.pad(), origin.layer());
  }

  /**
   * The soonest landing for a vehicle that is free at {@code fromS}, given its flight to a gate.
   */
  Meeting meet(Origin origin, Landing pad, double fromS, ToDoubleFunction<Vec2> travelS) {
    double landedS =
        origin.spec().isFlat()
            ? inMotionS(origin, pad, fromS, travelS)
            : atStopS(origin, pad, fromS, travelS);
    if (landedS == Double.POSITIVE_INFINITY) {
      return new Meeting(pad, landedS, Double.POSITIVE_INFINITY);
    }
    Landing met = pad.at(landedS);
    return new Meeting(
        met, landedS, Math.max(pad.onwardEnergy(), fallbackEnergy(origin, met.gate())));
  }

  /** The vehicle may hover at a stop's gate until the station comes. */
  private double atStopS(Origin origin, Landing pad, double fromS, ToDoubleFunction<Vec2> travelS) {
    int tooShort = 0;
    for (Spell spell = timetable.spellFrom(fromS);
        tooShort < timetable.stops().size();
        spell = timetable.next(spell)) {
      Landing there = pad.at(spell.fromS());
      double landingS = origin.flight().landingS(there.pad(), origin.layer());
      double flightS = travelS.applyAsDouble(there.gate());
      boolean fits = CONFIRM_S + landingS <= timetable.stopS() && Double.isFinite(flightS);
      tooShort = fits ? 0 : tooShort + 1;
      if (fits && fromS + (1 + SLIP_SHARE) * flightS + landingS <= spell.untilS()) {
        return Math.max(fromS + flightS, spell.fromS() + CONFIRM_S) + landingS;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /**
   * A time by which the vehicle can be at rest where the pad then is. It steps on by no more than
   * the two could close the gap in, so it passes no meeting, even with a station that is faster.
   */
  private double inMotionS(
      Origin origin, Landing pad, double fromS, ToDoubleFunction<Vec2> travelS) {
    double closing = 1 + timetable.speedMps() / origin.flight().pace().speedMps();
    double timeS = fromS;
    while (Double.isFinite(timeS)) {
      Landing there = pad.at(timeS);
      double flightS =
          travelS.applyAsDouble(there.gate())
              + origin.flight().landingS(there.pad(), origin.layer());
      double shortS = fromS + flightS - timeS;
      if (shortS <= 0) {
        return timeS;
      }
      timeS += shortS / closing + TOLERANCE_S;
    }
    return Double.POSITIVE_INFINITY;
  }

  private double takeoffS(Origin origin, Landing pad, Spell spell) {
    return origin.flight().takeoffS(site.padAt(pad.pad(), spell.place()), origin.layer());
  }
}
