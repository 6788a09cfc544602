package org.keelmark.submission.api;

import java.util.Map;
import java.util.UUID;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.rules.Report;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Drawings;
import org.keelmark.submission.Revisions;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Reading revisions. */
@RestController
@RequestMapping(Api.V1)
class RevisionsApi {
  record PrecheckJson(String calculator, Map<String, Object> datasheet, Report report) {}

  record AttachmentJson(UUID id, StoredFile file) {}

  private final Revisions revisions;
  private final Drawings drawings;

  RevisionsApi(Revisions revisions, Drawings drawings) {
    this.drawings = drawings;
    this.revisions = revisions;
  }

  @GetMapping("/projects/{id}/revisions")
  Paged<RevisionJson> list(Actor actor, @PathVariable UUID id, Paging paging) {
    return revisions.ofProject(actor, id, paging).map(revision -> RevisionJson.of(actor, revision));
  }

  @GetMapping("/revisions/{id}")
  RevisionJson get(Actor actor, @PathVariable UUID id) {
    return RevisionJson.of(actor, revisions.submitted(actor, id), drawings.warnings(actor, id));
  }

  @GetMapping("/revisions/{id}/prechecks")
  Paged<PrecheckJson> prechecks(Actor actor, @PathVariable UUID id, Paging paging) {
    return paging
        .of(revisions.sheets(actor, revisions.submitted(actor, id).id()))
        .map(
            sheet ->
                new PrecheckJson(sheet.calculator(), sheet.input(), sheet.report().orElseThrow()));
  }

  @GetMapping("/revisions/{id}/attachments")
  Paged<AttachmentJson> attachments(Actor actor, @PathVariable UUID id, Paging paging) {
    return paging
        .of(revisions.attachments(actor, id))
        .map(each -> new AttachmentJson(each.id(), each.file()));
  }
}
