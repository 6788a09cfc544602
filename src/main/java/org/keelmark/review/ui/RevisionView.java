package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.splitlayout.SplitLayout;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.keelmark.core.Links;
import org.keelmark.drawing.Place;
import org.keelmark.identity.Actor;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.ui.LivePage;
import org.keelmark.ui.PanelTabs;
import org.keelmark.ui.Ui;
import org.keelmark.ui.viewer.DrawingViewer;
import org.keelmark.ui.viewer.Flag;

/** A revision's drawing, with its findings, comments and decision beside it. */
@Route("revisions/:id/:tab?")
@PermitAll
public class RevisionView extends LivePage implements BeforeEnterObserver, HasDynamicTitle {
  private static final String FIGURE = "\\d{1,6}(\\.\\d{1,3})?";

  private final transient Revisions revisions;
  private final transient RevisionHeading heading;
  private final transient CommentServices services;
  private final transient List<RevisionTab> available;
  private final transient List<RevisionBanner> banners;
  private transient Runnable reload = () -> {};
  private String title = "Keelmark";

  RevisionView(
      Revisions revisions,
      RevisionHeading heading,
      CommentServices services,
      List<RevisionTab> available,
      List<RevisionBanner> banners) {
    this.revisions = revisions;
    this.heading = heading;
    this.services = services;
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
    sought(event.getLocation().getQueryParameters()).ifPresent(desk.viewer()::openAt);
    PanelTabs tabs = new PanelTabs(Links.revision(revision.id()));
    available.stream()
        .filter(tab -> tab.shown().test(actor, revision))
        .forEach(tab -> tabs.add(tab.id(), tab.title(), () -> tab.panel().apply(desk)));
    Div head = new Div();
    Div notices = Ui.div("km-banners");
    DrawingPins pins = new DrawingPins(desk, services);
    WritingPad pad =
        new WritingPad(
            desk,
            services,
            pins,
            id -> ((CommentsPanel) tabs.show(CommentsPanel.ID)).written(id.toString()));
    SplitLayout split =
        new SplitLayout(drawing(actor, desk, tabs), Ui.div("km-side", notices, pad, tabs));
    split.setSplitterPosition(60);
    split.addClassName("km-split");
    removeAll();
    add(head, split);
    describe(desk, head, notices, pins);
    tabs.show(
        event
            .getRouteParameters()
            .get("tab")
            .orElse(revision.verdict().isPresent() ? "" : CommentsPanel.ID));
    reload =
        () -> {
          describe(desk, head, notices, pins);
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

  /** The place that a search hit's address names. One that is mistyped is passed over. */
  private static Optional<Flag> sought(QueryParameters query) {
    String sheet = query.getSingleParameter("sheet").orElse("");
    String at = query.getSingleParameter("at").orElse("");
    if (!sheet.matches("[1-9]\\d{0,4}")
        || !at.matches("(-?" + FIGURE + ",){2}" + FIGURE + "," + FIGURE)) {
      return Optional.empty();
    }
    double[] box = Stream.of(at.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    Place place = new Place(Integer.parseInt(sheet), box[0], box[1], box[2], box[3]);
    return Optional.of(Flag.at("sought", "Found by the search", Flag.Tone.FOUND, List.of(place)));
  }

  private Component drawing(Actor actor, Desk desk, PanelTabs tabs) {
    if (!Revisions.mayOpen(actor, desk.revision())) {
      return Ui.div("km-scroll", Ui.empty("An owner sees a drawing once it is approved."));
    }
    DrawingViewer viewer = desk.viewer();
    viewer.show(Links.drawing(desk.id()), Links.download(Links.revision(desk.id(), "preview")));
    viewer.setFiles(
        revisions.attachments(actor, desk.id()).stream()
            .map(
                each ->
                    new DrawingViewer.LinkedFile(
                        each.file().name(), Links.download("attachments/" + each.id())))
            .toList());
    viewer.onPinSelected(pin -> ((CommentsPanel) tabs.show(CommentsPanel.ID)).select(pin));
    return Ui.div("km-drawing", viewer);
  }

  private void describe(Desk desk, Div head, Div notices, DrawingPins pins) {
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
    pins.refresh(actor, revision);
  }
}
