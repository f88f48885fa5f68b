package org.lomoro.executor;

import java.util.Optional;
import java.util.OptionalDouble;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.StationReport;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.StationRoute;

/** What one vehicle knows of one moving station from that station's own reports. */
final class HeardStation {
  /** A report is fresh for this long, beside the link's delay: two may be lost at 1 Hz. */
  private static final double FRESH_S = 3;

  /** A station that has been at a stop for this long stands there, and is not driving through. */
  private static final double STANDING_S = 1;

  /** Times this far ahead of the vehicle's own come from a clock that is wrong. */
  private static final double AHEAD_S = 1;

  /** One that makes less than this share of its speed between two reports has halted. */
  private static final double HALTED_SHARE = 0.25;

  private final Site site;
  private final double toleranceM;
  private final double freshS;
  private StationRoute route;
  private StationReport last;
  private boolean onRoute;
  private boolean halted;
  private Optional<Vec2> stop = Optional.empty();
  private double firstAtStopS;
  private OptionalDouble arrivedS = OptionalDouble.empty();

  /** A station within {@code toleranceM} of a stop or of its route counts as being there. */
  HeardStation(Site site, double toleranceM, double linkDelayS) {
    this.site = site;
    this.toleranceM = toleranceM;
    freshS = FRESH_S + linkDelayS;
    route = site.route().orElseThrow();
    last = new StationReport(site.id(), Double.NEGATIVE_INFINITY, site.position());
  }

  Site site() {
    return site;
  }

  /** Takes a report, unless it is out of order or cannot be true. */
  void hear(StationReport report, double nowS) {
    Vec2 place = report.position();
    double timeS = report.timeS();
    if (!(timeS > last.timeS() && timeS <= nowS + AHEAD_S) || !place.isFinite()) {
      return;
    }
    Optional<Vec2> at =
        route.stops().stream().filter(one -> one.distanceTo(place) <= toleranceM).findFirst();
    if (!at.equals(stop)) {
      stop = at;
      firstAtStopS = timeS;
      boolean seen = timeS - last.timeS() <= freshS;
      arrivedS = seen ? OptionalDouble.of(last.timeS()) : OptionalDouble.empty();
    }
    double dueM = route.placeAt(timeS).distanceTo(last.position());
    halted = isFresh(timeS) && place.distanceTo(last.position()) < HALTED_SHARE * dueM;
    OptionalDouble delayS = route.delayShownBy(place, timeS, toleranceM);
    onRoute = delayS.isPresent();
    route = route.withDelay(delayS.orElse(route.delayS()));
    last = report;
  }

  boolean isFresh(double nowS) {
    return nowS - last.timeS() <= freshS;
  }

  /** Whether a fresh report has it on its route, so that its timetable says where it will be. */
  boolean isOnRoute(double nowS) {
    return isFresh(nowS) && onRoute;
  }

  /** Where one of its pads will be, if it keeps to its timetable from its last report on. */
  Pad padAt(Pad pad, double timeS) {
    boolean drives = onRoute && !halted;
    Vec2 drivenM = drives ? route.placeAt(timeS).minus(route.placeAt(last.timeS())) : Vec2.ZERO;
    return site.padAt(pad, last.position().plus(drivenM));
  }

  /** How far it may have driven from where {@link #padAt} has it. */
  double doubtM(double nowS) {
    return route.speedMps() * (nowS - last.timeS() + STANDING_S);
  }

  /** That pad at the stop where a fresh report says that the station stands. */
  Optional<Pad> standing(Pad pad, double nowS) {
    return stop.filter(any -> isFresh(nowS) && last.timeS() - firstAtStopS >= STANDING_S)
        .map(centre -> site.padAt(pad, centre));
  }

  /** When it is due to leave the stop that it is at; empty unless it was heard to arrive. */
  OptionalDouble leavesS() {
    return arrivedS.stream().map(timeS -> timeS + route.stopS()).findFirst();
  }
}
