package org.keelmark.search.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import org.keelmark.core.Links;
import org.keelmark.review.ui.CommentBadge;
import org.keelmark.search.Search;
import org.keelmark.submission.ui.RevisionBadges;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.Ui;

/** What a search found. */
@Route("search")
@PageTitle("Search · Keelmark")
@PermitAll
public class SearchView extends Div implements BeforeEnterObserver {
  private final transient Search search;

  SearchView(Search search) {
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
              "Type a drawing number, or words of a title or a comment, in the box at the top."));
      return;
    }
    Search.Hits hits = search.find(Ui.actor(), text);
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
            .show(hits.comments()));
    if (Math.max(hits.documents().size(), hits.comments().size()) == Search.MOST) {
      add(
          Ui.muted(
              "Only the "
                  + Search.MOST
                  + " most recent of each are shown. Type more to narrow the search."));
    }
  }
}
