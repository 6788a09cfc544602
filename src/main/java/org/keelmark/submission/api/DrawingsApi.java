package org.keelmark.submission.api;

import io.swagger.v3.oas.annotations.responses.ApiResponse;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.RefusedException;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.storage.Downloads;
import org.keelmark.storage.Previews;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Drawings;
import org.keelmark.submission.Revisions;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** A drawing's preview and the PDFs from which it was joined, for those who may open it. */
@RestController
@RequestMapping({Api.V1, Api.FILES})
class DrawingsApi {
  private final Revisions revisions;
  private final Drawings drawings;
  private final Previews previews;
  private final Downloads downloads;

  DrawingsApi(Revisions revisions, Drawings drawings, Previews previews, Downloads downloads) {
    this.revisions = revisions;
    this.drawings = drawings;
    this.previews = previews;
    this.downloads = downloads;
  }

  /** A PNG of the first page, or no content while there is none. */
  @GetMapping("/revisions/{id}/preview")
  @ApiResponse(responseCode = "204", description = "There is no preview yet.")
  ResponseEntity<byte[]> preview(Actor actor, @PathVariable UUID id) throws IOException {
    return previews
        .of(revisions.drawing(actor, id))
        .map(png -> ResponseEntity.ok().contentType(MediaType.IMAGE_PNG).body(png))
        .orElseGet(() -> ResponseEntity.noContent().build());
  }

  @GetMapping("/revisions/{id}/parts")
  Paged<StoredFile> parts(Actor actor, @PathVariable UUID id, Paging paging) {
    return paging.of(drawings.parts(actor, id));
  }

  /** Counted from 1. */
  @GetMapping("/revisions/{id}/parts/{number}")
  ResponseEntity<Resource> part(Actor actor, @PathVariable UUID id, @PathVariable int number)
      throws IOException {
    List<StoredFile> parts = drawings.parts(actor, id);
    if (number < 1 || number > parts.size()) {
      throw RefusedException.notFound();
    }
    return downloads.pdf(parts.get(number - 1));
  }
}
