package org.lomoro.web;

import com.sun.net.httpserver.Headers;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides who may see the page and who may command the fleet. */
final class RequestGuard {
  private static final Pattern HOST =
      Pattern.compile("(\\[[0-9a-f]*:[0-9a-f:.]*\\]|[a-z0-9._-]+)(:\\d{1,5})?");

  private final Set<String> hostNames = new HashSet<>(List.of("localhost", "127.0.0.1", "[::1]"));
  private final String token;

  RequestGuard(LiveOptions options) {
    hostNames.addAll(options.hostNames());
    hostNames.add(options.bind().toLowerCase(Locale.ROOT));
    byte[] random = new byte[18];
    new SecureRandom().nextBytes(random);
    token =
        options.token().isEmpty() ? Base64.getUrlEncoder().encodeToString(random) : options.token();
  }

  String token() {
    return token;
  }

  /**
   * Refuses a request under a foreign host name, which is how DNS rebinding arrives, and one made
   * by another origin's page. The port is free, so that an SSH tunnel works.
   */
  void requireOwnOrigin(Headers headers, InetAddress reached) throws HttpRefusal {
    List<String> hosts = headers.getOrDefault("Host", List.of());
    String host = hosts.size() == 1 ? hosts.get(0).toLowerCase(Locale.ROOT) : "";
    Matcher parts = HOST.matcher(host);
    if (!parts.matches()
        || !(hostNames.contains(parts.group(1)) || isLiteralOf(parts.group(1), reached))) {
      throw new HttpRefusal(
          403,
          "This host name is not allowed. Use the printed address, or start with --live-host NAME.");
    }
    boolean foreign =
        headers.getOrDefault("Origin", List.of()).stream()
            .filter(origin -> !origin.equalsIgnoreCase("http://" + host))
            .anyMatch(origin -> !origin.equalsIgnoreCase("https://" + host));
    String site = headers.getFirst("Sec-Fetch-Site");
    boolean embedded =
        ("cross-site".equals(site) || "same-site".equals(site))
            && !"document".equals(headers.getFirst("Sec-Fetch-Dest"));
    if (foreign || embedded) {
      throw new HttpRefusal(403, "Requests from another origin are refused.");
    }
  }

  boolean hasToken(Headers headers) {
    String given = Objects.requireNonNullElse(headers.getFirst("Authorization"), "");
    return MessageDigest.isEqual(
        ("Bearer " + token).getBytes(StandardCharsets.UTF_8),
        given.getBytes(StandardCharsets.UTF_8));
  }

  void requireToken(Headers headers) throws HttpRefusal {
    if (!hasToken(headers)) {
      throw new HttpRefusal(
          401,
          "This needs the token. Open the address that was printed at the start, with its #token= part.");
    }
  }

  private static boolean isLiteralOf(String name, InetAddress address) {
    try {
      // Only a bracketed literal is parsed, so no name is ever looked up.
      return name.startsWith("[")
          ? InetAddress.getByName(name).equals(address)
          : name.equals(address.getHostAddress());
    } catch (UnknownHostException notALiteral) {
      return false;
    }
  }
}
