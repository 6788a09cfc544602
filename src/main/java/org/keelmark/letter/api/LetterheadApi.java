package org.keelmark.letter.api;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Texts;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.letter.LetterheadVersion;
import org.keelmark.letter.Letterheads;
import org.keelmark.storage.Downloads;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.api.FormFiles;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartHttpServletRequest;

/** What the society puts on its letters. */
@RestController
@RequestMapping(Api.V1 + "/letterhead")
class LetterheadApi {
  record LetterheadJson(String address, String standingWords, @Nullable StoredFile logo) {
    static LetterheadJson of(LetterheadVersion version) {
      return new LetterheadJson(
          version.address(), version.standingWords(), version.logo().orElse(null));
    }
  }

  record LetterheadWords(String address, String standingWords) {}

  record LogoForm(@Schema(description = "PNG or JPEG") MultipartFile file) {}

  private final Letterheads letterheads;
  private final FormFiles files;

  LetterheadApi(Letterheads letterheads, FormFiles files) {
    this.letterheads = letterheads;
    this.files = files;
  }

  @GetMapping
  LetterheadJson letterhead(Actor actor) {
    return LetterheadJson.of(letterheads.get(actor));
  }

  @PutMapping
  LetterheadJson wordLetterhead(Actor actor, @RequestBody LetterheadWords body) {
    letterheads.get(actor);
    return LetterheadJson.of(
        letterheads.word(
            actor,
            Texts.given(body.address(), "address"),
            Texts.given(body.standingWords(), "standingWords")));
  }

  @PostMapping(path = "/logo", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
  @io.swagger.v3.oas.annotations.parameters.RequestBody(
      content = @Content(schema = @Schema(implementation = LogoForm.class)))
  LetterheadJson setLogo(Actor actor, MultipartHttpServletRequest form) throws IOException {
    // Nothing is stored for someone who may not set it.
    letterheads.get(actor);
    return LetterheadJson.of(
        letterheads.setLogo(actor, files.attachment(Texts.given(form.getFile("file"), "file"))));
  }

  @GetMapping("/logo")
  ResponseEntity<byte[]> logo(Actor actor) {
    return Downloads.named("logo.png", MediaType.IMAGE_PNG).body(letterheads.logoAsPng(actor));
  }

  @DeleteMapping("/logo")
  LetterheadJson removeLogo(Actor actor) {
    return LetterheadJson.of(letterheads.setLogo(actor, null));
  }
}
