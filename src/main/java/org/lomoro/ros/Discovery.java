package org.lomoro.ros;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;

/**
 * Whether the middleware keeps to localhost when it is told to. If it does not, a simulated fleet's
 * plans can reach real vehicles of the same names.
 */
@Internal
public record Discovery(Map<String, String> environment) {
  private static final String RANGE = "ROS_AUTOMATIC_DISCOVERY_RANGE";
  private static final String FAST_DDS = "rmw_fastrtps_cpp";
  private static final String CYCLONE = "rmw_cyclonedds_cpp";

  /** Those whose source for Jazzy acts on the range. Zenoh's does not. */
  private static final List<String> OBEDIENT =
      List.of(FAST_DDS, "rmw_fastrtps_dynamic_cpp", CYCLONE, "rmw_connextdds");

  private static final Pattern FAST_DDS_LISTS =
      Pattern.compile("(?s)<(initialPeersList|discoveryServersList)>.*?</\\1>");
  private static final Pattern FAST_DDS_PEER = Pattern.compile("<address>\\s*([^<\\s]+)");
  private static final Pattern CYCLONE_PEER =
      Pattern.compile("(?i)<Peer\\s[^>]*?address\\s*=\\s*[\"']([^\"']+)");
  private static final Pattern LOOPBACK =
      Pattern.compile("(udp6?/)?(localhost|127(\\.\\d+){3}|::1|\\[::1])(:\\d+)?");

  /** Goes by the middleware that the environment names, or else by ROS's default. */
  public void requireLocal() {
    String named = variable("RMW_IMPLEMENTATION");
    requireLocal(named.isEmpty() ? FAST_DDS : named);
  }

  /** Refuses a middleware that ignores the range, and settings that take one past it. */
  void requireLocal(String middleware) {
    if (!OBEDIENT.contains(middleware)) {
      throw refusal(
          "The middleware " + middleware + " is not known to obey " + RANGE,
          "Set RMW_IMPLEMENTATION=" + FAST_DDS);
    }
    if (middleware.equals(CYCLONE)) {
      String setting = "CYCLONEDDS_URI";
      for (String part : variable(setting).split(",")) {
        String xml = part.strip().startsWith("<") ? part : read(part.strip());
        refuseRemote(setting, addresses(CYCLONE_PEER, withoutComments(xml)));
      }
    } else if (middleware.startsWith("rmw_fastrtps")) {
      String server = "ROS_DISCOVERY_SERVER";
      if (!variable(server).isEmpty()) {
        throw refusal(server + " takes the place of " + RANGE, "Unset it");
      }
      String setting = "FASTRTPS_DEFAULT_PROFILES_FILE";
      var lists = FAST_DDS_LISTS.matcher(withoutComments(read(variable(setting)))).results();
      refuseRemote(setting, lists.flatMap(list -> addresses(FAST_DDS_PEER, list.group())));
    }
  }

  /** What to tell the user of a node whose own environment lets other machines find it. */
  Optional<String> warning() {
    boolean local =
        List.of("LOCALHOST", "OFF").contains(variable(RANGE))
            && variable("ROS_STATIC_PEERS").isEmpty();
    return local || variable("ROS_LOCALHOST_ONLY").equals("1")
        ? Optional.empty()
        : Optional.of(
            "Other machines can find this simulated node. Set %s=LOCALHOST and no ROS_STATIC_PEERS, or add --network if that is meant."
                .formatted(RANGE));
  }

  private static void refuseRemote(String setting, Stream<String> peers) {
    Optional<String> remote = peers.filter(LOOPBACK.asMatchPredicate().negate()).findFirst();
    if (remote.isPresent()) {
      throw refusal(
          setting + " names the peer " + remote.get() + ", which " + RANGE + " does not hold back",
          "Unset " + setting);
    }
  }

  private static InputException refusal(String cause, String fix) {
    return new InputException(
        "%s, so a simulated fleet may not stay on localhost, and could command real vehicles. %s, or add --network (network:=true for a launch file or a node) if none is in reach."
            .formatted(cause, fix));
  }

  private static Stream<String> addresses(Pattern peer, String xml) {
    return peer.matcher(xml).results().map(found -> found.group(1));
  }

  private static String withoutComments(String xml) {
    return xml.replaceAll("(?s)<!--.*?-->", "");
  }

  /** A file that cannot be read configures nothing, and the middleware says so itself. */
  private static String read(String file) {
    try {
      Path path = Path.of(file.replaceFirst("^file://", ""));
      return Files.isRegularFile(path) ? Files.readString(path, StandardCharsets.ISO_8859_1) : "";
    } catch (IOException | InvalidPathException unreadable) {
      return "";
    }
  }

  private String variable(String name) {
    return environment.getOrDefault(name, "");
  }
}
