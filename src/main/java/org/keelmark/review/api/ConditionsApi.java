package org.keelmark.review.api;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.Texts;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.project.Milestone;
import org.keelmark.review.Condition;
import org.keelmark.review.ConditionFollowUp;
import org.keelmark.review.ConditionThread;
import org.keelmark.review.Conditions;
import org.keelmark.review.Deadline;
import org.keelmark.review.NewCondition;
import org.keelmark.review.Threads;
import org.keelmark.storage.api.FormFiles;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** Conditions and what is done about them. */
@RestController
@RequestMapping(Api.V1)
class ConditionsApi {
  record ConditionJson(
      UUID id,
      String label,
      @Nullable UUID documentId,
      @Nullable UUID revisionId,
      UUID hullId,
      String hull,
      String text,
      Condition.Party party,
      @Nullable Milestone milestone,
      @Nullable LocalDate dueDate,
      Condition.Status status,
      boolean overdue,
      Person author,
      Instant changedAt,
      List<ReplyJson> replies,
      Condition.Origin origin,
      boolean ofClass) {}

  record DraftCondition(
      String text, Condition.Party party, Deadline deadline, @Nullable List<UUID> hulls) {}

  record Imposition(
      String text,
      Condition.Party party,
      Deadline deadline,
      @Nullable List<UUID> hulls,
      @Nullable UUID revisionId) {}

  record NewFinding(String text, @Nullable Deadline deadline) {}

  record Cancellation(String reason, boolean allHulls) {}

  record Evidence(String text) {}

  record Assessment(Boolean accepted, @Nullable String remark) {}

  record Postponement(Deadline deadline, String reason) {}

  record HandOver(LocalDate dueDate, String reason) {}

  private final Conditions conditions;
  private final ConditionFollowUp followUp;
  private final Threads threads;
  private final FormFiles files;
  private final Clock clock;

  ConditionsApi(
      Conditions conditions,
      ConditionFollowUp followUp,
      Threads threads,
      FormFiles files,
      Clock clock) {
    this.conditions = conditions;
    this.followUp = followUp;
    this.threads = threads;
    this.files = files;
    this.clock = clock;
  }

  @GetMapping("/projects/{id}/conditions")
  Paged<ConditionJson> projectConditions(Actor actor, @PathVariable UUID id, Paging paging) {
    return paging.of(threads.conditionsOfProject(actor, id)).map(this::json);
  }

  @GetMapping("/revisions/{id}/conditions")
  Paged<ConditionJson> revisionConditions(Actor actor, @PathVariable UUID id, Paging paging) {
    return paging.of(threads.conditions(actor, id)).map(this::json);
  }

  @PostMapping("/revisions/{id}/conditions")
  @ResponseStatus(HttpStatus.CREATED)
  Paged<ConditionJson> addCondition(
      Actor actor, @PathVariable UUID id, @RequestBody DraftCondition body) {
    NewCondition condition =
        new NewCondition(
            body.text(),
            body.party(),
            body.deadline(),
            requireNonNullElse(body.hulls(), List.of()));
    return json(actor, conditions.add(actor, id, condition));
  }

  @PostMapping("/projects/{id}/conditions")
  @ResponseStatus(HttpStatus.CREATED)
  Paged<ConditionJson> imposeCondition(
      Actor actor, @PathVariable UUID id, @RequestBody Imposition body) {
    return json(
        actor,
        conditions.impose(
            actor,
            id,
            body.revisionId(),
            new NewCondition(
                body.text(),
                body.party(),
                body.deadline(),
                requireNonNullElse(body.hulls(), List.of()))));
  }

  @PostMapping("/hulls/{id}/findings")
  @ResponseStatus(HttpStatus.CREATED)
  ConditionJson raiseFinding(Actor actor, @PathVariable UUID id, @RequestBody NewFinding body) {
    return condition(actor, conditions.raiseFinding(actor, id, body.text(), body.deadline()).id());
  }

  @GetMapping("/conditions/{id}")
  ConditionJson condition(Actor actor, @PathVariable UUID id) {
    return json(threads.condition(actor, id));
  }

  @DeleteMapping("/conditions/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void deleteCondition(Actor actor, @PathVariable UUID id) {
    conditions.delete(actor, id);
  }

  @PostMapping(path = "/conditions/{id}/evidence", consumes = MediaType.APPLICATION_JSON_VALUE)
  ConditionJson evidence(Actor actor, @PathVariable UUID id, @RequestBody Evidence body) {
    followUp.giveEvidence(actor, id, body.text(), null);
    return condition(actor, id);
  }

  /** The second address is for generated clients, which send one kind of body to each. */
  @PostMapping(
      path = {"/conditions/{id}/evidence", "/conditions/{id}/evidence/form"},
      consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
  ConditionJson evidenceWithFile(
      Actor actor,
      @PathVariable UUID id,
      @RequestParam String text,
      @RequestParam(required = false) @Nullable MultipartFile file)
      throws IOException {
    // Nothing is stored for someone who may not see the condition.
    threads.condition(actor, id);
    followUp.giveEvidence(actor, id, text, files.optionalAttachment(file));
    return condition(actor, id);
  }

  @PostMapping("/conditions/{id}/assessment")
  ConditionJson assess(Actor actor, @PathVariable UUID id, @RequestBody Assessment body) {
    followUp.assess(actor, id, Texts.given(body.accepted(), "accepted"), body.remark());
    return condition(actor, id);
  }

  @PostMapping("/conditions/{id}/postponement")
  ConditionJson postpone(Actor actor, @PathVariable UUID id, @RequestBody Postponement body) {
    followUp.postpone(actor, id, Texts.given(body.deadline(), "deadline"), body.reason());
    return condition(actor, id);
  }

  @PostMapping("/conditions/{id}/hand-over")
  ConditionJson handOver(Actor actor, @PathVariable UUID id, @RequestBody HandOver body) {
    followUp.handOver(actor, id, body.dueDate(), body.reason());
    return condition(actor, id);
  }

  @PostMapping("/conditions/{id}/cancellation")
  ConditionJson cancelCondition(
      Actor actor, @PathVariable UUID id, @RequestBody Cancellation body) {
    followUp.cancel(actor, id, body.allHulls(), body.reason());
    return condition(actor, id);
  }

  private Paged<ConditionJson> json(Actor actor, List<Condition> added) {
    return Paging.FIRST.of(added).map(each -> condition(actor, each.id()));
  }

  private ConditionJson json(ConditionThread thread) {
    Condition each = thread.condition();
    return new ConditionJson(
        each.id(),
        each.label(),
        each.documentId(),
        each.revisionId(),
        each.hull().id(),
        each.hull().number(),
        each.text(),
        each.party(),
        each.deadline().milestone(),
        each.dueDate().orElse(null),
        each.status(),
        each.isOverdue(LocalDate.now(clock)),
        each.author(),
        each.changedAt(),
        ReplyJson.of(thread.replies()),
        each.origin(),
        each.isOfClass());
  }
}
