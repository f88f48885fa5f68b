package org.lomoro.mission;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.terrain.Landscape;

/**
 * The one smooth surface that every layer follows, at its own height above it. It lies on or over
 * the ground, and is lifted over buildings and hollows. It follows from the scenario alone, so
 * vehicles agree on it with no radio. Immutable and safe to share between threads.
 */
@Internal
public final class FlightSurface {
  private static final FlightSurface LEVEL = new FlightSurface();
  private static final Vec2 EAST = new Vec2(1, 0);
  private static final Vec2 NORTH = new Vec2(0, 1);

  /** How far beyond the roads and the pads it reaches, where the terrain is known that far. */
  private static final double MARGIN_M = 300;

  /**
   * Its edges lie this far past a whole metre, where no road or pad is likely to. Processors differ
   * in the last bit of a place given by latitude, and that must not move it to another cell.
   */
  private static final double ODD_M = 0.3817;

  /** A process makes many airspaces of one scenario, and {@code init} tries a few scenarios. */
  private static final int REMEMBERED = 4;

  private static final Map<Basis, FlightSurface> RECENT = new LinkedHashMap<>();

  /** Null, as the barriers are, where the landscape is level and empty. */
  private final Spline spline;

  private final Barriers barriers;
  private final Box extent;
  private final double steepest;
  private final int layers;
  private final Lift lift;

  /** All that a surface depends on. The landscape and the roads are compared by identity. */
  private record Basis(Landscape land, RoadNetwork roads, List<Vec2> pads, Headroom room) {
    Box extent() {
      List<Vec2> places = new ArrayList<>(pads);
      places.add(roads.bounds().low());
      places.add(roads.bounds().high());
      Box wanted = Box.round(places).grownBy(MARGIN_M);
      Box known = land.extent().orElse(wanted);
      return new Box(
          new Vec2(
              snappedUp(Math.max(wanted.low().x(), known.low().x())),
              snappedUp(Math.max(wanted.low().y(), known.low().y()))),
          new Vec2(
              snappedUp(Math.min(wanted.high().x(), known.high().x())) - 1,
              snappedUp(Math.min(wanted.high().y(), known.high().y())) - 1));
    }

    private static double snappedUp(double coordinate) {
      return Math.ceil(coordinate - ODD_M) + ODD_M;
    }
  }

  /** The most that it is above the ground: in all the cells that are not barred, and over roads. */
  private record Lift(double mostM, double overRoadsM) {
    static Lift of(Survey survey, SurfaceFit.Fitted fitted) {
      double liftM = 0;
      double overRoadsM = 0;
      for (int cell = 0; cell < survey.cells().count(); cell++) {
        if (fitted.barriers()[cell] == null) {
          double overM = fitted.spline().highestZ(cell) - survey.lowZ(cell);
          liftM = Math.max(liftM, overM);
          overRoadsM = survey.isServed(cell) ? Math.max(overRoadsM, overM) : overRoadsM;
        }
      }
      return new Lift(liftM, overRoadsM);
    }
  }

  private FlightSurface() {
    spline = null;
    barriers = null;
    extent = null;
    steepest = 0;
    layers = Headroom.MOST_LAYERS;
    lift = new Lift(0, 0);
  }

  private FlightSurface(Basis basis) {
    extent = basis.extent();
    Cells cells = Cells.over(extent);
    Survey survey = new Survey(cells, basis.land, basis.room.clearanceM(), basis.roads, basis.pads);
    SurfaceFit.Fitted fitted = new SurfaceFit(survey, basis.room).best();
    spline = fitted.spline();
    barriers = new Barriers(cells, fitted.barriers());
    steepest = fitted.steepest();
    layers = fitted.layers();
    lift = Lift.of(survey, fitted);
  }

  static FlightSurface of(Scenario scenario) {
    if (scenario.landscape().isLevel()) {
      return LEVEL;
    }
    List<Vec2> pads =
        scenario.sites().stream()
            .flatMap(site -> site.standingPads().stream())
            .map(Pad::position)
            .toList();
    Basis basis = new Basis(scenario.landscape(), scenario.roads(), pads, Headroom.of(scenario));
    synchronized (RECENT) {
      FlightSurface known = RECENT.remove(basis);
      FlightSurface surface = known == null ? new FlightSurface(basis) : known;
      RECENT.put(basis, surface);
      if (RECENT.size() > REMEMBERED) {
        RECENT.remove(RECENT.keySet().iterator().next());
      }
      return surface;
    }
  }

  /** Whether the landscape is level and empty, so that the surface is 0 and bars nothing. */
  public boolean isLevel() {
    return spline == null;
  }

  /** Its height. It is finite and smooth everywhere, in illegal airspace too. */
  public double z(Vec2 place) {
    return spline == null ? 0 : spline.z(place.x(), place.y());
  }

  /** Its gradient: metres of rise for each metre east (x) and north (y). */
  public Vec2 slope(Vec2 place) {
    return new Vec2(rise(place.x(), place.y(), EAST), rise(place.x(), place.y(), NORTH));
  }

  /** No slope of it is steeper. */
  public double steepest() {
    return steepest;
  }

  /** The most that it is above the ground in legal airspace. */
  public double liftM() {
    return lift.mostM;
  }

  /** All beyond this is barred; empty if the landscape is level and empty. */
  public Optional<Box> extent() {
    return Optional.ofNullable(extent);
  }

  /** What is barred within the extent. Routes keep as far from it as from a fence. */
  public Geometry barred() {
    return barriers == null ? new GeometryFactory().createPolygon() : barriers.outline();
  }

  /** Why a place is barred; empty if it is not. */
  public Optional<Barrier> barrierAt(Vec2 place) {
    return barriers == null ? Optional.empty() : barriers.at(place);
  }

  /** The nearest barrier that may be within a distance of a place. */
  public Optional<Barrier> barrierNear(Vec2 place, double withinM) {
    return barriers == null ? Optional.empty() : barriers.near(place, withinM);
  }

  /** The metres that it rises for each metre along a unit heading. */
  double rise(double x, double y, Vec2 heading) {
    return spline == null ? 0 : spline.rise(x, y, heading);
  }

  /** The layers that fit under the ceiling wherever it bars nothing. */
  int layers() {
    return layers;
  }

  /** The most that it is above a road or a pad in legal airspace. */
  double overRoadsM() {
    return lift.overRoadsM;
  }
}
