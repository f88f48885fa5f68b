package org.lomoro.planner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.Airspace;
import org.lomoro.scenario.Scenario;

/** Times routes, so that vehicles wait on their pads and leave just in time. Immutable. */
public final class Scheduler {
  static final double EPSILON = 1e-6;

  /** Enough to try both departures of each of the two sorties before one that fails. */
  private static final int MOST_FAILURES = 4;

  private static final double INFEASIBLE = Double.POSITIVE_INFINITY;

  private final Airspace airspace;
  private final double horizonS;
  private final Vantages vantages;
  private final Discount discount;
  private final double chargePerS;
  private final Box roads;

  /** Whether detours can be long enough to change which pad is nearest. */
  private final boolean fenced;

  /** Makes {@link #standingOff} if {@code refined}, and otherwise {@link #overhead}. */
  public Scheduler(Scenario scenario, Airspace airspace, boolean refined) {
    this(scenario, airspace, refined, refined ? Discount.of(scenario) : Discount.NONE);
  }

  private Scheduler(Scenario scenario, Airspace airspace, boolean standsOff, Discount discount) {
    this.airspace = airspace;
    vantages = new Vantages(airspace, standsOff);
    this.discount = discount;
    horizonS = scenario.planner().triggerHorizonS();
    chargePerS = scenario.fastestChargePerS();
    roads = scenario.roads().bounds();
    fenced = scenario.airspace().isFenced();
  }

  /** The paper's: looks are made from overhead, and all flight costs the same. */
  @Internal
  public static Scheduler overhead(Scenario scenario, Airspace airspace) {
    return new Scheduler(scenario, airspace, false, Discount.NONE);
  }

  /** Looks use the sensor's range, and later flight is discounted. */
  @Internal
  public static Scheduler standingOff(Scenario scenario, Airspace airspace) {
    return new Scheduler(scenario, airspace, true, Discount.of(scenario));
  }

  /** Whether this is {@link #standingOff}. */
  public boolean isRefined() {
    return vantages.standsOff();
  }

  public Vantages vantages() {
    return vantages;
  }

  /** T_h, which is also the scale of a mission's times. */
  public double horizonS() {
    return horizonS;
  }

  /** The route with its times; empty if it misses a window or the energy floor. */
  public Optional<Schedule> schedule(Route route) {
    List<Sortie> sorties = new ArrayList<>();
    double costS = start(route.origin(), route.stops(), sorties);
    Collections.reverse(sorties);
    return costS == INFEASIBLE
        ? Optional.empty()
        : Optional.of(new Schedule(route, List.copyOf(sorties), costS));
  }

  /**
   * The schedule's cost, or infinity. A route without stops always has one, since a vehicle must
   * land.
   */
  public double costS(Origin origin, List<Stop> stops) {
    return start(origin, stops, null);
  }

  /**
   * The active time caused by so much flight, and by repaying so much energy at the fastest
   * station.
   */
  public double costS(double flightS, double energy) {
    return flightS + energy / chargePerS;
  }

  /** The flight from a place and a velocity to rest at another place. */
  public double travelS(Origin origin, Vec2 from, Vec2 velocityMps, Vec2 to) {
    return airspace.isOpen() && velocityMps == Vec2.ZERO
        ? origin.flight().straightS(from.distanceTo(to))
        : LegTimes.travelS(origin.flight(), from, velocityMps, to);
  }

  /**
   * The further flight between two places if a target may have gone so far from each. It cannot
   * have left the roads, so a booking never needs more later than it was given.
   */
  double spreadS(Origin origin, Vec2 from, double fromSpreadM, Vec2 to, double toSpreadM) {
    if (fromSpreadM + toSpreadM == 0) {
      return 0;
    }
    double longestM =
        fromSpreadM == 0
            ? roads.farthestM(from)
            : toSpreadM == 0 ? roads.farthestM(to) : roads.size().norm();
    double legM = from.distanceTo(to);
    double furtherM = Math.min(fromSpreadM + toSpreadM, Math.max(0, longestM - legM));
    return origin.flight().straightS(legM + furtherM) - origin.flight().straightS(legM);
  }

  /** The pad to end on from here: the nearest, counting penalties or, if thrifty, only energy. */
  public Landing bestLanding(Origin origin, Vec2 from, boolean thrifty) {
    Landing best = null;
    double leastS = Double.POSITIVE_INFINITY;
    for (Landing landing : origin.landings()) {
      double extraS =
          thrifty ? landing.onwardEnergy() / origin.travelDrainPerS() : landing.penaltyS();
      double seconds = from.distanceTo(landing.gate()) / origin.spec().maxSpeedMps() + extraS;
      if (fenced && seconds < leastS) {
        seconds = travelS(origin, from, Vec2.ZERO, landing.gate()) + extraS;
      }
      if (best == null || seconds < leastS) {
        best = landing;
        leastS = seconds;
      }
    }
    return best;
  }

  private double start(Origin origin, List<Stop> stops, List<Sortie> sorties) {
    if (stops.isEmpty()) {
      return origin.airborne() ? retreat(origin, sorties) : 0;
    }
    return origin.landings().isEmpty()
        ? INFEASIBLE
        : new RouteTiming(origin, stops, sorties)
            .fly(0, origin.ground().orElse(null), origin.timeS(), origin.energy().battery());
  }

  /** Lands on the best pad within the charge, or failing that on the nearest. */
  private double retreat(Origin origin, List<Sortie> sorties) {
    double battery = origin.energy().battery();
    SortieTiming sortie = landAtOnce(origin, List.of(), false);
    if (sortie.need() > battery) {
      sortie = landAtOnce(origin, List.of(), true);
    }
    if (sortie.need() - origin.energy().floor() + origin.spec().reserve() > battery) {
      for (Landing landing : origin.landings()) {
        SortieTiming other = landAtOnce(origin, List.of(landing), true);
        sortie = other.energy() < sortie.energy() ? other : sortie;
      }
    }
    if (sorties != null) {
      sorties.add(sortie.toSortie(null, battery));
    }
    return price(origin, sortie, battery);
  }

  private SortieTiming landAtOnce(Origin origin, List<Stop> pad, boolean thrifty) {
    return new SortieTiming(this, origin, null, origin.timeS(), true).fly(pad, 0, 0, thrifty);
  }

  private double price(Origin origin, SortieTiming sortie, double battery) {
    double full = origin.spec().battery();
    double emptyShare = Math.max(0, full - battery) / (full - origin.energy().floor());
    return discount.priceS(
            costS(sortie.landedS() - sortie.departS(), sortie.energy()),
            sortie.launchS() * emptyShare,
            sortie.departS() - origin.timeS(),
            sortie.landedS() - origin.timeS())
        + sortie.landing().penaltyS()
        + TimingTuning.LATENESS_WEIGHT * sortie.fit().lateS();
  }

  /**
   * Times the sorties of one route. Each leaves as late as it can, or else early for the sake of
   * those after it. No sortie fails more than a few times, so the work grows only with the route.
   */
  private final class RouteTiming {
    private final Origin origin;
    private final List<Stop> stops;
    private final List<Sortie> sorties;

    /** How often each sortie has failed, by its first stop; null until one has. */
    private int[] failures;

    private boolean hopeless;

    /** Adds the sorties last first, unless the list is null. */
    RouteTiming(Origin origin, List<Stop> stops, List<Sortie> sorties) {
      this.origin = origin;
      this.stops = stops;
      this.sorties = sorties;
    }

    /** The cost of the sortie that starts at stop {@code from} and of all after it. */
    double fly(int from, Landing ground, double readyS, double battery) {
      int to = from;
      while (to < stops.size() && stops.get(to) instanceof Task) {
        to++;
      }
      Departure departure = new Departure(from, to, ground, readyS, battery);
      SortieTiming sortie = departure.latest();
      double restS = sortie == null ? INFEASIBLE : rest(departure, sortie);
      if (sortie != null && restS == INFEASIBLE && !hopeless) {
        sortie = departure.earliest(sortie);
        restS = sortie == null ? INFEASIBLE : rest(departure, sortie);
      }
      if (restS == INFEASIBLE) {
        hopeless = hopeless || from == 0 || departure.failsAnyway || failedOften(from);
        return INFEASIBLE;
      }
      if (sorties != null) {
        sorties.add(sortie.toSortie(ground, departure.batteryAt(sortie.departS())));
      }
      return price(origin, sortie, departure.batteryAt(sortie.departS())) + restS;
    }

    private double rest(Departure departure, SortieTiming sortie) {
      if (departure.to + 1 >= stops.size()) {
        return 0;
      }
      double battery = departure.batteryAt(sortie.departS()) - sortie.energy();
      return fly(departure.to + 1, sortie.landing(), sortie.landedS(), battery);
    }

    private boolean failedOften(int from) {
      failures = failures == null ? new int[stops.size()] : failures;
      return ++failures[from] >= MOST_FAILURES;
    }

    /** Chooses when one sortie leaves. Each method gives null if the sortie cannot be flown so. */
    private final class Departure {
      private final int from;
      private final int to;
      private final Landing ground;
      private final double readyS;
      private final double battery;

      /** Whether it cannot be flown however soon, and however full, the vehicle is ready. */
      private boolean failsAnyway;

      Departure(int from, int to, Landing ground, double readyS, double battery) {
        this.from = from;
        this.to = to;
        this.ground = ground;
        this.readyS = readyS;
        this.battery = battery;
      }

      /** As late as the windows allow, which wastes no waiting and gives the most charge. */
      SortieTiming latest() {
        SortieTiming sortie =
            at(ground == null || from == to ? readyS : justInTime((Task) stops.get(from)), false);
        for (int round = 0;
            round < TimingTuning.CORRECTION_ROUNDS
                && sortie.fit().soonerS() > EPSILON
                && sortie.departS() > readyS;
            round++) {
          double soonerS = TimingTuning.SOONER_FACTOR * sortie.fit().soonerS();
          sortie = at(sortie.departS() - soonerS - TimingTuning.DEPARTURE_SLACK_S, false);
        }
        SortieTiming charged = charged(sortie);
        failsAnyway = charged == null && sortie.departS() > readyS && !sortie.fit().inTime();
        return charged;
      }

      /** As early as it can without waiting more, for the sake of the next sortie. */
      SortieTiming earliest(SortieTiming latest) {
        double roomS = latest.fit().roomS();
        boolean stays =
            ground == null || roomS < TimingTuning.LEAST_ROOM_S || latest.departS() <= readyS;
        return stays ? null : charged(at(latest.departS() - roomS, false));
      }

      private double justInTime(Task first) {
        Vec2 entry = vantages.towards(first.place(), ground.gate(), vantages.reachM(origin, first));
        return first.window().closeS()
            - TimingTuning.DEPARTURE_SLACK_S
            - origin.flight().takeoffS(ground.pad(), origin.layer())
            - travelS(origin, ground.gate(), Vec2.ZERO, entry)
            - spreadS(origin, ground.gate(), 0, entry, first.where().startSpreadM());
      }

      /**
       * The sortie, or else the same with a cheaper landing or after more charging, if the charge
       * covers it.
       */
      private SortieTiming charged(SortieTiming sortie) {
        if (!sortie.fit().inTime() || fits(sortie)) {
          return sortie.fit().inTime() ? sortie : null;
        }
        if (to == stops.size()
            && origin.landings().stream().anyMatch(landing -> landing.penaltyS() > 0)) {
          SortieTiming thrifty = at(sortie.departS(), true);
          if (fits(thrifty)) {
            return thrifty;
          }
        }
        if (ground == null || !ground.stopover() || sortie.need() > origin.spec().battery()) {
          return null;
        }
        double gain = TimingTuning.RECHARGE_FACTOR * (sortie.need() - battery);
        SortieTiming later = at(readyS + ground.replenishment().stayS(gain), false);
        return fits(later) ? later : null;
      }

      private boolean fits(SortieTiming sortie) {
        return sortie.fit().inTime() && sortie.need() <= batteryAt(sortie.departS()) + EPSILON;
      }

      private SortieTiming at(double departS, boolean thrifty) {
        return new SortieTiming(
                Scheduler.this, origin, ground, Math.max(readyS, departS), sorties != null)
            .fly(stops, from, to, thrifty);
      }

      double batteryAt(double timeS) {
        return ground == null
            ? battery
            : ground.replenishment().chargeAfter(battery, origin.spec().battery(), timeS - readyS);
      }
    }
  }
}
