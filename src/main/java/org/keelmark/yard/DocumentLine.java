package org.keelmark.yard;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.project.RegisterEntry;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Verdict;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;

/**
 * A line of the document list: a document's latest revision, a draft, or a planned document. It
 * holds only what its reader may see.
 *
 * @param revision null if it is only planned
 * @param hulls the numbers of those that the line speaks for
 * @param plan what is planned under its number
 * @param late whether the planned date has passed, and the yard has yet to send it
 * @param inForce the document's approvals and notings that hold on these hulls
 */
public record DocumentLine(
    String number,
    String title,
    @Nullable Revision revision,
    Status status,
    List<String> hulls,
    List<Requirement> requirements,
    Set<Discipline> disciplines,
    DocumentPlan.@Nullable Entry plan,
    boolean late,
    List<OpenReview> reviews,
    List<InForce> inForce,
    @Nullable Verdict precheck) {

  /** Where a line stands. */
  public enum Status implements Choice {
    PLANNED,
    DRAFT,
    IN_REVIEW,
    RETURNED,
    REAPPRAISAL,
    APPROVED,
    APPROVED_WITH_COMMENTS,
    NOTED,
    /** Withdrawn, or overtaken by a revision that was then withdrawn. */
    NOT_IN_FORCE;

    @Override
    public String label() {
      return this == REAPPRAISAL ? "To be re-appraised" : Choice.super.label();
    }

    static Status of(Revision revision) {
      if (revision.status() == Revision.Status.DRAFT) {
        return DRAFT;
      }
      if (revision.status() == Revision.Status.IN_REVIEW) {
        return IN_REVIEW;
      }
      if (revision.status() != Revision.Status.DECIDED) {
        return NOT_IN_FORCE;
      }
      Decision outcome = revision.outcome().orElseThrow();
      if (outcome.isAccepted() && !revision.isInForce()) {
        return NOT_IN_FORCE;
      }
      if (outcome.isAccepted() && revision.reappraisal().isPresent()) {
        return REAPPRAISAL;
      }
      return switch (outcome) {
        case APPROVED -> APPROVED;
        case APPROVED_WITH_COMMENTS -> APPROVED_WITH_COMMENTS;
        case NOTED -> NOTED;
        case RETURNED -> RETURNED;
      };
    }
  }

  /** A requirement of the register. */
  public record Requirement(UUID id, String title) {
    static List<Requirement> among(List<RegisterEntry> register, Collection<UUID> ids) {
      return register.stream()
          .filter(entry -> ids.contains(entry.id()))
          .map(entry -> new Requirement(entry.id(), entry.title()))
          .toList();
    }
  }

  /**
   * A review or verification that is open.
   *
   * @param holder null if nobody has taken it, and always for an owner
   */
  public record OpenReview(String name, @Nullable String holder, Instant dueAt, boolean overdue) {}

  /** A revision whose decision holds, with the numbers of the hulls on which it does. */
  public record InForce(UUID id, String revision, Status status, List<String> hulls) {}

  public @Nullable LocalDate planned() {
    return plan == null ? null : plan.planned();
  }

  public String label() {
    return revision == null ? "" : revision.label();
  }

  /** Whether the yard or the society is behind with it. */
  public boolean isOverdue() {
    return late || reviews.stream().anyMatch(OpenReview::overdue);
  }
}
