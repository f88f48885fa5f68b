package org.lomoro.gazebo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.lomoro.gazebo.FakeGz.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.scenario.Scenario;
import org.lomoro.sim.World;

/** Runs a world in real Gazebo, without aircraft. It is skipped where there is no Gazebo. */
class RealGazeboTest {
  private Gz gz;
  private Process server;

  @BeforeEach
  void findGazebo() {
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.putAll(Map.of("GZ_IP", "127.0.0.1", "GZ_PARTITION", "test_" + UUID.randomUUID()));
    try {
      gz = Gz.in(environment);
      gz.requireHarmonic();
    } catch (InputException missing) {
      abort(missing.getMessage());
    }
  }

  @AfterEach
  void stopGazebo() {
    if (server != null) {
      Gz.stop(server);
    }
  }

  @Test
  void targetsKeepToTheirPathsThroughAPauseUntilTheWorldIsReset(@TempDir Path folder)
      throws Exception {
    Field field = new Field();
    field.vehicles = List.of();
    field.targets =
        List.of(Field.target("walker", 2, 0, Field.NEVER), Field.target("guest", 2, 15, 25));
    Scenario scenario = field.scenario();
    Path world = Files.writeString(folder.resolve("world.sdf"), WorldFile.of(scenario));
    server = gz.start("sim", "-r", "-s", "-v", "1", world.toString());

    try (GazeboLink link = new GazeboLink(scenario, gz, Duration.ofMinutes(10))) {
      double startS = runTo(link, 1);
      link.missionRuns(startS);
      runTo(link, startS + 30);

      control("pause: true");
      Thread.sleep(2000);
      double pausedS = link.timeS().orElseThrow();
      Thread.sleep(2000);
      assertThat(link.timeS()).hasValue(pausedS);
      control("pause: false");
      runTo(link, startS + 50);

      assertThat(
              DoubleStream.of(10, 20, 30)
                  .map(atS -> link.poses().position("car_guest", startS + atS).orElseThrow().z())
                  .toArray())
          .containsExactly(
              new double[] {TargetModel.HIDDEN_M, 0, TargetModel.HIDDEN_M}, within(0.1));
      assertThat(meanGapM(scenario, link, startS)).isLessThan(1);

      control("reset: {time_only: true}");
      await("the reset is noticed", () -> link.failure().isPresent());
      assertThat(link.failure().orElseThrow()).contains("clock went back");
    }
  }

  /** Between Gazebo's walker and the true one, from 30 s to 50 s. */
  private static double meanGapM(Scenario scenario, GazeboLink link, double startS) {
    World truth = new World(scenario);
    double sumM = 0;
    for (int atS = 30; atS < 50; atS++) {
      truth.advanceTo(atS);
      Vec2 due = truth.frame(List.of()).targets().get(0).position();
      sumM += link.poses().position("car_walker", startS + atS).orElseThrow().xy().distanceTo(due);
    }
    System.out.printf("Gazebo's target is %.2f m from its path on average%n", sumM / 20);
    return sumM / 20;
  }

  private double runTo(GazeboLink link, double timeS) throws InterruptedException {
    await(
        "Gazebo's clock reads " + timeS,
        () -> {
          assertThat(server.isAlive()).as("Gazebo runs").isTrue();
          assertThat(link.failure()).isEmpty();
          return link.timeS().orElse(0) >= timeS;
        });
    return link.timeS().orElseThrow();
  }

  private void control(String request) {
    assertThat(
            gz.output(
                "service",
                "-s",
                "/world/lomoro/control",
                "--reqtype",
                "gz.msgs.WorldControl",
                "--reptype",
                "gz.msgs.Boolean",
                "--timeout",
                "30000",
                "--req",
                request))
        .hasValueSatisfying(reply -> assertThat(reply).contains("true"));
  }
}
