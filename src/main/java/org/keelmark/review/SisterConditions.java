package org.keelmark.review;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.keelmark.core.Database;
import org.keelmark.project.Hull;
import org.keelmark.project.HullAdded;
import org.keelmark.submission.Revision;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Gives a later sister the conditions of the approvals that come to cover her. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class SisterConditions {
  private static final String SHARED =
      "from Condition where forAllHulls and status <> CANCELLED and hull <> ?1 and ";

  private final Database db;
  private final Conditions conditions;
  private final Clock clock;

  SisterConditions(Database db, Conditions conditions, Clock clock) {
    this.db = db;
    this.conditions = conditions;
    this.clock = clock;
  }

  /**
   * Imposes on her what was imposed with the document, for an act that its caller has authorised.
   */
  public List<Condition> extend(Revision revision, Hull hull) {
    List<Condition> imposed = new ArrayList<>();
    for (Condition model :
        db.list(
            Condition.class,
            SHARED + "documentId = ?2 and status <> DRAFT order by number",
            hull,
            revision.documentId())) {
      if (revision.isFor(model.hull().id())) {
        Condition hers = copy(model, hull);
        if (hers.status() == Condition.Status.DRAFT) {
          conditions.issue(revision, List.of(hers));
          imposed.add(hers);
        }
      }
    }
    return imposed;
  }

  /** She gets them as drafts, which the first letter that covers her issues, of whichever kind. */
  @EventListener
  void on(HullAdded added) {
    Hull hull = added.hull();
    for (Condition model :
        db.list(
            Condition.class,
            SHARED + "projectId = ?2 and revisionId is not null order by number",
            hull,
            hull.projectId())) {
      if (revisionOf(model).scope().hulls().isEmpty()) {
        copy(model, hull);
      }
    }
  }

  private Condition copy(Condition model, Hull hull) {
    return db.first(
            Condition.class, "from Condition where hull = ?1 and number = ?2", hull, model.number())
        .orElseGet(() -> db.add(model.copyFor(hull, revisionOf(model), clock.instant())));
  }

  private Revision revisionOf(Condition condition) {
    return db.get(Revision.class, requireNonNull(condition.revisionId()));
  }
}
