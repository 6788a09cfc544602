package org.keelmark.precheck.api;

import java.io.IOException;
import java.util.UUID;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.storage.Downloads;
import org.keelmark.submission.SheetSources;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The files from which a revision's datasheets were filled. */
@RestController
@RequestMapping({Api.V1, Api.FILES})
class SourceDownloads {
  private final SheetSources sources;
  private final Downloads downloads;

  SourceDownloads(SheetSources sources, Downloads downloads) {
    this.sources = sources;
    this.downloads = downloads;
  }

  @GetMapping("/revisions/{id}/sources/{fileId}")
  ResponseEntity<Resource> source(Actor actor, @PathVariable UUID id, @PathVariable UUID fileId)
      throws IOException {
    return downloads.attachment(sources.file(actor, id, fileId));
  }
}
