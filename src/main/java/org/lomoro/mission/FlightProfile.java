package org.lomoro.mission;

import org.lomoro.input.Internal;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.VehicleSpec;

/**
 * All that differs between the paper's flat world and the field. The planner promises by a profile,
 * the executor flies by it and the simulated vehicle obeys it, so a time that it gives is one that
 * the vehicle keeps. An implementation is immutable.
 */
@Internal
public interface FlightProfile {
  static FlightProfile of(VehicleSpec vehicle) {
    return vehicle.isFlat() ? FlatProfile.INSTANCE : FieldProfile.INSTANCE;
  }

  /** For what a whole fleet shares: the most demanding of its vehicles' profiles. */
  static FlightProfile of(Scenario scenario) {
    return scenario.isFlat() ? FlatProfile.INSTANCE : FieldProfile.INSTANCE;
  }

  Lags lags();

  Clearances clearances(AirspaceSpec airspace);

  Touchdown touchdown(AirspaceSpec airspace);

  Spare spare(double enduranceS);

  Pace pace(VehicleSpec vehicle, double cornerCutM);

  /** Whether a flying vehicle at this height is above a level. Without heights it is above all. */
  boolean isAbove(double heightM, double levelM);

  /** The longest that is left of a climb to a layer, which takes {@code liftOffS} to begin. */
  double climbLeftS(VehicleSpec vehicle, double heightM, double layerM, double liftOffS);

  /** The longest that is left of a landing from a layer, with {@code wayS} to go to the pad. */
  double landingLeftS(VehicleSpec vehicle, double heightM, double layerM, double wayS);

  /** How far from a pad of this site a vehicle is still on it, or over it. */
  double padReachM(Site site, double columnReachM);

  /**
   * How slowly a vehicle answers.
   *
   * @param spoolUpS from the order to launch until it leaves the ground
   * @param disarmS from touching the ground until it has disarmed
   * @param tiltS the time constant with which it gives the acceleration asked of it
   * @param settleS how long it takes to come to rest over a place
   * @param previewS how far ahead it steers when it follows a path slowly
   * @param reactionS from a target's turn to its own: a detection, a plan, and its tilt
   * @param commandS what it adds to the time in which a new plan takes effect
   * @param arrivalS how much later than planned it may arrive
   */
  record Lags(
      double spoolUpS,
      double disarmS,
      double tiltS,
      double settleS,
      double previewS,
      double reactionS,
      double commandS,
      double arrivalS) {
    public boolean launchesAtOnce() {
      return spoolUpS == 0;
    }

    public boolean landsAtOnce() {
      return disarmS == 0;
    }
  }

  /**
   * The room that is kept for a vehicle's errors.
   *
   * @param offCourseM how far it may be from its course
   * @param fenceM how far its routes stay from every fence
   * @param slackM the part of that margin which its turns may use
   * @param gustMps the change of wind for which it keeps braking in hand
   * @param rangeLossM what a look leaves unused of the sensor's range, beside a share of that range
   */
  record Clearances(
      double offCourseM,
      double fenceM,
      double slackM,
      double gustMps,
      double rangeLossM,
      double rangeLossShare) {
    /** A quarter of the margin at a fence is for turns, and the rest for tracking error. */
    static final double SLACK_SHARE = 0.25;

    /** The part of a sensor's range that a look may use. */
    public double usableM(double rangeM) {
      return rangeM - (rangeLossM + rangeLossShare * rangeM);
    }
  }

  /**
   * When a vehicle over its pad may be told to land.
   *
   * @param settledMps at once, if it has arrived and is no faster than this
   * @param patienceS or this long after its course has ended, if it is within {@code offPadM}
   * @param giveUpS or this long after, wherever it is
   */
  record Touchdown(double settledMps, double patienceS, double offPadM, double giveUpS) {
    public boolean allows(boolean arrived, double speedMps, double restedS, double offM) {
      return arrived && speedMps <= settledMps
          || restedS >= patienceS && offM <= offPadM
          || restedS >= giveUpS;
    }
  }

  /**
   * The flying time that plans keep above the reserve.
   *
   * @param leastS what even a plan that saves a look keeps
   * @param furtherS what any other keeps as well
   */
  record Spare(double leastS, double furtherS) {}
}
