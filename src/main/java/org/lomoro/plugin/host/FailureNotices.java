package org.lomoro.plugin.host;

import java.util.List;
import org.lomoro.planner.Planners;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Words a plug-in's failures in one mission, without drowning the other alerts in them. */
final class FailureNotices {
  private static final Logger LOG = LoggerFactory.getLogger("plug-in");

  /** After the first few, a failure is told at most this often. Every one is counted. */
  private static final double REPEAT_S = 60;

  private static final int FIRST_FEW = 3;

  private final String name;
  private int told;
  private double toldS;
  private boolean toldGivenUp;

  FailureNotices(String name) {
    this.name = name;
  }

  /** The alert for a failure, if it is to have one. The first and the last are logged too. */
  List<String> of(String how, boolean givenUp, double nowS) {
    if (toldGivenUp || !givenUp && told >= FIRST_FEW && nowS < toldS + REPEAT_S) {
      return List.of();
    }
    String news =
        "The plug-in '%s' %s, so %s %s"
            .formatted(
                name,
                how,
                Planners.DEFAULT,
                givenUp ? "plans the rest of the mission" : "planned in its place");
    if (told == 0 || givenUp) {
      LOG.warn("{}.", news);
    }
    told++;
    toldS = nowS;
    toldGivenUp = givenUp;
    return List.of(news);
  }
}
