package org.lomoro.camera;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;

/**
 * Where a lens puts each ray, in focal lengths from the image's centre, by OpenCV's models. Rays
 * are in the optical frame.
 */
@Internal
public final class Distortion {
  /** A pinhole model ends short of a right angle, where its tangent does. */
  private static final double PINHOLE_LIMIT_RAD = Math.toRadians(88);

  private static final int PLUMB_BOB_TERMS = 5;
  private static final int RATIONAL_TERMS = 8;
  private static final int EQUIDISTANT_TERMS = 4;
  private static final int MOST_ROUNDS = 50;

  /** A hundredth of a pixel at a focal length of 10,000. */
  private static final double SETTLED = 1e-6;

  public static final Distortion NONE = pinhole(new double[RATIONAL_TERMS]);

  private final RadialCurve radial;
  private final UnaryOperator<Vec2> tangential;

  private Distortion(RadialCurve radial, UnaryOperator<Vec2> tangential) {
    this.radial = radial;
    this.tangential = tangential;
  }

  /**
   * By a model's name and coefficients in {@code sensor_msgs/CameraInfo}. Those left out are 0.
   *
   * @throws IllegalArgumentException with the cause, if they describe no lens that is known here
   */
  public static Distortion of(String model, List<Double> coefficients) {
    return switch (model) {
      // Calibrators label eight coefficients plumb_bob too, and OpenCV goes by their number.
      case "plumb_bob", "rational_polynomial" -> pinhole(terms(coefficients, RATIONAL_TERMS));
      case "equidistant" -> equidistant(terms(coefficients, EQUIDISTANT_TERMS));
      default -> {
        if (!model.isEmpty() || coefficients.stream().anyMatch(term -> term != 0)) {
          throw new IllegalArgumentException(
              "its distortion_model is none of plumb_bob, rational_polynomial and equidistant");
        }
        yield NONE;
      }
    };
  }

  /** Empty if the ray is outside what the model describes. */
  Optional<Vec2> place(Vec3 ray) {
    OptionalDouble radius = radial.radiusAt(Math.atan2(ray.xy().norm(), ray.z()));
    return radius.isEmpty()
        ? Optional.empty()
        : Optional.of(withLength(ray.xy(), radius.getAsDouble()).plus(skew(ray)));
  }

  /** The unit ray that the lens puts at a place; empty if there is none. */
  Optional<Vec3> ray(Vec2 place) {
    Vec2 skew = Vec2.ZERO;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Vec2 unskewed = place.minus(skew);
      OptionalDouble angleRad = radial.angleAt(unskewed.norm());
      if (angleRad.isEmpty()) {
        break;
      }
      Vec3 ray =
          withLength(unskewed, Math.sin(angleRad.getAsDouble()))
              .atHeight(Math.cos(angleRad.getAsDouble()));
      if (skew(ray).distanceTo(skew) < SETTLED) {
        return Optional.of(ray);
      }
      skew = skew(ray);
    }
    return Optional.empty();
  }

  private Vec2 skew(Vec3 ray) {
    return tangential.apply(ray.xy().times(1 / ray.z()));
  }

  /** The terms are k1, k2, p1, p2, k3, k4, k5 and k6. */
  private static Distortion pinhole(double[] d) {
    RadialCurve radial =
        new RadialCurve(
            angleRad -> {
              double r = Math.tan(angleRad);
              double r2 = r * r;
              return r
                  * (1 + r2 * (d[0] + r2 * (d[1] + r2 * d[4])))
                  / (1 + r2 * (d[5] + r2 * (d[6] + r2 * d[7])));
            },
            PINHOLE_LIMIT_RAD);
    return new Distortion(
        radial,
        at -> {
          double r2 = at.dot(at);
          double cross = 2 * at.x() * at.y();
          return new Vec2(
              d[2] * cross + d[3] * (r2 + 2 * at.x() * at.x()),
              d[2] * (r2 + 2 * at.y() * at.y()) + d[3] * cross);
        });
  }

  private static Distortion equidistant(double[] k) {
    RadialCurve radial =
        new RadialCurve(
            angleRad -> {
              double a2 = angleRad * angleRad;
              return angleRad * (1 + a2 * (k[0] + a2 * (k[1] + a2 * (k[2] + a2 * k[3]))));
            },
            Math.PI);
    return new Distortion(radial, at -> Vec2.ZERO);
  }

  private static double[] terms(List<Double> coefficients, int count) {
    double[] terms = new double[count];
    for (int i = 0; i < coefficients.size(); i++) {
      double term = coefficients.get(i);
      if (!Double.isFinite(term) || i >= count && term != 0) {
        throw new IllegalArgumentException(
            "its d must be finite numbers: %d for plumb_bob, %d for rational_polynomial or %d for equidistant"
                .formatted(PLUMB_BOB_TERMS, RATIONAL_TERMS, EQUIDISTANT_TERMS));
      }
      if (i < count) {
        terms[i] = term;
      }
    }
    return terms;
  }

  private static Vec2 withLength(Vec2 direction, double length) {
    double norm = direction.norm();
    return norm == 0 ? Vec2.ZERO : direction.times(length / norm);
  }
}
