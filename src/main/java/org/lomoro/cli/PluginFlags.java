package org.lomoro.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import org.lomoro.input.InputException;
import org.lomoro.plugin.host.PluginCatalogue;
import org.lomoro.plugin.host.PluginPlanners;
import org.lomoro.plugin.host.PluginSettings;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;

/**
 * The options that bring in plug-in planners. They may stand before or after a subcommand's name,
 * so their values are read from the whole parsed line.
 */
final class PluginFlags {
  private static final String PATH = "--plugin-path";
  private static final String PROGRAM = "--plugin";
  private static final String TIMEOUT = "--plugin-timeout";

  /** These print figures from many runs, and no run's own summary. */
  private static final Set<String> CAMPAIGNS = Set.of("bench", "size");

  @Option(
      names = PATH,
      paramLabel = "PATH",
      scope = ScopeType.INHERIT,
      description = "A jar with planners, or a folder of jars. Adds to $LOMORO_PLUGIN_PATH.")
  private List<String> path;

  @Option(
      names = PROGRAM,
      paramLabel = "NAME=COMMAND",
      scope = ScopeType.INHERIT,
      description = "A planner that runs as a program. Adds to $LOMORO_PLUGINS.")
  private List<String> programs;

  @Option(
      names = TIMEOUT,
      paramLabel = "S",
      scope = ScopeType.INHERIT,
      description = "The longest that a plug-in may take over a simulated replan (default: 5).")
  private String timeout;

  /** Runs a command with its plug-ins on offer. A campaign then says how each has fared. */
  static int execute(ParseResult parsed) {
    List<CommandLine> commands = parsed.asCommandLineList();
    CommandLine last = commands.get(commands.size() - 1);
    Integer helped = CommandLine.executeHelpRequest(parsed);
    if (helped != null) {
      return helped;
    }
    try {
      PluginCatalogue plugins = PluginPlanners.use(settings(parsed));
      if (!values(parsed, PATH).isEmpty() || !values(parsed, PROGRAM).isEmpty()) {
        // A mistake in these is told even if no plug-in is chosen.
        plugins.names();
      }
      int status = new RunLast().execute(parsed);
      if (commands.stream().map(CommandLine::getCommandName).anyMatch(CAMPAIGNS::contains)) {
        PrintWriter out = last.getOut();
        plugins.accounts().forEach(out::println);
      }
      return status;
    } catch (InputException mistake) {
      throw new ExecutionException(last, mistake.getMessage(), mistake);
    } finally {
      PluginPlanners.reset();
    }
  }

  /** Those of the environment, with what the options add. */
  static PluginSettings settings(ParseResult parsed) {
    PluginSettings settings =
        PluginSettings.of(System.getenv())
            .withPath(values(parsed, PATH))
            .withPrograms(PROGRAM, values(parsed, PROGRAM));
    for (String seconds : values(parsed, TIMEOUT)) {
      settings = settings.withTimeout(TIMEOUT, seconds);
    }
    return settings;
  }

  private static List<String> values(ParseResult parsed, String option) {
    return parsed.asCommandLineList().stream()
        .map(CommandLine::getParseResult)
        .filter(result -> result.hasMatchedOption(option))
        .flatMap(result -> result.matchedOption(option).originalStringValues().stream())
        .toList();
  }
}
