package org.lomoro.px4.standin;

import io.dronefleet.mavlink.common.MavParamType;
import io.dronefleet.mavlink.common.ParamSet;
import io.dronefleet.mavlink.common.ParamValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The stand-in's parameters. They start at the defaults of PX4's firmware, unsafe ones included.
 */
final class ParameterTable {
  private final Map<String, Number> values = new LinkedHashMap<>();

  ParameterTable(int systemId) {
    values.put("MAV_SYS_ID", systemId);
    values.put("SYS_HITL", 0);
    values.put("CAL_GYRO0_ID", 1);
    values.put("CAL_ACC0_ID", 1);
    values.put("CAL_MAG0_ID", 1);
    values.put("COM_OBL_RC_ACT", 0);
    values.put("COM_OF_LOSS_T", 1f);
    values.put("COM_LOW_BAT_ACT", 0);
    values.put("COM_DISARM_LAND", 2f);
    values.put("COM_DISARM_PRFLT", 10f);
    values.put("NAV_DLL_ACT", 0);
    values.put("NAV_RCL_ACT", 2);
    values.put("NAV_MIN_LTR_ALT", -1f);
    values.put("RTL_RETURN_ALT", 30f);
    values.put("GF_ACTION", 2);
    values.put("GF_MAX_VER_DIST", 0f);
    values.put("MPC_XY_VEL_MAX", 12f);
    values.put("MPC_Z_VEL_MAX_UP", 3f);
    values.put("MPC_Z_VEL_MAX_DN", 1.5f);
    values.put("MPC_Z_V_AUTO_DN", 1.5f);
    values.put("SIM_BAT_DRAIN", 60f);
    fit(Release.NEWEST);
  }

  /** Takes the names and defaults that differ between releases. */
  void fit(Release release) {
    values.put("COM_FLTT_LOW_ACT", release.returnsOnLowFlightTime() ? 3 : 0);
    values.keySet().removeAll(List.of("COM_RC_OVERRIDE", "MAN_OVERRIDE_SPD"));
    if (release.hasOverrideSpeed()) {
      values.put("MAN_OVERRIDE_SPD", 1f);
    } else {
      values.put("COM_RC_OVERRIDE", 1);
    }
  }

  double get(String name) {
    return Objects.requireNonNull(values.get(name), name).doubleValue();
  }

  void set(String name, double value) {
    values.computeIfPresent(
        name, (key, old) -> old instanceof Integer ? (Number) (int) value : (Number) (float) value);
  }

  void remove(String name) {
    values.remove(name);
  }

  /** PX4 copies an integer's bits into the message's float. */
  void set(ParamSet order) {
    boolean whole = order.paramType().entry() == MavParamType.MAV_PARAM_TYPE_INT32;
    set(
        order.paramId(),
        whole ? (double) Float.floatToRawIntBits(order.paramValue()) : order.paramValue());
  }

  /** Like PX4, it does not answer for a name that it lacks. */
  Optional<ParamValue> message(String name) {
    Number value = values.get(name);
    if (value == null) {
      return Optional.empty();
    }
    boolean whole = value instanceof Integer;
    return Optional.of(
        ParamValue.builder()
            .paramId(name)
            .paramValue(whole ? Float.intBitsToFloat(value.intValue()) : value.floatValue())
            .paramType(
                whole ? MavParamType.MAV_PARAM_TYPE_INT32 : MavParamType.MAV_PARAM_TYPE_REAL32)
            .paramCount(values.size())
            .paramIndex(List.copyOf(values.keySet()).indexOf(name))
            .build());
  }
}
