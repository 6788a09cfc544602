package org.keelmark.search.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.api.Api;
import org.keelmark.drawing.Place;
import org.keelmark.identity.Actor;
import org.keelmark.search.DrawingSearch;
import org.keelmark.search.Search;
import org.keelmark.submission.Revision;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Searching across projects. */
@RestController
@RequestMapping(Api.V1)
class SearchApi {
  /**
   * Its kind is {@code document}, {@code draft}, {@code comment} or {@code drawing}.
   *
   * @param place of words inside a drawing
   */
  record HitJson(
      String kind,
      UUID id,
      UUID projectId,
      UUID revisionId,
      String number,
      String text,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Place place) {
    static HitJson of(String kind, UUID id, Revision revision, String text, @Nullable Place place) {
      return new HitJson(
          kind, id, revision.projectId(), revision.id(), revision.number(), text, place);
    }
  }

  private final Search search;
  private final DrawingSearch drawings;

  SearchApi(Search search, DrawingSearch drawings) {
    this.search = search;
    this.drawings = drawings;
  }

  @GetMapping("/search")
  Paged<HitJson> find(Actor actor, @RequestParam String q, Paging paging) {
    Search.Hits hits = search.find(actor, q);
    List<HitJson> all = new ArrayList<>();
    for (Search.DocumentHit hit : hits.documents()) {
      Revision revision = hit.revision();
      all.add(
          HitJson.of(
              revision.isLatest() ? "document" : "draft",
              revision.id(),
              revision,
              revision.title(),
              null));
    }
    for (Search.CommentHit hit : hits.comments()) {
      all.add(
          HitJson.of("comment", hit.comment().id(), hit.revision(), hit.comment().text(), null));
    }
    for (DrawingSearch.Hit hit : drawings.find(actor, q)) {
      Revision revision = hit.revision();
      all.add(
          hit.lines().stream()
              .findFirst()
              .map(
                  line -> HitJson.of("drawing", revision.id(), revision, line.text(), line.place()))
              .orElseGet(
                  () -> HitJson.of("drawing", revision.id(), revision, revision.title(), null)));
    }
    return paging.of(all);
  }
}
