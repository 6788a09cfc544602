package org.keelmark.impact.api;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.RefusedException;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.impact.Consistency;
import org.keelmark.impact.Corrections;
import org.keelmark.impact.Design;
import org.keelmark.impact.DesignChange;
import org.keelmark.impact.DesignChanges;
import org.keelmark.impact.HullSheets;
import org.keelmark.impact.Impact;
import org.keelmark.impact.Wanted;
import org.keelmark.impact.WhatIf;
import org.keelmark.project.api.WantedSelection;
import org.keelmark.review.Reaffirmations;
import org.keelmark.submission.Revision;
import org.keelmark.submission.api.RevisionJson;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Proposals, flags, inconsistencies and the question of another ice class. */
@RestController
@RequestMapping(Api.V1)
class ChangesApi {
  record NewChange(
      @Nullable Map<String, @Nullable Double> particulars,
      @Nullable WantedSelection selection,
      @Nullable String reason) {
    Wanted wanted() {
      return new Wanted(particulars, selection == null ? null : selection.checked());
    }
  }

  record Acceptance(@Nullable String remark, @Nullable Set<UUID> alsoFlag) {}

  record ChangeReason(String reason) {}

  /** With the flag as the caller read it, one that has changed since is not lifted. */
  record Lifting(String reason, @Nullable String flag) {}

  record ReaffirmationJson(UUID taskId, Person proposer, String equivalence) {}

  record ChangeJson(
      UUID id,
      UUID projectId,
      int number,
      DesignChange.Status status,
      Design before,
      Design after,
      String reason,
      Person proposer,
      Instant proposedAt,
      @Nullable Person decider,
      @Nullable Instant decidedAt,
      String remark) {
    static ChangeJson of(DesignChange change) {
      return new ChangeJson(
          change.id(),
          change.projectId(),
          change.number(),
          change.status(),
          change.before(),
          change.after(),
          change.reason(),
          change.proposer(),
          change.proposedAt(),
          change.decider().orElse(null),
          change.decidedAt().orElse(null),
          change.remark());
    }
  }

  private final DesignChanges changes;
  private final Reaffirmations reaffirmations;
  private final Corrections corrections;
  private final Consistency consistency;
  private final HullSheets hulls;

  ChangesApi(
      DesignChanges changes,
      Reaffirmations reaffirmations,
      Corrections corrections,
      Consistency consistency,
      HullSheets hulls) {
    this.changes = changes;
    this.reaffirmations = reaffirmations;
    this.corrections = corrections;
    this.consistency = consistency;
    this.hulls = hulls;
  }

  @PostMapping("/projects/{id}/changes/preview")
  Impact previewChange(Actor actor, @PathVariable UUID id, @RequestBody NewChange body) {
    return changes.preview(actor, id, body.wanted());
  }

  @PostMapping("/projects/{id}/changes")
  @ResponseStatus(HttpStatus.CREATED)
  ChangeJson proposeChange(Actor actor, @PathVariable UUID id, @RequestBody NewChange body) {
    return ChangeJson.of(changes.propose(actor, id, body.wanted(), body.reason()));
  }

  @GetMapping("/projects/{id}/changes")
  Paged<ChangeJson> changes(Actor actor, @PathVariable UUID id, Paging paging) {
    return changes.of(actor, id, paging).map(ChangeJson::of);
  }

  @GetMapping("/changes/{id}")
  ChangeJson change(Actor actor, @PathVariable UUID id) {
    return ChangeJson.of(changes.get(actor, id));
  }

  @GetMapping("/changes/{id}/impact")
  Impact impact(Actor actor, @PathVariable UUID id) {
    return changes
        .impact(actor, id)
        .orElseThrow(
            () ->
                RefusedException.conflict(
                    "A change that was declined, withdrawn or overtaken has no report."));
  }

  @PostMapping("/changes/{id}/acceptance")
  ChangeJson acceptChange(Actor actor, @PathVariable UUID id, @RequestBody Acceptance body) {
    return ChangeJson.of(
        changes.accept(
            actor, id, body.remark(), Objects.requireNonNullElse(body.alsoFlag(), Set.of())));
  }

  @PostMapping("/changes/{id}/refusal")
  ChangeJson declineChange(Actor actor, @PathVariable UUID id, @RequestBody ChangeReason body) {
    return ChangeJson.of(changes.decline(actor, id, body.reason()));
  }

  @PostMapping("/changes/{id}/withdrawal")
  ChangeJson withdrawChange(Actor actor, @PathVariable UUID id, @RequestBody ChangeReason body) {
    return ChangeJson.of(changes.withdraw(actor, id, body.reason()));
  }

  @GetMapping("/projects/{id}/particulars")
  Paged<DesignChanges.Version> particulars(Actor actor, @PathVariable UUID id, Paging paging) {
    return paging.of(changes.versions(actor, id));
  }

  /** The proposal that waits for a second person: one item, or none. */
  @GetMapping("/revisions/{id}/reaffirmation")
  Paged<ReaffirmationJson> proposedReaffirmation(Actor actor, @PathVariable UUID id) {
    return Paging.FIRST.of(
        reaffirmations.waiting(actor, id).stream()
            .map(each -> new ReaffirmationJson(each.id(), each.proposer(), each.equivalence()))
            .toList());
  }

  @PostMapping("/revisions/{id}/reaffirmation")
  RevisionJson reaffirm(Actor actor, @PathVariable UUID id, @RequestBody Lifting body) {
    Revision revision =
        body.flag() == null
            ? reaffirmations.lift(actor, id, body.reason())
            : reaffirmations.liftAsSeen(actor, id, body.flag(), body.reason());
    return RevisionJson.of(
        actor,
        revision,
        revision.reappraisal().isPresent()
            ? List.of(
                "The flag stays until a second person agrees, by this route or by /verification.")
            : List.of());
  }

  @GetMapping("/projects/{id}/corrections")
  Impact corrections(Actor actor, @PathVariable UUID id) {
    return corrections.report(actor, id);
  }

  @GetMapping("/projects/{id}/inconsistencies")
  Paged<Consistency.Conflict> inconsistencies(Actor actor, @PathVariable UUID id, Paging paging) {
    return paging.of(consistency.of(actor, id));
  }

  @GetMapping("/revisions/{id}/ice-classes")
  Paged<WhatIf> iceClasses(Actor actor, @PathVariable UUID id, Paging paging) {
    return paging.of(hulls.whatIf(actor, id));
  }
}
