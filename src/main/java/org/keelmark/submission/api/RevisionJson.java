package org.keelmark.submission.api;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.identity.Actor;
import org.keelmark.rules.Purpose;
import org.keelmark.rules.Verdict;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;

/**
 * A revision, as the API gives it.
 *
 * @param outcome null until a decision is issued
 * @param verdict the pre-check's; null without a datasheet
 * @param inForce whether it is the document's last approved or noted revision
 */
public record RevisionJson(
    UUID id,
    UUID projectId,
    UUID documentId,
    UUID transmittalId,
    String number,
    String title,
    String revision,
    List<UUID> requirements,
    Purpose purpose,
    Revision.Status status,
    @Nullable Decision outcome,
    @Nullable Verdict verdict,
    boolean latest,
    boolean inForce,
    @Nullable String reappraisal,
    @Nullable StoredFile file,
    Instant submittedAt,
    @Nullable Instant decidedAt) {

  public static RevisionJson of(Actor actor, Revision revision) {
    boolean open = Revisions.mayOpen(actor, revision);
    return new RevisionJson(
        revision.id(),
        revision.projectId(),
        revision.documentId(),
        revision.transmittalId().orElseThrow(),
        revision.number(),
        revision.title(),
        revision.label(),
        revision.requirementIds(),
        revision.purpose(),
        revision.status(),
        revision.outcome().orElse(null),
        revision.verdict().filter(verdict -> open).orElse(null),
        revision.isLatest(),
        revision.isInForce(),
        revision.reappraisal().filter(reason -> open).orElse(null),
        revision.drawing().filter(file -> open).orElse(null),
        revision.submittedAt().orElseThrow(),
        revision.decidedAt().orElse(null));
  }
}
