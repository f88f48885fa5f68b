package org.lomoro.coordinator.fleet;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;
import org.lomoro.mission.FleetStatus.StationState;
import org.lomoro.mission.StationReport;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.StationRoute;

/**
 * Shifts one moving station's timetable to fit its reports, and judges whether a flight can be
 * planned to end on it. A station that is behind but keeps its pace is as good as one on time.
 */
@Internal
public final class RouteWatch {
  /** Reports are taken to come at least once a second. */
  private static final double LEAST_SILENCE_S = 3;

  /** A report this near a stop, beyond the vehicles' own allowance, is at it. */
  private static final double AT_STOP_M = 1;

  /** With heights nobody lands between stops, so there a road may bend this far off the line. */
  private static final double EN_ROUTE_M = 30;

  /** Fixes that are off the route or the timetable for less than this are put down to noise. */
  private static final double BLIP_S = 2;

  /** A smaller change of the delay is noise, and not worth retiming the plans. */
  private static final double SAME_DELAY_S = 0.2;

  /** It is late once its delay changes by this, beyond what noise explains, within the window. */
  private static final double SLIP_S = 3;

  /** The window is this many times that change, so it is late at under 2/3 of its speed. */
  private static final double WINDOW_SLIPS = 3;

  private record Delay(double timeS, double delayS) {}

  private final Site site;
  private final double silenceS;
  private final double atStopM;
  private final double enRouteM;
  private final double slipS;
  private final Deque<Delay> fixes = new ArrayDeque<>();
  private final Deque<Delay> delays = new ArrayDeque<>();
  private StationRoute route;
  private Optional<StationReport> last = Optional.empty();
  private double heardS;
  private double astraySinceS = Double.POSITIVE_INFINITY;
  private boolean astray;
  private boolean late;

  RouteWatch(Site site, Scenario scenario) {
    this.site = site;
    route = site.route().orElseThrow();
    silenceS = Math.max(LEAST_SILENCE_S, scenario.link().timeoutS());
    atStopM = AT_STOP_M + (scenario.isFlat() ? 0 : scenario.airspace().horizontalAllowanceM());
    enRouteM = scenario.isFlat() ? atStopM : EN_ROUTE_M;
    slipS = SLIP_S + atStopM / route.speedMps();
  }

  /** The timetable as its reports have shifted it. */
  public StationRoute route() {
    return route;
  }

  /** Where it last said that it was; before that, its first stop. */
  public Vec2 position() {
    return last.map(StationReport::position).orElse(site.position());
  }

  /** Goes on from a saved state, since one report does not show how long a station has stood. */
  public void restore(double delayS) {
    route = route.withDelay(delayS);
  }

  boolean hasReported() {
    return last.isPresent();
  }

  double silenceS() {
    return silenceS;
  }

  /** Takes a report, unless a later one has overtaken it. */
  void hear(StationReport report, double nowS) {
    double timeS = report.timeS();
    if (last.isPresent() && timeS <= heardS) {
      return;
    }
    last = Optional.of(report);
    heardS = Math.min(timeS, nowS);
    OptionalDouble exact = route.delayShownBy(report.position(), timeS, atStopM);
    OptionalDouble shown = exact.isPresent() || astray ? exact : enRoute(report);
    astraySinceS = shown.isPresent() ? Double.POSITIVE_INFINITY : Math.min(astraySinceS, timeS);
    astray = timeS >= astraySinceS + BLIP_S;
    shown.ifPresent(delayS -> shift(median(new Delay(timeS, delayS)), timeS));
  }

  /** Of the latest delays, since one fix just beside a stop looks like a departure. */
  private double median(Delay latest) {
    fixes.addLast(latest);
    fixes.removeIf(old -> old.timeS < latest.timeS - BLIP_S);
    return fixes.stream().mapToDouble(Delay::delayS).sorted().toArray()[fixes.size() / 2];
  }

  /** The delay of a station that is near its line, unless it should be standing. */
  private OptionalDouble enRoute(StationReport report) {
    OptionalDouble near = route.delayShownBy(report.position(), report.timeS(), enRouteM);
    return near.isPresent()
            && route.withDelay(near.getAsDouble()).standingAt(report.timeS()).isEmpty()
        ? near
        : OptionalDouble.empty();
  }

  private void shift(double delayS, double timeS) {
    if (Math.abs(delayS - route.delayS()) > SAME_DELAY_S) {
      route = route.withDelay(delayS);
    }
    delays.addLast(new Delay(timeS, delayS));
    while (delays.getFirst().timeS < timeS - WINDOW_SLIPS * slipS) {
      delays.removeFirst();
    }
    double changeS = Math.abs(delayS - delays.getFirst().delayS);
    boolean proven = timeS - delays.getFirst().timeS >= slipS;
    late = late ? !(proven && changeS < slipS / 2) : changeS > slipS;
  }

  public StationState state(double nowS) {
    if (last.isEmpty() || nowS > heardS + silenceS) {
      return StationState.SILENT;
    }
    if (astray || late) {
      return astray ? StationState.OFF_ROUTE : StationState.LATE;
    }
    return route.standingAt(nowS).isPresent() ? StationState.STANDING : StationState.DRIVING;
  }

  /** What it is doing, as the rest of a sentence that begins with its name. */
  public String doing(double nowS) {
    StationRoute.Spell spell = route.spellFrom(nowS);
    return switch (state(nowS)) {
      case SILENT ->
          last.isEmpty() ? "has not reported its position" : "has stopped reporting its position";
      case OFF_ROUTE -> "is off its route, or does not stand on its stop";
      case LATE -> "is not keeping to its timetable";
      case STANDING ->
          Words.format(
              "stands at stop %d for %.0f s more", spell.stop() + 1, spell.untilS() - nowS);
      default ->
          Words.format("is due at stop %d in %.0f s", spell.stop() + 1, spell.fromS() - nowS);
    };
  }
}
