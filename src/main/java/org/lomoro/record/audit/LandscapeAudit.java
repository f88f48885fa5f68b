package org.lomoro.record.audit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.log.Thousandths;
import org.lomoro.record.log.TrueStates;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.terrain.Landscape;

/**
 * Judges heights over terrain and buildings: the clearance, the rates of climb and descent, and
 * whether a vehicle that is down stands on the ground. It knows nothing of the flight surface.
 */
@Internal
public final class LandscapeAudit {
  /** Rates are means over this long, in which a height loop has settled. */
  private static final double RATE_WINDOW_S = 1;

  /** What a height loop overshoots by as it takes up a climb, beyond the slack on any speed. */
  private static final double RATE_SLACK_MPS = 0.3;

  /** Who hears of each kind of breach. */
  public record Rules(Breaches clearance, Breaches speed, Breaches landing) {}

  private final Landscape land;
  private final AirspaceSpec airspace;
  private final SitePlaces places;
  private final Rules rules;
  private final Map<String, Heights> vehicles = new HashMap<>();
  private double leastM = Double.POSITIVE_INFINITY;

  public LandscapeAudit(Scenario scenario, SitePlaces places, Rules rules) {
    land = scenario.landscape();
    airspace = scenario.airspace();
    this.places = places;
    this.rules = rules;
    scenario.vehicles().forEach(spec -> vehicles.put(spec.id(), new Heights(spec)));
  }

  public void frame(double nowS, List<? extends TrueStates.OfVehicle> truths) {
    if (land.isLevel()) {
      return;
    }
    for (TrueStates.OfVehicle truth : truths) {
      if (truth.position().isFinite()) {
        vehicles.get(truth.id()).frame(nowS, truth.position(), truth.state());
      }
    }
  }

  /** The least distance from the ground or a building, outside the pads' columns. */
  public double leastM() {
    return leastM;
  }

  /** One rule for one vehicle. A breach that lasts is told once. */
  private static final class Latch {
    private boolean broken;

    boolean begins(boolean now) {
      boolean was = broken;
      broken = now;
      return now && !was;
    }
  }

  private final class Heights {
    private final VehicleSpec spec;
    private final Latch tooNear = new Latch();
    private final Latch tooFast = new Latch();
    private final Latch offTheGround = new Latch();
    private Vec3 measuredAt = Vec3.ZERO;
    private double measuredM;
    private Vec3 stoodAt;
    private double windowS = Double.NaN;
    private double windowZ;
    private boolean vertical;

    Heights(VehicleSpec spec) {
      this.spec = spec;
    }

    void frame(double nowS, Vec3 point, VehicleState state) {
      if (state.airborne()) {
        judgeClearance(nowS, point, state);
        judgeRate(nowS, point.z());
        offTheGround.begins(false);
        stoodAt = null;
        return;
      }
      windowS = Double.NaN;
      tooNear.begins(false);
      tooFast.begins(false);
      if (state != VehicleState.FAILED && !point.equals(stoodAt)) {
        stoodAt = point;
        judgeStand(nowS, point);
      }
    }

    private void judgeClearance(double nowS, Vec3 point, VehicleState state) {
      // One whose executor is down shows as waiting, and is still part of the way up or down.
      vertical &= state == VehicleState.WAIT;
      vertical |= state == VehicleState.TAKEOFF || state == VehicleState.LAND;
      if (vertical && places.offPadM(point.xy()) <= airspace.columnClearanceM()) {
        boolean struck = point.z() < land.topZ(point.xy()) - airspace.verticalAllowanceM();
        if (tooNear.begins(struck)) {
          report(rules.clearance(), nowS, "it was under the ground or in a building", point);
        }
        return;
      }
      // A distance changes by no more than the way flown, so most frames need no search.
      if (measuredM - point.distanceTo(measuredAt) > Math.max(leastM, airspace.clearanceM())) {
        tooNear.begins(false);
        return;
      }
      Obstacle nearest = Obstacle.nearest(land, point);
      measuredAt = point;
      measuredM = nearest.distanceM();
      leastM = Math.min(leastM, measuredM);
      if (tooNear.begins(
          measuredM == 0 || measuredM < airspace.clearanceM() - Thousandths.SLACK_M)) {
        String how =
            measuredM == 0
                ? "it flew into " + nearest.name()
                : Words.format(
                    "it came within %.2f m of %s, under the %.2f m required,",
                    measuredM, nearest.name(), airspace.clearanceM());
        report(rules.clearance(), nowS, how, point);
      }
    }

    private void judgeRate(double nowS, double z) {
      double elapsedS = Thousandths.round(nowS - windowS);
      if (elapsedS < RATE_WINDOW_S) {
        return;
      }
      double rateMps = (z - windowZ) / elapsedS;
      double limitMps = rateMps > 0 ? spec.climbMps() : spec.descentMps();
      if (tooFast.begins(Math.abs(rateMps) > limitMps * VehicleSpec.SPEED_SLACK + RATE_SLACK_MPS)) {
        rules
            .speed()
            .add(
                spec.id(),
                nowS,
                Words.format(
                    "it %s at %.2f m/s, over its limit of %.2f",
                    rateMps > 0 ? "climbed" : "descended", Math.abs(rateMps), limitMps));
      }
      windowS = nowS;
      windowZ = z;
    }

    /** A real pad is level, so its own height will do as well as that of the ground beside it. */
    private void judgeStand(double nowS, Vec3 point) {
      Optional<Pad> pad = places.padAt(point.xy());
      double offM = point.z() - pad.map(Pad::z).orElse(0.0);
      boolean off =
          pad.isPresent()
              && Math.min(Math.abs(offM), Math.abs(point.z() - land.groundZ(point.xy())))
                  > airspace.verticalAllowanceM();
      if (offTheGround.begins(off)) {
        String how =
            Words.format(
                "it stood %.1f m %s pad %s",
                Math.abs(offM), offM > 0 ? "above" : "below", pad.orElseThrow().id());
        report(rules.landing(), nowS, how, point);
      }
    }

    private void report(Breaches rule, double nowS, String how, Vec3 point) {
      rule.add(
          spec.id(),
          nowS,
          Words.format("%s at (%.1f, %.1f, %.1f)", how, point.x(), point.y(), point.z()));
    }
  }
}
