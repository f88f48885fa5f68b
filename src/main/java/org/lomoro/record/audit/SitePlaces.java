package org.lomoro.record.audit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.record.log.Thousandths;
import org.lomoro.record.log.TrueStates;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Site;

/** Where each site is in the latest frame. */
@Internal
public final class SitePlaces {
  /** A station drives if it covers this share of its speed. A fix that jitters covers less. */
  private static final double DRIVING_SHARE = 0.9;

  private record Seen(Vec2 centre, double drivenS) {}

  private final List<Site> sites;
  private final List<Site> moving;
  private final Map<String, Seen> seen = new HashMap<>();
  private double lastS;

  SitePlaces(List<Site> sites) {
    this.sites = sites;
    moving = sites.stream().filter(Site::moves).toList();
    moving.forEach(site -> seen.put(site.id(), new Seen(site.position(), 0)));
  }

  /** Takes the next frame, before any vehicle in it is judged. */
  void frame(double nowS, TrueStates frame) {
    double elapsedS = nowS - lastS;
    lastS = nowS;
    for (Site site : moving) {
      Vec2 centre = Thousandths.round(frame.placeOf(site));
      Seen before = seen.get(site.id());
      double drivingM = DRIVING_SHARE * site.route().orElseThrow().speedMps() * elapsedS;
      boolean drove = centre.distanceTo(before.centre()) >= drivingM;
      seen.put(site.id(), new Seen(centre, drove ? before.drivenS() + elapsedS : 0));
    }
  }

  boolean anyMoves() {
    return !moving.isEmpty();
  }

  /** For how long a site has been driving without a break. */
  double drivenS(Site site) {
    return site.moves() ? seen.get(site.id()).drivenS() : 0;
  }

  /** The sites whose radius covers a point. */
  List<Site> at(Vec2 point) {
    return sites.stream().filter(site -> centre(site).distanceTo(point) <= site.radiusM()).toList();
  }

  /** Of the sites at a point, that with the nearest pad. */
  Optional<Site> nearestAt(Vec2 point) {
    return at(point).stream()
        .min(Comparator.comparingDouble(site -> offM(site, nearestPad(site, point), point)));
  }

  /** The nearest pad of the sites at a point. */
  Optional<Pad> padAt(Vec2 point) {
    return nearestAt(point).map(site -> nearestPad(site, point));
  }

  /** How far a point is from the nearest pad of all. */
  double offPadM(Vec2 point) {
    return sites.stream()
        .mapToDouble(site -> offM(site, nearestPad(site, point), point))
        .min()
        .orElseThrow();
  }

  Pad nearestPad(Site site, Vec2 point) {
    return site.pads().stream()
        .min(Comparator.comparingDouble(pad -> offM(site, pad, point)))
        .orElseThrow();
  }

  private double offM(Site site, Pad pad, Vec2 point) {
    return pad.position().plus(centre(site).minus(site.position())).distanceTo(point);
  }

  private Vec2 centre(Site site) {
    return site.moves() ? seen.get(site.id()).centre() : site.position();
  }
}
