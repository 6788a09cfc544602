package org.keelmark.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelmark.rules.Field.number;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.keelmark.datasheet.Json;

/** Two small editions of a rule on plates and hooks, run on one datasheet. */
class SupersededTest {
  private static final Field<Double> LOAD = number("load", "Load", Unit.KN, 1, 900).symbol("F");
  private static final Field<Double> MORE =
      number("more", "Further load", Unit.KN, 0, 900).symbol("G").optional();
  private static final Field<Double> THICKNESS = number("thickness", "Thickness", Unit.MM, 1, 99);
  private static final Table PLATES = Table.of("plates", "Plates", THICKNESS).essential();
  private static final Table HOOKS = Table.of("hooks", "Hooks", THICKNESS).essential();
  private static final Check PLATE = Check.of("plate", "Plate", "1.1", Unit.MM);
  private static final Check LATER_PLATE = Check.of("plate", "Plate", "4.3", Unit.MM);
  private static final Check HOOK = Check.of("hook", "Hook", "2.1", Unit.MM);
  private static final Part PLATING = Part.of("plating", "Plating").tables(PLATES).checks(PLATE);

  private static final Calculator BOOK =
      new Calculator() {
        @Override
        public Declaration declaration() {
          return Declaration.of("bv-test", "Test", Book.BV)
              .section("Ship", LOAD)
              .tables(PLATES, HOOKS)
              .checks(List.of(PLATE, HOOK))
              .parts(PLATING, Part.of("gear", "Gear").tables(HOOKS).checks(HOOK))
              .build();
        }

        @Override
        public void calculate(Datasheet sheet, Findings findings) {
          for (Row plate : sheet.rows(PLATES)) {
            findings.check(
                PLATE, plate, w -> w.atLeast(THICKNESS, w.step("t", "Least", "F / 10", Unit.MM)));
          }
          for (Row hook : sheet.rows(HOOKS)) {
            findings.check(HOOK, hook, w -> w.atLeast(THICKNESS, 5));
          }
        }
      };

  private static final LaterRule LATER =
      new LaterRule() {
        @Override
        public Declaration declaration() {
          return Declaration.of("fsicr-test", "Test", Book.FSICR)
              .version(3)
              .section("Ship", LOAD.range(1, 500), MORE)
              .tables(PLATES)
              .checks(List.of(LATER_PLATE))
              .parts(PLATING)
              .build();
        }

        @Override
        public Commencement commencement() {
          return Commencement.contracts(2021, 7, 5);
        }

        @Override
        public void calculate(Datasheet sheet, Findings findings) {
          for (Row plate : sheet.rows(PLATES)) {
            findings.check(
                LATER_PLATE,
                plate,
                w -> w.atLeast(THICKNESS, w.step("t", "Least", "(F + G) / 10 - 1", Unit.MM)));
          }
        }
      };

  private static final Calculator PAIR = new Superseded(BOOK, LATER);

  private static Map<String, Object> sheet(String ship) {
    return Json.object(
        "{%s, \"plates\": [{\"id\": \"P\", \"thickness\": 12}], \"hooks\": [{\"id\": \"H\", \"thickness\": 6}]}"
            .formatted(ship.replace('\'', '"')));
  }

  private static Finding plate(Report report) {
    return report.find("plate", "P").orElseThrow();
  }

  @Test
  void onItsOwnTheBookKeepsItsAnswersAndSaysWhatTheLaterRuleWouldFail() {
    Report report = PAIR.run(sheet("'load': 100, 'more': 50"));

    assertThat(report.findings()).isEqualTo(BOOK.run(sheet("'load': 100")).findings());
    assertThat(report.verdict()).isEqualTo(Verdict.PASS);
    assertThat(report.includesLaterRule()).isFalse();
    assertThat(report.remarks())
        .singleElement()
        .asString()
        .contains(
            "FSICR 2021",
            "5 July 2021",
            "fails 1 finding",
            "Plate, P (4.3): required ≥ 14 mm",
            "fsicr-test");
  }

  @Test
  void theLaterRuleGovernsWhereItIsStricter() {
    Report report = PAIR.withLaterRule().run(sheet("'load': 100, 'more': 50"));

    assertThat(report.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(plate(report).statement()).contains("(FSICR 2021, 4.3)", "14 mm");
    assertThat(plate(report).other().statement()).isEqualTo("BV 2021, 1.1: Pass, ≥ 10 mm");
    assertThat(report.find("hook", "H").orElseThrow().rule()).isEqualTo("BV 2021");
    assertThat(Json.read(Json.write(report), Report.class)).isEqualTo(report);
  }

  @Test
  void theBookGovernsWhereItIsStricter() {
    Report report = PAIR.withLaterRule().run(sheet("'load': 125, 'more': 0"));

    assertThat(plate(report).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(plate(report).rule()).isEqualTo("BV 2021");
    assertThat(plate(report).other().verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void whereBothAgreeNoDifferenceIsShown() {
    assertThat(plate(PAIR.withLaterRule().run(sheet("'load': 100, 'more': 10"))).other()).isNull();
  }

  @Test
  void aBlankThatOnlyTheLaterRuleReadsIsAskedOnlyWhereThatApplies() {
    assertThat(PAIR.run(sheet("'load': 100")).questions()).isEmpty();

    Report report = PAIR.withLaterRule().run(sheet("'load': 100"));
    assertThat(report.verdict()).isEqualTo(Verdict.MISSING_DATA);
    assertThat(report.questions()).extracting(OpenQuestion::field).containsExactly("more");
  }

  @Test
  void aSheetThatTheLaterRuleRefusesKeepsTheBooksFindingsAndCannotPass() {
    Map<String, Object> heavy = sheet("'load': 600, 'more': 0");
    Json.rows(heavy.get("plates")).orElseThrow().get(0).put("thickness", 90);
    Report report = PAIR.withLaterRule().run(heavy);

    assertThat(plate(report).verdict()).isEqualTo(Verdict.PASS);
    assertThat(report.verdict()).isEqualTo(Verdict.MISSING_DATA);
    assertThat(report.find("later-rule", null).orElseThrow().statement()).contains("1 to 500");
  }

  @Test
  void aDrawingOfAPartThatTheLaterRuleLacksIsNotAskedItsQuestions() {
    Report report =
        PAIR.withLaterRule()
            .run(
                Json.object("{\"load\": 100, \"hooks\": [{\"id\": \"H\", \"thickness\": 6}]}"),
                Set.of("gear"));

    assertThat(report.verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void rowsThatAreEnteredAreHeldToTheLaterRuleWhateverPartIsAsked() {
    Report report = PAIR.withLaterRule().run(sheet("'load': 100, 'more': 50"), Set.of("gear"));

    assertThat(plate(report).verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void theLaterRulesFieldsAreHeldToTheirRanges() {
    assertThatThrownBy(() -> PAIR.run(sheet("'load': 100, 'more': -1")))
        .hasMessageContaining("Further load is -1");
  }

  @Test
  void theVersionRisesWithEitherCalculator() {
    assertThat(PAIR.run(sheet("'load': 100")).version())
        .isEqualTo(PAIR.declaration().version())
        .isEqualTo(3);
  }

  @Test
  void aRuleBindsFromItsVeryDayAndAKeelNotYetLaidComesAfterAnyDay() {
    LocalDate day = LocalDate.of(2016, 7, 1);

    assertThat(Commencement.contracts(2016, 7, 1).binds(day, null)).isTrue();
    assertThat(Commencement.contracts(2016, 7, 1).binds(day.minusDays(1), day)).isFalse();
    assertThat(Commencement.keels(2016, 7, 1).binds(day.minusYears(3), null)).isTrue();
    assertThat(Commencement.keels(2016, 7, 1).binds(day.minusYears(3), day.minusDays(1))).isFalse();
  }
}
