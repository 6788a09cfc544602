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
 * @param inForce whether its approval or noting holds for some hull: for those in {@code
 *     inForceFor}
 * @param struck the requirements that the yard proposed and the reviewers struck
 * @param warnings what the caller should know about it, and about the act that was just done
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
    @Nullable Instant decidedAt,
    List<UUID> hulls,
    List<UUID> inForceFor,
    List<UUID> struck,
    boolean reopened,
    List<String> warnings) {
  /** Without its hulls and warnings. */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public RevisionJson(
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
    this(
        id,
        projectId,
        documentId,
        transmittalId,
        number,
        title,
        revision,
        requirements,
        purpose,
        status,
        outcome,
        verdict,
        latest,
        inForce,
        reappraisal,
        file,
        submittedAt,
        decidedAt,
        List.of(),
        List.of(),
        List.of(),
        false,
        List.of());
  }

  public static RevisionJson of(Actor actor, Revision revision) {
    return of(actor, revision, List.of());
  }

  /** With the warnings of the act that was just done. */
  public static RevisionJson of(Actor actor, Revision revision, List<String> warnings) {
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
        revision.decidedAt().orElse(null),
        revision.hullIds(),
        revision.inForceHullIds(),
        revision.struckIds(),
        revision.wasReopened(),
        warnings);
  }
}
