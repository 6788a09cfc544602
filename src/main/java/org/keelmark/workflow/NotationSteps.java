package org.keelmark.workflow;

import java.util.UUID;
import org.keelmark.notation.Assignments;
import org.keelmark.notation.NotationAct;
import org.springframework.stereotype.Component;

/** What {@code notation.bpmn} calls. Running instances rely on these names and signatures. */
@Component
public class NotationSteps {
  private final Assignments assignments;

  NotationSteps(Assignments assignments) {
    this.assignments = assignments;
  }

  public void assign(String assignmentId) {
    assignments.record(UUID.fromString(assignmentId), NotationAct.ASSIGN);
  }

  public void suspend(String assignmentId) {
    assignments.record(UUID.fromString(assignmentId), NotationAct.SUSPEND);
  }

  public void reinstate(String assignmentId) {
    assignments.record(UUID.fromString(assignmentId), NotationAct.REINSTATE);
  }

  public void withdraw(String assignmentId) {
    assignments.record(UUID.fromString(assignmentId), NotationAct.WITHDRAW);
  }
}
