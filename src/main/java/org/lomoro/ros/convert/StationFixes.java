package org.lomoro.ros.convert;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.input.Internal;
import org.lomoro.mission.StationReport;
import org.lomoro.ros.RosNames;
import org.lomoro.ros.msg.MalformedMessageException;
import org.lomoro.ros.msg.SensorMsgs.NavSatFix;
import org.lomoro.ros.msg.SensorMsgs.NavSatStatus;
import org.lomoro.ros.rcl.Node;
import org.lomoro.ros.rcl.Qos;
import org.lomoro.ros.rcl.Subscription;
import org.lomoro.scenario.Scenario;

/** Translates moving stations' reports to and from the fixes that a receiver's driver sends. */
@Internal
public record StationFixes(MissionTime time, LocalFrame map) {
  private static final int DEPTH = 5;
  private static final int COVARIANCES = 9;

  public static Topic<NavSatFix> topic(String station) {
    String name = "stations/" + RosNames.of(station) + "/fix";
    return new Topic<>(name, NavSatFix.class, Qos.reliable(DEPTH), Qos.bestEffort(DEPTH));
  }

  /** Listens to every moving station of a scenario. */
  public static List<Subscription<NavSatFix>> subscribe(
      Node node, Scenario scenario, MissionTime time, Consumer<StationReport> reader) {
    StationFixes fixes = new StationFixes(time, new LocalFrame(scenario.origin()));
    return scenario.movingStations().stream()
        .map(
            site ->
                topic(site.id()).subscribe(node, fix -> reader.accept(fixes.read(site.id(), fix))))
        .toList();
  }

  public NavSatFix write(StationReport report) {
    GeoPoint place = map.toGeo(report.position());
    return new NavSatFix(
        time.header(report.timeS()),
        new NavSatStatus(NavSatStatus.STATUS_FIX, NavSatStatus.SERVICE_GPS),
        place.latDeg(),
        place.lonDeg(),
        Double.NaN,
        Collections.nCopies(COVARIANCES, 0.0),
        NavSatFix.COVARIANCE_TYPE_UNKNOWN);
  }

  /**
   * The frame of a fix is its antenna's, so any will do.
   *
   * @throws MalformedMessageException if it holds no fix
   */
  public StationReport read(String station, NavSatFix fix) {
    GeoPoint place = new GeoPoint(fix.latitude(), fix.longitude());
    if (fix.status().status() == NavSatStatus.STATUS_NO_FIX || !place.isValid()) {
      throw new MalformedMessageException("a station's receiver has no fix");
    }
    return new StationReport(
        station, time.fromNanos(fix.header().stamp().nanos()), map.toLocal(place));
  }
}
