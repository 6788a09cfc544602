package org.keelmark.review;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.keelmark.core.Database;
import org.keelmark.core.Hashes;
import org.keelmark.project.Project;
import org.keelmark.project.RegisterEntry;
import org.keelmark.project.RuleBooks;
import org.keelmark.review.Examination.Matter;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Report;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.register.Requirement;
import org.keelmark.submission.Objections;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.stereotype.Component;

/** Lists what a revision's pre-checks and checklist leave for the surveyor to settle. */
@Component
class Matters {
  private static final int ITEMS_NAMED = 12;

  private final Database db;
  private final Revisions revisions;
  private final RuleBooks books;

  Matters(Database db, Revisions revisions, RuleBooks books) {
    this.db = db;
    this.revisions = revisions;
    this.books = books;
  }

  List<Matter> of(Revision revision, List<RegisterEntry> covered, Objections.Found found) {
    List<Matter> matters = new ArrayList<>();
    found
        .remarks()
        .forEach(
            text -> matters.add(open(key("remark", text), Matter.Kind.REVIEW, text, List.of())));
    found
        .doubts()
        .forEach(text -> matters.add(open(key("doubt", text), Matter.Kind.DOUBT, text, List.of())));
    List<Report> reports =
        revisions.sheets(revision).stream().flatMap(sheet -> sheet.report().stream()).toList();
    Map<String, List<UUID>> unchecked = askers(covered, RegisterEntry::calculators);
    reports.forEach(report -> unchecked.remove(report.calculator()));
    unchecked.forEach(
        (calculator, entries) ->
            matters.add(
                open(
                    "precheck/" + calculator,
                    Matter.Kind.NO_PRECHECK,
                    "No datasheet was sent for \"%s\"."
                        .formatted(
                            Calculators.find(calculator)
                                .map(each -> each.declaration().title())
                                .orElse(calculator)),
                    entries)));
    reports.forEach(report -> matters.addAll(leftBy(report)));
    Map<String, List<UUID>> points = points(revision, covered);
    if (!points.isEmpty()) {
      db.list(String.class, "select text from ChecklistTick where revisionId = ?1", revision.id())
          .forEach(points::remove);
    }
    points.forEach(
        (text, entries) -> matters.add(open(key("point", text), Matter.Kind.POINT, text, entries)));
    return matters;
  }

  /** The checklist of these requirements: each point, with the requirements that ask for it. */
  Map<String, List<UUID>> points(Revision revision, List<RegisterEntry> covered) {
    Project project = db.get(Project.class, revision.projectId());
    Map<String, List<String>> checklists =
        books.of(project).requirements(project.selection()).stream()
            .collect(toMap(Requirement::id, Requirement::checklist, (one, same) -> one));
    return askers(covered, entry -> entry.ruleId().map(checklists::get).orElse(List.of()));
  }

  /** One matter for each check, however many rows it leaves open. */
  private static List<Matter> leftBy(Report report) {
    if (report.findings().stream().allMatch(finding -> finding.verdict() == Verdict.INFO)) {
      return List.of(
          open(
              "precheck/" + report.calculator(),
              Matter.Kind.QUESTION,
              "\"" + report.title() + "\" compared nothing.",
              List.of()));
    }
    return report.findings().stream()
        .filter(each -> each.verdict() == Verdict.MISSING_DATA || each.verdict() == Verdict.REVIEW)
        .sorted(Comparator.comparing(Finding::verdict))
        .collect(
            groupingBy(
                each -> String.join("/", each.verdict().id(), report.calculator(), each.check()),
                LinkedHashMap::new,
                Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            group ->
                open(
                    group.getKey(),
                    group.getValue().get(0).verdict() == Verdict.REVIEW
                        ? Matter.Kind.REVIEW
                        : Matter.Kind.QUESTION,
                    words(group.getValue()),
                    List.of()))
        .toList();
  }

  private static String words(List<Finding> alike) {
    Finding first = alike.get(0);
    String notes = String.join(" ", first.notes());
    String statement =
        first.statement().endsWith(notes) ? first.statement() : first.statement() + " " + notes;
    if (alike.size() == 1) {
      return statement;
    }
    int unnamed = alike.size() - 1 - ITEMS_NAMED;
    return statement
        + alike.stream()
            .skip(1)
            .limit(ITEMS_NAMED)
            .map(each -> requireNonNullElse(each.item(), each.title()))
            .collect(
                joining("; ", " Also open: ", unnamed > 0 ? "; and " + unnamed + " more." : "."));
  }

  private static Map<String, List<UUID>> askers(
      List<RegisterEntry> entries, Function<RegisterEntry, List<String>> asked) {
    Map<String, List<UUID>> askers = new LinkedHashMap<>();
    for (RegisterEntry entry : entries) {
      asked
          .apply(entry)
          .forEach(each -> askers.computeIfAbsent(each, key -> new ArrayList<>()).add(entry.id()));
    }
    return askers;
  }

  private static String key(String kind, String text) {
    return kind + "/" + Hashes.sha256(text).substring(0, 12);
  }

  private static Matter open(String key, Matter.Kind kind, String text, List<UUID> entries) {
    return new Matter(key, kind, text, "", entries);
  }
}
