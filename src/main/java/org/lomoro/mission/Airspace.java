package org.lomoro.mission;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Sights;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.terrain.Landscape;

/**
 * Where vehicles may cruise: inside the fences and, where separation is kept, clear of the columns
 * over the pads; and at what heights, in layers that follow the flight surface. Immutable and safe
 * to share between threads.
 */
public final class Airspace {
  /** How far routes stay from every fence with the default allowance, unless the world is flat. */
  public static final double FENCE_MARGIN_M = 3;

  /** Enough halvings to find a sensor's range on a slope to a few centimetres. */
  private static final int HALVINGS = 12;

  private final AirspaceSpec spec;
  private final FlightProfile.Clearances clearances;
  private final double floorM;
  private final Landscape landscape;
  private final FlightSurface surface;
  private final double bandM;
  private final double pitchM;
  private final boolean open;
  private final Areas areas;
  private final RouteGraph graph;
  private final Gates gates;
  private final Lookouts lookouts;
  private final List<VehicleSpec> vehicles;

  public Airspace(Scenario scenario) {
    spec = scenario.airspace();
    vehicles = scenario.vehicles();
    clearances = FlightProfile.of(scenario).clearances(spec);
    floorM =
        scenario.vehicles().stream()
            .filter(vehicle -> !vehicle.isFlat())
            .mapToDouble(VehicleSpec::altitudeM)
            .min()
            .orElse(0);
    landscape = scenario.landscape();
    surface = FlightSurface.of(scenario);
    Headroom room = Headroom.of(scenario);
    bandM = room.bandM(surface.steepest());
    pitchM = room.pitchM(surface.steepest());
    open = !isLayered() && !spec.isFenced() && surface.isLevel();
    double clearanceM = isLayered() ? spec.columnClearanceM() : 0;
    double keepOutM = isLayered() ? clearanceM + Areas.TOLERATED_SLACKS * slackM() : 0;
    areas = Areas.of(scenario, fenceMarginM(), keepOutM, slackM());
    graph = new RouteGraph(areas.legal(), areas.passable());
    gates = new Gates(scenario, areas, clearanceM, fenceMarginM());
    lookouts = new Lookouts(scenario, this);
  }

  /** Whether nothing restricts cruising, so that every route is straight. */
  public boolean isOpen() {
    return open;
  }

  /** What the scenario states. */
  public AirspaceSpec spec() {
    return spec;
  }

  @Internal
  public Landscape landscape() {
    return landscape;
  }

  /** What every layer follows. */
  @Internal
  public FlightSurface surface() {
    return surface;
  }

  /** Where plans may count on seeing each place from. */
  @Internal
  public Lookouts lookouts() {
    return lookouts;
  }

  /** Why this airspace cannot be flown safely, each with its fix; empty if it can. */
  public List<String> problems() {
    Stream<String> blind =
        vehicles.stream()
            .filter(vehicle -> !Sights.isUseful(vehicle, spec, lowestM(vehicle)))
            .limit(1)
            .map(vehicle -> Sights.refusal(vehicle, spec, lowestM(vehicle)));
    return Stream.concat(gates.problems().stream(), blind).toList();
  }

  /** How far routes stay from every fence. */
  public double fenceMarginM() {
    return clearances.fenceM();
  }

  /** Whether a vehicle may cruise here, and can get here from the depot. */
  public boolean isLegal(Vec2 point) {
    return open || areas.passable().contains(point);
  }

  /** Whether the straight line between two legal points is legal. */
  public boolean isClear(Vec2 from, Vec2 to) {
    return open || !areas.passable().cuts(from, to);
  }

  /**
   * Whether a segment stays in legal airspace or in the slack beside it. Routes do not use the
   * slack, but turns may: the rest of each margin is for tracking error.
   */
  public boolean isSafe(Vec2 from, Vec2 to) {
    return open || areas.safe().covers(from, to);
  }

  /** The point itself if a vehicle may cruise there, or else the nearest one where it may. */
  public Vec2 nearestLegal(Vec2 point) {
    return isLegal(point) ? point : areas.legal().nearestOnBoundary(point);
  }

  /** How far a vehicle may fly from a point in any direction; 0 if it may not be there. */
  public double clearanceM(Vec2 point) {
    return clearanceM(point, Double.POSITIVE_INFINITY);
  }

  /** The same, but no more than {@code mostM}, which is quicker to find. */
  @Internal
  public double clearanceM(Vec2 point, double mostM) {
    if (open) {
      return mostM;
    }
    if (!areas.legal().contains(point)) {
      return 0;
    }
    Optional<Vec2> nearest = areas.legal().nearestWithin(point, mostM);
    return nearest.isPresent() ? nearest.get().distanceTo(point) : mostM;
  }

  /** The shortest legal route between the legal points nearest to these two. */
  public Polyline route(Vec2 from, Vec2 to) {
    return new Polyline(waypoints(nearestLegal(from), nearestLegal(to)));
  }

  /**
   * The legal point from which a vehicle flies straight in over a pad, and out to which it leaves.
   */
  public Vec2 gate(Pad pad) {
    return open ? pad.position() : gates.of(pad);
  }

  /** Whether a layer takes one vehicle at a time. If not, every vehicle flies in layer 0. */
  public boolean isLayered() {
    return spec.separationM() > 0 && floorM > 0;
  }

  /** The number of layers under the ceiling. Layer 0 is at the fleet's lowest altitude. */
  public int layers() {
    if (!isLayered()) {
      return 1;
    }
    if (!surface.isLevel()) {
      return surface.layers();
    }
    double roomM = spec.ceilingM() - spec.verticalAllowanceM() - floorM;
    return (int) Math.max(1, Math.min(Headroom.MOST_LAYERS, 1 + roomM / pitchM));
  }

  /** The height from one layer to the next. */
  @Internal
  public double layerPitchM() {
    return pitchM;
  }

  /** The lowest layer that is at or above this vehicle's own altitude, or else the top one. */
  public int lowestLayer(VehicleSpec vehicle) {
    return within((int) Math.ceil((vehicle.altitudeM() - floorM) / layerPitchM() - 1e-9));
  }

  /** The highest layer from which this vehicle's sensor is of use. */
  @Internal
  public int highestLayer(VehicleSpec vehicle) {
    int layer = layers() - 1;
    while (layer > lowestLayer(vehicle)
        && !Sights.isUseful(vehicle, spec, overRoadsM(vehicle, layer))) {
      layer--;
    }
    return layer;
  }

  /** How far this vehicle surely sees from a layer, if nothing is in the way. */
  @Internal
  public double sightM(VehicleSpec vehicle, int layer) {
    double beyondM = Sights.fromM(vehicle, spec, altitudeM(vehicle, layer));
    if (surface.isLevel() || seesOnSlopes(vehicle, layer, beyondM)) {
      return beyondM;
    }
    double withinM = 0;
    for (int i = 0; i < HALVINGS; i++) {
      double triedM = (withinM + beyondM) / 2;
      if (seesOnSlopes(vehicle, layer, triedM)) {
        withinM = triedM;
      } else {
        beyondM = triedM;
      }
    }
    return withinM;
  }

  /** The layer that is nearest to a point. */
  @Internal
  public int layerAt(Vec3 point) {
    return layerAt(point.z() - surface.z(point.xy()));
  }

  /** The layer whose height above the flight surface is nearest to this one. */
  public int layerAt(double heightM) {
    return within((int) Math.round((heightM - floorM) / layerPitchM()));
  }

  /** The z at which this vehicle cruises in a layer, over a place. */
  @Internal
  public double layerZ(VehicleSpec vehicle, int layer, Vec2 place) {
    return surface.z(place) + altitudeM(vehicle, layer);
  }

  /**
   * The height above the flight surface at which this vehicle cruises in a layer: always a margin
   * under the ceiling.
   */
  public double altitudeM(VehicleSpec vehicle, int layer) {
    double heightM = isLayered() ? floorM + layer * layerPitchM() : vehicle.altitudeM();
    return Math.max(0, Math.min(heightM, spec.ceilingM() - spec.verticalAllowanceM()));
  }

  /** As {@link #isSafe}, for a vehicle that is a little off its course. */
  boolean isTolerated(Vec2 from, Vec2 to) {
    return open || areas.tolerated().covers(from, to);
  }

  /** How far a vehicle may be above or below its layer, at the place where it truly is. */
  double bandM() {
    return bandM;
  }

  /** The width of the slack that {@link #isSafe} allows. */
  double slackM() {
    return clearances.slackM();
  }

  /** How far a chord may be from the curve that it stands for, when a course is tested. */
  double sagM() {
    return slackM() / 8;
  }

  /** The ends and corners of the shortest route between two legal points. */
  List<Vec2> waypoints(Vec2 from, Vec2 to) {
    return isClear(from, to) ? List.of(from, to) : graph.around(from, to);
  }

  private double lowestM(VehicleSpec vehicle) {
    return overRoadsM(vehicle, lowestLayer(vehicle));
  }

  /** The most that a layer is above a road under it. */
  private double overRoadsM(VehicleSpec vehicle, int layer) {
    return altitudeM(vehicle, layer) + surface.overRoadsM();
  }

  /** Whether a road this far off is in range, however far up or down the slope it lies. */
  private boolean seesOnSlopes(VehicleSpec vehicle, int layer, double rangeM) {
    double tiltM = surface.steepest() * (rangeM + spec.horizontalAllowanceM());
    return Sights.fromM(vehicle, spec, altitudeM(vehicle, layer) - tiltM) >= rangeM
        && Sights.fromM(vehicle, spec, overRoadsM(vehicle, layer) + tiltM) >= rangeM;
  }

  private int within(int layer) {
    return Math.max(0, Math.min(layers() - 1, layer));
  }
}
