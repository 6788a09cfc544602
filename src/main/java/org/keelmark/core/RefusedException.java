package org.keelmark.core;

import java.util.Optional;
import org.keelmark.rules.InvalidDatasheetException;
import org.springframework.http.HttpStatus;

/** An act was refused and nothing changed. The message is written for the user. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final HttpStatus status;

  public RefusedException(HttpStatus status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  /** The input is wrong. */
  public static RefusedException invalid(String message) {
    return new RefusedException(HttpStatus.UNPROCESSABLE_ENTITY, message);
  }

  /** The object is not in a state that allows the act. */
  public static RefusedException conflict(String message) {
    return new RefusedException(HttpStatus.CONFLICT, message);
  }

  /** The user may see the object, but their role does not allow the act. */
  public static RefusedException forbidden(String message) {
    return new RefusedException(HttpStatus.FORBIDDEN, message);
  }

  /** The object does not exist or is not the user's to see; the two cannot be told apart. */
  public static RefusedException notFound() {
    return new RefusedException(
        HttpStatus.NOT_FOUND, "There is nothing at this address, or it is not yours to see.");
  }

  public HttpStatus status() {
    return status;
  }

  /** The message for the user, if this failure or one of its causes is a refusal or an outage. */
  public static Optional<String> explain(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof RefusedException || cause instanceof InvalidDatasheetException) {
        return Optional.ofNullable(cause.getMessage());
      }
    }
    return Outage.behind(failure).map(Outage::message);
  }
}
