package org.lomoro.scenario;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lomoro.fences.FenceSite;
import org.lomoro.fences.FenceSource;
import org.lomoro.fences.ImportedFences;
import org.lomoro.fences.ZoneSense;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Fields;
import org.lomoro.input.Value;
import org.lomoro.roads.Road;

/** Reads {@code airspace.files}, and adds their zones to a scenario that is otherwise whole. */
final class FenceFileReader {
  private static final int MOST_FILES = 50;
  private static final int MOST_EXCEPTED = 1000;

  private FenceFileReader() {}

  static Scenario apply(Fields top, Path folder, Scenario scenario) {
    Fields fields = Section.AIRSPACE.of(top.section("airspace"));
    List<Value> files =
        fields
            .optional("files")
            .map(given -> given.isList() ? given.list(0, MOST_FILES) : List.of(given))
            .orElse(List.of());
    if (files.isEmpty()) {
      return scenario;
    }
    if (!scenario.isGeoreferenced() && !top.has("origin")) {
      throw fields
          .get("files")
          .error(
              "holds latitudes and longitudes, but the map is in metres. Add origin: {lat, lon} to say where the map's (0, 0) is.");
    }
    List<FenceSource> sources = files.stream().map(file -> source(file, folder)).toList();
    ImportedFences fences = ImportedFences.of(sources, site(scenario), Limits.MOST_FENCE_CORNERS);
    return scenario.withAirspace(
        scenario.airspace().withFences(fences.zones(), fences.ceilingM(), fences.notes()));
  }

  private static FenceSource source(Value value, Path folder) {
    if (!value.isMapping()) {
      return new FenceSource(MapSection.file(value, folder), ZoneSense.UNSTATED, List.of(), true);
    }
    Fields fields = Section.FENCE_FILE.of(value);
    return new FenceSource(
        MapSection.file(fields.get("file"), folder),
        fields.optional("as").map(FenceFileReader::sense).orElse(ZoneSense.UNSTATED),
        fields.list("except", MOST_EXCEPTED).stream().map(Value::text).toList(),
        fields.flag("fly_under", true));
  }

  private static ZoneSense sense(Value value) {
    return switch (value.text()) {
      case "keep_in" -> ZoneSense.KEEP_IN;
      case "no_fly" -> ZoneSense.NO_FLY;
      default -> throw value.mustBe("keep_in or no_fly");
    };
  }

  private static FenceSite site(Scenario scenario) {
    AirspaceSpec airspace = scenario.airspace();
    Map<String, List<Vec2>> pads = new LinkedHashMap<>();
    Stream.concat(Stream.of(scenario.depot()), scenario.stations().stream())
        .forEach(
            site -> pads.put(site.id(), site.standingPads().stream().map(Pad::position).toList()));
    double highestM =
        scenario.vehicles().stream().mapToDouble(VehicleSpec::altitudeM).max().orElseThrow();
    return new FenceSite(
        new LocalFrame(scenario.origin()),
        scenario.roads().roads().stream().map(Road::shape).toList(),
        pads,
        scenario.landscape(),
        airspace.ceilingM(),
        Math.min(airspace.ceilingM(), highestM + airspace.verticalAllowanceM()),
        airspace.zones());
  }
}
