package org.lomoro.mission;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensorModel;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.sight.Cover;
import org.lomoro.sight.LinesOfSight;

/**
 * The places that no vehicle of a fleet can see from any legal place, in any layer that it may be
 * lent. It goes by exact lines of sight and by the sensors' whole range, since a miss at such a
 * place is not put down to the fleet.
 */
@Internal
public final class BlindSpots {
  /** Keeps the outermost places that are tried within range, whatever the rounding. */
  private static final double WITHIN_SHARE = 1 - 1e-9;

  /** A sensor, so far above the flight surface. */
  private record Perch(SensorModel sensor, double offsetM) {}

  private final Airspace airspace;
  private final LinesOfSight lines;

  /** Highest first: of two sensors over one place, the higher sees past all that the lower does. */
  private final List<Perch> perches = new ArrayList<>();

  private final double reachM;

  public BlindSpots(Scenario scenario, Airspace airspace) {
    this.airspace = airspace;
    lines = airspace.lookouts().lines();
    for (VehicleSpec vehicle : Lookouts.oneOfEachType(scenario)) {
      int highest = airspace.highestLayer(vehicle);
      for (int layer = airspace.lowestLayer(vehicle); layer <= highest; layer++) {
        perches.add(new Perch(vehicle.sensor(), airspace.altitudeM(vehicle, layer)));
      }
    }
    perches.sort(Comparator.comparingDouble(Perch::offsetM).reversed());
    reachM =
        perches.stream()
            .mapToDouble(perch -> lines.farthestM(perch.sensor, Vec2.ZERO.atHeight(perch.offsetM)))
            .max()
            .orElse(0);
  }

  /** Whether a scenario has fences or a landscape. The pads' columns alone are left out. */
  public static boolean mayExist(Scenario scenario) {
    return scenario.airspace().isFenced() || !scenario.landscape().isEmpty();
  }

  /** What hides a target at a place from the nearest legal place; empty if any has it in view. */
  public Optional<Cover> at(Vec2 place) {
    Optional<Cover> overhead = lines.overhead(place);
    if (overhead.isPresent()) {
      return overhead;
    }
    Optional<Cover> nearest = Optional.empty();
    Iterator<Vec2> places = Lookouts.legalPlaces(airspace, place, WITHIN_SHARE * reachM).iterator();
    while (places.hasNext()) {
      Optional<Vec3> eye = highestInRange(places.next(), place);
      if (eye.isPresent()) {
        Optional<Cover> cover = lines.cover(eye.get(), place);
        if (cover.isEmpty()) {
          return cover;
        }
        nearest = nearest.or(() -> cover);
      }
    }
    return Optional.of(nearest.orElse(Cover.NO_LEGAL_PLACE));
  }

  private Optional<Vec3> highestInRange(Vec2 over, Vec2 place) {
    double surfaceZ = airspace.surface().z(over);
    for (Perch perch : perches) {
      Vec3 eye = over.atHeight(surfaceZ + perch.offsetM);
      double rangeM = lines.rangeM(perch.sensor, eye, place);
      if (rangeM > 0 && over.distanceTo(place) <= rangeM) {
        return Optional.of(eye);
      }
    }
    return Optional.empty();
  }
}
