package org.lomoro.gazebo;

import java.util.Locale;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.StatedStarts;

/**
 * A target in Gazebo: a car on four driven joints, which touches nothing.
 *
 * <p>Gazebo drives the joints along a route that it is sent minutes ahead, so the car moves on
 * simulated time and stops in a pause. Setting its pose through {@code gz service} would cost the
 * aircraft: the server answers each new caller after a 100 ms sleep, on the thread that also takes
 * their motor commands.
 */
final class TargetModel {
  /** The height of a target that is not in the mission: out of sight, under the ground. */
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

  static void addTo(Sdf world, StatedStarts.Start start, double roadWidthM) {
    String id = start.target().id();
    Vec2 at = origin(start);
    Sdf model = world.add("model", ModelNames.target(id)).attribute("canonical_link", "body");
    model.with("pose", at.x(), at.y(), 0, 0, 0, 0);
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
    addController(model, start);
  }

  /** Where a target's model stands while all its joints are at 0. */
  static Vec2 origin(StatedStarts.Start start) {
    Vec2 exact = start.entry().position();
    return new Vec2(Math.rint(exact.x() * 100) / 100, Math.rint(exact.y() * 100) / 100);
  }

  private static void addController(Sdf model, StatedStarts.Start start) {
    Sdf controller = model.addSystem("joint-trajectory-controller", "JointTrajectoryController");
    controller.with("topic", ModelNames.ROUTES_TOPIC);
    for (Joint joint : Joint.values()) {
      double initial =
          switch (joint) {
            case UP -> start.target().enterS() > 0 ? HIDDEN_M : 0;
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
