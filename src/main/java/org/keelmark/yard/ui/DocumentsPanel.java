package org.keelmark.yard.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.keelmark.core.Links;
import org.keelmark.core.Paging;
import org.keelmark.core.Texts;
import org.keelmark.project.Project;
import org.keelmark.submission.Revision;
import org.keelmark.submission.ui.RevisionBadges;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;
import org.keelmark.yard.DocumentFilter;
import org.keelmark.yard.DocumentLine;
import org.keelmark.yard.DocumentList;
import org.keelmark.yard.DocumentPlan;

/** The project's documents: what is planned, drafted, under review and decided. */
final class DocumentsPanel extends Panel {
  private static final int PAGE = 100;

  private final transient Project project;
  private final transient DocumentList documents;
  private final transient PlanDialog planning;
  private final boolean plans;
  private final DocumentFilters filters = new DocumentFilters(() -> turn(new Paging(0, PAGE)));
  private final Span count = Ui.muted("");
  private final Div export = new Div();
  private final Details unplanned = new Details();
  private final Div list = Ui.div("km-documents");
  private int page;

  DocumentsPanel(Project project, DocumentList documents, PlanDialog planning, Runnable importing) {
    this.project = project;
    this.documents = documents;
    this.planning = planning;
    plans = DocumentPlan.isKeptBy(Ui.actor(), project);
    Div tools = Ui.row();
    if (plans) {
      tools.add(
          Ui.button("Plan a document", () -> planning.add(List.of(), "")),
          Ui.button("Import a drawing list", importing));
    }
    tools.add(export);
    add(Ui.div("km-heading", filters, tools), list, count, unplanned);
  }

  @Override
  public void refresh() {
    filters.offer(documents.hulls(Ui.actor(), project.id()));
    DocumentList.Report report = documents.of(Ui.actor(), project.id(), filters.value());
    page = Math.min(page, Math.max(0, report.lines().size() - 1) / PAGE);
    long behind = report.lines().stream().filter(DocumentLine::isOverdue).count();
    count.setText(
        report.total() == 0
            ? ""
            : (report.lines().size() < report.total() ? report.lines().size() + " of " : "")
                + Texts.count(report.total(), "line")
                + (behind == 0 ? "" : ", " + behind + " late or overdue"));
    export.removeAll();
    export.add(
        Ui.download(
            Links.project(project.id(), "documents/workbook") + filters.query(),
            "Export to Excel"));
    list.removeAll();
    list.add(table(report).show(new Paging(page, PAGE).of(report.lines()), this::turn));
    showUnplanned(report.unplanned());
  }

  private void turn(Paging paging) {
    page = paging.page();
    refresh();
  }

  private DataTable<DocumentLine> table(DocumentList.Report report) {
    DataTable<DocumentLine> table =
        new DataTable<DocumentLine>(
                report.filter().equals(DocumentFilter.NONE)
                    ? "No document has been sent. The yard uploads them from the register."
                    : "No document fits these filters.")
            .column("Document", line -> document(line, report.hulls()))
            .text("Title", DocumentLine::title)
            .column("Status", DocumentsPanel::status);
    if (report.inner()) {
      table.column("Planned", DocumentsPanel::planned);
    }
    table
        .text(
            "Since", line -> line.revision() == null ? "" : Times.day(line.revision().changedAt()))
        .column("Review", line -> reviews(line, report.inner()))
        .column("Last approved", line -> inForce(line, report.hulls()));
    if (report.inner()) {
      table.column(
          "Pre-check",
          line ->
              line.revision() == null || line.status() == DocumentLine.Status.DRAFT
                  ? new Span()
                  : RevisionBadges.precheck(line.revision()));
    }
    if (plans) {
      table.column(
          "Actions",
          line ->
              line.number().isEmpty() ? new Span() : Ui.quiet("Plan", () -> planning.change(line)));
    }
    return table;
  }

  private void showUnplanned(List<DocumentLine.Requirement> requirements) {
    unplanned.setVisible(!requirements.isEmpty());
    unplanned.setSummaryText(
        Texts.count(requirements.size(), "requirement") + " with nothing sent or planned");
    Div lines = Ui.div("km-lines");
    for (DocumentLine.Requirement each : requirements) {
      Div line = Ui.row(new Span(each.title()));
      if (plans) {
        line.add(Ui.quiet("Plan it", () -> planning.add(List.of(each.id()), each.title())));
      }
      lines.add(line);
    }
    unplanned.removeAll();
    unplanned.add(lines);
  }

  private static Component document(DocumentLine line, List<String> building) {
    Revision revision = line.revision();
    return Ui.row(
        revision == null ? new Span(line.number()) : RevisionBadges.link(revision),
        Ui.muted(only(line.hulls(), building)));
  }

  private static Component status(DocumentLine line) {
    return line.revision() == null
        ? Badge.IDLE.of(line.status().label())
        : RevisionBadges.of(line.revision());
  }

  private static Component planned(DocumentLine line) {
    LocalDate date = line.planned();
    if (date == null) {
      return new Span();
    }
    return line.late() ? Badge.BAD.of("Late: " + Times.day(date)) : new Span(Times.day(date));
  }

  private static Component reviews(DocumentLine line, boolean named) {
    Div lines = Ui.div("km-lines");
    for (DocumentLine.OpenReview review : line.reviews()) {
      String due = Times.day(review.dueAt());
      lines.add(
          Ui.row(
              new Span(
                  review.name()
                      + (named ? ": " + Objects.toString(review.holder(), "not taken") : "")),
              review.overdue() ? Badge.BAD.of("Overdue: " + due) : Ui.muted("due " + due)));
    }
    return lines;
  }

  private static Component inForce(DocumentLine line, List<String> building) {
    Div lines = Ui.div("km-lines");
    for (DocumentLine.InForce each : line.inForce()) {
      boolean plain =
          each.status() == DocumentLine.Status.APPROVED
              || each.status() == DocumentLine.Status.APPROVED_WITH_COMMENTS;
      lines.add(
          Ui.row(
              Ui.link(Links.revision(each.id()), "rev. " + each.revision()),
              Ui.muted(plain ? "" : each.status().label().toLowerCase(Locale.ROOT)),
              Ui.muted(only(each.hulls(), building))));
    }
    return lines;
  }

  /** As "hull 702 only"; nothing for all of them. */
  private static String only(List<String> hulls, List<String> building) {
    if (hulls.size() == building.size()) {
      return "";
    }
    return hulls.isEmpty()
        ? "for no hull on order"
        : (hulls.size() == 1 ? "hull " : "hulls ") + String.join(", ", hulls) + " only";
  }
}
