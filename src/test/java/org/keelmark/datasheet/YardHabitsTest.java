package org.keelmark.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.rules.Calculators;

/** What a file's figures give away is asked, although its words are in no vocabulary. */
class YardHabitsTest {
  private static final String TANKS = "Id;Use;Volume (m3);Side distance (m);Bottom distance (m)";

  @ParameterizedTest
  @ValueSource(strings = {"GZc", "GZ korr.", "With FSC", "skorygowane"})
  void aNeighbourWithLikeFiguresIsARival(String title) {
    Reading curve =
        curve(
            "Heel;GZ (m);" + title + " (m) // 0;0;0 // 10;0.15;0.11 // 20;0.25;0.17",
            Headers.fold(title + "m"));
    assertThat(Yard.rows(curve, "gzCurve")).extracting("gz").containsExactly(0, 0.11, 0.17);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GZ/cm // Heel;GZ // 0;0 // 10;2 // 20;3 // 30;4",
        "GZ值(单位cm) // Heel;GZ // 0;0 // 10;2 // 20;3 // 30;4",
        "Ramiona w centymetrach // Heel;GZ // 0;0 // 10;2 // 20;3 // 30;4",
        "Heel;GZ;Remarks // 0;0;GZ in cm // 10;2; // 20;3; // 30;4;",
        "Heel;GZ;;all levers in cm // 0;0;; // 10;2;; // 20;3;; // 30;4;;",
        "Heel;0;10;20;30;deg // GZ;0;2;3;4;cm"
      })
  void aUnitIsFoundWhereverItStands(String lines) {
    assertThat(Yard.rows(curve(lines, "cm"), "gzCurve"))
        .extracting("gz")
        .containsExactly(0, 0.02, 0.03, 0.04);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Forze in tonnellate // Field;Value // Design bollard pull;85|tonnes",
        "Field;t // Design bollard pull;85|t",
        "Field;Value;Remarks // Design bollard pull;85;in tonnes, by trial|tonnes",
        "Field;Value;As built // Design bollard pull (t);60;85|asbuilt",
        "Field;Required;Actual // Design bollard pull (t);60;85|"
      })
  void aListOfFieldsIsReadAsItIsMeant(String lines, @Nullable String answer) {
    assertThat(read("bv-tug-towing", "tug-ship.json", lines, answer).values())
        .containsEntry("bollardPull", 833.85);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Working;700", "2 in service;700", "Heat load;980", "Average;350"})
  void aRowAboutTheOthersIsNoItem(String row) {
    assertThat(Yard.rows(units(row, "total"), "units"))
        .extracting("id")
        .containsExactly("U1", "U2", "U3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"GZ x 100", "Levers (× 100)", "Imperial units", "Required values"})
  void aTitleThatCastsDoubtOnTheFiguresIsAskedAbout(String title) {
    Reading curve = curve(title + " // Heel;GZ // 0;0 // 10;0.2 // 20;0.3 // 30;0.4", "as-written");

    assertThat(curve.warnings())
        .anyMatch(each -> each.contains(title) && each.contains("Answered"));
  }

  @Test
  void aDistantColumnWithMostlyTheSameFiguresIsARival() {
    String lines = TANKS + ";Wykonana (m3) // A;cargo;8300;2;2;8300 // B;slop;900;2;2;850";
    assertThat(
            Yard.rows(
                read("intlreg-oil-tank-plan", "tanker-ship.json", lines, "wykonanam3"), "tanks"))
        .extracting("volume")
        .containsExactly(8300, 850);
  }

  @Test
  void theTotalOfOneUnitIsNoSecondUnit() {
    String lines = "Id;Refrigerating capacity (kW) // U1;350 // Plant;350";
    assertThat(Yard.rows(read("intlreg-reefer-plant", "reefer-ship.json", lines, "total"), "units"))
        .hasSize(1);
  }

  @Test
  void aStandbyUnitIsAnItem() {
    assertThat(Yard.rows(units("Standby;350", null), "units")).hasSize(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ";No. // A;cargo;8300;2;2;2 // B;cargo;900;2;2;1 // C;slop;500;2;2;1|rowCount each|4",
        ";Nb // A;cargo;8300;2;2;2 // B;slop;900;2;2;1|rowCount each|3",
        ";Lp. // A;cargo;8300;9;9;1 // B;slop;900;9;9;2||2",
        "' // COT 1 P/S;cargo;8300;2;2 // SL;slop;900;2;2'|each|3",
        "' // COT (3 off);cargo;8300;2;2 // SL;slop;900;2;2'|each|4",
        ";Remarks // A;cargo;8300;2;2; // B;slop;900;2;2;deleted|deleted|1"
      })
  void tanksAreCountedAsTheyAreMeant(String rest, @Nullable String answers, int tanks) {
    assertThat(
            Yard.rows(
                read("intlreg-oil-tank-plan", "tanker-ship.json", TANKS + rest, answers), "tanks"))
        .hasSize(tanks);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Cuaderna", "肋骨号", "Frame range"})
  void wholeNumbersUnderAnyHeadingMayBeFrames(String heading) {
    String lines =
        ";;;;;;"
            + heading
            + ";;; // Id;Region;Framing;Frame spacing;Thickness;Yield stress;Aft end;Forward end;Lower edge;Upper edge // A1;outside;transverse;0.7;13;235;20;40;0;2.8";
    assertThat(
            Yard.rows(
                    read("intlreg-baltic-hull", "hull-ship.json", lines, "frames frames 700"),
                    "plates")
                .get(0))
        .containsEntry("xAft", 14)
        .containsEntry("xFwd", 28);
  }

  @Test
  void aConditionThatIsNamedOnceHoldsForItsCurve() {
    String lines = "Condition;Heel;GZ // departure-pipes;0;0 // ;10;0.2 // arrival;0;0 // ;10;0.3";
    assertThat(Yard.rows(read("bv-supply-stability", "supply-ship.json", lines, null), "gzCurve"))
        .extracting("condition")
        .containsExactly("departure-pipes", "departure-pipes", "arrival", "arrival");
  }

  @ParameterizedTest
  @ValueSource(strings = {"L 250x90/10x10", "T 400x150/15x10", "L 300x15x100x15"})
  void aFlangesWidthIsNotTakenForAWebsThickness(String name) {
    assertThat(Profile.of(name)).isEmpty();
  }

  private static Reading units(String row, @Nullable String answer) {
    return read(
        "intlreg-reefer-plant",
        "reefer-ship.json",
        "Id;Refrigerating capacity (kW) // U1;350 // U2;350 // U3;350 // " + row,
        answer);
  }

  private static Reading curve(String lines, String answer) {
    return read("bv-supply-stability", "supply-one.json", lines, answer);
  }

  private static Reading read(
      String calculator, String with, String lines, @Nullable String answers) {
    return Yard.answering(
        Calculators.get(calculator),
        Map.of(),
        List.of(Yard.file(with), Yard.text(lines)),
        ReadOptions.NONE,
        answers);
  }
}
