package org.lomoro.ros;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.input.InputException;

class DiscoveryTest {
  private static final String RMW = "RMW_IMPLEMENTATION";

  @TempDir Path folder;

  private static void accepts(Map<String, String> environment) {
    assertThatCode(new Discovery(environment)::requireLocal).doesNotThrowAnyException();
  }

  private static void refuses(Map<String, String> environment, String cause) {
    assertThatThrownBy(new Discovery(environment)::requireLocal)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(cause, "--network");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "rmw_fastrtps_cpp", "rmw_cyclonedds_cpp", "rmw_connextdds"})
  void acceptsMiddlewareThatObeysTheRange(String name) {
    accepts(Map.of(RMW, name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rmw_zenoh_cpp", "rmw_of_next_year"})
  void refusesAnyOther(String name) {
    refuses(Map.of(RMW, name), name);
    assertThatThrownBy(() -> new Discovery(Map.of()).requireLocal(name)).hasMessageContaining(name);
  }

  @Test
  void refusesADiscoveryServerWhereItCounts() {
    refuses(Map.of("ROS_DISCOVERY_SERVER", "192.0.2.1:11811"), "ROS_DISCOVERY_SERVER");
    accepts(Map.of("ROS_DISCOVERY_SERVER", "192.0.2.1:11811", RMW, "rmw_cyclonedds_cpp"));
  }

  @Test
  void refusesAFastDdsProfileWithAPeerElsewhere() throws IOException {
    Path file = folder.resolve("profile.xml");
    Map<String, String> environment = Map.of("FASTRTPS_DEFAULT_PROFILES_FILE", file.toString());
    String peer =
        "<initialPeersList><locator><udpv4>\n<address>%s</address></udpv4></locator></initialPeersList>";
    accepts(environment);
    Files.writeString(file, peer.formatted("127.0.0.1") + "<!--" + peer.formatted("uav") + "-->");
    accepts(environment);
    Files.writeString(file, peer.formatted("192.0.2.1"));
    refuses(environment, "192.0.2.1");
  }

  @Test
  void refusesACyclonePeerElsewhereInlineOrInAFile() throws IOException {
    String peer = "<Discovery><Peers><Peer address=\"%s\"/></Peers></Discovery>";
    Path file = Files.writeString(folder.resolve("cyclone.xml"), peer.formatted("uav1"));
    String cyclone = "rmw_cyclonedds_cpp";
    accepts(Map.of(RMW, cyclone, "CYCLONEDDS_URI", peer.formatted("localhost")));
    refuses(Map.of(RMW, cyclone, "CYCLONEDDS_URI", peer.formatted("uav2")), "uav2");
    refuses(Map.of(RMW, cyclone, "CYCLONEDDS_URI", "<General/>,file://" + file), "uav1");
  }

  @Test
  void warnsOfANodeThatWasNotToldToStayLocal() {
    String range = "ROS_AUTOMATIC_DISCOVERY_RANGE";
    assertThat(new Discovery(Map.of(range, "LOCALHOST")).warning()).isEmpty();
    assertThat(new Discovery(Map.of(range, "SUBNET")).warning()).isPresent();
    assertThat(new Discovery(Map.of(range, "LOCALHOST", "ROS_STATIC_PEERS", "uav1")).warning())
        .isPresent();
  }
}
