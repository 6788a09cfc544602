package org.keelmark.identity;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import org.keelmark.core.Counter;
import org.keelmark.core.Database;
import org.keelmark.core.Hashes;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Limits wrong passwords per user name and per client address. The count is in the database, so it
 * holds across nodes and restarts. Unknown names are counted like known ones.
 */
@Service
@Transactional
public class SignInThrottle {
  public static final Duration WINDOW = Duration.ofMinutes(15);
  static final int PER_NAME = 10;
  static final int PER_ADDRESS = 100;

  private final Database db;
  private final Clock clock;

  SignInThrottle(Database db, Clock clock) {
    this.db = db;
    this.clock = clock;
  }

  boolean isShut(String username, String address) {
    Instant since = clock.instant().minus(WINDOW);
    return db.count("from FailedSignIn where nameHash = ?1 and failedAt > ?2", key(username), since)
            >= PER_NAME
        || db.count("from FailedSignIn where address = ?1 and failedAt > ?2", address, since)
            >= PER_ADDRESS;
  }

  /**
   * Counts an attempt, and says whether its result may be told. Attempts pass here one at a time,
   * so sending many at once gains no further guess.
   */
  boolean admit(String username, String address, boolean right) {
    db.lock(Counter.class, "sign-in");
    if (isShut(username, address)) {
      return false;
    }
    if (right) {
      forget(username);
    } else {
      db.update("delete from FailedSignIn where failedAt <= ?1", clock.instant().minus(WINDOW));
      db.add(new FailedSignIn(key(username), address, clock.instant()));
    }
    return true;
  }

  void forget(String username) {
    db.update("delete from FailedSignIn where nameHash = ?1", key(username));
  }

  private static String key(String username) {
    return Hashes.sha256(username.strip().toLowerCase(Locale.ROOT));
  }
}
