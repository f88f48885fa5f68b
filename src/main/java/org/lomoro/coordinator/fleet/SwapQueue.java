package org.lomoro.coordinator.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.lomoro.input.Internal;
import org.lomoro.scenario.SwapSpec;
import org.lomoro.scenario.SwapStock;

/**
 * The forecast for one swap station: first come, first served, by its crew and from its packs.
 * Immutable.
 */
@Internal
public final class SwapQueue {
  /** A wait with no end in sight counts as this, so that planners can still add it up. */
  private static final double LONGEST_WAIT_S = 86_400;

  /**
   * A vehicle that is yet to land.
   *
   * @param share of its battery that it will have left
   */
  public record Arrival(String vehicle, String pad, double landsS, double share) {}

  /**
   * One vehicle's place in the queue.
   *
   * @param startsS infinite if no pack is in sight
   */
  public record Turn(String vehicle, String pad, double landsS, double startsS, double readyS) {}

  private final List<Turn> held = new ArrayList<>();
  private final SwapStock finished;

  /** The stock once every vehicle that is on a pad has been served. */
  private final SwapStock left;

  /**
   * Forecasts the swaps of the vehicles that are held.
   *
   * @param finished the stock after every swap whose new pack has been seen
   */
  SwapQueue(SwapStock finished, List<SwapStop> stops, double nowS) {
    this.finished = finished;
    double swapS = finished.spec().swapS();
    SwapStock stock = finished;
    Comparator<SwapStop> order =
        Comparator.comparingDouble(SwapStop::begunS).thenComparingDouble(SwapStop::landedS);
    for (SwapStop stop : stops.stream().sorted(order).toList()) {
      double startsS;
      if (stop.hasNewPack()) {
        startsS = Math.min(stop.begunS(), Math.max(stop.landedS(), stop.changedS() - swapS));
      } else {
        startsS = stop.hasBegun() ? stop.begunS() : stock.startS(stop.landedS());
        // A swap that runs late keeps its hand, and so delays those behind it.
        stock = booked(stock, Math.max(startsS, nowS - swapS), stop.oldShare());
      }
      double readyS = stop.hasNewPack() ? stop.changedS() : startsS + swapS;
      held.add(new Turn(stop.vehicle(), stop.pad(), stop.landedS(), startsS, readyS));
    }
    left = stock;
  }

  private static SwapStock booked(SwapStock stock, double startsS, double share) {
    return Double.isFinite(startsS) ? stock.swapped(startsS, share) : stock;
  }

  public SwapSpec spec() {
    return finished.spec();
  }

  /** The spare packs after every swap whose new pack has been seen. */
  public SwapStock stock() {
    return finished;
  }

  /** Whether a further vehicle would never get a pack. */
  boolean isOutOfPacks() {
    return Double.isInfinite(left.packFullS());
  }

  public Optional<Turn> turn(String vehicle) {
    return held.stream().filter(turn -> turn.vehicle.equals(vehicle)).findFirst();
  }

  /** The turns of those that are held, and then of those that are coming. */
  public List<Turn> turns(List<Arrival> coming) {
    List<Turn> turns = new ArrayList<>(held);
    SwapStock stock = left;
    for (Arrival one : inOrder(coming)) {
      double startsS = stock.startS(one.landsS);
      turns.add(new Turn(one.vehicle, one.pad, one.landsS, startsS, startsS + spec().swapS()));
      stock = booked(stock, startsS, one.share);
    }
    return turns;
  }

  /**
   * When one more vehicle's swap would begin, by the time at which it lands. It never falls as that
   * time rises.
   */
  public DoubleUnaryOperator beginsS(List<Arrival> others) {
    List<Arrival> ahead = spec().limitsCrew() || spec().limitsPacks() ? inOrder(others) : List.of();
    double[] landsS = ahead.stream().mapToDouble(Arrival::landsS).toArray();
    double[] freeS = new double[landsS.length + 1];
    SwapStock stock = left;
    for (int i = 0; i < freeS.length; i++) {
      freeS[i] = stock.startS(0);
      if (i < landsS.length) {
        stock = booked(stock, stock.startS(landsS[i]), ahead.get(i).share);
      }
    }
    return landedS -> {
      int before = 0;
      while (before < landsS.length && landsS[before] <= landedS) {
        before++;
      }
      return Math.min(Math.max(landedS, freeS[before]), landedS + LONGEST_WAIT_S);
    };
  }

  private static List<Arrival> inOrder(List<Arrival> arrivals) {
    return arrivals.stream().sorted(Comparator.comparingDouble(Arrival::landsS)).toList();
  }
}
