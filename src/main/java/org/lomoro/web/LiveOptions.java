package org.lomoro.web;

import java.util.List;
import java.util.Locale;
import org.lomoro.input.InputException;

/**
 * Where the live page is served, and who may use it.
 *
 * @param bind the address to listen on
 * @param port 0 for any free one
 * @param hostNames names, beyond localhost and the address itself, by which browsers may ask for it
 * @param token what a command must carry; empty for a new random one
 */
public record LiveOptions(String bind, int port, List<String> hostNames, String token) {
  public static final int DEFAULT_PORT = 8642;
  private static final int SHORTEST_TOKEN = 16;

  public LiveOptions {
    hostNames = hostNames.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    if (port < 0 || port > 65_535) {
      throw new InputException(
          "The live page's port is " + port + ". Give one from 1 to 65535, or 0 for any free one.");
    }
    if (!token.isEmpty() && !token.matches("[A-Za-z0-9_.~-]{" + SHORTEST_TOKEN + ",}")) {
      throw new InputException(
          "The live page's token must be at least "
              + SHORTEST_TOKEN
              + " letters, digits or _.~- characters. Unset LOMORO_TOKEN to get a random one.");
    }
  }

  /** This machine only, with a random token. */
  public static LiveOptions loopback(int port) {
    return new LiveOptions("127.0.0.1", port, List.of(), "");
  }

  /** Leaves the token out, so that it stays out of logs. */
  @Override
  public String toString() {
    return bind + ":" + port;
  }
}
