package org.lomoro.record;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.WholeFile;
import org.lomoro.input.WriteFailures;
import org.lomoro.record.log.Entry;
import org.lomoro.record.log.RecordJson;
import org.lomoro.record.log.RecordedRun;

/**
 * Writes a run's map, tracks and plans as one RFC 7946 feature collection, in longitude and
 * latitude. It streams, so a run of any length fits.
 */
public final class GeoJsonExport {
  private static final int MOST_POINTS = 600;

  /** A stretch of a track that is still growing. */
  private static final class Stretch {
    private final Map<String, Object> properties;
    private final double startS;
    private final List<Vec2> points = new ArrayList<>();
    private double endS;
    private double highestM;
    private Entry.VehicleRow row;

    Stretch(double startS, Vec2 start, Map<String, Object> properties) {
      this.startS = startS;
      this.properties = properties;
      extend(startS, start);
    }

    void extend(double t, Vec2 point) {
      endS = t;
      if (point.isFinite() && (points.isEmpty() || !point.equals(points.get(points.size() - 1)))) {
        points.add(point);
      }
    }
  }

  private final JsonGenerator json;
  private final LocalFrame frame;
  private final Window window;
  private final Map<String, Stretch> vehicles = new LinkedHashMap<>();
  private final Map<String, Stretch> targets = new LinkedHashMap<>();
  private double sampledS;

  private GeoJsonExport(JsonGenerator json, Scene scene, Window window) {
    this.json = json;
    this.window = window;
    frame = new LocalFrame(scene.origin());
  }

  /**
   * Exports a part of the run in {@code folder}, replacing {@code file}.
   *
   * @return false if the scenario had no origin of its own, so that the place on Earth is arbitrary
   */
  public static boolean write(Path folder, Window window, Path file) {
    RecordedRun run = new RecordedRun(folder);
    Scene scene = run.scene(Scene.class);
    try {
      WholeFile.replace(
          file,
          out -> {
            try (JsonGenerator json = RecordJson.MAPPER.createGenerator(out)) {
              json.writeStartObject();
              json.writeStringField("type", "FeatureCollection");
              json.writeArrayFieldStart("features");
              new GeoJsonExport(json, scene, window).export(run, scene);
              json.writeEndArray();
              json.writeEndObject();
            }
          });
    } catch (IOException e) {
      throw WriteFailures.cannotWrite(file, e);
    } catch (UncheckedIOException e) {
      throw WriteFailures.cannotWrite(file, e.getCause());
    }
    return scene.georeferenced();
  }

  private void export(RecordedRun run, Scene scene) {

    scene
        .roads()
        .forEach(
            road ->
                line(points(road.line()), Json.object("layer", "road", "one_way", road.oneWay())));
    for (Scene.Place site : scene.sites()) {
      line(
          List.of(new Vec2(site.x(), site.y())),
          Json.object("layer", site.charges() ? "station" : "depot", "name", site.id()));
      site.pads()
          .forEach(
              pad ->
                  line(
                      List.of(new Vec2(pad.x(), pad.y())),
                      Json.object("layer", "pad", "name", pad.id())));
    }
    polygon(scene.keepIn(), "keep_in");
    scene.noFly().forEach(zone -> polygon(zone, "no_fly"));
    run.entries(this::add);
    vehicles.values().forEach(stretch -> stretch.endS = Math.max(stretch.endS, sampledS));
    vehicles.values().forEach(this::close);
    targets.values().forEach(this::close);
  }

  private void add(Entry entry) {
    double t = entry.t();
    if (!(t <= window.toS())) {
      return;
    }
    // A vehicle that stands still has no rows, so those before the window must be followed too.
    if (entry instanceof Entry.Sample sample) {
      sample.vehicles().forEach(row -> vehicle(t, row));
      sample.targets().forEach(row -> target(t, row));
      sampledS = t;
    } else if (entry instanceof Entry.Change change) {
      vehicle(t, change.vehicle());
    } else if (entry instanceof Entry.Enter enter) {
      target(t, enter.target());
    } else if (entry instanceof Entry.Leave leave) {
      target(t, leave.target());
      close(targets.remove(leave.target().id()));
    } else if (entry instanceof Entry.Crossing crossing && window.contains(t)) {
      line(
          List.of(new Vec2(crossing.target().x(), crossing.target().y())),
          Json.object(
              "layer",
              "crossing",
              "target",
              crossing.target().id(),
              "name",
              crossing.junction(),
              "start_s",
              t,
              "end_s",
              t));
    } else if (entry instanceof Entry.Planned plan && window.contains(t)) {
      for (Entry.LegRow leg : plan.legs()) {
        line(
            points(leg.line()),
            Json.object(
                "layer",
                "plan",
                "vehicle",
                plan.vehicle(),
                "issued_s",
                t,
                "action",
                leg.kind(),
                leg.kind().equals("monitor") ? "target" : "pad",
                leg.subject(),
                "purpose",
                leg.purpose(),
                "start_s",
                leg.startS(),
                "end_s",
                leg.endS()));
      }
    }
  }

  private void vehicle(double t, Entry.VehicleRow row) {
    Stretch old = vehicles.get(row.id());
    Stretch stretch =
        follow(
            old,
            t,
            new Vec2(row.x(), row.y()),
            old != null && old.row.doesTheSameAs(row),
            () ->
                Json.object(
                    "layer", "vehicle_track",
                    "vehicle", row.id(),
                    "state", row.state(),
                    "target", row.target(),
                    "battery", row.battery()));
    stretch.row = row;
    stretch.highestM = Math.max(stretch.highestM, row.z());
    stretch.properties.put("height_m", stretch.highestM);
    vehicles.put(row.id(), stretch);
  }

  private void target(double t, Entry.TargetRow row) {
    targets.put(
        row.id(),
        follow(
            targets.get(row.id()),
            t,
            new Vec2(row.x(), row.y()),
            true,
            () -> Json.object("layer", "target_track", "target", row.id())));
  }

  /** Extends a stretch to this point, and begins another there if it is over or long enough. */
  private Stretch follow(
      Stretch old, double t, Vec2 point, boolean same, Supplier<Map<String, Object>> properties) {
    if (old != null && t > window.fromS()) {
      old.extend(t, point);
      if (same && old.points.size() < MOST_POINTS) {
        return old;
      }
      close(old);
    }
    return new Stretch(t, point, properties.get());
  }

  private void close(Stretch stretch) {
    if (stretch.endS > Math.max(stretch.startS, window.fromS())) {
      stretch.properties.putAll(
          Json.object("start_s", Math.max(stretch.startS, window.fromS()), "end_s", stretch.endS));
      line(stretch.points, stretch.properties);
    }
  }

  /** A line, or a point if it goes nowhere. */
  private void line(List<Vec2> points, Map<String, Object> properties) {
    if (points.stream().distinct().count() > 1) {
      feature("LineString", points.stream().map(this::lonLat).toList(), properties);
    } else if (!points.isEmpty()) {
      feature("Point", lonLat(points.get(0)), properties);
    }
  }

  private void polygon(double[] corners, String layer) {
    List<Vec2> ring = points(corners);
    if (ring.size() >= 3) {
      ring.add(ring.get(0));
      double twiceArea =
          IntStream.range(1, ring.size())
              .mapToDouble(
                  i ->
                      ring.get(i - 1).x() * ring.get(i).y() - ring.get(i).x() * ring.get(i - 1).y())
              .sum();
      if (twiceArea < 0) {
        Collections.reverse(ring);
      }
      feature(
          "Polygon",
          List.of(ring.stream().map(this::lonLat).toList()),
          Json.object("layer", layer));
    }
  }

  private void feature(String type, Object coordinates, Map<String, Object> properties) {
    try {
      json.writeRawValue(
          "\n"
              + Json.text(
                  Json.object(
                      "type",
                      "Feature",
                      "properties",
                      properties,
                      "geometry",
                      Json.object("type", type, "coordinates", coordinates))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Seven decimals are about a centimetre. */
  private double[] lonLat(Vec2 point) {
    GeoPoint geo = frame.toGeo(point);
    return new double[] {
      Math.round(geo.lonDeg() * 1e7) / 1e7, Math.round(geo.latDeg() * 1e7) / 1e7
    };
  }

  private static List<Vec2> points(double[] line) {
    return IntStream.range(0, line.length / 2)
        .mapToObj(i -> new Vec2(line[2 * i], line[2 * i + 1]))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
