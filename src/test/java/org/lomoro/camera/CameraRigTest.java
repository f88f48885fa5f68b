package org.lomoro.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.scenario.CameraSpec;

class CameraRigTest {
  private static final Vec3 ALOFT = new Vec3(0, 0, 20);
  private static final CameraSpec.Mount NOSE = new CameraSpec.Mount(new Vec3(1, 0, 0), 0, 90, 0);

  private final Bench bench = new Bench();
  private final CameraRig gimballed = rig(true, NOSE);

  /** Its gimbal is where it was last told to be, unless it is stuck. */
  private static final class Bench implements Platform {
    private Optional<Orientation> body = Optional.of(Orientation.NONE);
    private Optional<Orientation> gimbal = Optional.empty();
    private boolean stuck;
    private int takings;

    @Override
    public Attitudes read(Vec2 at, double nowS) {
      return new Attitudes(body, gimbal);
    }

    @Override
    public void takeGimbal() {
      takings++;
    }

    @Override
    public void point(Orientation aim, Vec2 at) {
      gimbal = stuck ? gimbal : Optional.of(aim);
    }

    @Override
    public void close() {}
  }

  private CameraRig rig(boolean gimbal, CameraSpec.Mount mount) {
    return new CameraRig(
        Optional.of(new CameraSpec(Optional.empty(), gimbal, mount)), bench, Ground.LEVEL);
  }

  /** Where the middle of the image is on the ground, once a gimbal has moved. */
  private static Vec2 middle(CameraRig rig, Optional<Vec2> look) {
    rig.step(ALOFT, look, 0);
    Placement optical = rig.step(ALOFT, look, 0).flatMap(CameraRig.Frames::optical).orElseThrow();
    Vec3 axis = optical.rotation().apply(new Vec3(0, 0, 1));
    return Ground.LEVEL.hit(optical.position(), axis).orElseThrow().xy();
  }

  @Test
  void aFixedCameraTurnsAndTiltsWithItsVehicle() {
    bench.body = Optional.of(Orientation.of(0, 0, Math.PI / 2));
    CameraRig left = rig(false, new CameraSpec.Mount(new Vec3(1, 0, 0), 0, 45, 90));
    assertThat(middle(left, Optional.empty()).distanceTo(new Vec2(-20, 1))).isLessThan(1e-9);

    bench.body = Optional.of(Orientation.of(0, Math.PI / 4, 0));
    CameraRig down = rig(false, new CameraSpec.Mount(Vec3.ZERO, 0, 90, 0));
    assertThat(middle(down, Optional.empty()).x()).as("nose down").isCloseTo(-20, within(1e-9));
    assertThat(bench.gimbal).isEmpty();
  }

  @Test
  void aGimbalCentresTheLookHoweverItsVehicleLeans() {
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < 200; i++) {
      bench.body =
          Optional.of(
              Orientation.of(
                  random.nextDouble(-0.5, 0.5),
                  random.nextDouble(-0.5, 0.5),
                  random.nextDouble(7)));
      Vec2 look = new Vec2(random.nextDouble(-30, 30), random.nextDouble(4, 30));

      assertThat(middle(gimballed, Optional.of(look)).distanceTo(look)).isLessThan(1e-6);
    }
    assertThat(middle(gimballed, Optional.empty()).norm()).isLessThan(1.5);
  }

  @Test
  void aTargetThatWandersUnderneathDoesNotSpinTheGimbal() {
    middle(gimballed, Optional.of(new Vec2(1, 10)));
    for (Vec2 look : new Vec2[] {new Vec2(1.5, 0), new Vec2(1, -0.5), new Vec2(0.5, 0)}) {
      assertThat(middle(gimballed, Optional.of(look)).distanceTo(look)).isLessThan(1);
      assertThat(bench.gimbal.orElseThrow().yawRad()).isCloseTo(Math.PI / 2, within(1e-9));
    }
  }

  @Test
  void theGimbalIsLevelNearTheGroundAndTakenOnceForEachFlight() {
    for (double heightM : new double[] {0, 1, 5, 20, 20, 1, 0, 5, 0}) {
      gimballed.step(new Vec3(0, 0, heightM), Optional.empty(), 0);
    }

    assertThat(bench.takings).isEqualTo(2);
    assertThat(bench.gimbal.orElseThrow().pitchRad()).isCloseTo(0, within(1e-9));
  }

  @Test
  void aGimbalThatIsSilentOrStuckIsNamedAndNeverTakenAtItsOrder() {
    bench.stuck = true;
    assertThat(gimballed.step(ALOFT, Optional.empty(), 0).orElseThrow().optical()).isEmpty();
    assertThat(gimballed.trouble()).isEmpty();
    gimballed.step(ALOFT, Optional.empty(), 6);
    assertThat(gimballed.trouble().orElseThrow()).contains("reports no attitude");

    bench.gimbal = Optional.of(Orientation.of(0, Math.PI / 4, 0));
    assertThat(middle(gimballed, Optional.empty()).x()).isCloseTo(21, within(1e-9));
    gimballed.step(ALOFT, Optional.empty(), 7);
    assertThat(gimballed.trouble().orElseThrow()).contains("does not follow");

    bench.stuck = false;
    middle(gimballed, Optional.empty());
    assertThat(gimballed.trouble()).isEmpty();
  }

  @Test
  void withNoAttitudeThereAreNoFrames() {
    bench.body = Optional.empty();

    assertThat(gimballed.step(ALOFT, Optional.empty(), 0)).isEmpty();
    assertThat(gimballed.trouble().orElseThrow()).contains("no attitude");
  }
}
