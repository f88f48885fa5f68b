package org.lomoro.px4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.input.InputException;
import org.lomoro.px4.Px4Options.BatterySource;
import org.lomoro.px4.mavsdk.LinkAddress;
import org.lomoro.scenario.AutopilotSpec;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.VehicleSpec;

class LinksTest {
  private static List<VehicleSpec> fleet(AutopilotSpec... links) {
    List<VehicleSpec> vehicles = Meadow.fenced(links.length).vehicles();
    return IntStream.range(0, links.length)
        .mapToObj(
            i -> {
              VehicleSpec v = vehicles.get(i);
              return new VehicleSpec(
                  v.id(), 8, 3, 6, 3, 1.5, 200, 1, 1, 10, 15, 2, false, v.home(), links[i]);
            })
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "udp://:14540, udp://:14540",
    "udp://0.0.0.0:14540, udp://:14540",
    "serial:///dev/./ttyACM0:921600, serial:///dev/ttyACM0:921600"
  })
  void acceptsWhatTheServerListensOn(String url, String canonical) {
    assertThat(LinkAddress.parse(url).url()).isEqualTo(canonical);
  }

  @ParameterizedTest
  @CsvSource({
    "udp://127.0.0.1:14540, Use udp://:14540",
    "udp://:0, from 1 to 65535",
    "udp://:70000, from 1 to 65535",
    "udp://:99999999999, is not understood",
    "udpin://0.0.0.0:14540, is not understood",
    "serial:///dev/ttyACM0, serial:///dev/NAME:BAUD",
    "serial:///dev/ttyACM0:12345, unknown baud rate",
    "--help, is not understood",
    "'', is not set"
  })
  void refusesWhatTheServerWouldHangOn(String url, String advice) {
    assertThatThrownBy(() -> LinkAddress.parse(url))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(advice);
  }

  @Test
  void refusesAPortADeviceOrAnIdUsedTwice(@TempDir Path folder) throws IOException {
    AutopilotSpec first = new AutopilotSpec("udp://:14540", 1);
    Links.check(fleet(first, new AutopilotSpec("udp://:14541", 2)));
    assertThatThrownBy(() -> Links.check(fleet(first, new AutopilotSpec("udp://0.0.0.0:14540", 2))))
        .hasMessage("uav_1 and uav_2 both use UDP port 14540. Give each its own.");
    assertThatThrownBy(() -> Links.check(fleet(first, new AutopilotSpec("udp://:14541", 1))))
        .hasMessageContaining("both use system id 1");
    assertThatThrownBy(() -> Links.check(fleet(first, new AutopilotSpec("", 2))))
        .hasMessageStartingWith("uav_2: The autopilot link is not set");
    assertThatThrownBy(() -> Links.check(fleet(new AutopilotSpec("udp://:14540", 245))))
        .hasMessageContaining("from 1 to 244");

    Path device = Files.createFile(folder.resolve("tty"));
    Path alias = Files.createSymbolicLink(folder.resolve("by-id"), device);
    List<VehicleSpec> aliased =
        fleet(
            new AutopilotSpec("serial://" + device + ":57600", 1),
            new AutopilotSpec("serial://" + alias + ":115200", 2));
    assertThatThrownBy(() -> Links.check(aliased))
        .hasMessageContaining("both use " + device.toRealPath());
  }

  @Test
  void keepsSimulationAndTheFieldApart() {
    AutopilotSpec udp = new AutopilotSpec("udp://:14540", 1);
    AutopilotSpec serial = new AutopilotSpec("serial:///dev/ttyACM0:57600", 1);
    assertThatThrownBy(
            () -> new Px4Options(udp, false, BatterySource.MODEL, false, Optional.empty()))
        .hasMessageContaining("battery:=autopilot");
    assertThatThrownBy(() -> Hand.simulated(serial))
        .hasMessageContaining("cannot use the serial link");
    assertThatThrownBy(
            () -> Px4Vehicle.open(Scenarios.load("field-small"), "uav_1", Meadow.real(udp, false)))
        .hasMessageContaining("where on Earth");
    assertThatThrownBy(
            () -> Px4Vehicle.open(Scenarios.load("paper-fig1"), "uav_1", Hand.simulated(udp)))
        .hasMessageContaining("altitude_m: 0");
    assertThatThrownBy(() -> Px4Vehicle.open(Meadow.fenced(1), "uav_9", Hand.simulated(udp)))
        .hasMessageContaining("no vehicle 'uav_9'");
  }
}
