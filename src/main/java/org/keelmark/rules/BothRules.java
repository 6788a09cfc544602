package org.keelmark.rules;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.keelmark.rules.picture.Picture;

/** Joins a book's report with what a later rule makes of the same datasheet. */
final class BothRules {
  private static final int NAMED = 3;

  private final Report own;
  private final String book;
  private final LaterRule later;
  private final RuleText instrument;

  BothRules(Report own, RuleText book, LaterRule later) {
    this.own = own;
    this.book = book.label();
    this.later = later;
    this.instrument = later.declaration().rules();
  }

  Report merged(Report theirs) {
    List<Finding> ours =
        own.findings().stream().filter(each -> !later.replaces().contains(each.check())).toList();
    List<Finding> findings =
        Stricter.of(ours, book, underEarlierIds(later, theirs.findings()), instrument.label());
    String statement =
        "Checked under both %s (%s) and %s (%s). The stricter governs each finding."
            .formatted(
                book,
                Verdict.overall(ours.stream().map(Finding::verdict)).label(),
                instrument.label(),
                theirs.verdict().label());
    return new Report(
        own.calculator(),
        own.version(),
        own.title(),
        own.rulebook(),
        own.citation() + "; and " + instrument.citation(),
        Verdict.overall(findings.stream().map(Finding::verdict)),
        findings,
        own.warnings(),
        Stream.concat(Stream.of(statement), union(own.remarks(), theirs.remarks()).stream())
            .toList(),
        union(own.notChecked(), theirs.notChecked()),
        pictures(theirs),
        questions(theirs),
        own.covers(),
        new Report.Later(later.id(), instrument.label(), true, statement));
  }

  /** The book's findings stand, and what the later rule cannot take keeps them from a pass. */
  Report mergedDespite(InvalidDatasheetException refusal) {
    Finding unchecked =
        Finding.stated(
            "later-rule",
            null,
            "Datasheet for " + instrument.label(),
            Verdict.MISSING_DATA,
            "",
            "",
            cannotRun(instrument, refusal));
    List<OpenQuestion> questions =
        refusal.problems().stream()
            .map(
                problem ->
                    new OpenQuestion(
                        problem.table(),
                        problem.field(),
                        List.of(),
                        problem.toString(),
                        instrument.label() + " needs it.",
                        List.of(),
                        null))
            .toList();
    return merged(
        new Report(
            later.id(),
            later.declaration().version(),
            later.declaration().title(),
            instrument.id(),
            instrument.citation(),
            Verdict.MISSING_DATA,
            List.of(unchecked),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            questions,
            List.of(),
            null));
  }

  static List<Finding> underEarlierIds(LaterRule later, List<Finding> theirs) {
    return theirs.stream().map(finding -> finding.as(later.earlierId(finding.check()))).toList();
  }

  static String cannotRun(RuleText instrument, InvalidDatasheetException refusal) {
    return instrument.label()
        + " cannot be run on this datasheet. "
        + refusal.problems().stream().limit(NAMED).map(Problem::toString).collect(joining(" "));
  }

  /** A line that only one rule has says which. */
  private List<String> union(List<String> ours, List<String> theirs) {
    return Stream.concat(
            ours.stream().map(line -> theirs.contains(line) ? line : book + ": " + line),
            theirs.stream()
                .filter(line -> !ours.contains(line))
                .map(line -> instrument.label() + ": " + line))
        .toList();
  }

  /**
   * A picture that both draw is coloured by the governing findings whichever is kept. The later
   * rule's is shown too where it marks other faults, such as a bare part of its belt.
   */
  private List<Picture> pictures(Report theirs) {
    List<Picture> pictures = new ArrayList<>(own.pictures());
    for (Picture picture : theirs.pictures()) {
      List<Picture> twins =
          own.pictures().stream().filter(each -> each.title().equals(picture.title())).toList();
      if (twins.isEmpty()) {
        pictures.add(picture);
      } else if (!twins.get(0).faults().containsAll(picture.faults())) {
        pictures.add(picture.titled(picture.title() + ", " + instrument.label()));
      }
    }
    return List.copyOf(pictures);
  }

  /** Each is asked once, for the rows in which either rule needs it. */
  private List<OpenQuestion> questions(Report theirs) {
    Map<List<String>, OpenQuestion> asked = new LinkedHashMap<>();
    own.questions().forEach(question -> asked.put(key(question), question));
    for (OpenQuestion question : theirs.questions()) {
      asked.merge(
          key(question),
          question.with(question.rows(), instrument.label() + ": " + question.reason()),
          (first, second) ->
              first.with(
                  Stream.concat(first.rows().stream(), second.rows().stream()).distinct().toList(),
                  first.reason()));
    }
    return asked.values().stream().sorted(OpenQuestion.QUICKEST_FIRST).toList();
  }

  static List<String> key(OpenQuestion question) {
    return Arrays.asList(
        question.table(), question.field(), question.field() == null ? question.text() : "");
  }
}
