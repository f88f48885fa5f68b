package org.lomoro.record.log;

import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.mission.VehicleState;

/** One step of the trace, as the audit and the log read it. */
@Internal
public interface TrueStates {
  double timeS();

  List<? extends OfVehicle> vehicles();

  /** The targets that are present. */
  List<? extends OfTarget> targets();

  /** One vehicle. Two are equal if all their values are. */
  interface OfVehicle {
    String id();

    Vec3 position();

    double battery();

    VehicleState state();

    /** The target that it monitors; empty in any other state. */
    String target();
  }

  /** One target. */
  interface OfTarget {
    String id();

    Vec2 position();

    /** The last junction crossed since the previous step; empty if none was. */
    String junction();

    /** Whether no vehicle has it in sight, however near one is. */
    boolean hidden();
  }
}
