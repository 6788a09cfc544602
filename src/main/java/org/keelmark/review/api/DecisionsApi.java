package org.keelmark.review.api;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.Texts;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.review.Inbox;
import org.keelmark.review.Proposal;
import org.keelmark.review.ReviewTask;
import org.keelmark.review.Reviews;
import org.keelmark.rules.Discipline;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.api.RevisionJson;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The inbox, deciding and verifying. */
@RestController
@RequestMapping(Api.V1)
class DecisionsApi {
  record Verification(@Nullable Boolean agreed, @Nullable String remark, @Nullable UUID taskId) {}

  record TaskJson(
      UUID id,
      ReviewTask.Kind kind,
      Discipline discipline,
      @Nullable Person holder,
      Instant dueAt,
      RevisionJson revision) {}

  private final Reviews reviews;
  private final Revisions revisions;
  private final Inbox inbox;

  DecisionsApi(Reviews reviews, Revisions revisions, Inbox inbox) {
    this.reviews = reviews;
    this.revisions = revisions;
    this.inbox = inbox;
  }

  @GetMapping("/tasks")
  Paged<TaskJson> tasks(
      Actor actor, @RequestParam(defaultValue = "false") boolean all, Paging paging) {
    return inbox.of(actor, null, all, paging).map(item -> json(actor, item));
  }

  @PostMapping("/revisions/{id}/decision")
  RevisionJson decide(Actor actor, @PathVariable UUID id, @RequestBody Proposal proposal) {
    return RevisionJson.of(actor, reviews.decide(actor, id, proposal));
  }

  @PostMapping("/revisions/{id}/verification")
  RevisionJson verify(Actor actor, @PathVariable UUID id, @RequestBody Verification body) {
    return RevisionJson.of(
        actor,
        reviews.verify(
            actor, id, body.taskId(), Texts.given(body.agreed(), "agreed"), body.remark()));
  }

  @DeleteMapping("/revisions/{id}/decision")
  RevisionJson takeBack(Actor actor, @PathVariable UUID id) {
    reviews.reopen(actor, id);
    return RevisionJson.of(actor, revisions.submitted(actor, id));
  }

  static TaskJson json(Actor actor, Inbox.Item item) {
    ReviewTask task = item.task();
    return new TaskJson(
        task.id(),
        task.kind(),
        task.discipline(),
        task.holder().orElse(null),
        task.dueAt(),
        RevisionJson.of(actor, item.revision()));
  }
}
