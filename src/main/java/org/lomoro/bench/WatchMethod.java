package org.lomoro.bench;

import java.util.Locale;
import org.lomoro.planner.Planners;
import org.lomoro.planner.baseline.Follow;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.WatchRule;

/** The ways of keeping targets under watch that a buyer chooses between. */
enum WatchMethod {
  /** One vehicle stays with each target. Only the revisits are asked of it. */
  FOLLOW(WatchRule.PATROL),
  CROSSINGS(WatchRule.CROSSINGS),
  PATROL(WatchRule.PATROL);

  private final WatchRule rule;

  WatchMethod(WatchRule rule) {
    this.rule = rule;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The scenario with every target watched this way. */
  Scenario apply(Scenario scenario) {
    String own = scenario.planner().name();
    String other = own.equals(Follow.NAME) ? Planners.DEFAULT : own;
    return scenario.withWatch(rule).withPlanner(this == FOLLOW ? Follow.NAME : other);
  }
}
