package org.lomoro.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line. */
@Command(
    name = "lomoro",
    mixinStandardHelpOptions = true,
    subcommands = {
      SimulateCommand.class,
      InitCommand.class,
      CheckCommand.class,
      SizeCommand.class,
      BenchCommand.class,
      WorldCommand.class,
      UpCommand.class,
      NodeCommand.class,
      ReportCommand.class
    })
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new Main()).execute(args));
  }
}
