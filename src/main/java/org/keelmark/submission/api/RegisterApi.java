package org.keelmark.submission.api;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterEntry;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Purpose;
import org.keelmark.submission.Coverage;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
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
      List<UUID> revisions) {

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
          line.revisions().stream().map(Revision::id).toList());
    }
  }

  private final Register register;
  private final Revisions revisions;

  RegisterApi(Register register, Revisions revisions) {
    this.register = register;
    this.revisions = revisions;
  }

  @GetMapping("/projects/{id}/register")
  Paged<RequirementJson> register(Actor actor, @PathVariable UUID id, Paging paging) {
    return paging
        .of(Coverage.of(register.of(actor, id), revisions.latest(actor, id)))
        .map(RequirementJson::of);
  }
}
