package org.keelmark.review;

import java.util.UUID;

/** What a cancellation asks of the process engine. The call joins the caller's transaction. */
public interface CancellationEngine {
  /** Ends the condition's process wherever it stands, with its tasks and timers. */
  void cancelled(UUID conditionId);
}
