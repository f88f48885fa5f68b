package org.lomoro.ros.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Health;
import org.lomoro.mission.Heartbeat;
import org.lomoro.mission.Look;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.StationReport;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.ros.msg.MalformedMessageException;
import org.lomoro.ros.msg.SensorMsgs.NavSatFix;
import org.lomoro.ros.msg.SensorMsgs.NavSatStatus;
import org.lomoro.ros.msg.StdMsgs;

class OnboardMessagesTest {
  private static final MissionTime TIME = new MissionTime(1_800_000_000_000_000_000L);
  private static final long STOP = (1L << 53) - 1;

  private final StationFixes fixes = new StationFixes(TIME, new LocalFrame(new GeoPoint(47, 8)));

  @Test
  void holdsMemoryAndReleasesArriveAsTheyWereSent() {
    Telemetry report =
        new Telemetry(
            "uav_1",
            7.5,
            Vec3.ZERO,
            Vec3.ZERO,
            50,
            VehicleState.QUEUE,
            Look.NONE,
            PlanId.NONE,
            0,
            "a",
            "",
            -1,
            Health.READY,
            "",
            STOP,
            12.5);
    Heartbeat beat = new Heartbeat(3, 8, Map.of("uav_1", STOP, "uav_2", 5L));

    assertThat(VehicleTraffic.read(VehicleTraffic.write(report, TIME), TIME)).isEqualTo(report);
    assertThat(VehicleTraffic.read(VehicleTraffic.write(beat, TIME), TIME)).isEqualTo(beat);
  }

  @Test
  void aReceiversFixBecomesAPlaceOnTheMap() {
    StationReport report = fixes.read("van", fix(NavSatStatus.STATUS_FIX, 47.001));
    assertThat(report.timeS()).isEqualTo(4);
    assertThat(report.position().distanceTo(new Vec2(0, 111.17))).isLessThan(0.01);
    assertThat(fixes.read("van", fixes.write(report)).position().distanceTo(report.position()))
        .isLessThan(1e-6);
  }

  @Test
  void aReceiverWithNoFixSaysNothingOfItsStation() {
    assertThatThrownBy(() -> fixes.read("van", fix(NavSatStatus.STATUS_NO_FIX, 47)))
        .isInstanceOf(MalformedMessageException.class);
    assertThatThrownBy(() -> fixes.read("van", fix(NavSatStatus.STATUS_FIX, Double.NaN)))
        .isInstanceOf(MalformedMessageException.class);
  }

  private NavSatFix fix(byte status, double latitude) {
    NavSatFix own = fixes.write(new StationReport("van", 4, Vec2.ZERO));
    return new NavSatFix(
        new StdMsgs.Header(own.header().stamp(), "gps"),
        new NavSatStatus(status, NavSatStatus.SERVICE_GPS),
        latitude,
        8,
        400,
        own.positionCovariance(),
        own.positionCovarianceType());
  }
}
