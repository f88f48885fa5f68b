package org.lomoro.mission;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.lomoro.geo.Box;
import org.lomoro.geo.Jts;
import org.lomoro.geo.Vec2;

/** The barred cells of a surface, and an outline round them with few corners for routes to try. */
final class Barriers {
  private static final GeometryFactory JTS = new GeometryFactory();

  /** The outline may be this share of a cell off: just more than the teeth of a staircase. */
  private static final double ROUGH_SHARE = 0.75;

  /** No place inside the outline is farther than so many cells from a barred one's centre. */
  private static final double OUTLINE_CELLS = 3;

  private final Cells cells;
  private final Barrier[] causes;
  private final Geometry outline;
  private final Region region;

  /** Takes what bars each cell, or null. */
  Barriers(Cells cells, Barrier[] causes) {
    this.cells = cells;
    this.causes = causes.clone();
    outline = outlined(runs());
    region = new Region(outline);
  }

  /** Covers every barred cell. */
  Geometry outline() {
    return outline.copy();
  }

  Optional<Barrier> at(Vec2 place) {
    return !isKnown(place, 0) || region.contains(place) ? near(place, 0) : Optional.empty();
  }

  /** The nearest barrier whose outline may come within a distance of a place. */
  Optional<Barrier> near(Vec2 place, double withinM) {
    if (!isKnown(place, withinM)) {
      return Optional.of(Barrier.BEYOND_COVER);
    }
    List<Integer> around = new ArrayList<>();
    cells.forEachIn(
        new Box(place, place).grownBy(withinM + OUTLINE_CELLS * cells.sideM()), around::add);
    return around.stream()
        .filter(cell -> causes[cell] != null)
        .min(Comparator.comparingDouble(cell -> cells.centre(cell).distanceTo(place)))
        .map(cell -> causes[cell]);
  }

  private boolean isKnown(Vec2 place, double marginM) {
    Box known = cells.extent().grownBy(-marginM);
    return place.x() >= known.low().x()
        && place.x() <= known.high().x()
        && place.y() >= known.low().y()
        && place.y() <= known.high().y();
  }

  /** One rectangle for each run of barred cells in a row. */
  private List<Geometry> runs() {
    List<Geometry> runs = new ArrayList<>();
    for (int row = 0; row < cells.rows(); row++) {
      int first = 0;
      for (int column = 0; column <= cells.columns(); column++) {
        if (column == cells.columns() || causes[cells.index(column, row)] == null) {
          if (first < column) {
            runs.add(
                JTS.toGeometry(
                    new Envelope(
                        Jts.point(corner(first, row)), Jts.point(corner(column, row + 1)))));
          }
          first = column + 1;
        }
      }
    }
    return runs;
  }

  /** Worked out one way for all, so that rectangles which touch share their edges exactly. */
  private Vec2 corner(int column, int row) {
    return cells.extent().low().plus(new Vec2(column, row).times(cells.sideM()));
  }

  private Geometry outlined(List<Geometry> runs) {
    if (runs.isEmpty()) {
      return JTS.createPolygon();
    }
    double roughM = ROUGH_SHARE * cells.sideM();
    Geometry exact = OverlayNGRobust.union(runs);
    Geometry rough = DouglasPeuckerSimplifier.simplify(exact.buffer(roughM, 1), roughM);
    return OverlayNGRobust.overlay(rough, exact, OverlayNG.UNION);
  }
}
