package org.keelmark.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class AdjustableClockTest {
  @Test
  void theDayIsTheSocietys() {
    // These zones are 25 hours apart, so they never share a day.
    assertThat(LocalDate.now(new AdjustableClock("Pacific/Kiritimati")))
        .isAfter(LocalDate.now(new AdjustableClock("Pacific/Pago_Pago")));
  }

  @Test
  void aTimeInATextNamesItsZone() {
    Instant late = Instant.parse("2027-02-28T20:30:00Z");
    assertThat(Texts.moment(late.atZone(new AdjustableClock("Asia/Seoul").getZone())))
        .isEqualTo("1 Mar 2027 at 05:30 KST");
    assertThat(Texts.moment(late.atZone(new AdjustableClock().getZone())))
        .isEqualTo("28 Feb 2027 at 20:30 UTC");
  }

  @Test
  void anUnknownZoneIsRefusedByItsSetting() {
    assertThatThrownBy(() -> new AdjustableClock("Seoul"))
        .hasMessageContainingAll("KEELMARK_TIME_ZONE", "\"Seoul\"");
  }
}
