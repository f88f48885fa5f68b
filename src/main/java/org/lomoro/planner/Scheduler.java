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
  private final PadChoice pads;
  private final Optional<EdgeCosts> edgeCosts;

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
    edgeCosts = EdgeCosts.of(scenario.planner());
    pads = new PadChoice(this, scenario.airspace().isFenced(), !airspace.surface().isLevel());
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

  /** The costs by which it times routes under the paper's model; empty under our rules. */
  @Internal
  public Optional<EdgeCosts> edgeCosts() {
    return edgeCosts;
  }

  public Vantages vantages() {
    return vantages;
  }

  /** T_h, which is also the scale of a mission's times. */
  public double horizonS() {
    return horizonS;
  }

  /**
   * The route with its times; empty if it misses a window, the energy floor or the memory's limit.
   */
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
   * have left the roads, so a booking never needs more later than it was given. On hills, that
   * flight is taken to be on the slowest slope.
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
    return origin.flight().slowestS(legM + furtherM) - origin.flight().slowestS(legM);
  }

  /**
   * The pad to end on from here, with the vehicle's present charge: the one that costs least or, if
   * thrifty, that takes least energy.
   */
  public Landing bestLanding(Origin origin, Vec2 from, boolean thrifty) {
    PadChoice.State now =
        new PadChoice.State(
            from, origin.timeS(), origin.energy().battery(), origin.memory().used());
    return pads.best(origin, now, thrifty);
  }

  PadChoice pads() {
    return pads;
  }

  private double start(Origin origin, List<Stop> stops, List<Sortie> sorties) {
    if (stops.isEmpty()) {
      return origin.airborne() ? retreat(origin, sorties) : 0;
    }
    if (edgeCosts.isPresent()) {
      return new EdgeTiming(this, edgeCosts.get(), origin, stops).costS(sorties);
    }
    return origin.landings().isEmpty()
        ? INFEASIBLE
        : new RouteTiming(stops, sorties).fly(0, Layover.of(origin));
  }

  /** Lands on the best pad within the charge, or failing that on the nearest. */
  private double retreat(Origin origin, List<Sortie> sorties) {
    double battery = origin.energy().battery();
    SortieTiming sortie = landAtOnce(origin, List.of(), false);
    // The margin is there to be spent, rather than turn from a meeting that has slipped a little.
    double spent =
        sortie.landing().moves() ? origin.energy().floor() - origin.energy().lastFloor() : 0;
    if (sortie.need() - spent > battery) {
      sortie = landAtOnce(origin, List.of(), true);
    }
    if (sortie.need() - origin.energy().floor() + origin.spec().reserve() > battery) {
      for (Landing landing : origin.landings()) {
        SortieTiming other = landAtOnce(origin, List.of(landing), true);
        sortie = other.sureEnergy() < sortie.sureEnergy() ? other : sortie;
      }
    }
    if (sorties != null) {
      sorties.add(sortie.toSortie());
    }
    return price(origin, sortie);
  }

  private SortieTiming landAtOnce(Origin origin, List<Stop> pad, boolean thrifty) {
    return new SortieTiming(this, Layover.of(origin), origin.timeS(), true).fly(pad, 0, 0, thrifty);
  }

  private double price(Origin origin, SortieTiming sortie) {
    double full = origin.spec().battery();
    double emptyShare = Math.max(0, full - sortie.battery()) / (full - origin.energy().floor());
    double aftermathS =
        pads.aftermathS(
            origin,
            sortie.landing(),
            sortie.landedS(),
            sortie.battery() - sortie.energy(),
            sortie.stored() + sortie.recorded());
    return discount.priceS(
            costS(sortie.landedS() - sortie.departS(), sortie.energy()) + aftermathS,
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
    private final List<Stop> stops;
    private final List<Sortie> sorties;

    /** How often each sortie has failed, by its first stop; null until one has. */
    private int[] failures;

    private boolean hopeless;

    /** Adds the sorties last first, unless the list is null. */
    RouteTiming(List<Stop> stops, List<Sortie> sorties) {
      this.stops = stops;
      this.sorties = sorties;
    }

    /** The cost of the sortie that starts at stop {@code from} and of all after it. */
    double fly(int from, Layover layover) {
      Departure departure = new Departure(Scheduler.this, layover, stops, from, sorties != null);
      SortieTiming sortie = departure.latest();
      double restS = sortie == null ? INFEASIBLE : rest(departure.next(), layover, sortie);
      if (sortie != null && restS == INFEASIBLE && !hopeless) {
        sortie = departure.earliest(sortie);
        restS = sortie == null ? INFEASIBLE : rest(departure.next(), layover, sortie);
      }
      if (restS == INFEASIBLE) {
        hopeless = hopeless || from == 0 || departure.failsAnyway() || failedOften(from);
        return INFEASIBLE;
      }
      if (sorties != null) {
        sorties.add(sortie.toSortie());
      }
      return price(layover.origin(), sortie) + restS;
    }

    private double rest(int from, Layover before, SortieTiming sortie) {
      return from >= stops.size() ? 0 : fly(from, before.after(sortie));
    }

    private boolean failedOften(int from) {
      failures = failures == null ? new int[stops.size()] : failures;
      return ++failures[from] >= MOST_FAILURES;
    }
  }
}
