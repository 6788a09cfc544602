package org.keelmark.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.UUID;
import org.keelmark.review.CancellationEngine;
import org.keelmark.review.ConditionEngine;
import org.springframework.stereotype.Component;

/**
 * Drives {@code condition.bpmn}: once while the ship is built, and again for a condition of class.
 */
@Component
class ConditionProcess implements ConditionEngine, CancellationEngine {
  private final Engine engine;

  ConditionProcess(Engine engine) {
    this.engine = engine;
  }

  @Override
  public void start(UUID conditionId) {
    start(conditionId, conditionId);
  }

  private void start(UUID key, UUID conditionId) {
    engine.start("condition", key, Map.of("conditionId", conditionId.toString()));
  }

  @Override
  public void evidenceGiven(UUID conditionId) {
    engine.complete(key(conditionId), "giveEvidence", Map.of());
  }

  @Override
  public void assessed(UUID conditionId, boolean accepted) {
    engine.complete(key(conditionId), "assessEvidence", Map.of("accepted", accepted));
  }

  @Override
  public void dueDateChanged(UUID conditionId) {
    engine.send("DueDateChanged", key(conditionId));
  }

  @Override
  public void handedOver(UUID conditionId) {
    if (engine.isRunning(conditionId)) {
      engine.send("HandedOver", conditionId);
    }
    start(inService(conditionId), conditionId);
  }

  @Override
  public void cancelled(UUID conditionId) {
    engine.end(key(conditionId), "Cancelled");
  }

  private UUID key(UUID conditionId) {
    return engine.isRunning(conditionId) ? conditionId : inService(conditionId);
  }

  /** The second instance has a business key of its own, so that each key names one history. */
  private static UUID inService(UUID conditionId) {
    return UUID.nameUUIDFromBytes(("in service " + conditionId).getBytes(UTF_8));
  }
}
