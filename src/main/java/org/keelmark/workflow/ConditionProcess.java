package org.keelmark.workflow;

import java.util.Map;
import java.util.UUID;
import org.keelmark.review.ConditionEngine;
import org.springframework.stereotype.Component;

/** Drives {@code condition.bpmn}. */
@Component
class ConditionProcess implements ConditionEngine {
  private final Engine engine;

  ConditionProcess(Engine engine) {
    this.engine = engine;
  }

  @Override
  public void start(UUID conditionId) {
    engine.start("condition", conditionId, Map.of("conditionId", conditionId.toString()));
  }

  @Override
  public void evidenceGiven(UUID conditionId) {
    engine.complete(conditionId, "giveEvidence", Map.of());
  }

  @Override
  public void assessed(UUID conditionId, boolean accepted) {
    engine.complete(conditionId, "assessEvidence", Map.of("accepted", accepted));
  }

  @Override
  public void dueDateChanged(UUID conditionId) {
    engine.send("DueDateChanged", conditionId);
  }

  @Override
  public void handedOver(UUID conditionId) {
    engine.send("HandedOver", conditionId);
  }
}
