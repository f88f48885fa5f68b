package org.lomoro.roads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.geo.Box;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;

/**
 * The part of a map to fly over.
 *
 * @param frame has its origin in the middle of the area, if the map has a place on Earth
 * @param options with the area, unless the whole map is used
 * @param mapSizeM the width and the height of the whole map
 */
public record WorkingArea(LocalFrame frame, MapOptions options, RoadNetwork roads, Vec2 mapSizeM) {
  /** A map that is only this much larger than the wanted width is used whole. */
  private static final double SLACK = 1.125;

  private static final int CELLS_ACROSS = 8;
  private static final int MOST_SAMPLES_PER_PIECE = 64;
  private static final int CANDIDATES = 12;

  /** The whole map if it is small, or else the square that has the most connected road. */
  public static WorkingArea choose(
      RoadMap map, LocalFrame anywhere, MapOptions options, double widthM) {
    LocalFrame frame = map.centre().map(WorkingArea::frameAt).orElse(anywhere);
    Box whole = bounds(map, frame, options);
    if (Math.max(whole.size().x(), whole.size().y()) <= SLACK * widthM) {
      LocalFrame centred = map.centre().isEmpty() ? frame : frameAt(frame.toGeo(whole.centre()));
      return new WorkingArea(centred, options, map.network(centred, options), whole.size());
    }
    List<WorkingArea> areas = new ArrayList<>();
    List<InputException> refusals = new ArrayList<>();
    for (Vec2 centre : densest(map, frame, options, widthM)) {
      try {
        LocalFrame there = map.centre().isEmpty() ? frame : frameAt(frame.toGeo(centre));
        Vec2 middle = map.centre().isEmpty() ? centre : Vec2.ZERO;
        areas.add(square(map, there, middle, options, widthM, whole));
      } catch (InputException unusable) {
        refusals.add(unusable);
      }
    }
    return areas.stream()
        .max(Comparator.comparingDouble(area -> area.roads.lengthM()))
        .orElseThrow(() -> refusals.get(0));
  }

  /** The square about a point of this frame. */
  public static WorkingArea about(
      RoadMap map, LocalFrame frame, Vec2 centre, MapOptions options, double widthM) {
    return square(map, frame, centre, options, widthM, bounds(map, frame, options));
  }

  private static WorkingArea square(
      RoadMap map, LocalFrame frame, Vec2 centre, MapOptions options, double widthM, Box whole) {
    MapOptions cut = options.within(Box.about(centre, new Vec2(widthM / 2, widthM / 2)));
    return new WorkingArea(frame, cut, map.network(frame, cut), whole.size());
  }

  /** A frame at a point that is rounded as a scenario will state it. */
  public static LocalFrame frameAt(GeoPoint point) {
    return new LocalFrame(
        new GeoPoint(
            Math.round(point.latDeg() * 1e6) / 1e6, Math.round(point.lonDeg() * 1e6) / 1e6));
  }

  private static Box bounds(RoadMap map, LocalFrame frame, MapOptions options) {
    return map.lines(frame, options)
        .map(line -> Box.round(line.points()))
        .reduce((a, b) -> Box.round(List.of(a.low(), a.high(), b.low(), b.high())))
        .orElseThrow();
  }

  private record Cell(int east, int north) {
    @Override
    public int hashCode() {
      return east * 92_821 + north;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Cell cell && east == cell.east && north == cell.north;
    }
  }

  /** The centres of the squares with the most road, no two of them nearly the same. */
  private static List<Vec2> densest(
      RoadMap map, LocalFrame frame, MapOptions options, double widthM) {
    double cellM = widthM / CELLS_ACROSS;
    Map<Cell, Double> lengthsM = new LinkedHashMap<>();
    map.lines(frame, options).forEach(line -> spread(line.points(), cellM, lengthsM));
    List<Vec2> centres = new ArrayList<>();
    lengthsM.keySet().stream()
        .map(cell -> Map.entry(cell, -lengthAboutM(cell, lengthsM)))
        .sorted(Map.Entry.comparingByValue())
        .map(entry -> new Vec2(entry.getKey().east() * cellM, entry.getKey().north() * cellM))
        .takeWhile(centre -> centres.size() < CANDIDATES)
        .forEachOrdered(
            centre -> {
              if (centres.stream().allMatch(other -> other.distanceTo(centre) > widthM / 3)) {
                centres.add(centre);
              }
            });
    return centres;
  }

  private static void spread(List<Vec2> points, double cellM, Map<Cell, Double> lengthsM) {
    for (int i = 1; i < points.size() && lengthsM.size() < GeoLine.MOST_LINES; i++) {
      double lengthM = points.get(i - 1).distanceTo(points.get(i));
      int samples = (int) Math.min(MOST_SAMPLES_PER_PIECE, 1 + lengthM / cellM);
      for (int sample = 0; sample < samples; sample++) {
        Vec2 at = points.get(i - 1).lerp(points.get(i), (sample + 0.5) / samples);
        Cell cell = new Cell((int) Math.floor(at.x() / cellM), (int) Math.floor(at.y() / cellM));
        lengthsM.merge(cell, Math.min(cellM, lengthM / samples), Double::sum);
      }
    }
  }

  /** The length of road in the square whose centre is this cell's south-west corner. */
  private static double lengthAboutM(Cell cell, Map<Cell, Double> lengthsM) {
    double totalM = 0;
    for (int east = -CELLS_ACROSS / 2; east < CELLS_ACROSS / 2; east++) {
      for (int north = -CELLS_ACROSS / 2; north < CELLS_ACROSS / 2; north++) {
        totalM += lengthsM.getOrDefault(new Cell(cell.east() + east, cell.north() + north), 0.0);
      }
    }
    return totalM;
  }
}
