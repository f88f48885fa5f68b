package org.lomoro.ros;

import java.util.List;
import org.lomoro.input.Internal;
import org.lomoro.ros.rcl.Parameter;

/**
 * The parameters that concern a camera. The noises' defaults are those of a small quadrotor with
 * plain GNSS, a compass and a barometer.
 */
@Internal
public final class CameraSettings {
  public static final Parameter<String> GIMBAL_YAW =
      Parameter.choice(
          "gimbal_yaw",
          List.of("north", "nose"),
          "What the gimbal's yaw counts from, in its orders and in its reports.");

  public static final Parameter<String> IDS =
      Parameter.choice(
          "ids",
          List.of("local", "stable", "none"),
          "What the boxes' ids are worth: local to one sighting, stable across the fleet, or none.");
  public static final Parameter<String> ANCHOR =
      Parameter.choice(
          "anchor", List.of("foot", "bottom", "centre"), "Which pixel of a box is on the ground.");
  public static final Parameter<Boolean> RECTIFIED =
      Parameter.bool("rectified", false, "Whether the boxes are from the rectified image.");
  public static final Parameter<List<String>> CLASSES =
      Parameter.strings("classes", "The class ids that are targets. Empty takes every class.");
  public static final Parameter<Double> MIN_SCORE =
      Parameter.number("min_score", 0, 0, 1, "The least score of a box that is taken.");
  public static final Parameter<Double> MAX_ERROR_M =
      Parameter.number(
          "max_error_m", 15, 0.01, 10_000, "A place with a greater deviation is dropped.");

  public static final Parameter<Double> PIXEL_NOISE_PX =
      Parameter.number("pixel_noise_px", 3, 0.01, 1000, "The deviation of a box's place.");
  public static final Parameter<Double> TILT_NOISE_DEG =
      Parameter.number(
          "tilt_noise_deg", 1, 0, 20, "The deviation of the camera's roll, and of its pitch.");
  public static final Parameter<Double> HEADING_NOISE_DEG =
      Parameter.number("heading_noise_deg", 3, 0, 30, "The deviation of the camera's heading.");
  public static final Parameter<Double> POSITION_NOISE_M =
      Parameter.number(
          "position_noise_m", 1, 0, 1000, "The deviation of the camera's place, east and north.");
  public static final Parameter<Double> HEIGHT_NOISE_M =
      Parameter.number(
          "height_noise_m",
          1,
          0,
          1000,
          "The deviation of its height above the target, uneven ground included.");
  public static final Parameter<Double> TIMING_NOISE_S =
      Parameter.number(
          "timing_noise_s", 0.05, 0, 1, "The deviation of an image's stamp against the poses'.");

  public static final Parameter<String> FIXED_CAMERA =
      Parameter.string(
          "fixed_camera", "", "In place of a vehicle: an id from the scenario's fixed cameras.");
  public static final Parameter<Double> MOUNT_HEIGHT_M =
      Parameter.number(
          "mount_height_m", 1, 1, 10_000, "A fixed camera's height above the ground. Required.");
  public static final Parameter<Double> MOUNT_YAW_DEG =
      Parameter.number(
          "mount_yaw_deg", 0, -360, 360, "Where it faces, anticlockwise from east. Required.");
  public static final Parameter<Double> MOUNT_PITCH_DEG =
      Parameter.number(
          "mount_pitch_deg", 0, -90, 90, "How far it looks below the horizon. Required.");
  public static final Parameter<Double> MOUNT_ROLL_DEG =
      Parameter.number("mount_roll_deg", 0, -360, 360, "Its turn clockwise about its own axis.");

  private CameraSettings() {}
}
