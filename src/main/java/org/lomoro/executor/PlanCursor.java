package org.lomoro.executor;

import java.util.List;
import java.util.Optional;
import org.lomoro.mission.Action;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;

/** A plan, and how far the vehicle has got with it. */
final class PlanCursor {
  /** Times this close count as equal, so that rounding costs no step. */
  static final double INSTANT_S = 1e-6;

  private final Plan plan;
  private final List<Action> actions;
  private int index;

  PlanCursor(Plan plan) {
    this.plan = plan;
    actions = plan.actions();
  }

  static PlanCursor empty(String vehicle) {
    return new PlanCursor(new Plan(vehicle, PlanId.NONE, 0, Plan.NO_LAYER, -1, List.of()));
  }

  Plan plan() {
    return plan;
  }

  int index() {
    return index;
  }

  boolean isDone() {
    return index >= actions.size();
  }

  /** The action in progress; null once all are done, so that patterns can be matched on it. */
  Action current() {
    return isDone() ? null : actions.get(index);
  }

  /** The action after the current one; null if there is none. */
  Action next() {
    return index + 1 < actions.size() ? actions.get(index + 1) : null;
  }

  void advance() {
    skipTo(index + 1);
  }

  void skipTo(int laterIndex) {
    index = Math.max(index, Math.min(actions.size(), laterIndex));
  }

  void drop() {
    index = actions.size();
  }

  /** The actions from the current one up to and with the next landing; empty if none is left. */
  List<Action> sortie() {
    for (int i = index; i < actions.size(); i++) {
      if (lands(actions.get(i))) {
        return actions.subList(index, i + 1);
      }
    }
    return List.of();
  }

  Optional<Action.Travel> nextLanding() {
    List<Action> sortie = sortie();
    return sortie.isEmpty()
        ? Optional.empty()
        : Optional.of((Action.Travel) sortie.get(sortie.size() - 1));
  }

  /** Skips what is left of the sortie but its landing; the whole plan if it has none. */
  void skipToLanding() {
    List<Action> sortie = sortie();
    skipTo(sortie.isEmpty() ? actions.size() : index + sortie.size() - 1);
  }

  /** Skips what is over, for a vehicle on the ground. */
  void catchUpOnGround(double nowS) {
    while (!isDone() && isOver(current(), nowS)) {
      index++;
    }
  }

  /**
   * Skips what is over, for a vehicle in the air. A landing is never over until a later flight has
   * begun, and a look that is still too short is not over.
   */
  void catchUpInAir(double nowS, String unfinishedTarget) {
    for (int i = index + 1; i < actions.size(); i++) {
      boolean leavesGround =
          lands(actions.get(i - 1)) || actions.get(i - 1) instanceof Action.Charge;
      Action action = actions.get(i);
      if (leavesGround && !(action instanceof Action.Charge) && action.startS() < nowS) {
        index = i;
      }
    }
    while (!isDone() && !lands(current()) && isOver(current(), nowS)) {
      if (current() instanceof Action.Monitor monitor
          && monitor.target().equals(unfinishedTarget)) {
        return;
      }
      index++;
    }
  }

  static boolean isOver(Action action, double nowS) {
    return nowS >= action.endS() - INSTANT_S;
  }

  static boolean isDue(Action action, double nowS) {
    return nowS >= action.startS() - INSTANT_S;
  }

  static boolean lands(Action action) {
    return action instanceof Action.Travel travel && travel.lands();
  }
}
