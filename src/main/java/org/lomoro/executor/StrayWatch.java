package org.lomoro.executor;

import java.util.Optional;
import org.lomoro.mission.Stray;
import org.lomoro.scenario.AirspaceSpec;

/** Notices when the vehicle is beyond an allowance, and keeps that on report until it is heard. */
final class StrayWatch {
  /** A report waits this long for the error to peak, and is revised no more often. */
  private static final double PEAK_S = 1;

  /** Less growth than this is not worth another alert. */
  private static final double WORTH_TELLING_M = 0.25;

  /** A report ends once the vehicle has been within its allowances, and in contact, this long. */
  private static final double HEARD_S = 10;

  private final AirspaceSpec airspace;
  private Optional<Stray> worst = Optional.empty();
  private Optional<Stray> told = Optional.empty();
  private double revisedS;
  private double unsettledS;

  StrayWatch(AirspaceSpec airspace) {
    this.airspace = airspace;
  }

  /** Takes in this step's errors; both are 0 while the vehicle has no course to keep to. */
  void observe(double horizontalM, double verticalM, boolean linked, double nowS) {
    boolean beyond =
        horizontalM > airspace.horizontalAllowanceM() || verticalM > airspace.verticalAllowanceM();
    if (beyond && worst.isEmpty()) {
      worst = Optional.of(new Stray(nowS, 0, 0));
      revisedS = nowS;
    }
    if (worst.isEmpty()) {
      return;
    }
    double farthestM = Math.max(worst.get().horizontalM(), horizontalM);
    double highestM = Math.max(worst.get().verticalM(), verticalM);
    Stray now = new Stray(worst.get().sinceS(), farthestM, highestM);
    worst = Optional.of(now);
    unsettledS = beyond || !linked ? nowS : unsettledS;
    if (nowS >= revisedS + PEAK_S && told.map(last -> isWorse(now, last)).orElse(true)) {
      told = worst;
      revisedS = nowS;
      unsettledS = nowS;
    } else if (nowS >= unsettledS + HEARD_S) {
      worst = Optional.empty();
      told = Optional.empty();
    }
  }

  /** A reason for telemetry, with any stray added to it. */
  String after(String reason) {
    return told.map(stray -> stray.after(reason)).orElse(reason);
  }

  private boolean isWorse(Stray now, Stray last) {
    return isWorse(now.horizontalM(), last.horizontalM(), airspace.horizontalAllowanceM())
        || isWorse(now.verticalM(), last.verticalM(), airspace.verticalAllowanceM());
  }

  private static boolean isWorse(double nowM, double lastM, double allowanceM) {
    return nowM > allowanceM && (lastM <= allowanceM || nowM > lastM + WORTH_TELLING_M);
  }
}
