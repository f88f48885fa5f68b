package org.lomoro.px4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.input.InputException;
import org.lomoro.px4.SimulatedLinks.Port;
import org.lomoro.px4.standin.StandInFleet;
import org.lomoro.scenario.AutopilotSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.sim.ProcessSpec;

class Px4SitlTest {
  @TempDir Path folder;

  private Px4Sitl install(String layout) throws IOException {
    Path build = folder.resolve("my px4").resolve(layout);
    Path binary = Files.createFile(Files.createDirectories(build.resolve("bin")).resolve("px4"));
    assertThat(binary.toFile().setExecutable(true)).isTrue();
    Files.createFile(Files.createDirectories(build.resolve("etc/init.d-posix")).resolve("rcS"));
    return Px4Sitl.at(Optional.of(folder.resolve("my px4")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "build/px4_sitl_default", "px4"})
  void startsEachVehicleOnItsOwnPad(String layout) throws IOException {
    Scenario scenario = Meadow.fenced(2);
    ProcessSpec second =
        install(layout)
            .sih(scenario, new SimulatedLinks(scenario, 3), folder.resolve("run"), 2)
            .get(1);
    Path build = folder.resolve("my px4").resolve(layout);
    assertThat(second.command())
        .containsExactly(
            build.resolve("bin/px4").toString(), "-d", "-i", "4", build.resolve("etc").toString());
    Map<String, String> environment = second.environment();
    assertThat(environment)
        .containsEntry("PX4_SIM_MODEL", "sihsim_quadx")
        .containsEntry("PX4_SYS_AUTOSTART", "10040")
        .containsEntry("PX4_SIM_SPEED_FACTOR", "2.0000000");
    GeoPoint start =
        new GeoPoint(
            Double.parseDouble(environment.get("PX4_HOME_LAT")),
            Double.parseDouble(environment.get("PX4_HOME_LON")));
    assertThat(
            new LocalFrame(scenario.origin())
                .toLocal(start)
                .distanceTo(scenario.vehicles().get(1).home().position()))
        .isLessThan(0.02);
    assertThat(second.directory().resolve("links/px4-rc.mavlink"))
        .content()
        .contains("LOMORO_LINK_TO");
  }

  @ParameterizedTest
  @CsvSource({"454671160, -334[0-9]{6} -706[0-9]{6}", "47.3977, -33[.]4[0-9]+ -70[.]6[0-9]+"})
  void anOlderReleaseGetsItsParametersAndItsPlaceInItsOwnUnits(String shown, String place)
      throws Exception {
    Scenario scenario = Meadow.fenced(1);
    ProcessSpec px4 = install("").sih(scenario, new SimulatedLinks(scenario, 0), folder, 1).get(0);
    String startUp =
        "param() { if [ $1 = show ]; then echo "
            + shown
            + "; else echo $*; fi; }; . px4-rc.params; echo at $PX4_HOME_LAT $PX4_HOME_LON";
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", startUp);
    shell.directory(px4.directory().toFile()).environment().putAll(px4.environment());

    assertThat(shell.start().inputReader().lines())
        .contains("set SIH_KDV 0.2000000")
        .anyMatch(line -> line.startsWith("set SIH_LOC_H0 "))
        .anyMatch(line -> line.matches("at " + place));
  }

  @Test
  void logsAreOffUnderEitherNameUnlessTheUserTurnsThemOn() {
    String mode = "PX4_PARAM_SDLOG_MODE";
    Map<String, String> off = Map.of(mode, "-1", "PX4_PARAM_SDLOG_BACKEND", "0");
    assertThat(Px4Sitl.logging(Map.of("HOME", "/"))).isEqualTo(off);
    assertThat(Px4Sitl.logging(Map.of(mode, "-1"))).isEqualTo(off);
    assertThat(Px4Sitl.logging(Map.of(mode, "0"))).isEqualTo(Map.of(mode, "0"));
  }

  @Test
  void moreThanTenVehiclesEachGetAPortAndAnId() throws IOException {
    Scenario scenario = Meadow.fenced(14);
    SimulatedLinks links = new SimulatedLinks(scenario, 0);
    List<ProcessSpec> processes =
        install("").external(scenario, links, folder, id -> Map.of("PX4_GZ_MODEL_NAME", id));
    assertThat(processes.stream().map(p -> p.environment().get("LOMORO_LINK_TO")))
        .hasSize(14)
        .doesNotHaveDuplicates();
    assertThat(links.autopilot("uav_14")).isEqualTo(new AutopilotSpec("udp://:24605", 14));
    assertThat(processes.get(13).environment())
        .containsEntry("LOMORO_LINK_TO", "24605")
        .containsEntry("PX4_GZ_MODEL_NAME", "uav_14")
        .doesNotContainKeys("PX4_HOME_LAT", "PX4_SIMULATOR");
    assertThatThrownBy(() -> new SimulatedLinks(scenario, 231))
        .hasMessageContaining("MAVLink's 244 system ids");
  }

  @Test
  void stepsPastAFleetThatIsRunning() {
    Scenario scenario = Meadow.fenced(3);
    SimulatedLinks first = Meadow.links(scenario);
    MavlinkPort taken = new MavlinkPort(first.port("uav_2", Port.AUTOPILOT));
    try (taken) {
      assertThat(Meadow.links(scenario).firstInstance()).isGreaterThan(first.instance("uav_2"));
      assertThatThrownBy(() -> StandInFleet.start(scenario, first, 1))
          .hasMessageContaining("Stop the other fleet");
    }
    assertThat(Meadow.links(scenario).firstInstance()).isEqualTo(first.firstInstance());
  }

  @Test
  void saysWhatIsMissingAndWhatWorksWithoutIt() {
    assertThatThrownBy(() -> Px4Sitl.at(Optional.of(folder)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(folder.toString(), "bin/px4", "--sim standin");
  }
}
