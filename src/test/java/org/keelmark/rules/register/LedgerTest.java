package org.keelmark.rules.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.keelmark.rules.Book;
import org.keelmark.rules.register.Citations.Citation;
import org.keelmark.rules.register.Citations.Kind;
import org.keelmark.rules.register.Ledger.Section;

/**
 * Holds each ledger to the clauses that are cited. {@code -Dbook=bv} and {@code -Dchapters='1|2'}
 * narrow it, and {@code -Dupdate=true} rewrites the cells that follow from the clauses.
 */
class LedgerTest {
  private static final Path RESOURCES = Path.of("src/main/resources/org/keelmark/rules/registers");

  static Stream<Book> books() {
    return Stream.of(Book.values())
        .filter(book -> !book.isInstrument())
        .filter(book -> book.id().matches(System.getProperty("book", ".*")));
  }

  @ParameterizedTest
  @MethodSource("books")
  void eachLineNamesJustWhatCitesItsSection(Book book) throws IOException {
    List<Section> ledger = Ledger.of(book);
    Set<String> numbers = numbers(ledger);
    Map<String, List<Citation>> citing = new HashMap<>();
    for (Citation citation : Citations.of(book)) {
      for (String cited : Numbering.cited(book, citation.clause())) {
        citing.computeIfAbsent(line(cited, numbers), any -> new ArrayList<>()).add(citation);
      }
    }
    List<String> faults = new ArrayList<>();
    for (Section section : ledger.stream().filter(each -> wanted(each.number())).toList()) {
      Section due = asCited(section, citing.getOrDefault(section.number(), List.of()));
      if (cells(due).isEmpty()) {
        faults.add(section.number() + ": nothing cites it, so say why");
      } else if (!due.equals(section) && Boolean.getBoolean("update")) {
        rewrite(book, due);
      } else if (!due.equals(section)) {
        faults.add(written(due));
      }
    }
    assertNone(faults, "These lines should read as follows; -Dupdate=true rewrites them");
  }

  @ParameterizedTest
  @MethodSource("books")
  void everySectionThatIsCitedHasALine(Book book) {
    Set<String> numbers = numbers(Ledger.of(book));
    Map<String, String> faults = new HashMap<>();
    for (Citation citation : Citations.of(book)) {
      for (String cited : Numbering.cited(book, citation.clause())) {
        if (wanted(cited) && !numbers.contains(line(cited, numbers))) {
          faults.putIfAbsent(
              cited, cited + ", as " + citation.by() + " cites \"" + citation.clause() + "\"");
        }
      }
    }
    assertNone(faults.values().stream().sorted().toList(), "Add a line, or correct the clause");
  }

  @ParameterizedTest
  @MethodSource("books")
  void everyPointOfAChecklistEndsWithItsClause(Book book) {
    assertNone(
        Citations.of(book).stream()
            .filter(each -> each.kind() == Kind.CHECKLIST && !each.clause().matches(".*[\\dIV].*"))
            .map(Citation::by)
            .toList(),
        "A point of these documents has no clause in brackets at its end");
  }

  @ParameterizedTest
  @MethodSource("books")
  void theNumberingHasNoGap(Book book) {
    Set<String> numbers = numbers(Ledger.of(book));
    assertThat(numbers).as("the files under \"ledger\" in %s/book.yaml", book.id()).isNotEmpty();
    assertNone(
        numbers.stream()
            .filter(LedgerTest::wanted)
            .flatMap(number -> Numbering.before(number).stream())
            .filter(number -> !numbers.contains(number))
            .toList(),
        "These sections have no line, though the next has");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          INTLREG | Ch 3, 5.2.2.8; Ch 6, 9.2.3.7 and 15.1.5.1 | Ch 3, Sec 5; Ch 6, Sec 9; Ch 6, Sec 15
          INTLREG | Ch 6 Sec 6 to Sec 8                       | Ch 6, Sec 6; Ch 6, Sec 7; Ch 6, Sec 8
          INTLREG | Ch 1, Table 7.2.1, notes 2, 5 and 8       | Ch 1, Sec 7
          INTLREG | Ch 11, 4.6, Table 11.5.3                  | Ch 11, Sec 4; Ch 11, Sec 5
          INTLREG | Ch 18, 2.4.1.1, Table 3.2.5               | Ch 18, Sec 2
          INTLREG | IGC Code 2016, 2.4.1; Ch 3, App A         | Ch 3, App A
          BV      | Ch 5, Sec 5, [2.2.1] to [2.3.1]; Sec 2, Tab 2 | Ch 5, Sec 5; Ch 5, Sec 2
          ABS     | 6-1-1/21 to 25 and Table 3                | 6-1-1/21; 6-1-1/23; 6-1-1/25
          ABS     | 6-2-6/11.1(a), 6-2-7                      | 6-2-6/11; 6-2-7
          LR      | 13.2 to 13.4, LR 3.9-32, Table 6.5        | 13.2; 13.3; 13.4; 3.9; 6.2
          LR      | LR III.1.1; Ch 19, column d               | LR III; Ch 19
          LR      | 6.1.4.1, Tables 6.1 to 6.3, 17.13         | 6.1; 6.2; 17.13
          """)
  void aClauseIsReadAsItsBookNumbersIt(Book book, String clause, String sections) {
    assertThat(String.join("; ", Numbering.cited(book, clause))).isEqualTo(sections);
  }

  @ParameterizedTest
  @CsvSource({"pointer, is none of", "chek bv-tug-hull, is none of", "lost: a | lost: b, twice"})
  void aFaultyCellIsRefusedWithItsPlace(String cells, String fault) {
    Node file = Node.parse("ledger.yaml", "Ch 1, Sec 2: \"Stability | " + cells + "\"");

    assertThatThrownBy(() -> Ledger.read(List.of(file)))
        .hasMessageContainingAll("ledger.yaml > Ch 1, Sec 2", fault);
  }

  private static void assertNone(List<String> faults, String advice) {
    assertThat(faults).withFailMessage("%s:%n%s", advice, String.join("\n", faults)).isEmpty();
  }

  private static boolean wanted(String section) {
    return Numbering.chapter(section).matches(System.getProperty("chapters", ".*"));
  }

  private static Set<String> numbers(List<Section> ledger) {
    return ledger.stream().map(Section::number).collect(Collectors.toCollection(TreeSet::new));
  }

  /** An article of ABS's counts for its section, where the ledger keeps that section whole. */
  private static String line(String cited, Set<String> numbers) {
    String whole = cited.replaceFirst("/.*", "");
    return numbers.contains(whole) ? whole : cited;
  }

  private static Section asCited(Section section, List<Citation> citations) {
    return new Section(
        section.number(),
        section.subject(),
        ids(citations, Kind.CHECK),
        ids(citations, Kind.CHECKLIST),
        !ids(citations, Kind.LIST).isEmpty(),
        section.rest());
  }

  private static List<String> ids(List<Citation> citations, Kind kind) {
    return citations.stream()
        .filter(each -> each.kind() == kind)
        .map(Citation::by)
        .distinct()
        .sorted()
        .toList();
  }

  private static List<String> cells(Section section) {
    List<String> cells = new ArrayList<>();
    if (!section.calculators().isEmpty()) {
      cells.add("check " + String.join(", ", section.calculators()));
    }
    if (!section.checklists().isEmpty()) {
      cells.add("checklist " + String.join(", ", section.checklists()));
    }
    if (section.listed()) {
      cells.add("list");
    }
    section
        .rest()
        .forEach((why, text) -> cells.add(why.keyword() + (text.isEmpty() ? "" : ": " + text)));
    return cells;
  }

  private static String written(Section section) {
    String value = section.subject() + " | " + String.join(" | ", cells(section));
    String key = section.number().matches("[\\d.]+") ? quoted(section.number()) : section.number();
    return key + ": " + (value.contains(": ") ? quoted(value) : value);
  }

  private static String quoted(String text) {
    return "\"" + text.replace("\"", "\\\"") + "\"";
  }

  private static void rewrite(Book book, Section due) throws IOException {
    for (Node file : Registers.files(book, "ledger")) {
      if (!file.get(due.number()).isAbsent()) {
        Path path = RESOURCES.resolve(file.place());
        String key = due.number() + ":";
        Files.write(
            path,
            Files.readAllLines(path).stream()
                .map(line -> line.replace("\"", "").startsWith(key) ? written(due) : line)
                .toList());
      }
    }
  }
}
