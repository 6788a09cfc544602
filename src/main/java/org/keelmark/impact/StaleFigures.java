package org.keelmark.impact;

import org.keelmark.core.Database;
import org.keelmark.identity.Person;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.submission.Revision;
import org.keelmark.submission.RevisionSheet;
import org.keelmark.submission.RevisionSubmitted;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** A datasheet that still states the figures from before a change must not pass on them. */
@Component
class StaleFigures {
  private final Database db;
  private final ProjectAccess access;
  private final Assessor assessor;
  private final Reappraisals reappraisals;

  StaleFigures(Database db, ProjectAccess access, Assessor assessor, Reappraisals reappraisals) {
    this.db = db;
    this.access = access;
    this.assessor = assessor;
    this.reappraisals = reappraisals;
  }

  @EventListener
  void on(RevisionSubmitted event) {
    Revision revision = access.lock(Revision.class, event.revisionId());
    if (db.count("from DesignChange where projectId = ?1 and position > 0", revision.projectId())
        == 0) {
      return;
    }
    Project project = access.lock(revision.projectId());
    Rerun rerun = new Rerun(assessor.rules(project), revision);
    db.list(RevisionSheet.class, "from RevisionSheet where revisionId = ?1", revision.id())
        .forEach(sheet -> rerun.againstOwnFigures(sheet, Design.of(project)));
    Impact.Drawing drawing = rerun.result();
    if (drawing.effect().flags()) {
      reappraisals.flag(
          Person.SYSTEM, revision, "With the project's present figures: " + drawing.why());
    }
  }
}
