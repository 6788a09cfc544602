package org.keelmark.datasheet;

import static org.keelmark.datasheet.Markdown.code;
import static org.keelmark.datasheet.Markdown.link;
import static org.keelmark.datasheet.Markdown.plain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.rules.register.Ledger.Reason;
import org.keelmark.rules.register.Ledger.Section;
import org.keelmark.rules.register.RuleBook;

/** A book's coverage, with a row for each of its sections. */
final class LedgerPage {
  private static final String INTRODUCTION =
      """
      A calculator named here has at least one check in the section; its own page says what it leaves out. A document
      named here has a point from the section on its checklist, which the surveyor judges. **Listed** means that the
      [register](../registers.md) takes a document, a survey or a notation from the section. The last column is what
      none of these carries. The sections were read by a language model from scanned text.""";

  /** The most that Keelmark does with a section. */
  private enum Carrier {
    CALCULATOR("A calculator, in whole or in part"),
    CHECKLIST("A checklist, and no calculator"),
    LIST("The register's lists only"),
    NOTHING("Nothing, for the reason given");

    private final String words;

    Carrier(String words) {
      this.words = words;
    }

    static Carrier of(Section section) {
      if (!section.calculators().isEmpty()) {
        return CALCULATOR;
      }
      if (!section.checklists().isEmpty()) {
        return CHECKLIST;
      }
      return section.listed() ? LIST : NOTHING;
    }

    List<String> count(List<Section> sections) {
      return List.of(
          words, Long.toString(sections.stream().filter(each -> of(each) == this).count()));
    }
  }

  private LedgerPage() {}

  static String file(String bookId) {
    return "coverage-" + bookId + ".md";
  }

  static String of(RuleBook book, List<Section> sections) {
    Map<String, String> titles = new HashMap<>();
    book.notations().stream()
        .flatMap(notation -> book.possibleRequirements(notation.id()).stream())
        .forEach(document -> titles.put(document.id(), document.title()));
    return new Markdown()
        .add("# " + book.label() + ", section by section")
        .add(plain(book.citation()) + ". " + link("All books", CoveragePage.FILE) + ".")
        .add(INTRODUCTION)
        .table(
            List.of("Carried by", "Sections"),
            Stream.of(Carrier.values()).map(carrier -> carrier.count(sections)))
        .table(
            List.of("Section", "Subject", "Calculators", "Checklists", "Listed", "Not carried"),
            sections.stream().map(section -> row(section, titles)))
        .text();
  }

  private static List<String> row(Section section, Map<String, String> titles) {
    return List.of(
        plain(section.number()),
        plain(section.subject()),
        lines(section.calculators().stream(), id -> link(code(id), CalculatorPage.file(id))),
        lines(section.checklists().stream(), id -> plain(titles.getOrDefault(id, id))),
        section.listed() ? "yes" : "",
        lines(
            section.rest().entrySet().stream(),
            rest -> heading(rest.getKey()) + plain(rest.getValue())));
  }

  private static <T> String lines(Stream<T> items, Function<T, String> line) {
    return items.map(line).collect(Collectors.joining("<br>"));
  }

  private static String heading(Reason reason) {
    return switch (reason) {
      case DEFINITIONS -> "Definitions and scope";
      case POINTER -> "**Refers to:** ";
      case LOST -> "**Lost in the scan:** ";
      case NOT_BUILT -> "**No calculator:** ";
      case IN_SERVICE -> "**In service:** ";
    };
  }
}
