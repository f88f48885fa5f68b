package org.lomoro.mission;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.roads.Lane;
import org.lomoro.roads.LanePosition;
import org.lomoro.roads.LanesAhead;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;

/**
 * Where a scenario's targets start. A start depends on the seed and on that target alone.
 *
 * <p>No target crosses a junction within the trigger horizon T_h of its entry, even at its top
 * speed. It starts that far back where the map has room, and otherwise stands still for a while. A
 * recorded or outside target keeps no such rule, and only its place is stated.
 */
public final class StatedStarts {
  /** With less of the roads far enough from a junction, targets would crowd onto a few of them. */
  private static final double LEAST_ROOMY_SHARE = 0.1;

  private static final double SAME_PLACE_M = 1e-6;

  /**
   * One target's start.
   *
   * @param movesAtS it stands still from its entry until then
   */
  public record Start(TargetSpec target, LanePosition place, double movesAtS) {
    /** What the coordinator is told of it. */
    public TargetEntry entry() {
      boolean onLane = target.startsOnALane();
      return new TargetEntry(
          target.id(),
          target.enterS(),
          onLane ? place.position() : target.start().orElse(place.position()),
          onLane ? place.direction() : Vec2.ZERO,
          movesAtS,
          target.minSpeedMps(),
          target.maxSpeedMps(),
          target.stopForS(),
          target.revisitS());
    }
  }

  private final Scenario scenario;
  private final List<Lane> lanes;
  private final LanesAhead lanesAhead;
  private final Map<Double, double[]> cumulativeRoomByLead = new HashMap<>();

  public StatedStarts(Scenario scenario) {
    this.scenario = scenario;
    lanes = scenario.roads().lanes();
    lanesAhead = new LanesAhead(scenario.roads());
  }

  /** The entries of the announced targets, in the scenario's order. */
  public static List<TargetEntry> of(Scenario scenario) {
    return all(scenario).stream()
        .filter(start -> start.target().announced())
        .map(Start::entry)
        .toList();
  }

  /** The starts of all targets, announced or not, in the scenario's order. */
  public static List<Start> all(Scenario scenario) {
    return scenario.targets().stream().map(new StatedStarts(scenario)::startOf).toList();
  }

  /** The starts of the targets that have a simulated twin. */
  @Internal
  public static List<Start> simulated(Scenario scenario) {
    return all(scenario).stream().filter(start -> !start.target().isOutside()).toList();
  }

  /** The scenario as a coordinator may know it: with no recorded track, and no target's habits. */
  @Internal
  public static Scenario known(Scenario scenario) {
    return scenario.withTargets(scenario.targets().stream().map(TargetSpec::asStated).toList());
  }

  /** The start of a target on this scenario's roads. It need not be one of the scenario's own. */
  public Start startOf(TargetSpec target) {
    SplittableRandom random = RandomStreams.of(scenario.seed(), "start", target.id());
    double leadM = scenario.planner().triggerHorizonS() * target.maxSpeedMps();
    LanePosition place =
        target.start().isPresent()
            ? given(target.start().get(), leadM, random)
            : drawn(leadM, random);
    double shortM = target.startsOnALane() ? leadM - toJunctionM(place) : 0;
    return new Start(
        target, place, target.enterS() + (shortM > 0 ? shortM / target.maxSpeedMps() : 0));
  }

  /** The places on the roads nearest to a point: one for each lane that leads on from there. */
  public static List<LanePosition> nearest(RoadNetwork roads, Vec2 point) {
    List<LanePosition> near = List.of();
    for (double radiusM = 16; near.isEmpty() && Double.isFinite(radiusM); radiusM *= 16) {
      near = roads.near(point, radiusM);
    }
    double leastM =
        near.stream()
            .mapToDouble(place -> place.position().distanceTo(point))
            .min()
            .orElseThrow(() -> new IllegalArgumentException("no road is near " + point));
    List<LanePosition> nearest =
        near.stream()
            .filter(place -> place.position().distanceTo(point) <= leastM + SAME_PLACE_M)
            .toList();
    List<LanePosition> leading =
        nearest.stream()
            .filter(place -> place.offsetM() < place.lane().lengthM() - SAME_PLACE_M)
            .toList();
    return leading.isEmpty() ? nearest : leading;
  }

  /** The farthest that a target can go without a junction; infinite on a closed loop. */
  @Internal
  public static double longestStretchM(RoadNetwork roads) {
    return roads.lanes().stream().mapToDouble(new LanesAhead(roads)::lengthM).max().orElse(0);
  }

  private LanePosition given(Vec2 point, double leadM, SplittableRandom random) {
    List<LanePosition> nearest = nearest(scenario.roads(), point);
    List<LanePosition> roomy =
        nearest.stream().filter(place -> toJunctionM(place) >= leadM).toList();
    List<LanePosition> choices = roomy.isEmpty() ? nearest : roomy;
    return choices.get(random.nextInt(choices.size()));
  }

  private LanePosition drawn(double leadM, SplittableRandom random) {
    double[] whole = cumulativeRoomM(0);
    double[] roomy = cumulativeRoomM(leadM);
    int last = lanes.size();
    double[] room = roomy[last] >= LEAST_ROOMY_SHARE * whole[last] ? roomy : whole;
    double alongM = random.nextDouble() * room[last];
    int lane = Trajectory.spanAt(room, alongM);
    return new LanePosition(lanes.get(lane), alongM - room[lane]);
  }

  /** Running totals of each lane's length that lies at least {@code leadM} before a junction. */
  private double[] cumulativeRoomM(double leadM) {
    return cumulativeRoomByLead.computeIfAbsent(
        leadM,
        unused -> {
          double[] totals = new double[lanes.size() + 1];
          for (Lane lane : lanes) {
            double barredM = Math.max(0, leadM - beyondEndM(lane));
            totals[lane.index() + 1] = totals[lane.index()] + Math.max(0, lane.lengthM() - barredM);
          }
          return totals;
        });
  }

  private double toJunctionM(LanePosition place) {
    return place.lane().lengthM() - place.offsetM() + beyondEndM(place.lane());
  }

  /** From the end of a lane to the next junction; infinite on a closed loop. */
  private double beyondEndM(Lane lane) {
    RoadNetwork roads = scenario.roads();
    return roads.endsAtJunction(lane) ? 0 : lanesAhead.lengthM(roads.onward(lane).get(0));
  }
}
