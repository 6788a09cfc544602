package org.keelmark.notation;

import java.time.Instant;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Choice;
import org.keelmark.submission.Coverage;

/**
 * One thing that stands between a hull and a notation.
 *
 * @param reference the revision, clause or notation that it concerns
 * @param revisionId the revision on whose page it is dealt with
 */
public record Outstanding(
    Kind kind,
    String what,
    String reference,
    Party with,
    Instant since,
    @Nullable UUID revisionId) {
  /** The kinds, from the one that most needs attention. */
  public enum Kind implements Choice {
    CONDITION_OVERDUE,
    FINDING,
    RETURNED,
    REAPPRAISAL,
    COMMENT_OPEN,
    COMMENT_ANSWERED,
    IN_REVIEW,
    /** Approved for a sister, and not yet for this hull. */
    NOT_EXTENDED,
    NOT_SENT,
    SITE_COMMENT,
    SURVEY_ITEM,
    NOTATION_NEEDED;

    @Override
    public String label() {
      return this == REAPPRAISAL ? Coverage.State.REAPPRAISAL.label() : Choice.super.label();
    }

    /** Whether it is a setback, and not just work still to come. */
    public boolean isSetback() {
      return this == CONDITION_OVERDUE
          || this == FINDING
          || this == RETURNED
          || this == REAPPRAISAL;
    }
  }

  /** Who must act next. */
  public enum Party implements Choice {
    YARD,
    OWNER,
    SOCIETY,
    SITE_SURVEYOR
  }

  String sentence() {
    return "%s: %s%s, with the %s"
        .formatted(
            kind.label(),
            what,
            reference.isEmpty() ? "" : " (" + reference + ")",
            with.label().toLowerCase(Locale.ROOT));
  }
}
