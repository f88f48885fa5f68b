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
  private static final double LAUNCH = 1;

  /** A vehicle that is on its way to land needs no take-off to come back. */
  private static final double RECALL = 0.8;

  /**
   * Far less than a launch, since a landing and the next take-off cost about a horizon of flight.
   */
  private static final double LAND = 0.2;

  /** A landing that would soon be undone saves nothing, so then only an idle vehicle lands. */
  private static final double STRETCHED_LAND = 0.01;

  /**
   * Once the others have changed their routes, a new vehicle is rarely worth more by this factor.
   */
  private static final double GROWTH = 1.3;

  /**
   * Nor is one that leaves missed less by this factor. Both spare searches that would decide
   * nothing.
   */
  private static final double SHRINKAGE = 2.5;

  /**
   * How many of the nearest vehicles change their routes before a launch or a landing is judged.
   */
  private static final int NEIGHBOURS = 2;

  /** A launch is put off by this share of the horizon if it can be: it may then not be needed. */
  private static final double WAIT_SHARE = 0.07;

  /** It can be if that loses less than this: the flight that it saves, and half as much again. */
  private static final double WAIT_LOSS = 1.5 * WAIT_SHARE * LAUNCH;

  /**
   * The last vehicle stays up if two looks are due within the horizon and so many take-offs. Once
   * several beliefs have spread unwatched, it takes more than one vehicle to clear them.
   */
  private static final double RESPITE_TAKEOFFS = 8;

  private Staffing() {}

  /**
   * The team with one more vehicle, if that is worth it. One in the air is tried before one on a
   * pad.
   */
  static Optional<Team> launch(Team team, List<Origin> spares, double launchWaitS) {
    if (spares.isEmpty()) {
      return Optional.empty();
    }
    double waitS = WAIT_SHARE * team.routing().scales().horizonS() + launchWaitS;
    Swath left = team.routing().swath(team.finds());
    return likeliest(team, left, spares.stream().filter(Origin::airborne).toList())
        .flatMap(spare -> with(team, spare, waitS))
        .or(
            () ->
                likeliest(team, left, spares.stream().filter(one -> !one.airborne()).toList())
                    .flatMap(spare -> with(team, spare, waitS)));
  }

  private static Optional<Origin> likeliest(Team team, Swath left, List<Origin> spares) {
    Origin best = null;
    double most = 0;
    for (Origin spare : spares) {
      double promise = team.routing().promise(spare, left);
      if (promise > most && promise * GROWTH > price(spare)) {
        best = spare;
        most = promise;
      }
    }
    return Optional.ofNullable(best);
  }

  private static Optional<Team> with(Team team, Origin spare, double waitS) {
    double before = team.value();
    Team larger = team.routed(spare);
    if (!isWorthIt(larger, spare, before, GROWTH, waitS)) {
      return Optional.empty();
    }
    // Both teams get the same second thoughts, or the launch would be credited with them.
    return Optional.of(larger.adjustedTo(spare, NEIGHBOURS))
        .filter(adjusted -> isWorthIt(adjusted, spare, before, 1, waitS))
        .filter(
            adjusted ->
                adjusted.value() - team.adjustedTo(spare, NEIGHBOURS).value() > price(spare));
  }

  /** Whether a vehicle adds its price, and cannot wait. One in the air has nowhere to wait. */
  private static boolean isWorthIt(
      Team with, Origin spare, double before, double leeway, double waitS) {
    double value = with.value();
    return (value - before) * leeway > price(spare)
        && (spare.airborne()
            || (value - with.valueDelaying(spare.spec().id(), waitS)) * leeway > WAIT_LOSS);
  }

  private static boolean hasRespite(Routing routing, double launchWaitS) {
    double untilS =
        routing.nowS()
            + routing.scales().horizonS()
            + RESPITE_TAKEOFFS * routing.scales().takeoffS()
            + launchWaitS;
    return routing.prospects().stream().filter(one -> one.target().dueS() < untilS).count() < 2;
  }

  private static double price(Origin spare) {
    return spare.airborne() ? RECALL : LAUNCH;
  }

  /** The team without the vehicle that it would miss least, if it can do without that one. */
  static Optional<Team> land(
      Team team, Set<String> mayLand, double launchWaitS, boolean stretched) {
    record Rest(String leaver, double value) {}
    if (team.duties().size() == 1 && !hasRespite(team.routing(), launchWaitS)) {
      return Optional.empty();
    }
    double before = team.value();
    double price = stretched ? STRETCHED_LAND : LAND;
    return team.duties().keySet().stream()
        .filter(id -> mayLand.contains(id) && !team.isMidLook(id))
        .map(id -> new Rest(id, team.without(id).value()))
        .max(Comparator.comparingDouble(Rest::value))
        .filter(rest -> before - rest.value < SHRINKAGE * price)
        .map(
            rest ->
                team.without(rest.leaver)
                    .adjustedTo(team.duties().get(rest.leaver).origin(), NEIGHBOURS))
        .filter(smaller -> before - smaller.value() < price);
  }
}
