package org.lomoro.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Fields;
import org.lomoro.input.Value;
import org.lomoro.input.Words;

/** Reads the depot and the stations, and gives them their pads. */
final class SiteReader {
  private static final double MOST_PAD_OFFSET_M = 500;
  private static final double FAR_OFF_M = 3000;

  private final Places places;
  private final AirspaceSpec airspace;
  private final int vehicles;
  private final boolean flat;
  private final double mostOffMapM;
  private final ServiceReader services;
  private final RouteReader routes;
  private final Ids ids = new Ids("station", Limits.MOST_STATIONS);
  private final List<Pad> earlier = new ArrayList<>();

  SiteReader(MapSection map, List<VehicleSpec> fleet, AirspaceSpec airspace) {
    places = map.places();
    this.airspace = airspace;
    vehicles = fleet.size();
    flat = fleet.stream().allMatch(VehicleSpec::isFlat);
    double outAndBackM =
        fleet.stream()
            .mapToDouble(v -> v.maxSpeedMps() * v.battery() / v.cruiseDrainPerS() / 2)
            .max()
            .orElseThrow();
    mostOffMapM = Math.max(map.roads().bounds().size().norm(), Math.min(FAR_OFF_M, outAndBackM));
    services = new ServiceReader(fleet);
    routes = new RouteReader(places, mostOffMapM, fleet);
  }

  Site station(Value value) {
    Fields fields = Section.STATION.of(value);
    Optional<Value> given = fields.written("id");
    String id = given.isPresent() ? ids.claim(given.get().name(), given.get()) : ids.next(value);
    return services.equipped(
        site(id, fields, services.chargePerS(fields), routes.read(fields)), fields);
  }

  Site depot(Value value) {
    Fields fields = Section.DEPOT.of(value);
    String id = ids.claim(fields.written("id").map(Value::name).orElse("depot"), value);
    Site depot = site(id, fields, 0, Optional.empty());
    if (depot.limited() && depot.pads().size() < vehicles) {
      Value pads = fields.get("pads");
      throw pads.error(
          "gives %s, but all %d vehicles start at the depot. Give it %d, or leave pads out."
              .formatted(Words.count(depot.pads().size(), "pad"), vehicles, vehicles));
    }
    return depot;
  }

  private Site site(String id, Fields fields, double chargePerS, Optional<StationRoute> route) {
    Vec2 centre = route.isPresent() ? route.get().stops().get(0) : places.read(fields, mostOffMapM);
    Optional<Value> pads = fields.optional("pads");
    Site site;
    if (pads.isPresent() && pads.get().isList()) {
      List<Vec2> positions =
          pads.get().list(1, Limits.MOST_VEHICLES).stream().map(pad -> pad(pad, centre)).toList();
      site = Sites.site(id, centre, chargePerS, true, positions, airspace, flat);
    } else if (pads.isPresent() || airspace.separationM() > 0) {
      int count = fields.integer("pads", 1, Limits.MOST_VEHICLES, vehicles);
      site = Sites.laidOut(id, centre, chargePerS, count, airspace, flat);
    } else {
      site = Sites.site(id, centre, chargePerS, false, List.of(centre), airspace, flat);
    }
    Site routed = route.map(site::withRoute).orElse(site);
    routed.standingPads().forEach(pad -> admit(pad, routed.moves(), fields.whole()));
    return routed;
  }

  private Vec2 pad(Value value, Vec2 centre) {
    Vec2 position = places.read(value, mostOffMapM + MOST_PAD_OFFSET_M);
    if (position.distanceTo(centre) > MOST_PAD_OFFSET_M) {
      throw value.error(
          "is %s from its site, and the limit is %s. Give a pad's place on the map, not its offset."
              .formatted(
                  Words.distance(position.distanceTo(centre)), Words.distance(MOST_PAD_OFFSET_M)));
    }
    return position;
  }

  private void admit(Pad pad, boolean moves, Value where) {
    if (earlier.size() == Limits.MOST_PADS) {
      throw where.error(
          "passes the limit of "
              + Limits.MOST_PADS
              + " pads in all. State fewer pads. Those of a moving station count once for each stop.");
    }
    double clearanceM = airspace.separationM() > 0 ? airspace.columnClearanceM() : 0;
    for (Pad other : earlier) {
      double apartM = other.position().distanceTo(pad.position());
      if (apartM < clearanceM - 1e-6) {
        throw where.error(
            "has%s pad %s only %s m from pad %s, but separation_m %s needs %s m, with horizontal_allowance_m %s for each vehicle. Move them apart, or state fewer pads."
                .formatted(
                    moves
                        ? Words.format(
                            ", at its stop near x %.0f, y %.0f,",
                            pad.position().x(), pad.position().y())
                        : "",
                    Words.quote(pad.id()),
                    Words.number(Math.floor(apartM * 100) / 100),
                    Words.quote(other.id()),
                    Words.number(airspace.separationM()),
                    Words.number(clearanceM),
                    Words.number(airspace.horizontalAllowanceM())));
      }
    }
    earlier.add(pad);
  }
}
