package org.keelmark.review.api;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.keelmark.core.Texts;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.review.JointDecisions;
import org.keelmark.review.Proposal;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.api.RevisionJson;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Deciding several documents of one transmittal together. */
@RestController
@RequestMapping(Api.V1)
class JointDecisionsApi {
  /** Each decision stands under the id of its revision. */
  record Decisions(Map<UUID, Proposal> decisions) {}

  record Decided(List<RevisionJson> revisions) {}

  private final JointDecisions decisions;
  private final Revisions revisions;

  JointDecisionsApi(JointDecisions decisions, Revisions revisions) {
    this.decisions = decisions;
    this.revisions = revisions;
  }

  @PostMapping("/transmittals/{id}/decisions")
  Decided decideTogether(Actor actor, @PathVariable UUID id, @RequestBody Decisions body) {
    return new Decided(
        decisions.decide(actor, id, Texts.given(body.decisions(), "decisions")).entrySet().stream()
            .map(
                each ->
                    RevisionJson.of(
                        actor, revisions.submitted(actor, each.getKey()), each.getValue()))
            .toList());
  }
}
