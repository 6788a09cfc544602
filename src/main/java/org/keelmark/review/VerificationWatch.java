package org.keelmark.review;

import java.util.List;
import java.util.UUID;
import org.keelmark.audit.AuditEntry;
import org.keelmark.core.Database;
import org.keelmark.identity.Person;
import org.keelmark.project.ProjectAccess;
import org.keelmark.submission.Revision;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionPhase;
import org.springframework.transaction.event.TransactionalEventListener;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Voids a waiting verification when its letter changes. Every act leaves an entry in the record, so
 * no act has to remember to do this.
 */
@Component
class VerificationWatch {
  private static final Logger LOG = LoggerFactory.getLogger(VerificationWatch.class);
  private static final String WAITING =
      "from ReviewTask where status = OPEN and kind = VERIFICATION";

  /** The acts of the review itself, which are frequent and change no letter that is waiting. */
  private static final List<String> HARMLESS =
      List.of("task.", "review.", "verification.", "checklist.", "letter.", "survey.");

  private final Database db;
  private final ProjectAccess access;
  private final Reviews reviews;
  private final DraftDecisions drafts;
  private final TransactionTemplate transaction;

  VerificationWatch(
      Database db,
      ProjectAccess access,
      Reviews reviews,
      DraftDecisions drafts,
      TransactionTemplate transaction) {
    this.db = db;
    this.access = access;
    this.reviews = reviews;
    this.drafts = drafts;
    this.transaction = transaction;
  }

  @TransactionalEventListener(phase = TransactionPhase.BEFORE_COMMIT)
  void on(AuditEntry entry) {
    UUID projectId = entry.subject().projectId();
    UUID documentId = entry.subject().documentId();
    if (HARMLESS.stream().anyMatch(entry.action()::startsWith)
        || db.isRepeat("letters/" + projectId + "/" + documentId)) {
      return;
    }
    List<TransactionSynchronization> listening =
        TransactionSynchronizationManager.getSynchronizations();
    List<ReviewTask> waiting =
        documentId == null
            ? db.list(ReviewTask.class, WAITING + " and projectId = ?1", projectId)
            : db.list(
                ReviewTask.class,
                WAITING
                    + " and projectId = ?1 and revisionId in (select r.id from Revision r where r.documentId = ?2)",
                projectId,
                documentId);
    waiting.forEach(task -> check(entry.actor(), task));
    // Spring has made its list of listeners already, and would tell nobody of a voiding.
    TransactionSynchronizationManager.getSynchronizations().stream()
        .filter(late -> !listening.contains(late))
        .forEach(late -> late.beforeCommit(false));
  }

  /** Takes up the verifications that an earlier release left waiting. */
  @EventListener(ApplicationReadyEvent.class)
  void adopt() {
    for (UUID id : db.list(UUID.class, "select id " + WAITING + " and wording = ''")) {
      try {
        transaction.executeWithoutResult(
            status -> check(Person.SYSTEM, access.lock(ReviewTask.class, id)));
      } catch (RuntimeException failure) {
        LOG.error("Verification {} was not checked; the next start tries again", id, failure);
      }
    }
  }

  private void check(Person cause, ReviewTask verification) {
    if (!verification.isOpen()) {
      return;
    }
    Revision revision = db.get(Revision.class, verification.revisionId());
    DecisionIssued draft = drafts.draft(revision, Round.of(db, revision.id()));
    if (!drafts.holds(verification, draft)) {
      reviews.voidDraft(
          cause, revision, "What the letter on " + revision.name() + " will say has changed");
    } else if (verification.wording().isEmpty()) {
      verification.fix(drafts.hash(draft));
    }
  }
}
