package org.lomoro.terrain;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.awt.geom.NoninvertibleTransformException;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.stream.ImageInputStream;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/** A GeoTIFF of heights, with GDAL's tags for voids, scale, offset and unit. */
final class GeoTiffTile implements Tile {
  private static final int METADATA_TAG = 42_112;
  private static final int NODATA_TAG = 42_113;
  private static final int MASK = 4;

  private final String name;
  private final TiffPixels pixels;
  private final GeoKeys keys;
  private final Georeference where;
  private final String metadata;
  private final double scale;
  private final double offset;
  private final double nodata;

  GeoTiffTile(String name, ImageInputStream in) throws IOException {
    this.name = name;
    CompoundDirectory images = (CompoundDirectory) new TIFFReader().read(in);
    TiffTags tags = new TiffTags(images.getDirectory(0));
    pixels = new TiffPixels(name, in, tags);
    keys = new GeoKeys(tags);
    try {
      where = new Georeference(name, tags, keys, pixels.columns(), pixels.rows());
    } catch (NoninvertibleTransformException flat) {
      throw new IOException("its pixels have no size", flat);
    }
    metadata = tags.text(METADATA_TAG);
    scale = item("scale").map(Double::parseDouble).orElse(1.0);
    offset = item("offset").map(Double::parseDouble).orElse(0.0);
    String stated = tags.text(NODATA_TAG);
    nodata = stated.matches("(?i)|.*(nan|inf).*") ? Double.NaN : Double.parseDouble(stated);
    if (pixels.bits() == Byte.SIZE && scale == 1 && offset == 0) {
      throw new InputException(
          name
              + " has 8 bits to a pixel and no scale, so it looks like a hillshade, and not like heights. Use the elevation model itself.");
    }
    for (int i = 1; i < images.directoryCount(); i++) {
      if ((new TiffTags(images.getDirectory(i)).integer(TIFF.TAG_SUBFILE_TYPE, 0) & MASK) != 0) {
        throw new InputException(
            name
                + " marks its voids with a mask, which cannot be read here. Convert it with: gdalwarp -dstnodata -9999 IN.tif OUT.tif");
      }
    }
  }

  /** Whether a file begins as a TIFF or a BigTIFF does. */
  static boolean matches(byte[] head) {
    return head.length >= 4
        && (head[0] == 'I' && head[1] == 'I' && head[3] == 0 && (head[2] == 42 || head[2] == 43)
            || head[0] == 'M'
                && head[1] == 'M'
                && head[2] == 0
                && (head[3] == 42 || head[3] == 43));
  }

  private Optional<String> item(String role) {
    Matcher item =
        Pattern.compile("role=\"" + role + "\"[^<>]{0,200}>([^<]{1,200})<").matcher(metadata);
    return item.find() ? Optional.of(item.group(1).strip()) : Optional.empty();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int columns() {
    return pixels.columns();
  }

  @Override
  public int rows() {
    return pixels.rows();
  }

  @Override
  public Vec2 postAt(GeoPoint place) {
    return where.postAt(place);
  }

  @Override
  public GeoPoint centre() {
    return where.centre();
  }

  @Override
  public OptionalDouble unitM() {
    return item("unittype")
        .map(unit -> OptionalDouble.of(metresIn(unit)))
        .orElseGet(keys::verticalUnitM);
  }

  private double metresIn(String unit) {
    return switch (unit.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "")) {
      case "m", "metre", "metres", "meter", "meters" -> 1;
      case "dm" -> 0.1;
      case "cm", "centimetre", "centimeter" -> 0.01;
      case "mm", "millimetre", "millimeter" -> 0.001;
      case "ft", "foot", "feet", "internationalfoot" -> TerrainFile.Unit.FT.metres();
      case "usft", "ftus", "footus", "ussurveyfoot", "ussurveyfeet" -> GeoKeys.SURVEY_FOOT_M;
      default ->
          throw new InputException(
              "%s gives its values in %s, which is no unit of height that is known here. If they are heights, give the file unit: m or unit: ft."
                  .formatted(name, Words.quote(unit)));
    };
  }

  @Override
  public boolean isEllipsoidal() {
    return keys.isEllipsoidal();
  }

  @Override
  public float[] read(Posts posts) throws IOException {
    return pixels.read(
        posts, number -> (float) number == (float) nodata ? Double.NaN : number * scale + offset);
  }
}
