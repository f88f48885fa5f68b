package org.lomoro.roads;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.locationtech.proj4j.CRSFactory;

/** Finds PROJ's terms for a datum in well-known text. Esri's gives its name, but not its shift. */
final class WktDatum {
  /** GDAL's table of datums, with Esri's names, as Proj4J carries it. */
  private static final String TABLE = "/proj4/gdal_datum.csv";

  /** EPSG numbers the geographic system of a classic datum this much lower than the datum. */
  private static final int SYSTEM_FROM_DATUM = 2000;

  private static final double WGS84_AXIS_M = 6_378_137;
  private static final double WGS84_INVERSE_FLATTENING = 298.257;

  /** The code of a geographic system on each datum, by the datum's plain name. */
  private static final Map<String, String> SYSTEMS = systems();

  private WktDatum() {}

  /** Empty if it is not known how the datum lies to WGS84. */
  static Optional<String> terms(WktNode datum) {
    Optional<WktNode> spheroid = datum.child("SPHEROID", "ELLIPSOID");
    double axisM = spheroid.map(node -> node.number(1)).orElse(Double.NaN);
    double inverse = spheroid.map(node -> node.number(2)).orElse(Double.NaN);
    Optional<WktNode> shift = datum.child("TOWGS84");
    if (shift.isPresent() && axisM > 0 && inverse > 0) {
      return Optional.of(
          IntStream.range(0, shift.get().values().size())
              .mapToObj(i -> Double.toString(shift.get().number(i)))
              .collect(
                  Collectors.joining(",", "+a=" + axisM + " +rf=" + inverse + " +towgs84=", "")));
    }
    // Modern national datums are on GRS80, and within a metre or two of WGS84.
    boolean modern = axisM == WGS84_AXIS_M && Math.abs(inverse - WGS84_INVERSE_FLATTENING) < 1e-3;
    return listed(datum.name()).or(() -> Optional.of("+datum=WGS84").filter(unused -> modern));
  }

  private static Optional<String> listed(String name) {
    return Optional.ofNullable(SYSTEMS.get(name))
        .flatMap(Crs::terms)
        .map(WktDatum::ofDatum)
        .filter(terms -> terms.contains("+datum") || terms.contains("+towgs84"));
  }

  private static Map<String, String> systems() {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get();
    Map<String, String> systems = new HashMap<>();
    try (Reader table =
        new InputStreamReader(
            CRSFactory.class.getResourceAsStream(TABLE), StandardCharsets.UTF_8)) {
      for (CSVRecord row : format.parse(table)) {
        for (String column : List.of("DATUM_NAME", "ESRI_DATUM_NAME")) {
          if (row.get(0).matches("6\\d{3}") && row.isSet(column) && !row.get(column).isEmpty()) {
            systems.putIfAbsent(
                WktNode.plain(row.get(column)),
                "EPSG:" + (Integer.parseInt(row.get(0)) - SYSTEM_FROM_DATUM));
          }
        }
      }
      return systems;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String ofDatum(String system) {
    return Arrays.stream(system.split(" "))
        .filter(term -> term.matches("\\+(datum|ellps|a|b|rf|towgs84)=.*"))
        .collect(Collectors.joining(" "));
  }
}
