package org.lomoro.px4.vehicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.px4.Hand;
import org.lomoro.px4.Meadow;
import org.lomoro.px4.Px4Options;
import org.lomoro.px4.mavsdk.ParameterStore;
import org.lomoro.px4.mavsdk.Refusal;
import org.lomoro.scenario.AutopilotSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.terrain.Hills;

class SafetyParametersTest {
  private static final AutopilotSpec LINK = new AutopilotSpec("udp://:14540", 1);

  private Scenario scenario = Meadow.fenced(1);
  private final Map<String, Double> written = new TreeMap<>();
  private final Map<String, Double> values = new HashMap<>();
  private boolean readOnly;

  SafetyParametersTest() {
    values.putAll(Map.of("COM_OBL_RC_ACT", 3.0, "COM_OF_LOSS_T", 1.0, "COM_LOW_BAT_ACT", 2.0));
    values.put("COM_FLTT_LOW_ACT", 0.0);
    values.putAll(Map.of("NAV_DLL_ACT", 0.0, "NAV_RCL_ACT", 2.0, "GF_ACTION", 2.0));
    values.putAll(Map.of("COM_DISARM_LAND", 2.0, "MPC_XY_VEL_MAX", 12.0, "MPC_Z_VEL_MAX_UP", 3.0));
    values.putAll(Map.of("MPC_Z_VEL_MAX_DN", 1.5, "MPC_Z_V_AUTO_DN", 1.5, "GF_MAX_VER_DIST", 60.0));
  }

  private void enforce(Px4Options options) throws Refusal {
    new SafetyParameters(
            scenario,
            scenario.vehicles().get(0),
            new Precautions(
                options.link(),
                options.simulated(),
                options.setParameters(),
                options.allowOpenPort()))
        .enforce(
            new ParameterStore() {
              @Override
              public double parameter(String name, boolean whole) {
                return (readOnly ? values : written).getOrDefault(name, values.get(name));
              }

              @Override
              public void setParameter(String name, boolean whole, double value) {
                written.put(name, value);
              }
            });
  }

  @ParameterizedTest
  @CsvSource({
    "COM_OBL_RC_ACT, 0, 5",
    "COM_OBL_RC_ACT, 6, 5",
    "COM_OBL_RC_ACT, 7, 5",
    "COM_OF_LOSS_T, 0, 1",
    "COM_OF_LOSS_T, 2.5, 1",
    "COM_OF_LOSS_T, NaN, 1",
    "COM_LOW_BAT_ACT, 0, 3",
    "COM_FLTT_LOW_ACT, 3, 1",
    "NAV_DLL_ACT, 5, 0",
    "NAV_RCL_ACT, 6, 1",
    "GF_ACTION, 1, 2",
    "GF_ACTION, 4, 2",
    "GF_MAX_VER_DIST, 0, 63",
    "GF_MAX_VER_DIST, 40, 63",
    "COM_DISARM_LAND, -1, 2",
    "MPC_XY_VEL_MAX, 7.9, 8",
    "MPC_Z_VEL_MAX_UP, 2, 3",
    "MPC_Z_VEL_MAX_DN, 1, 1.5",
    "MPC_Z_V_AUTO_DN, 1, 1.5"
  })
  void namesAnUnsafeValueAndSetsItOnlyWhenAsked(String name, String unsafe, double wanted)
      throws Refusal {
    values.put(name, Double.valueOf(unsafe));
    assertThatThrownBy(() -> enforce(Meadow.real(LINK, false)))
        .hasMessageStartingWith(
            "unsafe PX4 parameters: " + name + " is " + unsafe + " but must be");
    assertThat(written).isEmpty();
    enforce(Meadow.real(LINK, true));
    assertThat(written).isEqualTo(Map.of(name, wanted));
  }

  @Test
  void aSimulatorGetsTheScenariosSpeedAndKeepsItsScaledTimeout() throws Refusal {
    values.put("COM_OF_LOSS_T", 4.0);
    enforce(Hand.simulated(LINK));
    assertThat(written).isEqualTo(Map.of("MPC_XY_VEL_MAX", 8.0));
  }

  @Test
  void onTerrainTheCeilingCountsFromTheLowestPadAndReturnMustClearTheSite() throws Refusal {
    scenario = Hills.withBlock(Meadow.hillside(), Box.about(new Vec2(80, 60), new Vec2(5, 5)), 20);
    values.putAll(Map.of("NAV_MIN_LTR_ALT", 10.0, "RTL_RETURN_ALT", 36.0));

    assertThatThrownBy(() -> enforce(Meadow.real(LINK, false)))
        .hasMessageContaining("GF_MAX_VER_DIST is 60 but must be from 72 to 82")
        .hasMessageContaining("COM_OBL_RC_ACT is 3")
        .hasMessageContaining("RTL_RETURN_ALT at 37 m or more");
    enforce(Meadow.real(LINK, true));
    assertThat(written)
        .isEqualTo(
            Map.of(
                "COM_OBL_RC_ACT",
                5.0,
                "NAV_RCL_ACT",
                1.0,
                "GF_MAX_VER_DIST",
                75.0,
                "NAV_MIN_LTR_ALT",
                -1.0));

    written.clear();
    values.put("RTL_RETURN_ALT", 37.0);
    enforce(Meadow.real(LINK, true));
    assertThat(written).containsOnlyKeys("GF_MAX_VER_DIST", "NAV_MIN_LTR_ALT");
  }

  @Test
  void readsBackWhatItHasSet() {
    readOnly = true;
    values.put("COM_OBL_RC_ACT", 0.0);
    assertThatThrownBy(() -> enforce(Meadow.real(LINK, true)))
        .hasMessageContaining("COM_OBL_RC_ACT is 0");
  }
}
