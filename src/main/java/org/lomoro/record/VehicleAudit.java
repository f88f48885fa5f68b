package org.lomoro.record;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.VehicleSpec;

/** Judges one vehicle's motion and energy, and tallies its use. */
final class VehicleAudit {
  /** The allowance on charge, as a share of the battery. */
  private static final double CHARGE_SLACK = 0.02;

  private final VehicleSpec spec;
  private final List<Site> sites;
  private final Fences fences;
  private final double stepS;
  private final Findings findings;
  private final Set<Rule> breaking = EnumSet.noneOf(Rule.class);
  private Frame.VehicleTruth last;
  private Vec2 position;
  private double battery;
  private double mostCharge;
  private boolean settled;
  private boolean failed;
  private boolean flew;
  private boolean underReserve;
  private long reserveDips;
  private double leastBattery;

  VehicleAudit(VehicleSpec spec, List<Site> sites, Fences fences, double stepS, Findings findings) {
    this.spec = spec;
    this.sites = sites;
    this.fences = fences;
    this.stepS = stepS;
    this.findings = findings;
    battery = spec.battery();
    leastBattery = spec.battery();
  }

  /** Takes the next frame, which comes {@code steps} trace steps after the one before. */
  void frame(double nowS, long steps, Frame.VehicleTruth truth) {
    // Most of a large fleet stands idle, and one such frame is judged like the one before.
    boolean still = truth.state() == VehicleState.IDLE && truth.equals(last);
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
        Rule.SPEED,
        movedM > spec.maxSpeedMps() * elapsedS * VehicleSpec.SPEED_SLACK + Thousandths.SLACK_M)) {
      report(
          Rule.SPEED,
          nowS,
          "it flew at %.2f m/s, over its limit of %.2f",
          movedM / elapsedS,
          spec.maxSpeedMps());
    }
    boolean charged = state == VehicleState.CHARGE || last.state() == VehicleState.CHARGE;
    double ratePerS = charged || !state.airborne() ? chargeHerePerS() : -1;
    if (begins(Rule.LANDING, !state.airborne() && ratePerS < 0)) {
      report(
          Rule.LANDING,
          nowS,
          "it stood at (%.1f, %.1f), away from every pad",
          position.x(),
          position.y());
    }
    if (charged) {
      mostCharge = Math.min(spec.battery(), mostCharge + Math.max(0, ratePerS) * elapsedS);
    } else if (state.airborne()
        && last.state().airborne()
        && !waitsFree(state)
        && !waitsFree(last.state())) {
      mostCharge -= Math.min(spec.hoverDrainPerS(), spec.cruiseDrainPerS()) * elapsedS;
    }
    boolean noCharger = state == VehicleState.CHARGE && ratePerS <= 0;
    if (begins(Rule.ENERGY, noCharger || battery > mostCharge + CHARGE_SLACK * spec.battery())) {
      report(
          Rule.ENERGY,
          nowS,
          noCharger
              ? "it charged away from every station"
              : "it held a charge of %.2f where %.2f was possible",
          battery,
          mostCharge);
    }
  }

  /** The fastest rate of the sites that it is at; -1 if it is at none. */
  private double chargeHerePerS() {
    double ratePerS = -1;
    for (Site site : sites) {
      if (site.position().distanceTo(position) <= site.radiusM()) {
        ratePerS = Math.max(ratePerS, site.chargePerS());
      }
    }
    return ratePerS;
  }

  private void judgeFlight(double nowS, Frame.VehicleTruth truth) {
    boolean airborne = truth.state().airborne();
    // A vehicle whose battery empties may have fallen by the next frame.
    boolean fell = truth.state() == VehicleState.FAILED && last != null && last.state().airborne();
    if (begins(Rule.BATTERY, (airborne || fell) && battery <= 0)) {
      report(
          Rule.BATTERY,
          nowS,
          "its battery ran empty in the air at (%.1f, %.1f)",
          position.x(),
          position.y());
    }
    String breach = airborne ? fences.breach(truth.position()) : "";
    if (begins(Rule.FENCE, !breach.isEmpty())) {
      report(
          Rule.FENCE,
          nowS,
          "it was %s at (%.1f, %.1f, %.1f)",
          breach,
          position.x(),
          position.y(),
          truth.position().z());
    }
    flew |= airborne;
    if ((airborne || fell) && battery < leastBattery) {
      leastBattery = battery;
    }
    boolean under = airborne && battery < Thousandths.round(spec.reserve());
    if (under && !underReserve) {
      reserveDips++;
    }
    underReserve = under;
  }

  private boolean begins(Rule rule, boolean broken) {
    if (!broken) {
      breaking.remove(rule);
    }
    return broken && breaking.add(rule);
  }

  private void report(Rule rule, double nowS, String format, Object... values) {
    findings.miss(new Miss(rule, spec.id(), nowS, String.format(Locale.ROOT, format, values)));
  }

  private boolean waitsFree(VehicleState state) {
    return state == VehicleState.WAIT && spec.freeWaiting();
  }

  boolean isActive(VehicleState state) {
    return state != VehicleState.IDLE && state != VehicleState.FAILED && !waitsFree(state);
  }

  /** The charge that would refill it now; none if it has failed or its charge is unknown. */
  double debt() {
    return last == null || last.state() == VehicleState.FAILED || Double.isNaN(battery)
        ? 0
        : spec.battery() - battery;
  }

  boolean flew() {
    return flew;
  }

  boolean failed() {
    return failed;
  }

  long reserveDips() {
    return reserveDips;
  }

  double leastBatteryShare() {
    return leastBattery / spec.battery();
  }
}
