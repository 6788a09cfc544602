package org.keelmark.review.api;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.RefusedException;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.review.Inbox;
import org.keelmark.review.Proposal;
import org.keelmark.review.Reaffirmations;
import org.keelmark.review.ReviewTask;
import org.keelmark.review.Reviews;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Discipline;
import org.keelmark.submission.Decision;
import org.keelmark.submission.api.RevisionJson;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** What waits for a reviewer, and what came of a revision's tasks. */
@RestController
@RequestMapping(Api.V1)
class TasksApi {
  enum TaskKind implements Choice {
    REVIEW,
    VERIFICATION,
    /** Another's proposal to lift a flag. Nobody holds it, and it has no due date. */
    REAFFIRMATION
  }

  record TaskJson(
      UUID id,
      TaskKind kind,
      Discipline discipline,
      @Nullable Person holder,
      @Nullable Instant dueAt,
      RevisionJson revision) {}

  record ReviewJson(
      UUID taskId,
      ReviewTask.Kind kind,
      Discipline discipline,
      ReviewTask.Status status,
      @Nullable Person holder,
      Instant dueAt,
      @Nullable Instant closedAt,
      @Nullable Decision outcome,
      String summary,
      String equivalence,
      @Nullable List<UUID> confirmed,
      @Nullable List<UUID> struck,
      @Nullable Map<String, @Nullable String> settlements) {
    static ReviewJson of(ReviewTask task) {
      Proposal said = task.proposal();
      return new ReviewJson(
          task.id(),
          task.kind(),
          task.discipline(),
          task.status(),
          task.holder().orElse(null),
          task.dueAt(),
          task.closedAt().orElse(null),
          said.outcome(),
          task.summary(),
          task.equivalence(),
          said.confirmed(),
          said.struck(),
          said.settlements());
    }
  }

  private final Inbox inbox;
  private final Reviews reviews;

  private final Reaffirmations reaffirmations;

  TasksApi(Inbox inbox, Reviews reviews, Reaffirmations reaffirmations) {
    this.inbox = inbox;
    this.reviews = reviews;

    this.reaffirmations = reaffirmations;
  }

  /** The proposals to lift a flag follow the other tasks, as they do on the page. */
  @GetMapping("/tasks")
  Paged<TaskJson> tasks(
      Actor actor,
      @RequestParam(defaultValue = "false") boolean all,
      @RequestParam(required = false) @Nullable UUID project,
      @RequestParam(defaultValue = "due") @Schema(implementation = Inbox.Order.class) String sort,
      Paging paging) {
    Inbox.Order order =
        Choice.find(Inbox.Order.class, sort)
            .orElseThrow(() -> RefusedException.invalid("sort must be due or project."));
    Paged<TaskJson> tasks =
        inbox
            .of(actor, new Inbox.Selection(null, project, all, order), paging)
            .map(item -> json(actor, item));
    List<Reaffirmations.Waiting> flags =
        (all ? reaffirmations.inDisciplinesOf(actor) : reaffirmations.waitingFor(actor))
            .stream()
                .filter(each -> project == null || project.equals(each.project().id()))
                .toList();
    Stream<TaskJson> rest =
        flags.stream()
            .skip(Math.max(0, paging.offset() - tasks.total()))
            .limit(paging.size() - tasks.items().size())
            .map(each -> json(actor, each));
    return new Paged<>(
        Stream.concat(tasks.items().stream(), rest).toList(),
        paging.page(),
        paging.size(),
        tasks.total() + flags.size());
  }

  /** With the proposed decision, which a verifier must read. Empty outside the society. */
  @GetMapping("/revisions/{id}/reviews")
  Paged<ReviewJson> reviews(Actor actor, @PathVariable UUID id, Paging paging) {
    return paging.of(reviews.round(actor, id).tasks()).map(ReviewJson::of);
  }

  static TaskJson json(Actor actor, Inbox.Item item) {
    ReviewTask task = item.task();
    TaskKind kind =
        switch (task.kind()) {
          case REVIEW -> TaskKind.REVIEW;
          case VERIFICATION -> TaskKind.VERIFICATION;
        };
    return new TaskJson(
        task.id(),
        kind,
        task.discipline(),
        task.holder().orElse(null),
        task.dueAt(),
        RevisionJson.of(actor, item.revision()));
  }

  private TaskJson json(Actor actor, Reaffirmations.Waiting flag) {
    Discipline discipline = reaffirmations.disciplineOf(actor, flag.revision().id()).orElseThrow();
    return new TaskJson(
        flag.proposal().id(),
        TaskKind.REAFFIRMATION,
        discipline,
        null,
        null,
        RevisionJson.of(actor, flag.revision()));
  }
}
