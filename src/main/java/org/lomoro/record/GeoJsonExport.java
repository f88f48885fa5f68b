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
import org.locationtech.jts.algorithm.Orientation;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.Jts;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.WholeFile;
import org.lomoro.input.WriteFailures;
import org.lomoro.record.log.Entry;
import org.lomoro.record.log.GroundLog;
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
  private final GroundLog ground = new GroundLog();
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
    Scene scene = Scene.of(run);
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
    for (Scene.Way road : scene.roads()) {
      line(Scene.points(road.line()), Json.object("layer", "road", "one_way", road.oneWay()));
    }
    for (Scene.Place site : scene.sites()) {
      String layer = site.charges() ? "station" : "depot";
      point(site.x(), site.y(), Json.object("layer", layer, "name", site.id()));
      for (Scene.Spot pad : site.pads()) {
        point(pad.x(), pad.y(), Json.object("layer", "pad", "name", pad.id()));
      }
    }
    polygon(List.of(scene.keepIn()), Json.object("layer", "keep_in"));
    scene.noFly().forEach(zone -> polygon(List.of(zone), Json.object("layer", "no_fly")));
    export(scene.land());
    run.entries(this::add);
    vehicles.values().forEach(stretch -> stretch.endS = Math.max(stretch.endS, sampledS));
    vehicles.values().forEach(this::close);
    targets.values().forEach(this::close);
  }

  private void export(Land land) {
    for (Land.Footprint one : land.buildings()) {
      polygon(
          one.rings(),
          Json.object("layer", "building", "height_m", one.heightM(), "stated", one.stated()));
    }
    land.tunnels().forEach(road -> line(Scene.points(road), Json.object("layer", "tunnel")));
    land.hiddenRoads()
        .forEach(road -> line(Scene.points(road), Json.object("layer", "hidden_road")));
    land.unflyable().forEach(shape -> polygon(shape, Json.object("layer", "unflyable")));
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
    } else if (entry instanceof Entry.Beneath beneath) {
      ground.add(beneath);
    } else if (entry instanceof Entry.Change change) {
      vehicle(t, change.vehicle());
    } else if (entry instanceof Entry.Enter enter) {
      target(t, enter.target());
    } else if (entry instanceof Entry.Leave leave) {
      target(t, leave.target());
      close(targets.remove(leave.target().id()));
    } else if (entry instanceof Entry.Crossing crossing && window.contains(t)) {
      Entry.TargetRow at = crossing.target();
      Map<String, Object> properties =
          Json.object("layer", "crossing", "target", at.id(), "name", crossing.junction());
      point(at.x(), at.y(), during(t, t, properties));
    } else if (entry instanceof Entry.Planned plan && window.contains(t)) {
      plan.legs().forEach(leg -> leg(plan, leg));
    }
  }

  private void leg(Entry.Planned plan, Entry.LegRow leg) {
    Map<String, Object> properties =
        Json.object("layer", "plan", "vehicle", plan.vehicle(), "issued_s", plan.t());
    properties.put("action", leg.kind());
    properties.put(leg.kind().equals("monitor") ? "target" : "pad", leg.subject());
    properties.put("purpose", leg.purpose());
    line(Scene.points(leg.line()), during(leg.startS(), leg.endS(), properties));
  }

  private void vehicle(double t, Entry.VehicleRow row) {
    Stretch old = vehicles.get(row.id());
    boolean same = old != null && old.row.doesTheSameAs(row);
    Stretch stretch = follow(old, t, new Vec2(row.x(), row.y()), same, () -> properties(row));
    stretch.row = row;
    stretch.highestM = Math.max(stretch.highestM, ground.heightM(row));
    stretch.properties.put("height_m", stretch.highestM);
    vehicles.put(row.id(), stretch);
  }

  private static Map<String, Object> properties(Entry.VehicleRow row) {
    return Json.object(
        "layer", "vehicle_track",
        "vehicle", row.id(),
        "state", row.state(),
        "target", row.target(),
        "battery", row.battery());
  }

  private void target(double t, Entry.TargetRow row) {
    Supplier<Map<String, Object>> properties =
        () -> Json.object("layer", "target_track", "target", row.id());
    Stretch old = targets.get(row.id());
    targets.put(row.id(), follow(old, t, new Vec2(row.x(), row.y()), true, properties));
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
    double startS = Math.max(stretch.startS, window.fromS());
    if (stretch.endS > startS) {
      line(stretch.points, during(startS, stretch.endS, stretch.properties));
    }
  }

  private static Map<String, Object> during(double startS, double endS, Map<String, Object> to) {
    to.putAll(Json.object("start_s", startS, "end_s", endS));
    return to;
  }

  private void point(double x, double y, Map<String, Object> properties) {
    feature("Point", lonLat(new Vec2(x, y)), properties);
  }

  /** A line, or a point if it goes nowhere. */
  private void line(List<Vec2> points, Map<String, Object> properties) {
    if (points.stream().distinct().count() > 1) {
      feature("LineString", points.stream().map(this::lonLat).toList(), properties);
    } else if (!points.isEmpty()) {
      feature("Point", lonLat(points.get(0)), properties);
    }
  }

  /** From an outline and its holes, which RFC 7946 has anticlockwise and clockwise. */
  private void polygon(List<double[]> rings, Map<String, Object> properties) {
    List<List<double[]>> closed = new ArrayList<>();
    for (double[] corners : rings) {
      List<Vec2> ring = new ArrayList<>(Scene.points(corners));
      if (ring.size() >= 3) {
        ring.add(ring.get(0));
        if (Orientation.isCCWArea(Jts.points(ring)) != closed.isEmpty()) {
          Collections.reverse(ring);
        }
        closed.add(ring.stream().map(this::lonLat).toList());
      }
    }
    if (!closed.isEmpty()) {
      feature("Polygon", closed, properties);
    }
  }

  private void feature(String type, Object coordinates, Map<String, Object> properties) {
    Object geometry = Json.object("type", type, "coordinates", coordinates);
    Object feature = Json.object("type", "Feature", "properties", properties, "geometry", geometry);
    try {
      json.writeRawValue("\n" + Json.text(feature));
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
}
