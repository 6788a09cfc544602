package org.keelmark.review;

import jakarta.persistence.Entity;
import java.util.UUID;
import org.keelmark.datasheet.Json;
import org.keelmark.pdf.StampPlan;
import org.keelmark.project.OfProject;
import org.keelmark.submission.Revision;

/** Where a reviewer wants the stamp on a revision. */
@Entity
class StampChoice extends OfProject {
  @SuppressWarnings("UnusedVariable") // Queries read it.
  private UUID revisionId;

  private String stampPlan = Json.write(StampPlan.AUTOMATIC);

  protected StampChoice() {}

  StampChoice(Revision revision) {
    super(revision.projectId());
    this.revisionId = revision.id();
  }

  void choose(StampPlan plan) {
    stampPlan = Json.write(plan);
  }

  StampPlan plan() {
    return Json.read(stampPlan, StampPlan.class);
  }
}
