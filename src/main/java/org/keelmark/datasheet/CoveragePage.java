package org.keelmark.datasheet;

import static org.keelmark.datasheet.Markdown.code;
import static org.keelmark.datasheet.Markdown.link;
import static org.keelmark.datasheet.Markdown.plain;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Check;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.register.Notation;
import org.keelmark.rules.register.Registers;
import org.keelmark.rules.register.Requirement;
import org.keelmark.rules.register.RuleBook;
import org.keelmark.rules.register.SurveyItem;

/**
 * The index of the reference pages, which also says how much of each book the calculators cover.
 */
final class CoveragePage {
  static final String FILE = "README.md";

  /** A clause starts "Ch 3" or, in ABS's numbering, with the part and chapter: "6-1". */
  private static final Pattern CHAPTER = Pattern.compile("^(?:Ch |\\d+-)(\\d+)");

  private static final int UNNUMBERED = 0;
  private static final int MOST_NAMES = 3;

  private static final String INTRODUCTION =
      """
      A book's [register](../registers.md) lists the documents and surveys that each notation calls for. A calculator
      pre-checks the figures of one such document from a [datasheet](../datasheets.md). Every other document, and whatever a
      calculator lists as **not checked**, is left to the surveyor: a pass is never an approval.

      A **reading** is an interpretation of damaged or unclear rule text, or a figure from another standard, on which a check
      rests. One that affects only some inputs is noted on each finding that uses it.

      A chapter's counts are of all that its notations can call for, so a document that serves two chapters counts in both.
      Each society's book also has a page that says, section by section, what carries it and what is left out.

      A value outside a field's range is refused. One outside its usual range, or hardly possible beside the others, is
      for review. A blank or an empty table is never taken as a "no": wherever an answer could worsen a verdict or bring in
      a check, the pre-check reports missing data and [asks](../yard.md#open-questions).

      These pages are generated from the calculators' declarations and the [ledger](../registers.md#the-ledger). To rewrite them, run
      `mvn test -Dtest=ReferencePagesTest -Dupdate=true`.""";

  private CoveragePage() {}

  static String of(Registers registers, Set<String> booksWithLedger) {
    Markdown page = new Markdown().add("# Calculators and rule coverage").add(INTRODUCTION);
    for (RuleBook book : registers.books()) {
      Map<Integer, List<Notation>> chapters =
          book.notations().stream()
              .collect(
                  Collectors.groupingBy(CoveragePage::chapter, TreeMap::new, Collectors.toList()));
      page.add("## " + book.label())
          .add(
              plain(book.citation())
                  + "."
                  + (booksWithLedger.contains(book.id())
                      ? " " + link("Section by section", LedgerPage.file(book.id())) + "."
                      : ""))
          .table(
              List.of(
                  "Chapter",
                  "Subject",
                  "Notations",
                  "Survey items",
                  "Documents",
                  "With a calculator"),
              chapters.entrySet().stream()
                  .map(chapter -> size(book, chapter.getKey(), chapter.getValue())))
          .table(
              List.of("Chapter", "Calculator", "Subject", "Checks", "Limits"),
              chapters.entrySet().stream()
                  .flatMap(chapter -> calculators(book, chapter.getKey(), chapter.getValue())));
    }
    return page.text();
  }

  private static int chapter(Notation notation) {
    Matcher matcher = CHAPTER.matcher(notation.clause());
    return matcher.find() ? Integer.parseInt(matcher.group(1)) : UNNUMBERED;
  }

  private static String name(int chapter) {
    return chapter == UNNUMBERED ? "All" : Integer.toString(chapter);
  }

  private static List<String> size(RuleBook book, int chapter, List<Notation> notations) {
    Stream<String> subjects =
        notations.stream().map(notations.size() > MOST_NAMES ? Notation::group : Notation::name);
    return List.of(
        name(chapter),
        plain(subjects.distinct().collect(Collectors.joining("; "))),
        Integer.toString(notations.size()),
        count(
            notations.stream()
                .flatMap(notation -> book.possibleSurveyItems(notation.id()).stream())
                .map(SurveyItem::id)),
        count(documents(book, notations).map(Requirement::id)),
        count(
            documents(book, notations)
                .filter(document -> !document.calculators().isEmpty())
                .map(Requirement::id)));
  }

  private static Stream<List<String>> calculators(
      RuleBook book, int chapter, List<Notation> notations) {
    return documents(book, notations)
        .flatMap(document -> document.calculators().stream())
        .distinct()
        .sorted()
        .map(id -> calculator(chapter, Calculators.get(id).declaration()));
  }

  private static List<String> calculator(int chapter, Declaration declaration) {
    String file = CalculatorPage.file(declaration.id());
    int readings = CalculatorPage.readings(declaration).size();
    return List.of(
        name(chapter),
        link(code(declaration.id()), file),
        plain(declaration.title()),
        count(declaration.checks().stream().map(Check::id)),
        link("not checked", file + "#not-checked")
            + (readings == 0
                ? ""
                : ", "
                    + link(
                        readings + (readings == 1 ? " reading" : " readings"),
                        file + "#readings")));
  }

  private static Stream<Requirement> documents(RuleBook book, List<Notation> notations) {
    return notations.stream()
        .flatMap(notation -> book.possibleRequirements(notation.id()).stream());
  }

  private static String count(Stream<String> ids) {
    return Long.toString(ids.distinct().count());
  }
}
