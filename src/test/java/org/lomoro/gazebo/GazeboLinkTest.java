package org.lomoro.gazebo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lomoro.gazebo.FakeGz.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;

class GazeboLinkTest {
  private static final Map<String, Vec3> FLEET =
      Map.of("x500_uav_1", new Vec3(1, 2, 10), "x500_uav_2", new Vec3(4, 5, -0.013));

  @TempDir Path folder;
  private Duration longestSilence = Duration.ofMinutes(10);

  /**
   * Its {@code gz topic} prints these lines and then runs a command, and keeps what it publishes.
   */
  private GazeboLink open(String then, String... lines) throws IOException {
    Files.write(folder.resolve("lines"), List.of(lines));
    String script =
        """
        cd "$(dirname "$0")"
        if [[ $2 != --echo ]]; then printf '%s\\n' "$@" >draft && mv draft published; exit; fi
        echo $$ >pid
        cat lines
        """;
    return new GazeboLink(
        new Field().scenario(), Gz.in(FakeGz.install(folder, script + then)), longestSilence);
  }

  private String failureOf(GazeboLink opened) throws InterruptedException {
    try (GazeboLink link = opened) {
      await("it fails", () -> link.failure().isPresent());
      return link.failure().orElseThrow();
    }
  }

  @Test
  void givesTheClockAndTheHeightOfEachVehiclesFeetAndLeavesNothingRunning() throws Exception {
    try (GazeboLink link = open("exec sleep 900", "a warning", FakeGz.poses(12.5, FLEET))) {
      await("the world runs", () -> link.timeS().isPresent());

      assertThat(link.timeS()).hasValue(12.5);
      assertThat(link.position("uav_1", 12.5)).contains(new Vec3(1, 2, 10));
      assertThat(link.position("uav_2", 12.5)).contains(new Vec3(4, 5, 0));
      assertThat(link.failure()).isEmpty();
      assertThat(folder.resolve("published")).doesNotExist();

      link.missionRuns(12.5);
      await("routes are sent", () -> Files.exists(folder.resolve("published")));
      assertThat(folder.resolve("published"))
          .content()
          .contains(
              ModelNames.ROUTES_TOPIC,
              "gz.msgs.JointTrajectory",
              "joint_names:\"car_target_1_east\"");
    }
    assertThat(ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("pid")).strip())))
        .isEmpty();
  }

  @Test
  void givesTheTruePositionOfEachTargetThatIsAboveGround() throws Exception {
    String hidden = FakeGz.poses(1, Map.of("car_target_1", new Vec3(7, 8, TargetModel.HIDDEN_M)));
    String shown = FakeGz.poses(2, Map.of("car_target_1", new Vec3(7, 9, 0)));
    try (GazeboLink link = open("exec sleep 900", hidden, shown)) {
      await("both have come", () -> link.timeS().orElse(0) == 2);

      assertThat(link.targetPosition("target_1", 1)).isEmpty();
      assertThat(link.targetPosition("target_1", 2)).contains(new Vec2(7, 9));
      assertThat(link.targetPosition("added later", 2)).isEmpty();
    }
  }

  @Test
  void aResetWorldEndsTheRun() throws Exception {
    assertThat(failureOf(open("exec sleep 900", FakeGz.poses(9, FLEET), FakeGz.poses(0, FLEET))))
        .contains("clock went back");
  }

  @Test
  void aDeletedVehicleEndsTheRun() throws Exception {
    assertThat(failureOf(open("exec sleep 900", FakeGz.poses(9, Map.of("x500_uav_1", Vec3.ZERO)))))
        .contains("no model x500_uav_2");
  }

  @Test
  void theEndOfGzTopicIsReportedInItsOwnWords() throws Exception {
    assertThat(failureOf(open("echo 'Version mismatch' >&2; exit 1")))
        .contains("has ended. Version mismatch");
  }

  @Test
  void aWorldThatNeverAppearsIsReported() throws Exception {
    longestSilence = Duration.ZERO;
    assertThat(failureOf(open("exec sleep 900"))).contains("has sent nothing", "GZ_PARTITION");
  }
}
