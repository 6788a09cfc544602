package org.keelmark.search.api;

import java.util.UUID;
import java.util.stream.Stream;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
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
  /** Its kind is {@code document}, {@code draft} or {@code comment}. */
  record HitJson(
      String kind, UUID id, UUID projectId, UUID revisionId, String number, String text) {
    static HitJson of(String kind, UUID id, Revision revision, String text) {
      return new HitJson(kind, id, revision.projectId(), revision.id(), revision.number(), text);
    }
  }

  private final Search search;

  SearchApi(Search search) {
    this.search = search;
  }

  @GetMapping("/search")
  Paged<HitJson> find(Actor actor, @RequestParam String q, Paging paging) {
    Search.Hits hits = search.find(actor, q);
    return paging.of(
        Stream.concat(
                hits.documents().stream()
                    .map(Search.DocumentHit::revision)
                    .map(
                        each ->
                            HitJson.of(
                                each.isLatest() ? "document" : "draft",
                                each.id(),
                                each,
                                each.title())),
                hits.comments().stream()
                    .map(
                        hit ->
                            HitJson.of(
                                "comment",
                                hit.comment().id(),
                                hit.revision(),
                                hit.comment().text())))
            .toList());
  }
}
