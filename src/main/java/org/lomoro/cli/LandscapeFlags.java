package org.lomoro.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lomoro.cli.setup.Surroundings;
import org.lomoro.input.InputException;
import org.lomoro.roads.Buildings;
import org.lomoro.roads.RoadMap;
import org.lomoro.roads.WorkingArea;
import org.lomoro.terrain.TerrainFile;
import org.lomoro.terrain.TerrainReader;
import picocli.CommandLine.Option;

/** The options of {@code init} for terrain and buildings. */
final class LandscapeFlags {
  @Option(
      names = "--terrain",
      paramLabel = "FILE",
      description = "An SRTM .hgt tile or a GeoTIFF of heights, zipped or not. May be repeated.")
  private List<Path> terrain = List.of();

  @Option(
      names = "--terrain-unit",
      paramLabel = "UNIT",
      description =
          "The unit of the terrain's heights: m or ft (default: what each file states, or m).")
  private TerrainFile.Unit unit;

  @Option(
      names = "--geoid",
      paramLabel = "M",
      description = "For heights above the ellipsoid: how far sea level is above it at the site.")
  private Double geoidM;

  @Option(
      names = "--buildings",
      description =
          "Uses the map's buildings and tunnels (default: with --terrain, if it has any).")
  private boolean buildings;

  @Option(names = "--no-buildings", description = "Leaves the buildings and tunnels out.")
  private boolean noBuildings;

  @Option(
      names = "--building-height",
      paramLabel = "M",
      description =
          "The height of a building that the map gives none for (default: 12). Implies --buildings.")
  private Double buildingHeightM;

  /** Refuses values that are out of range or at odds, before any file is read. */
  void validate() {
    if (noBuildings && (buildings || buildingHeightM != null)) {
      throw new InputException(
          "--no-buildings goes with neither --buildings nor --building-height. Drop one.");
    }
    if (terrain.isEmpty() && (unit != null || geoidM != null)) {
      throw new InputException(
          "--terrain-unit and --geoid describe a file. Name it with --terrain.");
    }
    InitCommand.require(
        "The number of --terrain files", terrain.size(), 0, TerrainReader.MOST_FILES);
    InitCommand.require(
        "--geoid", geoid().orElse(0), -TerrainFile.MOST_GEOID_M, TerrainFile.MOST_GEOID_M);
    InitCommand.require("--building-height", heightM(), 1, Buildings.MOST_HEIGHT_M);
  }

  List<Path> paths() {
    return terrain;
  }

  Surroundings read(RoadMap map, WorkingArea area) {
    Surroundings bare =
        Surroundings.of(
            map,
            area,
            terrain.stream()
                .map(path -> new TerrainFile(path, Optional.ofNullable(unit), geoid()))
                .toList());
    boolean asked = buildings || buildingHeightM != null;
    if (noBuildings || !asked && terrain.isEmpty()) {
      return bare;
    }
    Surroundings built = bare.builtUp(map, area, heightM());
    return asked || !built.land().structures().isEmpty() || !built.land().tunnels().isEmpty()
        ? built
        : bare;
  }

  private OptionalDouble geoid() {
    return geoidM == null ? OptionalDouble.empty() : OptionalDouble.of(geoidM);
  }

  private double heightM() {
    return buildingHeightM == null ? Buildings.DEFAULT_HEIGHT_M : buildingHeightM;
  }
}
