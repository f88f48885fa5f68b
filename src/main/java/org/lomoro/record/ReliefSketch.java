package org.lomoro.record;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.lomoro.figures.Axis;
import org.lomoro.geo.Box;
import org.lomoro.geo.Jts;
import org.lomoro.geo.Vec2;
import org.lomoro.terrain.Contours;
import org.lomoro.terrain.Landscape;

/** The terrain's contours at round heights above sea level, few enough to draw at every frame. */
record ReliefSketch(double stepM, List<Land.Contour> contours) {
  /** Rough ground gets larger cells until its contours have no more pieces than this. */
  static final int MOST_PIECES = 24_000;

  /** A cell is then about five pixels on a map that fills the screen. */
  private static final int MOST_CELLS = 160;

  private static final int MOST_LEVELS = 24;

  /** No terrain file is trusted to less. */
  private static final double LEAST_STEP_M = 1;

  /** A contour is labelled once in this many of its pieces. */
  private static final int PIECES_PER_LABEL = 150;

  /** So far below any ground that a contour closes along the terrain's very edge. */
  private static final double RIM_Z = -1e5;

  static ReliefSketch of(Landscape land) {
    if (!land.hasTerrain()) {
      return new ReliefSketch(0, List.of());
    }
    Box extent = land.extent().orElseThrow();
    double originM = land.originAboveSeaM().orElseThrow();
    double lowM = Scene.round(originM + land.lowestGroundZ(extent));
    double highM = originM + land.highestGroundZ(extent);
    double stepM = Axis.roundStep(Math.max(LEAST_STEP_M, (highM - lowM) / MOST_LEVELS));
    double[] levelsZ =
        LongStream.rangeClosed(
                (long) Math.floor(lowM / stepM) + 1, (long) Math.floor(highM / stepM))
            .mapToDouble(step -> step * stepM - originM)
            .toArray();
    int cells = MOST_CELLS;
    Contours grid = new Contours(land, extent, cells, RIM_Z);
    while (grid.pieces(levelsZ) > MOST_PIECES) {
      cells = cells * 2 / 3;
      grid = new Contours(land, extent, cells, RIM_Z);
    }
    double cellM = Math.max(extent.size().x(), extent.size().y()) / cells;
    List<Land.Contour> contours = new ArrayList<>();
    for (double z : levelsZ) {
      Geometry above = grid.above(z);
      List<double[]> rings =
          Land.shapes(DouglasPeuckerSimplifier.simplify(above, cellM / 16)).stream()
              .flatMap(List::stream)
              .toList();
      if (!rings.isEmpty()) {
        double[] labels = labels(above, extent.grownBy(-3 * cellM));
        contours.add(new Land.Contour(Scene.round(originM + z), rings, labels));
      }
    }
    return new ReliefSketch(stepM, contours);
  }

  /** Only well inside the terrain, since along its edge a ring is no contour. */
  private static double[] labels(Geometry above, Box inland) {
    Envelope inside = new Envelope(Jts.point(inland.low()), Jts.point(inland.high()));
    List<Vec2> labels = new ArrayList<>();
    int passed = 0;
    for (Coordinate at : above.getCoordinates()) {
      if (inside.covers(at) && ++passed % PIECES_PER_LABEL == PIECES_PER_LABEL / 3) {
        labels.add(new Vec2(at.x, at.y));
      }
    }
    return Scene.line(labels);
  }
}
