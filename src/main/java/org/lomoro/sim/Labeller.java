package org.lomoro.sim;

import java.util.HashMap;
import java.util.Map;
import org.lomoro.scenario.SensingSpec;

/** Gives one sensor's detections their ids, as the tracker behind a camera does. */
final class Labeller {
  private final String sensor;
  private final SensingSpec.Labelling labelling;
  private Map<String, String> before = new HashMap<>();
  private Map<String, String> inView = new HashMap<>();
  private long count;

  Labeller(String sensor, SensingSpec.Labelling labelling) {
    this.sensor = sensor;
    this.labelling = labelling;
  }

  /** Begins a sample. A target that was not in view in the last one has lost its id. */
  void nextSample() {
    before = inView;
    inView = new HashMap<>();
  }

  /** The id of a target that is in view, whether or not this sample detects it. */
  String of(String target) {
    if (labelling == SensingSpec.Labelling.STABLE) {
      return target;
    }
    return inView.computeIfAbsent(target, id -> before.containsKey(id) ? before.get(id) : fresh());
  }

  /** An id that this sensor has not used. Local ones count from 1 at every sensor. */
  String fresh() {
    count++;
    return switch (labelling) {
      case STABLE -> "object_" + count + "_of_" + sensor;
      case PER_SIGHTING -> Long.toString(count);
      case ABSENT -> "";
    };
  }
}
