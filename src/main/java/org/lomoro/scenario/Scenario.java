package org.lomoro.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.terrain.Landscape;

/**
 * A validated mission with nothing left implicit.
 *
 * @param origin where the map's (0, 0) lies on Earth
 * @param windMps the steady wind, towards which it blows; simulated, and unknown to the fleet
 * @param landscape the ground and the buildings; every pad is given the height of the ground
 */
public record Scenario(
    String name,
    long seed,
    double durationS,
    double monitorS,
    double traceStepS,
    RoadNetwork roads,
    GeoPoint origin,
    Site depot,
    List<Site> stations,
    List<VehicleSpec> vehicles,
    List<TargetSpec> targets,
    AirspaceSpec airspace,
    SensingSpec sensing,
    LinkSpec link,
    Vec2 windMps,
    PlannerSpec planner,
    List<Fault> faults,
    Landscape landscape) {

  /** The origin of a map that states no place on Earth: the default home of PX4's simulator. */
  public static final GeoPoint NOWHERE = new GeoPoint(47.397742, 8.545594);

  public Scenario {
    depot = Sites.standingOn(landscape, depot);
    stations = stations.stream().map(site -> Sites.standingOn(landscape, site)).toList();
    vehicles = vehicles.stream().map(vehicle -> Sites.standingOn(landscape, vehicle)).toList();
    targets = List.copyOf(targets);
    faults = List.copyOf(faults);
  }

  /** On level, empty ground. */
  public Scenario(
      String name,
      long seed,
      double durationS,
      double monitorS,
      double traceStepS,
      RoadNetwork roads,
      GeoPoint origin,
      Site depot,
      List<Site> stations,
      List<VehicleSpec> vehicles,
      List<TargetSpec> targets,
      AirspaceSpec airspace,
      SensingSpec sensing,
      LinkSpec link,
      Vec2 windMps,
      PlannerSpec planner,
      List<Fault> faults) {
    this(
        name,
        seed,
        durationS,
        monitorS,
        traceStepS,
        roads,
        origin,
        depot,
        stations,
        vehicles,
        targets,
        airspace,
        sensing,
        link,
        windMps,
        planner,
        faults,
        Landscape.LEVEL);
  }

  /** The stations, then the depot. */
  public List<Site> sites() {
    return Stream.concat(stations.stream(), Stream.of(depot)).toList();
  }

  public Optional<VehicleSpec> vehicle(String id) {
    return vehicles.stream().filter(vehicle -> vehicle.id().equals(id)).findFirst();
  }

  /** Whether every vehicle flies at altitude 0, as in the paper. */
  public boolean isFlat() {
    return vehicles.stream().allMatch(VehicleSpec::isFlat);
  }

  /** How far every vehicle sees, from whichever layer it is lent. */
  @Internal
  public double shortestSightM() {
    return Sights.shortestM(vehicles, airspace);
  }

  /** The mean rate of the fastest station. */
  @Internal
  public double fastestChargePerS() {
    return stations.stream().mapToDouble(site -> site.replenishment().meanPerS()).max().orElse(0);
  }

  /** Whether any vehicle's memory can fill. */
  public boolean hasMemory() {
    return vehicles.stream().anyMatch(vehicle -> vehicle.memory().isLimited());
  }

  /** Whether any station swaps batteries. */
  public boolean hasSwaps() {
    return stations.stream().anyMatch(Site::swaps);
  }

  /** The stations that follow a route. */
  public List<Site> movingStations() {
    return stations.stream().filter(Site::moves).toList();
  }

  /** Whether any target is under the patrol rule. */
  public boolean hasPatrol() {
    return targets.stream().anyMatch(TargetSpec::isPatrolled);
  }

  /**
   * The rule for a target that the scenario does not list: a patrol only if all that it lists are.
   */
  public WatchRule unlistedWatch() {
    return hasPatrol() && targets.stream().allMatch(TargetSpec::isPatrolled)
        ? WatchRule.PATROL
        : WatchRule.CROSSINGS;
  }

  /** Whether the map or the scenario says where on Earth the mission is. Real flight needs it. */
  public boolean isGeoreferenced() {
    return !origin.equals(NOWHERE);
  }

  public Scenario withName(String value) {
    return with(copy -> copy.name = value);
  }

  public Scenario withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  public Scenario withDuration(double value) {
    return with(copy -> copy.durationS = value);
  }

  @Internal
  public Scenario withRoads(RoadNetwork value) {
    return with(copy -> copy.roads = value);
  }

  @Internal
  public Scenario withLandscape(Landscape value) {
    return with(copy -> copy.landscape = value);
  }

  public Scenario withDepot(Site value) {
    return with(copy -> copy.depot = value);
  }

  public Scenario withStations(List<Site> value) {
    return with(copy -> copy.stations = value);
  }

  public Scenario withVehicles(List<VehicleSpec> value) {
    return with(copy -> copy.vehicles = value);
  }

  public Scenario withTargets(List<TargetSpec> value) {
    return with(copy -> copy.targets = value);
  }

  /** The rule for a target, whether the scenario lists it or not. */
  public WatchRule watchOf(String target) {
    return targets.stream()
        .filter(spec -> spec.id().equals(target))
        .map(TargetSpec::watch)
        .findFirst()
        .orElseGet(this::unlistedWatch);
  }

  /** With every target under this rule. */
  public Scenario withWatch(WatchRule rule) {
    return withTargets(targets.stream().map(target -> target.withWatch(rule)).toList());
  }

  public Scenario withAirspace(AirspaceSpec value) {
    return with(copy -> copy.airspace = value);
  }

  public Scenario withSensing(SensingSpec value) {
    return with(copy -> copy.sensing = value);
  }

  public Scenario withLink(LinkSpec value) {
    return with(copy -> copy.link = value);
  }

  public Scenario withWind(Vec2 value) {
    return with(copy -> copy.windMps = value);
  }

  public Scenario withPlanner(PlannerSpec value) {
    return with(copy -> copy.planner = value);
  }

  public Scenario withFaults(List<Fault> value) {
    return with(copy -> copy.faults = value);
  }

  public Scenario withPlanner(String plannerName) {
    return withPlanner(planner.named(plannerName));
  }

  @Internal
  public Model model() {
    return planner.model();
  }

  /**
   * With the first {@code count} vehicles, or with more of the last one's type. A depot with too
   * few pads for them is laid out again.
   */
  public Scenario withFleetSize(int count) {
    Site home = depot.limited() && depot.pads().size() < count ? laidOut(depot, count) : depot;
    List<VehicleSpec> fleet = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      VehicleSpec vehicle =
          i < vehicles.size()
              ? vehicles.get(i)
              : vehicles.get(vehicles.size() - 1).copy(unusedId(i), i);
      fleet.add(vehicle.withHome(Sites.home(home, i)));
    }
    return withDepot(home).withVehicles(fleet);
  }

  /** With this many pads at every station. */
  public Scenario withStationPads(int count) {
    return withStations(stations.stream().map(station -> laidOut(station, count)).toList());
  }

  private String unusedId(int index) {
    String id = "uav_" + (index + 1);
    while (vehicle(id).isPresent()) {
      id += "_2";
    }
    return id;
  }

  private Site laidOut(Site site, int pads) {
    return site.withPadsOf(
        Sites.laidOut(site.id(), site.position(), site.chargePerS(), pads, airspace, isFlat()));
  }

  private Scenario with(Consumer<Copy> change) {
    Copy copy = new Copy();
    change.accept(copy);
    return new Scenario(
        copy.name,
        copy.seed,
        copy.durationS,
        monitorS,
        traceStepS,
        copy.roads,
        origin,
        copy.depot,
        copy.stations,
        copy.vehicles,
        copy.targets,
        copy.airspace,
        copy.sensing,
        copy.link,
        copy.windMps,
        copy.planner,
        copy.faults,
        copy.landscape);
  }

  /** The parts of a copy that may differ from this scenario. */
  private final class Copy {
    private String name = Scenario.this.name;
    private long seed = Scenario.this.seed;
    private double durationS = Scenario.this.durationS;
    private RoadNetwork roads = Scenario.this.roads;
    private Site depot = Scenario.this.depot;
    private List<Site> stations = Scenario.this.stations;
    private List<VehicleSpec> vehicles = Scenario.this.vehicles;
    private List<TargetSpec> targets = Scenario.this.targets;
    private AirspaceSpec airspace = Scenario.this.airspace;
    private SensingSpec sensing = Scenario.this.sensing;
    private LinkSpec link = Scenario.this.link;
    private Vec2 windMps = Scenario.this.windMps;
    private PlannerSpec planner = Scenario.this.planner;
    private List<Fault> faults = Scenario.this.faults;
    private Landscape landscape = Scenario.this.landscape;
  }
}
