package org.keelmark.impact.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Links;
import org.keelmark.core.Texts;
import org.keelmark.impact.Design;
import org.keelmark.impact.Impact;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.Ui;
import org.keelmark.ui.precheck.VerdictBadge;

/** What changes, and what becomes of each drawing. */
final class ImpactReport extends Block {
  ImpactReport(Impact impact) {
    if (!impact.differences().isEmpty()) {
      add(differences(impact.differences()));
    }
    impact.caveats().forEach(caveat -> add(Ui.warning(caveat)));
    long approvals = impact.flagged().stream().filter(Impact.Drawing::approved).count();
    long unassessed =
        impact.drawings().stream()
            .filter(
                each ->
                    each.effect() == Impact.Effect.NOT_ASSESSED
                        || each.effect() == Impact.Effect.PARTLY_ASSESSED)
            .count();
    add(
        new H3(
            "In doubt: %s and %s under review. Not fully assessed: %d."
                .formatted(
                    Texts.count(approvals, "approval"),
                    Texts.count(impact.flagged().size() - approvals, "revision"),
                    unassessed)),
        paged(
            new DataTable<Impact.Drawing>(
                    "No drawing that this concerns is approved or under review, so there is nothing to run again.")
                .column(
                    "Drawing",
                    each ->
                        Ui.lines(
                            Ui.link(Links.revision(each.revisionId()), each.name()),
                            each.title() + (each.approved() ? ", approved" : ", under review")))
                .column("Effect", each -> badge(each.effect()).of(each.effect().label()))
                .column("Why", ImpactReport::why),
            impact.drawings()));
  }

  static Component differences(List<Design.Difference> differences) {
    Div facts = Ui.div("km-facts");
    differences.forEach(
        each -> facts.add(Ui.fact(each.label(), each.before() + " → " + each.after())));
    return facts;
  }

  private static Badge badge(Impact.Effect effect) {
    return switch (effect) {
      case FAILS, UNCHECKABLE -> Badge.BAD;
      case NEEDS_REVIEW, OTHER_NOTATION, OPEN_QUESTIONS, NOT_ASSESSED, PARTLY_ASSESSED ->
          Badge.ATTENTION;
      case FIGURES_CHANGE, UNCHANGED -> Badge.IDLE;
    };
  }

  private static Component why(Impact.Drawing drawing) {
    Div cell = Ui.div("km-lines");
    List<Impact.Shift> worse = drawing.findings().stream().filter(Impact.Shift::worse).toList();
    worse.stream().limit(2).forEach(shift -> cell.add(new Span(shift.statement())));
    drawing.notes().forEach(note -> cell.add(Ui.muted(note)));
    if (!drawing.findings().isEmpty()) {
      cell.add(
          Ui.quiet(
              "Show the %s (%d worse)"
                  .formatted(
                      Texts.count(drawing.findings().size(), "changed finding"), worse.size()),
              () -> showFindings(drawing)));
    }
    return cell;
  }

  private static void showFindings(Impact.Drawing drawing) {
    DataTable<Impact.Shift> table =
        new DataTable<Impact.Shift>("No finding changes.")
            .text("Finding", Impact.Shift::heading)
            .column("Before", shift -> result(shift.before()))
            .column("After", shift -> result(shift.after()));
    new Block(paged(table, drawing.findings())).openAs("Changed findings of " + drawing.name());
  }

  private static Component result(Impact.@Nullable Result result) {
    if (result == null) {
      return Ui.muted("Does not apply");
    }
    String figures =
        result.offered().isEmpty()
            ? result.required()
            : result.required() + ", offered " + result.offered();
    return Ui.row(VerdictBadge.of(result.verdict()), new Span(figures));
  }
}
