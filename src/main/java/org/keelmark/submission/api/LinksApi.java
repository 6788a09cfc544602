package org.keelmark.submission.api;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.core.api.Api;
import org.keelmark.drawing.Link;
import org.keelmark.drawing.Place;
import org.keelmark.identity.Actor;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.RevisionSheet;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.SheetLinks;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The links from a revision's datasheets to figures on its drawing. A draft's can be changed. */
@RestController
@RequestMapping(Api.V1 + "/revisions/{id}/links")
class LinksApi {
  /**
   * A link as it is kept.
   *
   * @param standing false if the drawing has changed at its place, so that it does not count
   */
  record LinkJson(
      String calculator, String table, String row, String field, Place place, boolean standing) {
    static LinkJson of(String calculator, Link link, boolean standing) {
      return new LinkJson(
          calculator, link.table(), link.row(), link.field(), link.place(), standing);
    }
  }

  record NewLink(String calculator, String table, String row, String field, Place place) {}

  private final Revisions revisions;
  private final SheetLinks links;

  LinksApi(Revisions revisions, SheetLinks links) {
    this.revisions = revisions;
    this.links = links;
  }

  @GetMapping
  Paged<LinkJson> links(Actor actor, @PathVariable UUID id, Paging paging) {
    return paging.of(all(actor, id));
  }

  /** Links a cell, in place of any link that it had. The cell keeps its value. */
  @PutMapping
  LinkJson putLink(Actor actor, @PathVariable UUID id, @RequestBody NewLink body) {
    StoredFile drawing =
        revisions
            .open(actor, id)
            .drawing()
            .orElseThrow(() -> RefusedException.conflict("The draft has no drawing yet."));
    Place place = body.place();
    if (place == null) {
      throw RefusedException.invalid("place is missing.");
    }
    String calculator = Texts.line(body.calculator(), "calculator");
    Link link =
        new Link(
            Texts.line(body.table(), "table"),
            Texts.line(body.row(), "row"),
            Texts.line(body.field(), "field"),
            place);
    links.link(actor, id, calculator, drawing, link);
    return LinkJson.of(calculator, link, true);
  }

  @DeleteMapping
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void removeLink(
      Actor actor,
      @PathVariable UUID id,
      @RequestParam String calculator,
      @RequestParam String table,
      @RequestParam String row,
      @RequestParam String field) {
    links.unlink(actor, id, calculator, new Link(table, row, field, new Place(1, 0, 0, 0, 0)));
  }

  private List<LinkJson> all(Actor actor, UUID id) {
    List<LinkJson> all = new ArrayList<>();
    for (RevisionSheet sheet : revisions.sheets(actor, id)) {
      String calculator = sheet.calculator();
      links
          .standing(actor, id, calculator)
          .forEach(link -> all.add(LinkJson.of(calculator, link, true)));
      links
          .adrift(actor, id, calculator)
          .forEach(link -> all.add(LinkJson.of(calculator, link, false)));
    }
    return all;
  }
}
