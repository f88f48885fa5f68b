package org.lomoro.px4.mavsdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FirmwareTest {
  /** An autopilot with one parameter. */
  private record Only(String name, double value) implements ParameterStore {
    @Override
    public double parameter(String asked, boolean whole) throws Refusal {
      if (!asked.equals(name) || whole != name.startsWith("COM")) {
        throw new Refusal("reading " + asked + " failed");
      }
      return value;
    }

    @Override
    public void setParameter(String asked, boolean whole, double next) {
      throw new AssertionError("the pilot's settings are left alone");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "15, COM_RC_OVERRIDE, 1, add 2 to COM_RC_OVERRIDE",
    "17, COM_RC_OVERRIDE, 3, nothing",
    "18, COM_RC_OVERRIDE, 0, add 2 to COM_RC_OVERRIDE",
    "18, MAN_OVERRIDE_SPD, 1, nothing",
    "18, MAN_OVERRIDE_SPD, -1, set MAN_OVERRIDE_SPD to 1",
    "17, MAN_OVERRIDE_SPD, -1, set MAN_OVERRIDE_SPD to 1",
    "19, RENAMED_AGAIN, 1, it is not known"
  })
  void findsTheStickOverrideUnderEitherName(int minor, String name, double value, String advice) {
    assertThat(new Firmware(1, minor, 0).stickAdvice(new Only(name, value)).orElse("nothing"))
        .contains(advice);
  }

  @Test
  void doubtsOnlyWhatIsNewerOrUnknownAndRefusesAnotherMajorRelease() {
    assertThat(new Firmware(1, 15, 0).doubt()).isEmpty();
    assertThat(new Firmware(1, 18, 9).doubt()).isEmpty();
    assertThat(new Firmware(1, 19, 0).doubt().orElseThrow()).contains("1.19.0", "1.15 to 1.18");
    assertThat(Firmware.UNKNOWN.doubt().orElseThrow()).contains("unknown version");
    assertThatThrownBy(new Firmware(2, 16, 0)::requireSupported).hasMessageContaining("2.16.0");
  }
}
