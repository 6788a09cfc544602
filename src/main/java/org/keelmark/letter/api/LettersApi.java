package org.keelmark.letter.api;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.letter.Extensions;
import org.keelmark.letter.Letter;
import org.keelmark.letter.LetterStanding;
import org.keelmark.letter.Letters;
import org.keelmark.letter.Validity;
import org.keelmark.pdf.LetterContent;
import org.keelmark.storage.StoredFile;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Issued letters as data, and their extension to a sister. */
@RestController
@RequestMapping(Api.V1)
class LettersApi {
  record LetterJson(
      UUID id,
      @Nullable UUID revisionId,
      String number,
      Validity standing,
      LetterContent content,
      @Nullable StoredFile file,
      @Nullable StoredFile stamped,
      List<LetterStanding.Line> hulls) {
    static LetterJson of(Letter letter, Map<UUID, LetterStanding> today) {
      LetterStanding standing = requireNonNull(today.get(letter.id()));
      return new LetterJson(
          letter.id(),
          letter.revisionId(),
          letter.number(),
          standing.overall(),
          letter.content(),
          letter.file().orElse(null),
          letter.stamped().orElse(null),
          standing.lines());
    }
  }

  record ExtensibleJson(UUID revisionId, String document, String title, boolean shared) {}

  record ExtensionOrder(@Nullable List<UUID> revisions, @Nullable String remark) {}

  private final Letters letters;
  private final Extensions extensions;

  LettersApi(Letters letters, Extensions extensions) {
    this.letters = letters;
    this.extensions = extensions;
  }

  @GetMapping("/projects/{id}/letters")
  Paged<LetterJson> letters(Actor actor, @PathVariable UUID id, Paging paging) {
    Paged<Letter> page = letters.ofProject(actor, id, paging);
    Map<UUID, LetterStanding> today = letters.today(page.items());
    return page.map(letter -> LetterJson.of(letter, today));
  }

  @GetMapping("/hulls/{id}/extension")
  Paged<ExtensibleJson> extensible(Actor actor, @PathVariable UUID id, Paging paging) {
    return paging
        .of(extensions.candidates(actor, id))
        .map(
            each ->
                new ExtensibleJson(
                    each.revision().id(),
                    each.revision().name(),
                    each.revision().title(),
                    each.shared()));
  }

  @PostMapping("/hulls/{id}/extension")
  @ResponseStatus(HttpStatus.CREATED)
  LetterJson extend(Actor actor, @PathVariable UUID id, @RequestBody ExtensionOrder body) {
    Letter letter = extensions.extend(actor, id, body.revisions(), body.remark());
    return LetterJson.of(letter, letters.today(List.of(letter)));
  }
}
