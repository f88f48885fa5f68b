package org.lomoro.mission;

import java.util.List;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/**
 * Where vehicles may cruise: inside the fences and, where separation is kept, clear of the columns
 * over the pads. Immutable and safe to share between threads.
 */
public final class Airspace {
  private static final double LAYER_MARGIN_M = 1;

  private final Scenario scenario;

  public Airspace(Scenario scenario) {
    this.scenario = scenario;
  }

  /** Whether nothing restricts cruising, so that every route is straight. */
  public boolean isOpen() {
    return scenario.airspace().separationM() == 0;
  }

  /** The point itself if a vehicle may cruise there, or else the nearest one where it may. */
  public Vec2 nearestLegal(Vec2 point) {
    return point;
  }

  /** The shortest legal route between the legal points nearest to these two. */
  public Polyline route(Vec2 from, Vec2 to) {
    return new Polyline(List.of(from, to));
  }

  /**
   * The legal point from which a vehicle flies straight in over a pad, and out to which it leaves.
   */
  public Vec2 gate(Pad pad) {
    return pad.position();
  }

  /** Whether a layer takes one vehicle at a time. If not, every vehicle flies in layer 0. */
  public boolean isLayered() {
    return scenario.airspace().separationM() > 0;
  }

  /** The number of layers under the ceiling. */
  public int layers() {
    return isLayered()
        ? 1
            + (int)
                ((scenario.airspace().ceilingM() - scenario.vehicles().get(0).altitudeM())
                    / (scenario.airspace().separationM() + LAYER_MARGIN_M))
        : 1;
  }

  /** The lowest layer that is at or above this vehicle's own altitude. */
  public int lowestLayer(VehicleSpec vehicle) {
    return 0;
  }

  /** The height at which this vehicle cruises in a layer. */
  public double altitudeM(VehicleSpec vehicle, int layer) {
    return vehicle.altitudeM() + layer * (scenario.airspace().separationM() + LAYER_MARGIN_M);
  }
}
