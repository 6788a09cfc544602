package org.keelmark.impact;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.review.Reaffirmations;
import org.keelmark.review.Reviews;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Raises and lifts the flag on a revision. The decision, its letter and its stored pre-check stay
 * as issued.
 */
@Service
@Transactional
public class Reappraisals {
  private final Revisions revisions;
  private final Reviews reviews;
  private final Reaffirmations reaffirmations;
  private final AuditTrail audit;

  Reappraisals(
      Revisions revisions, Reviews reviews, Reaffirmations reaffirmations, AuditTrail audit) {
    this.reaffirmations = reaffirmations;
    this.revisions = revisions;
    this.reviews = reviews;
    this.audit = audit;
  }

  /** A surveyor records why the approval still holds, and the flag goes once a second one has. */
  public Revision lift(Actor actor, UUID revisionId, @Nullable String reason) {
    return reaffirmations.lift(actor, revisionId, reason);
  }

  /** The project's flagged revisions that the actor may open. */
  @Transactional(readOnly = true)
  public List<Revision> flagged(Actor actor, UUID projectId) {
    return Stream.concat(
            revisions.inForce(actor, projectId).stream(),
            revisions.latest(actor, projectId).stream())
        .distinct()
        .filter(
            revision ->
                revision.isCurrent()
                    && revision.reappraisal().isPresent()
                    && Revisions.mayOpen(actor, revision))
        .toList();
  }

  void flag(Person person, Revision revision, String reason) {
    revision.doubt(reason);
    if (revision.isInForce()) {
      audit.record(
          person,
          revision.subject(),
          "reappraisal.raised",
          Audience.EVERYONE,
          revision.name() + " is to be re-appraised. " + reason);
    } else {
      audit.record(
          person,
          revision.subject(),
          "precheck.outdated",
          Audience.YARD_AND_SOCIETY,
          "The pre-check of " + revision.name() + " is out of date. " + reason);
      reviews.startOver(
          person,
          revision,
          "The decision on " + revision.name() + " was made on an outdated pre-check");
    }
  }
}
