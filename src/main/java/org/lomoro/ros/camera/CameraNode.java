package org.lomoro.ros.camera;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lomoro.camera.Anchor;
import org.lomoro.camera.CameraNoise;
import org.lomoro.camera.Ground;
import org.lomoro.camera.ImageBox;
import org.lomoro.camera.ImageQueue;
import org.lomoro.camera.Lens;
import org.lomoro.camera.Placement;
import org.lomoro.camera.PoseHistory;
import org.lomoro.camera.Projector;
import org.lomoro.camera.Unusable.Cause;
import org.lomoro.camera.Viewpoints;
import org.lomoro.input.InputException;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.Measurement.IdKind;
import org.lomoro.mission.Measurement.SourceKind;
import org.lomoro.ros.CameraSettings;
import org.lomoro.ros.NodeBehaviour;
import org.lomoro.ros.NodeKind;
import org.lomoro.ros.convert.FrameMessages;
import org.lomoro.ros.convert.MeasurementMessages;
import org.lomoro.ros.convert.MissionTime;
import org.lomoro.ros.convert.SensingTopics;
import org.lomoro.ros.msg.LomoroSensing;
import org.lomoro.ros.msg.SensorMsgs;
import org.lomoro.ros.msg.VisionMsgs;
import org.lomoro.ros.node.TransformOutput;
import org.lomoro.ros.rcl.Node;
import org.lomoro.ros.rcl.Parameters;
import org.lomoro.ros.rcl.Publisher;
import org.lomoro.scenario.Scenario;

/** Runs one camera's {@link ImageQueue}: after all input, and at 5 Hz without any. */
final class CameraNode implements NodeBehaviour {
  private static final Duration PERIOD = Duration.ofMillis(200);

  private final Node node;
  private final Parameters parameters;
  private final MissionTime time;
  private final CameraHealth health;
  private final ImageQueue queue;
  private final Publisher<LomoroSensing.Measurements> measurements;
  private final List<VisionMsgs.Detection2DArray> images = new ArrayList<>();

  CameraNode(Node node, Scenario scenario) {
    this.node = node;
    parameters = node.parameters();
    ChosenCamera camera = ChosenCamera.of(parameters, scenario);
    time = new MissionTime(node.clock().isSimulated() ? 0 : node.clock().nanos());
    health = new CameraHealth(node, camera);
    queue =
        new ImageQueue(
            new ImageQueue.Source(
                camera.id(),
                camera.standing().isPresent() ? SourceKind.FIXED : SourceKind.VEHICLE,
                IdKind.valueOf(parameters.get(CameraSettings.IDS).toUpperCase(Locale.ROOT)),
                scenario.sensing().rateHz()),
            viewpoints(camera),
            projector(Ground.of(scenario.landscape())),
            health::dropped);
    measurements = SensingTopics.MEASUREMENTS.publisher(node);
    SensingTopics.cameraInfo(camera.id()).subscribe(node, this::calibrate);
    try {
      SensingTopics.boxes(camera.id()).subscribe(node, images::add);
    } catch (InputException refused) {
      throw new InputException(
          "The camera node cannot take boxes. If vision_msgs is missing: sudo apt install ros-jazzy-vision-msgs. "
              + refused.getMessage(),
          refused);
    }
  }

  @Override
  public boolean spinOnce() {
    node.spinOnce(PERIOD);
    double nowS = time.fromNanos(node.clock().nanos());
    // Only once all input is in, so that an image gets a calibration that came with it.
    images.forEach(image -> offer(image, nowS));
    images.clear();
    List<Measurement> placed = queue.release(nowS);
    new MeasurementMessages(time).write(placed).forEach(measurements::publish);
    health.placed(placed.size());
    health.publishIfDue();
    return true;
  }

  @Override
  public int finish() {
    return 0;
  }

  @Override
  public void close() {
    // The node owns all that this has opened.
  }

  private Viewpoints viewpoints(ChosenCamera camera) {
    if (camera.standing().isPresent()) {
      Placement link = camera.standing().get();
      var frames = new FrameMessages(time, camera.id()).transforms(link, 0);
      TransformOutput.open(node, SensingTopics.TF_STATIC).ifPresent(open -> open.publish(frames));
      return new Viewpoints.Fixed(link.then(Placement.OPTICAL));
    }
    PoseHistory history = new PoseHistory();
    SensingTopics.cameraPose(camera.id())
        .subscribe(
            node, at -> history.add(time.of(at.header()), FrameMessages.placement(at.pose())));
    return history;
  }

  private Projector projector(Ground ground) {
    return new Projector(
        ground,
        new CameraNoise(
            parameters.get(CameraSettings.PIXEL_NOISE_PX),
            Math.toRadians(parameters.get(CameraSettings.TILT_NOISE_DEG)),
            Math.toRadians(parameters.get(CameraSettings.HEADING_NOISE_DEG)),
            parameters.get(CameraSettings.POSITION_NOISE_M),
            parameters.get(CameraSettings.HEIGHT_NOISE_M),
            parameters.get(CameraSettings.TIMING_NOISE_S)),
        Anchor.valueOf(parameters.get(CameraSettings.ANCHOR).toUpperCase(Locale.ROOT)),
        parameters.get(CameraSettings.MAX_ERROR_M));
  }

  private void calibrate(SensorMsgs.CameraInfo info) {
    Lens lens = ImageMessages.lens(info, parameters.get(CameraSettings.RECTIFIED));
    queue.calibrate(lens);
    health.calibrated(lens);
  }

  private void offer(VisionMsgs.Detection2DArray image, double nowS) {
    health.detected();
    long stampNanos = ImageMessages.stampNanos(image);
    List<ImageBox> boxes = new ArrayList<>();
    for (VisionMsgs.Detection2D detection : image.detections()) {
      Optional<Cause> unwanted = stampNanos == 0 ? Optional.of(Cause.NO_STAMP) : sieve(detection);
      unwanted.ifPresentOrElse(health::dropped, () -> boxes.add(ImageMessages.box(detection)));
    }
    queue.offer(time.fromNanos(stampNanos), boxes, nowS);
  }

  /** Why the parameters turn a box away, if they do. */
  private Optional<Cause> sieve(VisionMsgs.Detection2D detection) {
    Optional<VisionMsgs.ObjectHypothesis> best = ImageMessages.likeliest(detection);
    List<String> classes = parameters.get(CameraSettings.CLASSES);
    if (!classes.isEmpty() && best.filter(one -> classes.contains(one.classId())).isEmpty()) {
      return Optional.of(Cause.OTHER_CLASS);
    }
    return best.filter(one -> one.score() < parameters.get(CameraSettings.MIN_SCORE))
        .map(any -> Cause.LOW_SCORE);
  }

  /** Starts this node for {@link NodeKind#run}. */
  public static final class Provider implements Factory {
    @Override
    public NodeKind kind() {
      return NodeKind.CAMERA;
    }

    @Override
    public NodeBehaviour start(Node node, Scenario scenario) {
      return new CameraNode(node, scenario);
    }
  }
}
