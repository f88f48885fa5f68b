package org.lomoro.ros.rcl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.input.InputException;

class ParametersTest {
  private static final Parameter<Double> SPEED =
      Parameter.number("speed", 1, 0.5, 10, "").whileRunning();
  private static final Parameter<String> VEHICLE = Parameter.string("vehicle", "", "");
  private static final Parameter<String> SIM =
      Parameter.choice("sim", List.of("embedded", "px4"), "");

  private static Parameters given(Map<String, Object> values) {
    return new Parameters(List.of(SPEED, VEHICLE, SIM), values, Set.of("live"));
  }

  @Test
  void defaultsStandUnlessReplacedAndAWholeNumberServesAsANumber() {
    Parameters parameters = given(Map.of("speed", 3L, "live", true));
    assertThat(parameters.get(SPEED)).isEqualTo(3.0);
    assertThat(parameters.get(SIM)).isEqualTo("embedded");
    assertThat(parameters.given(SIM)).isEmpty();
  }

  @Test
  void aWrongValueIsRefusedWithWhatWouldDo() {
    assertThatThrownBy(() -> given(Map.of("speed", Double.NaN)))
        .isInstanceOf(InputException.class)
        .hasMessage("The parameter speed cannot be 'NaN'. It takes a number from 0.5 to 10.");
    assertThatThrownBy(() -> given(Map.of("sim", "gz")))
        .hasMessageEndingWith("one of embedded, px4.");
    assertThatThrownBy(() -> given(Map.of("vehicle", 7L))).hasMessageContaining("quote");
    assertThatThrownBy(() -> given(Map.of("sped", 1L)))
        .hasMessageContainingAll("'sped'", "sim, speed, vehicle");
  }

  @Test
  void onlySomeChangeWhileRunning() {
    Parameters parameters = given(Map.of());
    assertThat(parameters.objection("speed", 2.0)).isEmpty();
    assertThat(parameters.objection("speed", 11.0)).isPresent();
    assertThat(parameters.objection("vehicle", "a").orElseThrow()).contains("read-only");
  }

  @ParameterizedTest
  @CsvSource({
    "/**,true",
    "**,true",
    "/a/b/world,true",
    "a/b/world,true",
    "/**/world,true",
    "/a/*/world,true",
    "/a/**,true",
    "/*/world,false",
    "world,false",
    "/a/b/w.rld,false",
    "/a/b,false"
  })
  void nodePatternsMatchAsInRclcpp(String pattern, boolean matches) {
    ParameterOverrides overrides = new ParameterOverrides(Map.of(pattern, Map.of("speed", 2L)));
    assertThat(overrides.forNode("/a/b/world").containsKey("speed")).isEqualTo(matches);
  }
}
