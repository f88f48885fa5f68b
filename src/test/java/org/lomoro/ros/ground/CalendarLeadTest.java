package org.lomoro.ros.ground;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CalendarLeadTest {
  @Test
  void ignoresTheNoiseOfReadingAndFollowsACalendarThatIsSet() {
    CalendarLead lead = new CalendarLead();
    assertThat(lead.at(1002, 1000)).isEqualTo(2);
    assertThat(lead.at(1003.02, 1001)).isEqualTo(2);
    assertThat(lead.at(1004, 902)).isEqualTo(102);
  }
}
