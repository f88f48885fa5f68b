package org.lomoro.mission;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lomoro.geo.Box;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Words;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;

/** Finds each pad's shortest straight way out to legal airspace that clears the other columns. */
final class Gates {
  private static final int HEADINGS = 32;
  private static final double STEP_M = 0.25;
  private static final double LONGEST_WAY_CLEARANCES = 4;

  /** Pads that a user placed by hand, or by latitude and longitude, may be this much too close. */
  private static final double ROUNDING_M = 0.05;

  private final Areas areas;
  private final List<Pad> pads;
  private final double clearanceM;
  private final FlightSurface surface;
  private final double marginM;
  private final Set<String> moving;
  private final Map<Pad, Vec2> gates = new HashMap<>();
  private final List<String> problems = new ArrayList<>();

  /**
   * With a clearance of 0 there are no columns, and a pad in legal airspace is its own gate.
   *
   * @param marginM how far legal airspace is from every fence and barrier
   */
  Gates(Scenario scenario, Areas areas, double clearanceM, double marginM) {
    this.marginM = marginM;
    surface = FlightSurface.of(scenario);
    this.areas = areas;
    this.clearanceM = clearanceM;
    pads = scenario.sites().stream().flatMap(site -> site.standingPads().stream()).toList();
    moving = scenario.movingStations().stream().map(Site::id).collect(Collectors.toSet());
    for (Pad pad : pads) {
      Optional<Vec2> gate = clearanceM > 0 ? wayOut(pad) : direct(pad.position());
      gates.put(pad, gate.orElseGet(() -> areas.legal().nearestOnBoundary(pad.position())));
      if (gate.isEmpty()) {
        problems.add(explain(pad));
      } else {
        besideBuilding(pad, scenario).ifPresent(problems::add);
      }
    }
  }

  /** Away from its stops, a moving pad has no column, and is left by the nearest legal place. */
  Vec2 of(Pad pad) {
    Vec2 gate = gates.get(pad);
    if (gate != null) {
      return gate;
    }
    Vec2 at = pad.position();
    Pad nearest =
        pads.stream()
            .filter(known -> known.id().equals(pad.id()))
            .min(Comparator.comparingDouble(known -> known.position().distanceTo(at)))
            .orElseThrow(() -> new IllegalArgumentException(pad.id() + " is not in this scenario"));
    if (!moving.contains(pad.site()) || nearest.position().distanceTo(at) <= clearanceM) {
      return gates.get(nearest);
    }
    return areas.passable().contains(at) ? at : areas.legal().nearestOnBoundary(at);
  }

  List<String> problems() {
    return List.copyOf(problems);
  }

  private Optional<Vec2> direct(Vec2 at) {
    if (areas.passable().contains(at)) {
      return Optional.of(at);
    }
    return areas.safe().contains(at)
        ? Optional.of(areas.legal().nearestOnBoundary(at))
        : Optional.empty();
  }

  private Optional<Vec2> wayOut(Pad pad) {
    for (double outM = clearanceM; outM <= LONGEST_WAY_CLEARANCES * clearanceM; outM += STEP_M) {
      for (int i = 0; i < HEADINGS; i++) {
        // North, west, south and east come first.
        int turn = i / 4;
        double heading = Math.PI / 2 * (1 + i % 4) + 2 * Math.PI * turn / HEADINGS;
        Vec2 gate = pad.position().plus(new Vec2(Math.cos(heading), Math.sin(heading)).times(outM));
        if (areas.passable().contains(gate)
            && areas.fenced().covers(pad.position(), gate)
            && inTheWay(pad, gate).isEmpty()) {
          return Optional.of(gate);
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Pad> inTheWay(Pad pad, Vec2 gate) {
    Polyline way = new Polyline(List.of(pad.position(), gate));
    return pads.stream()
        .filter(other -> !other.equals(pad))
        .filter(other -> way.distanceM(other.position()) < clearanceM - ROUNDING_M)
        .findFirst();
  }

  /** A column passes every roof's height, so it must keep the clearance sideways. */
  private Optional<String> besideBuilding(Pad pad, Scenario scenario) {
    Vec2 at = pad.position();
    double leastM = scenario.airspace().clearanceM() + scenario.airspace().horizontalAllowanceM();
    return scenario.landscape().structuresIn(new Box(at, at).grownBy(leastM)).stream()
        .min(Comparator.comparingDouble(building -> building.distanceM(at)))
        .filter(building -> building.distanceM(at) < leastM - ROUNDING_M)
        .map(
            building ->
                Words.format(
                    "%s is %.1f m from %s. Move the site, so that every pad is clearance_m and"
                        + " horizontal_allowance_m, %.1f m in all, from every building.",
                    name(pad), building.distanceM(at), building.name(), leastM));
  }

  private String name(Pad pad) {
    Vec2 at = pad.position();
    String stop =
        moving.contains(pad.site())
            ? Words.format(", at its stop near x %.0f, y %.0f,", at.x(), at.y())
            : "";
    return "Pad " + pad.id() + " of " + pad.site() + stop;
  }

  private String explain(Pad pad) {
    String name = name(pad);
    if (!areas.fenced().contains(pad.position())) {
      return surface
          .barrierNear(pad.position(), marginM)
          .map(barrier -> name + " is in or beside a place where " + barrier.words() + fix(barrier))
          .orElse(name + " is beyond a fence or too close to one. Move the site or the fence.");
    }
    Pad other = inTheWay(pad, pad.position()).orElse(null);
    if (other == null) {
      return name
          + " has no way out to the airspace round the depot: fences"
          + (surface.barred().isEmpty() ? "" : ", steep ground, tall buildings")
          + " or other pads shut it in. Move the site or the fence.";
    }
    return Words.format(
        "%s is %.1f m from pad %s of %s. Move them at least %.1f m apart, or lower"
            + " separation_m or horizontal_allowance_m.",
        name, other.position().distanceTo(pad.position()), other.id(), other.site(), clearanceM);
  }

  private static String fix(Barrier barrier) {
    return barrier == Barrier.BEYOND_COVER
        ? ". Move the site, or add terrain that covers it."
        : ". Move the site, or raise airspace.ceiling_m.";
  }
}
