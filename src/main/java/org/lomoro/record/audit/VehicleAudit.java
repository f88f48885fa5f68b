package org.lomoro.record.audit;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.log.Thousandths;
import org.lomoro.record.log.TrueStates;
import org.lomoro.scenario.Replenishment;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.VehicleSpec;

/** Judges one vehicle's motion and energy, and tallies its use. */
@Internal
public final class VehicleAudit {
  /** The allowance on charge, as a share of the battery. */
  private static final double CHARGE_SLACK = 0.02;

  /** Who hears of each rule that one vehicle can break alone. */
  public record Rules(
      Breaches battery, Breaches fence, Breaches speed, Breaches landing, Breaches energy) {}

  private final VehicleSpec spec;
  private final SitePlaces sites;
  private final StatedFences fences;
  private final double stepS;
  private final Rules rules;
  private final Set<Breaches> breaking = new HashSet<>();
  private TrueStates.OfVehicle last;
  private Vec2 position;
  private double battery;
  private double mostCharge;
  private double servedS;
  private boolean settled;
  private boolean failed;
  private long sorties;
  private boolean underReserve;
  private long reserveDips;
  private double leastBattery;

  public VehicleAudit(
      VehicleSpec spec, SitePlaces sites, StatedFences fences, double stepS, Rules rules) {
    this.spec = spec;
    this.sites = sites;
    this.fences = fences;
    this.stepS = stepS;
    this.rules = rules;
    battery = spec.battery();
    leastBattery = spec.battery();
  }

  /** Takes the next frame, which comes {@code steps} trace steps after the one before. */
  public void frame(double nowS, long steps, TrueStates.OfVehicle truth) {
    // Most of a large fleet stands idle, and one such frame is judged like the one before.
    boolean still = truth.state() == VehicleState.IDLE && truth.equals(last) && !sites.anyMoves();
    if (still && settled) {
      return;
    }
    settled = still;
    Vec2 before = position;
    position = Thousandths.round(truth.position().xy());
    battery = Thousandths.round(truth.battery());
    failed |= truth.state() == VehicleState.FAILED;
    if (last == null) {
      mostCharge = battery;
    } else if (!failed) {
      judgeStep(nowS, steps * stepS, before, truth.state());
    }
    judgeFlight(nowS, truth);
    last = truth;
  }

  private void judgeStep(double nowS, double elapsedS, Vec2 before, VehicleState state) {
    double movedM = Math.hypot(position.x() - before.x(), position.y() - before.y());
    if (begins(
        rules.speed(),
        movedM > spec.maxSpeedMps() * elapsedS * VehicleSpec.SPEED_SLACK + Thousandths.SLACK_M)) {
      report(
          rules.speed(),
          nowS,
          "it flew at %.2f m/s, over its limit of %.2f",
          movedM / elapsedS,
          spec.maxSpeedMps());
    }
    boolean charged = state == VehicleState.CHARGE || last.state() == VehicleState.CHARGE;
    Optional<Replenishment> here = charged || !state.airborne() ? bestHere() : Optional.empty();
    Replenishment offered = here.orElse(Replenishment.NONE);
    if (begins(rules.landing(), !state.airborne() && here.isEmpty())) {
      report(
          rules.landing(),
          nowS,
          "it stood at (%.1f, %.1f), away from every pad",
          position.x(),
          position.y());
    }
    if (charged) {
      mostCharge =
          Math.min(
              spec.battery(), offered.chargeAfter(mostCharge, spec.battery(), servedS, elapsedS));
    } else if (state.airborne()
        && last.state().airborne()
        && !waitsFree(state)
        && !waitsFree(last.state())) {
      mostCharge -= spec.leastDrainPerS() * elapsedS;
    }
    servedS = charged ? servedS + elapsedS : 0;
    boolean noCharger = state == VehicleState.CHARGE && !offered.isAvailable();
    if (begins(rules.energy(), noCharger || battery > mostCharge + CHARGE_SLACK * spec.battery())) {
      report(
          rules.energy(),
          nowS,
          noCharger
              ? "it charged away from every station"
              : "it held a charge of %.2f where %.2f was possible",
          battery,
          mostCharge);
    }
  }

  /** What the fastest of the sites that it is at gives; empty if it is at none. */
  private Optional<Replenishment> bestHere() {
    return sites.at(position).stream()
        .map(Site::replenishment)
        .max(Comparator.comparingDouble(Replenishment::meanPerS));
  }

  private void judgeFlight(double nowS, TrueStates.OfVehicle truth) {
    boolean airborne = truth.state().airborne();
    // A vehicle whose battery empties may have fallen by the next frame.
    boolean fell = truth.state() == VehicleState.FAILED && last != null && last.state().airborne();
    if (begins(rules.battery(), (airborne || fell) && battery <= 0)) {
      report(
          rules.battery(),
          nowS,
          "its battery ran empty in the air at (%.1f, %.1f)",
          position.x(),
          position.y());
    }
    String breach = airborne ? fences.breach(truth.position()) : "";
    if (begins(rules.fence(), !breach.isEmpty())) {
      report(
          rules.fence(),
          nowS,
          "it was %s at (%.1f, %.1f, %.1f)",
          breach,
          position.x(),
          position.y(),
          truth.position().z());
    }
    sorties += airborne && (last == null || !last.state().airborne()) ? 1 : 0;
    if ((airborne || fell) && battery < leastBattery) {
      leastBattery = battery;
    }
    boolean under = airborne && battery < Thousandths.round(spec.reserve());
    if (under && !underReserve) {
      reserveDips++;
    }
    underReserve = under;
  }

  private boolean begins(Breaches rule, boolean broken) {
    if (!broken) {
      breaking.remove(rule);
    }
    return broken && breaking.add(rule);
  }

  private void report(Breaches rule, double nowS, String format, Object... values) {
    rule.add(spec.id(), nowS, String.format(Locale.ROOT, format, values));
  }

  private boolean waitsFree(VehicleState state) {
    return state == VehicleState.WAIT && spec.freeWaiting();
  }

  public boolean isActive(VehicleState state) {
    return state != VehicleState.IDLE && state != VehicleState.FAILED && !waitsFree(state);
  }

  /** The charge that would refill it now; none if it has failed or its charge is unknown. */
  public double debt() {
    return last == null || last.state() == VehicleState.FAILED || Double.isNaN(battery)
        ? 0
        : spec.battery() - battery;
  }

  public boolean flew() {
    return sorties > 0;
  }

  public long sorties() {
    return sorties;
  }

  public boolean failed() {
    return failed;
  }

  public long reserveDips() {
    return reserveDips;
  }

  public double leastBatteryShare() {
    return leastBattery / spec.battery();
  }
}
