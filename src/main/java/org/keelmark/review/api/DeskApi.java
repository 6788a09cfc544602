package org.keelmark.review.api;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.Texts;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.review.Checklists;
import org.keelmark.review.Comparisons;
import org.keelmark.review.ReplyImport;
import org.keelmark.review.ReplySheet;
import org.keelmark.review.StandardText;
import org.keelmark.review.StandardTexts;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** The reviewer's aids: checklists, comparisons and standard texts; and the import of replies. */
@RestController
@RequestMapping(Api.V1)
class DeskApi {
  record Tick(String text, Boolean ticked) {}

  record NewStandardText(String text, @Nullable String clause) {}

  record StandardTextJson(UUID id, String text, String clause, Person author) {}

  record ReplyImportJson(
      List<ReplyImport.Item> items, int page, int size, long total, List<String> unread) {}

  private final Checklists checklists;
  private final Comparisons comparisons;
  private final StandardTexts texts;
  private final ReplyImport replies;

  DeskApi(
      Checklists checklists, Comparisons comparisons, StandardTexts texts, ReplyImport replies) {
    this.checklists = checklists;
    this.comparisons = comparisons;
    this.texts = texts;
    this.replies = replies;
  }

  @GetMapping("/revisions/{id}/checklist")
  Paged<Checklists.Point> checklist(Actor actor, @PathVariable UUID id, Paging paging) {
    return paging.of(checklists.of(actor, id));
  }

  @PostMapping("/revisions/{id}/checklist")
  Paged<Checklists.Point> tick(Actor actor, @PathVariable UUID id, @RequestBody Tick body) {
    checklists.set(
        actor, id, Texts.paragraphs(body.text(), "text"), Texts.given(body.ticked(), "ticked"));
    return checklist(actor, id, Paging.FIRST);
  }

  @GetMapping("/revisions/{id}/changes/{earlierId}")
  Paged<Comparisons.SheetChanges> changes(
      Actor actor, @PathVariable UUID id, @PathVariable UUID earlierId, Paging paging) {
    return paging.of(comparisons.between(actor, earlierId, id));
  }

  @GetMapping("/standard-texts")
  Paged<StandardTextJson> standardTexts(Actor actor, Paging paging) {
    return paging.of(texts.all(actor)).map(DeskApi::json);
  }

  @PostMapping("/standard-texts")
  @ResponseStatus(HttpStatus.CREATED)
  StandardTextJson addStandardText(Actor actor, @RequestBody NewStandardText body) {
    return json(texts.add(actor, body.text(), body.clause()));
  }

  @DeleteMapping("/standard-texts/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void removeStandardText(Actor actor, @PathVariable UUID id) {
    texts.remove(actor, id);
  }

  @PostMapping(
      path = "/projects/{id}/comments/replies",
      consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
  ReplyImportJson importReplies(
      Actor actor,
      @PathVariable UUID id,
      @RequestParam MultipartFile file,
      @RequestParam(defaultValue = "false") boolean apply)
      throws IOException {
    try (InputStream content = file.getInputStream()) {
      ReplySheet sheet = ReplySheet.read("The workbook", content);
      List<ReplyImport.Item> items =
          apply ? replies.apply(actor, id, sheet) : replies.preview(actor, id, sheet);
      return new ReplyImportJson(items, 0, Math.max(1, items.size()), items.size(), sheet.unread());
    }
  }

  private static StandardTextJson json(StandardText text) {
    return new StandardTextJson(text.id(), text.text(), text.clause(), text.author());
  }
}
