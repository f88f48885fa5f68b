package org.lomoro.coordinator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.mission.Airspace;
import org.lomoro.planner.Planner;
import org.lomoro.planner.Planners;
import org.lomoro.planner.Route;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Task;
import org.lomoro.planner.check.PlanChecker;
import org.lomoro.scenario.Scenario;

/**
 * One pass over the plans: retimes the ongoing routes, replans if there is cause, and sends what
 * has changed.
 */
final class Review {
  private final Fleet fleet;
  private final Roster roster;
  private final Sites sites;
  private final Airspace airspace;
  private final Margins margins;
  private final Journal journal;
  private final Publisher publisher;
  private final Escort escort;
  private final Demand demand;
  private final Search search;
  private final Linger linger;
  private final Scheduler scheduler;
  private final Replanner replanner;
  private final PlanChecker checker;

  /** Whether a live replan waits, for one pass only, so that a recall goes out first. */
  private boolean waits;

  /** What that replan is for. */
  private Optional<String> postponed = Optional.empty();

  Review(
      Scenario scenario,
      Airspace airspace,
      CoordinatorOptions options,
      Fleet fleet,
      Roster roster,
      Publisher publisher,
      Journal journal) {
    this.fleet = fleet;
    this.roster = roster;
    this.airspace = airspace;
    this.journal = journal;
    this.publisher = publisher;
    sites = new Sites(scenario);
    margins = Margins.of(scenario);
    escort = new Escort(scenario, margins, airspace);
    demand = new Demand(scenario, margins, escort);
    search = new Search(scenario, roster.tracks(), margins);
    Planner planner = Planners.of(scenario, airspace);
    scheduler = planner.scheduler();
    linger = new Linger(scheduler.isRefined() && scenario.sensing().noiseM() > 0, margins);
    replanner =
        new Replanner(
            planner, scenario.planner().triggerHorizonS(), options.wallBudgetS(), journal);
    checker = new PlanChecker(scenario, airspace);
  }

  long replans() {
    return replanner.replans();
  }

  /**
   * Reviews every plan, and says whether a pad or a layer was newly lent.
   *
   * @param event what has happened that calls for a replan, if anything
   * @param started if not, vehicles are only brought down
   */
  boolean run(Optional<String> event, boolean started, double nowS) {
    Leases leases = new Leases(fleet.members(), sites, airspace, nowS);
    Origins origins = new Origins(fleet, sites, airspace, margins, leases, nowS);
    PadTraffic traffic = new PadTraffic(fleet, sites, leases, origins, started, nowS);
    escort.muster(fleet.members(), sites, leases);
    Agenda agenda =
        new Agenda(
            started ? roster.watches() : List.of(),
            fleet.members(),
            demand,
            search,
            linger,
            margins,
            nowS);

    Map<Member, Schedule> schedules = new LinkedHashMap<>();
    for (Member member : fleet.members()) {
      boolean engaged =
          member.airborne()
              || member.schedule.isPresent()
              || member.published.isPresent()
              || !member.plan.actions().isEmpty() && member.plan.finalPad().isEmpty()
              || member.stray()
              || member.plan.resumedS() != member.resumedS
              || traffic.concerns(member);
      if (engaged && member.reachable()) {
        carryOver(member, origins, agenda, schedules);
      }
      member.schedule = schedules.containsKey(member) ? member.schedule : Optional.empty();
    }
    boolean busy =
        schedules.values().stream().anyMatch(schedule -> !schedule.route().stops().isEmpty());
    Optional<String> cause = event.or(() -> postponed).or(agenda::reprieve);
    waits =
        !waits && replanner.isLive() && schedules.keySet().stream().anyMatch(Review::isCalledOff);
    postponed = waits ? cause : Optional.empty();
    if (started && !waits) {
      replanner
          .trigger(cause, agenda.open(), busy, nowS)
          .ifPresent(trigger -> replan(trigger, origins, agenda, schedules, nowS));
    }
    Dispatch dispatch =
        new Dispatch(scheduler, checker, publisher, sites, leases, origins, traffic, journal, nowS);
    // Pads go first to those in the air with least charge, and hops already ordered are kept.
    schedules.keySet().stream()
        .sorted(
            Comparator.comparing((Member member) -> !member.airborne())
                .thenComparing(member -> member.published.isEmpty())
                .thenComparingDouble(member -> member.telemetry.battery() / member.spec.battery()))
        .forEach(member -> dispatch.send(member, schedules.get(member)));
    return leases.grown();
  }

  /** Whether it was last told to make looks, and must now be told not to, as after a recall. */
  private static boolean isCalledOff(Member member) {
    return !member.available()
        && member.published.filter(schedule -> !schedule.visits().isEmpty()).isPresent();
  }

  private void carryOver(
      Member member, Origins origins, Agenda agenda, Map<Member, Schedule> schedules) {
    origins
        .of(member, agenda.lookDoneS(member))
        .ifPresent(
            origin ->
                schedules.put(
                    member,
                    CarryOver.keep(
                        agenda.route(member, origin, scheduler),
                        scheduler,
                        agenda.open(),
                        this::cutAfter)));
  }

  /** From the next pass on, the rest of this piece is a piece of its own. */
  private void cutAfter(Task part) {
    roster.watch(part.target()).ifPresent(watch -> watch.cutsS.add(part.untilS()));
  }

  private void replan(
      String trigger,
      Origins origins,
      Agenda agenda,
      Map<Member, Schedule> schedules,
      double nowS) {
    List<Member> members = new ArrayList<>();
    List<Route> routes = new ArrayList<>();
    for (Member member : fleet.members()) {
      if (member.available()) {
        Optional.ofNullable(schedules.get(member))
            .map(Schedule::route)
            .or(() -> origins.of(member, nowS).map(origin -> new Route(origin, List.of())))
            .filter(route -> !route.origin().landings().isEmpty())
            .ifPresent(
                route -> {
                  members.add(member);
                  routes.add(route);
                });
      }
    }
    List<Route> planned = replanner.replan(trigger, routes, agenda.open(), nowS);
    for (int i = 0; i < routes.size(); i++) {
      if (planned.get(i) != routes.get(i)) {
        schedules.put(members.get(i), scheduler.schedule(planned.get(i)).orElseThrow());
      }
    }
  }
}
