package org.keelmark.impact;

import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.identity.Role;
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
  private final AuditTrail audit;

  Reappraisals(Revisions revisions, Reviews reviews, AuditTrail audit) {
    this.revisions = revisions;
    this.reviews = reviews;
    this.audit = audit;
  }

  /** A surveyor records why the approval still holds. */
  public Revision lift(Actor actor, UUID revisionId, @Nullable String reason) {
    Revision revision = revisions.lock(actor, revisionId);
    actor.require("lift a flag", Role.SURVEYOR, Role.LEAD);
    boolean qualified =
        revisions.requirements(actor, revisionId).stream()
            .anyMatch(entry -> !Collections.disjoint(entry.disciplines(), actor.qualifications()));
    if (!qualified) {
      throw RefusedException.forbidden(revision.name() + " is not in your disciplines.");
    }
    String why = Texts.paragraphs(reason, "The reason");
    revision.reaffirm();
    audit.record(
        actor.person(),
        revision.subject(),
        "reappraisal.lifted",
        Audience.EVERYONE,
        "The approval of " + revision.name() + " still holds: " + why);
    return revision;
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
