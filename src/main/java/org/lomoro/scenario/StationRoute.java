package org.lomoro.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/**
 * A moving station's timetable. It stands at its first stop from time 0, drives straight to each of
 * the others in turn and stands there, drives back to the first, and goes round again. Immutable.
 */
@Internal
public final class StationRoute {
  /**
   * One stand at a stop.
   *
   * @param index counts every stand since the start
   * @param stop its place in {@link #stops}
   */
  public record Spell(long index, int stop, Vec2 place, double fromS, double untilS) {}

  private final List<Vec2> stops;
  private final double speedMps;
  private final double stopS;
  private final double delayS;

  /** When in a round it reaches each stop, and then the first again. */
  private final double[] arrivalsS;

  /** A route that runs {@code delayS} late; early if that is negative. */
  public StationRoute(List<Vec2> stops, double speedMps, double stopS, double delayS) {
    if (stops.size() < 2 || !(speedMps > 0 && stopS >= 0) || !Double.isFinite(delayS)) {
      throw new IllegalArgumentException(
          "a route needs 2 stops, a speed above 0 and finite times, not %d stops, %s m/s, %s s and %s s"
              .formatted(stops.size(), speedMps, stopS, delayS));
    }
    this.stops = List.copyOf(stops);
    this.speedMps = speedMps;
    this.stopS = stopS;
    this.delayS = delayS;
    arrivalsS = new double[stops.size() + 1];
    for (int i = 0; i < stops.size(); i++) {
      if (legFrom(i).norm() == 0) {
        throw new IllegalArgumentException("stop " + i + " of a route is where the next is");
      }
      arrivalsS[i + 1] = arrivalsS[i] + stopS + legFrom(i).norm() / speedMps;
    }
  }

  /** A route that runs on time. */
  public StationRoute(List<Vec2> stops, double speedMps, double stopS) {
    this(stops, speedMps, stopS, 0);
  }

  public List<Vec2> stops() {
    return stops;
  }

  public double speedMps() {
    return speedMps;
  }

  public double stopS() {
    return stopS;
  }

  public double delayS() {
    return delayS;
  }

  /** The time of one round. */
  public double periodS() {
    return arrivalsS[stops.size()];
  }

  public StationRoute withDelay(double newDelayS) {
    return new StationRoute(stops, speedMps, stopS, newDelayS);
  }

  public Vec2 placeAt(double timeS) {
    Spell last = latest(timeS);
    return timeS <= last.untilS()
        ? last.place()
        : last.place().plus(velocityFrom(last.stop()).times(timeS - last.untilS()));
  }

  public Vec2 velocityAt(double timeS) {
    Spell last = latest(timeS);
    return timeS < last.untilS() ? Vec2.ZERO : velocityFrom(last.stop());
  }

  /** The stand that this time falls in, ends included. */
  public Optional<Spell> standingAt(double timeS) {
    Spell last = latest(timeS);
    return timeS <= last.untilS() ? Optional.of(last) : Optional.empty();
  }

  /** The stand in progress at this time, or else the next. */
  public Spell spellFrom(double timeS) {
    Spell last = latest(timeS);
    return timeS <= last.untilS() ? last : next(last);
  }

  public Spell next(Spell spell) {
    return spell(spell.index() + 1);
  }

  /**
   * The delay that puts the station at a reported place, or as near as a stop if it is within the
   * tolerance of one. Of several, it is the nearest to the present delay. Empty if the place is
   * farther than the tolerance from the route.
   */
  public OptionalDouble delayShownBy(Vec2 place, double timeS, double toleranceM) {
    double leastS = Double.POSITIVE_INFINITY;
    for (int i = 0; i < stops.size(); i++) {
      Vec2 from = stops.get(i);
      Vec2 leg = legFrom(i);
      double alongM = Math.max(0, Math.min(leg.norm(), place.minus(from).dot(leg.unit())));
      double offM = place.distanceTo(from.plus(leg.unit().times(alongM)));
      double slipS = Double.POSITIVE_INFINITY;
      if (place.distanceTo(from) <= toleranceM) {
        // A station that has only just left, or is about to arrive, is within the tolerance too.
        double halfS = stopS / 2 + place.distanceTo(from) / speedMps;
        double offS = slipS(timeS, arrivalsS[i] + stopS / 2);
        slipS = offS - Math.max(-halfS, Math.min(halfS, offS));
      } else if (offM <= toleranceM) {
        slipS = slipS(timeS, arrivalsS[i] + stopS + alongM / speedMps);
      }
      leastS = Math.abs(slipS) < Math.abs(leastS) ? slipS : leastS;
    }
    return Double.isFinite(leastS) ? OptionalDouble.of(delayS + leastS) : OptionalDouble.empty();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof StationRoute route
        && stops.equals(route.stops)
        && Double.compare(speedMps, route.speedMps) == 0
        && Double.compare(stopS, route.stopS) == 0
        && Double.compare(delayS, route.delayS) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(stops, speedMps, stopS, delayS);
  }

  @Override
  public String toString() {
    return "StationRoute[stops=%s, speedMps=%s, stopS=%s, delayS=%s]"
        .formatted(stops, speedMps, stopS, delayS);
  }

  /** How much later than this timetable says a station is that reaches a moment of a round now. */
  private double slipS(double timeS, double inRoundS) {
    return Math.IEEEremainder(timeS - delayS - inRoundS, periodS());
  }

  /** The last stand to have begun. */
  private Spell latest(double timeS) {
    long round = (long) Math.floor((timeS - delayS) / periodS());
    int found = Arrays.binarySearch(arrivalsS, timeS - delayS - round * periodS());
    Spell spell = spell(round * stops.size() + (found >= 0 ? found : -found - 2));
    // Rounding must not put a stand's own first moment before it.
    Spell next = next(spell);
    return next.fromS() <= timeS ? next : spell;
  }

  private Spell spell(long index) {
    int stop = Math.floorMod(index, stops.size());
    double fromS = delayS + Math.floorDiv(index, stops.size()) * periodS() + arrivalsS[stop];
    return new Spell(index, stop, stops.get(stop), fromS, fromS + stopS);
  }

  private Vec2 legFrom(int stop) {
    return stops.get((stop + 1) % stops.size()).minus(stops.get(stop));
  }

  private Vec2 velocityFrom(int stop) {
    return legFrom(stop).unit().times(speedMps);
  }
}
