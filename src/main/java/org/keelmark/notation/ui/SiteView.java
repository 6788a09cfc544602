package org.keelmark.notation.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.Texts;
import org.keelmark.notation.HullSurvey;
import org.keelmark.notation.SiteWork;
import org.keelmark.project.Hull;
import org.keelmark.review.Condition;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.Ui;

/** The site surveyor's home: what is open, hull by hull. */
@Route("site")
@PageTitle("On site · Keelmark")
@PermitAll
public class SiteView extends HullListPage {
  private final transient SiteWork work;
  private final transient SiteCards cards;
  private final transient Folds folds = new Folds();
  private final DataTable<SiteWork.Visit> table =
      new DataTable<>("Nothing is open on site, or no hull matches the search.");
  private boolean single;

  SiteView(SiteWork work, SiteCards cards) {
    super("On site");
    this.work = work;
    this.cards = cards;
    addClassNames("km-narrow", "km-site");
    add(
        table.column(
            "Hull",
            visit ->
                folds.fold(
                    visit.hull().id(),
                    summary(visit),
                    single || visit.evidence() > 0,
                    () -> content(visit))));
  }

  @Override
  void show(String text, Paging page) {
    Paged<SiteWork.Visit> visits = work.visits(Ui.actor(), text, page);
    single = visits.total() == 1;
    table.show(visits, this::turn);
  }

  private static Component summary(SiteWork.Visit visit) {
    Div counts = Ui.row();
    if (visit.evidence() > 0) {
      counts.add(Badge.UNDER_WAY.of(Texts.count(visit.evidence(), "condition") + " to assess"));
    }
    if (visit.siteComments() > 0) {
      counts.add(Badge.ATTENTION.of(Texts.count(visit.siteComments(), "site comment")));
    }
    if (visit.surveyItems() > 0) {
      counts.add(Badge.ATTENTION.of(Texts.count(visit.surveyItems(), "survey item")));
    }
    return Ui.div(
        "km-lines",
        new H2("Hull " + visit.hull().label()),
        Ui.muted(visit.project().name() + " · " + visit.project().yard().name()),
        counts);
  }

  private Component content(SiteWork.Visit visit) {
    Hull hull = visit.hull();
    Div content = Ui.div("km-cards");
    if (visit.evidence() > 0) {
      content.add(
          cards.conditions(
              hull, condition -> condition.status() == Condition.Status.EVIDENCE_GIVEN));
    }
    if (visit.siteComments() + visit.surveyItems() > 0) {
      content.add(cards.survey(hull, HullSurvey::isOpen));
    }
    content.add(
        Ui.row(
            Ui.link(NotationParts.path(hull) + "/survey", "All survey items"),
            Ui.link(NotationParts.path(hull) + "/conditions", "All conditions"),
            cards.additions(hull)));
    return content;
  }
}
