package org.keelmark.rules.intlreg.cold;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Expect;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

class ColdClimateTest {
  private static Sheets plate(String member, double length, double xAft, double xFwd) {
    return Sheets.of(
        "intlreg-dat-materials",
        """
        {"ruleLength": %s, "designTemperature": -30, "plates": [
          {"id": "P", "member": "%s", "thickness": 30, "grade": "DH36", "xAft": %s, "xFwd": %s}]}
        """
            .formatted(length, member, xAft, xFwd));
  }

  private static Sheets winter() {
    return Sheets.example("intlreg-winterization");
  }

  @ParameterizedTest
  @CsvSource({
    "sheer-strake, 69, 75, '', 4", "sheer-strake, 70, 75, '', 3",
        "sheer-strake, 70, 75, icebreaker, 4",
    "sheer-strake, 25, 30, polarNotation, 3", "stringer-plate, 10, 20, '', 2",
        "bilge-strake, 40, 50, fullDoubleBottom, 3",
    "bilge-strake, 40, 50, '', 4", "container-hatch-corner, 0, 5, '', 4",
        "bulk-hatch-corner, 75, 79, '', 4",
    "bulk-hatch-corner, 80, 85, '', 3", "primary, 72, 78, polarNotation, 3",
        "primary, 72, 78, '', 2",
    "appendage-or-foundation, 0, 5, '', 3", "general-structure, 40, 50, '', 2"
  })
  void materialClasses(String member, double xAft, double xFwd, String flag, int materialClass) {
    Sheets sheet = plate(member, 100, xAft, xFwd);
    if (!flag.isEmpty()) {
      sheet.with(flag, true);
    }
    Expect.finding(sheet.finding("material-class", "P"), Verdict.INFO, materialClass);
  }

  @Test
  void spareStrengthLowersTheClass() {
    Sheets sheet = plate("primary", 100, 40, 50);
    Expect.finding(
        sheet.with("plates", "P", "ruleThickness", 24).finding("material-class", "P"),
        Verdict.INFO,
        3);
    Expect.finding(
        sheet.with("plates", "P", "ruleThickness", 23.9).finding("material-class", "P"),
        Verdict.INFO,
        2);
    Expect.finding(
        sheet.with("midshipModulusRatio", 1.5).finding("material-class", "P"), Verdict.INFO, 1);
  }

  @Test
  void theKnownPointOverridesAMisreadChart() {
    Sheets sheet = plate("sheer-strake", 100, 40, 50);
    Expect.finding(
        sheet.with("plates", "P", "chartGrade", "B").finding("steel-grade", "P"),
        Verdict.FAIL,
        4,
        3);
    sheet.with("plates", "P", "chartGrade", null).with("plates", "P", "grade", "EH36");
    Expect.finding(sheet.finding("steel-grade", "P"), Verdict.PASS, 4, 4);
  }

  @ParameterizedTest
  @CsvSource({
    "secondary, 30, -25, true, B, FAIL, 3",
    "secondary, 30, -10, true, A, PASS, 1",
    "secondary, 35, -40, false, A, FAIL, 2",
    "sheer-strake, 25, -45, true, E, PASS, 4",
    "sheer-strake, 25, -45, true, EH36, FAIL, 5",
    "local, 30, -25, true, B, REVIEW, 3",
    "local, 45, -25, false, A, PASS, 1",
    "sheer-strake, 45, -45, true, FH36, REVIEW, ",
    "sheer-strake, 45, -45, true, DH36, FAIL, 4",
    "secondary, 20, -56, true, FH36, REVIEW, ",
    "secondary, 51, -20, false, E, REVIEW, "
  })
  void theUnifiedRequirementStandsInForTheChart(
      String member,
      double thickness,
      double temperature,
      boolean exposed,
      String grade,
      Verdict verdict,
      Integer rank) {
    Finding finding =
        plate(member, 100, 40, 50)
            .with("designTemperature", temperature)
            .with("polarNotation", false)
            .with("icebreaker", false)
            .with("plates", "P", "thickness", thickness)
            .with("plates", "P", "exposed", exposed)
            .with("plates", "P", "grade", grade)
            .finding("steel-grade", "P");
    if (rank == null) {
      Expect.withoutFigures(finding, verdict);
    } else {
      Expect.finding(finding, verdict, rank);
    }
  }

  @Test
  void aShipHeatedWithoutElectricityCanPass() {
    Sheets sheet =
        winter()
            .with("heaters", null)
            .with("heatingPowerAllowed", null)
            .with("noneFitted", List.of("heaters"));
    assertThat(sheet.run().verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void leastGradesAndWidths() {
    Expect.finding(
        plate("sheer-strake", 251, 100, 120).finding("minimum-grade", "P"), Verdict.FAIL, 4, 3);
    Expect.finding(
        plate("bilge-strake", 251, 100, 120).finding("minimum-grade", "P"), Verdict.PASS, 3, 3);
    Expect.finding(
        plate("hatch-coaming", 100, 0, 5).finding("minimum-grade", "P"), Verdict.PASS, 3, 3);
    assertThat(plate("sheer-strake", 250, 100, 120).run().find("minimum-grade", "P")).isEmpty();
    Expect.finding(
        plate("sheer-strake", 251, 100, 120).finding("strake-width", "P"),
        Verdict.MISSING_DATA,
        1800);
    Sheets bilge = plate("bilge-strake", 100, 40, 50).with("fullDoubleBottom", true);
    Expect.finding(bilge.finding("strake-width", "P"), Verdict.MISSING_DATA, 1300);
    assertThat(bilge.with("designTemperature", -29).run().find("strake-width", "P")).isEmpty();
    Expect.finding(
        bilge.with("polarNotation", true).finding("design-temperature", null),
        Verdict.REVIEW,
        -30,
        -29);
  }

  @ParameterizedTest
  @CsvSource({
    "Basic, -10, , , false, false, PASS", "Basic, -11, , PC, false, false, FAIL",
        "Cold, -25, , PC, false, true, PASS",
    "Cold, -25, , POLAR, false, false, FAIL", "Cold, -25, -30, PC, false, false, FAIL",
        "Polar, -35, -35, ICE, true, false, PASS",
    "Polar, -35, -35, , true, false, FAIL", "Polar, -35, , PC, false, false, FAIL",
        "Polar, -35, , PC, true, true, FAIL"
  })
  void prerequisites(
      String level,
      double design,
      Double dat,
      String ice,
      boolean clean,
      boolean enhanced,
      Verdict verdict) {
    Sheets sheet =
        winter()
            .with("level", level)
            .with("designTemperature", design)
            .with("datTemperature", dat)
            .with("iceNotation", ice)
            .with("cleanNotation", clean)
            .with("enhanced", enhanced);
    Expect.withoutFigures(sheet.finding("notation-prerequisites", null), verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "50, 6, 120",
    "50.1, 6, 60",
    "100, 12, 40",
    "100.1, 0, 30",
    "0, 18, 40",
    "0, 18.1, 30"
  })
  void icingBandsIncludeTheirUpperLimits(double distance, double height, double load) {
    Sheets sheet =
        winter()
            .with("surfaces", "deck-1", "distanceFromFp", distance)
            .with("surfaces", "deck-1", "height", height);
    Expect.finding(sheet.finding("icing-load", "deck-1"), Verdict.INFO, load);
  }

  @ParameterizedTest
  @CsvSource({
    "communication, -25",
    "air-dew-point, -40",
    "fire-equipment, -25",
    "hydraulic-oil, -45",
    "emergency-generator, -45",
    "space-heating, -45"
  })
  void ratedTemperatures(String kind, double limit) {
    Expect.finding(
        winter().with("equipment", "E4", "kind", kind).finding("rated-temperature", "E4"),
        Verdict.PASS,
        limit);
  }

  @Test
  void emptyTablesNeverPass() {
    Sheets sheet = winter().with("surfaces", null).with("heaters", null);
    Expect.withoutFigures(sheet.finding("icing-mass", null), Verdict.MISSING_DATA);
    Expect.withoutFigures(sheet.finding("heating-power", null), Verdict.MISSING_DATA);
  }
}
