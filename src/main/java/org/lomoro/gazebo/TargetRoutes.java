package org.lomoro.gazebo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.StatedStarts;
import org.lomoro.record.Frame;
import org.lomoro.scenario.Scenario;
import org.lomoro.sim.World;
import org.lomoro.terrain.Landscape;

/**
 * Where every target goes over the next minutes, as a {@code gz.msgs.JointTrajectory}. Gazebo
 * starts to follow it when it arrives.
 */
final class TargetRoutes {
  /** Linux allows 128 KiB in one argument of a command. */
  static final int MOST_BYTES = 120_000;

  private static final double FINEST_STEP_S = 0.25;
  private static final double SHORTEST_S = 90;
  private static final int BYTES_PER_TARGET_AND_POINT = 60;

  /** Something done to the world while it ran, which the scenario does not foretell. */
  record Change(double timeS, Consumer<World> apply) {}

  private final List<StatedStarts.Start> starts;
  private final Landscape landscape;
  private final double hiddenZ;
  private final double startS;
  private final double stepS;
  private final List<Map<String, Vec2>> samples = new ArrayList<>();
  private final String message;

  /** The routes from the mission time {@code startS} on, for as long as fits in one message. */
  TargetRoutes(Scenario scenario, List<Change> changes, double startS) {
    this.startS = startS;
    landscape = scenario.landscape();
    hiddenZ = TargetModel.hiddenZ(landscape);
    starts = StatedStarts.simulated(scenario);
    stepS =
        Math.max(
            FINEST_STEP_S, SHORTEST_S * BYTES_PER_TARGET_AND_POINT * starts.size() / MOST_BYTES);
    World world = new World(scenario);
    Deque<Change> pending = new ArrayDeque<>(changes);
    StringBuilder text = new StringBuilder();
    List<Car> cars = starts.stream().map(start -> new Car(start, landscape)).toList();
    for (Car car : cars) {
      for (TargetModel.Joint joint : TargetModel.Joint.values()) {
        text.append("joint_names:\"").append(joint.nameFor(car.id)).append("\" ");
      }
    }
    samples.add(sample(world, pending, startS));
    while (true) {
      Map<String, Vec2> next = sample(world, pending, startS + samples.size() * stepS);
      String point = point(cars, samples.get(samples.size() - 1), next, samples.size() * stepS);
      if (text.length() + point.length() > MOST_BYTES) {
        break;
      }
      text.append(point);
      samples.add(next);
    }
    message = text.toString();
  }

  /** The message in Protobuf's text format. */
  String message() {
    return message;
  }

  double startS() {
    return startS;
  }

  double endS() {
    return startS + (samples.size() - 1) * stepS;
  }

  /** Where a target should be; empty if it is absent, or the routes do not cover that time. */
  Optional<Vec2> position(String targetId, double timeS) {
    double steps = (timeS - startS) / stepS;
    if (steps < 0 || steps >= samples.size() - 1) {
      return Optional.empty();
    }
    Vec2 from = samples.get((int) steps).get(targetId);
    Vec2 to = samples.get((int) steps + 1).get(targetId);
    return from == null || to == null ? Optional.empty() : Optional.of(from.lerp(to, steps % 1));
  }

  private static Map<String, Vec2> sample(World world, Deque<Change> pending, double timeS) {
    while (!pending.isEmpty() && pending.peek().timeS() <= timeS) {
      Change change = pending.poll();
      world.advanceTo(change.timeS());
      change.apply().accept(world);
    }
    world.advanceTo(timeS);
    return world.frame(List.of()).targets().stream()
        .collect(Collectors.toMap(Frame.TargetTruth::id, Frame.TargetTruth::position));
  }

  /**
   * Gazebo does not interpolate: it steers for one point until that point's time. So a point holds
   * the middle of its step, and the velocity over it.
   */
  private String point(
      List<Car> cars, Map<String, Vec2> from, Map<String, Vec2> to, double untilS) {
    StringJoiner positions = new StringJoiner(",");
    StringJoiner velocities = new StringJoiner(",");
    for (Car car : cars) {
      boolean present = from.containsKey(car.id) && to.containsKey(car.id);
      Vec2 velocity = Vec2.ZERO;
      double z = hiddenZ;
      double climbMps = 0;
      if (present) {
        velocity = to.get(car.id).minus(from.get(car.id)).times(1 / stepS);
        car.drive(from.get(car.id).lerp(to.get(car.id), 0.5), velocity);
        double fromZ = landscape.groundZ(from.get(car.id));
        climbMps = (landscape.groundZ(to.get(car.id)) - fromZ) / stepS;
        z = fromZ + climbMps * stepS / 2;
      }
      DoubleStream.of(car.offset.x(), car.offset.y(), z - car.origin.z(), car.yaw)
          .forEach(value -> positions.add(Sdf.decimal(value, 2)));
      DoubleStream.of(velocity.x(), velocity.y(), climbMps, 0)
          .forEach(value -> velocities.add(Sdf.decimal(value, 2)));
    }
    long untilMs = Math.round(untilS * 1000);
    return "points{positions:[%s] velocities:[%s] time_from_start{sec:%s nsec:%s}} "
        .formatted(positions, velocities, untilMs / 1000, untilMs % 1000 * 1_000_000);
  }

  /** One model's joints. */
  private static final class Car {
    private final String id;
    private final Vec3 origin;
    private Vec2 offset = Vec2.ZERO;
    private double yaw;

    Car(StatedStarts.Start start, Landscape landscape) {
      id = start.target().id();
      origin = TargetModel.origin(start, landscape);
      yaw = start.place().direction().heading();
    }

    /** It turns the short way, so its yaw may leave the range of a heading. */
    void drive(Vec2 position, Vec2 velocity) {
      offset = position.minus(origin.xy());
      if (velocity.norm() > 0) {
        yaw += Math.IEEEremainder(velocity.heading() - yaw, 2 * Math.PI);
      }
    }
  }
}
