package org.keelmark.submission;

import java.util.List;
import java.util.UUID;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.project.Hull;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.project.RegisterEntry;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Report;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Says what a draft would send, and sends it only if that is still so. */
@Service
@Transactional
public class Manifests {
  private final ProjectAccess access;
  private final Revisions revisions;
  private final Prechecks prechecks;
  private final Submissions submissions;
  private final DrawingReadings readings;

  Manifests(
      ProjectAccess access,
      Revisions revisions,
      Prechecks prechecks,
      Submissions submissions,
      DrawingReadings readings) {
    this.readings = readings;
    this.access = access;
    this.revisions = revisions;
    this.prechecks = prechecks;
    this.submissions = submissions;
  }

  @Transactional(readOnly = true)
  public Manifest of(Actor actor, UUID draftId) {
    Revision draft = revisions.open(actor, draftId);
    Project project = access.read(actor, draft.projectId());
    return new Manifest(
        draftId,
        draft.name(),
        draft.title(),
        revisions.requirements(actor, draftId).stream().map(RegisterEntry::title).toList(),
        revisions.hulls(actor, draftId).stream().map(Hull::number).toList(),
        draft.scope().disciplines(),
        draft.drawing().orElse(null),
        revisions.attachments(draft).stream().map(Attachment::file).toList(),
        revisions.sheets(draft).stream().map(sheet -> sheet(project, draft, sheet)).toList());
  }

  /** Sends the drafts in one transmittal, or none if any differs from its manifest. */
  public Transmittal send(Actor actor, UUID projectId, List<Manifest> confirmed, String note) {
    List<UUID> draftIds = confirmed.stream().map(Manifest::draftId).toList();
    readings.waitFor(actor, draftIds);
    access.lock(actor, projectId);
    for (Manifest seen : confirmed) {
      boolean unsent = revisions.get(actor, seen.draftId()).status() == Revision.Status.DRAFT;
      List<String> changes = unsent ? seen.changesIn(of(actor, seen.draftId())) : List.of();
      if (!changes.isEmpty()) {
        throw RefusedException.conflict(
            "Nothing was sent: %s has changed since this list was made (%s). Cancel, look it over, and send it again."
                .formatted(seen.name(), String.join(", ", changes)));
      }
    }
    return submissions.transmit(actor, projectId, draftIds, note);
  }

  private Manifest.Sheet sheet(Project project, Revision draft, RevisionSheet sheet) {
    String title = Prechecks.calculator(sheet.calculator()).declaration().title();
    try {
      Report report = prechecks.run(project, draft, sheet.calculator(), sheet.input());
      boolean example = report.find(ExampleCheck.ID, null).isPresent();
      return new Manifest.Sheet(
          title, sheet.edition(), report.verdict(), report.summary(), example);
    } catch (InvalidDatasheetException incomplete) {
      return new Manifest.Sheet(title, sheet.edition(), null, "", false);
    }
  }
}
