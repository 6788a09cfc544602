package org.keelmark.project.api;

import java.util.UUID;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.project.NotationChanges;
import org.keelmark.project.Projects;
import org.keelmark.project.RegisterChange;
import org.keelmark.rules.register.Selection;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** A project's choice of notations. */
@RestController
@RequestMapping(Api.V1 + "/projects/{id}/selection")
class NotationChangesApi {

  private final Projects projects;
  private final NotationChanges changes;

  NotationChangesApi(Projects projects, NotationChanges changes) {
    this.projects = projects;
    this.changes = changes;
  }

  @GetMapping
  Selection selection(Actor actor, @PathVariable UUID id) {
    return projects.get(actor, id).selection();
  }

  @PostMapping("/preview")
  RegisterChange previewSelection(
      Actor actor, @PathVariable UUID id, @RequestBody WantedSelection body) {
    return changes.preview(actor, id, body.checked());
  }

  @PutMapping
  RegisterChange applySelection(
      Actor actor, @PathVariable UUID id, @RequestBody WantedSelection body) {
    return changes.apply(actor, id, body.checked());
  }
}
