package org.lomoro.record.log;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.mission.FleetStatus;

/** One line of {@code recording.jsonl}. Times are mission seconds, and places are in metres. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(value = Entry.Header.class, name = "header"),
  @JsonSubTypes.Type(value = Entry.Sample.class, name = "sample"),
  @JsonSubTypes.Type(value = Entry.Stations.class, name = "stations"),
  @JsonSubTypes.Type(value = Entry.Memories.class, name = "memory"),
  @JsonSubTypes.Type(value = Entry.Beneath.class, name = "ground"),
  @JsonSubTypes.Type(value = Entry.Change.class, name = "change"),
  @JsonSubTypes.Type(value = Entry.Enter.class, name = "enter"),
  @JsonSubTypes.Type(value = Entry.Interval.class, name = "interval"),
  @JsonSubTypes.Type(value = Entry.Patrolled.class, name = "patrolled"),
  @JsonSubTypes.Type(value = Entry.Beliefs.class, name = "beliefs"),
  @JsonSubTypes.Type(value = Entry.Leave.class, name = "leave"),
  @JsonSubTypes.Type(value = Entry.Crossing.class, name = "crossing"),
  @JsonSubTypes.Type(value = Entry.LookBegan.class, name = "look_began"),
  @JsonSubTypes.Type(value = Entry.LookEnded.class, name = "look_ended"),
  @JsonSubTypes.Type(value = Entry.Planned.class, name = "plan"),
  @JsonSubTypes.Type(value = Entry.End.class, name = "end")
})
@Internal
public sealed interface Entry {
  int VERSION = 1;

  double t();

  /** The first line, with what does not change during the run. */
  record Header(double t, int version, Object scene) implements Entry {}

  /** Every target that is present, and each vehicle that has changed since its last row. */
  record Sample(double t, List<VehicleRow> vehicles, List<TargetRow> targets) implements Entry {
    public Sample {
      vehicles = List.copyOf(vehicles);
      targets = List.copyOf(targets);
    }
  }

  /** Follows each sample of a run with moving stations: where each of them is. */
  record Stations(double t, List<TargetRow> stations) implements Entry {
    public Stations {
      stations = List.copyOf(stations);
    }
  }

  /**
   * The memory in use of each vehicle for which that has changed since its last. It starts at 0.
   */
  record Memories(double t, Map<String, Double> used) implements Entry {}

  /** Comes before rows of vehicles: the ground under each for which that has changed from 0. */
  record Beneath(double t, Map<String, Double> z) implements Entry {
    public Beneath {
      z = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(z)));
    }
  }

  /** A vehicle whose state or target changed between two samples. */
  record Change(double t, VehicleRow vehicle) implements Entry {}

  record Enter(double t, TargetRow target, double revisitS) implements Entry {}

  /** Corrects the revisit interval with which a target that is present entered. */
  record Interval(double t, String target, double revisitS) implements Entry {}

  /** Follows the entry of a target that is under the patrol rule. */
  record Patrolled(double t, String target, double priority) implements Entry {}

  /** Where the coordinator believed that the patrolled targets may be. */
  record Beliefs(double t, List<BeliefRow> targets) implements Entry {
    public Beliefs {
      targets = List.copyOf(targets);
    }
  }

  record Leave(double t, TargetRow target) implements Entry {}

  record Crossing(double t, TargetRow target, String junction) implements Entry {}

  /** Written once the look has lasted long enough to count, and so later than {@code t}. */
  record LookBegan(double t, String target, String vehicle) implements Entry {}

  record LookEnded(double t, String target, String vehicle) implements Entry {}

  record Planned(double t, String vehicle, List<LegRow> legs) implements Entry {
    public Planned {
      legs = List.copyOf(legs);
    }
  }

  /** One action of a plan, with its line as a flat list of x and y. */
  record LegRow(
      String kind, double startS, double endS, String subject, String purpose, double[] line) {}

  /** The last line, unless the run was killed. */
  record End(double t) implements Entry {}

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record VehicleRow(
      String id, double x, double y, double z, double battery, String state, String target) {
    static VehicleRow of(TrueStates.OfVehicle truth) {
      Vec3 at = truth.position();
      return new VehicleRow(
          truth.id(),
          Thousandths.coarse(at.x()),
          Thousandths.coarse(at.y()),
          Thousandths.coarse(at.z()),
          Thousandths.round(truth.battery()),
          truth.state().label(),
          truth.target());
    }

    public boolean doesTheSameAs(VehicleRow other) {
      return state.equals(other.state) && target.equals(other.target);
    }
  }

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record TargetRow(String id, double x, double y) {
    static TargetRow of(TrueStates.OfTarget truth) {
      return of(truth.id(), truth.position());
    }

    static TargetRow of(String id, Vec2 at) {
      return new TargetRow(id, Thousandths.coarse(at.x()), Thousandths.coarse(at.y()));
    }
  }

  /** {@code stretches} holds four numbers for each: the road's index, from, to and the chance. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record BeliefRow(String id, double lateChance, boolean givenUp, double[] stretches) {
    public static BeliefRow of(String id, FleetStatus.PatrolView view) {
      return new BeliefRow(
          id,
          Thousandths.round(view.lateChance()),
          view.givenUp(),
          view.stretches().stream()
              .flatMapToDouble(
                  stretch ->
                      DoubleStream.of(
                          stretch.road(),
                          Math.floor(10 * stretch.fromM()) / 10,
                          Math.ceil(10 * stretch.toM()) / 10,
                          Thousandths.round(stretch.chance())))
              .toArray());
    }
  }
}
