package org.lomoro.mission;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.terrain.Landscape;

/**
 * What a vehicle stands on: a pad, which is level even where the terrain is not, or else a roof or
 * the ground. Immutable and safe to share between threads.
 */
@Internal
public final class Footing {
  /** A receiver's error, where pads are so close together that half their spacing is less. */
  private static final double LEAST_REACH_M = 2.5;

  private final Landscape landscape;
  private final List<Pad> pads;
  private final double reachM;

  public Footing(Scenario scenario) {
    landscape = scenario.landscape();
    pads =
        landscape.hasTerrain()
            ? scenario.sites().stream().flatMap(site -> site.standingPads().stream()).toList()
            : List.of();
    reachM = reachM(scenario);
  }

  /** How far from its centre a vehicle is still on a pad, or over it. */
  public static double reachM(Scenario scenario) {
    return Math.max(LEAST_REACH_M, scenario.airspace().columnClearanceM() / 2);
  }

  /** Whether a vehicle stands at 0 wherever it is. */
  public boolean isLevel() {
    return landscape.isLevel();
  }

  /** The z of a vehicle that stands here. */
  public double restZ(Vec2 place) {
    return padAt(place).map(Pad::z).orElseGet(() -> landscape.topZ(place));
  }

  /** How far a point is above whatever a vehicle under it would stand on. */
  public double heightM(Vec3 point) {
    double topZ = landscape.topZ(point.xy());
    return point.z() - Math.max(topZ, padAt(point.xy()).map(Pad::z).orElse(topZ));
  }

  /** Whether a vehicle here is too high to be standing. */
  public boolean isAloft(Vec3 point) {
    return heightM(point) > FlightModel.GROUND_M;
  }

  /** The pad at a place. With no terrain there is none, since each is as high as the ground. */
  public Optional<Pad> padAt(Vec2 place) {
    return pads.stream()
        .filter(pad -> pad.position().distanceTo(place) <= reachM)
        .min(Comparator.comparingDouble(pad -> pad.position().distanceTo(place)));
  }
}
