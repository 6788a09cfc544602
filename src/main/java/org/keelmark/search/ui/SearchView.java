package org.keelmark.search.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Locale;
import org.keelmark.core.Links;
import org.keelmark.drawing.Place;
import org.keelmark.review.ui.CommentBadge;
import org.keelmark.search.DrawingSearch;
import org.keelmark.search.Search;
import org.keelmark.submission.Revision;
import org.keelmark.submission.ui.RevisionBadges;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.Ui;

/** What a search found. */
@Route("search")
@PageTitle("Search · Keelmark")
@PermitAll
public class SearchView extends Div implements BeforeEnterObserver {
  private final transient Search search;
  private final transient DrawingSearch drawings;

  SearchView(Search search, DrawingSearch drawings) {
    this.drawings = drawings;
    this.search = search;
    addClassName("km-page");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    String text = event.getLocation().getQueryParameters().getSingleParameter("q").orElse("");
    removeAll();
    if (text.isBlank()) {
      add(
          Ui.heading("Search"),
          Ui.empty(
              "Type a drawing number, or words of a title, a comment or a drawing, in the box at the top."));
      return;
    }
    Search.Hits hits = search.find(Ui.actor(), text);
    List<DrawingSearch.Hit> inside = drawings.find(Ui.actor(), text);
    add(
        Ui.heading("Search for “" + text + "”"),
        new H2("Documents"),
        new DataTable<Search.DocumentHit>("No drawing number or title holds that text.")
            .column("Document", hit -> RevisionBadges.link(hit.revision()))
            .text("Title", hit -> hit.revision().title())
            .text("Project", hit -> hit.project().name())
            .column("Status", hit -> RevisionBadges.of(hit.revision()))
            .show(hits.documents()),
        new H2("Comments"),
        new DataTable<Search.CommentHit>("No comment holds that text.")
            .column(
                "Comment",
                hit ->
                    Ui.link(
                        Links.revision(hit.revision().id(), "comments"),
                        hit.comment().label() + " on " + hit.revision().name()))
            .column("Text", hit -> Ui.prose(hit.comment().text()))
            .text("Project", hit -> hit.project().name())
            .column("Status", hit -> CommentBadge.of(hit.comment()))
            .show(hits.comments()),
        new H2("Inside drawings"),
        new DataTable<DrawingSearch.Hit>(
                "No drawing holds those words. Only whole words are found, and none on a scan.")
            .column("Drawing", hit -> RevisionBadges.link(hit.revision()))
            .column("Found", SearchView::places)
            .text("Project", hit -> hit.project().name())
            .column("Status", hit -> RevisionBadges.of(hit.revision()))
            .show(inside));
    if (Math.max(hits.documents().size(), hits.comments().size()) == Search.MOST
        || inside.size() == DrawingSearch.MOST) {
      add(Ui.muted("Only the most recent are shown. Type more to narrow the search."));
    }
  }

  private static Div places(DrawingSearch.Hit hit) {
    Div places = new Div();
    for (DrawingSearch.Line line : hit.lines()) {
      places.add(
          Ui.row(Ui.link(link(hit.revision(), line.place()), line.text()), Ui.muted(line.where())));
    }
    if (hit.lines().isEmpty()) {
      places.add(Ui.muted("All of the words are on it."));
    }
    return places;
  }

  private static String link(Revision revision, Place place) {
    return revision.status() == Revision.Status.DRAFT
        ? Links.draft(revision.id())
        : String.format(
            Locale.ROOT,
            "%s?sheet=%d&at=%.1f,%.1f,%.1f,%.1f",
            Links.revision(revision.id()),
            place.page(),
            place.x(),
            place.y(),
            place.width(),
            place.height());
  }
}
