package org.keelmark.review.api;

import java.util.List;
import java.util.UUID;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.review.Withdrawal;
import org.keelmark.review.Withdrawals;
import org.keelmark.submission.Reversals;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.api.RevisionJson;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Withdrawing a revision, and going back on a decision. */
@RestController
@RequestMapping(Api.V1)
class ReversalsApi {
  record ReversalReason(String reason) {}

  private final Revisions revisions;
  private final Withdrawals withdrawals;
  private final Reversals reversals;

  ReversalsApi(Revisions revisions, Withdrawals withdrawals, Reversals reversals) {
    this.revisions = revisions;
    this.withdrawals = withdrawals;
    this.reversals = reversals;
  }

  @PostMapping("/revisions/{id}/withdrawal")
  RevisionJson withdraw(Actor actor, @PathVariable UUID id, @RequestBody Withdrawal body) {
    List<String> warnings = withdrawals.withdraw(actor, id, body);
    return RevisionJson.of(actor, revisions.submitted(actor, id), warnings);
  }

  @PostMapping("/revisions/{id}/reopening")
  RevisionJson reopen(Actor actor, @PathVariable UUID id, @RequestBody ReversalReason body) {
    return RevisionJson.of(actor, reversals.reopen(actor, id, body.reason()));
  }
}
