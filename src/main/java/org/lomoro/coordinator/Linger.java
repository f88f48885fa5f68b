package org.lomoro.coordinator;

import java.util.List;
import org.lomoro.mission.Purpose;
import org.lomoro.planner.Visit;

/**
 * Keeps a vehicle with its target instead of waiting at the next one. That sharpens a noisy
 * forecast and puts off the revisit, for no more flight. The look grows by short steps, so that the
 * vehicle is soon free if it is needed.
 */
record Linger(boolean allowed, Margins margins) {
  /**
   * Until when the vehicle should stay with the target that it is watching; {@code nowS} if not.
   */
  double untilS(Member member, double nowS) {
    if (!allowed || member.schedule.isEmpty()) {
      return nowS;
    }
    List<Visit> visits = member.schedule.get().sorties().get(0).visits();
    if (visits.size() < 2 || !visits.get(0).joined() || visits.get(1).joined()) {
      return nowS;
    }
    Visit current = visits.get(0);
    if (!current.task().target().equals(member.watching())) {
      return nowS;
    }
    double stepS = margins.lookS();
    double waitS = visits.get(1).startS() - visits.get(1).arriveS();
    if (current.endS() < nowS + stepS / 2 && waitS > 1.5 * stepS + margins.lagS()) {
      return current.endS() + stepS;
    }
    boolean staying =
        current.task().purpose() == Purpose.REVISIT && current.task().window().limitS() < nowS;
    return staying ? current.endS() : nowS;
  }
}
