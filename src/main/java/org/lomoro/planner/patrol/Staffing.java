package org.lomoro.planner.patrol;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lomoro.planner.Origin;

/**
 * Launches a vehicle whose route would be worth its flight, and lands one whose route is not. A
 * vehicle that runs low has a short route, so its relief is launched by the same rule.
 */
final class Staffing {
  /** The unit of {@link LookValue}. */
  static double LAUNCH = 1;

  /** A vehicle that is on its way to land needs no take-off to come back. */
  static double RECALL = 0.8;

  /** Less than a launch is worth, since a landing and the next take-off cost flight too. */
  static double LAND = 0.2;

  /** Others' changes of route rarely alter a vehicle's worth by more than this factor. */
  static double ADJUSTMENT = 2.5;

  /**
   * How many of the nearest vehicles change their routes before a launch or a landing is judged.
   */
  private static final int NEIGHBOURS = 2;

  /**
   * A launch waits if leaving this share of the horizon later would lose little: it may not be
   * needed.
   */
  static double WAIT_SHARE = 0.07;

  /** How many of the spare vehicles get a whole search. */
  private static final int SPARES_TRIED = 1;

  private Staffing() {}

  /** The team with the best of the spare vehicles, if that is worth it. */
  static Optional<Team> launch(Team team, List<Origin> spares) {
    record Offer(Origin spare, double worth) {}
    Finds finds = team.finds();
    double before = finds.value();
    Swath left = team.routing().swath(finds);
    List<Origin> likeliest =
        spares.stream()
            .map(spare -> new Offer(spare, team.routing().promise(spare, left) / price(spare)))
            .filter(offer -> offer.worth * GROWTH > 1)
            .sorted(Comparator.comparingDouble(offer -> -offer.worth))
            .limit(SPARES_TRIED)
            .map(Offer::spare)
            .toList();
    Team best = team;
    Offer chosen = null;
    for (Origin spare : likeliest) {
      Team larger = team.routed(spare);
      double worth = (larger.value() - before) / price(spare);
      if (worth > 1 / GROWTH
          && cannotWait(larger, spare, GROWTH)
          && (chosen == null || worth > chosen.worth)) {
        best = larger;
        chosen = new Offer(spare, worth);
      }
    }
    if (chosen == null) {
      return Optional.empty();
    }
    // Both teams get the same second thoughts, or the launch would be credited with them.
    Team adjusted = best.adjustedTo(chosen.spare, NEIGHBOURS);
    double price = price(chosen.spare);
    return adjusted.value() - before > price
            && cannotWait(adjusted, chosen.spare, 1)
            && adjusted.value() - team.adjustedTo(chosen.spare, NEIGHBOURS).value() > price
        ? Optional.of(adjusted)
        : Optional.empty();
  }

  /**
   * Whether a wait would lose more than the flight that it saves. A vehicle in the air cannot wait.
   */
  private static boolean cannotWait(Team with, Origin spare, double leeway) {
    double lost =
        with.value()
            - with.valueDelaying(spare.spec().id(), WAIT_SHARE * with.routing().horizonS());
    return spare.airborne() || lost * leeway > WAIT_PRICE * WAIT_SHARE * LAUNCH;
  }

  static double WAIT_PRICE = 1.5;
  static double GROWTH = 1.3;

  private static double price(Origin spare) {
    return spare.airborne() ? RECALL : LAUNCH;
  }

  /** The team without the vehicle that it would miss least, if it can do without that one. */
  static Optional<Team> land(Team team, Set<String> mayLand) {
    double before = team.value();
    return team.duties().keySet().stream()
        .filter(mayLand::contains)
        .max(Comparator.comparingDouble(id -> team.without(id).value()))
        .filter(id -> before - team.without(id).value() < ADJUSTMENT * LAND)
        .map(id -> team.without(id).adjustedTo(team.duties().get(id).origin(), NEIGHBOURS))
        .filter(smaller -> before - smaller.value() < LAND);
  }
}
