package org.lomoro.ros.convert;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.input.Internal;
import org.lomoro.mission.Covariance;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.Measurement.IdKind;
import org.lomoro.mission.Measurement.SourceKind;
import org.lomoro.ros.msg.GeometryMsgs.Point;
import org.lomoro.ros.msg.LomoroSensing;
import org.lomoro.ros.msg.MalformedMessageException;

/** Measurements to their messages, and back. */
@Internal
public record MeasurementMessages(MissionTime time) {
  /** By their codes. A sender that leaves the field alone claims the least for its ids. */
  private static final List<IdKind> ID_KINDS = List.of(IdKind.LOCAL, IdKind.STABLE, IdKind.NONE);

  /** How far, as a share of the variances, rounding may take a covariance from being symmetric. */
  private static final double ASYMMETRY = 1e-6;

  private record Image(String source, SourceKind kind, double timeS) {}

  /** One message for each source and time. */
  public List<LomoroSensing.Measurements> write(List<Measurement> measurements) {
    Map<Image, List<LomoroSensing.Measurement>> images = new LinkedHashMap<>();
    for (Measurement one : measurements) {
      images
          .computeIfAbsent(
              new Image(one.source(), one.sourceKind(), one.timeS()), any -> new ArrayList<>())
          .add(item(one));
    }
    return images.entrySet().stream().map(each -> message(each.getKey(), each.getValue())).toList();
  }

  /**
   * All that a message holds.
   *
   * @throws MalformedMessageException if any of it makes no sense
   */
  public List<Measurement> read(LomoroSensing.Measurements message) {
    Image image =
        new Image(
            message.source(),
            EnumCodes.read(SourceKind.class, message.sourceKind()),
            time.of(message.header()));
    return message.measurements().stream().map(item -> measurement(image, item)).toList();
  }

  /** From the four elements of its matrix, row by row. */
  static Covariance covariance(double xx, double xy, double yx, double yy) {
    Covariance covariance = new Covariance(xx, (xy + yx) / 2, yy);
    if (!covariance.isValid() || Math.abs(xy - yx) > ASYMMETRY * (xx + yy)) {
      throw new MalformedMessageException(
          "its covariance is not finite, symmetric and positive semidefinite");
    }
    return covariance;
  }

  private LomoroSensing.Measurements message(Image image, List<LomoroSensing.Measurement> items) {
    return new LomoroSensing.Measurements(
        time.header(image.timeS()), image.source(), EnumCodes.of(image.kind()), items);
  }

  private static LomoroSensing.Measurement item(Measurement measurement) {
    Covariance spread = measurement.covariance();
    return new LomoroSensing.Measurement(
        Point.of(measurement.position()),
        List.of(spread.xx(), spread.xy(), spread.xy(), spread.yy()),
        measurement.id(),
        (byte) ID_KINDS.indexOf(measurement.idKind()));
  }

  private static Measurement measurement(Image image, LomoroSensing.Measurement item) {
    List<Double> matrix = item.covariance();
    Covariance spread = covariance(matrix.get(0), matrix.get(1), matrix.get(2), matrix.get(3));
    var position = item.position().vec3().xy();
    if (image.kind() == SourceKind.TAG) {
      return Measurement.ofTag(image.source(), image.timeS(), position, spread);
    }
    if (item.idKind() < 0 || item.idKind() >= ID_KINDS.size()) {
      throw new MalformedMessageException("an unknown id_kind");
    }
    IdKind kind = item.id().isEmpty() ? IdKind.NONE : ID_KINDS.get(item.idKind());
    String id = kind == IdKind.NONE ? "" : item.id();
    return new Measurement(image.source(), image.kind(), image.timeS(), position, spread, id, kind);
  }
}
