package org.keelmark.pdf;

import org.jspecify.annotations.Nullable;

/** A file that cannot serve as a drawing. The message tells its sender why, and what to do. */
public final class UnreadablePdfException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UnreadablePdfException(String reason, @Nullable Throwable cause) {
    super(reason, cause);
  }
}
