package org.lomoro.calibrate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;

/**
 * What came of fitting a fleet entry to flight logs.
 *
 * @param entry YAML, with the fit in its comments; empty if the logs are too poor
 * @param findings sentences: why the logs are too poor, or else what to bear in mind
 */
@Internal
public record Calibration(Optional<String> entry, List<String> findings) {
  /**
   * @param logs those to fit to
   * @param checks those only to compare the fit with
   * @param columns a CSV column's title for each quantity that the user names
   */
  public static Calibration of(
      List<Path> logs, List<Path> checks, Map<String, String> columns, OptionalDouble batteryWh) {
    Map<Quantity, String> chosen = new EnumMap<>(Quantity.class);
    columns.forEach((word, title) -> chosen.put(Quantity.named(word), title));
    List<Path> files = Stream.concat(logs.stream(), checks.stream()).toList();
    refuseRepeats(files);
    List<LoggedFlight> all =
        files.stream()
            .map(file -> LoggedFlight.of(name(file, files), FlightLog.read(file, chosen)))
            .toList();
    return of(all.subList(0, logs.size()), all.subList(logs.size(), all.size()), batteryWh);
  }

  static Calibration of(
      List<LoggedFlight> logged, List<LoggedFlight> checks, OptionalDouble batteryWh) {
    List<LoggedFlight> screened = Adequacy.screened(logged);
    List<String> findings = new ArrayList<>();
    for (LoggedFlight flight : Stream.concat(screened.stream(), checks.stream()).toList()) {
      String name = Words.quote(flight.name());
      flight.flaw().ifPresent(flaw -> findings.add(name + " is left out: it " + flaw + "."));
      flight.remarks().forEach(remark -> findings.add(name + " " + remark + "."));
    }
    List<LoggedFlight> flights = Adequacy.usable(screened);
    List<String> lacks = Adequacy.lacks(flights);
    if (!lacks.isEmpty()) {
      findings.addAll(lacks);
      return new Calibration(Optional.empty(), findings);
    }
    DrainFit fit = DrainFit.of(flights);
    Capacity capacity = Capacity.of(flights, batteryWh);
    findings.addAll(Adequacy.doubts(flights, fit));
    if (!capacity.known()) {
      findings.add(
          "The logs do not tell the battery's capacity, so the entry has only what one flight drew. Give --battery-wh.");
    }
    String text =
        FitText.bySpeed(flights, fit)
            + FitText.byFlight(flights, Adequacy.usable(checks), fit)
            + EntryText.of(fit, capacity);
    return new Calibration(Optional.of(text), findings);
  }

  /** A log that counted twice would vouch for itself when it is left out. */
  private static void refuseRepeats(List<Path> files) {
    List<Path> seen = new ArrayList<>();
    for (Path file : files) {
      Path whole = file.toAbsolutePath().normalize();
      if (seen.contains(whole)) {
        throw new InputException(file + " is named twice. Name each log once.");
      }
      seen.add(whole);
    }
  }

  /** The file's own name, unless another has it too. */
  private static String name(Path file, List<Path> files) {
    Path own = file.getFileName();
    boolean unique =
        own != null && files.stream().filter(other -> own.equals(other.getFileName())).count() == 1;
    return (unique ? own : file).toString();
  }
}
