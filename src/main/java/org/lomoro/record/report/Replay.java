package org.lomoro.record.report;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lomoro.input.Internal;
import org.lomoro.record.log.Entry;
import org.lomoro.record.log.GroundLog;
import org.lomoro.record.log.RecordJson;

/**
 * Gathers a recording into the report's moving picture, whose size is bounded however long the run.
 */
@Internal
public final class Replay {
  private static final int ENTRIES_PER_THINNING = 2000;

  /** What a vehicle does, and the target that it monitors, if any. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Activity(String state, String target) {}

  private final double fromS;
  private final double toS;
  private final Map<String, VehicleHistory> vehicles = new LinkedHashMap<>();
  private final List<TargetHistory> targets = new ArrayList<>();
  private final Map<String, TargetHistory> present = new HashMap<>();
  private final Map<String, Series> stations = new LinkedHashMap<>();
  private final Map<Activity, Integer> numbers = new HashMap<>();
  private final List<Activity> activities = new ArrayList<>();
  private final GroundLog ground = new GroundLog();
  private final Map<String, SizeBudget> budgets = new LinkedHashMap<>();
  private double sampledS;
  private double sampledBeforeS;
  private long entries;
  private boolean ended;
  private boolean followsHeights;

  /**
   * Starts the picture of the time from {@code fromS} to {@code toS}.
   *
   * @param batteries each vehicle's capacity, in the fleet's order
   * @param rangeM the least sensor range, which says how finely paths must be kept
   * @param rows the most points of paths to keep; the other data get shares of that
   */
  public Replay(Map<String, Double> batteries, double rangeM, double fromS, double toS, int rows) {
    this.fromS = fromS;
    this.toS = toS;
    batteries.forEach((id, battery) -> vehicles.put(id, new VehicleHistory(battery, fromS)));
    double finestM = Math.max(0.01, Math.min(0.25, rangeM / 200));
    budget("paths_m", rows, finestM, this::paths, Series::simplify);
    budget("charge_percent", rows / 4, 0.1, this::gauges, Series::simplify);
    budget("heights_m", rows / 4, 0.1, ofVehicles(VehicleHistory::height), Series::simplify);
    budget("actions_s", rows / 2, 0.5, ofVehicles(VehicleHistory::spans), Series::keepOnePer);
    budget("looks_s", rows / 2, 0.5, ofTargets(TargetHistory::watched), Series::closeGaps);
    budget("crossings_s", rows / 4, 0.5, ofTargets(TargetHistory::crossings), Series::keepOnePer);
    LongSupplier size = () -> vehicles.values().stream().mapToLong(VehicleHistory::planSize).sum();
    DoubleConsumer thin = slotS -> vehicles.values().forEach(one -> one.keepOnePlanPer(slotS));
    budgets.put("plans_s", new SizeBudget(rows * 2L / 3, 1, size, thin));
    budgets.put(
        "beliefs_s",
        new SizeBudget(
            rows / 2,
            2,
            () -> patrols().mapToLong(PatrolHistory::size).sum(),
            slotS -> patrols().forEach(patrol -> patrol.keepOnePer(slotS))));
  }

  /** Has a vehicle's memory followed, as a share of this capacity. 0 stands for no limit. */
  public void limitMemory(String vehicle, double capacity) {
    vehicles.get(vehicle).limitMemory(capacity);
  }

  /** Has the vehicles' heights above the ground followed, as well as their z. */
  public void followHeights() {
    followsHeights = true;
  }

  public void add(Entry entry) {
    ended |= entry instanceof Entry.End;
    double t = entry.t();
    if (!(t <= toS)) {
      return;
    }
    if (entry instanceof Entry.Sample sample) {
      sample.vehicles().forEach(row -> vehicle(t, row));
      sample.targets().forEach(row -> target(row.id(), target -> target.at(t, row)));
      sampledBeforeS = sampledS;
      sampledS = Math.max(sampledS, t);
    } else if (entry instanceof Entry.Stations moving) {
      for (Entry.TargetRow row : moving.stations()) {
        stations.computeIfAbsent(row.id(), id -> new Series(3, fromS)).add(t, row.x(), row.y());
      }
    } else if (entry instanceof Entry.Memories memories) {
      memories.used().forEach((id, used) -> memory(t, id, used));
    } else if (entry instanceof Entry.Beneath beneath) {
      ground.add(beneath);
    } else if (entry instanceof Entry.Change change) {
      vehicle(t, change.vehicle());
    } else if (entry instanceof Entry.Planned plan && vehicles.containsKey(plan.vehicle())) {
      vehicles.get(plan.vehicle()).plan(t, plan.legs());
    } else {
      addTargetEntry(t, entry);
    }
    if (++entries % ENTRIES_PER_THINNING == 0) {
      thin();
    }
  }

  private void addTargetEntry(double t, Entry entry) {
    if (entry instanceof Entry.Enter enter) {
      targets.add(new TargetHistory(enter, fromS));
      present.put(enter.target().id(), targets.get(targets.size() - 1));
    } else if (entry instanceof Entry.Leave leave) {
      target(leave.target().id(), target -> target.leave(t, leave.target()));
      TargetHistory gone = present.remove(leave.target().id());
      if (t < fromS) {
        targets.remove(gone);
      }
    } else if (entry instanceof Entry.Interval interval) {
      target(interval.target(), target -> target.revisitEvery(interval.revisitS()));
    } else if (entry instanceof Entry.Patrolled rule) {
      target(rule.target(), target -> target.patrolWith(new PatrolHistory(rule.priority(), fromS)));
    } else if (entry instanceof Entry.Beliefs beliefs) {
      for (Entry.BeliefRow row : beliefs.targets()) {
        target(row.id(), target -> target.patrol().ifPresent(patrol -> patrol.add(t, row)));
      }
    } else if (entry instanceof Entry.Crossing crossing) {
      target(crossing.target().id(), target -> target.crossings().add(t));
    } else if (entry instanceof Entry.LookBegan look) {
      target(look.target(), target -> target.lookBegan(t, look.vehicle()));
    } else if (entry instanceof Entry.LookEnded look) {
      target(look.target(), target -> target.lookEnded(t, look.vehicle()));
    }
  }

  public double startS() {
    return fromS;
  }

  /** The time of the last sample in the window. */
  public double endS() {
    return sampledS;
  }

  /** Whether the run closed its recording, as against being killed. */
  public boolean ended() {
    return ended;
  }

  /** Call it after the last entry, and before asking for the picture. */
  public void finish() {
    vehicles.values().forEach(vehicle -> vehicle.holdUntil(sampledS));
    targets.forEach(target -> target.holdUntil(sampledS));
    thin();
    budgets.values().forEach(SizeBudget::even);
  }

  public Map<String, Object> toJson() {
    Map<String, Double> thinned = new LinkedHashMap<>();
    budgets.forEach((name, budget) -> thinned.put(name, budget.lost()));
    List<Object> fleet = vehicles.values().stream().map(VehicleHistory::toJson).toList();
    return RecordJson.object(
        "start_s", fromS,
        "end_s", sampledS,
        "thinned", thinned,
        "activities", activities,
        "vehicles", fleet,
        "stations", stations.entrySet().stream().map(Replay::station).toList(),
        "targets", targets.stream().map(TargetHistory::toJson).toList());
  }

  /** The vehicles that did anything but stand idle, in the fleet's order. */
  Map<String, VehicleHistory> usedVehicles() {
    Map<String, VehicleHistory> used = new LinkedHashMap<>(vehicles);
    used.values().removeIf(vehicle -> !vehicle.used());
    return used;
  }

  /** Each stay of each target. */
  List<TargetHistory> stays() {
    return targets;
  }

  Map<String, Series> movingStations() {
    return stations;
  }

  Activity activity(Series spans, int row) {
    return activities.get((int) spans.get(row, 1));
  }

  /** Since when a vehicle has been down; infinite if it is not. */
  double failedS(VehicleHistory vehicle) {
    Series spans = vehicle.spans();
    boolean failed = activity(spans, spans.rows() - 1).state().equals("failed");
    return failed ? spans.last(0) : Double.POSITIVE_INFINITY;
  }

  private static Object station(Map.Entry<String, Series> path) {
    return RecordJson.object("id", path.getKey(), "path", path.getValue().packed());
  }

  private void memory(double t, String vehicle, Double used) {
    if (vehicles.containsKey(vehicle) && used != null) {
      vehicles.get(vehicle).memory(t, used, sampledS < t ? sampledS : sampledBeforeS);
    }
  }

  private void vehicle(double t, Entry.VehicleRow row) {
    if (vehicles.containsKey(row.id())) {
      Activity activity = new Activity(row.state(), row.target());
      if (numbers.putIfAbsent(activity, activities.size()) == null) {
        activities.add(activity);
      }
      double heightM = followsHeights ? ground.heightM(row) : Double.NaN;
      vehicles.get(row.id()).add(t, row, sampledS, numbers.get(activity), heightM);
    }
  }

  private void target(String id, Consumer<TargetHistory> change) {
    Optional.ofNullable(present.get(id)).ifPresent(change);
  }

  private void thin() {
    paths().forEach(path -> path.simplifyNew(budgets.get("paths_m").coarseness()));
    double percent = budgets.get("charge_percent").coarseness();
    gauges().forEach(gauge -> gauge.simplifyNew(percent));
    double heightM = budgets.get("heights_m").coarseness();
    vehicles.values().forEach(vehicle -> vehicle.height().simplifyNew(heightM));
    budgets.values().forEach(SizeBudget::enforce);
  }

  private void budget(
      String name,
      long rows,
      double finest,
      Supplier<Stream<Series>> series,
      ObjDoubleConsumer<Series> thin) {
    LongSupplier size = () -> series.get().mapToLong(Series::rows).sum();
    DoubleConsumer thinAll = coarseness -> series.get().forEach(s -> thin.accept(s, coarseness));
    budgets.put(name, new SizeBudget(rows, finest, size, thinAll));
  }

  private Stream<PatrolHistory> patrols() {
    return targets.stream().flatMap(target -> target.patrol().stream());
  }

  private Stream<Series> paths() {
    return Stream.of(
            ofVehicles(VehicleHistory::path).get(),
            ofTargets(TargetHistory::path).get(),
            stations.values().stream())
        .flatMap(Function.identity());
  }

  /** The series that are in percent. */
  private Stream<Series> gauges() {
    return vehicles.values().stream().flatMap(one -> Stream.of(one.charge(), one.memory()));
  }

  private Supplier<Stream<Series>> ofVehicles(Function<VehicleHistory, Series> part) {
    return () -> vehicles.values().stream().map(part);
  }

  private Supplier<Stream<Series>> ofTargets(Function<TargetHistory, Series> part) {
    return () -> targets.stream().map(part);
  }
}
