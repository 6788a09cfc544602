package org.keelmark.letter;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;

/** Warns admins, and the log, from a month before the signing certificate expires. */
@Service
public class CertificateWatch {
  private static final Logger LOG = LoggerFactory.getLogger(CertificateWatch.class);
  private static final Duration NOTICE = Duration.ofDays(31);

  private final SocietyKey key;
  private final Clock clock;

  CertificateWatch(SocietyKey key, Clock clock) {
    this.key = key;
    this.clock = clock;
  }

  /** For an admin alone. */
  public Optional<String> warning(Actor actor) {
    return actor.is(Role.ADMIN) ? warning() : Optional.empty();
  }

  @Scheduled(fixedDelayString = "P1D")
  void log() {
    warning().ifPresent(text -> LOG.warn("{}. Install a new one.", text));
  }

  Optional<String> warning() {
    Instant now = clock.instant();
    return key.expiry()
        .filter(expiry -> expiry.isBefore(now.plus(NOTICE)))
        .map(
            expiry ->
                "The signing certificate %s on %s"
                    .formatted(
                        expiry.isBefore(now) ? "expired" : "expires",
                        LocalDate.ofInstant(expiry, clock.getZone())));
  }
}
