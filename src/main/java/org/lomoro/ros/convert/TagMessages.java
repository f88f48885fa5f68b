package org.lomoro.ros.convert;

import java.util.List;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.input.Internal;
import org.lomoro.mission.Covariance;
import org.lomoro.mission.Measurement;
import org.lomoro.ros.msg.MalformedMessageException;
import org.lomoro.ros.msg.SensorMsgs.NavSatFix;
import org.lomoro.ros.msg.SensorMsgs.NavSatStatus;

/** Reads the fixes of collars and trackers. */
@Internal
public record TagMessages(MissionTime time, LocalFrame map) {
  /**
   * A fix as a measurement of a target. A status that was never set counts as a fix, since that is
   * what a new message holds.
   *
   * @throws MalformedMessageException if it holds no fix
   */
  public Measurement read(String target, NavSatFix fix) {
    if (target.isEmpty()) {
      throw new MalformedMessageException("its frame_id is empty, and must be the target's id");
    }
    if (fix.status().status() == NavSatStatus.STATUS_NO_FIX) {
      throw new MalformedMessageException("its status says that the tag has no fix");
    }
    GeoPoint place = new GeoPoint(fix.latitude(), fix.longitude());
    if (!place.isValid()) {
      throw new MalformedMessageException("its latitude and longitude are no place on Earth");
    }
    return Measurement.ofTag(
        target, time.fromNanos(fix.header().stamp().nanos()), map.toLocal(place), covariance(fix));
  }

  /** The message's axes are east, north and up, as the map's are. Its height is not used. */
  private static Covariance covariance(NavSatFix fix) {
    List<Double> matrix = fix.positionCovariance();
    return switch (fix.positionCovarianceType()) {
      case NavSatFix.COVARIANCE_TYPE_UNKNOWN -> Covariance.UNSTATED;
      case NavSatFix.COVARIANCE_TYPE_DIAGONAL_KNOWN ->
          MeasurementMessages.covariance(matrix.get(0), 0, 0, matrix.get(4));
      case NavSatFix.COVARIANCE_TYPE_APPROXIMATED, NavSatFix.COVARIANCE_TYPE_KNOWN ->
          MeasurementMessages.covariance(
              matrix.get(0), matrix.get(1), matrix.get(3), matrix.get(4));
      default -> throw new MalformedMessageException("an unknown position_covariance_type");
    };
  }
}
