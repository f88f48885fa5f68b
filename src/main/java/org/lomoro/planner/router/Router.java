package org.lomoro.planner.router;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.lomoro.input.Internal;
import org.lomoro.scenario.Replenishment;

/**
 * Martins' process (Alg. 3) over a network that can grow between searches (Alg. 2). Labels are
 * kept, so each search only does the work that the new nodes cause.
 */
public final class Router {
  /** The most tasks that the visited set holds. */
  public static final int MAX_TASKS = Long.SIZE - 1;

  static final double TOLERANCE = 1e-9;

  /** Calls that are nearer than this are one. */
  private static final double SAME_CALL_S = 1e-6;

  /** A window can be endless, so a rider waits for no more rounds than this once it is open. */
  private static final int MOST_LAPS = 8;

  private final Weighting weighting;
  private final Settings settings;
  private final StationNode startPad;
  private final List<TaskNode> tasks = new ArrayList<>();
  private final Map<Integer, StationNode> stations = new LinkedHashMap<>();
  private final PriorityQueue<Label> temporary = new PriorityQueue<>(Label::order);
  private final List<Label> permanent = new ArrayList<>();
  private final Map<FrontKey, List<Label>> fronts = new HashMap<>();
  private long labels;
  private long required = -1;
  private LongPredicate allowed = visited -> true;
  private BooleanSupplier mustStop = () -> false;

  /**
   * How to search.
   *
   * @param capacity the energy between a full battery and the floor
   * @param levels N_s; the i-th charging node gives i / N_s of the capacity
   * @param maxLabels the search stops on making this many
   * @param memory the most that may be stored; the same levels divide it
   * @param launchUsed the most that may be missing from a battery that leaves a charger
   */
  public record Settings(
      double capacity, int levels, long maxLabels, double memory, double launchUsed) {
    /** For a vehicle whose memory has no limit, and which may leave a charger with any charge. */
    public Settings(double capacity, int levels, long maxLabels) {
      this(capacity, levels, maxLabels, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
  }

  /**
   * The vehicle at node 0.
   *
   * @param stored its memory in use
   * @param onPad whether it can wait there for free
   * @param pad what it gets there
   */
  public record Start(double timeS, double used, double stored, boolean onPad, StationNode pad) {
    /** With an empty memory, and on a pad that stays put if on any. */
    public Start(double timeS, double used, boolean onPad, Replenishment replenishment) {
      this(timeS, used, 0, onPad, StationNode.of(replenishment));
    }

    /** On a pad that charges at a steady rate, which may be 0. */
    public Start(double timeS, double used, boolean onPad, double chargePerS) {
      this(timeS, used, onPad, new Replenishment.Charger(chargePerS));
    }

    public Replenishment replenishment() {
      return pad.replenishment();
    }

    public double chargePerS() {
      return replenishment().meanPerS();
    }
  }

  private record TaskNode(int node, long bit, double openS, double closeS) {}

  private record FrontKey(int node, Label.Kind kind, long visited) {}

  public Router(Weighting weighting, Settings settings, Start start) {
    this.weighting = weighting;
    this.settings = settings;
    startPad = start.pad();
    Label.Kind kind = start.onPad() ? Label.Kind.CHARGED : Label.Kind.AIR;
    double slackS = start.onPad() ? Double.POSITIVE_INFINITY : 0;
    Label first =
        new Label(0, kind, 0, start.timeS(), start.used(), start.stored(), slackS, null, labels++);
    offer(first);
    if (start.onPad()) {
      serve(first);
    }
  }

  /**
   * Adds a task that must start within a window, and propagates the permanent labels to it (Alg. 2,
   * line 13).
   */
  public void addTask(int node, double openS, double closeS) {
    if (tasks.size() == MAX_TASKS) {
      throw new IllegalStateException("a router takes at most " + MAX_TASKS + " tasks");
    }
    TaskNode task = new TaskNode(node, 1L << tasks.size(), openS, closeS);
    tasks.add(task);
    permanent.removeIf(this::doomed);
    permanent.forEach(label -> visit(label, task));
  }

  /** Adds a station, once. A path can only end at one whose rate is 0. */
  public void addStation(int node, double chargePerS) {
    addStation(node, new Replenishment.Charger(chargePerS));
  }

  /** The same for any replenishment. */
  @Internal
  public void addStation(int node, Replenishment replenishment) {
    addStation(node, StationNode.of(replenishment));
  }

  /** The same for any kind of station. */
  @Internal
  public void addStation(int node, StationNode station) {
    if (stations.putIfAbsent(node, station) == null) {
      permanent.forEach(label -> dock(label, node));
    }
  }

  /**
   * Makes only some tasks compulsory, where by default all are. Call it before searching.
   *
   * @param newRequired a bit for each compulsory task, in the order in which they were added
   * @param newAllowed which sets of tasks a tour may visit; it allows every part of a set that it
   *     allows
   */
  public void restrict(long newRequired, LongPredicate newAllowed) {
    required = newRequired;
    allowed = newAllowed;
  }

  /** Ends any search, as the limit on labels does, once this is true. */
  @Internal
  public void stopWhen(BooleanSupplier newMustStop) {
    mustStop = newMustStop;
  }

  /** The accepted tour through every task that ends soonest, and then on least energy. */
  public Optional<Tour> solve(Predicate<Tour> accept) {
    long all = (1L << tasks.size()) - 1;
    for (Label label = settleNext(); label != null; label = settleNext()) {
      if (label.kind == Label.Kind.DOCK && label.visited == all) {
        Tour tour = Tour.endingAt(label);
        if (accept.test(tour)) {
          return Optional.of(tour);
        }
      }
    }
    return Optional.empty();
  }

  /** The best tour through each set of tasks that has one, in the order of their ends. */
  public List<Tour> solveEverySet() {
    Map<Long, Tour> best = new LinkedHashMap<>();
    for (Label label = settleNext(); label != null; label = settleNext()) {
      if (label.kind == Label.Kind.DOCK && !best.containsKey(label.visited)) {
        best.put(label.visited, Tour.endingAt(label));
      }
    }
    return List.copyOf(best.values());
  }

  public long labels() {
    return labels;
  }

  /** The size of the network, counting each charging node as the paper does. */
  public int nodes() {
    return 1 + tasks.size() + stations.size() * (1 + settings.levels());
  }

  /** Whether a limit ended the search, so that it may have missed a tour. */
  public boolean exhausted() {
    return labels >= settings.maxLabels() || mustStop.getAsBoolean();
  }

  /**
   * One round of Alg. 3: makes the least temporary label permanent and propagates it. Null when
   * done.
   */
  private Label settleNext() {
    while (!temporary.isEmpty() && !exhausted()) {
      Label label = temporary.poll();
      if (label.dominated || doomed(label)) {
        continue;
      }
      permanent.add(label);
      if (label.kind == Label.Kind.DOCK) {
        serve(label);
      }
      for (TaskNode task : tasks) {
        visit(label, task);
      }
      for (int station : stations.keySet()) {
        dock(label, station);
      }
      return label;
    }
    return null;
  }

  private void visit(Label from, TaskNode task) {
    if (from.kind == Label.Kind.DOCK
        || (from.visited & task.bit) != 0
        || !allowed.test(from.visited | task.bit)) {
      return;
    }
    Calls calls = callsAt(from);
    if (calls == null) {
      visit(from, task, from.timeS, from.slackS);
      return;
    }
    // The flight from a moving station changes with its time, so each take-off is an edge.
    double lastS =
        Math.min(task.closeS, Math.max(from.timeS, task.openS) + MOST_LAPS * calls.lapS());
    for (double departS = calls.takeoffFromS(from.timeS);
        departS <= lastS;
        departS = calls.takeoffFromS(departS + SAME_CALL_S)) {
      visit(from, task, departS, 0);
    }
  }

  /** Follows the edge to a task from {@code departS}, which may be put off so long for nothing. */
  private void visit(Label from, TaskNode task, double departS, double freeS) {
    boolean continues = from.kind == Label.Kind.AIR && weighting.continues(from.node, task.node);
    double arriveS = continues ? departS : weighting.arrivalS(from.node, task.node, departS);
    if (!continues && arriveS > task.closeS + TOLERANCE) {
      return;
    }
    double startS = Math.max(arriveS, task.openS);
    double delayS = Math.min(startS - arriveS, freeS);
    double finishS = weighting.finishS(from.node, task.node, startS);
    double used =
        usedAloft(from)
            + (arriveS - departS) * weighting.travelEnergyPerS()
            + (startS - arriveS - delayS) * weighting.waitEnergyPerS()
            + (finishS - startS) * weighting.serviceEnergyPerS(task.node);
    used += weighting.ascentEnergy(from.node, task.node, departS, startS, finishS);
    double stored =
        from.stored + weighting.recorded(from.node, task.node, departS, startS, finishS);
    if (stored <= Math.max(from.stored, settings.memory()) + TOLERANCE
        && isAffordable(used + weighting.energyToStation(task.node, finishS))) {
      double slackS = Math.max(0, Math.min(freeS - delayS, task.closeS - startS));
      long visited = from.visited | task.bit;
      offer(
          new Label(
              task.node, Label.Kind.AIR, visited, finishS, used, stored, slackS, from, labels++));
    }
  }

  /** As in the paper, no edge leads from a charging node to a dock; one from the start does. */
  private void dock(Label from, int station) {
    if (from.kind != Label.Kind.AIR && from.node != 0) {
      return;
    }
    Calls calls = callsAt(from);
    if (calls == null) {
      dock(from, station, from.timeS, from.slackS);
      return;
    }
    for (double departS = calls.takeoffFromS(from.timeS);
        departS < from.timeS + calls.lapS();
        departS = calls.takeoffFromS(departS + SAME_CALL_S)) {
      dock(from, station, departS, 0);
    }
  }

  private void dock(Label from, int station, double departS, double freeS) {
    Optional<Calls> calls = stations.get(station).calls();
    if (calls.isPresent()) {
      meet(from, station, calls.get(), departS, freeS);
      return;
    }
    double arriveS = weighting.arrivalS(from.node, station, departS);
    double used = usedAloft(from) + (arriveS - departS) * weighting.travelEnergyPerS();
    used += weighting.ascentEnergy(from.node, station, departS, arriveS, arriveS);
    if (arriveS < Double.POSITIVE_INFINITY && isAffordable(used)) {
      offer(from.onPad(station, Label.Kind.DOCK, arriveS, used, from.stored, labels++));
    }
  }

  /** Docks at the first call within reach, and at each later one that leaves more energy. */
  private void meet(Label from, int station, Calls calls, double departS, double freeS) {
    double leastPerS = Math.min(weighting.travelEnergyPerS(), weighting.waitEnergyPerS());
    double leastUsed = Double.POSITIVE_INFINITY;
    double lastS = Double.POSITIVE_INFINITY;
    for (double callS = calls.landingFromS(departS);
        callS < lastS;
        callS = calls.landingFromS(callS + SAME_CALL_S)) {
      double flightS = weighting.flightS(from.node, departS, station, callS);
      double bound = usedAloft(from) + leastPerS * Math.max(0, callS - departS - freeS);
      if (flightS == Double.POSITIVE_INFINITY || bound >= leastUsed || !isAffordable(bound)) {
        return;
      }
      double waitS = callS - departS - flightS;
      if (waitS < -TOLERANCE) {
        lastS = Double.POSITIVE_INFINITY;
        continue;
      }
      // After a whole round of calls within reach, each place has been tried.
      lastS = Math.min(lastS, callS + calls.lapS());
      double used =
          usedAloft(from)
              + flightS * weighting.travelEnergyPerS()
              + Math.max(0, waitS - freeS) * weighting.waitEnergyPerS();
      if (used < leastUsed && isAffordable(used + weighting.keptEnergy(station, callS))) {
        leastUsed = used;
        offer(from.onPad(station, Label.Kind.DOCK, callS, used, from.stored, labels++));
      }
    }
  }

  /** Follows the edges to a station's charging nodes. Nothing is gained before its turn comes. */
  private void serve(Label from) {
    StationNode station = stationAt(from);
    double beginsS = station.beginsS().applyAsDouble(from.timeS);
    boolean charges = station.replenishment().isAvailable();
    for (StationNode.Stay stay : station.stays(from.used, from.stored, settings)) {
      double doneS = beginsS + stay.forS();
      if (Double.isFinite(doneS)
          && (!charges || stay.used() <= settings.launchUsed() + TOLERANCE)) {
        offer(
            from.onPad(from.node, Label.Kind.CHARGED, doneS, stay.used(), stay.stored(), labels++));
      }
    }
  }

  private StationNode stationAt(Label onPad) {
    return onPad.node == 0 ? startPad : stations.get(onPad.node);
  }

  /** The calls of the station that a label rides on; null if it rides on none. */
  private Calls callsAt(Label label) {
    return label.kind == Label.Kind.AIR ? null : stationAt(label).calls().orElse(null);
  }

  private double usedAloft(Label label) {
    return label.kind == Label.Kind.AIR ? label.used : label.used + weighting.climbEnergy();
  }

  private boolean isAffordable(double used) {
    return used <= settings.capacity() + TOLERANCE;
  }

  /** Keeps a label unless one at its place dominates it (Alg. 3, lines 14 to 16). */
  private void offer(Label label) {
    if (doomed(label)) {
      return;
    }
    List<Label> front =
        fronts.computeIfAbsent(
            new FrontKey(label.node, label.kind, label.visited), place -> new ArrayList<>(2));
    double waitEnergyPerS = weighting.waitEnergyPerS();
    for (Label other : front) {
      if (other.dominates(label, waitEnergyPerS)) {
        return;
      }
    }
    for (Label other : front) {
      other.dominated |= label.dominates(other, waitEnergyPerS);
    }
    front.removeIf(other -> other.dominated);
    front.add(label);
    temporary.add(label);
  }

  /** Whether some task that the label must still visit is out of its reach. */
  private boolean doomed(Label label) {
    for (int i = 0; i < tasks.size(); i++) {
      TaskNode task = tasks.get(i);
      if ((required & ~label.visited & task.bit) != 0
          && label.timeS + weighting.leastS(label.node, task.node) > task.closeS + TOLERANCE
          && !(label.kind == Label.Kind.AIR && weighting.continues(label.node, task.node))) {
        return true;
      }
    }
    return false;
  }
}
