package org.keelmark.submission.ui;

import static org.keelmark.support.TestServer.bean;

import java.io.ByteArrayInputStream;
import java.util.Map;
import java.util.UUID;
import org.keelmark.core.Links;
import org.keelmark.datasheet.edit.Worksheet;
import org.keelmark.identity.Actor;
import org.keelmark.project.Project;
import org.keelmark.storage.Uploads;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Visitor;

/** A shell expansion that is ready to be sent. */
public record HullDraft(Project project, UUID id) {
  public static final String CALCULATOR = "intlreg-baltic-hull";

  public static HullDraft of(Map<String, Object> datasheet) {
    Actor yard = Fixtures.as("yard");
    Project project = Fixtures.iceShip();
    Drafts drafts = bean(Drafts.class);
    UUID id = drafts.startFor(yard, Fixtures.entry(project, "shell-expansion").id()).id();
    drafts.amend(yard, id, details -> details.withNumber("7-210"));
    drafts.setDrawing(
        yard,
        id,
        bean(Uploads.class)
            .drawing("7-210_A.pdf", new ByteArrayInputStream(Fixtures.pdf("7-210"))));
    drafts.saveSheet(yard, id, CALCULATOR, datasheet);
    return new HullDraft(project, id);
  }

  public Visitor openIn(Visitor visitor) {
    return visitor.go(Links.draft(id)).sees("Shell plates").settle();
  }

  Revision revision() {
    return bean(Revisions.class).get(Fixtures.as("yard"), id);
  }

  Worksheet stored() {
    return bean(Revisions.class).sheets(Fixtures.as("yard"), id).get(0).worksheet();
  }

  /** Rows count from 1. */
  Object plate(int row, String column) {
    return stored().lines("plates").get(row - 1).cells().get(column);
  }
}
