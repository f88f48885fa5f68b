package org.lomoro.cli.setup;

import java.util.List;
import java.util.OptionalDouble;
import org.lomoro.geo.Box;
import org.lomoro.geo.Polyline;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.roads.Buildings;
import org.lomoro.roads.RoadMap;
import org.lomoro.roads.WorkingArea;
import org.lomoro.terrain.Landscape;
import org.lomoro.terrain.TerrainFile;
import org.lomoro.terrain.TerrainReader;

/**
 * The terrain and the buildings that a first scenario is made for.
 *
 * @param buildingHeightM for a building of no stated height; empty if buildings are left out
 * @param shores the edges of water, which the map gives with its buildings
 */
@Internal
public record Surroundings(
    Landscape land,
    List<TerrainFile> terrain,
    OptionalDouble buildingHeightM,
    List<Polyline> shores) {
  public static final Surroundings NONE =
      new Surroundings(Landscape.LEVEL, List.of(), OptionalDouble.empty(), List.of());

  /** The ground about a working area's roads. */
  public static Surroundings of(RoadMap map, WorkingArea area, List<TerrainFile> terrain) {
    if (terrain.isEmpty()) {
      return NONE;
    }
    if (map.centre().isEmpty()) {
      throw new InputException(
          "--terrain needs a map with a place on Earth, and this one is in metres. Run init without it, then add origin: {lat, lon} and terrain to the scenario.");
    }
    Landscape land = TerrainReader.read(terrain, area.frame(), area.roads().bounds());
    return new Surroundings(land, terrain, OptionalDouble.empty(), List.of());
  }

  /** The same with the map's buildings and tunnels. */
  public Surroundings builtUp(RoadMap map, WorkingArea area, double heightM) {
    Buildings buildings = map.buildings(area.frame(), area.roads().bounds(), heightM);
    return new Surroundings(
        land.builtUp(buildings, area.roads()),
        terrain,
        OptionalDouble.of(heightM),
        buildings.shores());
  }

  /** Whether the scenario has neither of the keys. */
  public boolean isNone() {
    return terrain.isEmpty() && buildingHeightM.isEmpty();
  }

  /** Where the ground and the buildings are known, about roads with these bounds. */
  Box known(Box roads) {
    return land.extent().orElse(roads.grownBy(Buildings.MARGIN_M));
  }
}
