package org.keelmark.letter.api;

import java.io.IOException;
import java.util.UUID;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.letter.Letters;
import org.keelmark.storage.Downloads;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The signed PDFs of a decision. */
@RestController
@RequestMapping({Api.V1, Api.FILES})
class LetterDownloads {
  private final Letters letters;
  private final Downloads downloads;

  LetterDownloads(Letters letters, Downloads downloads) {
    this.letters = letters;
    this.downloads = downloads;
  }

  @GetMapping("/revisions/{id}/letter")
  ResponseEntity<Resource> letter(Actor actor, @PathVariable UUID id) throws IOException {
    return downloads.pdf(letters.letter(actor, id));
  }

  @GetMapping("/revisions/{id}/stamped")
  ResponseEntity<Resource> stamped(Actor actor, @PathVariable UUID id) throws IOException {
    return downloads.pdf(letters.stampedCopy(actor, id));
  }

  @GetMapping("/letters/{id}/file")
  ResponseEntity<Resource> letterFile(Actor actor, @PathVariable UUID id) throws IOException {
    return downloads.pdf(letters.file(actor, id));
  }

  @GetMapping("/letters/{id}/stamped")
  ResponseEntity<Resource> letterStamped(Actor actor, @PathVariable UUID id) throws IOException {
    return downloads.pdf(letters.stampedFile(actor, id));
  }
}
