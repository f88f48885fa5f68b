package org.lomoro.gazebo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.input.InputException;
import org.lomoro.sim.ProcessSpec;

class GazeboSetupTest {
  private static final String HARMONIC = "[[ $1 != sim ]] || echo 8.9.0";

  @TempDir Path folder;
  private final Field field = new Field();

  private GazeboSetup prepare(Map<String, String> environment) {
    return GazeboSetup.prepare(
        field.scenario(), folder.resolve("run"), Path.of("/models"), environment, 1);
  }

  private void assertRefused(Map<String, String> environment, String... words) {
    assertThatThrownBy(() -> prepare(environment))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
    assertThat(folder.resolve("run")).doesNotExist();
  }

  @Test
  void describesTheServerTheWindowAndEachPx4() throws IOException {
    Map<String, String> environment = FakeGz.install(folder, HARMONIC);
    environment.putAll(Map.of("ROS_DOMAIN_ID", "7", "GZ_SIM_RESOURCE_PATH", ":/mine"));
    GazeboSetup setup = prepare(environment);
    Path world = folder.resolve("run/gazebo/world.sdf");

    assertThat(world).content().contains("<name>x500_uav_2</name>");
    assertThat(setup.processes(true))
        .singleElement()
        .extracting(ProcessSpec::command)
        .isEqualTo(List.of(folder + "/gz", "sim", "-r", "-s", "-v", "1", world.toString()));
    assertThat(setup.processes(false))
        .map(ProcessSpec::onExit)
        .containsExactly(ProcessSpec.OnExit.ABORT, ProcessSpec.OnExit.IGNORE);
    assertThat(setup.environment())
        .isEqualTo(
            Map.of(
                "GZ_IP",
                "127.0.0.1",
                "GZ_PARTITION",
                "lomoro_7",
                "GZ_SIM_RESOURCE_PATH",
                "/models:/mine"));
    assertThat(setup.px4Environment("uav_2"))
        .containsAllEntriesOf(setup.environment())
        .containsEntry("PX4_GZ_WORLD", "lomoro")
        .containsEntry("PX4_GZ_MODEL_NAME", "x500_uav_2")
        .containsEntry("PX4_SYS_AUTOSTART", "4001")
        .containsEntry("PX4_HOME_LAT", "");
  }

  @Test
  void saysHowToGetGazeboAndWhatWorksWithoutIt() throws IOException {
    assertRefused(
        Map.of("PATH", folder.toString()), "no gz command", "apt install", "sim:=embedded");
    assertRefused(
        FakeGz.install(folder, "echo Invalid arguments; exit 255"), "Classic", "sim:=embedded");
    assertRefused(FakeGz.install(folder, "echo 7.9.0"), "7.9.0 is older than Harmonic");
  }

  @Test
  void refusesToShareAPartitionWithAnotherFleet() throws IOException {
    assertRefused(
        FakeGz.install(folder, "echo 8.9.0; echo " + ModelNames.POSES_TOPIC),
        "partition lomoro_0",
        "ROS_DOMAIN_ID");
  }

  @Test
  void refusesWhatAircraftWithBodiesCannotFly() throws IOException {
    Map<String, String> environment = FakeGz.install(folder, HARMONIC);
    field.depotPads = 1;
    assertRefused(environment, "uav_1 and uav_2 start on the same pad");
    field.altitudeM = 0;
    assertRefused(environment, "flat world", "altitude_m", "field-small");
    field.targets = IntStream.range(0, 101).mapToObj(i -> Field.target("t" + i, 1, 0, 9)).toList();
    assertRefused(environment, "at most 100 targets");
  }

  @ParameterizedTest
  @CsvSource({"Tools/simulation/gz/models, build/px4_sitl_default/bin/px4", "share/gz/models, ."})
  void findsTheModelsThatCameWithPx4(String place, String px4) throws IOException {
    Path models = folder.resolve(place);
    Files.createFile(Files.createDirectories(models.resolve("x500")).resolve("model.sdf"));

    assertThat(GazeboSetup.findModels(folder.resolve(px4), Map.of())).isEqualTo(models);
    assertThat(GazeboSetup.findModels(Path.of("/"), Map.of("PX4_GZ_MODELS", models.toString())))
        .isEqualTo(models);
    assertThat(GazeboSetup.findModels(Path.of("/"), Map.of("GZ_SIM_RESOURCE_PATH", "/a:" + models)))
        .isEqualTo(models);
    assertThatThrownBy(() -> GazeboSetup.findModels(folder, Map.of("PX4_GZ_MODELS", "/typo")))
        .hasMessageContainingAll("PX4_GZ_MODELS is /typo", "git submodule update");
  }
}
