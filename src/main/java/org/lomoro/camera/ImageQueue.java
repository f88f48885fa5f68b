package org.lomoro.camera;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lomoro.camera.Unusable.Cause;
import org.lomoro.input.Internal;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.Measurement.IdKind;
import org.lomoro.mission.Measurement.SourceKind;

/**
 * Turns one camera's images into measurements, each once the pose at its time is known. It is a
 * single-threaded state machine, and owns no clock.
 */
@Internal
public final class ImageQueue {
  /** Poses come at 20 Hz, so one that takes longer than this is not coming. */
  private static final double PATIENCE_S = 1;

  /** The most images that wait, as they would without end while a simulated clock stands. */
  private static final int MOST_WAITING = 200;

  private final Source source;
  private final Viewpoints viewpoints;
  private final Projector projector;
  private final Consumer<Cause> onDrop;
  private final List<Image> waiting = new ArrayList<>();
  private Optional<Lens> lens = Optional.empty();
  private double usedPeriod = Double.NaN;

  /**
   * The camera, as its measurements name it.
   *
   * @param ids what the ids of its boxes are worth
   * @param rateHz the most images in a second that are used. Those of a faster camera share their
   *     errors, and the tracker would count each as new evidence
   */
  public record Source(String id, SourceKind kind, IdKind ids, double rateHz) {}

  private record Image(double timeS, List<ImageBox> boxes, Lens lens, double cameS) {}

  /** The listener is told the cause of each box that is dropped. */
  public ImageQueue(
      Source source, Viewpoints viewpoints, Projector projector, Consumer<Cause> onDrop) {
    this.source = source;
    this.viewpoints = viewpoints;
    this.projector = projector;
    this.onDrop = onDrop;
  }

  /** Takes the calibration of the images that follow. */
  public void calibrate(Lens next) {
    lens = Optional.of(next);
  }

  /** Takes the boxes of the image that was taken at {@code timeS}. */
  public void offer(double timeS, List<ImageBox> boxes, double nowS) {
    if (lens.isEmpty()) {
      boxes.forEach(box -> onDrop.accept(Cause.NO_CALIBRATION));
    } else if (!boxes.isEmpty()) {
      waiting.add(new Image(timeS, boxes, lens.get(), nowS));
    }
  }

  /** The measurements of the images that need wait no longer. */
  public List<Measurement> release(double nowS) {
    List<Measurement> released = new ArrayList<>();
    for (Iterator<Image> each = waiting.iterator(); each.hasNext(); ) {
      Image image = each.next();
      if (viewpoints.hasReached(image.timeS())
          || Math.abs(nowS - image.cameS()) > PATIENCE_S
          || waiting.size() > MOST_WAITING) {
        each.remove();
        released.addAll(measure(image));
      }
    }
    return released;
  }

  private List<Measurement> measure(Image image) {
    List<Measurement> found = new ArrayList<>();
    // The small addition keeps a stamp that is on a period's start out of the one before.
    double period = Math.floor(image.timeS() * source.rateHz() + 1e-6);
    if (period == usedPeriod) {
      return found;
    }
    for (ImageBox box : image.boxes()) {
      try {
        found.add(measure(image, box));
        usedPeriod = period;
      } catch (Unusable unusable) {
        onDrop.accept(unusable.why());
      }
    }
    return found;
  }

  private Measurement measure(Image image, ImageBox box) throws Unusable {
    Projector.GroundFix fix = projector.project(image.lens(), viewpoints.at(image.timeS()), box);
    IdKind kind = box.id().isEmpty() ? IdKind.NONE : source.ids();
    return new Measurement(
        source.id(),
        source.kind(),
        image.timeS(),
        fix.position(),
        fix.covariance(),
        kind == IdKind.NONE ? "" : box.id(),
        kind);
  }
}
