package org.keelmark.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.datasheet.DatasheetFile;
import org.keelmark.datasheet.Datasheets;
import org.keelmark.datasheet.Json;
import org.keelmark.datasheet.ReadOptions;
import org.keelmark.datasheet.Template;

/** What holds for every calculator that has a later rule. */
class LaterRulesTest {
  static Stream<String> superseded() {
    return Calculators.all().stream()
        .filter(each -> each.laterRule().isPresent())
        .map(Calculator::id);
  }

  private static Map<String, Object> example(String id) {
    return Json.object(Calculators.example(id));
  }

  @ParameterizedTest
  @MethodSource("superseded")
  void onItsOwnItKeepsItsAnswersAndNamesTheLaterRule(String id) {
    Calculator calculator = Calculators.get(id);
    Report report = calculator.run(example(id));
    Report alone = calculator.alone().run(example(id));

    assertThat(report.findings()).isEqualTo(alone.findings());
    assertThat(report.questions()).isEqualTo(alone.questions());
    assertThat(report.notChecked()).isEqualTo(alone.notChecked());
    assertThat(report.remarks().get(0))
        .contains(calculator.laterRule().orElseThrow().id())
        .doesNotContain("cannot be run");
  }

  @ParameterizedTest
  @MethodSource("superseded")
  void everyPartOfTheLaterRuleIsAskedOfSomeDrawing(String id) {
    Calculator calculator = Calculators.get(id);
    LaterRule later = calculator.laterRule().orElseThrow();
    List<Part> parts = calculator.declaration().parts();

    assertThat(later.declaration().parts())
        .allMatch(
            part ->
                parts.isEmpty()
                    || parts.stream()
                        .anyMatch(own -> later.partsFor(id, own.id()).contains(part.id())));
  }

  @ParameterizedTest
  @MethodSource("superseded")
  void bothTogetherAreNeverMilderThanTheBookAndAskOnlyWhatTheDatasheetCanHold(String id)
      throws IOException {
    Calculator calculator = Calculators.get(id);
    Declaration declaration = calculator.declaration();
    RandomSheets sheets = new RandomSheets(id);
    int compared = 0;
    for (int round = 0; round < 40; round++) {
      Map<String, Object> sheet = round == 0 ? example(id) : sheets.next();
      Report book;
      try {
        book = calculator.run(sheet);
      } catch (InvalidDatasheetException refused) {
        continue;
      }
      Report both = calculator.withLaterRule().run(sheet);
      compared++;

      Set<String> standIns = calculator.laterRule().orElseThrow().replaces();
      for (Finding finding :
          book.findings().stream().filter(each -> !standIns.contains(each.check())).toList()) {
        assertThat(both.verdict()).isLessThanOrEqualTo(finding.verdict());
        assertThat(both.find(finding.check(), finding.item()).orElseThrow().verdict())
            .isLessThanOrEqualTo(finding.verdict());
      }
      for (OpenQuestion question : both.questions()) {
        if (question.field() != null) {
          assertThat(
                  question.table() == null
                      ? declaration.fields()
                      : declaration.table(question.table()).orElseThrow().columns())
              .extracting(Field::id)
              .contains(question.field());
        }
        if (question.noneFitted() != null) {
          assertThat(declaration.fittings())
              .extracting(Fitting::id)
              .contains(question.noneFitted());
        }
      }
    }
    assertThat(compared).isGreaterThan(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "intlreg-baltic-hull",
        "intlreg-baltic-power",
        "intlreg-baltic-propeller",
        "intlreg-polar-hull",
        "intlreg-polar-girder",
        "intlreg-polar-materials",
        "intlreg-polar-propeller",
        "lr-gas-tank-plan",
        "lr-gas-relief",
        "lr-gas-tank-pressure"
      })
  void theLaterRulesAnswersSurviveTheBooksWorkbook(String id) {
    Calculator calculator = Calculators.get(id).withLaterRule();
    Declaration declaration = calculator.declaration();
    Map<String, Object> theirs =
        new SheetCopy(declaration, example(calculator.laterRule().orElseThrow().id()))
            .within(declaration);
    byte[] workbook = Template.xlsx(declaration, theirs);

    Map<String, Object> read =
        Datasheets.read(
                calculator, List.of(new DatasheetFile("sheet.xlsx", workbook)), ReadOptions.NONE)
            .values();

    assertThat(new SheetCopy(declaration, read).within(declaration)).isEqualTo(theirs);
  }

  @Test
  void theOutlookNamesWhatTheLaterRuleWouldAsk() {
    String id = "intlreg-polar-hull";

    assertThat(Calculators.get(id).run(example(id)).later().statement())
        .contains("more findings open. It asks for \"Bulbous bow\"");
  }
}
