package org.keelmark.notation.ui;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Links;
import org.keelmark.notation.Happening;
import org.keelmark.notation.HullStanding;
import org.keelmark.notation.Standing;
import org.keelmark.notation.Standings;
import org.keelmark.project.Hull;
import org.keelmark.project.Milestone;
import org.keelmark.project.Project;
import org.keelmark.project.RuleBooks;
import org.keelmark.ui.LivePage;
import org.keelmark.ui.Panel;
import org.keelmark.ui.PanelTabs;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/** One hull: her class notation, what stands in its way, her conditions and her surveys. */
@Route("hulls/:id/:tab?")
@PermitAll
public class HullView extends LivePage implements BeforeEnterObserver, HasDynamicTitle {
  private final transient Standings standings;
  private final transient NotationParts parts;
  private final transient SiteCards site;
  private final transient RuleBooks books;
  private final transient ExtensionOffer extension;
  private final transient Folds folds = new Folds();
  private final Div head = Ui.div("km-head");
  private transient @Nullable HullStanding shown;
  private transient Runnable reload = () -> {};

  HullView(
      Standings standings,
      NotationParts parts,
      SiteCards site,
      RuleBooks books,
      ExtensionOffer extension) {
    this.extension = extension;
    this.standings = standings;
    this.parts = parts;
    this.site = site;
    this.books = books;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    Hull hull = load(Ui.id(event));
    watch(hull.projectId());
    PanelTabs tabs = new PanelTabs(NotationParts.path(hull));
    tabs.add("notations", "Notations", () -> Panel.of(this::notations));
    tabs.add("conditions", "Conditions", () -> Panel.of(this::conditions));
    tabs.add(
        "survey", "Survey", () -> Panel.of(panel -> panel.add(site.survey(hull, item -> true))));
    tabs.add("history", "History", () -> Panel.of(this::history));
    removeAll();
    add(head, tabs);
    tabs.show(event.getRouteParameters().get("tab").orElse(""));
    reload =
        () -> {
          load(hull.id());
          tabs.refresh();
        };
  }

  @Override
  protected void refresh() {
    reload.run();
  }

  @Override
  public String getPageTitle() {
    return shown == null ? "Keelmark" : "Hull " + shown.hull().label() + " · Keelmark";
  }

  private Hull load(UUID hullId) {
    HullStanding standing = standings.ofHull(Ui.actor(), hullId);
    shown = standing;
    Hull hull = standing.hull();
    Project project = standing.project();
    String path = NotationParts.path(hull);
    head.removeAll();
    head.add(
        Ui.heading(
            "Hull " + hull.label(),
            Ui.download(path + "/status.pdf", "Status PDF"),
            Ui.download(path + "/status.xlsx", "Status Excel"),
            Ui.download(path + "/dossier.zip", "Dossier ZIP")),
        Ui.div(
            "km-facts",
            Ui.div(
                "km-lines",
                Ui.muted("Project"),
                Ui.link(Links.project(project.id()), project.name())),
            Ui.fact("Yard", project.yard().name()),
            Ui.fact("Rule book", books.of(project).label()),
            Ui.fact("Contract", Times.day(hull.contractDate(project))),
            Ui.fact(
                "Keel laid",
                Optional.ofNullable(hull.details().keelLaid())
                    .map(Times::day)
                    .orElse("Not stated")),
            Ui.fact("Sea trials", NotationParts.planned(hull, Milestone.BEFORE_SEA_TRIALS)),
            Ui.fact("Delivery", NotationParts.planned(hull, Milestone.BEFORE_DELIVERY))),
        Ui.div(
            "km-class",
            Ui.fact(
                "Class notation",
                standing.classString().isEmpty() ? "None in force" : standing.classString())));
    hull.cancellation()
        .ifPresent(reason -> head.add(Ui.warning("This hull is cancelled: " + reason)));
    if (isOpenToActs(standing)) {
      extension.of(hull).ifPresent(head::add);
    }
    return hull;
  }

  private static boolean isOpenToActs(HullStanding standing) {
    return !standing.hull().isCancelled() && !standing.project().isArchived();
  }

  private void conditions(Div panel) {
    HullStanding standing = requireNonNull(shown);
    if (isOpenToActs(standing)) {
      panel.add(site.additions(standing.hull()));
    }
    panel.add(site.conditions(standing.hull(), condition -> true));
  }

  private void notations(Div panel) {
    HullStanding standing = requireNonNull(shown);
    for (Standing each : standing.notations()) {
      Div card =
          Ui.div(
              "km-card km-notation",
              Ui.div(
                  "km-heading", new H2(each.designation()), parts.actions(standing.hull(), each)),
              Ui.row(NotationParts.status(each), NotationParts.progress(each)));
      String waiting = NotationParts.waitingLine(each);
      card.add(
          each.outstanding().isEmpty()
              ? new Span(waiting)
              : folds.fold(
                  each.id(), new Span(waiting), true, () -> NotationParts.outstanding(each)));
      panel.add(card);
    }
  }

  private void history(Div panel) {
    HullStanding standing = requireNonNull(shown);
    Map<String, List<Happening>> history = standings.history(Ui.actor(), standing);
    for (Standing each : standing.notations()) {
      OrderedList list = new OrderedList();
      list.addClassName("km-timeline");
      for (Happening happening : history.getOrDefault(each.id(), List.of())) {
        list.add(
            new ListItem(
                Ui.muted(
                    Times.moment(happening.at())
                        + (happening.by().isEmpty() ? "" : " · " + happening.by())),
                Ui.prose(happening.text())));
      }
      panel.add(
          new H2(each.name()),
          list.getChildren().findAny().isEmpty()
              ? Ui.empty("Nothing has been submitted yet.")
              : list);
    }
  }
}
