package org.lomoro.gazebo;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Folders;
import org.lomoro.input.InputException;
import org.lomoro.input.WholeFile;
import org.lomoro.input.WriteFailures;
import org.lomoro.mission.StatedStarts;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/** A scenario as a Gazebo Harmonic world, in SDF 1.9. */
public final class WorldFile {
  private static final String MARK =
      "Written by `lomoro world`. To change it, change the scenario.";
  private static final int HEAD_BYTES = 200;
  private static final double PHYSICS_STEP_S = 0.004;
  private static final int POSES_HZ = 50;

  private WorldFile() {}

  /** The world without aircraft. It refers to no other file. */
  public static String of(Scenario scenario) {
    return build(scenario, List.of(), 1);
  }

  /**
   * The world with an x500 on each vehicle's pad. Gazebo must be able to find PX4's models.
   *
   * @param speed the most simulated seconds that may pass in one real second
   */
  static String withFleet(Scenario scenario, double speed) {
    return build(scenario, scenario.vehicles(), speed);
  }

  /** Whether saving a world to this file would destroy anything but an earlier world. */
  public static boolean wouldDestroy(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
      return !head.isEmpty() && !head.contains(MARK);
    } catch (IOException e) {
      return true;
    }
  }

  /** Writes a world whole or not at all, and makes its folder if need be. */
  public static void save(String world, Path file) {
    Path whole = file.toAbsolutePath();
    if (Files.isDirectory(whole)) {
      throw new InputException(
          file + " is a folder. Name a file, such as " + file.resolve("world.sdf") + ".");
    }
    try {
      if (Files.exists(whole) && !Files.isRegularFile(whole, LinkOption.NOFOLLOW_LINKS)) {
        Files.writeString(whole, world);
      } else {
        Folders.make(whole.getParent());
        WholeFile.replace(whole, WholeFile.text(world));
      }
    } catch (IOException e) {
      throw WriteFailures.cannotWrite(file, e);
    }
  }

  private static String build(Scenario scenario, List<VehicleSpec> fleet, double speed) {
    Sdf root = new Sdf("sdf").attribute("version", "1.9");
    Sdf world = root.add("world", ModelNames.WORLD);
    addNature(world, scenario, speed);
    addSystems(world);
    Scenery scenery = new Scenery(scenario);
    GuiLayout.addTo(world, scenery.extent(), scenario.landscape());
    scenery.addTo(world);
    StatedStarts.simulated(scenario)
        .forEach(
            start -> TargetModel.addTo(world, start, scenario.landscape(), scenery.roadWidthM()));
    scenario.movingStations().forEach(station -> StationActor.addTo(world, station));
    for (VehicleSpec vehicle : fleet) {
      Vec3 pad = vehicle.home().point();
      world
          .add("include")
          .with("uri", "model://x500")
          .with("name", ModelNames.vehicle(vehicle.id()))
          .with("pose", pad.x(), pad.y(), pad.z(), 0, 0, 0);
    }
    return root.document(MARK);
  }

  private static void addNature(Sdf world, Scenario scenario, double speed) {
    world
        .add("physics", "px4")
        .attribute("type", "ode")
        .with("max_step_size", PHYSICS_STEP_S)
        .with("real_time_factor", speed);
    world.with("gravity", 0, 0, -9.8).with("magnetic_field", 6e-6, 2.3e-5, -4.2e-5);
    world.add("atmosphere").attribute("type", "adiabatic");
    world.add("wind").with("linear_velocity", scenario.windMps().x(), scenario.windMps().y(), 0);
    world
        .add("spherical_coordinates")
        .with("surface_model", "EARTH_WGS84")
        .with("world_frame_orientation", "ENU")
        .with("latitude_deg", scenario.origin().latDeg())
        .with("longitude_deg", scenario.origin().lonDeg())
        .with("elevation", scenario.landscape().originAboveSeaM().orElse(0));
    world
        .add("scene")
        .with("ambient", 0.5, 0.5, 0.5, 1)
        .with("background", 0.7, 0.8, 0.92, 1)
        .with("grid", "false");
    world
        .add("light", "sun")
        .attribute("type", "directional")
        .with("cast_shadows", "true")
        .with("pose", 0, 0, 500, 0, 0, 0)
        .with("diffuse", 0.9, 0.9, 0.9, 1)
        .with("direction", -0.3, 0.5, -0.8);
  }

  /**
   * One system named in a world turns off all the defaults, so every one that PX4 needs is here.
   */
  private static void addSystems(Sdf world) {
    world.addSystem("physics", "Physics");
    world.addSystem("user-commands", "UserCommands");
    world.addSystem("scene-broadcaster", "SceneBroadcaster").with("dynamic_pose_hertz", POSES_HZ);
    world.addSystem("imu", "Imu");
    world.addSystem("air-pressure", "AirPressure");
    world.addSystem("navsat", "NavSat");
    world.addSystem("magnetometer", "Magnetometer");
  }
}
