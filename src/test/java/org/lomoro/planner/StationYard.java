package org.lomoro.planner;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.FlightModel;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.VehicleSpec;

/**
 * A field with a station of each kind. A vehicle flies 10 m/s, has about 500 s of charge and 20 s
 * of memory, and drains most at half speed. The van stands at (0, 100) until 90 s, and at (300,
 * 100) from 150 s to 240 s.
 */
public record StationYard(Scenario scenario, Airspace airspace) {
  public static final StationYard FLAT = at(0);
  public static final StationYard HIGH = at(12);
  public static final double SWAP_S = 60;

  private static final String YAML =
      """
      version: 1
      duration_s: 600
      monitor_s: 2
      map:
        nodes: {a: [-300, -300], b: [400, -300], c: [400, 300], d: [-300, 300]}
        roads: [[a, b, c, d, a]]
      depot: {x: 0, y: 0}
      stations:
        - {id: charger, x: -100, y: 0, charge_per_s: 0.5}
        - {id: swap, x: 100, y: 0, swap_s: 60}
        - {id: drive, x: 0, y: -100, charge_per_s: 0.5, offload_per_s: 0.2}
        - id: van
          charge_per_s: 0.5
          offload_per_s: 0.1
          route: {via: [{x: 0, y: 100}, {x: 300, y: 100}], speed_mps: 5, stop_s: 90}
      fleet:
        - count: 6
          max_speed_mps: 10
          max_accel_mps2: 4
          altitude_m: %d
          battery: 100
          drain_per_s: {table: [[0, 0.16], [5, 0.18], [10, 0.12]], climb: 0.6}
          reserve: 10
          sensor_range_m: 20
          max_targets: 2
          memory: 20
          memory_per_s: 1
      targets: [{count: 1, speed_mps: 1, revisit_s: 300}]
      planner: {trigger_horizon_s: 400}
      """;

  private static StationYard at(int altitudeM) {
    Scenario scenario = ScenarioReader.parse(YAML.formatted(altitudeM), Path.of("."));
    return new StationYard(scenario, new Airspace(scenario));
  }

  /** A site's first pad. The van's fallback is the depot's. */
  public Landing pad(String id) {
    Site site =
        scenario.sites().stream().filter(one -> one.id().equals(id)).findFirst().orElseThrow();
    Pad pad = site.pads().get(0);
    Landing fixed =
        new Landing(pad, airspace.gate(pad), site.replenishment(), false, 0, 0)
            .serving(PadService.atOnce(site.offloadPerS()));
    return site.route()
        .map(route -> fixed.riding(new Ride(site, route, airspace, List.of(depot()))))
        .orElse(fixed);
  }

  public Landing depot() {
    return pad(scenario.depot().id());
  }

  public List<Landing> pads(String... ids) {
    return Stream.of(ids).map(this::pad).toList();
  }

  public Scheduler scheduler() {
    return Scheduler.overhead(scenario, airspace);
  }

  /** A full and empty vehicle on a pad at time 0, which may land on these. */
  public Draft on(Landing pad, List<Landing> landings) {
    return new Draft(Optional.of(pad), pad.pad().position(), landings);
  }

  public Draft over(Vec2 place, List<Landing> landings) {
    return new Draft(Optional.empty(), place, landings);
  }

  /** An origin in the making. */
  public final class Draft {
    private final Optional<Landing> ground;
    private final Vec2 place;
    private final List<Landing> landings;
    private int index;
    private double battery = 100;
    private double stored;
    private double heldUntilS = Double.NEGATIVE_INFINITY;

    private Draft(Optional<Landing> ground, Vec2 place, List<Landing> landings) {
      this.ground = ground;
      this.place = place;
      this.landings = landings;
    }

    public Draft vehicle(int value) {
      index = value;
      return this;
    }

    public Draft battery(double value) {
      battery = value;
      return this;
    }

    public Draft stored(double value) {
      stored = value;
      return this;
    }

    public Draft heldUntilS(double value) {
      heldUntilS = value;
      return this;
    }

    /** With a floor of 12, and 18 of its memory to fill. */
    public Origin origin() {
      VehicleSpec spec = scenario.vehicles().get(index);
      return new Origin(
          spec,
          new FlightModel(spec, airspace),
          0,
          place,
          Vec2.ZERO,
          new Energy(battery, 1, 12, 11),
          ground,
          0,
          "",
          0,
          landings,
          false,
          new MemoryBudget(stored, 1, 18, 19),
          heldUntilS);
    }
  }
}
