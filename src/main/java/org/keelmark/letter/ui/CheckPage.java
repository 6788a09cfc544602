package org.keelmark.letter.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Hashes;
import org.keelmark.core.Texts;
import org.keelmark.letter.LetterCheck;
import org.keelmark.letter.LetterStanding;
import org.keelmark.letter.Validity;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.util.HtmlUtils;

/**
 * The page behind the QR code. It is plain HTML, so it needs no session and is quick on a phone.
 */
@Controller
@RequestMapping("/check/{token}")
class CheckPage {
  /** Room for the form around the file. */
  private static final int ENVELOPE = 16 << 10;

  private static final String PAGE =
      """
      <!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="robots" content="noindex">
      <title>Check a letter · Keelmark</title>
      <link rel="icon" href="../icons/keelmark.svg">
      <link rel="stylesheet" href="../styles/check.css">
      <main>%s</main>
      </html>
      """;

  private static final String BODY =
      """
      <p class="about">Plan approval letter <b>%s</b></p>
      <section class="%s"><h1><span aria-hidden="true">%s</span> %s</h1><p>%s</p></section>
      %s
      <p class="about">The same letter number must stand on the paper in your hand.%s</p>
      <h2>Check a copy</h2>
      %s
      <form method="post" enctype="multipart/form-data">
      <label for="copy">The letter or the stamped drawing, as a PDF of up to %s. It is not kept.</label>
      <input id="copy" name="copy" type="file" required>
      <button>Check the copy</button>
      </form>
      """;

  private final LetterCheck check;

  CheckPage(LetterCheck check) {
    this.check = check;
  }

  @GetMapping
  ResponseEntity<String> show(@PathVariable String token) {
    return find(token).map(answer -> page(HttpStatus.OK, answer, "")).orElseGet(CheckPage::unknown);
  }

  @PostMapping
  ResponseEntity<String> compare(@PathVariable String token, HttpServletRequest request)
      throws IOException {
    LetterCheck.Answer answer = find(token).orElse(null);
    if (answer == null) {
      return unknown();
    }
    LetterCheck.Result result = answer.result();
    // The body is parsed only when a part is asked for, so these refusals come before it is read.
    if (request.getContentLengthLong() < 0) {
      return page(
          HttpStatus.LENGTH_REQUIRED, answer, note("bad", "The upload does not state its length."));
    }
    if (request.getContentLengthLong() > result.limit() + ENVELOPE) {
      return page(
          HttpStatus.PAYLOAD_TOO_LARGE,
          answer,
          note(
              "bad",
              "This file is larger than anything issued with the letter, so it is not a true copy."));
    }
    Part copy = copy(request);
    if (copy == null || copy.getSize() == 0) {
      return page(HttpStatus.BAD_REQUEST, answer, note("bad", "Choose a file to check."));
    }
    try (InputStream content = copy.getInputStream()) {
      return page(
          HttpStatus.OK,
          answer,
          result
              .identify(Hashes.copy(content, OutputStream.nullOutputStream()))
              .map(
                  what ->
                      note(
                          "plain",
                          "This is a true copy of the "
                              + what
                              + " as issued. Its standing today: "
                              + result.standing().label().toLowerCase(Locale.ROOT)
                              + "."))
              .orElseGet(
                  () ->
                      note(
                          "bad",
                          "This file is neither the letter nor the stamped drawing as issued. A file that was scanned or saved again differs too: ask for the original.")));
    }
  }

  private Optional<LetterCheck.Answer> find(String token) {
    return token.matches("[\\w-]{1,64}") ? check.answer(token) : Optional.empty();
  }

  private static @Nullable Part copy(HttpServletRequest request) {
    try {
      return request.getPart("copy");
    } catch (IOException | ServletException | IllegalStateException malformed) {
      return null;
    }
  }

  private static String note(String look, String text) {
    return "<p role=\"status\" class=\"" + look + "\">" + text + "</p>";
  }

  private static ResponseEntity<String> page(
      HttpStatus status, LetterCheck.Answer answer, String note) {
    LetterCheck.Result result = answer.result();
    Validity standing = result.standing();
    List<String> look = look(standing);
    return html(
        status,
        BODY.formatted(
            HtmlUtils.htmlEscape(result.number()),
            look.get(0),
            look.get(1),
            standing.label(),
            standing.meaning(),
            lines(answer.lines()),
            answer.head().isEmpty()
                ? ""
                : " On the letter, the audit trail begins with <code>"
                    + HtmlUtils.htmlEscape(answer.head().substring(0, 16))
                    + "</code>.",
            note,
            Texts.size(result.limit())));
  }

  /** Its style and its sign. */
  private static List<String> look(Validity standing) {
    return switch (standing) {
      case CURRENT -> List.of("good", "✓");
      case NOTED -> List.of("plain", "–");
      case REAPPRAISAL, MIXED -> List.of("attention", "!");
      case SUPERSEDED, WITHDRAWN, RETURNED, REOPENED, REPLACED, HULL_CANCELLED, UNCONFIRMED ->
          List.of("bad", "✕");
    };
  }

  private static String lines(List<LetterStanding.Line> lines) {
    return lines.isEmpty()
        ? ""
        : lines.stream()
            .map(CheckPage::line)
            .collect(joining("", "<h2>It is for these hulls only</h2><ul>", "</ul>"));
  }

  private static String line(LetterStanding.Line line) {
    List<String> look = look(line.today());
    String subject =
        "Hull " + line.hull() + (line.letter().isEmpty() ? "" : ", with letter " + line.letter());
    return "<li class=\"%s\"><span>%s</span> <b><span aria-hidden=\"true\">%s</span> %s</b></li>"
        .formatted(look.get(0), HtmlUtils.htmlEscape(subject), look.get(1), line.today().label());
  }

  private static ResponseEntity<String> unknown() {
    return html(
        HttpStatus.NOT_FOUND,
        "<section class=\"bad\"><h1>No such letter</h1><p>No letter was issued with this address. Scan the code again, or ask the society.</p></section>");
  }

  private static ResponseEntity<String> html(HttpStatus status, String body) {
    return ResponseEntity.status(status)
        .contentType(new MediaType(MediaType.TEXT_HTML, UTF_8))
        .body(PAGE.formatted(body));
  }
}
