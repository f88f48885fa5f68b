package org.lomoro.planner;

/** How the looks of one sortie fit their time windows, and how its departure could move. */
final class WindowFit {
  private double lateS;
  private double soonerS;
  private double roomS = Double.POSITIVE_INFINITY;
  private boolean inTime = true;

  /** Notes the start of a look. False if no earlier departure could save it. */
  boolean add(Window window, double startS) {
    double overS = startS - window.closeS();
    if (overS > 0) {
      lateS += overS;
      soonerS = Math.max(soonerS, Math.min(overS, roomS));
      if (startS > window.limitS() + Scheduler.EPSILON) {
        inTime = false;
        if (startS - window.limitS() > TimingTuning.HOPELESS_FACTOR * roomS) {
          soonerS = 0;
          return false;
        }
      }
    }
    roomS = Math.min(roomS, startS - window.openS());
    return true;
  }

  /** Notes that what follows cannot come any sooner, whenever the sortie leaves. */
  void pin() {
    roomS = 0;
  }

  /** Whether every look starts within its limit. */
  boolean inTime() {
    return inTime;
  }

  /** How much sooner to depart so that the looks keep their margins. */
  double soonerS() {
    return soonerS;
  }

  /** How much sooner it could depart without waiting any more. */
  double roomS() {
    return roomS;
  }

  /** The total by which looks start after their margins begin. */
  double lateS() {
    return lateS;
  }
}
