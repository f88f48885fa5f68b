package org.lomoro.gazebo;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.sim.ProcessSpec;

/** The world file, commands and environments that fly a scenario in Gazebo. It starts nothing. */
public final class GazeboSetup {
  /** With more, a useful stretch of their routes would not fit in one command. */
  static final int MOST_TARGETS = 100;

  private static final String X500_AIRFRAME = "4001";

  /** Where PX4's models are, from the root of a source tree or of an installation. */
  private static final List<String> MODEL_FOLDERS =
      List.of("Tools/simulation/gz/models", "share/gz/models");

  private final Gz gz;
  private final Path world;
  private final Map<String, String> environment;

  private GazeboSetup(Gz gz, Path world, Map<String, String> environment) {
    this.gz = gz;
    this.world = world;
    this.environment = Collections.unmodifiableMap(environment);
  }

  /** Refuses a machine without Gazebo Harmonic, and says how to get it. */
  public static void requireGazebo(Map<String, String> inherited) {
    Gz.in(inherited).requireHarmonic();
  }

  /**
   * The folder that holds PX4's x500: the one named by PX4_GZ_MODELS, or else one that came with
   * this PX4, or else one that Gazebo already searches.
   *
   * @param px4 PX4's source tree or installation, or any path inside it
   */
  public static Path findModels(Path px4, Map<String, String> inherited) {
    String named = inherited.getOrDefault("PX4_GZ_MODELS", "");
    List<Path> places = new ArrayList<>();
    if (named.isEmpty()) {
      for (Path root = px4.toAbsolutePath().normalize(); root != null; root = root.getParent()) {
        MODEL_FOLDERS.stream().map(root::resolve).forEach(places::add);
      }
      resourcePath(inherited).map(Path::of).forEach(places::add);
    } else {
      places.add(Path.of(named));
    }
    for (Path place : places) {
      if (Files.isRegularFile(place.resolve("x500/model.sdf"))) {
        return place.toAbsolutePath();
      }
    }
    String cause =
        named.isEmpty()
            ? "PX4's x500 model was not found near " + px4
            : "PX4_GZ_MODELS is " + named + ", which has no x500/model.sdf";
    throw new InputException(
        "%s.\nIn PX4's source tree, run: git submodule update --init Tools/simulation/gz. Or set PX4_GZ_MODELS to the models folder of https://github.com/PX4/PX4-gazebo-models.\n%s"
            .formatted(cause, Gz.MEANWHILE));
  }

  /**
   * Checks that the scenario can be flown here, and writes {@code gazebo/world.sdf} in the run's
   * folder, with an x500 on each vehicle's pad.
   *
   * @param speed the most simulated seconds that may pass in one real second
   */
  public static GazeboSetup prepare(
      Scenario scenario, Path runFolder, Path models, Map<String, String> inherited, double speed) {
    requireFlyable(scenario, speed);
    Map<String, String> added = environment(models, inherited);
    Map<String, String> whole = new HashMap<>(inherited);
    whole.putAll(added);
    Gz gz = Gz.in(whole);
    gz.requireHarmonic();
    if (gz.output("topic", "--list").orElse("").lines().anyMatch(ModelNames.POSES_TOPIC::equals)) {
      throw new InputException(
          "Another fleet's Gazebo is running in partition %s. Stop it, or give this fleet another ROS_DOMAIN_ID."
              .formatted(added.get("GZ_PARTITION")));
    }
    Path world = runFolder.toAbsolutePath().resolve("gazebo/world.sdf");
    WorldFile.save(WorldFile.withFleet(scenario, speed), world);
    return new GazeboSetup(gz, world, added);
  }

  /** The server and, unless headless, a window on it. Closing the window ends nothing. */
  public List<ProcessSpec> processes(boolean headless) {
    ProcessSpec server =
        process("gazebo", ProcessSpec.OnExit.ABORT, "sim", "-r", "-s", "-v", "1", world.toString());
    return headless
        ? List.of(server)
        : List.of(server, process("gazebo_gui", ProcessSpec.OnExit.IGNORE, "sim", "-g", "-v", "1"));
  }

  /** What the world node must add to its environment, to find this world. */
  public Map<String, String> environment() {
    return environment;
  }

  /** What a vehicle's PX4 must add to its environment. PX4 then waits for the world by itself. */
  public Map<String, String> px4Environment(String vehicleId) {
    Map<String, String> variables = new TreeMap<>(environment);
    variables.put("PX4_SYS_AUTOSTART", X500_AIRFRAME);
    variables.put("PX4_SIM_MODEL", "gz_x500");
    variables.put("PX4_GZ_STANDALONE", "1");
    variables.put("PX4_GZ_WORLD", ModelNames.WORLD);
    variables.put("PX4_GZ_MODEL_NAME", ModelNames.vehicle(vehicleId));
    // Left over from other work, these would move the world's origin.
    List.of("PX4_HOME_LAT", "PX4_HOME_LON", "PX4_HOME_ALT")
        .forEach(name -> variables.put(name, ""));
    return variables;
  }

  private ProcessSpec process(String name, ProcessSpec.OnExit onExit, String... arguments) {
    return new ProcessSpec(name, gz.command(arguments), environment, world.getParent(), onExit);
  }

  /** Fleets in different ROS domains get different partitions, so their worlds never meet. */
  private static Map<String, String> environment(Path models, Map<String, String> inherited) {
    Map<String, String> variables = new TreeMap<>();
    variables.put("GZ_IP", inherited.getOrDefault("GZ_IP", "127.0.0.1"));
    String partition = "lomoro_" + inherited.getOrDefault("ROS_DOMAIN_ID", "0");
    variables.put("GZ_PARTITION", inherited.getOrDefault("GZ_PARTITION", partition));
    variables.put(
        "GZ_SIM_RESOURCE_PATH",
        Stream.concat(Stream.of(models.toString()), resourcePath(inherited))
            .distinct()
            .collect(Collectors.joining(File.pathSeparator)));
    return variables;
  }

  private static Stream<String> resourcePath(Map<String, String> inherited) {
    return Stream.of(inherited.getOrDefault("GZ_SIM_RESOURCE_PATH", "").split(File.pathSeparator))
        .filter(folder -> !folder.isEmpty());
  }

  private static void requireFlyable(Scenario scenario, double speed) {
    if (!(speed > 0) || Double.isInfinite(speed)) {
      throw new InputException("Gazebo needs a finite speed above 0, not " + speed + ".");
    }
    if (scenario.targets().size() > MOST_TARGETS) {
      throw new InputException(
          "Gazebo can show at most %d targets, and %s has %d.\n%s"
              .formatted(MOST_TARGETS, scenario.name(), scenario.targets().size(), Gz.MEANWHILE));
    }
    String instead = ", or use the bundled scenario field-small.\n" + Gz.MEANWHILE;
    Map<Vec2, String> standing = new HashMap<>();
    for (VehicleSpec vehicle : scenario.vehicles()) {
      if (vehicle.isFlat()) {
        throw new InputException(
            "%s is a flat world, in which PX4 cannot fly. Give its fleet an altitude_m above 0%s"
                .formatted(scenario.name(), instead));
      }
      String other = standing.put(vehicle.home().position(), vehicle.id());
      if (other != null) {
        throw new InputException(
            "%s and %s start on the same pad, and would collide in Gazebo. Set separation_m above 0%s"
                .formatted(other, vehicle.id(), instead));
      }
    }
  }
}
