package org.keelmark.impact;

import jakarta.persistence.Entity;
import java.util.UUID;
import org.keelmark.project.OfProject;
import org.keelmark.rules.Declaration;
import org.keelmark.submission.RevisionSheet;

/**
 * Notes that a datasheet has been run with a newer calculator or a later rule, so that it is
 * flagged only once.
 */
@Entity
public class Recheck extends OfProject {
  private UUID revisionId;
  private String calculator;
  private int calculatorVersion;

  protected Recheck() {}

  Recheck(RevisionSheet sheet, Declaration newer) {
    super(sheet.projectId());
    this.revisionId = sheet.revisionId();
    this.calculator = newer.id();
    this.calculatorVersion = newer.version();
  }

  @Override
  public String toString() {
    return revisionId + " with " + calculator + " version " + calculatorVersion;
  }
}
