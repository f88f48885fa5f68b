package org.lomoro.terrain;

import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/**
 * An SRTM tile: one degree square, in big-endian 16-bit metres from the north-west corner, with
 * posts on all four edges. Only its name says where it lies, and only its size how fine it is.
 */
final class HgtTile implements Tile {
  private static final int COARSE_SIDE = 1201;
  private static final int FINE_SIDE = 3601;

  static final int MOST_BYTES = 2 * FINE_SIDE * FINE_SIDE;

  private static final Pattern CORNER =
      Pattern.compile("(?i)([NS])(\\d\\d)_?([EW])(\\d{3})(?!\\d)");

  private final String name;
  private final GeoPoint centre;
  private final ShortBuffer heights;
  private final int side;

  HgtTile(String name, GeoPoint centre, byte[] bytes) {
    this.name = name;
    this.centre = centre;
    heights = ByteBuffer.wrap(bytes).asShortBuffer();
    side = bytes.length == MOST_BYTES ? FINE_SIDE : COARSE_SIDE;
    if (bytes.length != 2 * side * side) {
      throw new InputException(
          Words.format(
              "%s holds %s bytes, but an SRTM tile has %,d (3 arc seconds) or %,d (1 arc second). It is cut off, or is something else: fetch it again.",
              name,
              bytes.length > MOST_BYTES
                  ? Words.format("more than %,d", MOST_BYTES)
                  : Words.format("%,d", bytes.length),
              2 * COARSE_SIDE * COARSE_SIDE,
              MOST_BYTES));
    }
  }

  /** The middle of the tile whose south-west corner a file's name states. */
  static Optional<GeoPoint> centreOf(String fileName) {
    Matcher corner = CORNER.matcher(fileName);
    if (!corner.find()) {
      return Optional.empty();
    }
    int lat = Integer.parseInt(corner.group(2)) * (corner.group(1).equalsIgnoreCase("S") ? -1 : 1);
    int lon = Integer.parseInt(corner.group(4)) * (corner.group(3).equalsIgnoreCase("W") ? -1 : 1);
    return Optional.of(new GeoPoint(lat + 0.5, lon + 0.5)).filter(GeoPoint::isValid);
  }

  /** The name of the tile that holds a place, such as N43E007. */
  static String nameAt(GeoPoint place) {
    int lat = (int) Math.floor(place.latDeg());
    int lon = (int) Math.floor(place.lonDeg());
    return Words.format(
        "%s%02d%s%03d", lat < 0 ? "S" : "N", Math.abs(lat), lon < 0 ? "W" : "E", Math.abs(lon));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int columns() {
    return side;
  }

  @Override
  public int rows() {
    return side;
  }

  @Override
  public Vec2 postAt(GeoPoint place) {
    double eastDeg = Math.IEEEremainder(place.lonDeg() - centre.lonDeg(), 360);
    return new Vec2(0.5 + eastDeg, 0.5 + centre.latDeg() - place.latDeg()).times(side - 1);
  }

  @Override
  public GeoPoint centre() {
    return centre;
  }

  @Override
  public float[] read(Posts posts) {
    float[] values = new float[posts.count()];
    for (int i = 0; i < values.length; i++) {
      int row = posts.row() + i / posts.columns();
      short height = heights.get(row * side + posts.column() + i % posts.columns());
      values[i] = height == Short.MIN_VALUE ? Float.NaN : height;
    }
    return values;
  }
}
