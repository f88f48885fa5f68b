package org.lomoro.ros.convert;

import org.lomoro.input.Internal;
import org.lomoro.ros.RosNames;
import org.lomoro.ros.msg.LomoroSensing;
import org.lomoro.ros.msg.SensorMsgs;
import org.lomoro.ros.rcl.Qos;

/** The topics of cameras, tags and detectors. A source is a vehicle or a fixed camera. */
@Internal
public final class SensingTopics {
  public static final Topic<LomoroSensing.Measurements> MEASUREMENTS =
      stream("measurements", LomoroSensing.Measurements.class, 2000);
  public static final Topic<SensorMsgs.NavSatFix> TAGS =
      stream("tags", SensorMsgs.NavSatFix.class, 500);

  private SensingTopics() {}

  public static Topic<SensorMsgs.NavSatFix> tag(String target) {
    return stream("tags/" + RosNames.of(target), SensorMsgs.NavSatFix.class, 20);
  }

  private static <T extends Record> Topic<T> stream(String name, Class<T> type, int depth) {
    return new Topic<>(name, type, Qos.reliable(depth), Qos.bestEffort(depth));
  }
}
