package org.lomoro.scenario;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.geo.Vec2;

/**
 * Places a site's pads in blocks of two rows, so that each has a straight way out, north or south,
 * that clears the column over every other pad. Streets of legal airspace run between the blocks.
 */
public final class PadLayout {
  /** The default of {@link AirspaceSpec#horizontalAllowanceM}. */
  public static final double TRACKING_MARGIN_M = AirspaceSpec.DEFAULT_ALLOWANCE_M;

  private static final int PADS_PER_BLOCK = 8;
  private static final double STREET_M = 3;

  private PadLayout() {}

  /** {@link AirspaceSpec#columnClearanceM} with the default allowance. */
  public static double clearanceM(double separationM) {
    return apart(separationM).columnClearanceM();
  }

  /** The positions with the default allowance. */
  public static List<Vec2> positions(Vec2 centre, int count, double separationM) {
    return positions(centre, count, apart(separationM));
  }

  /** The positions of {@code count} pads about a centre, block by block. */
  public static List<Vec2> positions(Vec2 centre, int count, AirspaceSpec airspace) {
    if (count < 1) {
      throw new IllegalArgumentException("a site needs at least one pad, not " + count);
    }
    double pitchM = airspace.columnClearanceM();
    int blocks = (count + PADS_PER_BLOCK - 1) / PADS_PER_BLOCK;
    double blockEastM = (PADS_PER_BLOCK / 2 + 1) * pitchM + STREET_M;
    double blockNorthM = 3 * pitchM + STREET_M;
    int across = (int) Math.max(1, Math.round(Math.sqrt(blocks * blockNorthM / blockEastM)));
    List<Vec2> offsets = new ArrayList<>();
    Vec2 farthest = Vec2.ZERO;
    for (int i = 0; i < count; i++) {
      int block = i / PADS_PER_BLOCK;
      int column = i % PADS_PER_BLOCK / 2;
      int blockRow = block / across;
      Vec2 offset =
          new Vec2(
              block % across * blockEastM + column * pitchM,
              blockRow * blockNorthM + i % 2 * pitchM);
      offsets.add(offset);
      farthest = new Vec2(Math.max(farthest.x(), offset.x()), Math.max(farthest.y(), offset.y()));
    }
    Vec2 corner = centre.minus(farthest.times(0.5));
    return offsets.stream().map(corner::plus).toList();
  }

  /** The radius that covers a vehicle standing on any of the pads, with the default allowance. */
  public static double radiusM(int count, double separationM) {
    return halfSpan(count, apart(separationM)).norm() + standingM(apart(separationM));
  }

  /** The half extent with the default allowance. */
  public static Vec2 halfExtentM(int count, double separationM) {
    return halfExtentM(count, apart(separationM));
  }

  /**
   * Half the width (x) and half the height (y) of the rectangle that holds a site's keep-out, its
   * gates and a street round it. It should overlap no fence and no other site's rectangle.
   */
  public static Vec2 halfExtentM(int count, AirspaceSpec airspace) {
    double borderM = airspace.columnClearanceM() + STREET_M;
    return halfSpan(count, airspace).plus(new Vec2(borderM, borderM));
  }

  /** How far from its pad a vehicle may come down: it strays over it, and again as it descends. */
  static double standingM(AirspaceSpec airspace) {
    return 2 * Math.max(TRACKING_MARGIN_M, airspace.horizontalAllowanceM());
  }

  /** Open airspace with this separation and the default allowances. */
  static AirspaceSpec apart(double separationM) {
    return new AirspaceSpec(separationM, Double.POSITIVE_INFINITY, List.of(), List.of());
  }

  private static Vec2 halfSpan(int count, AirspaceSpec airspace) {
    return positions(Vec2.ZERO, count, airspace).get(0).times(-1);
  }
}
