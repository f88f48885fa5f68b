package org.lomoro.coordinator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.lomoro.mission.Action;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Sortie;
import org.lomoro.planner.Visit;

/**
 * Numbers plans, sends them when they differ from what a vehicle has, and resends until they are
 * acknowledged.
 */
final class Publisher {
  private static final double RESEND_EVERY_S = 0.3;
  private static final double SAME_TIME_S = 0.15;

  private final Margins margins;
  private final List<Plan> outbox = new ArrayList<>();
  private long epoch;
  private long sequence;

  Publisher(long epoch, Margins margins) {
    this.epoch = epoch;
    this.margins = margins;
  }

  long epoch() {
    return epoch;
  }

  /**
   * Moves past a plan that an earlier coordinator numbered as high as ours, so that ours are not
   * ignored.
   */
  void outrank(Member member) {
    if (member.telemetry.plan().isAfter(member.plan.id())
        && member.telemetry.plan().epoch() >= epoch) {
      epoch = member.telemetry.plan().epoch() + 1;
    }
  }

  /** Whether the vehicle's plan would have it do something else than this schedule. */
  boolean differs(Member member, Schedule schedule, double nowS) {
    if (member.stray() || member.plan.resumedS() != member.resumedS) {
      return true;
    }
    List<Sortie> wanted = schedule.sorties();
    List<Sortie> given = member.published.map(Schedule::sorties).orElse(List.of());
    // Only the end of the old schedule is still to come.
    if (!given.isEmpty()
        && given.get(0).visits().isEmpty()
        && given.get(0).from().isEmpty()
        && schedule.route().origin().ground().isPresent()
        && member.acknowledged()) {
      given = given.subList(1, given.size());
    }
    if (wanted.size() != given.size()
        || !wanted.isEmpty()
            && (member.plan.layer() != schedule.route().origin().layer() || dropped(member))) {
      return true;
    }
    for (int i = 0; i < wanted.size(); i++) {
      if (!same(wanted.get(i), given.get(i), member, nowS)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the executor has given up the flight that it acknowledged. */
  private static boolean dropped(Member member) {
    return member.acknowledged() && member.telemetry.landingPad().isEmpty();
  }

  private boolean same(Sortie wanted, Sortie given, Member member, double nowS) {
    double toleranceS = SAME_TIME_S + margins.lagS() / 2;
    if (!wanted.to().pad().equals(given.to().pad())
        || wanted.visits().size() != given.visits().size()
        || wanted.from().isPresent()
            && (given.from().isEmpty()
                || Math.abs(wanted.departS() - Math.max(given.departS(), nowS)) > toleranceS)) {
      return false;
    }
    double toleranceM = toleranceS * member.spec.maxSpeedMps();
    for (int i = 0; i < wanted.visits().size(); i++) {
      Visit a = wanted.visits().get(i);
      Visit b = given.visits().get(i);
      boolean same =
          a.task().where().track() == b.task().where().track()
              && a.task().purpose() == b.task().purpose()
              && Math.abs(a.endS() - b.endS()) <= toleranceS
              && a.exit().distanceTo(b.exit()) <= toleranceM
              && (a.joined()
                  ? b.joined() || i == 0
                  : !b.joined()
                      && Math.abs(a.startS() - b.startS()) <= toleranceS
                      && a.entry().distanceTo(b.entry()) <= toleranceM);
      if (!same) {
        return false;
      }
    }
    return true;
  }

  Plan send(Member member, int layer, List<Action> actions, double nowS) {
    Plan plan =
        new Plan(member.id(), new PlanId(epoch, ++sequence), nowS, layer, member.resumedS, actions);
    member.send(plan, nowS);
    outbox.add(plan);
    return plan;
  }

  /** The new plans, and those that are due to be sent again. */
  List<Plan> drain(Collection<Member> members, double nowS) {
    for (Member member : members) {
      if (member.linked
          && !member.acknowledged()
          && !member.failed()
          && nowS >= member.sentS + RESEND_EVERY_S - 1e-6) {
        member.sentS = nowS;
        outbox.add(member.plan);
      }
    }
    List<Plan> plans = List.copyOf(outbox);
    outbox.clear();
    return plans;
  }
}
