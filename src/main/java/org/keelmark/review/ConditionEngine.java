package org.keelmark.review;

import java.util.UUID;

/** What conditions ask of the process engine. Each call joins the caller's transaction. */
public interface ConditionEngine {
  void start(UUID conditionId);

  void evidenceGiven(UUID conditionId);

  void assessed(UUID conditionId, boolean accepted);

  void dueDateChanged(UUID conditionId);

  /** Ends the process of the building, and starts that of the ship in service. */
  void handedOver(UUID conditionId);
}
