package org.keelmark.core;

import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/**
 * The application's clock, in the society's time zone, which dates letters and ends a deadline's
 * day. The demo sets it back to give its ships a history.
 */
@Component
public class AdjustableClock extends Clock {
  private final ZoneId zone;
  private volatile Duration offset = Duration.ZERO;

  /** A clock in UTC. */
  public AdjustableClock() {
    this("UTC");
  }

  @Autowired
  AdjustableClock(@Value("${keelmark.time-zone}") String zone) {
    try {
      this.zone = ZoneId.of(zone.strip());
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(
          "KEELMARK_TIME_ZONE must name a zone, as Asia/Seoul or UTC; \"" + zone + "\" does not.",
          e);
    }
  }

  public void setOffset(Duration offset) {
    this.offset = offset;
  }

  /** Whole milliseconds, which both databases store unchanged. */
  @Override
  public Instant instant() {
    return Instant.now().plus(offset).truncatedTo(ChronoUnit.MILLIS);
  }

  @Override
  public ZoneId getZone() {
    return zone;
  }

  @Override
  public Clock withZone(ZoneId other) {
    return Clock.offset(Clock.system(other), offset);
  }
}
