package org.keelmark.submission.api;

import java.io.IOException;
import java.util.UUID;
import org.keelmark.core.RefusedException;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.pdf.ReportPdf;
import org.keelmark.storage.Downloads;
import org.keelmark.storage.api.MadeFiles;
import org.keelmark.submission.Revision;
import org.keelmark.submission.RevisionSheet;
import org.keelmark.submission.Revisions;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** A revision's files, byte for byte as they were uploaded, and its calculation reports. */
@RestController
@RequestMapping({Api.V1, Api.FILES})
class RevisionDownloads {
  private final Revisions revisions;
  private final Downloads downloads;

  RevisionDownloads(Revisions revisions, Downloads downloads) {
    this.revisions = revisions;
    this.downloads = downloads;
  }

  @GetMapping("/revisions/{id}/file")
  ResponseEntity<Resource> drawing(Actor actor, @PathVariable UUID id) throws IOException {
    return downloads.pdf(revisions.drawing(actor, id));
  }

  @GetMapping("/attachments/{id}")
  ResponseEntity<Resource> attachment(Actor actor, @PathVariable UUID id) throws IOException {
    return downloads.attachment(revisions.attachment(actor, id));
  }

  @GetMapping("/revisions/{id}/prechecks/{calculator}/report")
  ResponseEntity<byte[]> report(Actor actor, @PathVariable UUID id, @PathVariable String calculator)
      throws IOException {
    Revision revision = revisions.submitted(actor, id);
    RevisionSheet sheet =
        revisions.sheets(actor, id).stream()
            .filter(each -> each.calculator().equals(calculator))
            .findFirst()
            .orElseThrow(RefusedException::notFound);
    String subject = revision.name() + ", " + revision.title();
    return MadeFiles.pdf(
        revision.name() + " " + calculator,
        MadeFiles.bytes(
            out -> ReportPdf.write(sheet.report().orElseThrow(), subject, sheet.input(), out)));
  }
}
