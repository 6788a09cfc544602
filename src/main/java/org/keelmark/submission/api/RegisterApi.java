package org.keelmark.submission.api;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.Texts;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.project.AddedRequirement;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterEntry;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Purpose;
import org.keelmark.submission.Coverage;
import org.keelmark.submission.Holdings;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** A project's register, with how far each requirement has come. */
@RestController
@RequestMapping(Api.V1)
class RegisterApi {
  record RequirementJson(
      UUID id,
      @Nullable String ruleId,
      String title,
      String clause,
      Purpose purpose,
      Set<Discipline> disciplines,
      List<String> calculators,
      List<String> notations,
      boolean practice,
      @Nullable String waiver,
      Coverage.State status,
      List<UUID> revisions,
      List<UUID> documents) {

    static RequirementJson of(Coverage line) {
      RegisterEntry entry = line.entry();
      return new RequirementJson(
          entry.id(),
          entry.ruleId().orElse(null),
          entry.title(),
          entry.clause(),
          entry.purpose(),
          entry.disciplines(),
          entry.calculators(),
          entry.notations(),
          entry.isPractice(),
          entry.waiver().orElse(null),
          line.state(),
          line.revisions().stream().map(Revision::id).toList(),
          line.revisions().stream().map(Revision::documentId).distinct().toList());
    }
  }

  record Release(UUID documentId, String reason) {}

  record NewRequirement(
      String title,
      @Nullable String clause,
      Purpose purpose,
      Set<Discipline> disciplines,
      @Nullable Set<String> notations) {}

  record Waiver(String reason) {}

  private final Register register;
  private final Revisions revisions;
  private final Holdings holdings;

  RegisterApi(Register register, Revisions revisions, Holdings holdings) {
    this.register = register;
    this.revisions = revisions;
    this.holdings = holdings;
  }

  /** Without a hull, a requirement stands as it does on the hull that is furthest behind. */
  @GetMapping("/projects/{id}/register")
  Paged<RequirementJson> register(
      Actor actor,
      @PathVariable UUID id,
      @RequestParam(required = false) @Nullable UUID hull,
      Paging paging) {
    return paging
        .of(hull == null ? revisions.coverage(actor, id) : revisions.coverage(actor, id, hull))
        .map(RequirementJson::of);
  }

  @PostMapping("/projects/{id}/register")
  @ResponseStatus(HttpStatus.CREATED)
  RequirementJson add(Actor actor, @PathVariable UUID id, @RequestBody NewRequirement body) {
    RegisterEntry added =
        register.add(
            actor,
            id,
            new AddedRequirement(
                body.title(),
                requireNonNullElse(body.clause(), ""),
                body.purpose(),
                requireNonNullElse(body.disciplines(), Set.of()),
                requireNonNullElse(body.notations(), Set.of())));
    return revisions.coverage(actor, id).stream()
        .filter(line -> line.entry().id().equals(added.id()))
        .map(RequirementJson::of)
        .findFirst()
        .orElseThrow();
  }

  @PostMapping("/requirements/{id}/waiver")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void waive(Actor actor, @PathVariable UUID id, @RequestBody Waiver body) {
    register.waive(actor, id, body.reason());
  }

  @DeleteMapping("/requirements/{id}/waiver")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void requireAgain(Actor actor, @PathVariable UUID id) {
    register.reinstate(actor, id);
  }

  @PostMapping("/requirements/{id}/release")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void release(Actor actor, @PathVariable UUID id, @RequestBody Release body) {
    holdings.release(actor, id, Texts.given(body.documentId(), "documentId"), body.reason());
  }
}
