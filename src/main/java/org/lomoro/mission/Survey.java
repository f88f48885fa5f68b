package org.lomoro.mission;

import java.util.Arrays;
import java.util.List;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.roads.Road;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.terrain.Landscape;
import org.lomoro.terrain.Structure;

/**
 * A landscape cell by cell: what a vehicle there must clear, the ground that its ceiling counts
 * from, and how much the mission would lose if it could not fly there. The bounds hold for every
 * place in a cell.
 */
final class Survey {
  // Losses are in the unit of SurfaceFit's score, in which an eighth layer is worth 0.2.

  /** For all the road: two thirds of a per cent of it is worth that layer. */
  private static final double ROAD_LOSS = 30;

  /** For all the land near roads. A tower there costs only a detour, and a view from beside it. */
  private static final double LAND_LOSS = 8;

  /** For each cell round a pad. A scenario with a pad that cannot be reached is refused. */
  private static final double PAD_LOSS = 10;

  /** Vehicles mostly fly this near to a road. */
  private static final double NEAR_ROAD_M = 50;

  /** Room round a pad for the margin that is kept from a barrier, and for its rough outline. */
  private static final double YARD_M = 15;

  private final Cells cells;
  private final double[] groundZ;
  private final double[] lowZ;
  private final double[] slopeTopZ;
  private final double[] roofZ;
  private final double[] roadShare;
  private final double[] otherLoss;
  private final boolean[] served;

  Survey(Cells cells, Landscape land, double clearanceM, RoadNetwork roads, List<Vec2> pads) {
    this.cells = cells;
    int count = cells.count();
    groundZ = new double[count];
    lowZ = new double[count];
    slopeTopZ = new double[count];
    for (int cell = 0; land.hasTerrain() && cell < count; cell++) {
      Box box = cells.box(cell);
      groundZ[cell] = land.groundZ(box.centre());
      lowZ[cell] = land.lowestGroundZ(box);
      slopeTopZ[cell] = land.highestGroundZ(box.grownBy(clearanceM));
    }
    roofZ = new double[count];
    Arrays.fill(roofZ, Double.NEGATIVE_INFINITY);
    land.structures().forEach(building -> addRoof(building, clearanceM));
    roadShare = new double[count];
    otherLoss = new double[count];
    served = new boolean[count];
    roads.roads().forEach(road -> addRoad(road, roads.lengthM()));
    addLandNearRoads();
    pads.forEach(this::addYard);
  }

  Cells cells() {
    return cells;
  }

  /** The ground at a cell's centre. */
  double groundZ(int cell) {
    return groundZ[cell];
  }

  /** The lowest ground in a cell. */
  double lowZ(int cell) {
    return lowZ[cell];
  }

  /** The highest ground within the clearance of a cell. */
  double slopeTopZ(int cell) {
    return slopeTopZ[cell];
  }

  /** The highest roof within the clearance of a cell; minus infinity if there is none. */
  double roofZ(int cell) {
    return roofZ[cell];
  }

  /** The share of all road that lies in a cell. */
  double roadShare(int cell) {
    return roadShare[cell];
  }

  /** The loss of the road in a cell. A building beside it does not cause that. */
  double roadLoss(int cell) {
    return ROAD_LOSS * roadShare[cell];
  }

  /** The rest of the loss, whatever bars the cell. */
  double otherLoss(int cell) {
    return otherLoss[cell];
  }

  /** Whether it holds a road or lies round a pad, so that the layers are meant to fit over it. */
  boolean isServed(int cell) {
    return served[cell];
  }

  private void addRoof(Structure building, double clearanceM) {
    double reachM = clearanceM + cells.sideM() / Math.sqrt(2);
    cells.forEachIn(
        building.bounds().grownBy(clearanceM),
        cell -> {
          if (building.topZ() > roofZ[cell] && building.distanceM(cells.centre(cell)) <= reachM) {
            roofZ[cell] = building.topZ();
          }
        });
  }

  private void addRoad(Road road, double allM) {
    double lengthM = road.shape().lengthM();
    int steps = 1 + (int) (2 * lengthM / cells.sideM());
    for (int step = 0; step < steps; step++) {
      int cell = cells.at(road.shape().at(lengthM * (step + 0.5) / steps));
      roadShare[cell] += lengthM / steps / allM;
      served[cell] = true;
    }
  }

  private void addLandNearRoads() {
    double[] nearness = new double[cells.count()];
    Arrays.setAll(nearness, cell -> served[cell] ? NEAR_ROAD_M : 0);
    double[] spread = cells.coned(nearness, 1);
    long near = Arrays.stream(spread).filter(value -> value > 0).count();
    Arrays.setAll(otherLoss, cell -> spread[cell] > 0 ? LAND_LOSS / near : 0);
  }

  private void addYard(Vec2 pad) {
    cells.forEachIn(
        new Box(pad, pad).grownBy(YARD_M),
        cell -> {
          if (cell == cells.at(pad) || cells.centre(cell).distanceTo(pad) <= YARD_M) {
            otherLoss[cell] = PAD_LOSS;
            served[cell] = true;
          }
        });
  }
}
