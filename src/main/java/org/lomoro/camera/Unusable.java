package org.lomoro.camera;

import java.util.Optional;
import org.lomoro.input.Internal;

/** Thrown for an image or a box from which no place on the ground can be had. */
@Internal
public final class Unusable extends Exception {
  private static final long serialVersionUID = 1;

  /** Each cause, and what to do about it. docs/camera.md lists them all. */
  public enum Cause {
    NO_CALIBRATION("no calibration", "publish camera_info beside the images, again and again"),
    NO_POSE("no pose", "start the vehicle's executor, and see what its diagnostics say"),
    NO_STAMP("no stamp", "copy the image's header to the boxes"),
    TOO_OLD("stamp older than the poses", "stamp images by the fleet's clock"),
    TOO_NEW("stamp newer than the poses", "stamp images by the fleet's clock"),
    POSE_GAP("gap in the poses", "check the link to the autopilot and the gimbal"),
    NO_BOX("box with no finite size", "give its centre and its size"),
    NORMALISED("box not in pixels", "multiply it by the image's width and height"),
    OUTSIDE(
        "box outside the image", "give boxes in pixels of the image that camera_info describes"),
    UNCALIBRATED("box beyond the calibration", "calibrate out to the image's corners"),
    SKY("foot at or above the horizon", "if it goes on in flight, check the mount's angles"),
    VAGUE("place too uncertain", "look more steeply down, or raise max_error_m"),
    ON_THE_GROUND("camera on the ground", ""),
    CUT_OFF("foot cut off by the image's edge", ""),
    OTHER_CLASS("class not in classes", ""),
    LOW_SCORE("score under min_score", "");

    private final String label;
    private final String fix;

    Cause(String label, String fix) {
      this.label = label;
      this.fix = fix;
    }

    public String label() {
      return label;
    }

    /** Empty for what is dropped in any flight. */
    public Optional<String> fix() {
      return Optional.of(fix).filter(text -> !text.isEmpty());
    }
  }

  private final Cause why;

  Unusable(Cause why) {
    super(why.label, null, false, false);
    this.why = why;
  }

  public Cause why() {
    return why;
  }
}
