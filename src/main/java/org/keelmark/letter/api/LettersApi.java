package org.keelmark.letter.api;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.letter.Letter;
import org.keelmark.letter.Letters;
import org.keelmark.letter.Validity;
import org.keelmark.pdf.LetterContent;
import org.keelmark.storage.StoredFile;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Issued letters as data. */
@RestController
@RequestMapping(Api.V1)
class LettersApi {
  record LetterJson(
      UUID id,
      UUID revisionId,
      String number,
      Validity standing,
      LetterContent content,
      @Nullable StoredFile file,
      @Nullable StoredFile stamped) {}

  private final Letters letters;

  LettersApi(Letters letters) {
    this.letters = letters;
  }

  @GetMapping("/projects/{id}/letters")
  Paged<LetterJson> letters(Actor actor, @PathVariable UUID id, Paging paging) {
    Paged<Letter> page = letters.ofProject(actor, id, paging);
    Map<UUID, Validity> standings = letters.standings(page.items());
    return page.map(
        letter ->
            new LetterJson(
                letter.id(),
                letter.revisionId(),
                letter.number(),
                requireNonNull(standings.get(letter.revisionId())),
                letter.content(),
                letter.file().orElse(null),
                letter.stamped().orElse(null)));
  }
}
