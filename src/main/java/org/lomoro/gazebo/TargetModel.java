package org.lomoro.gazebo;

import java.util.Locale;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.StatedStarts;
import org.lomoro.terrain.Landscape;

/**
 * A target in Gazebo: a car on four driven joints, which touches nothing.
 *
 * <p>Gazebo drives the joints along a route that it is sent minutes ahead, so the car moves on
 * simulated time and stops in a pause. Setting its pose through {@code gz service} would cost the
 * aircraft: the server answers each new caller after a 100 ms sleep, on the thread that also takes
 * their motor commands.
 */
final class TargetModel {
  /** A target that is not in the mission is out of sight, this far from the lowest ground. */
  static final double HIDDEN_M = -4;

  /** The joints, from the world to the car. Each is at 0 at the target's start. */
  enum Joint {
    EAST("prismatic", "1 0 0", 30, 60),
    NORTH("prismatic", "0 1 0", 30, 60),
    UP("prismatic", "0 0 1", 400, 40),
    YAW("revolute", "0 0 1", 100, 20);

    private final String type;
    private final String axis;
    private final double positionGain;
    private final double velocityGain;

    Joint(String type, String axis, double positionGain, double velocityGain) {
      this.type = type;
      this.axis = axis;
      this.positionGain = positionGain;
      this.velocityGain = velocityGain;
    }

    /** All targets hear one topic, and each takes the joints that bear its name. */
    String nameFor(String targetId) {
      return ModelNames.target(targetId) + "_" + name().toLowerCase(Locale.ROOT);
    }
  }

  private TargetModel() {}

  static void addTo(Sdf world, StatedStarts.Start start, Landscape landscape, double roadWidthM) {
    String id = start.target().id();
    Vec3 at = origin(start, landscape);
    Sdf model = world.add("model", ModelNames.target(id)).attribute("canonical_link", "body");
    model.with("pose", at.x(), at.y(), at.z(), 0, 0, 0);
    String parent = "world";
    for (Joint joint : Joint.values()) {
      boolean last = joint == Joint.YAW;
      String child = last ? "body" : "slide_" + (joint.ordinal() + 1);
      Sdf link = model.add("link", child).with("gravity", "false");
      link.add("inertial").with("mass", last ? 1 : 0.05);
      if (last) {
        addBox(link, "chassis", new Vec3(0, 0, 0.1), new Vec3(0.7, 0.3, 0.14), roadWidthM);
        addBox(link, "cabin", new Vec3(-0.08, 0, 0.22), new Vec3(0.36, 0.27, 0.1), roadWidthM);
      }
      Sdf element = model.add("joint", joint.nameFor(id)).attribute("type", joint.type);
      Sdf axis = element.with("parent", parent).with("child", child).add("axis");
      axis.with("xyz", joint.axis).add("limit").with("lower", -1e9).with("upper", 1e9);
      parent = child;
    }
    addController(model, start, hiddenZ(landscape) - at.z());
  }

  /** Where a target's model stands while all its joints are at 0. */
  static Vec3 origin(StatedStarts.Start start, Landscape landscape) {
    Vec2 exact = start.entry().position();
    return new Vec3(rounded(exact.x()), rounded(exact.y()), rounded(landscape.groundZ(exact)));
  }

  /** Where a target waits while it is not in the mission. */
  static double hiddenZ(Landscape landscape) {
    return Terraces.floorZ(landscape) + HIDDEN_M;
  }

  private static double rounded(double valueM) {
    return Math.rint(valueM * 100) / 100;
  }

  private static void addController(Sdf model, StatedStarts.Start start, double hiddenM) {
    Sdf controller = model.addSystem("joint-trajectory-controller", "JointTrajectoryController");
    controller.with("topic", ModelNames.ROUTES_TOPIC);
    for (Joint joint : Joint.values()) {
      double initial =
          switch (joint) {
            case UP -> start.target().enterS() > 0 ? hiddenM : 0;
            case YAW -> start.place().direction().heading();
            default -> 0;
          };
      controller
          .with("joint_name", joint.nameFor(start.target().id()))
          .with("initial_position", Sdf.decimal(initial, 3))
          .with("position_p_gain", joint.positionGain)
          .with("velocity_p_gain", joint.velocityGain);
    }
  }

  /** The box's centre and size are in road widths. */
  private static void addBox(Sdf link, String name, Vec3 centre, Vec3 size, double roadWidthM) {
    Colour.TARGET.addVisual(link, name).addBox(centre.times(roadWidthM), size.times(roadWidthM));
  }
}
