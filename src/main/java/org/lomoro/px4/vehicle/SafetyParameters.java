package org.lomoro.px4.vehicle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.lomoro.px4.mavsdk.ParameterStore;
import org.lomoro.px4.mavsdk.Refusal;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/** The PX4 parameters on which a mission's safety and its timings rest. */
final class SafetyParameters {
  static final String OFFBOARD_LOSS = "COM_OF_LOSS_T";

  private static final String RETURN_HEIGHT = "RTL_RETURN_ALT";

  /** Parameters are single precision. */
  private static final double ROUNDING = 1e-4;

  /**
   * One parameter's demands.
   *
   * @param demand what {@code safe} means, for the operator
   * @param wanted the value to set
   * @param exact whether a simulator gets that value even if its own is safe
   */
  record Rule(
      String name,
      boolean whole,
      DoublePredicate safe,
      String demand,
      double wanted,
      boolean exact) {}

  private final List<Rule> rules = new ArrayList<>();
  private final Precautions options;

  /** Take the place of their namesakes while Return would fly into the ground or a building. */
  private final Map<String, Rule> withoutReturn = new HashMap<>();

  private final double clearM;

  SafetyParameters(Scenario scenario, VehicleSpec vehicle, Precautions options) {
    this.options = options;
    // Hold is the choice wherever there is one, because it keeps a vehicle in its own layer.
    oneOf("COM_OBL_RC_ACT", "5 (hold), 3 (return) or 4 (land)", 5, 3, 4);
    // SITL multiplies this timeout by its speed.
    between(OFFBOARD_LOSS, 0.5, options.simulated() ? 60 : 2, 1, "s");
    oneOf("COM_LOW_BAT_ACT", "3 (return, then land) or 2 (land)", 3, 2);
    // Return would take a vehicle home through the other layers, when a station may be nearer.
    oneOf("COM_FLTT_LOW_ACT", "1 (warning) or 0 (nothing)", 1, 0);
    // The server counts as a ground station, so its watchdog sets this failsafe off.
    oneOf("NAV_DLL_ACT", "0 (nothing), 1 (hold), 2 (return) or 3 (land)", 0, 1, 2, 3);
    oneOf("NAV_RCL_ACT", "1 (hold), 2 (return) or 3 (land)", 1, 2, 3);
    oneOf("GF_ACTION", "2 (hold), 3 (return) or 5 (land)", 2, 3, 5);
    // An uploaded fence has no top: this is it.
    HomeHeights heights = HomeHeights.of(scenario);
    boolean hasTerrain = scenario.landscape().hasTerrain();
    double ceilingM = heights.ceilingM();
    String ceilingUnit =
        "m, for the scenario's ceiling_m"
            + (hasTerrain ? " over the highest ground, from the lowest pad" : "");
    between("GF_MAX_VER_DIST", ceilingM, ceilingM + 10, ceilingM + 3, ceilingUnit);
    between("COM_DISARM_LAND", 0.1, 5, 2, "s");
    atLeast("MPC_XY_VEL_MAX", vehicle.maxSpeedMps(), "max_speed_mps");
    atLeast("MPC_Z_VEL_MAX_UP", vehicle.climbMps(), "climb_mps");
    // PX4 holds the next one down to this one.
    atLeast("MPC_Z_VEL_MAX_DN", vehicle.descentMps(), "descent_mps");
    atLeast("MPC_Z_V_AUTO_DN", vehicle.descentMps(), "descent_mps");
    if (hasTerrain) {
      // Hold climbs to this height over Home, which from a valley is through every layer.
      rules.add(new Rule("NAV_MIN_LTR_ALT", false, value -> value <= 0, "-1 (off)", -1, false));
    }
    clearM = heights.clearM();
    if (!scenario.landscape().isLevel()) {
      barReturn("COM_OBL_RC_ACT", "5 (hold) or 4 (land)", 5, 4);
      barReturn("COM_LOW_BAT_ACT", "2 (land)", 2);
      barReturn("NAV_DLL_ACT", "0 (nothing), 1 (hold) or 3 (land)", 0, 1, 3);
      barReturn("NAV_RCL_ACT", "1 (hold) or 3 (land)", 1, 3);
      barReturn("GF_ACTION", "2 (hold) or 5 (land)", 2, 5);
    }
  }

  /** Reads every parameter, corrects it where that is allowed, and names each that stays unsafe. */
  void enforce(ParameterStore store) throws Refusal {
    boolean mayWrite = options.simulated() || options.setParameters();
    List<String> unsafe = new ArrayList<>();
    boolean mayReturn = withoutReturn.isEmpty() || store.parameter(RETURN_HEIGHT, false) >= clearM;
    for (Rule usual : rules) {
      Rule rule = mayReturn ? usual : withoutReturn.getOrDefault(usual.name(), usual);
      double value = store.parameter(rule.name(), rule.whole());
      boolean differs = Math.abs(value - rule.wanted()) > ROUNDING;
      if (mayWrite
          && (!rule.safe().test(value) || options.simulated() && rule.exact() && differs)) {
        store.setParameter(rule.name(), rule.whole(), rule.wanted());
        value = store.parameter(rule.name(), rule.whole());
      }
      if (!rule.safe().test(value)) {
        unsafe.add(rule.name() + " is " + plain(value) + " but must be " + rule.demand());
      }
    }
    if (!unsafe.isEmpty()) {
      throw new Refusal(
          "unsafe PX4 parameters: "
              + String.join("; ", unsafe)
              + (mayWrite ? "" : ". Change them, or have them changed with set_parameters:=true"));
    }
  }

  private void oneOf(String name, String demand, int... safe) {
    rules.add(choice(name, demand, safe));
  }

  private void barReturn(String name, String demand, int... safe) {
    String unless =
        ", since Return clears this site only with %s at %s m or more"
            .formatted(RETURN_HEIGHT, plain(clearM));
    withoutReturn.put(name, choice(name, demand + unless, safe));
  }

  private static Rule choice(String name, String demand, int... safe) {
    DoublePredicate isSafe = value -> Arrays.stream(safe).anyMatch(each -> each == value);
    return new Rule(name, true, isSafe, demand, safe[0], false);
  }

  private void between(String name, double least, double most, double wanted, String unit) {
    DoublePredicate isSafe = value -> value >= least - ROUNDING && value <= most + ROUNDING;
    String demand = "from " + plain(least) + " to " + plain(most) + " " + unit;
    rules.add(new Rule(name, false, isSafe, demand, wanted, false));
  }

  private void atLeast(String name, double leastMps, String key) {
    String demand = "at least the scenario's " + key + ", " + plain(leastMps);
    rules.add(new Rule(name, false, value -> value >= leastMps - ROUNDING, demand, leastMps, true));
  }

  private static String plain(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(Float.toString((float) value)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
