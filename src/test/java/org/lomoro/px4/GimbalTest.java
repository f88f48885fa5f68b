package org.lomoro.px4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.camera.CameraRig;
import org.lomoro.camera.Ground;
import org.lomoro.camera.Orientation;
import org.lomoro.executor.Setpoint;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.px4.mavsdk.PayloadCalls.GimbalAngles;
import org.lomoro.px4.mavsdk.PayloadCalls.NedAttitude;
import org.lomoro.px4.standin.StandIn;
import org.lomoro.px4.standin.StandInFleet;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;
import org.lomoro.scenario.VehicleSpec;

/** Attitudes and the gimbal, through the real mavsdk_server. */
@Timeout(300)
class GimbalTest {
  private static final Vec3 FORWARD = new Vec3(1, 0, 0);
  private static final double YAW_RAD = 2;

  private Optional<CameraRig.Frames> frames = Optional.empty();

  @Test
  void mavlinksAxesBecomeTheMaps() {
    NedAttitudes frame = NedAttitudes.at(new LocalFrame(new GeoPoint(47, 8)), Vec2.ZERO);
    Orientation eastNoseUp = Orientation.of(0, Math.PI / 6, Math.PI / 2);
    Orientation northRightWingDown = Orientation.of(Math.PI / 6, 0, 0);

    assertNear(frame.toMap(ned(eastNoseUp)).apply(FORWARD), new Vec3(0.866, 0, 0.5));
    assertNear(
        frame.toMap(ned(northRightWingDown)).apply(new Vec3(0, 1, 0)), new Vec3(-0.866, 0, 0.5));
    assertNear(
        frame.toMap(new GimbalAngles(0, -30, -90)).apply(FORWARD), new Vec3(-0.866, 0, -0.5));
    assertNear(
        frame.toMap(new GimbalAngles(30, 0, 0)).apply(new Vec3(0, 1, 0)), new Vec3(-0.866, 0, 0.5));
  }

  @Test
  void northLeansTowardsTheOriginsMeridian() {
    LocalFrame map = new LocalFrame(new GeoPoint(60, 8));

    assertThat(Math.toDegrees(NedAttitudes.at(map, new Vec2(20_000, 0)).zeroRad()))
        .isCloseTo(90.31, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theStandInsGimbalIsPointedAtTheLookAndSaysSo(boolean fromNorth) throws Exception {
    Scenario scenario =
        ScenarioReader.parse(
            Files.readString(Path.of("config/scenarios/field-small.yaml"))
                .replace("count: 4", "count: 1")
                .replace(
                    "sensor_range_m: 15", "camera: {fov_deg: 120, max_range_m: 50, gimbal: true}"),
            Path.of("."));
    VehicleSpec spec = scenario.vehicles().get(0);
    SimulatedLinks links = Meadow.links(scenario);
    Vec3 hover = spec.home().position().atHeight(8);
    Vec2 look = hover.xy().plus(new Vec2(6, -3));
    try (StandInFleet fleet = StandInFleet.start(scenario, links, OnStandIn.SPEED);
        Hand hand =
            new Hand(scenario, spec.id(), Hand.simulated(links.autopilot(spec.id())), fleet);
        Px4Platform platform =
            new Px4Platform(scenario, spec.camera(), fromNorth, hand.vehicle::payload)) {
      StandIn standIn = fleet.standIn(spec.id());
      CameraRig rig = new CameraRig(spec.camera(), platform, Ground.LEVEL);
      hand.goal = nowS -> new Setpoint(hover, Vec3.ZERO, YAW_RAD);
      hand.takeOff();

      hand.until(
          "the camera truly points at the look, and is reported to",
          () -> {
            frames = rig.step(hand.status.position(), Optional.of(look), hand.nowS());
            Vec3 ned = standIn.boresight();
            Optional<Vec3> reported =
                frames
                    .flatMap(CameraRig.Frames::optical)
                    .map(optical -> optical.rotation().apply(new Vec3(0, 0, 1)));
            return hits(standIn.position(), new Vec3(ned.y(), ned.x(), -ned.z()), look)
                && reported.filter(axis -> hits(standIn.position(), axis, look)).isPresent();
          });

      assertThat(frames.orElseThrow().body().rotation().yawRad()).isCloseTo(YAW_RAD, within(0.01));
      assertThat(frames.orElseThrow().look()).contains(look.atHeight(0));
    }
  }

  private static boolean hits(Vec3 from, Vec3 axis, Vec2 look) {
    return Ground.LEVEL.hit(from, axis).filter(at -> at.xy().distanceTo(look) < 0.1).isPresent();
  }

  private static NedAttitude ned(Orientation turn) {
    return new NedAttitude(turn.w(), turn.x(), turn.y(), turn.z());
  }

  private static void assertNear(Vec3 actual, Vec3 expected) {
    assertThat(actual.distanceTo(expected)).as("%s", actual).isLessThan(1e-3);
  }
}
