package org.lomoro.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lomoro.geo.Box;
import org.lomoro.input.Fields;
import org.lomoro.input.InputException;
import org.lomoro.input.Value;
import org.lomoro.input.Words;
import org.lomoro.terrain.Landscape;
import org.lomoro.terrain.Structure;
import org.lomoro.terrain.TerrainFile;
import org.lomoro.terrain.TerrainReader;

/** Puts the terrain and the buildings under a scenario, and refuses what cannot stand on them. */
final class LandscapeReader {
  private final Fields top;
  private final MapSection map;
  private final Path folder;

  LandscapeReader(Fields top, MapSection map, Path folder) {
    this.top = top;
    this.map = map;
    this.folder = folder;
  }

  Scenario under(Scenario level) {
    Optional<Value> terrain = top.optional("terrain").filter(value -> !entries(value).isEmpty());
    if (terrain.isEmpty() && !map.hasBuildings()) {
      return level;
    }
    if (level.vehicles().stream().anyMatch(VehicleSpec::isFlat)) {
      throw terrain
          .or(() -> Section.MAP.of(top.get("map")).optional("buildings"))
          .orElseGet(() -> Section.MAP.of(top.get("map")).get("buildings_file"))
          .error(
              "is given, but a vehicle has altitude_m 0, which is a flat world with nothing to fly over. Give every vehicle an altitude, or remove the key.");
    }
    Box flown = Sites.flownArea(level.roads(), level.sites());
    Landscape land = terrain.map(value -> ground(value, level, flown)).orElse(Landscape.LEVEL);
    if (map.hasBuildings()) {
      land = land.builtUp(map.buildings(flown), level.roads());
    }
    Scenario scenario = level.withLandscape(land);
    List<Value> stations = top.get("stations").list(1, Limits.MOST_STATIONS);
    for (int i = 0; i < stations.size(); i++) {
      admit(scenario, scenario.stations().get(i), stations.get(i));
    }
    admit(scenario, scenario.depot(), top.get("depot"));
    return scenario;
  }

  private static List<Value> entries(Value terrain) {
    return terrain.isList() ? terrain.list(0, TerrainReader.MOST_FILES) : List.of(terrain);
  }

  private Landscape ground(Value value, Scenario level, Box flown) {
    if (map.frame().isEmpty()) {
      throw value.error(
          "is given, but the map is in metres, with no place on Earth. Add origin: {lat, lon} to say where its (0, 0) is.");
    }
    if (!level.movingStations().isEmpty()) {
      throw value.error(
          "is given, but station %s has a route, and a station can move only on level ground. Give it a fixed place, with a station at each stop if need be, or remove terrain."
              .formatted(Words.quote(level.movingStations().get(0).id())));
    }
    List<TerrainFile> files = entries(value).stream().map(this::file).toList();
    try {
      return TerrainReader.read(files, map.frame().get(), flown);
    } catch (InputException refused) {
      throw value.error("cannot be used. " + refused.getMessage());
    }
  }

  private TerrainFile file(Value entry) {
    if (!entry.isMapping()) {
      return new TerrainFile(MapSection.file(entry, folder));
    }
    Fields fields = Section.TERRAIN.of(entry);
    return new TerrainFile(
        MapSection.file(fields.get("file"), folder),
        fields.optional("unit").map(LandscapeReader::unit),
        fields
            .optional("geoid_m")
            .map(
                value ->
                    OptionalDouble.of(
                        value.number(-TerrainFile.MOST_GEOID_M, TerrainFile.MOST_GEOID_M)))
            .orElseGet(OptionalDouble::empty));
  }

  private static TerrainFile.Unit unit(Value value) {
    return switch (value.text().toLowerCase(Locale.ROOT)) {
      case "m", "metres", "meters" -> TerrainFile.Unit.M;
      case "ft", "feet" -> TerrainFile.Unit.FT;
      default -> throw value.mustBe("m or ft");
    };
  }

  private static void admit(Scenario scenario, Site site, Value where) {
    AirspaceSpec airspace = scenario.airspace();
    double roomM = Sites.roomM(airspace);
    for (Pad pad : site.standingPads()) {
      Optional<Structure> near = scenario.landscape().nearestStructure(pad.position(), roomM);
      if (near.isPresent()) {
        double apartM = near.get().distanceM(pad.position());
        throw where.error(
            "has pad %s %s %s, but a pad needs %s m of open ground round it: clearance_m %s and horizontal_allowance_m %s. Move the site, or state fewer pads. A pad cannot be on a roof."
                .formatted(
                    Words.quote(pad.id()),
                    apartM == 0
                        ? "inside"
                        : "only " + Words.number(Math.floor(apartM * 10) / 10) + " m from",
                    near.get().name(),
                    Words.number(roomM),
                    Words.number(airspace.clearanceM()),
                    Words.number(airspace.horizontalAllowanceM())));
      }
    }
  }
}
