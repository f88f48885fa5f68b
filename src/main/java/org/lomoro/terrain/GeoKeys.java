package org.lomoro.terrain;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.Proj4jException;

/** A GeoTIFF's coordinate system and vertical unit, by the keys of OGC GeoTIFF 1.1. */
final class GeoKeys {
  static final double SURVEY_FOOT_M = 1200 / 3937.0;

  private static final int DIRECTORY_TAG = 34_735;
  private static final int DOUBLES_TAG = 34_736;

  private static final int MODEL = 1024;
  private static final int RASTER = 1025;
  private static final int GEOGRAPHIC_CRS = 2048;
  private static final int DATUM = 2050;
  private static final int PRIME_MERIDIAN = 2051;
  private static final int ANGULAR_UNIT = 2054;
  private static final int ELLIPSOID = 2056;
  private static final int PRIME_MERIDIAN_DEG = 2061;
  private static final int TO_WGS84 = 2062;
  private static final int PROJECTED_CRS = 3072;
  private static final int PROJECTION = 3074;
  private static final int METHOD = 3075;
  private static final int LINEAR_UNIT = 3076;
  private static final int VERTICAL_CRS = 4096;
  private static final int VERTICAL_UNIT = 4099;

  private static final int USER_DEFINED = 32_767;
  private static final int MODEL_GEOGRAPHIC = 2;
  private static final int PIXEL_IS_POINT = 2;
  private static final int METRE = 9001;
  private static final int DEGREE = 9102;
  private static final int GREENWICH = 8901;
  private static final int WGS84 = 4326;

  /** EPSG numbers an old geographic system this much below its datum. */
  private static final int DATUM_TO_CRS = 2000;

  private static final Map<Integer, Double> UNITS_M =
      Map.of(METRE, 1.0, 9002, 0.3048, 9003, SURVEY_FOOT_M, 1025, 0.001, 1033, 0.01);

  /** The vertical systems in feet: NGVD29, NAVD88, Poolbeg and mean sea level. */
  private static final Map<Integer, Integer> VERTICAL_UNITS =
      Map.of(5702, 9003, 6360, 9003, 8228, 9002, 5754, 9002, 8050, 9002, 8052, 9003);

  /** The three-dimensional forms of WGS84, ETRS89, NAD83(2011), GDA94 and GDA2020. */
  private static final Set<Integer> ELLIPSOIDAL = Set.of(4979, 4937, 6319, 4939, 7843);

  /** WGS84 and GRS80. A datum with no name on one of them is within a metre or two of WGS84. */
  private static final Set<Integer> MODERN_ELLIPSOIDS = Set.of(7030, 7019);

  private static final Map<Integer, String> METHODS =
      Map.of(1, "tmerc", 8, "lcc", 10, "laea", 11, "aea");

  private final Map<Integer, Double> keys = new HashMap<>();

  GeoKeys(TiffTags tags) {
    double[] directory = tags.numbers(DIRECTORY_TAG);
    double[] doubles = tags.numbers(DOUBLES_TAG);
    for (int at = 4; at + 3 < directory.length; at += 4) {
      if (directory[at + 1] == 0) {
        keys.put((int) directory[at], directory[at + 3]);
      } else if (directory[at + 1] == DOUBLES_TAG) {
        keys.put((int) directory[at], doubles[(int) directory[at + 3]]);
      }
    }
  }

  /** Whether the file says anything of its coordinate system. */
  boolean hasSystem() {
    return IntStream.of(GEOGRAPHIC_CRS, PROJECTED_CRS, METHOD).anyMatch(keys::containsKey);
  }

  /** Whether a pixel's coordinates are those of its middle, and not of its corner. */
  boolean isPixelAPoint() {
    return code(RASTER, 0) == PIXEL_IS_POINT;
  }

  boolean isEllipsoidal() {
    int vertical = code(VERTICAL_CRS, 0);
    // GeoTIFF 1.0 had codes of its own for heights above each ellipsoid.
    return vertical > 5000 && vertical <= 5033
        || ELLIPSOIDAL.contains(vertical)
        || ELLIPSOIDAL.contains(code(GEOGRAPHIC_CRS, 0));
  }

  OptionalDouble verticalUnitM() {
    Double metres =
        UNITS_M.get(code(VERTICAL_UNIT, VERTICAL_UNITS.getOrDefault(code(VERTICAL_CRS, 0), 0)));
    return metres == null ? OptionalDouble.empty() : OptionalDouble.of(metres);
  }

  /** Empty if it is not one that can be placed on Earth for certain. */
  Optional<CoordinateReferenceSystem> system() {
    try {
      int projected = code(PROJECTED_CRS, USER_DEFINED);
      Optional<String> parameters =
          code(MODEL, 0) == MODEL_GEOGRAPHIC
                  || !keys.containsKey(PROJECTED_CRS) && !keys.containsKey(METHOD)
              ? datum().map(datum -> "+proj=longlat " + datum)
              : projected == USER_DEFINED ? userDefined() : listed(projected);
      return parameters.map(text -> new CRSFactory().createFromParameters("tile", text));
    } catch (Proj4jException | IllegalStateException unknown) {
      return Optional.empty();
    }
  }

  /** A file may give a listed system another unit. */
  private Optional<String> listed(int code) {
    String parameters = parametersOf(code);
    return keys.containsKey(LINEAR_UNIT)
        ? unit().map(unit -> parameters.replaceAll("\\+(units|to_meter)=\\S+", "") + unit)
        : Optional.of(parameters);
  }

  private Optional<String> userDefined() {
    return projection()
        .flatMap(projection -> datum().map(datum -> projection + " " + datum))
        .flatMap(both -> unit().map(unit -> both + unit));
  }

  private Optional<String> projection() {
    int listed = code(PROJECTION, 0);
    int zone = listed % 100;
    if ((listed / 100 == 160 || listed / 100 == 161) && zone >= 1 && zone <= 60) {
      return Optional.of("+proj=utm +zone=" + zone + (listed / 100 == 161 ? " +south" : ""));
    }
    double unitM = UNITS_M.getOrDefault(code(LINEAR_UNIT, METRE), 1.0);
    // Each method has its own keys for the origin: natural, false, or the centre.
    return Optional.ofNullable(METHODS.get(code(METHOD, 0)))
        .map(
            method ->
                "+proj=%s +lat_1=%s +lat_2=%s +lon_0=%s +lat_0=%s +x_0=%s +y_0=%s +k=%s"
                    .formatted(
                        method,
                        first(0, 3078),
                        first(0, 3079),
                        first(0, 3080, 3084, 3088),
                        first(0, 3081, 3085, 3089),
                        first(0, 3082, 3086, 3090) * unitM,
                        first(0, 3083, 3087, 3091) * unitM,
                        first(1, 3092)));
  }

  private Optional<String> unit() {
    return Optional.ofNullable(UNITS_M.get(code(LINEAR_UNIT, METRE)))
        .map(metres -> " +to_meter=" + metres);
  }

  private Optional<String> datum() {
    if (code(ANGULAR_UNIT, DEGREE) != DEGREE) {
      return Optional.empty();
    }
    int system = code(GEOGRAPHIC_CRS, USER_DEFINED);
    if (system == USER_DEFINED && code(DATUM, USER_DEFINED) != USER_DEFINED) {
      system = code(DATUM, 0) - DATUM_TO_CRS;
    }
    boolean modern =
        system == USER_DEFINED
            && MODERN_ELLIPSOIDS.contains(code(ELLIPSOID, 0))
            && code(PRIME_MERIDIAN, GREENWICH) == GREENWICH
            && first(0, PRIME_MERIDIAN_DEG, TO_WGS84) == 0;
    if (modern || system == WGS84 || ELLIPSOIDAL.contains(system)) {
      return Optional.of("+datum=WGS84");
    }
    return Optional.of(parametersOf(system))
        .filter(parameters -> parameters.contains("+proj=longlat"))
        .map(parameters -> parameters.replace("+proj=longlat", ""));
  }

  private static String parametersOf(int code) {
    return new CRSFactory().createFromName("EPSG:" + code).getParameterString();
  }

  private int code(int key, int otherwise) {
    return (int) first(otherwise, key);
  }

  private double first(double otherwise, int... wanted) {
    return IntStream.of(wanted)
        .filter(keys::containsKey)
        .mapToDouble(keys::get)
        .findFirst()
        .orElse(otherwise);
  }
}
