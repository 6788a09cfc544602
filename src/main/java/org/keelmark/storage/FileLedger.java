package org.keelmark.storage;

import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.RefusedException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Who brought each file, and whether an act has named it. An upload, an act and the sweeper each
 * change a file's state only from the one that they saw, so of two that meet, on any nodes, one
 * comes first and the other learns of it. A file that is not in the ledger is never swept.
 */
@Component
class FileLedger {
  /** How long a file may wait for its act, as in a form that is left open over a weekend. */
  static final Duration GRACE = Duration.ofDays(4);

  /** After this long, a removal that was begun has happened or never will. */
  private static final Duration REMOVAL = Duration.ofHours(1);

  private enum State {
    LOOSE,
    /** For good, even if the draft that named it is deleted: a backup may be reading it. */
    NAMED,
    GOING,
    GONE
  }

  private final JdbcClient jdbc;
  private final Clock clock;

  FileLedger(JdbcClient jdbc, Clock clock) {
    this.jdbc = jdbc;
    this.clock = clock;
  }

  /** Comes before the file goes into the store, and keeps the sweeper off it for the grace. */
  void arriving(StoredFile file, @Nullable UUID organisationId) {
    Optional<State> state = state(file.sha256());
    if (state.isEmpty()) {
      // Within a transaction the row would hold up H2's other writers, and be lost on a refusal.
      if (!TransactionSynchronizationManager.isActualTransactionActive()) {
        enter(file, organisationId);
      }
    } else if (state.get() != State.NAMED
        && !renew(file, organisationId)
        && !state(file.sha256()).equals(Optional.of(State.NAMED))) {
      throw new RefusedException(
          HttpStatus.SERVICE_UNAVAILABLE,
          "An unused copy of %s is just being removed. Send it again later."
              .formatted(file.name()));
    }
  }

  /** Comes in the transaction that names the file, which is refused if the file was swept. */
  void naming(StoredFile file) {
    if (state(file.sha256()).orElse(State.NAMED) != State.NAMED
        && !change(file.sha256(), "state in ('LOOSE', 'NAMED')", State.NAMED)) {
      throw RefusedException.conflict(
          "%s was not used within %d days of its upload, and has been removed. Upload it again."
              .formatted(file.name(), GRACE.toDays()));
    }
  }

  /**
   * The hashes of the files whose grace is over, and of those whose removal failed that long ago.
   */
  List<String> overdue() {
    return jdbc.sql("select id from file_ledger where state in ('LOOSE', 'GOING') and since < ?")
        .param(ago(GRACE))
        .query(String.class)
        .list();
  }

  /** Takes a file for removal. False if it has been named, sent again or taken meanwhile. */
  boolean condemn(String sha256) {
    return jdbc.sql(
                "update file_ledger set state = 'GOING', since = ? where id = ? and state in ('LOOSE', 'GOING') and since < ?")
            .params(ago(Duration.ZERO), sha256, ago(GRACE))
            .update()
        > 0;
  }

  void removed(String sha256) {
    change(sha256, "state = 'GOING'", State.GONE);
  }

  /** For a file that a row was found to name. */
  void spare(String sha256) {
    change(sha256, "state in ('LOOSE', 'GOING')", State.NAMED);
  }

  /** The size of the files in the store that the organisation was the first to bring. */
  long bytesOf(UUID organisationId) {
    return jdbc.sql(
            "select coalesce(sum(bytes), 0) from file_ledger where organisation_id = ? and state in ('LOOSE', 'NAMED')")
        .param(organisationId)
        .query(Long.class)
        .single();
  }

  private void enter(StoredFile file, @Nullable UUID organisationId) {
    try {
      jdbc.sql(
              "insert into file_ledger (id, organisation_id, bytes, state, since) values (?, ?, ?, 'LOOSE', ?)")
          .param(file.sha256())
          .param(organisationId)
          .param(file.bytes())
          .param(ago(Duration.ZERO))
          .update();
    } catch (DuplicateKeyException arrivedTwiceAtOnce) {
      arriving(file, organisationId);
    }
  }

  private boolean renew(StoredFile file, @Nullable UUID organisationId) {
    return jdbc.sql(
                "update file_ledger set state = 'LOOSE', since = ?, organisation_id = ? where id = ? and (state in ('LOOSE', 'GONE') or (state = 'GOING' and since < ?))")
            .param(ago(Duration.ZERO))
            .param(organisationId)
            .param(file.sha256())
            .param(ago(REMOVAL))
            .update()
        > 0;
  }

  private boolean change(String sha256, String provided, State next) {
    return jdbc.sql("update file_ledger set state = ?, since = ? where id = ? and " + provided)
            .params(next.name(), ago(Duration.ZERO), sha256)
            .update()
        > 0;
  }

  private Optional<State> state(String sha256) {
    return jdbc.sql("select state from file_ledger where id = ?")
        .param(sha256)
        .query(String.class)
        .optional()
        .map(State::valueOf);
  }

  private OffsetDateTime ago(Duration time) {
    return clock.instant().minus(time).atOffset(ZoneOffset.UTC);
  }
}
