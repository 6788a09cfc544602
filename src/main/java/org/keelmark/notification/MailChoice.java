package org.keelmark.notification;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.Optional;
import org.keelmark.rules.Choice;

/** How an account wants its notices mailed. */
public enum MailChoice implements Choice {
  AT_ONCE,
  DAILY_DIGEST,
  NEVER;

  private static final LocalTime DIGEST_TIME = LocalTime.of(5, 0);

  /** The digest goes by the clock's zone, which is the society's. */
  Optional<Instant> mailAt(Clock clock) {
    ZonedDateTime now = ZonedDateTime.now(clock);
    LocalDate day = now.toLocalDate().plusDays(now.toLocalTime().isBefore(DIGEST_TIME) ? 0 : 1);
    return switch (this) {
      case AT_ONCE -> Optional.of(now.toInstant());
      case DAILY_DIGEST -> Optional.of(day.atTime(DIGEST_TIME).atZone(now.getZone()).toInstant());
      case NEVER -> Optional.empty();
    };
  }
}
