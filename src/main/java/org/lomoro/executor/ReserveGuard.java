package org.lomoro.executor;

import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Action;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.AutopilotModel;
import org.lomoro.mission.FlightModel;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.terrain.Landscape;

/** Learns how fast the battery really drains, and says what the charge left will pay for. */
final class ReserveGuard {
  /** The model starts with this share of a full memory, so that the first readings soon tell. */
  private static final double PRIOR_SHARE = 0.25;

  /** It decides this many steps ahead, and a landing this many, since steps vary in length. */
  private static final double TURN_STEPS = 1.5;

  private static final double LANDING_STEPS = 1.1;

  /** Turning back takes less than so many brakings. That bound spares most steps a search. */
  private static final double TURN_BRAKINGS = 4;

  /**
   * The share of the reserve that must be left on landing. Plans keep all of it, so the rest is
   * what keeps a small error of theirs from ending a flight.
   */
  private static final double KEPT_SHARE = 0.75;

  /** Evidence fades as this share of a battery is used; gauges count in hundredths. */
  private static final double MEMORY_SHARE = 0.05;

  /** The estimate of a rise in drain trails the truth, so the rise is counted a little larger. */
  private static final double CAUTION = 1.05;

  private static final double MOST_FACTOR = 5;
  private static final double STOPPING_S = 3;
  private static final double ROUNDING = 1e-9;

  private final VehicleSpec spec;
  private final Airspace airspace;
  private final FlightModel model;
  private final double travelDrainPerS;

  private double modelled;
  private double measured;
  private double level = Double.NaN;
  private double lastS = Double.NaN;
  private double lastRatePerS;

  ReserveGuard(VehicleSpec spec, Airspace airspace, FlightModel model) {
    this.spec = spec;
    this.airspace = airspace;
    this.model = model;
    travelDrainPerS = spec.mostDrainPerS();
    modelled = MEMORY_SHARE * spec.battery() * PRIOR_SHARE;
    measured = modelled;
  }

  /**
   * Takes in a reading. If it is NaN, the level is carried on by the learnt drain.
   *
   * @param draining whether the vehicle has been paying for flight since the last reading
   */
  void observe(double reading, Vec3 velocityMps, boolean draining, double nowS) {
    double ratePerS = spec.drainPerS(velocityMps.xy().norm()) + spec.climbEnergy(velocityMps.z());
    double expected = draining && nowS > lastS ? (ratePerS + lastRatePerS) / 2 * (nowS - lastS) : 0;
    if (expected > 0 && Double.isFinite(reading + level)) {
      double kept = Math.exp(-expected / (MEMORY_SHARE * spec.battery()));
      modelled = modelled * kept + expected;
      measured = measured * kept + level - reading;
    }
    level = Double.isFinite(reading) ? reading : level - expected * drainFactor();
    lastS = nowS;
    lastRatePerS = ratePerS;
  }

  /** Starts from what was learnt before a restart. */
  void recall(double factor) {
    measured = modelled * (factor >= 1 ? Math.min(MOST_FACTOR, factor) : 1);
  }

  /** Real drain over the model's. A battery that seems better than the model is not trusted. */
  double drainFactor() {
    return Math.max(1, Math.min(MOST_FACTOR, 1 + CAUTION * (measured / modelled - 1)));
  }

  /** Whether the vehicle must turn for its pad now, given its state one step on. */
  boolean mustReturn(Vec2 place, Vec2 velocityMps, Pad pad, int layer, double stepS) {
    double spare = spare() - cost(TURN_STEPS * stepS, 0);
    double brakeMps2 = model.reserve().leastShare() * model.pace().accelMps2();
    double turnS = TURN_BRAKINGS * velocityMps.norm() / brakeMps2;
    double roughS = 2 * model.travelS(place, airspace.gate(pad)) + turnS;
    double rough =
        cost(roughS, model.landingS(pad, layer)) + roughS * model.mostAscentPerS() * drainFactor();
    return !(spare > rough) && !(spare >= costToLand(place, velocityMps, pad, layer));
  }

  double level() {
    return level;
  }

  /** The charge that may be spent before landing. */
  double spare() {
    return level - KEPT_SHARE * spec.reserve();
  }

  double costToLand(Vec2 place, Vec2 velocityMps, Pad pad, int layer) {
    Vec2 gate = airspace.gate(pad);
    return cost(model.travelS(place, velocityMps, gate), model.landingS(pad, layer))
        + model.ascentEnergy(place, gate) * drainFactor();
  }

  /** Whether the battery has only enough left to come down, on the spot or where it can stop. */
  boolean isSpent(Vec3 at, Vec2 velocityMps, double stepS) {
    Landscape landscape = airspace.landscape();
    Vec2 stop = at.xy().plus(velocityMps.times(STOPPING_S));
    double heightM = at.z() - Math.min(landscape.groundZ(at.xy()), landscape.groundZ(stop));
    double downS = heightM > 0 ? AutopilotModel.descentS(spec, heightM) + STOPPING_S : 0;
    return level <= cost(LANDING_STEPS * stepS, downS);
  }

  /**
   * Whether the charge pays for a sortie, from {@code from} to {@code to}. It counts the least that
   * the sortie can cost, so that it refuses no plan that keeps the reserve.
   */
  boolean affords(List<Action> sortie, Pad from, Pad to, int layer, double nowS) {
    double paidS = model.takeoffS(from, layer);
    double clockS = nowS + paidS;
    Vec2 place = airspace.gate(from);
    for (Action action : sortie) {
      double busyS = 0;
      double untilS = clockS;
      if (action instanceof Action.Travel travel) {
        Vec2 goal = travel.lands() ? airspace.gate(to) : travel.to();
        busyS = Math.min(model.travelS(place, goal), travel.endS() - travel.startS());
        untilS += busyS;
        place = goal;
      } else if (action instanceof Action.Monitor monitor) {
        untilS = Math.max(clockS, monitor.endS());
        busyS = untilS - Math.max(clockS, monitor.startS());
        place = monitor.path().at(monitor.endS());
      }
      paidS += spec.freeWaiting() ? busyS : untilS - clockS;
      clockS = untilS;
    }
    double planned =
        (paidS + model.landingS(to, layer)) * spec.leastDrainPerS()
            + model.climbEnergy(from, layer);
    return spare() >= planned - ROUNDING && reaches(from, to, layer);
  }

  /** Whether the charge pays for a flight straight from one pad to another. */
  boolean reaches(Pad from, Pad to, int layer) {
    double columnsS = model.takeoffS(from, layer) + model.landingS(to, layer);
    double direct = cost(model.travelS(airspace.gate(from), airspace.gate(to)), columnsS);
    double climbs =
        model.climbEnergy(from, layer) + model.ascentEnergy(airspace.gate(from), airspace.gate(to));
    return spare() >= direct + climbs * drainFactor() - ROUNDING;
  }

  /**
   * Whether a vehicle at a pad's gate could go in and down to a height, climb out again, and still
   * get to another pad. That may take its reserve, which is kept for such a case.
   */
  boolean affordsGoAround(Pad pad, double lowestM, Pad other, int layer) {
    Vec2 gate = airspace.gate(pad);
    double dropM = Math.max(0, model.layerZ(layer, pad.position()) - pad.z() - lowestM);
    double waysS = 2 * model.slowestS(gate.distanceTo(pad.position()));
    double detour =
        cost(waysS, dropM / spec.descentMps() + dropM / spec.climbMps())
            + spec.climbEnergy(dropM) * drainFactor();
    return level >= detour + costToLand(gate, Vec2.ZERO, other, layer);
  }

  private double cost(double travelS, double hoverS) {
    return (travelS * travelDrainPerS + hoverS * spec.hoverDrainPerS()) * drainFactor();
  }
}
