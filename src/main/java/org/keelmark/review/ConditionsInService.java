package org.keelmark.review;

import java.util.UUID;
import org.keelmark.core.Database;
import org.keelmark.project.ProjectAccess;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Release 0.1.0 ended a condition's process at its hand-over. This gives those a new one. */
@Component
class ConditionsInService {
  private static final String UNWATCHED =
      "from Condition where status = HANDED_OVER and not ofClass";

  private final Database db;
  private final ProjectAccess access;
  private final ConditionEngine engine;
  private final TransactionTemplate transaction;

  ConditionsInService(
      Database db, ProjectAccess access, ConditionEngine engine, TransactionTemplate transaction) {
    this.db = db;
    this.access = access;
    this.engine = engine;
    this.transaction = transaction;
  }

  @EventListener(ApplicationStartedEvent.class)
  void watchAll() {
    for (UUID projectId : db.list(UUID.class, "select distinct projectId " + UNWATCHED)) {
      transaction.executeWithoutResult(status -> watch(projectId));
    }
  }

  private void watch(UUID projectId) {
    access.lock(projectId);
    for (Condition condition :
        db.list(Condition.class, UNWATCHED + " and projectId = ?1", projectId)) {
      condition.enterService();
      engine.handedOver(condition.id());
    }
  }
}
