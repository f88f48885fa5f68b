package org.lomoro.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lomoro.input.Words;
import org.lomoro.scenario.VehicleSpec;

/** Real flights of a DJI Matrice 100 (Rodrigues and others, doi:10.1184/R1/12683453). */
class MatriceTest {
  private static final Path FOLDER = Path.of("../shared/field/energy");

  @Test
  void anyFiveFlightsGiveTheEnergyOfTheOtherTwo() throws IOException {
    assumeTrue(Files.isDirectory(FOLDER), "../shared/field is absent");
    List<LoggedFlight> flights =
        Stream.of(221, 222, 8, 10, 124, 12, 77)
            .map(number -> "m100-" + number + ".csv")
            .map(name -> LoggedFlight.of(name, FlightLog.read(FOLDER.resolve(name), Map.of())))
            .toList();
    List<Double> errors = new ArrayList<>();
    for (int i = 0; i < flights.size(); i++) {
      for (int j = i + 1; j < flights.size(); j++) {
        List<LoggedFlight> five = new ArrayList<>(flights);
        List<LoggedFlight> two = List.of(five.remove(j), five.remove(i));
        String entry =
            Calibration.of(five, List.of(), OptionalDouble.empty()).entry().orElseThrow();
        VehicleSpec vehicle = CalibrationTest.load(entry);
        StringBuilder line = new StringBuilder("table to " + vehicle.maxSpeedMps() + " m/s:");
        for (LoggedFlight unseen : two) {
          double error = unseen.modelledWh(vehicle) / wholeLogWh(unseen.name()) - 1;
          errors.add(error);
          line.append(Words.format(" %s %+.1f%%", unseen.name(), 100 * error));
        }
        System.out.println(line);
      }
    }
    assertThat(errors).hasSize(42).allSatisfy(error -> assertThat(error).isBetween(-0.08, 0.08));
  }

  /** Volts times amperes over the whole file, ground time too, by none of the product's code. */
  private static double wholeLogWh(String name) throws IOException {
    List<double[]> rows =
        Files.readAllLines(FOLDER.resolve(name)).stream()
            .skip(1)
            .map(line -> Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toList();
    double joules = 0;
    for (int i = 1; i < rows.size(); i++) {
      joules += (rows.get(i)[0] - rows.get(i - 1)[0]) * rows.get(i)[2] * rows.get(i)[3];
    }
    return joules / 3600;
  }
}
