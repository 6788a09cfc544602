package org.keelmark.notation;

import java.util.Collections;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.Database;
import org.keelmark.project.RequirementsWidened;
import org.keelmark.review.Reviews;
import org.keelmark.submission.Revision;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** A drawing that was accepted for one notation must not pass, unseen, for a more demanding one. */
@Component
class WidenedApprovals {
  private final Database db;
  private final Reviews reviews;
  private final AuditTrail audit;

  WidenedApprovals(Database db, Reviews reviews, AuditTrail audit) {
    this.db = db;
    this.reviews = reviews;
    this.audit = audit;
  }

  @EventListener
  void on(RequirementsWidened widened) {
    for (Revision revision :
        db.list(
            Revision.class,
            "from Revision where projectId = ?1 and (inForce or status = IN_REVIEW) order by number",
            widened.projectId())) {
      // One that is in doubt already is judged against the notations as they then are.
      if (revision.reappraisal().isEmpty()
          && !Collections.disjoint(revision.requirementIds(), widened.entryIds())) {
        String reason = "It was submitted before the notations that it counts for were changed.";
        revision.doubt(reason);
        audit.record(
            widened.lead(),
            revision.subject(),
            "revision.doubted",
            Audience.EVERYONE,
            revision.name() + " must be looked at again. " + reason);
        reviews.voidDraft(
            widened.lead(), revision, "The notations of " + revision.name() + " changed");
      }
    }
  }
}
