package org.keelmark.letter;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.drawing.DrawingCheck;
import org.keelmark.pdf.LetterContent.Item;
import org.keelmark.project.RegisterEntry;
import org.keelmark.review.Condition;
import org.keelmark.review.DecisionIssued;
import org.keelmark.review.Examination;
import org.keelmark.rules.Purpose;
import org.keelmark.rules.Report;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Objection;

/** Words the lists of a letter. */
final class LetterItems {
  private LetterItems() {}

  static List<Item> requirements(DecisionIssued decision) {
    return decision.examination().claims().stream()
        .map(claim -> requirement(claim, decision.outcome()))
        .toList();
  }

  private static Item requirement(Examination.Claim claim, Decision outcome) {
    RegisterEntry entry = claim.entry();
    if (claim.answer() == Examination.Answer.STRUCK) {
      return item(
          "Not covered",
          entry.title(),
          entry.clause(),
          "Proposed by the yard, and struck by the surveyor");
    }
    if (!outcome.isAccepted()) {
      return item("Not met", entry.title(), entry.clause());
    }
    if (outcome == Decision.NOTED && entry.purpose() == Purpose.APPROVAL) {
      return item("Not met", entry.title(), entry.clause(), "It calls for an approval");
    }
    return claim.answer() == Examination.Answer.CONFIRMED
        ? item("Met", entry.title(), entry.clause())
        : item(
            "As proposed",
            entry.title(),
            entry.clause(),
            "Taken as met on the yard's proposal; the surveyor did not confirm it by itself");
  }

  static Item precheck(Report report) {
    return new Item(
        report.verdict().label(),
        report.title() + (report.summary().isEmpty() ? "" : ": " + report.summary()),
        Stream.of(
                "%s, version %d, on the figures of the yard's datasheet. %s"
                    .formatted(report.calculator(), report.version(), report.citation()),
                Optional.ofNullable(report.later())
                    .filter(Report.Later::applied)
                    .map(Report.Later::statement)
                    .orElse(""),
                DrawingCheck.remarkIn(report).orElse(""),
                report.covers().isEmpty()
                    ? ""
                    : "Parts checked: " + String.join("; ", report.covers()) + ".",
                report.notChecked().isEmpty()
                    ? ""
                    : "Not checked: " + String.join(" ", report.notChecked()))
            .filter(line -> !line.isEmpty())
            .collect(joining("\n")),
        null);
  }

  static List<Item> matters(DecisionIssued decision) {
    return decision.examination().matters().stream()
        .map(
            matter ->
                item(
                    matter.kind().label(),
                    matter.text(),
                    matter.isSettled()
                        ? "Settled: " + matter.settlement()
                        : "Not settled by the surveyor"))
        .toList();
  }

  static List<Item> reasons(DecisionIssued decision) {
    List<Item> reasons = new ArrayList<>();
    if (!decision.outcome().isAccepted()) {
      for (Objection objection : decision.examination().objections()) {
        reasons.add(item("R" + (reasons.size() + 1), objection.statement()));
      }
    }
    return reasons;
  }

  static List<Item> equivalences(DecisionIssued decision) {
    if (decision.equivalence().isEmpty()) {
      return List.of();
    }
    String accepted =
        decision.examination().objections().stream()
            .map(Objection::statement)
            .collect(joining("\n"));
    return List.of(item("E1", decision.equivalence(), accepted));
  }

  /** One item for each condition, with its deadline on each of its hulls. */
  static List<Item> conditions(List<Condition> conditions) {
    return conditions.stream()
        .collect(groupingBy(Condition::label, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(LetterItems::condition)
        .toList();
  }

  private static Item condition(List<Condition> sisters) {
    Condition first = sisters.get(0);
    String when =
        sisters.stream()
            .map(each -> "hull " + each.hull().number() + " " + each.deadline())
            .collect(joining(", "));
    return item(
        first.label(), first.text(), "To be met by the " + first.party().id() + ": " + when);
  }

  static String details(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(joining("; "));
  }

  private static Item item(String label, String text, String... details) {
    return new Item(label, text, details(details), null);
  }
}
