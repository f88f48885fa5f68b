package org.lomoro.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lomoro.input.Fields;
import org.lomoro.input.Value;

/**
 * The scenario's mappings and the keys that each may hold. docs/scenario.md describes every one.
 */
enum Section {
  TOP(
      "",
      "version name seed duration_s monitor_s trace_step_s map terrain origin depot stations fleet targets airspace sensing link wind_mps planner faults model assumptions"),
  MAP(
      "map",
      "file nodes roads area ignore_one_way highways crs join_crossings skip_closed_roads buildings building_height_m buildings_file"),
  AREA("map.area", "x y lat lon width_m height_m"),
  TERRAIN("terrain", "file unit geoid_m"),
  ORIGIN("origin", "lat lon"),
  DEPOT("depot", "id x y lat lon pads"),
  STATION(
      "stations",
      "id x y lat lon charge_per_s charge_min swap_s crew packs pack_chargers offload_per_s route pads"),
  ROUTE("stations.route", "via speed_mps stop_s"),
  FLEET(
      "fleet",
      "count id ids max_speed_mps max_accel_mps2 altitude_m climb_mps descent_mps battery drain_per_s endurance_min memory memory_per_s reserve sensor_range_m max_targets free_waiting autopilot camera"),
  DRAIN("fleet.drain_per_s", "hover cruise table climb"),
  ENDURANCE("fleet.endurance_min", "hover cruise climb"),
  CAMERA("fleet.camera", CameraReader.KEYS),
  MOUNT("fleet.camera.mount", CameraReader.MOUNT_KEYS),
  AUTOPILOT("fleet.autopilot", "url system_id"),
  TARGET(
      "targets",
      "count id ids speed_mps revisit_s enter_s leave_s start stop_every_s stop_for_s announced watch priority risk track tag outside behaviour turns"),
  TRACK("targets.track", "file id time_scale date_order"),
  TAG("targets.tag", "every_s noise_m"),
  BEHAVIOUR(
      "targets.behaviour",
      "turn_round_every_s cut_share cut_m off_path_every_s off_path_m off_path_for_s"),
  TURNS("targets.turns", "straight left right"),
  AIRSPACE(
      "airspace",
      "separation_m ceiling_m keep_in no_fly files horizontal_allowance_m vertical_allowance_m gust_mps clearance_m"),
  CIRCLE("airspace.no_fly", "x y lat lon radius_m"),
  FENCE_FILE("airspace.files", "file as except fly_under"),
  SENSING("sensing", "rate_hz noise_m miss_rate delay_s ids false_per_min fixed_cameras outside"),
  FIXED_CAMERA("sensing.fixed_cameras", "id x y lat lon range_m noise_m"),
  LINK("link", "loss_rate duplicate_rate delay_s timeout_s"),
  PLANNER("planner", "name trigger_horizon_s charge_levels effort"),
  FAULT(
      "faults",
      "at_s for_s factor by_m "
          + Arrays.stream(Fault.Kind.values())
              .map(FaultReader::key)
              .collect(Collectors.joining(" "))),
  ASSUMPTIONS("assumptions", String.join(" ", Assumption.keys())),
  PLACE("place", "x y lat lon");

  private final String path;
  private final List<String> keys;

  Section(String path, String keys) {
    this.path = path;
    this.keys = List.of(keys.split(" "));
  }

  String path() {
    return path;
  }

  List<String> keys() {
    return keys;
  }

  /** Reads a value as this section, and refuses any other key. */
  Fields of(Value value) {
    return value.fields(keys, Section::home);
  }

  /** Where a key belongs, if only one section has it. */
  private static Optional<String> home(String key) {
    List<Section> homes =
        Arrays.stream(values()).filter(section -> section.keys.contains(key)).toList();
    if (homes.size() != 1) {
      return Optional.empty();
    }
    return Optional.of(
        homes.get(0) == TOP ? "at the top level, not indented" : "under " + homes.get(0).path);
  }
}
