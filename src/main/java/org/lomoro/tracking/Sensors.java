package org.lomoro.tracking;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.lomoro.mission.Detection;

/** Where each vehicle's sensor last was, and whether its silence can be trusted. */
final class Sensors {
  /** How long a vehicle stays under suspicion without new grounds. */
  private static final double SUSPICION_S = 60;

  private static final double GAP_S = 1;

  private final Sensing sensing;
  private final Map<String, Sweep> latest = new LinkedHashMap<>();
  private final Map<String, Silence> silences = new HashMap<>();

  /** A time in which a vehicle reported nothing, while over targets that others were seeing. */
  private record Silence(double fromS, double toS) {}

  Sensors(Sensing sensing) {
    this.sensing = sensing;
  }

  Collection<Sweep> latest() {
    return latest.values();
  }

  /** False if it is no newer than that vehicle's last. */
  boolean moved(Sweep sweep) {
    Sweep before = latest.get(sweep.vehicle());
    if (before != null && before.timeS() >= sweep.timeS()) {
      return false;
    }
    latest.put(sweep.vehicle(), sweep);
    return true;
  }

  void detected(Detection detection) {
    silences.remove(detection.vehicle());
  }

  /** Notes that a target that has just been seen was within this sensor's range. */
  void passedOver(Sweep sweep) {
    Silence before = silences.get(sweep.vehicle());
    boolean goesOn =
        before != null && (sweep.timeS() - before.toS < GAP_S || seemsBlind(sweep.vehicle()));
    silences.put(
        sweep.vehicle(), new Silence(goesOn ? before.fromS : sweep.timeS(), sweep.timeS()));
  }

  boolean seemsBlind(String vehicle) {
    Silence silence = silences.get(vehicle);
    return silence != null
        && silence.toS - silence.fromS > 2 * sensing.silenceS()
        && latest.get(vehicle).timeS() - silence.toS < SUSPICION_S;
  }
}
