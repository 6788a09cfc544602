package org.keelmark.review.api;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Texts;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.review.DraftDecisions;
import org.keelmark.review.Examination;
import org.keelmark.review.Gate;
import org.keelmark.review.Proposal;
import org.keelmark.review.Reaffirmations;
import org.keelmark.review.Reviews;
import org.keelmark.rules.Discipline;
import org.keelmark.storage.api.MadeFiles;
import org.keelmark.submission.Objection;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.api.RevisionJson;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Deciding and verifying. */
@RestController
@RequestMapping(Api.V1)
class DecisionsApi {
  record Verification(Boolean agreed, @Nullable String remark, @Nullable UUID taskId) {}

  record ClaimJson(
      UUID id,
      String title,
      String clause,
      Set<Discipline> disciplines,
      Examination.Answer answer) {}

  record GateJson(
      List<ClaimJson> requirements, List<Objection> objections, List<Examination.Matter> matters) {}

  private final Reviews reviews;
  private final Revisions revisions;
  private final Gate gate;
  private final DraftDecisions drafts;
  private final Reaffirmations reaffirmations;

  DecisionsApi(
      Reviews reviews,
      Revisions revisions,
      Gate gate,
      DraftDecisions drafts,
      Reaffirmations reaffirmations) {
    this.reviews = reviews;
    this.revisions = revisions;
    this.gate = gate;
    this.drafts = drafts;
    this.reaffirmations = reaffirmations;
  }

  @GetMapping("/revisions/{id}/gate")
  GateJson gate(Actor actor, @PathVariable UUID id) {
    Examination examination = gate.of(actor, id);
    return new GateJson(
        examination.claims().stream()
            .map(
                claim ->
                    new ClaimJson(
                        claim.entry().id(),
                        claim.entry().title(),
                        claim.entry().clause(),
                        claim.entry().disciplines(),
                        claim.answer()))
            .toList(),
        examination.objections(),
        examination.matters());
  }

  /** The letter of the decision that has been proposed. */
  @GetMapping("/revisions/{id}/letter-preview")
  ResponseEntity<byte[]> preview(Actor actor, @PathVariable UUID id) {
    return MadeFiles.pdf("Draft letter", drafts.letter(actor, id, null));
  }

  /** The letter that this decision would give. Nothing is recorded. */
  @PostMapping("/revisions/{id}/letter-preview")
  ResponseEntity<byte[]> previewOf(
      Actor actor, @PathVariable UUID id, @RequestBody Proposal proposal) {
    return MadeFiles.pdf("Draft letter", drafts.letter(actor, id, proposal));
  }

  @PostMapping("/revisions/{id}/decision")
  RevisionJson decide(Actor actor, @PathVariable UUID id, @RequestBody Proposal proposal) {
    List<String> warnings = reviews.propose(actor, id, proposal);
    return RevisionJson.of(actor, revisions.submitted(actor, id), warnings);
  }

  /** Of a decision or, on a flagged approval, of the proposal to lift its flag. */
  @PostMapping("/revisions/{id}/verification")
  RevisionJson verify(Actor actor, @PathVariable UUID id, @RequestBody Verification body) {
    boolean agreed = Texts.given(body.agreed(), "agreed");
    return RevisionJson.of(
        actor,
        reaffirmations.waiting(actor, id).isPresent()
            ? reaffirmations.verify(actor, id, body.taskId(), agreed, body.remark())
            : reviews.verify(actor, id, body.taskId(), agreed, body.remark()));
  }

  @DeleteMapping("/revisions/{id}/decision")
  RevisionJson takeBack(Actor actor, @PathVariable UUID id) {
    reviews.reopen(actor, id);
    return RevisionJson.of(actor, revisions.submitted(actor, id));
  }
}
