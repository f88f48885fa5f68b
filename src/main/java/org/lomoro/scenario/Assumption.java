package org.lomoro.scenario;

import java.util.Arrays;
import java.util.List;
import org.lomoro.input.Internal;

/**
 * One answer to a question on which the paper differs from our rules, or can be read in two ways.
 * Answers with the same key exclude each other, and the first of them is that of {@code model:
 * paper}.
 */
@Internal
public enum Assumption {
  /** Active while it travels, monitors or charges on the way to a look: the actions of II-B. */
  COUNT_ACTING("count", "acting"),
  /** Active from a replan that leaves it a look until the next replan: the set N_A of Alg. 1. */
  COUNT_EMPLOYED("count", "employed"),
  /** Active for as long as its plan holds a look. */
  COUNT_PLANNED("count", "planned"),
  /** Active while it flies or charges, whatever its plan. */
  COUNT_BUSY("count", "busy"),

  /** Eq. 7, to where the target is at departure. It leaves at once, and charges by levels. */
  TIMING_EQ7("timing", "eq7"),
  /** The same, to where the target is on arrival. */
  TIMING_INTERCEPT("timing", "eq7_intercept"),
  /** It waits on its pad, leaves just in time, and charges for as long as that allows. */
  TIMING_JUST_IN_TIME("timing", "just_in_time"),

  /** A look that Eq. 7 plans from overhead begins as soon as the target is in range (Eq. 2). */
  LOOKS_IN_RANGE("looks", "in_range"),
  LOOKS_OVERHEAD("looks", "overhead"),

  /** After its last look, it flies to the nearest station and fills its battery. */
  AFTER_PLAN_CHARGES("after_plan", "charge"),
  /** It stays where Alg. 3 ends its path: over its last target. */
  AFTER_PLAN_HOVERS("after_plan", "hover"),

  /** A replan leaves a look with the vehicle that has it (III-C). */
  ONGOING_KEPT("ongoing", "kept"),
  ONGOING_REOPENED("ongoing", "reopened"),

  /** The periodic baseline replans every T_h. */
  PERIOD_HORIZON("period", "horizon"),
  /** It replans as often as a revisit would trigger it: every shortest interval less T_h. */
  PERIOD_INTERVAL("period", "interval"),

  /** The greedy baseline takes the look that is nearest to the vehicle. */
  GREEDY_FROM_VEHICLE("greedy_from", "vehicle"),
  /** It takes the one that is nearest to the vehicle's last look. */
  GREEDY_FROM_LAST_LOOK("greedy_from", "last_look"),

  /** The greedy baseline asks only whether a vehicle has the charge and the capacity for a look. */
  GREEDY_ANY_TIME("greedy_checks", "charge"),
  /** It also asks whether the look would be in time. */
  GREEDY_IN_TIME("greedy_checks", "charge_and_time"),

  WAITING_FREE("waiting", "free"),
  WAITING_PAID("waiting", "paid"),

  /** A revisit may be made straight after the last look (III-B1). */
  REVISITS_ANY_TIME("revisits", "any_time"),
  /** Its window opens only once it no longer makes a further one necessary. */
  REVISITS_LATE("revisits", "late"),

  /** A replan takes in every look up to the longest revisit interval. */
  HORIZON_INTERVAL("horizon", "interval"),
  /** It takes in those within T_h. */
  HORIZON_TRIGGER("horizon", "trigger"),

  ACCELERATION_UNLIMITED("acceleration", "unlimited"),
  ACCELERATION_LIMITED("acceleration", "limited"),

  MARGINS_NONE("margins", "none"),
  /** Looks start early and last longer, and plans keep charge in hand. */
  MARGINS_KEPT("margins", "kept"),

  /** Alg. 2 stops at the first look that does not fit, and what is left stays uncovered. */
  REPAIR_NONE("repair", "none"),
  /** It passes over looks that are out of reach, and other looks are moved for one that is due. */
  REPAIR_USED("repair", "used");

  private final String key;
  private final String label;

  Assumption(String key, String label) {
    this.key = key;
    this.label = label;
  }

  /** The keys of a scenario's {@code assumptions}. */
  public static List<String> keys() {
    return Arrays.stream(values()).map(Assumption::key).distinct().toList();
  }

  /** The answers to one key, the paper's first. */
  public static List<Assumption> of(String key) {
    return Arrays.stream(values()).filter(answer -> answer.key.equals(key)).toList();
  }

  public String key() {
    return key;
  }

  /** Its value in a scenario. */
  public String label() {
    return label;
  }

  @Override
  public String toString() {
    return key + ": " + label;
  }
}
