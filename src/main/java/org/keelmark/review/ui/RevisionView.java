package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.splitlayout.SplitLayout;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.keelmark.core.Links;
import org.keelmark.identity.Actor;
import org.keelmark.review.Comment;
import org.keelmark.review.NewComment;
import org.keelmark.review.Spot;
import org.keelmark.review.Threads;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.ui.LivePage;
import org.keelmark.ui.PanelTabs;
import org.keelmark.ui.Ui;
import org.keelmark.ui.viewer.DrawingViewer;
import org.keelmark.ui.viewer.Mark;
import org.keelmark.ui.viewer.Pin;

/** A revision's drawing, with its findings, comments and decision beside it. */
@Route("revisions/:id/:tab?")
@PermitAll
public class RevisionView extends LivePage implements BeforeEnterObserver, HasDynamicTitle {
  private final transient Revisions revisions;
  private final transient Threads threads;
  private final transient RevisionHeading heading;
  private final transient CommentCards cards;
  private final transient List<RevisionTab> available;
  private final transient List<RevisionBanner> banners;
  private transient Runnable reload = () -> {};
  private String title = "Keelmark";

  RevisionView(
      Revisions revisions,
      Threads threads,
      RevisionHeading heading,
      CommentCards cards,
      List<RevisionTab> available,
      List<RevisionBanner> banners) {
    this.revisions = revisions;
    this.threads = threads;
    this.heading = heading;
    this.cards = cards;
    this.available =
        available.stream().sorted(Comparator.comparingInt(RevisionTab::order)).toList();
    this.banners = banners;
    addClassName("km-full");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    Actor actor = Ui.actor();
    Revision revision = revisions.submitted(actor, Ui.id(event));
    watch(revision.projectId());
    title = revision.name() + " · Keelmark";
    Desk desk = new Desk(revision, new DrawingViewer());
    PanelTabs tabs = new PanelTabs(Links.revision(revision.id()));
    available.stream()
        .filter(tab -> tab.shown().test(actor, revision))
        .forEach(tab -> tabs.add(tab.id(), tab.title(), () -> tab.panel().apply(desk)));
    Div head = new Div();
    Div notices = Ui.div("km-banners");
    SplitLayout split =
        new SplitLayout(drawing(actor, desk, tabs), Ui.div("km-side", notices, tabs));
    split.setSplitterPosition(60);
    split.addClassName("km-split");
    removeAll();
    add(head, split);
    describe(desk, head, notices);
    tabs.show(
        event
            .getRouteParameters()
            .get("tab")
            .orElse(revision.verdict().isPresent() ? "" : CommentsPanel.ID));
    reload =
        () -> {
          describe(desk, head, notices);
          tabs.refresh();
        };
  }

  @Override
  protected void refresh() {
    reload.run();
  }

  @Override
  public String getPageTitle() {
    return title;
  }

  private Component drawing(Actor actor, Desk desk, PanelTabs tabs) {
    if (!Revisions.mayOpen(actor, desk.revision())) {
      return Ui.div("km-scroll", Ui.empty("An owner sees a drawing once it is approved."));
    }
    DrawingViewer viewer = desk.viewer();
    viewer.show(Links.drawing(desk.id()));
    viewer.onPinSelected(pin -> ((CommentsPanel) tabs.show(CommentsPanel.ID)).select(pin));
    viewer.onPlaced(
        mark ->
            cards.write(
                desk.id(),
                new NewComment(
                    Comment.Kind.DESIGNER,
                    "",
                    "",
                    new Spot(mark.page(), mark.x(), mark.y(), mark.width(), mark.height())),
                added ->
                    ((CommentsPanel) tabs.show(CommentsPanel.ID)).select(added.id().toString())));
    return Ui.div("km-drawing", viewer);
  }

  private void describe(Desk desk, Div head, Div notices) {
    Actor actor = Ui.actor();
    Revision revision = revisions.submitted(actor, desk.id());
    Div actions = Ui.row();
    notices.removeAll();
    for (RevisionBanner banner : banners) {
      banner
          .create(actor, revision)
          .ifPresent(part -> (banner.isInHeading() ? actions : notices).add(part));
    }
    head.removeAll();
    head.add(heading.of(actor, revision, actions));
    desk.viewer().setPinning(actor.isReviewer() && revision.status() == Revision.Status.IN_REVIEW);
    desk.viewer()
        .setPins(
            threads.comments(actor, desk.id()).stream()
                .filter(thread -> thread.revision().position() <= revision.position())
                .flatMap(thread -> pin(thread.comment()).stream())
                .toList());
  }

  private static Optional<Pin> pin(Comment comment) {
    return comment
        .spot()
        .map(spot -> new Mark(spot.page(), spot.x(), spot.y(), spot.width(), spot.height()))
        .map(
            mark ->
                new Pin(
                    comment.id().toString(),
                    comment.label(),
                    mark,
                    comment.status() == Comment.Status.CLOSED));
  }
}
