package org.keelmark.precheck.api;

import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.api.Api;
import org.keelmark.datasheet.FrameTable;
import org.keelmark.identity.Actor;
import org.keelmark.project.FrameTables;
import org.keelmark.submission.SheetSources;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** A project's frame table, and the files from which a revision's datasheets were filled. */
@RestController
@RequestMapping(Api.V1)
class SourcesApi {
  /** As "600; 12: 700"; null if the project has none. */
  record FrameTableJson(@Nullable String frames) {}

  private final FrameTables frames;
  private final SheetSources sources;

  SourcesApi(FrameTables frames, SheetSources sources) {
    this.frames = frames;
    this.sources = sources;
  }

  @GetMapping("/projects/{id}/frames")
  FrameTableJson frames(Actor actor, @PathVariable UUID id) {
    return new FrameTableJson(frames.of(actor, id).map(FrameTable::toString).orElse(null));
  }

  @PutMapping("/projects/{id}/frames")
  FrameTableJson setFrames(Actor actor, @PathVariable UUID id, @RequestBody FrameTableJson body) {
    frames.set(actor, id, Objects.requireNonNullElse(body.frames(), ""));
    return frames(actor, id);
  }

  @GetMapping("/revisions/{id}/sources")
  Paged<SheetSources.Source> sources(Actor actor, @PathVariable UUID id, Paging paging) {
    return paging.of(sources.of(actor, id));
  }
}
