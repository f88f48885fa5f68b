package org.lomoro.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lomoro.figures.Glyph;
import org.lomoro.figures.Hue;
import org.lomoro.figures.Ink;
import org.lomoro.figures.MapChart;
import org.lomoro.figures.MapChart.Layer;
import org.lomoro.figures.MapChart.Lines;
import org.lomoro.figures.MapChart.Mark;
import org.lomoro.figures.MapChart.Marks;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.input.CsvText;
import org.lomoro.input.Words;
import org.lomoro.record.log.Entry;
import org.lomoro.record.report.Journey;
import org.lomoro.record.report.Journey.Ending;
import org.lomoro.record.report.Replay;

/** A run's maps for print: where everything went, and the plans at the end. */
final class RunMap {
  /** With more targets than this, their names would hide the map. */
  private static final int MOST_NAMED_TARGETS = 20;

  private final Scene scene;
  private final Replay replay;
  private final List<Journey> vehicles;
  private final List<Journey> targets;
  private final List<Journey> stations;

  RunMap(Scene scene, Replay replay) {
    this.scene = scene;
    this.replay = replay;
    vehicles = Journey.ofVehicles(replay);
    targets = Journey.ofTargets(replay);
    stations = Journey.ofStations(replay);
  }

  MapChart trajectories() {
    List<Layer> layers = new ArrayList<>();
    Ink trail = Ink.line(Hue.BAD, 5).faded(0.2);
    layers.add(new Lines("targets' paths", trail, targets.stream().map(RunMap::path).toList()));
    for (int i = 0; i < vehicles.size(); i++) {
      layers.add(new Lines(nameInKey(i), ink(i, 1.2), List.of(path(vehicles.get(i)))));
    }
    String title =
        "Trajectories, "
            + Words.number(replay.startS())
            + " to "
            + Words.number(replay.endS())
            + " s";
    return map(title, layers, this::pathTable);
  }

  MapChart plans() {
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < vehicles.size(); i++) {
      Journey vehicle = vehicles.get(i);
      layers.add(
          new Lines(nameInKey(i), ink(i, 1.4), legs(vehicle, leg -> !leg.kind().equals("land"))));
      layers.add(
          new Lines(
              "", ink(i, 1.4).dashed("2 3"), legs(vehicle, leg -> leg.kind().equals("land"))));
      layers.add(new Lines("", ink(i, 5), legs(vehicle, leg -> leg.kind().equals("monitor"))));
    }
    // Lines with no points are only samples for the key.
    List<double[]> sample = List.of(new double[0]);
    layers.add(new Lines("look", Ink.line(Hue.INK, 5), sample));
    layers.add(new Lines("return", Ink.line(Hue.INK, 1.4).dashed("2 3"), sample));
    return map("Plans at " + Words.number(replay.endS()) + " s", layers, this::planTable);
  }

  private MapChart map(String title, List<Layer> lines, Supplier<String> table) {
    List<Layer> layers = new ArrayList<>(SceneLayers.of(scene));
    layers.addAll(lines);
    layers.add(new Marks("depot", Glyph.SQUARE, sites(false)));
    layers.add(new Marks("station", Glyph.TRIANGLE, sites(true)));
    layers.add(new Marks("target that left", Glyph.DIAMOND, targetMarks(Ending.LEFT, Hue.MUTED)));
    layers.add(new Marks("target", Glyph.DIAMOND, targetMarks(Ending.PRESENT, Hue.BAD)));
    layers.add(new Marks("vehicle in the air", Glyph.DOT, vehicleMarks(Ending.PRESENT)));
    layers.add(new Marks("failed", Glyph.CROSS, vehicleMarks(Ending.FAILED)));
    return new MapChart(title, area(), layers, table);
  }

  /** The roads and the sites, and wherever anything went. */
  private Box area() {
    Stream<Vec2> visited =
        Stream.of(vehicles, targets, stations)
            .flatMap(List::stream)
            .flatMap(journey -> journey.fixes().stream())
            .map(Journey.Fix::at);
    Stream<Vec2> roads = scene.roads().stream().flatMap(road -> Scene.points(road.line()).stream());
    Stream<Vec2> sites = scene.sites().stream().map(site -> new Vec2(site.x(), site.y()));
    return Box.round(Stream.concat(visited, Stream.concat(roads, sites)).toList());
  }

  private Ink ink(int vehicle, double width) {
    return Ink.oneOf(vehicle, vehicles.size(), Hue.VEHICLE, width);
  }

  private String nameInKey(int vehicle) {
    if (vehicles.size() <= Ink.MOST_DISTINCT) {
      return vehicles.get(vehicle).id();
    }
    return vehicle == 0 ? "each vehicle" : "";
  }

  private List<Mark> sites(boolean charging) {
    return scene.sites().stream()
        .filter(site -> site.charges() == charging)
        .map(site -> new Mark(placeOf(site), site.id(), charging ? Hue.CHARGE : Hue.MUTED))
        .toList();
  }

  private Vec2 placeOf(Scene.Place site) {
    return stations.stream()
        .filter(station -> station.id().equals(site.id()))
        .map(Journey::end)
        .findFirst()
        .orElse(new Vec2(site.x(), site.y()));
  }

  private List<Mark> targetMarks(Ending ending, Hue colour) {
    boolean named = targets.size() <= MOST_NAMED_TARGETS;
    return targets.stream()
        .filter(target -> target.ending() == ending)
        .map(target -> new Mark(target.end(), named ? target.id() : "", colour))
        .toList();
  }

  private List<Mark> vehicleMarks(Ending ending) {
    return IntStream.range(0, vehicles.size())
        .filter(i -> vehicles.get(i).ending() == ending)
        .mapToObj(i -> new Mark(vehicles.get(i).end(), vehicles.get(i).id(), ink(i, 1).colour()))
        .toList();
  }

  private static double[] path(Journey journey) {
    return Scene.line(journey.fixes().stream().map(Journey.Fix::at).toList());
  }

  private static List<double[]> legs(Journey vehicle, Predicate<Entry.LegRow> wanted) {
    return vehicle.legs().stream().filter(wanted).map(Entry.LegRow::line).toList();
  }

  private String pathTable() {
    CsvText csv = new CsvText("kind", "name", "t_s", "x_m", "y_m", "z_m");
    for (Map.Entry<String, List<Journey>> kind :
        List.of(
            Map.entry("vehicle", vehicles),
            Map.entry("target", targets),
            Map.entry("station", stations))) {
      for (Journey journey : kind.getValue()) {
        for (Journey.Fix fix : journey.fixes()) {
          csv.add(kind.getKey(), journey.id(), fix.t(), fix.at().x(), fix.at().y(), fix.z());
        }
      }
    }
    return csv.toString();
  }

  private String planTable() {
    CsvText csv =
        new CsvText("vehicle", "start_s", "end_s", "action", "subject", "purpose", "x_m", "y_m");
    for (Journey vehicle : vehicles) {
      for (Entry.LegRow leg : vehicle.legs()) {
        for (Vec2 at : Scene.points(leg.line())) {
          csv.add(
              vehicle.id(),
              leg.startS(),
              leg.endS(),
              leg.kind(),
              leg.subject(),
              leg.purpose(),
              at.x(),
              at.y());
        }
      }
    }
    return csv.toString();
  }
}
