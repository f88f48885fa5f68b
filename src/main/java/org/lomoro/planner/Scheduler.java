package org.lomoro.planner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;
import org.lomoro.scenario.Scenario;

/** Times routes, so that vehicles wait on their pads and leave just in time. Immutable. */
public final class Scheduler {
  static final double EPSILON = 1e-6;
  private static final int DEPARTURE_ROUNDS = 5;

  /** Enough to try both departures of each of the two sorties before one that fails. */
  private static final int MOST_FAILURES = 4;

  private static final double LATENESS_WEIGHT = 10;
  private static final double INFEASIBLE = Double.POSITIVE_INFINITY;

  private final Airspace airspace;
  private final boolean refined;
  private final double horizonS;
  private final Vantages vantages;
  private final Discount discount;
  private final double chargePerS;
  private final Box roads;

  /** Whether detours can be long enough to change which pad is nearest. */
  private final boolean fenced;

  /**
   * Makes a scheduler.
   *
   * @param refined whether looks use the sensor's range, as against flying overhead, and later
   *     flight is discounted
   */
  public Scheduler(Scenario scenario, Airspace airspace, boolean refined) {
    this.airspace = airspace;
    this.refined = refined;
    vantages = new Vantages(airspace, refined);
    horizonS = scenario.planner().triggerHorizonS();
    discount = refined ? new Discount(horizonS) : Discount.NONE;
    chargePerS = scenario.fastestChargePerS();
    roads = scenario.roads().bounds();
    fenced = !scenario.airspace().noFly().isEmpty() || !scenario.airspace().keepIn().isEmpty();
  }

  public boolean isRefined() {
    return refined;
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
        : new Timing(origin, stops, sorties)
            .fly(0, origin.ground().orElse(null), origin.timeS(), origin.energy().battery());
  }

  /** Lands on the best pad within the charge, or failing that on the nearest. */
  private double retreat(Origin origin, List<Sortie> sorties) {
    double battery = origin.energy().battery();
    boolean keep = sorties != null;
    SortieTiming pass =
        new SortieTiming(this, origin, null, origin.timeS(), keep).fly(List.of(), 0, 0, false);
    if (pass.need() > battery) {
      pass = new SortieTiming(this, origin, null, origin.timeS(), keep).fly(List.of(), 0, 0, true);
    }
    if (pass.need() - origin.energy().floor() + origin.spec().reserve() > battery) {
      for (Landing landing : origin.landings()) {
        SortieTiming other =
            new SortieTiming(this, origin, null, origin.timeS(), keep)
                .fly(List.of(landing), 0, 0, true);
        pass = other.energy() < pass.energy() ? other : pass;
      }
    }
    if (keep) {
      sorties.add(pass.sortie(null, battery));
    }
    return price(origin, pass, battery);
  }

  private double price(Origin origin, SortieTiming pass, double battery) {
    double full = origin.spec().battery();
    double emptyShare = Math.max(0, full - battery) / (full - origin.energy().floor());
    return discount.priceS(
            costS(pass.landedS() - pass.departS(), pass.energy()),
            pass.launchS() * emptyShare,
            pass.departS() - origin.timeS(),
            pass.landedS() - origin.timeS())
        + pass.landing().penaltyS()
        + LATENESS_WEIGHT * pass.lateS();
  }

  /**
   * Times the sorties of one route. Each leaves as late as it can, or else early for the sake of
   * those after it. No sortie fails more than a few times, so the work grows only with the route.
   */
  private final class Timing {
    private final Origin origin;
    private final List<Stop> stops;
    private final List<Sortie> sorties;

    /** How often each sortie has failed, by its first stop; null until one has. */
    private int[] failures;

    private boolean hopeless;

    /** Adds the sorties last first, unless the list is null. */
    Timing(Origin origin, List<Stop> stops, List<Sortie> sorties) {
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
      Departure departure =
          new Departure(origin, stops, from, to, ground, readyS, battery, sorties != null);
      SortieTiming pass = departure.latest();
      double restS = pass == null ? INFEASIBLE : rest(departure, pass);
      if (pass != null && restS == INFEASIBLE && !hopeless) {
        pass = departure.earliest(pass);
        restS = pass == null ? INFEASIBLE : rest(departure, pass);
      }
      if (restS == INFEASIBLE) {
        hopeless = hopeless || from == 0 || departure.failsAnyway || failedOften(from);
        return INFEASIBLE;
      }
      if (sorties != null) {
        sorties.add(pass.sortie(ground, departure.batteryAt(pass.departS())));
      }
      return price(origin, pass, departure.batteryAt(pass.departS())) + restS;
    }

    private double rest(Departure departure, SortieTiming pass) {
      return departure.to + 1 >= stops.size()
          ? 0
          : fly(
              departure.to + 1,
              pass.landing(),
              pass.landedS(),
              departure.batteryAt(pass.departS()) - pass.energy());
    }

    private boolean failedOften(int from) {
      failures = failures == null ? new int[stops.size()] : failures;
      return ++failures[from] >= MOST_FAILURES;
    }
  }

  /** Chooses when one sortie leaves. Each method gives null if the sortie cannot be flown so. */
  private final class Departure {
    private final Origin origin;
    private final List<Stop> stops;
    private final int from;
    private final int to;
    private final Landing ground;
    private final double readyS;
    private final double battery;
    private final boolean keep;

    /** Whether it cannot be flown however soon, and however full, the vehicle is ready. */
    private boolean failsAnyway;

    Departure(
        Origin origin,
        List<Stop> stops,
        int from,
        int to,
        Landing ground,
        double readyS,
        double battery,
        boolean keep) {
      this.origin = origin;
      this.stops = stops;
      this.from = from;
      this.to = to;
      this.ground = ground;
      this.readyS = readyS;
      this.battery = battery;
      this.keep = keep;
    }

    /** As late as the windows allow, which wastes no waiting and gives the most charge. */
    SortieTiming latest() {
      SortieTiming pass =
          at(ground == null || from == to ? readyS : justInTime((Task) stops.get(from)), false);
      for (int round = 0;
          round < DEPARTURE_ROUNDS && pass.soonerS() > EPSILON && pass.departS() > readyS;
          round++) {
        pass = at(pass.departS() - 1.15 * pass.soonerS() - 0.03, false);
      }
      SortieTiming charged = charged(pass);
      failsAnyway = charged == null && pass.departS() > readyS && !pass.inTime();
      return charged;
    }

    /** As early as it can without waiting more, for the sake of the next sortie. */
    SortieTiming earliest(SortieTiming latest) {
      return ground == null || latest.roomS() < 0.5 || latest.departS() <= readyS
          ? null
          : charged(at(latest.departS() - latest.roomS(), false));
    }

    private double justInTime(Task first) {
      Vec2 entry = vantages.towards(first.place(), ground.gate(), vantages.reachM(origin, first));
      return first.window().closeS()
          - 0.03
          - origin.flight().takeoffS(ground.pad(), origin.layer())
          - travelS(origin, ground.gate(), Vec2.ZERO, entry)
          - spreadS(origin, ground.gate(), 0, entry, first.where().startSpreadM());
    }

    /**
     * The pass, or else the same with a cheaper landing or after more charging, if the charge
     * covers it.
     */
    private SortieTiming charged(SortieTiming pass) {
      if (!pass.inTime() || fits(pass)) {
        return pass.inTime() ? pass : null;
      }
      if (to == stops.size()
          && origin.landings().stream().anyMatch(landing -> landing.penaltyS() > 0)) {
        SortieTiming thrifty = at(pass.departS(), true);
        if (fits(thrifty)) {
          return thrifty;
        }
      }
      if (ground == null || !ground.stopover() || pass.need() > origin.spec().battery()) {
        return null;
      }
      SortieTiming later =
          at(readyS + ground.replenishment().stayS(1.02 * (pass.need() - battery)), false);
      return fits(later) ? later : null;
    }

    private boolean fits(SortieTiming pass) {
      return pass.inTime() && pass.need() <= batteryAt(pass.departS()) + EPSILON;
    }

    private SortieTiming at(double departS, boolean thrifty) {
      return new SortieTiming(Scheduler.this, origin, ground, Math.max(readyS, departS), keep)
          .fly(stops, from, to, thrifty);
    }

    double batteryAt(double timeS) {
      return ground == null
          ? battery
          : ground.replenishment().chargeAfter(battery, origin.spec().battery(), timeS - readyS);
    }
  }
}
