package org.lomoro.ros.onboard;

import java.util.Optional;
import java.util.function.Supplier;
import org.lomoro.camera.CameraRig;
import org.lomoro.camera.Ground;
import org.lomoro.camera.Platform;
import org.lomoro.executor.Setpoint;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.px4.Px4Platform;
import org.lomoro.px4.mavsdk.PayloadCalls;
import org.lomoro.ros.CameraSettings;
import org.lomoro.ros.convert.FrameMessages;
import org.lomoro.ros.convert.MissionTime;
import org.lomoro.ros.convert.SensingTopics;
import org.lomoro.ros.msg.GeometryMsgs.Point;
import org.lomoro.ros.msg.GeometryMsgs.PointStamped;
import org.lomoro.ros.msg.GeometryMsgs.PoseStamped;
import org.lomoro.ros.msg.Tf2Msgs.TFMessage;
import org.lomoro.ros.node.TransformOutput;
import org.lomoro.ros.rcl.Node;
import org.lomoro.ros.rcl.Publisher;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/** Points a vehicle's gimbal, and publishes its pose, its camera's, its look and its frames. */
final class PoseOutput implements AutoCloseable {
  private final Platform platform;
  private final CameraRig rig;
  private final FrameMessages messages;
  private final Publisher<PoseStamped> poses;
  private final Optional<Publisher<TFMessage>> transforms;
  private final Optional<Publisher<PoseStamped>> cameraPoses;
  private final Optional<Publisher<PointStamped>> looks;
  private double yawRad;

  /** A vehicle with no link to a PX4 is the world node's. */
  PoseOutput(
      Node node,
      Scenario scenario,
      VehicleSpec spec,
      MissionTime time,
      Optional<Supplier<Optional<PayloadCalls>>> px4) {
    messages = new FrameMessages(time, spec.id());
    poses = SensingTopics.pose(spec.id()).publisher(node);
    transforms = TransformOutput.open(node, SensingTopics.TF);
    cameraPoses = spec.camera().map(any -> SensingTopics.cameraPose(spec.id()).publisher(node));
    looks = spec.camera().map(any -> SensingTopics.look(spec.id()).publisher(node));
    boolean fromNorth = node.parameters().get(CameraSettings.GIMBAL_YAW).equals("north");
    platform =
        px4.isPresent()
            ? new Px4Platform(scenario, spec.camera(), fromNorth, px4.get())
            : new IdealPlatform(() -> yawRad);
    rig = new CameraRig(spec.camera(), platform, Ground.of(scenario.landscape()));
  }

  /** Call after each step of the executor, with what it knows and does. */
  void step(
      Optional<Vec3> position, Optional<Setpoint> sent, Optional<Vec2> lookingAt, double nowS) {
    sent.ifPresent(setpoint -> yawRad = setpoint.yawRad());
    if (cameraPoses.isPresent()
        || poses.hasSubscribers()
        || transforms.filter(Publisher::hasSubscribers).isPresent()) {
      position
          .flatMap(at -> rig.step(at, lookingAt, nowS))
          .ifPresent(frames -> publish(frames, nowS));
    }
  }

  Optional<String> trouble() {
    return rig.trouble();
  }

  @Override
  public void close() {
    platform.close();
  }

  private void publish(CameraRig.Frames frames, double nowS) {
    poses.publish(messages.pose(frames.body(), nowS));
    transforms.ifPresent(open -> open.publish(messages.transforms(frames, nowS)));
    frames.optical().ifPresent(at -> cameraPoses.orElseThrow().publish(messages.pose(at, nowS)));
    frames
        .look()
        .map(at -> new PointStamped(messages.time().header(nowS), Point.of(at)))
        .ifPresent(point -> looks.ifPresent(open -> open.publish(point)));
  }
}
