package org.lomoro.coordinator.tasks;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lomoro.coordinator.fleet.FleetSnapshot;
import org.lomoro.coordinator.reservations.Leases;
import org.lomoro.coordinator.targets.WatchedTarget;
import org.lomoro.input.Internal;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Look;
import org.lomoro.mission.TargetEntry;
import org.lomoro.planner.Margins;
import org.lomoro.planner.Planner;
import org.lomoro.scenario.Scenario;
import org.lomoro.tracking.Tracks;

/** Gives each target its watch policy, and asks them all what they need. */
@Internal
public final class TaskSource {
  private final Scenario scenario;
  private final Margins margins;
  private final Tracks tracks;
  private final Function<TargetEntry, WatchPolicy> chooser;

  /** By identity, since a target that is removed and added again starts afresh. */
  private Map<TargetEntry, WatchPolicy> policies = new IdentityHashMap<>();

  public TaskSource(Scenario scenario, Margins margins, Tracks tracks, Planner planner) {
    this(scenario, new Airspace(scenario), margins, tracks, planner);
  }

  /** With the scenario's airspace, if that is to hand. */
  public TaskSource(
      Scenario scenario, Airspace airspace, Margins margins, Tracks tracks, Planner planner) {
    this.scenario = scenario;
    this.margins = margins;
    this.tracks = tracks;
    LookRules rules =
        LookRules.of(scenario, margins, airspace.lookouts(), planner.staysWithNoisyTargets());
    Escort escort = new Escort(scenario.roads(), margins);
    SearchTasks.Pattern pattern = SearchTasks.Pattern.of(scenario);
    Supplier<SearchTasks> search = () -> new SearchTasks(tracks, margins, pattern);
    chooser =
        planner.follows()
            ? entry -> new FollowWatch(rules, search.get())
            : entry -> new CrossingWatch(rules, escort, search.get());
  }

  /** The needs of these targets, in their order. */
  public List<Needs> needs(
      List<WatchedTarget> targets,
      Map<String, Commitments> commitments,
      FleetSnapshot fleet,
      Leases leases) {
    ResponseTimes responses = new ResponseTimes(scenario, margins, fleet, leases);
    Map<TargetEntry, WatchPolicy> kept = new IdentityHashMap<>(targets.size());
    List<Needs> needs = new ArrayList<>();
    for (WatchedTarget target : targets) {
      WatchPolicy policy = policies.computeIfAbsent(target.entry(), chooser);
      kept.put(target.entry(), policy);
      needs.add(
          policy.needs(
              target,
              commitments.getOrDefault(target.id(), Commitments.NONE),
              responses,
              fleet.nowS()));
    }
    policies = kept;
    return needs;
  }

  /** Tells the tracker if a reported look is a sweep that need not have met its target yet. */
  public void hear(WatchedTarget target, Look look) {
    WatchPolicy policy = policies.get(target.entry());
    if (policy != null) {
      policy
          .blindUntilS(target, look, tracks.lastSeenS(target.id()))
          .ifPresent(untilS -> tracks.sweepUntil(target.id(), untilS));
    }
  }
}
