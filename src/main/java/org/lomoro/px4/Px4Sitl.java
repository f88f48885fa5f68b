package org.lomoro.px4;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.input.Folders;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.input.Resources;
import org.lomoro.mission.AutopilotModel;
import org.lomoro.mission.FlightModel;
import org.lomoro.px4.SimulatedLinks.Port;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.sim.ProcessSpec;
import org.lomoro.terrain.Landscape;

/** Describes the processes of real PX4 SITL, one for each vehicle, from the user's own build. */
public final class Px4Sitl {
  private static final String SETTING = "PX4_DIR";
  private static final List<String> SCRIPTS = List.of("px4-rc.mavlink", "px4-rc.params");

  /** Where a build lies in a source tree, in an install prefix, and in itself. */
  private static final List<String> LAYOUTS = List.of("", "build/px4_sitl_default", "px4");

  private final Path build;

  private Px4Sitl(Path build) {
    this.build = build;
  }

  /**
   * Takes a PX4 source tree that has been built, a build folder or an install; or else $PX4_DIR.
   */
  public static Px4Sitl at(Optional<Path> named) {
    String advice =
        " Point --px4 or %s at PX4-Autopilot's source tree with its SITL built (see PX4's user guide), or at an install. Without PX4, --sim standin and --sim embedded work now (sim:=standin and sim:=embedded for the launch file)."
            .formatted(SETTING);
    Path place =
        named
            .or(() -> MavsdkBinary.variable(SETTING))
            .orElseThrow(() -> new InputException("PX4's location is not set." + advice))
            .toAbsolutePath()
            .normalize();
    for (String layout : LAYOUTS) {
      Path build = place.resolve(layout);
      if (Files.isExecutable(build.resolve("bin/px4"))
          && Files.isRegularFile(build.resolve("etc/init.d-posix/rcS"))) {
        return new Px4Sitl(build);
      }
    }
    throw new InputException(place + " has no bin/px4 and etc/init.d-posix/rcS." + advice);
  }

  /** Refuses a moving station: nothing in PX4's simulators could carry a vehicle that rides it. */
  @Internal
  public static void requireFixedStations(Scenario scenario) {
    if (!scenario.movingStations().isEmpty()) {
      throw new InputException(
          "Station %s has a route, and a simulated PX4 cannot ride it, in Gazebo or on its own physics. Use --sim standin or --sim embedded (sim:=standin or sim:=embedded for the launch file), or remove the route. lomoro world writes a Gazebo world that shows it driving."
              .formatted(scenario.movingStations().get(0).id()));
    }
  }

  /**
   * Refuses terrain that PX4's built-in physics would get wrong. Its ground is level with the pad
   * on which it starts, so every other pad must be too, and every layer above that.
   */
  @Internal
  public static void requireLevelPads(Scenario scenario) {
    DoubleSummaryStatistics pads =
        scenario.sites().stream()
            .flatMap(site -> site.pads().stream())
            .mapToDouble(Pad::z)
            .summaryStatistics();
    Landscape landscape = scenario.landscape();
    double hollowM = pads.getMax() - landscape.extent().map(landscape::lowestGroundZ).orElse(0.0);
    double roomM = scenario.airspace().verticalAllowanceM();
    boolean uneven = pads.getMax() - pads.getMin() > FlightModel.GROUND_M / 2;
    if (uneven
        || landscape.hasTerrain()
            && scenario.vehicles().stream()
                .anyMatch(vehicle -> vehicle.altitudeM() < hollowM + roomM)) {
      throw new InputException(
          "The ground of PX4's own physics is level, but %s has %s. Use --sim gazebo, --sim standin or --sim embedded (sim:=gazebo, and so on, for the launch file), or remove the terrain."
              .formatted(
                  scenario.name(),
                  uneven
                      ? "pads at different heights"
                      : "hollows in which a vehicle would fly under its pad's level"));
    }
  }

  /**
   * PX4 on its built-in physics, each vehicle on its home pad.
   *
   * @param speed the most simulated seconds in one real second
   */
  public List<ProcessSpec> sih(
      Scenario scenario, SimulatedLinks links, Path workDir, double speed) {
    if (!(speed > 0) || Double.isInfinite(speed)) {
      throw new InputException(
          "PX4 cannot run at speed " + speed + ". Give --speed a number above 0.");
    }
    requireLevelPads(scenario);
    LocalFrame map = new LocalFrame(scenario.origin());
    return external(
        scenario,
        links,
        workDir,
        id -> {
          Pad pad = scenario.vehicle(id).orElseThrow().home();
          GeoPoint home = map.toGeo(pad.position());
          Map<String, String> environment = new TreeMap<>();
          environment.put("PX4_SIMULATOR", "sihsim");
          environment.put("PX4_SIM_MODEL", "sihsim_quadx");
          environment.put("PX4_SYS_AUTOSTART", "10040");
          environment.put("PX4_HOME_LAT", decimal(home.latDeg()));
          environment.put("PX4_HOME_LON", decimal(home.lonDeg()));
          environment.put("LOMORO_HOME_LAT_E7", Long.toString(Math.round(home.latDeg() * 1e7)));
          environment.put("LOMORO_HOME_LON_E7", Long.toString(Math.round(home.lonDeg() * 1e7)));
          environment.put("PX4_HOME_ALT", decimal(SihPoses.zeroAltitudeM(scenario) + pad.z()));
          // SIH's own drag stops its 1 kg quadrotor short of 10 m/s.
          environment.put("PX4_PARAM_SIH_KDV", decimal(AutopilotModel.DRAG_PER_S));
          environment.put("LOMORO_TRUTH_FROM", Integer.toString(links.port(id, Port.TRUTH)));
          environment.put("LOMORO_TRUTH_TO", Integer.toString(links.port(id, Port.WORLD)));
          if (speed != 1) {
            environment.put("PX4_SIM_SPEED_FACTOR", decimal(speed));
          }
          return environment;
        });
  }

  /** PX4 for another simulator, such as Gazebo, which gives each vehicle's variables. */
  public List<ProcessSpec> external(
      Scenario scenario,
      SimulatedLinks links,
      Path workDir,
      Function<String, Map<String, String>> simulator) {
    requireFixedStations(scenario);
    List<ProcessSpec> processes = new ArrayList<>();
    for (VehicleSpec vehicle : scenario.vehicles()) {
      String id = vehicle.id();
      String instance = Integer.toString(links.instance(id));
      Path folder = prepare(workDir.toAbsolutePath().resolve("px4_" + instance));
      Map<String, String> environment = new TreeMap<>(simulator.apply(id));
      // PX4 looks for its start-up scripts on the PATH. A relative entry is safe from odd folder
      // names.
      environment.put("PATH", "links:" + environment.getOrDefault("PATH", System.getenv("PATH")));
      environment.put("LOMORO_LINK_FROM", Integer.toString(links.port(id, Port.AUTOPILOT)));
      environment.put("LOMORO_LINK_TO", Integer.toString(links.port(id, Port.SERVER)));
      environment.put("LOMORO_GCS_FROM", Integer.toString(links.port(id, Port.GROUND_STATION)));
      environment.putAll(logging(System.getenv()));
      String program = build.resolve("bin/px4").toString();
      List<String> command =
          List.of(program, "-d", "-i", instance, build.resolve("etc").toString());
      processes.add(
          new ProcessSpec(
              "px4_" + instance, command, environment, folder, ProcessSpec.OnExit.ABORT));
    }
    return processes;
  }

  /**
   * PX4's own log grows by megabytes a minute, so it is kept only if the user sets either of these.
   * The first turns it off up to PX4 1.16, and the second from 1.17.
   */
  static Map<String, String> logging(Map<String, String> inherited) {
    Map<String, String> off = Map.of("PX4_PARAM_SDLOG_MODE", "-1", "PX4_PARAM_SDLOG_BACKEND", "0");
    Map<String, String> given = new TreeMap<>(inherited);
    given.keySet().retainAll(off.keySet());
    return off.entrySet().containsAll(given.entrySet()) ? off : given;
  }

  /** Parameters and fences that an earlier run has left here would carry over. */
  private static Path prepare(Path folder) {
    try {
      Path scripts = Folders.make(folder.resolve("links"));
      for (String script : SCRIPTS) {
        Files.writeString(scripts.resolve(script), Resources.text("px4/" + script));
      }
      for (String stale : List.of("parameters.bson", "parameters_backup.bson", "dataman")) {
        Files.deleteIfExists(folder.resolve(stale));
      }
      return folder;
    } catch (IOException e) {
      throw new InputException(
          "PX4's folder " + folder + " cannot be written (" + e + "). Choose another --out.", e);
    }
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.7f", value);
  }
}
