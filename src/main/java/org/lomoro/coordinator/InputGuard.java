package org.lomoro.coordinator;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Event;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.Plan;
import org.lomoro.mission.Telemetry;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.terrain.Landscape;

/** Says what is wrong with live input, and counts and reports what is dropped. */
final class InputGuard {
  private static final int LONGEST_ID = 128;
  private static final int MOST_CAUSES = 64;
  private static final double REPORT_EVERY_S = 5;
  static final double CLOCK_TOLERANCE_S = 2;
  private static final double OLDEST_DETECTION_S = 60;

  /** A collar may store its fixes, and send them long after. */
  private static final double OLDEST_FIX_S = 3600;

  /** A deviation of more than one part in this many of the map's radius says nothing. */
  private static final double VAGUEST_PARTS = 4;

  private static final double HIGHEST_M = 5_000;
  private static final double FASTEST_MPS = 200;

  /** A pack may hold more than its scenario states, but not by this factor. */
  private static final double FULLEST_FACTOR = 1.5;

  /** A place is off the map beyond twice the map's reach from the depot, and this. */
  private static final double BEYOND_MAP_M = 500;

  /** Larger epochs leave no room for later ones. */
  private static final long GREATEST_EPOCH = 1L << 60;

  private final Vec2 centre;
  private final double radiusM;
  private final Landscape land;
  private final Map<String, Long> dropped = new TreeMap<>();
  private final Map<String, Long> unreported = new TreeMap<>();
  private double reportedS = Double.NEGATIVE_INFINITY;

  InputGuard(Scenario scenario) {
    land = scenario.landscape();
    centre = scenario.depot().position();
    double extentM =
        Stream.concat(
                scenario.roads().roads().stream().flatMap(road -> road.shape().points().stream()),
                scenario.stations().stream().map(Site::position))
            .mapToDouble(centre::distanceTo)
            .max()
            .orElse(0);
    radiusM = 2 * extentM + BEYOND_MAP_M;
  }

  /** Why a report from a known vehicle cannot be true; empty if it can. */
  Optional<String> fault(Telemetry report, VehicleSpec vehicle, double nowS) {
    if (!report.position().isFinite()
        || !report.velocity().isFinite()
        || !Double.isFinite(report.timeS())
        || Double.isInfinite(report.battery())
        || !Double.isFinite(report.memoryUsed())
        || !Double.isFinite(report.look().durationS())) {
      return Optional.of("telemetry that is not a number");
    }
    if (Math.max(report.timeS(), report.look().endS()) > nowS + CLOCK_TOLERANCE_S) {
      return Optional.of("telemetry from the future");
    }
    if (report.position().xy().distanceTo(centre) > radiusM
        || Math.abs(report.position().z() - land.groundZ(report.position().xy())) > HIGHEST_M) {
      return Optional.of("telemetry from off the map");
    }
    boolean impossible =
        report.velocity().norm() > FASTEST_MPS
            || report.battery() < 0
            || report.memoryUsed() < 0
            || report.battery() > FULLEST_FACTOR * vehicle.battery()
            || report.plan().epoch() > GREATEST_EPOCH
            || report.layer() < Plan.NO_LAYER;
    return impossible ? Optional.of("telemetry with an impossible value") : Optional.empty();
  }

  /** Why a measurement cannot be used; empty if it can. */
  Optional<String> fault(Measurement seen, double nowS) {
    boolean tag = seen.sourceKind() == Measurement.SourceKind.TAG;
    String what = tag ? "tag's fix " : "detection ";
    if (!seen.position().isFinite() || !Double.isFinite(seen.timeS())) {
      return Optional.of(what + "that is not a number");
    }
    if (seen.idKind() != Measurement.IdKind.NONE && !isId(seen.id())) {
      return Optional.of(what + "without a usable id");
    }
    if (!isId(seen.source())) {
      return Optional.of(what + "without a usable source");
    }
    if (!seen.covariance().isValid()) {
      return Optional.of(what + "with an impossible covariance");
    }
    if (seen.covariance().widestM() > radiusM / VAGUEST_PARTS) {
      return Optional.of(what + "too vague to use");
    }
    if (seen.timeS() > nowS + CLOCK_TOLERANCE_S) {
      return Optional.of(what + "from the future");
    }
    if (seen.timeS() < nowS - (tag ? OLDEST_FIX_S : OLDEST_DETECTION_S)) {
      return Optional.of(what + "too old to use");
    }
    return seen.position().distanceTo(centre) > radiusM
        ? Optional.of(what + "off the map")
        : Optional.empty();
  }

  static boolean isId(String id) {
    return !id.isBlank() && id.length() <= LONGEST_ID;
  }

  void drop(String cause) {
    String counted =
        dropped.size() < MOST_CAUSES || dropped.containsKey(cause) ? cause : "other bad input";
    dropped.merge(counted, 1L, Long::sum);
    unreported.merge(counted, 1L, Long::sum);
  }

  /** Reports drops in batches, so that a flood of input is no flood of events. */
  void report(double nowS, Journal journal) {
    if (!unreported.isEmpty() && nowS >= reportedS + REPORT_EVERY_S) {
      for (Map.Entry<String, Long> drop : unreported.entrySet()) {
        String news = "Dropped " + drop.getValue() + " x " + drop.getKey();
        Map<String, Double> figures = Map.of("count", (double) drop.getValue());
        journal.add(new Event(nowS, Event.Kind.INPUT_DROPPED, "", news, figures));
      }
      unreported.clear();
      reportedS = nowS;
    }
  }

  Map<String, Long> dropped() {
    return Collections.unmodifiableMap(new TreeMap<>(dropped));
  }
}
