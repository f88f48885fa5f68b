package org.lomoro.tracking;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Where each vehicle's sensor last was, and whether its silence can be trusted. */
final class SensorHealth {
  /** How long a vehicle stays under suspicion without new grounds. */
  private static final double SUSPICION_S = 60;

  private static final double GAP_S = 1;

  private final DetectionModel sensing;
  private final Map<String, Footprint> latest = new LinkedHashMap<>();
  private final Map<String, SilentSpell> silences = new HashMap<>();

  /** A time in which a vehicle reported nothing, while over targets that others were seeing. */
  private record SilentSpell(double fromS, double toS) {}

  SensorHealth(DetectionModel sensing) {
    this.sensing = sensing;
  }

  Collection<Footprint> latest() {
    return latest.values();
  }

  /** False if it is no newer than that vehicle's last. */
  boolean moved(Footprint footprint) {
    Footprint before = latest.get(footprint.vehicle());
    if (before != null && before.timeS() >= footprint.timeS()) {
      return false;
    }
    latest.put(footprint.vehicle(), footprint);
    return true;
  }

  void detected(String vehicle) {
    silences.remove(vehicle);
  }

  /** Notes that a target that has just been seen was within this sensor's range. */
  void passedOver(Footprint footprint) {
    SilentSpell before = silences.get(footprint.vehicle());
    boolean goesOn =
        before != null
            && (footprint.timeS() - before.toS < GAP_S || seemsBlind(footprint.vehicle()));
    silences.put(
        footprint.vehicle(),
        new SilentSpell(goesOn ? before.fromS : footprint.timeS(), footprint.timeS()));
  }

  boolean seemsBlind(String vehicle) {
    SilentSpell silence = silences.get(vehicle);
    return silence != null
        && silence.toS - silence.fromS > TrackerTuning.BLIND_SILENCES * sensing.silenceS()
        && latest.get(vehicle).timeS() - silence.toS < SUSPICION_S;
  }
}
