package org.lomoro.sight;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.roads.LanePosition;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensorModel;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.sight.RoadLevels.Footing;
import org.lomoro.terrain.Landscape;
import org.lomoro.terrain.Structure;

/**
 * Whether a target at a place is in view from a pose. The sensor's height counts from what the
 * target stands on, and the straight line between the two must pass through no building and no
 * ground. In an empty landscape every answer is the sensor's own. Safe to share between threads.
 */
@Internal
public final class LinesOfSight {
  /** For a level and empty world. */
  public static final LinesOfSight OPEN = new LinesOfSight(Landscape.LEVEL, null, List.of(), 0);

  /** A line of sight ends this far above the ground: at a person's middle, or a car's bonnet. */
  public static final double TARGET_HEIGHT_M = 1;

  /** A fixed camera is on a pole this high, on the ground or on the roof at its place. */
  public static final double POLE_M = 4;

  /** The ground is sampled along a line at least this often, and four times between its posts. */
  private static final double GROUND_STEP_M = 1;

  private static final int STEPS_PER_POST = 4;

  private final Landscape landscape;
  private final RoadNetwork roads;
  private final double ceilingM;

  /** The farthest that any vehicle sees, and the lowest that any cruises. */
  private final double reachM;

  private final double lowestM;

  /** Null in an empty landscape. */
  private final RoadLevels levels;

  private final CellMemo<LocalSkyline> skylines = new CellMemo<>(this::drawSkyline);

  private LinesOfSight(
      Landscape landscape, RoadNetwork roads, List<VehicleSpec> fleet, double ceilingM) {
    this.landscape = landscape;
    this.roads = roads;
    this.ceilingM = ceilingM;
    reachM = fleet.stream().mapToDouble(one -> one.sensor().farthestM(ceilingM)).max().orElse(0);
    lowestM = fleet.stream().mapToDouble(VehicleSpec::altitudeM).min().orElse(0);
    levels = landscape.isEmpty() ? null : new RoadLevels(landscape, roads);
  }

  public static LinesOfSight of(Scenario scenario) {
    return scenario.landscape().isEmpty()
        ? OPEN
        : new LinesOfSight(
            scenario.landscape(),
            scenario.roads(),
            scenario.vehicles(),
            scenario.airspace().ceilingM());
  }

  /** Whether the world is level, and nothing in it hides a target. */
  public boolean isOpen() {
    return levels == null;
  }

  /**
   * No target that is farther than this from under a pose is in view. Ground that falls away adds
   * nothing to what the sensor reaches from the ceiling, which is the range that a record states.
   */
  public double farthestM(SensorModel sensor, Vec3 pose) {
    return isOpen() ? sensor.rangeM(pose.z()) : sensor.farthestM(ceilingM);
  }

  /** The radius of a sensor's footprint at the height of a target at a place. */
  public double rangeM(SensorModel sensor, Vec3 pose, Vec2 place) {
    return isOpen() ? sensor.rangeM(pose.z()) : rangeM(sensor, pose.z() - levels.at(place).z());
  }

  /** The same from so far above the target's feet. */
  public double rangeM(SensorModel sensor, double aboveM) {
    return isOpen()
        ? sensor.rangeM(aboveM)
        : Math.min(sensor.rangeM(aboveM), sensor.farthestM(ceilingM));
  }

  /** The chance, from 0 to 1, that a target at a place is in view. Misses come on top. */
  public double chance(SensorModel sensor, Vec3 pose, Vec2 place) {
    if (isOpen()) {
      return sensor.chance(pose, place);
    }
    if (!(pose.xy().distanceTo(place) <= farthestM(sensor, pose))) {
      return 0;
    }
    Footing footing = levels.at(place);
    double chance = sensor.chance(pose.xy().atHeight(pose.z() - footing.z()), place);
    return chance > 0 && cover(pose, place, footing).isEmpty() ? chance : 0;
  }

  /** Whether a look may count on a target at a place being in view. */
  public boolean sees(SensorModel sensor, Vec3 pose, Vec2 place) {
    return chance(sensor, pose, place) == 1;
  }

  /**
   * As {@link #chance}, but 0 for a line that only just gets past a roof or through a gap. It is
   * for learning from a sensor's silence, since neither a pose nor a map is exact.
   */
  public double sureChance(SensorModel sensor, Vec3 pose, Vec2 place) {
    return isOpen() || skyline(place).isOpenTo(pose.x() - place.x(), pose.y() - place.y(), pose.z())
        ? chance(sensor, pose, place)
        : 0;
  }

  /** What stands between an eye and a target at a place, whatever the range; empty if nothing. */
  public Optional<Cover> cover(Vec3 eye, Vec2 place) {
    return isOpen() ? Optional.empty() : cover(eye, place, levels.at(place));
  }

  /** What is over a target at a place, and so hides it from everywhere; empty if nothing. */
  public Optional<Cover> overhead(Vec2 place) {
    return isOpen() ? Optional.empty() : overhead(place, levels.at(place));
  }

  /** Where a fixed camera at a place looks from. */
  public Vec3 onPole(Vec2 place) {
    return place.atHeight(landscape.topZ(place) + POLE_M);
  }

  /** The height of a pose above the ground that is under it. */
  public double aboveGroundM(Vec3 pose) {
    return pose.z() - landscape.groundZ(pose.xy());
  }

  /** The skyline of a place within a few steps of this one, on the road if that is as near. */
  public LocalSkyline skyline(Vec2 place) {
    return skylines.at(place.x(), place.y());
  }

  /** Whether a place is in a tunnel or under a roof, to within a few steps. */
  public boolean isCovered(Vec2 place) {
    return !isOpen() && skyline(place).isCovered();
  }

  /** How far from over a place a vehicle at the fleet's lowest altitude has nothing in the way. */
  public double openM(Vec2 place) {
    return isOpen()
        ? Double.POSITIVE_INFINITY
        : skyline(place).openM(skyline(place).footZ() + lowestM);
  }

  private LocalSkyline drawSkyline(Vec2 middle) {
    if (isOpen()) {
      return LocalSkyline.about(landscape, middle, 0, 0);
    }
    Vec2 place =
        roads.near(middle, CellMemo.CELL_M).stream()
            .map(LanePosition::position)
            .min(Comparator.comparingDouble(middle::distanceTo))
            .orElse(middle);
    Footing footing = levels.at(place);
    return overhead(place, footing).isPresent()
        ? LocalSkyline.covered(place, footing.z())
        : LocalSkyline.about(landscape, place, footing.z(), reachM);
  }

  private Optional<Cover> overhead(Vec2 place, Footing footing) {
    if (footing.inTunnel()) {
      return Optional.of(Cover.TUNNEL);
    }
    boolean roofed = landscape.topZ(place) > footing.z() + TARGET_HEIGHT_M;
    return roofed ? Optional.of(Cover.BUILDINGS) : Optional.empty();
  }

  private Optional<Cover> cover(Vec3 eye, Vec2 place, Footing footing) {
    if (footing.inTunnel()) {
      return Optional.of(Cover.TUNNEL);
    }
    Vec3 target = place.atHeight(footing.z() + TARGET_HEIGHT_M);
    Vec3 low = target.z() <= eye.z() ? target : eye;
    Vec3 high = target.z() <= eye.z() ? eye : target;
    if (meetsBuilding(low, high)) {
      return Optional.of(Cover.BUILDINGS);
    }
    return meetsGround(low, high) ? Optional.of(Cover.TERRAIN) : Optional.empty();
  }

  /** A rising line that is under a roof at all is so where it first comes over the footprint. */
  private boolean meetsBuilding(Vec3 low, Vec3 high) {
    Vec2 way = high.xy().minus(low.xy());
    for (Structure building : landscape.structuresIn(Box.round(List.of(low.xy(), high.xy())))) {
      if (building.topZ() > low.z()) {
        double share = building.covers(low.xy()) ? 0 : Walls.firstMet(building, low.xy(), way);
        if (share <= 1 && low.z() + share * (high.z() - low.z()) < building.topZ()) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean meetsGround(Vec3 low, Vec3 high) {
    if (!landscape.hasTerrain()) {
      return false;
    }
    double stepM = Math.min(GROUND_STEP_M, landscape.spacingM() / STEPS_PER_POST);
    int steps = 1 + (int) (low.xy().distanceTo(high.xy()) / stepM);
    Vec3 step = high.minus(low).times(1.0 / steps);
    for (int i = 0; i <= steps; i++) {
      if (landscape.groundZ(low.x() + i * step.x(), low.y() + i * step.y())
          > low.z() + i * step.z()) {
        return true;
      }
    }
    return false;
  }
}
