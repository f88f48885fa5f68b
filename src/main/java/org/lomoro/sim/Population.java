package org.lomoro.sim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.Command;
import org.lomoro.mission.RandomStreams;
import org.lomoro.mission.StatedStarts;
import org.lomoro.mission.TargetEntry;
import org.lomoro.record.Frame;
import org.lomoro.roads.LanePosition;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;

/**
 * The world's targets, as they come and go. Most are simulated. Of an outside one, the world knows
 * only where it was said to be, and no simulated sensor sees it.
 */
@Internal
public final class Population {
  /**
   * {@code stated} if the scenario or a command asked for it, as against the tracker finding it.
   */
  private record Outsider(Vec2 position, double enterS, double leaveS, boolean stated) {}

  private final Scenario scenario;
  private final Map<String, TargetSpec> listed;
  private final Map<String, TargetMotion> simulated = new LinkedHashMap<>();
  private final Map<String, Outsider> outside = new LinkedHashMap<>();
  private final List<TargetMotion> present = new ArrayList<>();
  private double nowS;

  Population(Scenario scenario) {
    this.scenario = scenario;
    listed = scenario.targets().stream().collect(Collectors.toMap(TargetSpec::id, spec -> spec));
    for (StatedStarts.Start start : StatedStarts.all(scenario)) {
      TargetSpec spec = start.target();
      if (!spec.isOutside()) {
        simulated.put(spec.id(), new TargetMotion(scenario, start));
      } else if (spec.announced()) {
        outside.put(
            spec.id(), new Outsider(start.entry().position(), spec.enterS(), spec.leaveS(), true));
      }
    }
  }

  /** Whether a target of this id is simulated, or the scenario says that one will be or was. */
  public boolean simulates(String id) {
    return simulated.containsKey(id) || isListedTwin(id);
  }

  /** The targets that have no twin, present or not. */
  public Set<String> outside() {
    return Collections.unmodifiableSet(outside.keySet());
  }

  /** How far a point is from the nearest simulated target; infinite if none is present. */
  public double toTwinM(Vec2 point) {
    return present.stream()
        .mapToDouble(target -> target.position().distanceTo(point))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * Learns that something outside reports this target. If a command added it, its twin goes. One
   * that the scenario simulates stays, since a detector may well be watching the simulator.
   */
  public void reportedFromOutside(String id, Vec2 position) {
    if (!isListedTwin(id)) {
      TargetMotion twin = simulated.remove(id);
      present.remove(twin);
      double leaveS = listed.containsKey(id) ? listed.get(id).leaveS() : Double.POSITIVE_INFINITY;
      outside.putIfAbsent(id, new Outsider(position, nowS, leaveS, twin != null));
    }
  }

  /**
   * Learns that the coordinator has dropped a target. One that was asked for is still owed looks.
   */
  public void dropOutside(String id) {
    outside.computeIfPresent(id, (same, target) -> target.stated() ? target : null);
  }

  /** Carries out a {@code target_stop} fault that has just begun. */
  void stop(Fault fault) {
    simulated.values().stream()
        .filter(target -> FaultSchedule.covers(fault, target.spec().id()))
        .forEach(target -> target.stop(Math.max(nowS, fault.atS()), FaultSchedule.endS(fault)));
  }

  void advanceTo(double timeS) {
    nowS = timeS;
    present.clear();
    for (TargetMotion target : simulated.values()) {
      if (target.isPresent(nowS)) {
        target.advanceTo(nowS);
        present.add(target);
      }
    }
  }

  /** The simulated targets that are present. */
  List<TargetMotion> present() {
    return present;
  }

  void follow(Command command) {
    if (command instanceof Command.RemoveTarget remove) {
      present.remove(simulated.remove(remove.target()));
      outside.remove(remove.target());
    } else if (command instanceof Command.AddTarget add) {
      add(add.entry());
    }
  }

  /** Each crossing shows once. An outside target is hidden, until detections say otherwise. */
  List<Frame.TargetTruth> truths() {
    List<Frame.TargetTruth> truths = new ArrayList<>(present.size());
    for (TargetMotion target : present) {
      truths.add(
          new Frame.TargetTruth(target.spec().id(), target.position(), target.takeCrossing()));
    }
    outside.forEach(
        (id, target) -> {
          if (nowS >= target.enterS() && nowS < target.leaveS()) {
            truths.add(new Frame.TargetTruth(id, target.position(), "", true));
          }
        });
    return truths;
  }

  private boolean isListedTwin(String id) {
    return listed.containsKey(id) && !listed.get(id).isOutside();
  }

  private void add(TargetEntry entry) {
    String id = entry.id();
    double enterS = Math.max(nowS, entry.timeS());
    boolean noTwin =
        listed.containsKey(id) ? listed.get(id).isOutside() : scenario.sensing().outside();
    if (noTwin || outside.containsKey(id)) {
      outside.merge(
          id,
          new Outsider(entry.position(), enterS, Double.POSITIVE_INFINITY, true),
          (known, added) -> nowS >= known.enterS() && nowS < known.leaveS() ? known : added);
    } else if (!simulated.containsKey(id) || !simulated.get(id).isPresent(nowS)) {
      simulated.put(id, new TargetMotion(scenario, startOf(entry, enterS)));
    }
  }

  private StatedStarts.Start startOf(TargetEntry entry, double enterS) {
    List<LanePosition> places = StatedStarts.nearest(scenario.roads(), entry.position());
    LanePosition place =
        entry.direction().norm() == 0
            ? places.get(
                RandomStreams.of(scenario.seed(), "start", entry.id()).nextInt(places.size()))
            : Collections.max(
                places,
                Comparator.comparingDouble(near -> near.direction().dot(entry.direction())));
    TargetSpec spec =
        new TargetSpec(
                entry.id(),
                entry.minSpeedMps(),
                entry.maxSpeedMps(),
                entry.revisitS(),
                enterS,
                Double.POSITIVE_INFINITY,
                Optional.of(entry.position()),
                Double.POSITIVE_INFINITY,
                0,
                true)
            .withWatch(scenario.unlistedWatch());
    return new StatedStarts.Start(spec, place, Math.max(enterS, entry.movesAtS()));
  }
}
