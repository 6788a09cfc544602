package org.keelmark.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.keelmark.datasheet.Json;

/** The guarantees of the model, on a calculator that takes no care of its own. */
class ExaminationTest {
  private static final Fitting WIRE = new Fitting("wire", "Anchor wire");
  private static final Field<Double> LOAD =
      number("load", "Load", Unit.KN, 1, 9000).usual(50, 3000);
  private static final Field<Double> LINE = number("line", "Line", Unit.KN, 1, 90_000);
  private static final Field<Boolean> ESCORT = flag("escort", "Escorts");
  private static final Field<Boolean> OCEAN = flag("ocean", "Tows at sea");
  private static final Field<Boolean> ICE = flag("ice", "Works in ice");
  private static final Field<Boolean> NIGHT = flag("night", "Works at night");
  private static final Field<Boolean> LAMP = flag("lamp", "Has a searchlight");
  private static final Field<Boolean> COLD = flag("cold", "Works in the cold");
  private static final Field<Boolean> WET = flag("wet", "Works in spray");
  private static final Field<Double> WEAR =
      number("wear", "Wear", Unit.NONE, 1, 9).orElse(1.0).unasked("1.1");
  private static final Field<Double> WIRE_LENGTH =
      number("wireLength", "Wire length", Unit.M, 1, 900).orNone(WIRE);
  private static final Field<Double> STRENGTH = number("strength", "Strength", Unit.KN, 1, 90_000);
  private static final Field<Double> ANGLE =
      number("angle", "Angle", Unit.DEGREE, 30, 90).symbol("α").orElse(90.0);
  private static final Field<Boolean> POWERED = flag("powered", "Powered release");
  private static final Field<Double> RESERVE =
      number("reserve", "Reserve", Unit.MINUTE, 0, 99).optional();
  private static final Table HOOKS = Table.of("hooks", "Hooks", STRENGTH, ANGLE, POWERED, RESERVE);
  private static final Table SEATS = Table.of("seats", "Seats", STRENGTH).essential();
  private static final Check LINE_CHECK = Check.of("line", "Line", "1");
  private static final Check OUTFIT = Check.of("outfit", "Outfit", "2");
  private static final Check WIRE_CHECK = Check.of("wire", "Wire", "3");
  private static final Check HOOK = Check.of("hook", "Hook", "4");
  private static final Check RELEASE = Check.of("release", "Release", "5");
  private static final Check SEAT = Check.of("seat", "Seat", "6");

  private static final Calculator TUG =
      new Calculator() {
        @Override
        public Declaration declaration() {
          return Declaration.of("bv-test", "Test", Book.BV)
              .section(
                  "Ship", LOAD, LINE, ESCORT, OCEAN, ICE, NIGHT, LAMP, COLD, WET, WEAR, WIRE_LENGTH)
              .tables(HOOKS, SEATS)
              .checksIn(ExaminationTest.class)
              .parts(
                  Part.of("gear", "Gear").tables(HOOKS).checks(HOOK, RELEASE),
                  Part.of("seats", "Seats").tables(SEATS).checks(SEAT))
              .build();
        }

        @Override
        public void scrutinise(Datasheet sheet, Doubts doubts) {
          doubts.between(sheet, LINE, sheet.get(LOAD) / 2, 9 * sheet.get(LOAD), "the load");
        }

        @Override
        public void calculate(Datasheet sheet, Findings findings) {
          double load = sheet.get(LOAD) * sheet.get(WEAR);
          double factor =
              1
                  + (sheet.get(ESCORT) ? 0.5 : 0)
                  + (sheet.get(OCEAN) ? 0.5 : 0)
                  + (sheet.get(ICE) ? 0.5 : 0);
          findings.check(LINE_CHECK, w -> w.atLeast(LINE, factor * load));
          boolean cold = sheet.get(COLD);
          boolean wet = sheet.get(WET);
          if ((cold && wet) || (sheet.get(NIGHT) && !sheet.get(LAMP))) {
            findings.check(OUTFIT, w -> w.fail("The outfit does not suit the service."));
          }
          if (sheet.has(WIRE_LENGTH)) {
            findings.check(WIRE_CHECK, w -> w.atLeast(WIRE_LENGTH, 100));
          }
          for (Row hook : sheet.rows(HOOKS)) {
            findings.check(
                HOOK,
                hook,
                w -> w.atLeast(STRENGTH, load / w.step("s", "Slant", "sin(α)", Unit.NONE)));
            if (hook.get(POWERED) && hook.has(RESERVE)) {
              findings.check(RELEASE, hook, w -> w.atLeast(RESERVE, 5));
            }
          }
          sheet
              .rows(SEATS)
              .forEach(seat -> findings.check(SEAT, seat, w -> w.atLeast(STRENGTH, load)));
        }
      };

  private static final String COMPLETE =
      """
      {"load": 100, "line": 300, "night": false, "cold": false, "noneFitted": ["wire"],
       "hooks": [{"id": "H1", "strength": 250, "powered": false}], "seats": [{"id": "S1", "strength": 100}]}
      """;

  private static Report run(String changes, String... parts) {
    Map<String, Object> sheet = Json.object(COMPLETE);
    sheet.putAll(Json.object("{" + changes.replace('\'', '"') + "}"));
    return TUG.run(sheet, Set.of(parts));
  }

  private static Verdict verdict(Report report, String check, String item) {
    return report.find(check, item).orElseThrow().verdict();
  }

  @Test
  void aBlankThatCannotMatterIsNotAsked() {
    Report report = run("");

    assertThat(report.verdict()).isEqualTo(Verdict.PASS);
    assertThat(report.questions()).isEmpty();
    assertThat(report.covers()).containsExactly("Gear", "Seats");
    assertThat(report.notChecked()).contains("Anchor wire: the datasheet says that there is none.");
  }

  @Test
  void aFindingThatAnotherAnswerWouldFailNamesTheQuestion() {
    Report report = run("'line': 120, 'ocean': false, 'ice': false");

    Finding line = report.find("line", null).orElseThrow();
    assertThat(line.verdict()).isEqualTo(Verdict.MISSING_DATA);
    assertThat(line.notes().get(0)).contains("Escorts");
    assertThat(line.required()).isEqualTo(100);
    assertThat(report.questions()).extracting(OpenQuestion::field).containsExactly("escort");
    assertThat(report.questions().get(0).answers())
        .extracting(OpenQuestion.Answer::value)
        .containsExactly(true, false);
    assertThat(Json.read(Json.write(report), Report.class)).isEqualTo(report);
  }

  @Test
  void aFailStands() {
    assertThat(verdict(run("'line': 90"), "line", null)).isEqualTo(Verdict.FAIL);
  }

  @Test
  void blanksThatFailOnlyTogetherAreAllAsked() {
    assertThat(run("'line': 240").questions())
        .extracting(OpenQuestion::field)
        .containsExactlyInAnyOrder("escort", "ocean", "ice");
    assertThat(run("'cold': null").questions())
        .extracting(OpenQuestion::field)
        .containsExactlyInAnyOrder("cold", "wet");
  }

  @Test
  void aCheckThatAnAnswerWouldBringInHoldsUpTheSheet() {
    Report report = run("'night': null");

    assertThat(report.find("datasheet-complete", null).orElseThrow().statement())
        .contains("Works at night");
    assertThat(run("'night': null, 'lamp': true").verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aDefaultIsAskedOnlyInTheRowsWhereItMatters() {
    Report report =
        run("'hooks': [{'id': 'strong', 'strength': 250}, {'id': 'weak', 'strength': 150}]");

    assertThat(verdict(report, "hook", "strong")).isEqualTo(Verdict.PASS);
    assertThat(verdict(report, "hook", "weak")).isEqualTo(Verdict.MISSING_DATA);
    assertThat(report.questions())
        .filteredOn(each -> "angle".equals(each.field()))
        .flatExtracting(OpenQuestion::rows)
        .containsExactly("weak");
  }

  @Test
  void aFigureThatABlankLeavesUnreadIsNamedEvenIfItWouldPass() {
    Report report = run("'hooks': [{'id': 'H1', 'strength': 250, 'reserve': 30}]");

    assertThat(report.find("datasheet-complete", null).orElseThrow().statement())
        .contains("Powered release", "\"Reserve\" is given");
    assertThat(
            run("'hooks': [{'id': 'H1', 'strength': 250, 'reserve': 30, 'powered': false}]")
                .notChecked())
        .anyMatch(line -> line.contains("read by no check") && line.contains("Reserve (\"H1\")"));
  }

  @Test
  void whatIsLeftOutIsAskedForUntilItIsSaidToBeAbsent() {
    assertThat(run("'hooks': null, 'noneFitted': []").questions())
        .extracting(OpenQuestion::noneFitted)
        .containsExactlyInAnyOrder("hooks", "wire");
    assertThat(run("'hooks': [], 'noneFitted': ['hooks', 'wire']").verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(run("'seats': null").questions())
        .singleElement()
        .extracting(OpenQuestion::noneFitted)
        .isNull();
  }

  @Test
  void noneFittedCannotBeSaidOfWhatIsNeededOrFilledIn() {
    assertThatThrownBy(() -> run("'seats': null, 'noneFitted': ['seats']"))
        .hasMessageContaining("must have it");
    assertThatThrownBy(() -> run("'noneFitted': ['hooks']")).hasMessageContaining("is filled in");
    assertThatThrownBy(() -> run("'wireLength': 50")).hasMessageContaining("is filled in");
    assertThatThrownBy(() -> run("'noneFitted': ['hoks']"))
        .hasMessageContaining("Did you mean \"hooks\"");
    assertThatThrownBy(() -> run("'noneFitted': 'hooks'")).hasMessageContaining("list");
  }

  @Test
  void aDrawingAnswersForItsOwnPartsAndForAllThatItEnters() {
    Report gear = run("'seats': null", "gear");

    assertThat(gear.verdict()).isEqualTo(Verdict.PASS);
    assertThat(gear.covers()).containsExactly("Gear");
    assertThat(gear.notChecked()).contains("Seats: another document answers for it.");
    assertThat(run("'seats': [{'id': 'S1', 'strength': 50}]", "gear").verdict())
        .isEqualTo(Verdict.FAIL);
    assertThat(run("'seats': null", "gear", "unknown").verdict()).isEqualTo(Verdict.MISSING_DATA);
  }

  @Test
  void aDrawingDoesNotPassBySayingThatItsOnlyPartIsNotFitted() {
    assertThat(run("'hooks': [], 'noneFitted': ['hooks', 'wire']", "gear").verdict())
        .isEqualTo(Verdict.MISSING_DATA);
  }

  @Test
  void platesThatDifferOnlyInTheirPlacesShareTheirWorking() {
    Sheets hull = Sheets.example("intlreg-baltic-hull");
    Report report = hull.run();

    assertThat(report.find("plate-thickness", "C4").orElseThrow().working())
        .isSameAs(report.find("plate-thickness", "C5").orElseThrow().working());
  }

  @Test
  void anUnusualOrContradictoryFigureGoesToReview() {
    Report report = run("'load': 10");

    assertThat(report.verdict()).isEqualTo(Verdict.REVIEW);
    assertThat(report.warnings()).isEmpty();
    assertThat(report.find("datasheet-plausible", "load").orElseThrow().statement())
        .contains("Is it in tonnes?");
    assertThat(report.find("datasheet-plausible", "line").orElseThrow().statement())
        .contains("at most 90 kN");
  }
}
