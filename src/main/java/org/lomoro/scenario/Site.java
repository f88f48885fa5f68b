package org.lomoro.scenario;

import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/**
 * A station or the depot: somewhere to land.
 *
 * @param position where it is at time 0, which is the first stop of a route
 * @param radiusM covers every pad
 * @param chargePerS 0 at the depot; with swaps, the largest battery over the time of a swap
 * @param limited whether each pad takes one vehicle at a time; if not, one pad serves any number
 * @param pads where they are at time 0
 * @param offloadPerS the rate at which it empties the memory of a vehicle on a pad
 */
public record Site(
    String id,
    Vec2 position,
    double radiusM,
    double chargePerS,
    boolean limited,
    List<Pad> pads,
    Optional<SwapSpec> swap,
    double offloadPerS,
    Optional<StationRoute> route) {
  public Site {
    pads = List.copyOf(pads);
    if (route.isPresent() && !route.get().stops().get(0).equals(position)) {
      throw new IllegalArgumentException("the route of " + id + " must begin at " + position);
    }
  }

  /** A site that stands still, and does no more than charge. */
  public Site(
      String id,
      Vec2 position,
      double radiusM,
      double chargePerS,
      boolean limited,
      List<Pad> pads) {
    this(id, position, radiusM, chargePerS, limited, pads, Optional.empty(), 0, Optional.empty());
  }

  @Internal
  public Replenishment replenishment() {
    return swap.isPresent()
        ? new Replenishment.Swap(swap.get().swapS(), chargePerS)
        : new Replenishment.Charger(chargePerS);
  }

  /** Whether it gives energy, by a charger or by swaps. */
  public boolean charges() {
    return replenishment().isAvailable();
  }

  public boolean swaps() {
    return swap.isPresent();
  }

  public boolean moves() {
    return route.isPresent();
  }

  /** Where it is by its timetable. */
  public Vec2 placeAt(double timeS) {
    return route.isPresent() ? route.get().placeAt(timeS) : position;
  }

  /** Every place at which it stands. */
  public List<Vec2> stops() {
    return route.map(StationRoute::stops).orElse(List.of(position));
  }

  /**
   * One of its pads, known by its id, when the site's centre is here. A site does not turn, so its
   * pads keep their bearings.
   */
  public Pad padAt(Pad pad, Vec2 centre) {
    for (Pad own : pads) {
      if (own.id().equals(pad.id())) {
        return moved(own, centre);
      }
    }
    throw new IllegalArgumentException(pad.id() + " is no pad of " + id);
  }

  /** One of its pads, where the timetable puts it. */
  public Pad padAt(Pad pad, double timeS) {
    return padAt(pad, placeAt(timeS));
  }

  /** Every pad at every stop. */
  public List<Pad> standingPads() {
    return stops().stream()
        .distinct()
        .flatMap(stop -> pads.stream().map(pad -> moved(pad, stop)))
        .toList();
  }

  /** Swapping batteries, of which the fleet's largest is given, in place of charging them. */
  @Internal
  public Site withSwap(SwapSpec spec, double largestBattery) {
    double meanPerS = largestBattery / spec.swapS();
    return new Site(
        id, position, radiusM, meanPerS, limited, pads, Optional.of(spec), offloadPerS, route);
  }

  public Site withOffload(double perS) {
    return new Site(id, position, radiusM, chargePerS, limited, pads, swap, perS, route);
  }

  @Internal
  public Site withRoute(StationRoute value) {
    return new Site(
        id, position, radiusM, chargePerS, limited, pads, swap, offloadPerS, Optional.of(value));
  }

  /** With the pads of another site at the same place. */
  Site withPadsOf(Site other) {
    return new Site(
        id,
        position,
        other.radiusM,
        chargePerS,
        other.limited,
        other.pads,
        swap,
        offloadPerS,
        route);
  }

  /** With these pads in place of its own. */
  Site withPads(List<Pad> value) {
    return value.equals(pads)
        ? this
        : new Site(id, position, radiusM, chargePerS, limited, value, swap, offloadPerS, route);
  }

  private Pad moved(Pad own, Vec2 centre) {
    return centre.equals(position) ? own : own.movedTo(centre.plus(own.position().minus(position)));
  }
}
