package org.keelmark.submission.api;

import java.util.Map;
import java.util.UUID;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.rules.Report;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.Submissions;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Reading and withdrawing revisions. */
@RestController
@RequestMapping(Api.V1)
class RevisionsApi {
  record PrecheckJson(String calculator, Map<String, Object> datasheet, Report report) {}

  record AttachmentJson(UUID id, StoredFile file) {}

  record Withdrawal(String reason) {}

  private final Revisions revisions;
  private final Submissions submissions;

  RevisionsApi(Revisions revisions, Submissions submissions) {
    this.revisions = revisions;
    this.submissions = submissions;
  }

  @GetMapping("/projects/{id}/revisions")
  Paged<RevisionJson> list(Actor actor, @PathVariable UUID id, Paging paging) {
    return revisions.ofProject(actor, id, paging).map(revision -> RevisionJson.of(actor, revision));
  }

  @GetMapping("/revisions/{id}")
  RevisionJson get(Actor actor, @PathVariable UUID id) {
    return RevisionJson.of(actor, revisions.submitted(actor, id));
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

  @PostMapping("/revisions/{id}/withdrawal")
  RevisionJson withdraw(Actor actor, @PathVariable UUID id, @RequestBody Withdrawal body) {
    submissions.withdraw(actor, id, body.reason());
    return get(actor, id);
  }
}
