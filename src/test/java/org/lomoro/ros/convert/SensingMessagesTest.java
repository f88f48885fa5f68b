package org.lomoro.ros.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Covariance;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.Measurement.IdKind;
import org.lomoro.mission.Measurement.SourceKind;
import org.lomoro.ros.msg.GeometryMsgs;
import org.lomoro.ros.msg.LomoroSensing;
import org.lomoro.ros.msg.MalformedMessageException;
import org.lomoro.ros.msg.SensorMsgs.NavSatFix;
import org.lomoro.ros.msg.SensorMsgs.NavSatStatus;

class SensingMessagesTest {
  private static final Covariance SPREAD = new Covariance(4, 1, 9);
  private static final Vec2 PLACE = new Vec2(3, -4);

  private final MissionTime time = new MissionTime(1_700_000_000_000_000_000L);
  private final MeasurementMessages messages = new MeasurementMessages(time);
  private final TagMessages tags = new TagMessages(time, new LocalFrame(new GeoPoint(47, 8)));

  private LomoroSensing.Measurements message(String id, int idKind, Double... covariance) {
    var item =
        new LomoroSensing.Measurement(
            GeometryMsgs.Point.of(PLACE), List.of(covariance), id, (byte) idKind);
    return new LomoroSensing.Measurements(time.header(2), "uav_1", (byte) 0, List.of(item));
  }

  private NavSatFix fix(int status, double latDeg, int covarianceType, double eastM2) {
    return new NavSatFix(
        time.header(12.5),
        new NavSatStatus((byte) status, NavSatStatus.SERVICE_GPS),
        latDeg,
        8,
        Double.NaN,
        List.of(eastM2, 1.0, 0.0, 1.0, 9.0, 0.0, 0.0, 0.0, Double.NaN),
        (byte) covarianceType);
  }

  @Test
  void measurementsTravelWholeAndThoseOfOneImageTogether() {
    List<Measurement> sent =
        List.of(
            new Measurement("uav_1", SourceKind.VEHICLE, 1.5, PLACE, SPREAD, "7", IdKind.LOCAL),
            new Measurement("uav_1", SourceKind.VEHICLE, 1.5, PLACE, SPREAD, "", IdKind.NONE),
            new Measurement("gate", SourceKind.FIXED, 1.5, PLACE, SPREAD, "é", IdKind.STABLE),
            Measurement.ofTag("deer", 2, PLACE, Covariance.UNSTATED));

    List<LomoroSensing.Measurements> written = messages.write(sent);

    assertThat(written.stream().flatMap(one -> messages.read(one).stream())).isEqualTo(sent);
    assertThat(written)
        .extracting(LomoroSensing.Measurements::sourceKind)
        .containsExactly(
            LomoroSensing.Measurements.SOURCE_VEHICLE,
            LomoroSensing.Measurements.SOURCE_FIXED,
            LomoroSensing.Measurements.SOURCE_TAG);
    assertThat(written.stream().flatMap(one -> one.measurements().stream()))
        .extracting(LomoroSensing.Measurement::idKind)
        .startsWith(
            LomoroSensing.Measurement.ID_LOCAL,
            LomoroSensing.Measurement.ID_NONE,
            LomoroSensing.Measurement.ID_STABLE);
  }

  @Test
  void fieldsThatAreLeftAloneClaimTheLeast() {
    Measurement named = messages.read(message("7", 0, 0.0, 0.0, 0.0, 0.0)).get(0);

    assertThat(named.idKind()).isEqualTo(IdKind.LOCAL);
    assertThat(named.covariance().isStated()).isFalse();
    assertThat(messages.read(message("", 1, 1.0, 0.0, 0.0, 1.0)).get(0).idKind())
        .isEqualTo(IdKind.NONE);
  }

  @ParameterizedTest
  @CsvSource({
    "3, 1, 0, 0, 1",
    "-1, 1, 0, 0, 1",
    "0, -1, 0, 0, 1",
    "0, 1, 2, 2, 1",
    "0, 1, 0.5, 0, 1",
    "0, NaN, 0, 0, 1",
    "0, 1, Infinity, 0, 1"
  })
  void aKindOrACovarianceThatIsNoneIsRefused(int kind, double a, double b, double c, double d) {
    assertThatThrownBy(() -> messages.read(message("7", kind, a, b, c, d)))
        .isInstanceOf(MalformedMessageException.class);
  }

  @ParameterizedTest
  @CsvSource({"-2, 0, 0, 0, 0", "0, 1, 4, 1, 9", "1, 2, 4, 0, 9", "2, 3, 4, 1, 9"})
  void aFixIsPlacedWithAsMuchOfItsCovarianceAsIsKnown(
      int status, int type, double xx, double xy, double yy) {
    Measurement read = tags.read("deer", fix(status, 47.001, type, 4));

    assertThat(read)
        .isEqualTo(Measurement.ofTag("deer", 12.5, read.position(), new Covariance(xx, xy, yy)));
    assertThat(read.position().x()).isCloseTo(0, within(1e-6));
    assertThat(read.position().y()).isCloseTo(111.17, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "deer, -1, 47, 0, 4, no fix",
    "deer, 0, NaN, 0, 4, no place on Earth",
    "deer, 0, 91, 0, 4, no place on Earth",
    "deer, 0, 47, 2, -4, covariance",
    "deer, 0, 47, 4, 4, position_covariance_type",
    "'', 0, 47, 0, 4, frame_id"
  })
  void whatIsNoFixIsRefusedWithItsCause(
      String target, int status, double latDeg, int type, double eastM2, String cause) {
    assertThatThrownBy(() -> tags.read(target, fix(status, latDeg, type, eastM2)))
        .isInstanceOf(MalformedMessageException.class)
        .hasMessageContaining(cause);
  }
}
