package org.lomoro.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.terrain.Landscape;

/** Builds stations and depots. */
public final class Sites {
  private static final double FLAT_RADIUS_M = 0.5;

  private Sites() {}

  /** A site whose one pad serves any number of vehicles. */
  public static Site unlimited(String id, Vec2 centre, double chargePerS, boolean flat) {
    return site(id, centre, chargePerS, false, List.of(centre), PadLayout.apart(0), flat);
  }

  /** A site laid out for the default allowance. */
  public static Site laidOut(
      String id, Vec2 centre, double chargePerS, int pads, double separationM, boolean flat) {
    return laidOut(id, centre, chargePerS, pads, PadLayout.apart(separationM), flat);
  }

  /** A site with this many pads: in rows about its centre, or all at it in a flat world. */
  public static Site laidOut(
      String id, Vec2 centre, double chargePerS, int pads, AirspaceSpec airspace, boolean flat) {
    List<Vec2> positions =
        flat ? Collections.nCopies(pads, centre) : PadLayout.positions(centre, pads, airspace);
    return site(id, centre, chargePerS, true, positions, airspace, flat);
  }

  static Site site(
      String id,
      Vec2 centre,
      double chargePerS,
      boolean limited,
      List<Vec2> positions,
      AirspaceSpec airspace,
      boolean flat) {
    List<Pad> pads = new ArrayList<>();
    double spreadM = 0;
    for (Vec2 position : positions) {
      pads.add(new Pad(id + "_" + (pads.size() + 1), id, position));
      spreadM = Math.max(spreadM, position.distanceTo(centre));
    }
    double radiusM = spreadM + (flat ? FLAT_RADIUS_M : PadLayout.standingM(airspace));
    return new Site(id, centre, radiusM, chargePerS, limited, pads);
  }

  /** The least box that holds the roads and every pad, with the room to come down beside it. */
  @Internal
  public static Box flownArea(RoadNetwork roads, List<Site> sites) {
    List<Box> parts = new ArrayList<>(List.of(roads.bounds()));
    sites.forEach(site -> parts.add(Box.round(site.stops()).grownBy(site.radiusM())));
    return Box.round(parts.stream().flatMap(box -> Stream.of(box.low(), box.high())).toList());
  }

  /** The least distance from a pad to a building. */
  @Internal
  public static double roomM(AirspaceSpec airspace) {
    return airspace.clearanceM() + airspace.horizontalAllowanceM();
  }

  /** The site with each of its pads at the height of the ground. */
  static Site standingOn(Landscape landscape, Site site) {
    return site.withPads(site.pads().stream().map(pad -> standingOn(landscape, pad)).toList());
  }

  /** The vehicle with its home at the height of the ground. */
  static VehicleSpec standingOn(Landscape landscape, VehicleSpec vehicle) {
    Pad home = standingOn(landscape, vehicle.home());
    return home.equals(vehicle.home()) ? vehicle : vehicle.withHome(home);
  }

  private static Pad standingOn(Landscape landscape, Pad pad) {
    return new Pad(pad.id(), pad.site(), pad.position(), landscape.groundZ(pad.position()));
  }

  /** The depot pad on which the vehicle with this index starts. */
  static Pad home(Site depot, int vehicle) {
    return depot.pads().get(depot.limited() ? vehicle : 0);
  }
}
