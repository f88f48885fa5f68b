package org.lomoro.cli.setup;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;
import org.lomoro.roads.MapOptions;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.terrain.TerrainFile;

/** Writes a {@link Starter}'s scenario as YAML, with comments for whoever edits it next. */
public final class ScenarioText {
  private static final String TEMPLATE =
      """
      # Made by 'lomoro init'. docs/scenario.md describes every key. After a change, run
      # 'lomoro check' on this file, then 'lomoro simulate'.
      version: %s
      name: %s
      seed: %s
      duration_s: %s
      monitor_s: %s # the shortest look at a target

      %s
      # The sites are clear of the roads, but the map knows nothing of %s:
      # before a real flight, move each one to open ground. The depot has a pad for each vehicle.
      depot: {%s}
      # In place of charge_per_s, a station may have charge_min: 40 (from empty to full), or, if you
      # change batteries by hand, swap_s: 180, crew: 1, packs: 4, pack_chargers: 2, charge_min: 60.
      # One on a van adds route: {via: [[x, y], [x, y]], speed_mps: 3, stop_s: 180}.
      stations:
      %s
      # Sized with room to spare; 'lomoro size' finds the fewest vehicles that succeed.
      fleet:
        - count: %s
          max_speed_mps: %s
          max_accel_mps2: %s
          altitude_m: %s # the lowest cruising layer; %s
          climb_mps: %s
          descent_mps: %s
          battery: %s # per cent: 20 minutes at the cruise rate
          drain_per_s: {hover: %s, cruise: %s%s} # or endurance_min: 20; 'lomoro calibrate' fits logs
          # memory: 600 and memory_per_s: 1 limit its looks, until a station's offload_per_s empties it
          reserve: %s # no plan goes below this
          sensor_range_m: %s
          max_targets: %s

      targets:
        - count: %s
          speed_mps: [%s, %s] # drawn anew for each road
          revisit_s: %s # the longest time between looks
          watch: %s # crossings: every junction crossing is seen too; patrol: only the revisits

      airspace:
        separation_m: %s
        ceiling_m: %s # each vehicle in the air has a layer of its own under this
        # How far a vehicle may stray. PX4 meets these in simulation: measure your own vehicles.
        horizontal_allowance_m: %s
        vertical_allowance_m: %s
        gust_mps: %s # the sudden change of wind that vehicles allow for near fences and pads%s
        # keep_in: [[x, y], [x, y], [x, y]]
        # no_fly:
        #   - [[x, y], [x, y], [x, y]]

      sensing:
        rate_hz: %s
        noise_m: %s
        miss_rate: %s

      planner:
        name: %s
        trigger_horizon_s: %s # enough to climb to a high layer and fly from any site to any road
        charge_levels: %s

      # To try a failure:
      # faults:
      #   - {at_s: 600, crash: uav_1}
      """;

  private final Scenario scenario;
  private final LocalFrame frame;

  private ScenarioText(Scenario scenario) {
    this.scenario = scenario;
    frame = new LocalFrame(scenario.origin());
  }

  /** The text; {@code crs} is empty unless the user stated one. */
  public static String of(Scenario scenario, String mapPath, MapOptions options, String crs) {
    return of(scenario, mapPath, options, crs, Surroundings.NONE, Path::toString);
  }

  /** The same with terrain and buildings; {@code paths} says how the scenario names a file. */
  @Internal
  public static String of(
      Scenario scenario,
      String mapPath,
      MapOptions options,
      String crs,
      Surroundings around,
      Function<Path, String> paths) {
    boolean level = scenario.landscape().isLevel();
    ScenarioText text = new ScenarioText(scenario);
    VehicleSpec vehicle = scenario.vehicles().get(0);
    TargetSpec target = scenario.targets().get(0);
    return fill(
        TEMPLATE,
        ScenarioReader.VERSION,
        quoted(scenario.name()),
        scenario.seed(),
        scenario.durationS(),
        scenario.monitorS(),
        text.map(mapPath, options, crs, around.buildingHeightM())
            + terrain(around.terrain(), paths),
        scenario.landscape().structures().isEmpty()
            ? "buildings, trees or water"
            : "trees, wires or water",
        text.place(scenario.depot().position())
            + (scenario.airspace().separationM() > 0
                ? ""
                : ", pads: " + scenario.depot().pads().size()),
        scenario.stations().stream().map(text::station).collect(Collectors.joining()),
        scenario.vehicles().size(),
        vehicle.maxSpeedMps(),
        vehicle.maxAccelMps2(),
        vehicle.altitudeM(),
        level
            ? "it must clear everything on the ground"
            : "it follows the ground, and rises over buildings",
        vehicle.climbMps(),
        vehicle.descentMps(),
        vehicle.battery(),
        vehicle.hoverDrainPerS(),
        vehicle.cruiseDrainPerS(),
        vehicle.curve().climbPerS() > 0 ? fill(", climb: %s", vehicle.curve().climbPerS()) : "",
        vehicle.reserve(),
        vehicle.sensorRangeM(),
        vehicle.maxTargets(),
        scenario.targets().size(),
        target.minSpeedMps(),
        target.maxSpeedMps(),
        target.revisitS(),
        target.watch().label(),
        scenario.airspace().separationM(),
        scenario.airspace().ceilingM(),
        scenario.airspace().horizontalAllowanceM(),
        scenario.airspace().verticalAllowanceM(),
        scenario.airspace().gustMps(),
        level
            ? ""
            : fill(
                "\n  clearance_m: %s # from the ground and from buildings: allow for trees, wires and errors of height",
                scenario.airspace().clearanceM()),
        scenario.sensing().rateHz(),
        scenario.sensing().noiseM(),
        scenario.sensing().missRate(),
        scenario.planner().name(),
        scenario.planner().triggerHorizonS(),
        scenario.planner().chargeLevels());
  }

  private String map(String path, MapOptions options, String crs, OptionalDouble buildingHeightM) {
    StringBuilder text = new StringBuilder("map:\n  file: " + quoted(path) + "\n");
    options
        .area()
        .ifPresent(
            area ->
                text.append(
                    fill(
                        "  area: {%s, width_m: %s, height_m: %s} # roads are cut at its edge\n",
                        place(area.centre()), area.size().x(), area.size().y())));
    if (!crs.isEmpty()) {
      text.append("  crs: ").append(quoted(crs)).append('\n');
    }
    if (!options.highways().isEmpty()) {
      text.append("  highways: ")
          .append(options.highways().stream().map(ScenarioText::quoted).toList())
          .append('\n');
    }
    if (options.joinCrossings()) {
      text.append("  join_crossings: true\n");
    }
    if (options.skipClosedRoads()) {
      text.append("  skip_closed_roads: true\n");
    }
    buildingHeightM.ifPresent(
        heightM ->
            text.append(
                    "  buildings: true # vehicles clear them, and they and tunnels hide targets\n")
                .append(
                    fill(
                        "  building_height_m: %s # for a building that the map gives no height\n",
                        heightM)));
    text.append("  ignore_one_way: ").append(options.ignoreOneWay()).append('\n');
    if (scenario.isGeoreferenced()) {
      text.append("origin: {").append(place(Vec2.ZERO)).append("} # where x and y are 0\n");
    }
    return text.toString();
  }

  private static String terrain(List<TerrainFile> files, Function<Path, String> paths) {
    StringBuilder text =
        new StringBuilder(
            files.isEmpty() ? "" : "terrain: # altitude_m and ceiling_m are above this ground\n");
    for (TerrainFile file : files) {
      String path = quoted(paths.apply(file.path()));
      String keys =
          file.unit().map(unit -> ", unit: " + unit.name().toLowerCase(Locale.ROOT)).orElse("")
              + (file.geoidM().isPresent()
                  ? fill(", geoid_m: %s", file.geoidM().getAsDouble())
                  : "");
      text.append("  - ")
          .append(keys.isEmpty() ? path : "{file: " + path + keys + "}")
          .append('\n');
    }
    return text.toString();
  }

  private String station(Site site) {
    return fill(
        "  - {id: %s, %s, charge_per_s: %s, pads: %s}\n",
        site.id(), place(site.position()), site.chargePerS(), site.pads().size());
  }

  private String place(Vec2 point) {
    if (!scenario.isGeoreferenced()) {
      return fill("x: %s, y: %s", point.x(), point.y());
    }
    GeoPoint place = frame.toGeo(point);
    return String.format(Locale.ROOT, "lat: %.6f, lon: %.6f", place.latDeg(), place.lonDeg());
  }

  private static String fill(String template, Object... values) {
    return template.formatted(
        Arrays.stream(values)
            .map(value -> value instanceof Double number ? Words.number(number) : value)
            .toArray());
  }

  /** Any text as a YAML string that reads back the same. */
  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c -> {
              if (c == '"' || c == '\\') {
                quoted.append('\\').append((char) c);
              } else if (c >= ' ' && c <= '~'
                  || Character.isLetterOrDigit(c)
                  || Character.isSupplementaryCodePoint(c)) {
                quoted.appendCodePoint(c);
              } else {
                quoted.append(String.format("\\u%04X", c));
              }
            });
    return quoted.append('"').toString();
  }
}
