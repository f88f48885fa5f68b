package org.lomoro.record;

import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.log.TrueStates;

/**
 * The true state of the world at one step of the trace.
 *
 * @param stations those that move
 */
public record Frame(
    double timeS,
    List<VehicleTruth> vehicles,
    List<TargetTruth> targets,
    List<StationTruth> stations)
    implements TrueStates {
  /** With every station where its timetable puts it. */
  public Frame(double timeS, List<VehicleTruth> vehicles, List<TargetTruth> targets) {
    this(timeS, vehicles, targets, List.of());
  }

  @Internal
  public Frame withTargets(List<TargetTruth> others) {
    return new Frame(timeS, vehicles, others, stations);
  }

  /** One moving station. */
  @Internal
  public record StationTruth(String id, Vec2 position) implements TrueStates.OfStation {}

  /**
   * One vehicle.
   *
   * @param target the target that it monitors; empty in any other state
   * @param memory how much of its memory is in use
   */
  public record VehicleTruth(
      String id, Vec3 position, double battery, VehicleState state, String target, double memory)
      implements TrueStates.OfVehicle {
    /** With an empty memory. */
    public VehicleTruth(
        String id, Vec3 position, double battery, VehicleState state, String target) {
      this(id, position, battery, state, target, 0);
    }

    public VehicleTruth withMemory(double used) {
      return new VehicleTruth(id, position, battery, state, target, used);
    }
  }

  /**
   * One target that is present.
   *
   * @param junction the last junction crossed since the previous frame; empty if none was
   * @param hidden whether no vehicle has it in sight, however near one is
   */
  public record TargetTruth(String id, Vec2 position, String junction, boolean hidden)
      implements TrueStates.OfTarget {
    /** A target that nothing hides. */
    public TargetTruth(String id, Vec2 position, String junction) {
      this(id, position, junction, false);
    }
  }
}
