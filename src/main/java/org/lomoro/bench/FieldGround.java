package org.lomoro.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.RandomStreams;
import org.lomoro.roads.Road;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.terrain.Landscape;
import org.lomoro.terrain.Structure;

/**
 * Draws what some of the campaign's runs stand on: a hillside with two knolls and a hollow, so that
 * no two pads are at one height, and buildings beside the roads, of which one is too tall to clear.
 */
final class FieldGround {
  /** Layers over slopes and roofs need this much more room under the ceiling. */
  static final int HIGHER_CEILING_M = 25;

  private static final double MARGIN_M = 120;
  private static final double SPACING_M = 10;
  private static final double SEA_LEVEL_M = 500;
  private static final int BUILDINGS = 16;
  private static final int TRIES = 400;
  private static final double TOWER_M = 110;

  /** Buildings keep this far from a site and from its route, so that every pad has a way out. */
  private static final double YARD_M = 30;

  private final SplittableRandom random;
  private final Scenario scenario;

  private FieldGround(Scenario scenario) {
    this.scenario = scenario;
    random = RandomStreams.of(scenario.seed(), "ground", "");
  }

  /** Five seeds in eleven, which the other kinds of run divide evenly. */
  static boolean isHilly(long seed) {
    return seed % 11 % 2 == 1;
  }

  /** Those, and two more on level ground, where a station may drive. */
  static boolean isBuilt(long seed) {
    return isHilly(seed) || seed % 11 == 0 || seed % 11 == 6;
  }

  /** A drawn scenario, on the ground of its seed. */
  static Scenario under(Scenario scenario) {
    if (!isBuilt(scenario.seed())) {
      return scenario;
    }
    FieldGround draft = new FieldGround(scenario);
    Landscape bare = isHilly(scenario.seed()) ? draft.hills() : Landscape.LEVEL;
    return scenario.withLandscape(bare.withStructures(draft.buildings(bare)));
  }

  private Landscape hills() {
    Vec2 tilt = heading().times(random.nextDouble(0.08, 0.22));
    List<ToDoubleFunction<Vec2>> parts = new ArrayList<>(List.of(tilt::dot));
    for (int sign : new int[] {1, 1, -1}) {
      Vec2 centre = onRoad();
      double heightM = random.nextDouble(12, 28);
      double widthM = heightM * random.nextDouble(2.5, 4);
      parts.add(at -> sign * heightM * Math.exp(-Math.pow(at.distanceTo(centre) / widthM, 2) / 2));
    }
    return Landscape.of(
        scenario.roads().bounds().grownBy(MARGIN_M),
        SPACING_M,
        at -> SEA_LEVEL_M + parts.stream().mapToDouble(part -> part.applyAsDouble(at)).sum());
  }

  private List<Structure> buildings(Landscape ground) {
    List<Structure> built = new ArrayList<>();
    for (int i = 0; i < TRIES && built.size() < BUILDINGS; i++) {
      Vec2 facing = heading();
      Vec2 along = facing.times(random.nextDouble(4, 10));
      Vec2 across = new Vec2(-facing.y(), facing.x()).times(random.nextDouble(4, 10));
      double reachM = along.plus(across).norm();
      Vec2 centre = onRoad().plus(heading().times(reachM + random.nextDouble(3, 12)));
      if (scenario.roads().distanceM(centre) > reachM
          && scenario.sites().stream().allMatch(site -> awayM(site, centre) > reachM + YARD_M)) {
        List<Vec2> outline =
            Stream.of(
                    along.plus(across),
                    across.minus(along),
                    along.plus(across).times(-1),
                    along.minus(across))
                .map(centre::plus)
                .toList();
        double heightM = built.isEmpty() ? TOWER_M : random.nextDouble(6, 24);
        built.add(
            ground.standing("building " + (built.size() + 1), outline, List.of(), heightM, true));
      }
    }
    return built;
  }

  private static double awayM(Site site, Vec2 place) {
    double fromCentreM =
        site.moves()
            ? new Polyline(site.stops()).distanceM(place)
            : site.position().distanceTo(place);
    return fromCentreM - site.radiusM();
  }

  private Vec2 onRoad() {
    List<Road> roads = scenario.roads().roads();
    Polyline shape = roads.get(random.nextInt(roads.size())).shape();
    return shape.at(random.nextDouble(shape.lengthM()));
  }

  private Vec2 heading() {
    double angleRad = random.nextDouble(2 * Math.PI);
    return new Vec2(Math.cos(angleRad), Math.sin(angleRad));
  }
}
