package org.keelmark.notation;

import java.util.UUID;

/** What assignments ask of the process engine. The call joins the caller's transaction. */
public interface NotationEngine {
  void carryOut(UUID assignmentId, NotationAct act);
}
