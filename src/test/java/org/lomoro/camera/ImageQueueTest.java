package org.lomoro.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.camera.Unusable.Cause;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.Measurement.IdKind;
import org.lomoro.mission.Measurement.SourceKind;

class ImageQueueTest {
  /** 3 m ahead of a camera that looks down from 30 m. */
  private static final List<ImageBox> AHEAD = List.of(Optics.dot(new Vec2(640, 280)));

  private final PoseHistory poses = new PoseHistory();
  private final List<Cause> drops = new ArrayList<>();
  private final ImageQueue queue =
      new ImageQueue(
          new ImageQueue.Source("uav_1", SourceKind.VEHICLE, IdKind.LOCAL, 5),
          poses,
          new Projector(Ground.LEVEL, Optics.USUAL, Anchor.FOOT, 15),
          drops::add);

  private void pose(double timeS, double eastM, double yawDeg) {
    poses.add(timeS, Optics.camera(new Vec3(eastM, 0, 30), 0, 90, yawDeg));
  }

  private List<Measurement> show(double timeS, List<ImageBox> boxes, double nowS) {
    queue.calibrate(Optics.PINHOLE);
    queue.offer(timeS, boxes, nowS);
    return queue.release(nowS);
  }

  @Test
  void anImageWaitsForThePoseAfterItAndTakesTheOneBetween() {
    pose(1, 0, 170);
    assertThat(show(1.05, AHEAD, 1.05)).isEmpty();
    pose(1.1, 2, -170);

    Measurement seen = queue.release(1.1).get(0);

    assertThat(seen.timeS()).isEqualTo(1.05);
    assertThat(seen.position().distanceTo(new Vec2(1 - 3, 0))).isLessThan(1e-6);
    assertThat(drops).isEmpty();
  }

  @Test
  void aLateImageIsPlacedFromWhereItWasTakenAndSpeedWidensItsError() {
    for (int i = 0; i <= 100; i++) {
      pose(i / 20.0, Math.min(i, 50), 0);
    }

    Measurement moving = show(1, AHEAD, 5).get(0);
    Measurement still = show(4, AHEAD, 5).get(0);

    assertThat(moving.position().x()).isCloseTo(23, within(1e-6));
    assertThat(moving.covariance().xx() - still.covariance().xx())
        .as("20 m/s for 0.05 s")
        .isCloseTo(1, within(1e-6));
  }

  @Test
  void aFastCameraIsThinnedToTheSensingRate() {
    List<Measurement> seen = new ArrayList<>();
    for (int frame = 0; frame < 60; frame++) {
      pose(frame / 30.0, 0, 0);
      seen.addAll(show(frame / 30.0, AHEAD, frame / 30.0));
    }

    assertThat(seen).hasSize(10);
    assertThat(drops).isEmpty();
  }

  @Test
  void aBoxKeepsItsIdAndOneBadBoxSpoilsNoOther() {
    pose(1, 0, 0);
    List<ImageBox> boxes =
        List.of(
            Optics.dot(new Vec2(-5, 0)),
            new ImageBox(new Vec2(600, 300), new Vec2(9, 9), 0, "7"),
            AHEAD.get(0));

    assertThat(show(1, boxes, 1))
        .extracting(Measurement::source, Measurement::id, Measurement::idKind)
        .containsExactly(tuple("uav_1", "7", IdKind.LOCAL), tuple("uav_1", "", IdKind.NONE));
    assertThat(drops).containsExactly(Cause.OUTSIDE);
  }

  @Test
  void anImageWithNoCalibrationOrNoPoseIsDroppedWithItsCause() {
    queue.offer(1, AHEAD, 1);
    show(1, AHEAD, 1);
    queue.release(3);
    pose(100, 0, 0);
    pose(101, 0, 0);
    show(50, AHEAD, 101);
    show(100.5, AHEAD, 101);
    show(1.7e9, AHEAD, 101);
    queue.release(103);

    assertThat(drops)
        .containsExactly(
            Cause.NO_CALIBRATION, Cause.NO_POSE, Cause.TOO_OLD, Cause.POSE_GAP, Cause.TOO_NEW);
  }

  @Test
  void imagesDoNotPileUpWhileTheClockStands() {
    for (int i = 0; i < 1000; i++) {
      show(i + 1, AHEAD, 0);
    }

    assertThat(drops).hasSize(800);
  }

  @Test
  void aClockThatIsSetBackOrForwardLosesNoImageAfterIt() {
    for (double timeS : new double[] {1000, 5, 1.7e9, 6}) {
      pose(timeS, 0, 0);

      assertThat(show(timeS, AHEAD, timeS)).hasSize(1);
    }
    pose(5.8, 50, 0);
    assertThat(show(5.9, AHEAD, 5.8)).as("between a pose by each clock").isEmpty();
  }
}
