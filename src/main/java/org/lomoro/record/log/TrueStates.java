package org.lomoro.record.log;

import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.Site;

/** One step of the trace, as the audit and the log read it. */
@Internal
public interface TrueStates {
  double timeS();

  List<? extends OfVehicle> vehicles();

  /** The targets that are present. */
  List<? extends OfTarget> targets();

  /** The moving stations whose places are known. */
  default List<? extends OfStation> stations() {
    return List.of();
  }

  /** Where a site is: as this frame says, or else by its timetable. */
  default Vec2 placeOf(Site site) {
    for (OfStation station : stations()) {
      if (station.id().equals(site.id())) {
        return station.position();
      }
    }
    return site.placeAt(timeS());
  }

  /** One moving station. */
  interface OfStation {
    String id();

    Vec2 position();
  }

  /** One vehicle. Two are equal if all their values are. */
  interface OfVehicle {
    String id();

    Vec3 position();

    double battery();

    VehicleState state();

    /** The target that it monitors; empty in any other state. */
    String target();

    /** How much of its memory is in use. */
    double memory();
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
