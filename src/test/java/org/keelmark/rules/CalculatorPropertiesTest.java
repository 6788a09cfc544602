package org.keelmark.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.keelmark.datasheet.Json;
import org.keelmark.rules.picture.Picture;

/** What holds for every calculator. {@code -Drounds=N} tries more datasheets. */
class CalculatorPropertiesTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 300);

  /** Notes on single cells of a product list are data, and are declared as a whole. */
  private static final Pattern DAMAGED_TEXT =
      Pattern.compile(
          "^(?!.*(?:Doubtful|this) cell).*(?:our copy|(?:from|in) the text|garbled|misprint|(?:is|are) read as)");

  private static final String EACH = "org.keelmark.rules.ReferenceCasesTest#calculators";

  @ParameterizedTest
  @MethodSource(EACH)
  void declaresItselfAndHasAnExample(String id) {
    Declaration declaration = Calculators.get(id).declaration();
    assertThat(declaration.id()).isEqualTo(id).startsWith(declaration.book().id() + "-");
    assertThat(declaration.document()).isNotBlank();
    assertThat(declaration.notChecked()).isNotEmpty();
    assertThat(declaration.checks()).allMatch(check -> !check.clause().isBlank());
    Report report = Sheets.example(id).run();
    assertThat(report.questions()).extracting(OpenQuestion::statement).isEmpty();
    assertThat(report.findings())
        .filteredOn(finding -> finding.verdict().needsAttention())
        .extracting(Finding::statement)
        .isEmpty();
    assertThat(report.verdict()).isEqualTo(Verdict.PASS);
    for (Part part : declaration.parts()) {
      assertThat(declaration.checks()).extracting(Check::id).containsAll(part.checks());
      assertThat(part.members())
          .allMatch(
              member ->
                  declaration.field(member).isPresent() || declaration.table(member).isPresent());
      // Each part passes alone too, unless the example ship has nothing of it.
      assertThat(Calculators.get(id).run(Sheets.example(id).values(), Set.of(part.id())).findings())
          .filteredOn(finding -> finding.verdict().needsAttention())
          .allMatch(finding -> finding.notes().get(0).startsWith("The datasheet gives nothing of"));
    }
    assertThat(Json.read(Json.write(report), Report.class)).isEqualTo(report);
  }

  @ParameterizedTest
  @MethodSource(EACH)
  void anyInputGivesSoundFindingsOrANamedRefusalInAnyRowOrder(String id) throws IOException {
    Calculator calculator = Calculators.get(id);
    RandomSheets sheets = new RandomSheets(id);
    int accepted = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Map<String, Object> sheet = sheets.next();
      Optional<Report> report = attempt(calculator, sheet);
      if (report.isPresent()) {
        accepted++;
        assertSound(calculator, report.get(), sheet);
        assertSame(report.get(), calculator.run(sheets.shuffled(sheet)), sheet);
      }
    }
    assertThat(accepted).as("datasheets accepted").isGreaterThan(ROUNDS / 10);
  }

  @ParameterizedTest
  @MethodSource(EACH)
  void withholdingAValueWithoutADefaultNeverTurnsAFailIntoAPass(String id) throws IOException {
    Calculator calculator = Calculators.get(id);
    RandomSheets sheets = new RandomSheets(id);
    List<Map<String, Object>> inputs = new ArrayList<>(sheets.seeds());
    for (int round = 0; round < ROUNDS / 20; round++) {
      inputs.add(sheets.next());
    }
    Set<String> turned = new TreeSet<>();
    for (Map<String, Object> sheet : inputs) {
      Optional<Report> before = attempt(calculator, sheet);
      if (before.isPresent() && before.get().verdict() == Verdict.FAIL) {
        for (Field<?> field : calculator.declaration().fields()) {
          turned.addAll(withhold(calculator, sheet, List.of(sheet), field, before.get()));
        }
        for (Table table : calculator.declaration().tables()) {
          for (Field<?> column : table.columns()) {
            turned.addAll(
                withhold(calculator, sheet, RandomSheets.rows(sheet, table), column, before.get()));
          }
        }
      }
    }
    assertThat(turned).isEmpty();
  }

  private static List<String> withhold(
      Calculator calculator,
      Map<String, Object> sheet,
      List<Map<String, Object>> owners,
      Field<?> field,
      Report before) {
    if (field.isRequired()
        || field.hasDefault()
        || owners.stream().noneMatch(owner -> owner.get(field.id()) != null)) {
      return List.of();
    }
    List<Object> held = new ArrayList<>();
    owners.forEach(owner -> held.add(owner.remove(field.id())));
    Optional<Report> after = attempt(calculator, sheet);
    for (int i = 0; i < owners.size(); i++) {
      owners.get(i).put(field.id(), held.get(i));
    }
    return before.findings().stream()
        .filter(finding -> finding.verdict() == Verdict.FAIL)
        .filter(
            finding ->
                after
                    .flatMap(report -> report.find(finding.check(), finding.item()))
                    .filter(again -> again.verdict() == Verdict.PASS)
                    .isPresent())
        .map(finding -> finding.check() + " passes without " + field.id())
        .toList();
  }

  static Optional<Report> attempt(Calculator calculator, Map<String, Object> sheet) {
    try {
      return Optional.of(calculator.run(sheet));
    } catch (InvalidDatasheetException refusal) {
      assertThat(refusal.problems().get(0).place()).isNotBlank();
      return Optional.empty();
    } catch (RuntimeException e) {
      throw new AssertionError(e + " on " + Json.write(sheet), e);
    }
  }

  private static void assertSound(Calculator calculator, Report report, Object sheet) {
    Set<String> declared =
        calculator.declaration().checks().stream().map(Check::id).collect(Collectors.toSet());
    Set<String> keys = new HashSet<>();
    for (Finding finding : report.findings()) {
      require(declared.contains(finding.check()), "undeclared check", finding, sheet);
      for (String note : finding.notes()) {
        require(
            calculator.declaration().readings().contains(note)
                || !DAMAGED_TEXT.matcher(note).lookingAt(),
            "undeclared reading",
            note,
            sheet);
      }
      require(keys.add(finding.key()), "repeated finding", finding, sheet);
      require(
          Stream.of(finding.required(), finding.offered(), finding.utilisation())
              .allMatch(figure -> figure == null || Double.isFinite(figure)),
          "figure not finite",
          finding,
          sheet);
    }
    for (Picture picture : report.pictures()) {
      require(
          picture.shapes().stream()
              .flatMap(shape -> shape.points().stream())
              .allMatch(point -> Double.isFinite(point.x() + point.y())),
          "point not finite",
          picture.title(),
          sheet);
    }
  }

  private static void assertSame(Report report, Report shuffled, Object sheet) {
    require(report.findings().size() == shuffled.findings().size(), "row order", "count", sheet);
    for (Finding finding : report.findings()) {
      Finding other = shuffled.find(finding.check(), finding.item()).orElseThrow();
      require(
          finding.verdict() == other.verdict()
              && close(finding.required(), other.required())
              && close(finding.offered(), other.offered()),
          "row order changes",
          finding,
          sheet);
    }
  }

  private static boolean close(Double a, Double b) {
    return (a == null || b == null)
        ? Objects.equals(a, b)
        : Math.abs(a - b) <= 1e-7 * Math.max(1, Math.abs(a));
  }

  private static void require(boolean holds, String fault, Object subject, Object sheet) {
    if (!holds) {
      throw new AssertionError(fault + ": " + subject + " on " + Json.write(sheet));
    }
  }
}
