package org.lomoro.ros.rcl;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.input.InputException;

class InstallationTest {
  @TempDir Path prefix;

  private Map<String, String> withRcl(String version) throws IOException {
    Files.writeString(
        Files.createDirectories(prefix.resolve("lib")).resolve("librcl.so"), "no library");
    Files.writeString(
        Files.createDirectories(prefix.resolve("share/rcl")).resolve("package.xml"),
        "<package><version>" + version + "</version></package>");
    return Map.of("AMENT_PREFIX_PATH", "/no/such/place:" + prefix);
  }

  @Test
  void withNoRosItNamesTheLibraryAndTheFix() {
    assertThatThrownBy(() -> new Installation(Map.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("librcl.so", "setup.bash");
  }

  @Test
  void anotherDistributionIsRefusedByName() {
    assertThatThrownBy(() -> new Installation(Map.of("ROS_DISTRO", "humble")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("only ROS 2 Jazzy", "'humble'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"5.3.9", "10.1.0", "90.0.0", "unknown"})
  void anotherRclIsRefusedWhateverTheEnvironmentClaims(String version) throws IOException {
    Map<String, String> environment = new HashMap<>(withRcl(version));
    environment.put("ROS_DISTRO", "jazzy");
    assertThatThrownBy(() -> new Installation(environment))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is version " + version);
  }

  @Test
  void aLibraryThatWillNotLoadIsBadInput() throws IOException {
    Installation installation = new Installation(withRcl("9.2.8"));
    assertThatThrownBy(installation::load)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("librcl.so cannot be used", "setup.bash");
  }

  @Test
  void unbuiltMessagesAreNamed() throws IOException {
    Installation installation = new Installation(withRcl("9.2.8"));
    assertThatThrownBy(() -> installation.typeSupport("lomoro", "msg", "Plan"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("liblomoro__rosidl_typesupport_c.so");
  }
}
