package org.lomoro.record.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.Action;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.Plan;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.WatchRule;

/** Writes a run's recording: regular samples, every change of state, looks, and thinned plans. */
@Internal
public final class RecordingWriter {
  /** A run up to this long is sampled twice a second, and a longer one once. */
  private static final double SHORT_RUN_S = 1200;

  /** A plan that only retimes or bends the one before is written no more often than this. */
  private static final double SAME_PLAN_GAP_S = 10;

  /** Beliefs are written no more often than this. */
  private static final double BELIEF_GAP_S = 2;

  /** With many targets they are written less often, so that they take about 10 MB an hour. */
  private static final double STRETCHES_PER_S = 150;

  /** Draws a plan's actions from index {@code first} on, for a vehicle at {@code from}. */
  public interface Sketcher {
    List<Entry.LegRow> legs(Plan plan, int first, Vec2 from);
  }

  /** Stands for the frame before the first. */
  private record Start(double timeS, List<OfVehicle> vehicles, List<OfTarget> targets)
      implements TrueStates {}

  /** What has been written about one vehicle. */
  private static final class Written {
    private TrueStates.OfVehicle truth;
    private Entry.VehicleRow row;
    private double memory;
    private Plan newest;
    private List<String> planOutline = List.of();
    private double planS = Double.NEGATIVE_INFINITY;
  }

  private final LineFile file;
  private final Scenario scenario;
  private final Sketcher sketcher;
  private final ToDoubleFunction<String> revisitS;
  private final double sampleS;
  private final Map<String, Written> vehicles = new HashMap<>();
  private final Map<String, Plan> unwritten = new LinkedHashMap<>();
  private final GroundLog ground = new GroundLog();
  private TrueStates last = new Start(0, List.of(), List.of());
  private double beliefsDueS;
  private double sampledS = Double.NEGATIVE_INFINITY;

  public RecordingWriter(
      LineFile file,
      Scenario scenario,
      Object scene,
      Sketcher sketcher,
      ToDoubleFunction<String> revisitS) {
    this.file = file;
    this.scenario = scenario;
    beliefsDueS = scenario.hasPatrol() ? 0 : Double.POSITIVE_INFINITY;
    this.revisitS = revisitS;
    this.sketcher = sketcher;
    sampleS = scenario.durationS() <= SHORT_RUN_S ? 0.5 : 1;
    scenario.vehicles().forEach(vehicle -> vehicles.put(vehicle.id(), new Written()));
    write(new Entry.Header(0, Entry.VERSION, scene));
  }

  /** Writes who has come and gone. Call it before the audit tells of this frame's looks. */
  public void arrivals(TrueStates frame) {
    if (sameTargets(frame)) {
      return;
    }
    Map<String, TrueStates.OfTarget> gone = new LinkedHashMap<>();
    last.targets().forEach(target -> gone.put(target.id(), target));
    double nowS = Thousandths.round(frame.timeS());
    for (TrueStates.OfTarget target : frame.targets()) {
      if (gone.remove(target.id()) == null) {
        double intervalS = revisitS.applyAsDouble(target.id());
        write(new Entry.Enter(nowS, Entry.TargetRow.of(target), intervalS));
        writeRule(nowS, target.id());
      }
    }
    double leftS = Thousandths.round(last.timeS());
    gone.values().forEach(target -> write(new Entry.Leave(leftS, Entry.TargetRow.of(target))));
  }

  public void frame(TrueStates frame) {
    last = frame;
    double nowS = Thousandths.round(frame.timeS());
    boolean due = nowS - sampledS >= sampleS - 1e-6;
    for (TrueStates.OfVehicle truth : frame.vehicles()) {
      Written written = vehicles.get(truth.id());
      TrueStates.OfVehicle before = written.truth;
      written.truth = truth;
      if (!due
          && before != null
          && (before.state() != truth.state() || !before.target().equals(truth.target()))) {
        written.row = Entry.VehicleRow.of(truth);
        ground.before(nowS, List.of(written.row), scenario.landscape()).ifPresent(this::write);
        write(new Entry.Change(nowS, written.row));
      }
    }
    for (TrueStates.OfTarget target : frame.targets()) {
      if (!target.junction().isEmpty()) {
        write(new Entry.Crossing(nowS, Entry.TargetRow.of(target), target.junction()));
      }
    }
    if (due) {
      sample(nowS);
    }
  }

  public void plan(Plan plan) {
    Written written = vehicles.get(plan.vehicle());
    if (written != null && (written.newest == null || plan.id().isAfter(written.newest.id()))) {
      written.newest = plan;
      unwritten.put(plan.vehicle(), plan);
    }
  }

  public void beliefs(double timeS, Supplier<Map<String, FleetStatus.PatrolView>> source) {
    if (timeS < beliefsDueS - 1e-6) {
      return;
    }
    Map<String, FleetStatus.PatrolView> views = source.get();
    int stretches = views.values().stream().mapToInt(view -> view.stretches().size()).sum();
    beliefsDueS = timeS + Math.max(BELIEF_GAP_S, stretches / STRETCHES_PER_S);
    if (views.isEmpty()) {
      return;
    }
    write(
        new Entry.Beliefs(
            Thousandths.round(timeS),
            views.entrySet().stream()
                .map(each -> Entry.BeliefRow.of(each.getKey(), each.getValue()))
                .toList()));
  }

  public void interval(String target, double intervalS) {
    write(new Entry.Interval(Thousandths.round(last.timeS()), target, intervalS));
  }

  public void end() {
    double nowS = Thousandths.round(last.timeS());
    if (nowS > sampledS) {
      sample(nowS);
    }
    write(new Entry.End(nowS));
  }

  public void write(Entry entry) {
    file.add(RecordJson.text(entry));
  }

  private void writeRule(double nowS, String target) {
    if (scenario.watchOf(target) == WatchRule.PATROL) {
      double priority =
          scenario.targets().stream()
              .filter(spec -> spec.id().equals(target))
              .mapToDouble(TargetSpec::priority)
              .findFirst()
              .orElse(TargetSpec.DEFAULT_PRIORITY);
      write(new Entry.Patrolled(nowS, target, priority));
    }
  }

  private void sample(double nowS) {
    sampledS = nowS;
    List<Entry.VehicleRow> changed = new ArrayList<>();
    for (TrueStates.OfVehicle truth : last.vehicles()) {
      Written written = vehicles.get(truth.id());
      Entry.VehicleRow row = Entry.VehicleRow.of(truth);
      if (!row.equals(written.row)) {
        written.row = row;
        changed.add(row);
      }
    }
    ground.before(nowS, changed, scenario.landscape()).ifPresent(this::write);
    write(
        new Entry.Sample(nowS, changed, last.targets().stream().map(Entry.TargetRow::of).toList()));
    sampleResources(nowS);
    unwritten.values().removeIf(plan -> writeIfDue(nowS, plan));
  }

  private void sampleResources(double nowS) {
    List<Entry.TargetRow> stations =
        scenario.movingStations().stream()
            .map(site -> Entry.TargetRow.of(site.id(), last.placeOf(site)))
            .toList();
    if (!stations.isEmpty()) {
      write(new Entry.Stations(nowS, stations));
    }
    Map<String, Double> changed = new LinkedHashMap<>();
    for (TrueStates.OfVehicle truth : last.vehicles()) {
      Written written = vehicles.get(truth.id());
      double used = Thousandths.round(truth.memory());
      if (used != written.memory && Double.isFinite(used)) {
        written.memory = used;
        changed.put(truth.id(), used);
      }
    }
    if (!changed.isEmpty()) {
      write(new Entry.Memories(nowS, changed));
    }
  }

  private boolean writeIfDue(double nowS, Plan plan) {
    Written written = vehicles.get(plan.vehicle());
    List<String> outline = outline(plan);
    boolean same = outline.equals(written.planOutline);
    if (same && outline.isEmpty()) {
      return true;
    }
    if (written.truth == null || same && nowS - written.planS < SAME_PLAN_GAP_S) {
      return false;
    }
    written.planOutline = outline;
    written.planS = nowS;
    int first = (int) plan.actions().stream().takeWhile(action -> action.endS() < nowS).count();
    List<Entry.LegRow> legs = sketcher.legs(plan, first, written.truth.position().xy());
    write(new Entry.Planned(nowS, plan.vehicle(), legs));
    return true;
  }

  /** A patrol's route changes every few seconds, so the legs between two stops count as one. */
  private static List<String> outline(Plan plan) {
    List<String> steps = new ArrayList<>();
    boolean onTheWay = false;
    for (Action action : plan.actions()) {
      boolean passes = action instanceof Action.Travel travel && !travel.lands();
      if (!(passes && onTheWay)) {
        steps.add(outline(action));
      }
      onTheWay = passes;
    }
    return steps;
  }

  private static String outline(Action action) {
    if (action instanceof Action.Monitor look) {
      return "monitor " + look.target();
    }
    return action instanceof Action.Travel travel ? "travel " + travel.pad() : "charge";
  }

  private boolean sameTargets(TrueStates frame) {
    return frame.targets().size() == last.targets().size()
        && IntStream.range(0, frame.targets().size())
            .allMatch(i -> frame.targets().get(i).id().equals(last.targets().get(i).id()));
  }
}
