package org.keelmark.notation.export;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.keelmark.notation.HullStanding;
import org.keelmark.notation.HullSurvey;
import org.keelmark.notation.Outstanding;
import org.keelmark.notation.Standing;
import org.keelmark.pdf.Flow;
import org.keelmark.pdf.Flow.Column;
import org.keelmark.project.Milestone;
import org.keelmark.project.Project;
import org.keelmark.review.Condition;

/** Where one hull stands on one day. */
public final class StatusReport {
  private static final String CAVEAT =
      "This report states the record on the day shown. It is not a certificate of class.";

  private final HullStanding standing;
  private final List<HullSurvey> surveys;
  private final String rulebook;
  private final ZonedDateTime now;

  StatusReport(
      HullStanding standing, List<HullSurvey> surveys, String rulebook, ZonedDateTime now) {
    this.standing = standing;
    this.surveys = surveys;
    this.rulebook = rulebook;
    this.now = now;
  }

  /** As "P-0003 hull 740", fit for a file's name. */
  public String ship() {
    return EntryNames.safe(standing.project().code() + " hull " + standing.hull().number());
  }

  /** Leaves the stream open. */
  public void writePdf(OutputStream out) throws IOException {
    String name = "Status report · " + ship() + " · " + now.toLocalDate();
    try (Flow flow = new Flow(name, name)) {
      flow.paragraph("STATUS REPORT", Flow.NOTE.inBold());
      flow.title("Hull " + standing.hull().label());
      flow.facts(facts());
      flow.paragraph(CAVEAT, Flow.NOTE);
      for (Listing listing : listings()) {
        flow.heading(listing.title());
        if (listing.rows().isEmpty()) {
          flow.paragraph("None.");
        } else {
          flow.table(
              listing.columns(),
              listing.rows().stream()
                  .map(row -> row.stream().map(cell -> Flow.Cell.of(cell.toString())).toList())
                  .toList());
        }
      }
      flow.save(out);
    }
  }

  /** Leaves the stream open. */
  public void writeWorkbook(OutputStream out) throws IOException {
    List<List<Object>> facts = new ArrayList<>();
    facts().forEach(fact -> facts.add(List.of(fact.getKey(), fact.getValue())));
    facts.add(List.of("Note", CAVEAT));
    List<Listing> sheets = new ArrayList<>(listings());
    sheets.add(
        0,
        new Listing(
            "Ship",
            List.of(
                new Column("Status report", 16), new Column("Hull " + standing.hull().label(), 70)),
            facts));
    ListingWorkbook.write(sheets, out);
  }

  List<HullSurvey> surveys() {
    return surveys;
  }

  UUID projectId() {
    return standing.project().id();
  }

  private List<Map.Entry<String, String>> facts() {
    Project project = standing.project();
    return List.of(
        Map.entry("Project", project.code() + ", " + project.name()),
        Map.entry("IMO number", requireNonNullElse(standing.hull().details().imoNumber(), "")),
        Map.entry("Yard", project.yard().name()),
        Map.entry("Owner", project.owner().name()),
        Map.entry(
            "Contract date",
            standing.hull().contractDate(project)
                + standing
                    .hull()
                    .cancellation()
                    .map(reason -> ". The hull is cancelled: " + reason)
                    .orElse("")),
        Map.entry("Rule book", rulebook),
        Map.entry(
            "Class notation",
            standing.classString().isEmpty() ? "None in force" : standing.classString()),
        Map.entry("Requested", standing.requestedString()),
        Map.entry(
            "As of",
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm O", Locale.ENGLISH).format(now)));
  }

  private List<Listing> listings() {
    return List.of(
        new Listing(
            "Notations",
            List.of(
                new Column("Notation", 30),
                new Column("Status", 17),
                new Column("Plans", 25),
                new Column("Outstanding", 28)),
            standing.notations().stream().map(StatusReport::notation).toList()),
        new Listing(
            "Outstanding",
            List.of(
                new Column("Notation", 17),
                new Column("What", 34),
                new Column("Reference", 17),
                new Column("State", 14),
                new Column("With", 13),
                new Column("Since", 13)),
            standing.notations().stream()
                .flatMap(each -> each.outstanding().stream().map(item -> outstanding(each, item)))
                .toList()),
        new Listing(
            "Open conditions",
            List.of(
                new Column("No.", 7),
                new Column("Condition", 42),
                new Column("By", 9),
                new Column("Milestone", 17),
                new Column("Due", 13),
                new Column("Status", 17)),
            standing.conditions().stream().map(this::condition).toList()),
        new Listing(
            "Survey items",
            List.of(
                new Column("Item", 38),
                new Column("Clause", 16),
                new Column("Status", 10),
                new Column("Since", 13),
                new Column("Remark", 30)),
            surveys.stream().map(this::survey).toList()));
  }

  private static List<Object> notation(Standing each) {
    String status =
        each.status().label()
            + each.flags().stream().map(flag -> "\n! " + flag.label()).collect(joining());
    return List.of(
        each.designation(),
        status,
        each.progress(),
        each.outstanding().isEmpty() ? "Nothing" : each.waiting());
  }

  private List<Object> outstanding(Standing notation, Outstanding item) {
    return List.of(
        notation.name(),
        item.what(),
        item.reference(),
        item.kind().label(),
        item.with().label(),
        day(item.since()));
  }

  private List<Object> condition(Condition each) {
    return List.of(
        each.label(),
        each.text(),
        each.party().label(),
        Optional.ofNullable(each.deadline().milestone()).map(Milestone::label).orElse(""),
        each.dueDate().<Object>map(date -> date).orElse(""),
        each.status().label() + (each.isOverdue(now.toLocalDate()) ? "\n! Overdue" : ""));
  }

  private List<Object> survey(HullSurvey each) {
    return List.of(
        each.title(),
        each.clause(),
        each.status().label(),
        day(each.changedAt()),
        each.closer().map(by -> by.name() + ": " + each.remark()).orElse(""));
  }

  private LocalDate day(Instant instant) {
    return LocalDate.ofInstant(instant, now.getZone());
  }
}
