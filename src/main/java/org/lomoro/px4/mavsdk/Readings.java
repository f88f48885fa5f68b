package org.lomoro.px4.mavsdk;

import io.mavsdk.telemetry.TelemetryProto.FlightMode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.lomoro.geo.GeoPoint;
import org.lomoro.input.Internal;

/** The latest of everything that one server has heard from its autopilot. Thread-safe. */
@Internal
public final class Readings {
  private static final int WARNINGS_KEPT = 4;
  private static final long WARNING_LIFE_NANOS = TimeUnit.SECONDS.toNanos(30);

  /** How PX4 begins each warning that it has dropped a polygon. */
  private static final String FENCE_DROPPED = "Geofence invalid";

  /** A pack that has not reported for this many heartbeats is of unknown charge. */
  private static final long BATTERY_LIFE_BEATS = 10;

  private final Map<String, Long> warnedNanos = new LinkedHashMap<>();
  private final Map<Integer, Pack> packs = new HashMap<>();
  private Beat beat = new Beat(0, false, FlightMode.FLIGHT_MODE_UNKNOWN);
  private boolean armed;
  private boolean armedIsKnown;
  private Optional<Motion> motion = Optional.empty();
  private Optional<Origin> origin = Optional.empty();
  private OptionalDouble homeDownM = OptionalDouble.empty();
  private Optional<GeoPoint> home = Optional.empty();
  private boolean fenceDropped;
  private boolean onGround = true;
  private Optional<List<String>> faults = Optional.empty();
  private Optional<String> failure = Optional.empty();

  /** One heartbeat. They come a second apart, so the autopilot may have moved on since. */
  public record Beat(long number, boolean armed, FlightMode mode) {
    public String modeName() {
      return switch (mode) {
        case FLIGHT_MODE_POSCTL -> "Position";
        case FLIGHT_MODE_ALTCTL -> "Altitude";
        case FLIGHT_MODE_RETURN_TO_LAUNCH -> "Return";
        default -> {
          String name = mode.name().replace("FLIGHT_MODE_", "").replace('_', ' ');
          yield name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
        }
      };
    }
  }

  /** Where the estimator started; the altitude is above mean sea level. */
  public record Origin(GeoPoint place, double altitudeM) {}

  public record Motion(long number, LocalVector position, LocalVector velocityMps) {}

  private record Pack(double share, long beat) {}

  /** The server sends this just before the mode of the same heartbeat. */
  synchronized void onArmed(boolean isArmed) {
    armed = isArmed;
    armedIsKnown = true;
  }

  synchronized void onMode(FlightMode mode) {
    if (armedIsKnown) {
      beat = new Beat(beat.number() + 1, armed, mode);
    }
  }

  synchronized void onMotion(LocalVector position, LocalVector velocityMps) {
    if (position.isFinite() && velocityMps.isFinite()) {
      motion = Optional.of(new Motion(motions() + 1, position, velocityMps));
    }
  }

  synchronized void onHeightAboveHome(double heightM) {
    if (motion.isPresent() && Double.isFinite(heightM)) {
      homeDownM = OptionalDouble.of(motion.get().position().down() + heightM);
    }
  }

  synchronized void onOrigin(Origin next) {
    origin = Optional.of(next);
  }

  synchronized void onHome(GeoPoint place) {
    home = Optional.of(place);
  }

  synchronized void onLanded(boolean isOnGround) {
    onGround = isOnGround;
  }

  synchronized void onHealth(List<String> nextFaults) {
    faults = Optional.of(nextFaults);
  }

  /** Takes a share from 0 to 1. The autopilot says "unknown" by a negative number or by NaN. */
  synchronized void onBattery(int id, double share) {
    packs.put(
        id,
        new Pack(share >= 0 && share <= 1.005 ? Math.min(1, share) : Double.NaN, beat.number()));
  }

  public synchronized void onWarning(String text) {
    fenceDropped |= text.contains(FENCE_DROPPED);
    warnedNanos.remove(text.strip());
    warnedNanos.put(text.strip(), System.nanoTime());
    if (warnedNanos.size() > WARNINGS_KEPT) {
      warnedNanos.remove(warnedNanos.keySet().iterator().next());
    }
  }

  synchronized void onFailure(String reason) {
    failure = failure.or(() -> Optional.of(reason));
  }

  public synchronized Beat beat() {
    return beat;
  }

  public synchronized Optional<Motion> motion() {
    return motion;
  }

  public synchronized long motions() {
    return motion.map(Motion::number).orElse(0L);
  }

  public synchronized Optional<Origin> origin() {
    return origin;
  }

  /** The down coordinate of home, which is where the vehicle last armed. */
  public synchronized OptionalDouble homeDownM() {
    return homeDownM;
  }

  public synchronized Optional<GeoPoint> home() {
    return home;
  }

  /** Whether PX4 has dropped any of its fence since {@link #forgetFenceDrop}. */
  public synchronized boolean isFenceDropped() {
    return fenceDropped;
  }

  public synchronized void forgetFenceDrop() {
    fenceDropped = false;
  }

  public synchronized boolean isOnGround() {
    return onGround;
  }

  /** What the autopilot's own checks find wrong; absent until it has said. */
  public synchronized Optional<List<String>> faults() {
    return faults;
  }

  /** The charge of the emptiest pack, from 0 to 1; NaN if that of any is unknown. */
  public synchronized double batteryShare() {
    return packs.values().stream()
        .mapToDouble(p -> beat.number() - p.beat() > BATTERY_LIFE_BEATS ? Double.NaN : p.share())
        .min()
        .orElse(Double.NaN);
  }

  public synchronized Optional<String> failure() {
    return failure;
  }

  public synchronized void forgetWarnings() {
    warnedNanos.clear();
  }

  /** Adds the autopilot's recent warnings to a reason, in its own words. */
  public synchronized String explain(String reason) {
    long nowNanos = System.nanoTime();
    String words =
        warnedNanos.entrySet().stream()
            .filter(warning -> nowNanos - warning.getValue() < WARNING_LIFE_NANOS)
            .map(Map.Entry::getKey)
            .collect(Collectors.joining("; "));
    return words.isEmpty() ? reason : reason + " (PX4: " + words + ")";
  }
}
