package org.lomoro.planner;

/** The values by which routes are timed. None of them affects safety, which the checker holds. */
final class TimingTuning {
  /** An intercept may be off by this share of the sensor's range, which no look uses. */
  static final double INTERCEPT_SHARE = 0.01;

  /** Straight lines are quick to time, and so many leave the exact model little to correct. */
  static final int ROUGH_INTERCEPT_ROUNDS = 3;

  /** How often a departure, or the place to wait at, is corrected before the last one stands. */
  static final int CORRECTION_ROUNDS = 5;

  /** Leaving sooner moves the intercepts, and gains less than was asked. So this asks for more. */
  static final double SOONER_FACTOR = 1.15;

  /** For the same reason a look is given up only if it is late by this many times the room. */
  static final double HOPELESS_FACTOR = 1.5;

  /** A departure is this much earlier than it need be, so that an intercept's error fits. */
  static final double DEPARTURE_SLACK_S = 0.03;

  /** Leaving later for more charge changes the flight, so a little more is taken than it lacked. */
  static final double RECHARGE_FACTOR = 1.02;

  /** A hop from a charger waits for this many times its need, which is more than any margin. */
  static final double HOP_CHARGE_FACTOR = 1.3;

  /** A sortie that could leave less than this much sooner is not timed a second time. */
  static final double LEAST_ROOM_S = 0.5;

  /** What a second of a look's margin costs, in seconds of flight: margins are spent last. */
  static final double LATENESS_WEIGHT = 10;

  /** Where waits are free, a gap of more than so many looks is better spent waiting. */
  static final double FOLLOWED_GAP_LOOKS = 2;

  /** A vehicle is taken to gain on any target at this share of its speed, so that shifts end. */
  static final double LEAST_SPARE_SPEED_SHARE = 0.1;

  /** From rest to rest a vehicle covers a t^2 / 4. It keeps half its acceleration for following. */
  static final double EASING_SHARE = 0.125;

  /** A wait is used just short of its end, so that rounding does not make the look late. */
  static final double USED_WAIT_SHARE = 0.999;

  private TimingTuning() {}
}
