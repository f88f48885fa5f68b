package org.lomoro.terrain;

import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Point2D;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;

/** Where a GeoTIFF's posts lie on Earth. Not for several threads. */
final class Georeference {
  private static final int PIXEL_SCALE_TAG = 33_550;
  private static final int TIE_POINT_TAG = 33_922;
  private static final int MATRIX_TAG = 34_264;

  private final AffineTransform toModel;
  private final AffineTransform toPosts;
  private final CoordinateTransform toDegrees;
  private final CoordinateTransform fromDegrees;
  private final boolean geographic;
  private final Point2D middle;

  Georeference(String name, TiffTags tags, GeoKeys keys, int columns, int rows)
      throws NoninvertibleTransformException {
    toModel = grid(name, tags);
    if (!keys.isPixelAPoint()) {
      toModel.translate(0.5, 0.5);
    }
    toPosts = toModel.createInverse();
    if (!keys.hasSystem()) {
      throw new InputException(
          name
              + " names no coordinate system. Give it its own with: gdal_translate -a_srs EPSG:CODE IN.tif OUT.tif");
    }
    CoordinateReferenceSystem system =
        keys.system()
            .orElseThrow(
                () ->
                    new InputException(
                        name
                            + " is in a coordinate system that is not known here. Convert it with: gdalwarp -t_srs EPSG:4326 -r bilinear IN.tif OUT.tif"));
    CoordinateReferenceSystem wgs84 =
        new CRSFactory().createFromParameters("WGS84", "+proj=longlat +datum=WGS84");
    toDegrees = new CoordinateTransformFactory().createTransform(system, wgs84);
    fromDegrees = new CoordinateTransformFactory().createTransform(wgs84, system);
    geographic = system.isGeographic();
    middle = toModel.transform(new Point2D.Double((columns - 1) / 2.0, (rows - 1) / 2.0), null);
  }

  private static AffineTransform grid(String name, TiffTags tags) {
    double[] matrix = tags.numbers(MATRIX_TAG);
    double[] scale = tags.numbers(PIXEL_SCALE_TAG);
    double[] tie = tags.numbers(TIE_POINT_TAG);
    if (scale.length >= 2 && tie.length >= 6) {
      return new AffineTransform(
          scale[0], 0, 0, -scale[1], tie[3] - tie[0] * scale[0], tie[4] + tie[1] * scale[1]);
    }
    if (matrix.length == 16) {
      return new AffineTransform(matrix[0], matrix[4], matrix[1], matrix[5], matrix[3], matrix[7]);
    }
    throw new InputException(
        name
            + " is a TIFF that does not say where its grid lies. If a world file or control points do, make a GeoTIFF of it with: gdalwarp IN.tif OUT.tif");
  }

  /** See {@link Tile#postAt}. */
  Vec2 postAt(GeoPoint place) {
    Vec2 model = through(fromDegrees, place.lonDeg(), place.latDeg());
    double x =
        geographic ? middle.getX() + Math.IEEEremainder(model.x() - middle.getX(), 360) : model.x();
    Point2D post = toPosts.transform(new Point2D.Double(x, model.y()), null);
    return new Vec2(post.getX(), post.getY());
  }

  GeoPoint centre() {
    double x = geographic ? Math.IEEEremainder(middle.getX(), 360) : middle.getX();
    Vec2 degrees = through(toDegrees, x, middle.getY());
    return new GeoPoint(degrees.y(), degrees.x());
  }

  private static Vec2 through(CoordinateTransform transform, double x, double y) {
    try {
      ProjCoordinate result = transform.transform(new ProjCoordinate(x, y), new ProjCoordinate());
      return new Vec2(result.x, result.y);
    } catch (Proj4jException | IllegalStateException outside) {
      return new Vec2(Double.NaN, Double.NaN);
    }
  }
}
