package org.keelmark.notation.api;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.Texts;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.notation.Assignments;
import org.keelmark.notation.Happening;
import org.keelmark.notation.HullStanding;
import org.keelmark.notation.NotationAct;
import org.keelmark.notation.Standings;
import org.keelmark.notation.api.NotationJson.HullStatus;
import org.keelmark.notation.api.NotationJson.NotationOfProject;
import org.keelmark.notation.api.NotationJson.NotationOnHull;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Where notations stand, and the lead's acts on them. */
@RestController
@RequestMapping(Api.V1)
class NotationsApi {
  record NotationOrder(NotationAct act, @Nullable String reason) {}

  private final Standings standings;
  private final Assignments assignments;

  NotationsApi(Standings standings, Assignments assignments) {
    this.standings = standings;
    this.assignments = assignments;
  }

  @GetMapping("/projects/{id}/notations")
  Paged<NotationOfProject> notations(Actor actor, @PathVariable UUID id, Paging paging) {
    List<HullStanding> sisters = standings.ofProject(actor, id);
    return paging.of(sisters.get(0).notations()).map(each -> NotationOfProject.of(each, sisters));
  }

  @GetMapping("/fleet")
  Paged<HullStatus> fleet(
      Actor actor, @RequestParam(defaultValue = "") String search, Paging paging) {
    return standings.fleet(actor, search, paging).map(HullStatus::of);
  }

  @GetMapping("/hulls/{id}/status")
  HullStatus status(Actor actor, @PathVariable UUID id) {
    return HullStatus.of(standings.ofHull(actor, id));
  }

  @GetMapping("/hulls/{id}/notations/{notation}/history")
  Paged<Happening> history(
      Actor actor, @PathVariable UUID id, @PathVariable String notation, Paging paging) {
    HullStanding hull = standings.ofHull(actor, id);
    return paging.of(
        standings.history(actor, hull).getOrDefault(hull.notation(notation).id(), List.of()));
  }

  @PostMapping("/hulls/{id}/notations/{notation}/acts")
  NotationOnHull act(
      Actor actor,
      @PathVariable UUID id,
      @PathVariable String notation,
      @RequestBody NotationOrder body) {
    assignments.act(actor, id, notation, Texts.given(body.act(), "act"), body.reason());
    HullStanding hull = standings.ofHull(actor, id);
    return NotationOnHull.of(hull.hull(), hull.notation(notation));
  }
}
