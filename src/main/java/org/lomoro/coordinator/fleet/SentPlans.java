package org.lomoro.coordinator.fleet;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lomoro.input.Internal;
import org.lomoro.mission.Action;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.Telemetry;
import org.lomoro.planner.Schedule;

/**
 * The plans that one vehicle was sent, and the pads and layers that they lend it.
 *
 * @param basis the schedule from which the latest was made; empty if it has no flight
 * @param live every plan that the vehicle may yet act on: the last acknowledged, and all since
 * @param inherited what it held before a restart at either end, which stands until it acknowledges
 *     a plan again
 */
@Internal
public record SentPlans(
    Plan latest, Optional<Schedule> basis, List<Plan> live, Optional<Loans> inherited) {
  /** How long a failed vehicle may take to fall out of its layer. */
  private static final double FALL_S = 15;

  /** Every pad and layer that a vehicle may be in or bound for. */
  public record Loans(List<String> pads, List<Integer> layers) {}

  static SentPlans none(String vehicle, Optional<Loans> inherited) {
    Plan none = new Plan(vehicle, PlanId.NONE, 0, Plan.NO_LAYER, Hold.NONE.resumedS(), List.of());
    return new SentPlans(none, Optional.empty(), List.of(), inherited);
  }

  /** Of several unacknowledged plans with the same loans, the latest stands for all. */
  public SentPlans sending(Plan plan, Optional<Schedule> newBasis) {
    Stream<Plan> others =
        live.stream()
            .filter(old -> old.layer() != plan.layer() || !padsOf(old).equals(padsOf(plan)));
    return new SentPlans(
        plan, newBasis, Stream.concat(others, Stream.of(plan)).toList(), inherited);
  }

  /** After a report that names this plan as the vehicle's. */
  SentPlans hearing(PlanId reported, Contact before, double nowS) {
    if (live.stream().anyMatch(one -> one.id().equals(reported))) {
      List<Plan> left = live.stream().filter(one -> !reported.isAfter(one.id())).toList();
      return new SentPlans(latest, basis, left, Optional.empty());
    }
    PlanId had = before.report().plan();
    if (!reported.equals(PlanId.NONE) || had.equals(PlanId.NONE)) {
      return this;
    }
    // It has restarted. Only the latest is sent again, and what an older plan that it had still
    // lent is inherited. The rest of that plan's loans may be another's by now.
    List<Plan> unseen =
        live.stream().filter(one -> one.id().isAfter(had) || one.id().equals(latest.id())).toList();
    return new SentPlans(latest, basis, unseen, Optional.of(loans(before, nowS)));
  }

  public Loans loans(Contact contact, double nowS) {
    return new Loans(List.copyOf(pads(contact)), List.copyOf(layers(contact, nowS)));
  }

  boolean isAcknowledged(Telemetry report) {
    return !latest.id().isAfter(report.plan());
  }

  boolean isForeign(Telemetry report) {
    return report.plan().isAfter(latest.id())
        || latest.id().equals(PlanId.NONE) && inherited.isPresent();
  }

  Set<String> pads(Contact contact) {
    Telemetry report = contact.report();
    Set<String> pads = new LinkedHashSet<>();
    if (!contact.failed()) {
      if (!isAcknowledged(report)) {
        latest.finalPad().ifPresent(pads::add);
      }
      pads.add(report.landingPad());
      standing(report).forEach(one -> pads.addAll(padsOf(one)));
      inherited.ifPresent(loans -> pads.addAll(loans.pads()));
    }
    if (contact.heard() || inherited.isEmpty()) {
      pads.add(report.pad());
    }
    pads.remove("");
    return pads;
  }

  Set<Integer> layers(Contact contact, double nowS) {
    Set<Integer> layers = new LinkedHashSet<>();
    if (!contact.failed() || nowS < contact.stateSinceS() + FALL_S) {
      layers.add(contact.report().layer());
      standing(contact.report()).forEach(one -> layers.add(one.layer()));
      inherited.ifPresent(loans -> layers.addAll(loans.layers()));
    }
    layers.remove(Plan.NO_LAYER);
    return layers;
  }

  /**
   * The plans whose loans telemetry may not show. In the air that includes a flight after the next
   * landing.
   */
  private List<Plan> standing(Telemetry report) {
    if (report.state().airborne()) {
      return live;
    }
    return isAcknowledged(report)
        ? List.of()
        : live.stream().filter(one -> one.id().isAfter(report.plan())).toList();
  }

  private static List<String> padsOf(Plan plan) {
    List<String> pads = new ArrayList<>();
    for (Action action : plan.actions()) {
      if (action instanceof Action.Travel travel && travel.lands()) {
        pads.add(travel.pad());
      }
    }
    return pads;
  }
}
