package org.lomoro.roads;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.lomoro.geo.GeoPoint;

/** A coordinate reference system, whose coordinates come east first. Not for several threads. */
public final class Crs {
  static final Crs DEGREES = new Crs("WGS84", null, false);

  private static final String WGS84 = "+proj=longlat +datum=WGS84";
  private static final Pattern CODE = Pattern.compile("(?i)(?:.*(EPSG|ESRI)(?:.*\\D)?)?(\\d{4,6})");

  /** The terms of the codes asked for so far, since each takes a search through a long file. */
  private static final Map<String, String> TERMS = new ConcurrentHashMap<>();

  private final String name;
  private final CoordinateTransform toDegrees;
  private final boolean projected;

  private Crs(String name, CoordinateTransform toDegrees, boolean projected) {
    this.name = name;
    this.toDegrees = toDegrees;
    this.projected = projected;
  }

  /** The system with a name such as EPSG:27700, or its URN or URL; empty if it is unknown. */
  public static Optional<Crs> named(String name) {
    if (name.length() > 200) {
      return Optional.empty();
    }
    if (name.matches("(?i)(.*\\W)?(CRS:?84h?|WGS ?84|4326)")) {
      return Optional.of(DEGREES);
    }
    Matcher code = CODE.matcher(name);
    if (!code.matches()) {
      return Optional.empty();
    }
    String known =
        Objects.toString(code.group(1), "EPSG").toUpperCase(Locale.ROOT) + ":" + code.group(2);
    return terms(known).flatMap(terms -> defined(known, terms));
  }

  /** PROJ's terms for the system with a code such as EPSG:4277; empty if it is unknown. */
  static Optional<String> terms(String code) {
    try {
      return Optional.of(
          TERMS.computeIfAbsent(
              code, unused -> new CRSFactory().createFromName(code).getParameterString()));
    } catch (Proj4jException | IllegalStateException unknown) {
      return Optional.empty();
    }
  }

  /** The system that PROJ's terms define; empty if they define none. */
  static Optional<Crs> defined(String name, String terms) {
    try {
      CoordinateReferenceSystem source = new CRSFactory().createFromParameters(name, terms);
      CoordinateReferenceSystem wgs84 = new CRSFactory().createFromParameters("WGS84", WGS84);
      return Optional.of(
          new Crs(
              name,
              new CoordinateTransformFactory().createTransform(source, wgs84),
              !source.isGeographic()));
    } catch (RuntimeException unknown) {
      // Proj4J answers bad terms with whatever exception its parsing runs into.
      return Optional.empty();
    }
  }

  String name() {
    return name;
  }

  boolean isProjected() {
    return projected;
  }

  /**
   * Whether its datum is on an ellipsoid of its own, and so up to hundreds of metres from WGS84.
   */
  boolean isOnOldDatum() {
    return toDegrees != null
        && toDegrees.getSourceCRS().getProjection().getEquatorRadius()
            != Ellipsoid.WGS84.getEquatorRadius();
  }

  /** The place of a pair of coordinates; not {@linkplain GeoPoint#isValid valid} if it has none. */
  GeoPoint place(double east, double north) {
    if (toDegrees == null || !projected && !new GeoPoint(north, east).isValid()) {
      return new GeoPoint(north, east);
    }
    try {
      ProjCoordinate place =
          toDegrees.transform(new ProjCoordinate(east, north), new ProjCoordinate());
      return new GeoPoint(place.y, place.x);
    } catch (Proj4jException | IllegalStateException outside) {
      return new GeoPoint(Double.NaN, Double.NaN);
    }
  }
}
