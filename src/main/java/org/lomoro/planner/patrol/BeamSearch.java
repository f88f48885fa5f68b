package org.lomoro.planner.patrol;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.planner.patrol.NextLegs.Proposal;

/**
 * Finds the route that adds most within the horizon, for one vehicle: an orienteering problem with
 * rewards that move and fade. The horizon is cut into stages, and of the routes that end in each,
 * the best few are extended. So routes compete only with those that have taken as long, and a long
 * flight to a far target can win against a near one.
 */
final class BeamSearch {
  /** A stage is about as long as a short leg. The work grows with the stages times the width. */
  private static final int STAGES = 16;

  private final Legs legs;
  private final NextLegs next;
  private final double nowS;
  private final double stageS;
  private final List<List<PartRoute>> stages = new ArrayList<>();
  private PartRoute best;
  private int labels;

  BeamSearch(Legs legs, NextLegs next, double horizonS, double nowS) {
    this.legs = legs;
    this.next = next;
    this.nowS = nowS;
    stageS = horizonS / STAGES;
    for (int i = 0; i < STAGES; i++) {
      stages.add(new ArrayList<>());
    }
  }

  /** The best route that begins so; it has no more legs if none adds anything. */
  PartRoute run(PartRoute beginning) {
    best = beginning;
    extend(best, -1);
    for (int stage = 0; stage < STAGES; stage++) {
      for (PartRoute route : stages.get(stage)) {
        extend(route, stage);
      }
    }
    return best;
  }

  /** The legs that were tried. */
  int labels() {
    return labels;
  }

  private void extend(PartRoute route, int stage) {
    for (Proposal proposal : next.after(route)) {
      labels++;
      PartRoute longer = legs.extend(route, proposal.target(), proposal.turnpoint(), null);
      if (longer != null) {
        best = longer.gain() > best.gain() ? longer : best;
        int later = Math.max(stage + 1, (int) ((longer.expectedEnd().timeS() - nowS) / stageS));
        if (later < STAGES) {
          keep(longer, stages.get(later));
        }
      }
    }
  }

  /** Routes that end at the same spot would only crowd out the others, so the better one stays. */
  private void keep(PartRoute route, List<PartRoute> stage) {
    int worst = -1;
    for (int i = 0; i < stage.size(); i++) {
      PartRoute other = stage.get(i);
      if (other.tip().position().distanceTo(route.tip().position()) < legs.swathM()) {
        stage.set(i, route.gain() > other.gain() ? route : other);
        return;
      }
      worst = worst < 0 || other.gain() < stage.get(worst).gain() ? i : worst;
    }
    if (stage.size() < next.breadth().width()) {
      stage.add(route);
    } else if (route.gain() > stage.get(worst).gain()) {
      stage.set(worst, route);
    }
  }
}
