package org.lomoro.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. It turns every outcome into an exit status and at most one message. */
@Command(
    name = "lomoro",
    description = "Keeps moving ground targets under watch with as few quadrotors as possible.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    usageHelpWidth = 100,
    subcommands = {
      SimulateCommand.class,
      InitCommand.class,
      CheckCommand.class,
      SizeCommand.class,
      CalibrateCommand.class,
      BenchCommand.class,
      WorldCommand.class,
      FencesCommand.class,
      UpCommand.class,
      NodeCommand.class,
      ReportCommand.class,
      FiguresCommand.class,
      Main.TestCommand.class
    })
public final class Main {
  static final int SUCCESS = 0;
  static final int RULE_BROKEN = 1;
  static final int BAD_INPUT = 2;
  static final int INTERNAL_ERROR = 3;

  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.setOut(utf8(FileDescriptor.out));
    System.setErr(utf8(FileDescriptor.err));
    System.exit(run(writer(System.out), writer(System.err), args));
  }

  /** Runs one command, and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    return run(new CommandLine(new Main()), out, err, args);
  }

  static int run(CommandLine line, PrintWriter out, PrintWriter err, String... args) {
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setExecutionStrategy(PluginFlags::execute)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((mistake, unused) -> explain(mistake, err))
        .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err));
    line.getCommandSpec()
        .usageMessage()
        .footer(
            "%nStart with: lomoro simulate",
            "Exit status: 0 success, 1 a rule was broken, 2 bad input, 3 an internal error.");
    try {
      if (args.length == 0) {
        line.usage(err);
        return BAD_INPUT;
      }
      return line.execute(args);
    } catch (Error error) {
      return explain(error, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int explain(ParameterException mistake, PrintWriter err) {
    String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
    String guess =
        mistake instanceof UnmatchedArgumentException unknown && !unknown.getSuggestions().isEmpty()
            ? " Did you mean " + nearest(unknown) + "?"
            : "";
    err.printf(
        "lomoro: %s.%s See '%s --help'.%n",
        mistake.getMessage().replaceAll("\\.$", ""), guess, command);
    return BAD_INPUT;
  }

  /** Picocli offers every option that begins with the same two letters. */
  private static String nearest(UnmatchedArgumentException unknown) {
    List<String> offered = unknown.getSuggestions();
    return Words.nearest(unknown.getUnmatched().get(0), offered).orElse(offered.get(0));
  }

  private static int explain(Throwable failure, PrintWriter err) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException || cause instanceof InvalidPathException) {
        err.println("lomoro: " + cause.getMessage());
        return BAD_INPUT;
      }
      if (cause instanceof OutOfMemoryError) {
        err.println("lomoro: out of memory. Allow more, for example with LOMORO_JAVA_OPTS=-Xmx4g.");
        return INTERNAL_ERROR;
      }
    }
    err.println("lomoro: internal error. Please report it, with the command and this trace.");
    failure.printStackTrace(err);
    return INTERNAL_ERROR;
  }

  private static PrintStream utf8(FileDescriptor descriptor) {
    return new PrintStream(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
  }

  private static PrintWriter writer(PrintStream stream) {
    return new PrintWriter(stream, true, StandardCharsets.UTF_8);
  }

  /** The version in the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"lomoro " + (version == null ? "(not packaged)" : version)};
    }
  }

  /** In a checkout, the lomoro script runs the checks itself, and comes here only for help. */
  @Command(
      name = "test",
      description = "Runs every test and check of a checkout, or the named ones.")
  static final class TestCommand implements Runnable {
    @CommandLine.Parameters(
        paramLabel = "CHECK",
        description = "'java', or the name of a script in .ci/checks.")
    private List<String> checks;

    @Override
    public void run() {
      throw new InputException(
          "The tests are not part of this archive. Run './lomoro test' in a checkout.");
    }
  }
}
