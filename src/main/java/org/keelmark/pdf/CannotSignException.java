package org.keelmark.pdf;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The society's key may not sign now. The message tells its admin why. */
public final class CannotSignException extends IOException {
  private static final long serialVersionUID = 1;

  CannotSignException(String reason, @Nullable Throwable cause) {
    super(reason, cause);
  }
}
