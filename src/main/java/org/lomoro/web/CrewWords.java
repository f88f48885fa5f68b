package org.lomoro.web;

import org.lomoro.input.Internal;
import org.lomoro.input.Words;
import org.lomoro.mission.FleetStatus.PackView;
import org.lomoro.mission.FleetStatus.SwapView;

/** What every display tells a crew, so that the page, rqt and RViz use the same words. */
@Internal
public final class CrewWords {
  private CrewWords() {}

  public static String of(SwapView swap, double nowS) {
    boolean packless = Double.isInfinite(swap.startsS());
    return switch (swap.stage()) {
      case COMING ->
          "lands " + when(swap.landsS() - nowS) + (packless ? ", with no pack for it" : "");
      case WAITING ->
          packless ? "waits for a pack" : "its turn comes " + when(swap.startsS() - nowS);
      case SWAPPING ->
          "swap now, "
              + (swap.readyS() < nowS
                  ? span(nowS - swap.readyS()) + " overdue"
                  : "due " + when(swap.readyS() - nowS));
      case AWAITS_RELEASE -> "waits for release";
      case RELEASED -> "released: stand clear";
    };
  }

  public static String of(PackView packs, double nowS) {
    String words = Words.count(packs.charged(), "pack") + " charged";
    if (packs.charging() == 0) {
      return words;
    }
    return words
        + ", "
        + packs.charging()
        + (Double.isFinite(packs.nextChargedS())
            ? " to charge, the next " + when(packs.nextChargedS() - nowS)
            : " spent");
  }

  private static String when(double leftS) {
    return !Double.isFinite(leftS) ? "later" : leftS < 1 ? "any moment" : "in " + span(leftS);
  }

  private static String span(double lengthS) {
    long whole = Math.round(lengthS);
    return whole < 100 ? whole + " s" : Words.format("%d:%02d", whole / 60, whole % 60);
  }
}
