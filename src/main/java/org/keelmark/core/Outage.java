package org.keelmark.core;

import java.io.IOException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;

/** A fault of the surroundings. It passes without a restart once its cause is gone. */
public enum Outage {
  DISK_FULL(
      HttpStatus.INSUFFICIENT_STORAGE,
      "The server's disk is full, so this could not be done. Tell your administrator, and try"
          + " again once there is room."),
  // A connection can be lost during a commit, so this cannot promise that nothing was saved.
  DATABASE(
      HttpStatus.SERVICE_UNAVAILABLE,
      "The database cannot be reached. Wait a moment, then check whether your last change was"
          + " saved before you repeat it.");

  /** Java reports a full disk only in the operating system's words. */
  private static final Pattern NO_SPACE =
      Pattern.compile("No space left on device|Disk quota exceeded|not enough space on the disk");

  /** A lost or refused connection, PostgreSQL shutting down, or H2 closed by a failed write. */
  private static final Pattern DISCONNECTED =
      Pattern.compile("08...|57P0.|53300|90028|90031|90067|90098|90121");

  private final HttpStatus status;
  private final String message;

  Outage(HttpStatus status, String message) {
    this.status = status;
    this.message = message;
  }

  /** The outage behind a failure, if there is one. */
  public static Optional<Outage> behind(Throwable failure) {
    List<Throwable> causes =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(50).toList();
    if (causes.stream().anyMatch(Outage::isDiskFull)) {
      return Optional.of(DISK_FULL);
    }
    return causes.stream().anyMatch(Outage::isDisconnected)
        ? Optional.of(DATABASE)
        : Optional.empty();
  }

  public HttpStatus status() {
    return status;
  }

  /** What to tell the user. */
  public String message() {
    return message;
  }

  private static boolean isDiskFull(Throwable cause) {
    return cause instanceof SQLException sql
        ? "53100".equals(sql.getSQLState())
        : cause instanceof IOException
            && NO_SPACE.matcher(String.valueOf(cause.getMessage())).find();
  }

  private static boolean isDisconnected(Throwable cause) {
    return cause instanceof SQLException sql
        && (sql instanceof SQLTransientConnectionException
            || DISCONNECTED.matcher(String.valueOf(sql.getSQLState())).matches()
            // The pool says this when a rollback follows the loss.
            || "Connection is closed".equals(sql.getMessage()));
  }
}
