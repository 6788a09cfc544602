package org.keelmark.submission;

import java.util.UUID;
import org.keelmark.core.Changes;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionalEventListener;

/** A draft was edited, sent or discarded. */
record DraftChanged(UUID draftId) {
  /** Tells the pages that show it, and no others. */
  @Component
  static class Announcer {
    private final Changes changes;

    Announcer(Changes changes) {
      this.changes = changes;
    }

    @TransactionalEventListener
    void on(DraftChanged changed) {
      changes.announce(Changes.aside(changed.draftId()));
    }
  }
}
