package org.lomoro.coordinator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.VehicleSpec;

/** Works out, at one moment, where each vehicle's next plan starts and which pads it may end on. */
final class Origins {

  /** How much nearer another pad must be for a vehicle to give up its own. */
  private static final double KEEP_PAD_S = 2;

  /** A penalty that loses to any pad in reach that has none. */
  private static final double LAST_RESORT_S = 2_000;

  /** While others wait for a charger, a vehicle fuller than this holds no station's pad. */
  private static final double AMPLE_SHARE = 0.6;

  private final Fleet fleet;
  private final Sites sites;
  private final Airspace airspace;
  private final Margins margins;
  private final Leases leases;
  private final double nowS;
  private final double usualDrainFactor;
  private final List<Landing> unlimited = new ArrayList<>();
  private final boolean allUnlimited;
  private boolean scarce;

  Origins(
      Fleet fleet, Sites sites, Airspace airspace, Margins margins, Leases leases, double nowS) {
    this.fleet = fleet;
    this.sites = sites;
    this.airspace = airspace;
    this.margins = margins;
    this.leases = leases;
    this.nowS = nowS;
    usualDrainFactor = fleet.usualDrainFactor();
    sites.all().stream()
        .filter(site -> !site.limited() && fleet.charges(site))
        .forEach(site -> unlimited.add(landing(site.pads().get(0), 0, 0)));
    allUnlimited =
        sites.all().stream()
            .filter(Site::charges)
            .allMatch(site -> !site.limited() && fleet.charges(site));
  }

  /** Says whether vehicles are waiting for a station's pad. */
  void setScarce(boolean newScarce) {
    scarce = newScarce;
  }

  /** The vehicle's origin; empty if it is nowhere that a plan can start from. */
  Optional<Origin> of(Member member, double lookDoneS) {
    Telemetry report = member.telemetry;
    VehicleSpec spec = member.spec;
    Optional<Pad> pad = sites.pad(report.pad());
    OptionalInt layer = leases.likelyLayer(member);
    if (member.airborne() ? layer.isEmpty() : pad.isEmpty()) {
      return Optional.empty();
    }
    double ageS = member.reportAgeS(nowS);
    double factor =
        member.airborne() && report.state() != VehicleState.TAKEOFF
            ? member.drain.factor()
            : Math.max(member.drain.factor(), usualDrainFactor);
    double inStateS = report.timeS() - member.stateSinceS;
    double timeS = nowS;
    Vec2 position = member.positionAt(nowS);
    Vec2 velocity = member.airborne() ? report.velocity().xy() : Vec2.ZERO;
    boolean grounded = !member.airborne();
    if (pad.isPresent() && report.state() == VehicleState.TAKEOFF) {
      timeS +=
          Math.max(
              0,
              member.flight.takeoffLeftS(pad.get(), layer.getAsInt(), report.position(), inStateS)
                  - ageS);
      position = airspace.gate(pad.get());
      velocity = Vec2.ZERO;
    } else if (pad.isPresent() && report.state() == VehicleState.LAND) {
      timeS +=
          Math.max(
              0,
              member.flight.landingLeftS(pad.get(), layer.getAsInt(), report.position(), inStateS)
                  - ageS);
      velocity = Vec2.ZERO;
      grounded = true;
    }
    Optional<Landing> ground = grounded ? Optional.of(landing(pad.get(), 0, 0)) : Optional.empty();
    double battery = Double.isNaN(report.battery()) ? spec.reserve() : report.battery();
    if (member.airborne()) {
      battery -=
          factor
              * ((nowS - report.timeS()) * spec.drainPerS(report.velocity().xy().norm())
                  + (timeS - nowS) * Math.max(spec.hoverDrainPerS(), spec.cruiseDrainPerS()));
    } else if (report.state() == VehicleState.CHARGE) {
      battery = Math.min(spec.battery(), battery + ageS * ground.get().chargePerS());
    }
    List<Landing> landings = layer.isEmpty() ? List.of() : landings(member, layer.getAsInt());
    if (!grounded && landings.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Origin(
            spec,
            member.flight,
            timeS,
            grounded ? pad.get().position() : position,
            velocity,
            margins.energy(spec, battery, grounded ? spec.battery() : battery, factor),
            ground,
            layer.orElse(0),
            member.watching(),
            lookDoneS,
            landings,
            !member.flown));
  }

  /**
   * One pad at each site that has one for this vehicle. A pad that does not charge is a last
   * resort.
   */
  List<Landing> landings(Member member, int layer) {
    if (allUnlimited) {
      return unlimited;
    }
    Set<String> held = member.pads();
    String own = held.isEmpty() ? "" : held.iterator().next();
    boolean yields = scarce && member.telemetry.battery() > AMPLE_SHARE * member.spec.battery();
    List<Landing> landings = new ArrayList<>();
    for (Site site : sites.all()) {
      leases
          .padAt(site, member, held)
          .ifPresent(
              pad -> {
                double changeS = pad.id().equals(own) ? 0 : KEEP_PAD_S;
                if (fleet.charges(site)) {
                  landings.add(
                      landing(
                          pad, 0, changeS + (yields && site.limited() ? 2 * LAST_RESORT_S : 0)));
                } else if (!site.charges() || held.contains(pad.id())) {
                  landings.add(
                      landing(pad, hopEnergy(member, pad, layer), changeS + LAST_RESORT_S));
                }
              });
    }
    return landings;
  }

  /**
   * What it takes to get from a pad to the nearest station that works, with some to spare; 0 if
   * none does.
   */
  double hopEnergy(Member member, Pad from, int layer) {
    VehicleSpec spec = member.spec;
    double hopS =
        sites.all().stream()
            .filter(fleet::charges)
            .mapToDouble(to -> member.hopS(from, to.pads().get(0), layer, airspace))
            .min()
            .orElse(0);
    return 1.3
        * hopS
        * Math.max(spec.hoverDrainPerS(), spec.cruiseDrainPerS())
        * Math.max(member.drain.factor(), usualDrainFactor);
  }

  private Landing landing(Pad pad, double onwardEnergy, double penaltyS) {
    Site site = sites.of(pad);
    boolean charges = fleet.charges(site);
    return new Landing(
        pad,
        airspace.gate(pad),
        charges ? site.chargePerS() : 0,
        site.limited(),
        onwardEnergy,
        penaltyS);
  }
}
