package org.keelmark.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** In no calculator does leaving something out of a datasheet improve its verdict. */
class LeavingOutTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 300) / 10;

  @ParameterizedTest
  @MethodSource("org.keelmark.rules.ReferenceCasesTest#calculators")
  void blankingAFieldOrDroppingATableNeverImprovesTheVerdict(String id) throws IOException {
    Calculator calculator = Calculators.get(id);
    RandomSheets sheets = new RandomSheets(id);
    Set<String> improved = new TreeSet<>();
    for (Map<String, Object> sheet : sheets.seeds()) {
      calculator
          .declaration()
          .tables()
          .forEach(table -> leaveOut(calculator, sheet, List.of(sheet), table.id(), improved));
      everyField(
          calculator.declaration(),
          sheet,
          (owners, field) -> leaveOut(calculator, sheet, owners, field.id(), improved));
    }
    assertThat(improved).isEmpty();
  }

  /** The sharpest test: one value alone spoils the example, and is then rubbed out. */
  @ParameterizedTest
  @MethodSource("org.keelmark.rules.ReferenceCasesTest#calculators")
  void rubbingOutTheValueThatSpoilsASheetDoesNotMendIt(String id) throws IOException {
    Calculator calculator = Calculators.get(id);
    RandomSheets sheets = new RandomSheets(id);
    Map<String, Object> sheet = Sheets.example(id).values();
    Set<String> improved = new TreeSet<>();
    everyField(
        calculator.declaration(),
        sheet,
        (owners, field) -> {
          for (int round = 0; round < ROUNDS / 5; round++) {
            Map<String, Object> owner = owners.get(round % owners.size());
            Object held = owner.get(field.id());
            owner.put(field.id(), sheets.usualValue(field, held));
            leaveOut(calculator, sheet, List.of(owner), field.id(), improved);
            owner.put(field.id(), held);
          }
        });
    assertThat(improved).isEmpty();
  }

  /** Leaves aside the fields whose blank is an answer: by the book, or by "none fitted". */
  private static void everyField(
      Declaration declaration,
      Map<String, Object> sheet,
      BiConsumer<List<Map<String, Object>>, Field<?>> action) {
    List<?> noneFitted = (List<?>) sheet.getOrDefault(Declaration.NONE_FITTED, List.of());
    Predicate<Field<?>> asked =
        field ->
            !field.isRequired()
                && field.basis().isEmpty()
                && field.fitting().filter(fitting -> noneFitted.contains(fitting.id())).isEmpty();
    declaration.fields().stream()
        .filter(asked)
        .forEach(field -> action.accept(List.of(sheet), field));
    for (Table table : declaration.tables()) {
      List<Map<String, Object>> rows = RandomSheets.rows(sheet, table);
      if (!rows.isEmpty()) {
        table.columns().stream().filter(asked).forEach(column -> action.accept(rows, column));
      }
    }
  }

  private static void leaveOut(
      Calculator calculator,
      Map<String, Object> sheet,
      List<Map<String, Object>> owners,
      String key,
      Set<String> improved) {
    if (owners.stream().allMatch(owner -> owner.get(key) == null)) {
      return;
    }
    Optional<Finding> gravest =
        CalculatorPropertiesTest.attempt(calculator, sheet).flatMap(LeavingOutTest::gravest);
    if (gravest.isEmpty()) {
      return;
    }
    List<Object> held = new ArrayList<>();
    owners.forEach(owner -> held.add(owner.remove(key)));
    Verdict after =
        CalculatorPropertiesTest.attempt(calculator, sheet)
            .map(Report::verdict)
            .orElse(Verdict.FAIL);
    // A fail that rested on the value can only become a question.
    if (after.compareTo(Verdict.MISSING_DATA) > 0 && after.compareTo(gravest.get().verdict()) > 0) {
      improved.add(
          "%s without %s = %s, after %s of %s"
              .formatted(
                  after, key, Names.quote(held), gravest.get().verdict(), gravest.get().key()));
    }
    for (int i = 0; i < owners.size(); i++) {
      owners.get(i).put(key, held.get(i));
    }
  }

  /** An objection to a figure itself, as impossible or unread, rightly goes with the figure. */
  private static Optional<Finding> gravest(Report report) {
    boolean unread =
        report.questions().stream().anyMatch(each -> each.reason().contains("no check reads it"));
    return report.findings().stream()
        .filter(finding -> finding.verdict().needsAttention())
        .filter(finding -> !finding.check().equals(Doubts.CHECK.id()))
        .filter(finding -> !(unread && finding.check().equals("datasheet-complete")))
        .min(Finding.GRAVEST_FIRST);
  }
}
