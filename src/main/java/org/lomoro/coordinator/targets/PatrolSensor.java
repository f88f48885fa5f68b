package org.lomoro.coordinator.targets;

import org.lomoro.mission.Telemetry;

/**
 * What one vehicle's reports show of its sensor: when it has cruised, and whether it may be blind.
 */
final class PatrolSensor {
  /**
   * Silence that is less likely than this is put down to the sensor. It takes two targets that were
   * nowhere to be found, since one may have done the unlikely.
   */
  private static final double TOO_SILENT = 2e-5;

  /** How long a sensor stays under suspicion, unless it reports a detection. */
  private static final double SUSPICION_S = 120;

  private double cruisesFromS = Double.POSITIVE_INFINITY;
  private double reportedS = Double.NEGATIVE_INFINITY;
  private double clearedS = Double.NEGATIVE_INFINITY;
  private double silenceChance = 1;
  private double doubtedS = Double.POSITIVE_INFINITY;
  private double suspectUntilS = Double.NEGATIVE_INFINITY;

  /** Takes a report; false unless it is the newest, and of a cruising vehicle. */
  boolean hear(Telemetry report) {
    if (report.timeS() == reportedS) {
      return false;
    }
    boolean cruises = report.state().cruising();
    cruisesFromS = cruises ? Math.min(cruisesFromS, report.timeS()) : Double.POSITIVE_INFINITY;
    reportedS = report.timeS();
    clearedS = cruises ? Math.min(Math.max(clearedS, cruisesFromS), reportedS) : clearedS;
    return cruises;
  }

  double cruisesFromS() {
    return cruisesFromS;
  }

  double reportedS() {
    return reportedS;
  }

  /**
   * The time since its silence was last counted, if that is at least {@code everyS}; otherwise 0.
   */
  double takeSilenceS(double everyS) {
    double forS = reportedS - clearedS;
    if (forS < everyS) {
      return 0;
    }
    clearedS = reportedS;
    return forS;
  }

  /**
   * Notes silence that had this chance, and says whether that puts it under suspicion.
   *
   * @param graceS how long a detection that is on its way may take to clear it
   */
  boolean wasSilent(double chance, double graceS, double nowS) {
    silenceChance *= chance;
    doubtedS = silenceChance < TOO_SILENT ? Math.min(doubtedS, nowS) : Double.POSITIVE_INFINITY;
    if (nowS <= doubtedS + graceS) {
      return false;
    }
    silenceChance = 1;
    suspectUntilS = nowS + SUSPICION_S;
    return true;
  }

  void detected() {
    silenceChance = 1;
    suspectUntilS = Double.NEGATIVE_INFINITY;
  }

  boolean seemsBlind(double nowS) {
    return nowS < suspectUntilS;
  }
}
