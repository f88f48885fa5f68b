package org.lomoro.record;

import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.log.TrueStates;

/** The true state of the world at one step of the trace. */
public record Frame(double timeS, List<VehicleTruth> vehicles, List<TargetTruth> targets)
    implements TrueStates {
  /**
   * One vehicle.
   *
   * @param target the target that it monitors; empty in any other state
   */
  public record VehicleTruth(
      String id, Vec3 position, double battery, VehicleState state, String target)
      implements TrueStates.OfVehicle {}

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
