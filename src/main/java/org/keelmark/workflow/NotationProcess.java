package org.keelmark.workflow;

import java.util.Map;
import java.util.UUID;
import org.keelmark.notation.NotationAct;
import org.keelmark.notation.NotationEngine;
import org.springframework.stereotype.Component;

/** Drives {@code notation.bpmn}. */
@Component
class NotationProcess implements NotationEngine {
  private final Engine engine;

  NotationProcess(Engine engine) {
    this.engine = engine;
  }

  @Override
  public void carryOut(UUID assignmentId, NotationAct act) {
    switch (act) {
      case ASSIGN ->
          engine.start("notation", assignmentId, Map.of("assignmentId", assignmentId.toString()));
      case SUSPEND -> engine.send("Suspend", assignmentId);
      case REINSTATE -> engine.send("Reinstate", assignmentId);
      case WITHDRAW -> engine.send("Withdraw", assignmentId);
    }
  }
}
