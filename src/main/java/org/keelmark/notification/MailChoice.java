package org.keelmark.notification;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Optional;
import org.keelmark.rules.Choice;

/** How an account wants its notices mailed. */
public enum MailChoice implements Choice {
  AT_ONCE,
  DAILY_DIGEST,
  NEVER;

  private static final LocalTime DIGEST_TIME = LocalTime.of(5, 0);

  Optional<Instant> mailAt(Instant now) {
    Instant today =
        LocalDate.ofInstant(now, ZoneOffset.UTC).atTime(DIGEST_TIME).toInstant(ZoneOffset.UTC);
    return switch (this) {
      case AT_ONCE -> Optional.of(now);
      case DAILY_DIGEST -> Optional.of(today.isAfter(now) ? today : today.plus(Duration.ofDays(1)));
      case NEVER -> Optional.empty();
    };
  }
}
