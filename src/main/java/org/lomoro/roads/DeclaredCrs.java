package org.lomoro.roads;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lomoro.input.Words;

/**
 * Reads the coordinate system that a file declares: a code, PROJ's terms, or well-known text as in
 * a .prj file. Whatever it does not fully understand is unknown, and never guessed at.
 */
final class DeclaredCrs {
  private static final int LONGEST_TEXT = 20_000;

  /** PROJ's terms, less those that name other files. */
  private static final String TERM =
      "\\+(proj|zone|south|datum|ellps|a|b|rf|towgs84|units|to_meter|lat_[012]|lat_ts|lon_0|k|k_0|x_0|y_0|no_defs)(=[\\w.,+-]+)?";

  /** PROJ's name for each projection, by its names in Esri's and in OGC's well-known text. */
  private static final Map<String, String> PROJECTIONS =
      table(
          "tmerc: transversemercator gausskruger",
          "lcc: lambertconformalconic lambertconformalconic1sp lambertconformalconic2sp",
          "aea: albers albersconicequalarea",
          "laea: lambertazimuthalequalarea",
          "sterea: doublestereographic obliquestereographic",
          "cass: cassini cassinisoldner",
          "somerc: hotineobliquemercatorazimuthcenter swissobliquecylindrical");

  private static final Map<String, String> PARAMETERS =
      table(
          "x_0: falseeasting",
          "y_0: falsenorthing",
          "lon_0: centralmeridian longitudeofcenter longitudeoforigin",
          "lat_0: latitudeoforigin latitudeofcenter",
          "lat_1: standardparallel1",
          "lat_2: standardparallel2",
          "k_0: scalefactor");

  private DeclaredCrs() {}

  static Optional<Crs> of(String declared) {
    String text = declared.strip();
    if (text.length() > LONGEST_TEXT) {
      return Optional.empty();
    }
    if (text.matches("(?s)\\w+\\s*[\\[(].*")) {
      return WktNode.parse(text).flatMap(DeclaredCrs::ofWkt);
    }
    if (text.contains("+proj=")) {
      String terms = text.replace("+type=crs", "").strip();
      return Arrays.stream(terms.split("\\s+")).allMatch(term -> term.matches(TERM))
          ? Crs.defined(Words.quote(terms), terms)
          : Optional.empty();
    }
    // Early OSMnx wrote {'init': 'epsg:4326'} and +init=epsg:4326 +no_defs.
    return Crs.named(text.replaceFirst("(?is)^\\W*init\\W+(epsg:\\d+).*", "$1"));
  }

  private static Optional<Crs> ofWkt(WktNode system) {
    if (system.keyword().matches("COMPD_CS|COMPOUNDCRS")) {
      return system.children().stream().findFirst().flatMap(DeclaredCrs::ofWkt);
    }
    return system
        .child("AUTHORITY", "ID")
        .filter(id -> id.value(0).matches("(?i)EPSG|ESRI|OGC"))
        .flatMap(id -> Crs.named(id.value(0) + ":" + id.value(1)))
        .or(() -> system.keyword().equals("PROJCS") ? projected(system) : geographic(system));
  }

  private static Optional<Crs> geographic(WktNode system) {
    return datum(system)
        .flatMap(datum -> Crs.defined(Words.quote(system.value(0)), "+proj=longlat " + datum));
  }

  private static Optional<Crs> projected(WktNode system) {
    String method = system.child("PROJECTION").map(WktNode::name).orElse("");
    double unitM = system.child("UNIT").map(unit -> unit.number(1)).orElse(Double.NaN);
    Optional<String> datum = system.child("GEOGCS").flatMap(DeclaredCrs::datum);
    if (method.equals("mercatorauxiliarysphere")) {
      boolean web = unitM == 1 && system.all("PARAMETER").allMatch(value -> value.number(1) == 0);
      return web ? Crs.named("EPSG:3857") : Optional.empty();
    }
    boolean eastAndNorth =
        system.all("AXIS").allMatch(axis -> axis.value(1).matches("(?i)east|north"));
    if (!PROJECTIONS.containsKey(method) || !(unitM > 0) || datum.isEmpty() || !eastAndNorth) {
      return Optional.empty();
    }
    String projection = PROJECTIONS.get(method);
    return parameters(system, projection, unitM)
        .flatMap(
            terms ->
                Crs.defined(
                    Words.quote(system.value(0)),
                    "+proj=%s %s %s +to_meter=%s"
                        .formatted(projection, terms, datum.get(), unitM)));
  }

  private static Optional<String> parameters(WktNode system, String projection, double unitM) {
    Map<String, Double> terms = new TreeMap<>();
    for (WktNode parameter : system.all("PARAMETER").toList()) {
      String term = PARAMETERS.get(parameter.name());
      double value = parameter.number(1);
      // The Swiss projection is the oblique Mercator whose middle line runs due east.
      boolean swiss =
          projection.equals("somerc")
              && parameter.name().matches("azimuth|rectifiedgridangle")
              && value == 90;
      if (term != null && Double.isFinite(value)) {
        terms.put(term, term.matches("[xy]_0") ? value * unitM : value);
      } else if (!swiss) {
        return Optional.empty();
      }
    }
    if (projection.equals("lcc") && terms.containsKey("lat_0")) {
      terms.putIfAbsent("lat_1", terms.get("lat_0"));
    }
    return Optional.of(
        terms.entrySet().stream()
            .map(term -> "+" + term.getKey() + "=" + term.getValue())
            .collect(Collectors.joining(" ")));
  }

  /** The datum's terms, if the system is geographic and in degrees from Greenwich. */
  private static Optional<String> datum(WktNode system) {
    boolean usual =
        system.keyword().equals("GEOGCS")
            && system.all("PRIMEM").allMatch(meridian -> meridian.number(1) == 0)
            && system
                .all("UNIT")
                .allMatch(unit -> Math.abs(Math.toDegrees(unit.number(1)) - 1) < 1e-6);
    return usual ? system.child("DATUM").flatMap(WktDatum::terms) : Optional.empty();
  }

  private static Map<String, String> table(String... rows) {
    Map<String, String> byName = new HashMap<>();
    for (String row : rows) {
      String[] words = row.split(":? ");
      Arrays.stream(words).skip(1).forEach(name -> byName.put(name, words[0]));
    }
    return Map.copyOf(byName);
  }
}
