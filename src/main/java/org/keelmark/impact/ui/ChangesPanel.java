package org.keelmark.impact.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.keelmark.core.Paging;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.impact.Corrections;
import org.keelmark.impact.DesignChange;
import org.keelmark.impact.DesignChanges;
import org.keelmark.impact.Impact;
import org.keelmark.impact.Reappraisals;
import org.keelmark.project.Project;
import org.keelmark.rules.Field;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.register.RuleBook;
import org.keelmark.submission.Revision;
import org.keelmark.submission.ui.RevisionBadges;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/** A project's flags, rules in force, proposals and the versions of its particulars. */
final class ChangesPanel extends Panel {
  private final transient Project project;
  private final transient RuleBook book;
  private final transient DesignChanges changes;
  private final transient Reappraisals reappraisals;
  private final transient Corrections corrections;
  private final transient InstrumentsTable instruments;

  ChangesPanel(
      Project project,
      RuleBook book,
      DesignChanges changes,
      Reappraisals reappraisals,
      Corrections corrections,
      InstrumentsTable instruments) {
    this.project = project;
    this.book = book;
    this.changes = changes;
    this.reappraisals = reappraisals;
    this.corrections = corrections;
    this.instruments = instruments;
  }

  @Override
  public void refresh() {
    Actor actor = Ui.actor();
    removeAll();
    List<Revision> flagged = reappraisals.flagged(actor, project.id());
    if (!flagged.isEmpty()) {
      add(
          new H2("In doubt"),
          new DataTable<Revision>("")
              .column("Drawing", each -> Ui.lines(RevisionBadges.link(each), each.title()))
              .column("Status", RevisionBadges::of)
              .column("Why", each -> Ui.prose(each.reappraisal().orElseThrow()))
              .show(flagged));
    }
    add(instruments.of(project));
    Div heading = Ui.div("km-heading", new H2("Changes of particulars and notations"));
    if (actor.is(Role.YARD, Role.LEAD)) {
      heading.add(Ui.primary("Propose a change", () -> Ui.go(ProposeView.path(project.id()))));
    }
    DataTable<DesignChange> table =
        new DataTable<DesignChange>(
                "Nothing has been proposed. The yard or the lead can try a change here, and see what it would undo.")
            .column("Change", each -> Ui.link(ChangeView.path(each.id()), each.name()))
            .column(
                "What changes",
                each -> ImpactReport.differences(each.before().differences(each.after(), book)))
            .column(
                "Proposed",
                each -> Ui.lines(new Span(Times.day(each.proposedAt())), each.proposer().name()))
            .column("Status", ChangeView::badge);
    turn(table, new Paging(0, 25));
    add(heading, table);
    Impact corrected = corrections.report(actor, project.id());
    if (!corrected.drawings().isEmpty()) {
      add(new H2("Under newer versions of the calculators"), new ImpactReport(corrected));
    }
    List<DesignChanges.Version> versions = changes.versions(actor, project.id());
    if (versions.size() > 1) {
      add(new H2("Versions of the particulars"), new Block(history(versions)));
    }
  }

  private void turn(DataTable<DesignChange> table, Paging paging) {
    table.show(changes.of(Ui.actor(), project.id(), paging), next -> turn(table, next));
  }

  private static Component history(List<DesignChanges.Version> versions) {
    DataTable<Field<Double>> table =
        new DataTable<Field<Double>>("").text("Particular", Field::label);
    for (DesignChanges.Version version : versions) {
      Instant since = version.since();
      table.text(
          "Version " + version.version() + (since == null ? "" : ", " + Times.day(since)),
          field ->
              Optional.ofNullable(version.particulars().get(field.id()))
                  .map(field::display)
                  .orElse("Not stated"));
    }
    return table.show(
        Particulars.ALL.stream()
            .filter(
                field ->
                    versions.stream()
                        .anyMatch(version -> version.particulars().containsKey(field.id())))
            .toList());
  }
}
