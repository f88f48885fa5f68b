package org.lomoro.scenario;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.geo.Vec2;

/**
 * Places a site's pads in blocks of two rows, so that each has a straight way out, north or south,
 * that clears the column over every other pad. Streets of legal airspace run between the blocks.
 */
public final class PadLayout {
  /** How far a vehicle may stray from its route or its column, in wind, on a real autopilot. */
  public static final double TRACKING_MARGIN_M = 1.25;

  private static final int PADS_PER_BLOCK = 8;
  private static final double STREET_M = 3;

  private PadLayout() {}

  /** The least distance from a column to another column, or to any route. */
  public static double clearanceM(double separationM) {
    return separationM + 2 * TRACKING_MARGIN_M;
  }

  /** The positions of {@code count} pads about a centre, block by block. */
  public static List<Vec2> positions(Vec2 centre, int count, double separationM) {
    if (count < 1) {
      throw new IllegalArgumentException("a site needs at least one pad, not " + count);
    }
    double pitchM = clearanceM(separationM);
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

  /** The radius about the centre that covers a vehicle standing on any of the pads. */
  public static double radiusM(int count, double separationM) {
    return halfSpan(count, separationM).norm() + 2 * TRACKING_MARGIN_M;
  }

  /**
   * Half the width (x) and half the height (y) of the rectangle that holds a site's keep-out, its
   * gates and a street round it. It should overlap no fence and no other site's rectangle.
   */
  public static Vec2 halfExtentM(int count, double separationM) {
    double borderM = clearanceM(separationM) + STREET_M;
    return halfSpan(count, separationM).plus(new Vec2(borderM, borderM));
  }

  private static Vec2 halfSpan(int count, double separationM) {
    return positions(Vec2.ZERO, count, separationM).get(0).times(-1);
  }
}
