package org.lomoro.executor;

import java.util.Optional;
import org.lomoro.mission.Telemetry;

/** Decides which of an executor's reports are sent: a steady few, and every one with news. */
final class TelemetryThrottle {
  private static final double IN_AIR_EVERY_S = 0.2;
  private static final double ON_GROUND_EVERY_S = 1;
  private static final double JITTER_S = 0.01;

  private Telemetry sent;

  /** Makes the next report due, whatever it holds. */
  void prompt() {
    sent = null;
  }

  Optional<Telemetry> offer(Telemetry report) {
    double everyS = report.state().airborne() ? IN_AIR_EVERY_S : ON_GROUND_EVERY_S;
    if (sent != null
        && Math.abs(report.timeS() - sent.timeS()) < everyS - JITTER_S
        && !isNews(report)) {
      return Optional.empty();
    }
    sent = report;
    return Optional.of(report);
  }

  private boolean isNews(Telemetry report) {
    return report.state() != sent.state()
        || report.health() != sent.health()
        || report.disarmed() != sent.disarmed()
        || report.heldStop() != sent.heldStop()
        || report.action() != sent.action()
        || report.layer() != sent.layer()
        || !report.plan().equals(sent.plan())
        || !report.pad().equals(sent.pad())
        || !report.landingPad().equals(sent.landingPad())
        || !report.look().target().equals(sent.look().target());
  }
}
