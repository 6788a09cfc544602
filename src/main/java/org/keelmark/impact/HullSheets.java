package org.keelmark.impact;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.keelmark.core.Database;
import org.keelmark.identity.Actor;
import org.keelmark.project.ProjectAccess;
import org.keelmark.rules.Calculators;
import org.keelmark.submission.Prechecks;
import org.keelmark.submission.Revision;
import org.keelmark.submission.RevisionSheet;
import org.keelmark.submission.Revisions;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Finds the hull datasheets that someone may ask "What would it take?" of. */
@Service
@Transactional(readOnly = true)
public class HullSheets {
  private final Database db;
  private final ProjectAccess access;
  private final Revisions revisions;
  private final Prechecks prechecks;

  HullSheets(Database db, ProjectAccess access, Revisions revisions, Prechecks prechecks) {
    this.prechecks = prechecks;
    this.db = db;
    this.access = access;
    this.revisions = revisions;
  }

  /** The project's current revisions that have one, and that the actor may open. */
  public List<Revision> of(Actor actor, UUID projectId) {
    return Current.of(db, access.read(actor, projectId).id()).stream()
        .filter(
            current ->
                Revisions.mayOpen(actor, current.revision())
                    && current.sheets().stream().anyMatch(HullSheets::isHull))
        .map(Current::revision)
        .toList();
  }

  public boolean has(Actor actor, Revision revision) {
    return Revisions.mayOpen(actor, revision)
        && revisions.sheets(actor, revision.id()).stream().anyMatch(HullSheets::isHull);
  }

  /** One answer for each hull datasheet of a draft or a revision. */
  public List<WhatIf> whatIf(Actor actor, UUID revisionId) {
    Map<String, Double> particulars =
        access.read(actor, revisions.open(actor, revisionId).projectId()).particulars();
    return revisions.sheets(actor, revisionId).stream()
        .filter(HullSheets::isHull)
        .map(
            sheet ->
                WhatIfs.of(
                    prechecks.calculator(actor, revisionId, sheet.calculator()),
                    sheet.input(),
                    particulars))
        .toList();
  }

  private static boolean isHull(RevisionSheet sheet) {
    return WhatIfs.suits(Calculators.get(sheet.calculator()));
  }
}
