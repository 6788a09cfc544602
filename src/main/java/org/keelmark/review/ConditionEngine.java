package org.keelmark.review;

import java.util.UUID;

/** What conditions ask of the process engine. Each call joins the caller's transaction. */
public interface ConditionEngine {
  void start(UUID conditionId);

  void evidenceGiven(UUID conditionId);

  void assessed(UUID conditionId, boolean accepted);

  void dueDateChanged(UUID conditionId);

  void handedOver(UUID conditionId);
}
