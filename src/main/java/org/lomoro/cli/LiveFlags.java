package org.lomoro.cli;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.web.LiveOptions;
import picocli.CommandLine.Option;

/** The options of every command that serves the live page. */
final class LiveFlags {
  @Option(
      names = "--live-port",
      paramLabel = "PORT",
      description = "The live page's port; 0 takes any free one (default: ${DEFAULT-VALUE}).")
  private int port = LiveOptions.DEFAULT_PORT;

  @Option(
      names = "--live-bind",
      paramLabel = "ADDRESS",
      description = "The address that the live page listens on (default: ${DEFAULT-VALUE}).")
  private String bind = "127.0.0.1";

  @Option(
      names = "--live-host",
      paramLabel = "NAME",
      description = "A host name by which browsers may ask for the live page. May be repeated.")
  private List<String> hostNames = new ArrayList<>();

  /** The token comes from the environment, as any user can read a command line. */
  LiveOptions options() {
    return new LiveOptions(bind, port, hostNames, System.getenv().getOrDefault("LOMORO_TOKEN", ""));
  }
}
