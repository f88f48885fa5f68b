package org.lomoro.px4.vehicle;

import java.util.Optional;
import java.util.OptionalDouble;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Words;
import org.lomoro.mission.Footing;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;

/**
 * Compares an autopilot's heights with the terrain. Every vehicle counts its height from the pad
 * that it last stood on, so all agree only as far as the terrain has the pads' heights right.
 */
final class HeightCheck {
  /**
   * SRTM is within 16 m of the truth nine times in ten, and a receiver within about 10 m. Neither
   * error reaches the flight, so this need only catch the wrong terrain, unit or datum.
   */
  static final double MOST_OFFSET_M = 25;

  private final Footing footing;
  private final OptionalDouble originAboveSeaM;

  /** Layers are this much more than the separation apart. */
  private final double mostMisfitM;

  private Optional<Misfit> misfit = Optional.empty();

  /** A pad that a flight found to be higher, or lower, than the terrain has it. */
  private record Misfit(Pad from, Pad to, double higherM) {}

  HeightCheck(Scenario scenario) {
    footing = new Footing(scenario);
    originAboveSeaM = scenario.landscape().originAboveSeaM();
    mostMisfitM = 2 * scenario.airspace().verticalAllowanceM();
  }

  /**
   * Takes in where a flight ended, by heights that count from where it began. Within one site a
   * difference is the autopilot's drift, and says nothing of the terrain.
   */
  void noteLanding(Vec2 began, Vec3 ended) {
    Optional<Pad> from = footing.padAt(began);
    Optional<Pad> to = footing.padAt(ended.xy());
    if (from.isPresent() && to.isPresent() && !from.get().site().equals(to.get().site())) {
      misfit =
          Optional.of(new Misfit(from.get(), to.get(), ended.z() - to.get().z()))
              .filter(found -> Math.abs(found.higherM()) > mostMisfitM);
    }
  }

  /**
   * Why the vehicle must not fly; empty if it may.
   *
   * @param zeroM the altitude above sea level, in the autopilot's reckoning, of the map's z = 0
   */
  Optional<String> objection(double zeroM) {
    double offsetM = zeroM - originAboveSeaM.orElse(zeroM);
    if (Math.abs(offsetM) > MOST_OFFSET_M) {
      return Optional.of(
          Words.format(
              "its autopilot puts the ground %.0f m %s than the terrain does, and %.0f m is the"
                  + " most allowed. Check that the terrain is this site's, and that both it and"
                  + " the receiver give metres above sea level, not above the ellipsoid",
              Math.abs(offsetM), comparative(offsetM), MOST_OFFSET_M));
    }
    return misfit.map(
        found ->
            Words.format(
                "coming from %s, it found %s %.1f m %s than the terrain has it, so vehicles from"
                    + " the two would not keep their layers apart. Use a more exact terrain, or"
                    + " raise vertical_allowance_m, and start again",
                found.from().id(),
                found.to().id(),
                Math.abs(found.higherM()),
                comparative(found.higherM())));
  }

  private static String comparative(double differenceM) {
    return differenceM > 0 ? "higher" : "lower";
  }
}
