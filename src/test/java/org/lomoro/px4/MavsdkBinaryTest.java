package org.lomoro.px4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.input.InputException;

class MavsdkBinaryTest {
  @TempDir Path folder;

  private Path program(String name, String body) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/bash\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }

  @Test
  void installsAMatchingServerFromPyPi() {
    Path server = MavsdkBinary.locate(Optional.empty());
    assertThat(server).isExecutable();
    assertThat(MavsdkBinary.locate(Optional.of(server))).isEqualTo(server);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.12.2", "3.10.0", "1.40.0", "1.3.1"})
  void refusesAServerOfAnotherProtocol(String version) throws IOException {
    Path server =
        program(
            "server",
            "echo '[12:00:00|Info ] MAVSDK version: v" + version + " (x.cpp:20)'; sleep 60");
    assertThatThrownBy(() -> MavsdkBinary.locate(Optional.of(server)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is mavsdk_server " + version + ", but the client speaks 1.4");
  }

  @Test
  void refusesWhatIsNoServer() throws IOException {
    Path other = program("other", "echo hello");
    assertThatThrownBy(() -> MavsdkBinary.locate(Optional.of(other)))
        .hasMessageContaining("states no MAVSDK version");
    assertThatThrownBy(() -> MavsdkBinary.locate(Optional.of(folder)))
        .hasMessageContaining("not an executable file");
  }

  @Test
  void aFailedInstallSaysWhatToDoAndDoesNotSpoilTheNext() throws IOException {
    String unpack =
        "mkdir -p \"${@: -2:1}/mavsdk/bin\"; echo \"$*\" > \"${@: -2:1}/mavsdk/bin/mavsdk_server\"";
    Path cache = folder.resolve("a cache");
    String failing = program("failing", unpack + "; exit 1").toString();
    assertThatThrownBy(() -> MavsdkBinary.installed(cache, failing))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("pip.log", "LOMORO_MAVSDK_SERVER");

    Path server = MavsdkBinary.installed(cache, program("working", unpack).toString());
    assertThat(server).isExecutable().content().contains("--no-deps", "mavsdk==1.4.9");
    assertThat(MavsdkBinary.installed(cache, failing)).isEqualTo(server);
  }
}
