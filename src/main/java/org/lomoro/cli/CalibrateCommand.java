package org.lomoro.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.lomoro.calibrate.Calibration;
import org.lomoro.input.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "calibrate",
    description = "Fits a fleet entry's drain to PX4 ULog files or CSV logs, and shows the fit.")
final class CalibrateCommand implements Callable<Integer> {
  private static final double MOST_BATTERY_WH = 100_000;

  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "LOG",
      arity = "1..*",
      description = "Flights of one aircraft with one payload.")
  private List<Path> logs;

  @Option(
      names = "--battery-wh",
      paramLabel = "WH",
      description = "A full battery's energy (default: what the logs tell).")
  private Double batteryWh;

  @Option(
      names = "--check",
      paramLabel = "LOG",
      description = "A flight to compare the fit with, and not to fit to. May be repeated.")
  private List<Path> checks;

  @Option(
      names = "--column",
      paramLabel = "WHAT=NAME",
      description = "Names a CSV column, as in 'current=I_bat (mA)'. May be repeated.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Override
  public Integer call() {
    if (batteryWh != null && !(batteryWh > 0 && batteryWh <= MOST_BATTERY_WH)) {
      throw new InputException(
          "--battery-wh must be above 0 and at most 100000. Give amp-hours times the nominal voltage.");
    }
    Calibration calibration =
        Calibration.of(
            logs,
            checks == null ? List.of() : checks,
            columns,
            batteryWh == null ? OptionalDouble.empty() : OptionalDouble.of(batteryWh));
    PrintWriter err = command.commandLine().getErr();
    if (calibration.entry().isEmpty()) {
      err.println("lomoro: these logs are too poor to calibrate from.");
      calibration.findings().forEach(finding -> err.println("  " + finding));
      err.println(
          "Log five minutes on a calm day: a climb, a minute of hover, and level legs out and back at each speed.");
      return Main.RULE_BROKEN;
    }
    command.commandLine().getOut().print(calibration.entry().get());
    command.commandLine().getOut().flush();
    calibration.findings().forEach(finding -> err.println("Note: " + finding));
    return Main.SUCCESS;
  }
}
