package org.lomoro.record;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lomoro.figures.Hue;
import org.lomoro.figures.Ink;
import org.lomoro.figures.MapChart;
import org.lomoro.figures.MapChart.Areas;
import org.lomoro.figures.MapChart.Layer;
import org.lomoro.figures.MapChart.Lines;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Words;

/** What stands still on a printed map: the land, the roads and the fences. */
final class SceneLayers {
  /** The tint of the highest ground. Each contour adds its share to that of those below it. */
  private static final double DEEPEST_TINT = 0.6;

  private static final Ink FORBIDDEN = Ink.line(Hue.BAD, 1).faded(0.7).hatching(0.35);

  private SceneLayers() {}

  /** From the bottom up. */
  static List<Layer> of(Scene scene) {
    Land land = scene.land();
    List<Layer> layers = new ArrayList<>(relief(land));
    String buildings = land.buildingsLeftOut() > 0 ? "the tallest buildings" : "building";
    layers.add(
        new Areas(
            buildings,
            Ink.area(Hue.BUILDING, 1),
            land.buildings().stream().map(Land.Footprint::rings).toList()));
    List<double[]> roads = scene.roads().stream().map(Scene.Way::line).toList();
    layers.add(
        land.hasObstacles()
            ? new Lines("road", Ink.line(Hue.MUTED, 0.8), roads)
            : new Lines("road", Ink.line(Hue.ROAD, 3.5), roads));
    layers.add(new Lines("tunnel", Ink.line(Hue.UNSEEN, 2).dashed("2 2"), land.tunnels()));
    layers.add(new Lines("hidden road", Ink.line(Hue.UNSEEN, 2.5), land.hiddenRoads()));
    Ink barred = Ink.line(Hue.TARGET, 0.8).faded(0.8).hatching(0.45);
    layers.add(new Areas("can't be flown", barred, land.unflyable()));
    layers.add(
        new Lines(
            "edge of the terrain", Ink.line(Hue.TARGET, 1).dashed("6 3"), closed(land.cover())));
    layers.add(new Areas("no-fly", FORBIDDEN, scene.noFly().stream().map(List::of).toList()));
    Ink fence = Ink.line(Hue.MUTED, 1.5).dashed("10 5 2 5");
    layers.add(new Lines("keep-in", fence, closed(List.of(scene.keepIn()))));
    layers.add(
        new Lines(
            "station's route",
            Ink.line(Hue.CHARGE, 1.5).dashed("2 4"),
            scene.sites().stream()
                .map(Scene.Place::route)
                .filter(stops -> stops.length > 0)
                // There and back would fill in the dashes.
                .map(stops -> stops.length > 4 ? closed(stops) : stops)
                .toList()));
    return layers;
  }

  private static List<Layer> relief(Land land) {
    List<Land.Contour> contours = land.contours();
    Ink band =
        Ink.line(Hue.RELIEF, 0.6).faded(0.6).filled(DEEPEST_TINT / Math.max(6, contours.size()));
    String name = "contours every " + Words.number(land.contourStepM()) + " m, above sea level";
    List<MapChart.Mark> heights = new ArrayList<>();
    for (Land.Contour contour : contours) {
      for (Vec2 at : Scene.points(contour.labels())) {
        heights.add(new MapChart.Mark(at, Words.number(contour.heightM()), Hue.RELIEF));
      }
    }
    return List.of(
        new Areas(name, band, contours.stream().map(Land.Contour::rings).toList()),
        new MapChart.Labels(heights));
  }

  private static List<double[]> closed(List<double[]> rings) {
    return rings.stream().filter(ring -> ring.length > 0).map(SceneLayers::closed).toList();
  }

  private static double[] closed(double[] ring) {
    List<Vec2> corners = Scene.points(ring);
    return Scene.line(Stream.concat(corners.stream(), corners.stream().limit(1)).toList());
  }
}
