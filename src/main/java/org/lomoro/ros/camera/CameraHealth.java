package org.lomoro.ros.camera;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.lomoro.camera.Lens;
import org.lomoro.camera.Unusable.Cause;
import org.lomoro.ros.node.Diagnostics;
import org.lomoro.ros.node.Diagnostics.Condition;
import org.lomoro.ros.rcl.Node;
import org.lomoro.scenario.CameraSpec;

/** Counts what a camera node drops, and says how the node is. */
final class CameraHealth {
  /** A fault stays in the node's condition for this long, so that an operator can see it. */
  private static final Duration SHOWN = Duration.ofSeconds(5);

  /** A data sheet's field of view may be this much wider than a calibration's, on each side. */
  private static final double FOV_TOLERANCE_DEG = 2;

  private final Node node;
  private final ChosenCamera camera;
  private final Diagnostics diagnostics;
  private Optional<String> overstated = Optional.empty();
  private Optional<String> fault = Optional.empty();
  private long faultNanos;
  private boolean calibrated;
  private boolean detecting;
  private long placed;

  CameraHealth(Node node, ChosenCamera camera) {
    this.node = node;
    this.camera = camera;
    diagnostics = new Diagnostics(node, camera.id());
  }

  void calibrated(Lens lens) {
    calibrated = true;
    Optional<String> now = camera.spec().flatMap(spec -> overstatement(spec, lens));
    if (!now.equals(overstated)) {
      now.ifPresent(node.logger()::warn);
      overstated = now;
    }
  }

  void detected() {
    detecting = true;
  }

  void placed(int boxes) {
    placed += boxes;
  }

  void dropped(Cause cause) {
    String words = cause.fix().map(fix -> cause.label() + ": " + fix).orElse(cause.label());
    diagnostics.count(words);
    if (cause.fix().isPresent()) {
      fault = Optional.of(words);
      faultNanos = System.nanoTime();
    }
  }

  void publishIfDue() {
    diagnostics.publishIfDue(this::condition);
  }

  private Condition condition() {
    if (!calibrated || !detecting) {
      return Condition.warning("waiting for " + (calibrated ? "detections" : "camera_info"));
    }
    return fault
        .filter(any -> System.nanoTime() - faultNanos < SHOWN.toNanos())
        .or(() -> overstated)
        .map(Condition::warning)
        .orElse(Condition.ok("boxes placed: " + placed));
  }

  private static Optional<String> overstatement(CameraSpec spec, Lens lens) {
    return spec.cone()
        .map(cone -> Math.toDegrees(cone.halfAngleRad()) + spec.mount().tiltDeg())
        .flatMap(
            statedDeg ->
                lens.narrowestRad()
                    .map(Math::toDegrees)
                    .filter(trueDeg -> trueDeg < statedDeg - FOV_TOLERANCE_DEG)
                    .map(
                        trueDeg ->
                            String.format(
                                Locale.ROOT,
                                "fov_deg is %.0f, and camera_info gives %.0f, so plans count on ground that is out of view; lower fov_deg",
                                2 * statedDeg,
                                2 * trueDeg)));
  }
}
