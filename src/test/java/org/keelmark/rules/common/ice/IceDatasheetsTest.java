package org.keelmark.rules.common.ice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Expect;
import org.keelmark.rules.OpenQuestion;
import org.keelmark.rules.Part;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

/** Each example, spoilt by one slip or with one part left out. */
class IceDatasheetsTest {
  @ParameterizedTest
  @CsvSource({
    "intlreg-baltic-hull, displacement, 1640, displacement",
    "intlreg-baltic-hull, enginePower, 600, enginePower",
    "intlreg-baltic-hull, serviceSpeed, 7.7, enginePower",
    "intlreg-baltic-hull, flatSideAft, 90, flatSideAft",
    "intlreg-baltic-hull, plates/C8/xFwd, 193, C8",
    "intlreg-baltic-hull, extents/Extent bow/abaft02L, true, Extent bow",
    "intlreg-baltic-hull, extents/Extent bow/beltBelow, 12, Extent bow",
    "intlreg-baltic-hull, frames/Frames midbody/spacing, 0.25, Frames midbody",
    "intlreg-baltic-hull, frames/Frames midbody/shellYieldStress, 355, Frames midbody",
    "intlreg-baltic-hull, stringers/Stringer midbody/span, 0.7, Stringer midbody",
    "intlreg-baltic-hull, webFrames/Web frame 96/sectionModulus, 9000, Web frame 96",
    "abs-baltic-hull, frames/Frames bow/shellThickness, 14, Frames bow",
    "abs-baltic-hull, extents/Extent bow/abaft03L, true, Extent bow",
    "abs-baltic-power, waterlines/upper/bowWaterplaneArea, 54, upper",
    "abs-baltic-power, propellerDiameter, 9.6, propellerDiameter",
    "intlreg-baltic-propeller, nominalThrust, 54, nominalThrust",
    "intlreg-baltic-propeller, components/Gear coupling/engineSideInertia, 700, Gear coupling",
    "intlreg-baltic-propeller, proofStress, 640, proofStress",
    "abs-baltic-propeller, propellerRpm, 500, propellerRpm",
    "abs-baltic-propeller, driveInertia, 47, driveInertia",
    "abs-ice-hull, displacement, 680, displacement",
    "abs-ice-hull, plates/P2/xFwd, 90, P2",
    "abs-ice-hull, frames/F1/stringerSpacing, 0.8, F1",
    "abs-ice-power, asternPower, 20000, asternPower",
    "intlreg-arctic-hull, midshipInertia, 2.6, midshipInertia",
    "intlreg-arctic-hull, stillWaterHogging, 16000, stillWaterHogging",
    "intlreg-arctic-hull, frames/F3/sectionModulus, 10300, F3",
    "intlreg-arctic-hull, plates/P3/xFwd, 92, P3",
    "intlreg-arctic-power, stemAngle, 70, stemAngle",
    "intlreg-polar-hull, plates/M1/xFwd, 105, M1",
    "intlreg-polar-hull, plates/M2/zHigh, 9, M2",
    "intlreg-polar-hull, bowStations/ST1/distanceFromFp, 24.5, bowStations",
    "intlreg-polar-hull, frames/LM/simpleSupport, true, LM",
    "intlreg-polar-girder, waterplaneArea, 208, waterplaneArea",
    "intlreg-polar-girder, sections/X2/stillWaterSagging, 214, X2",
    "intlreg-polar-materials, plates/SHEER/exposure, submerged, SHEER",
    "intlreg-polar-propeller, bladeStress, 34, bladeStress",
    "intlreg-polar-propeller, rootThickness, 21, rootThickness",
    "intlreg-dat-materials, plates/SHEER/chartGrade, A, SHEER",
    "intlreg-sealer, frames/F1/mainClassModulus, 4, F1",
    "intlreg-winterization, lateralArea, 21, lateralArea",
    "intlreg-winterization, heaters/H1/power, 0.16, heaters",
  })
  void aFigureThatContradictsTheRestIsDoubted(
      String calculator, String path, String value, String item) {
    Sheets sheet = Sheets.example(calculator).withText(path.split("/"), value);
    Expect.verdict(sheet, "datasheet-plausible", item, Verdict.REVIEW);
  }

  @ParameterizedTest
  @CsvSource({
    "abs-baltic-hull, frames, Frames stern, stern region",
    "intlreg-baltic-hull, stemPlates, Stem, the stem itself",
    "intlreg-polar-hull, plates, S3, stern bottom area",
    "intlreg-polar-hull, frames, FI, bow intermediate icebelt area",
    "intlreg-arctic-hull, plates, P1, stem area",
    "intlreg-arctic-hull, frames, F5, bottom area",
    "abs-ice-hull, plates, P10, bottom of the midbody area",
    "abs-ice-hull, frames, F5, frames of the intermediate area",
    "abs-ice-hull, frames, F4, supporting stringers",
    "abs-ice-hull, frames, F6, carry the longitudinals",
    "intlreg-winterization, equipment, E3, Navigation",
  })
  void aRowThatEveryShipHasIsAskedFor(String calculator, String table, String id, String wanted) {
    Sheets sheet = Sheets.example(calculator);
    ((List<?>) sheet.values().get(table)).removeIf(row -> id.equals(((Map<?, ?>) row).get("id")));
    Report report = sheet.run();
    assertThat(report.verdict()).isEqualTo(Verdict.MISSING_DATA);
    assertThat(report.questions())
        .extracting(OpenQuestion::statement)
        .anyMatch(text -> text.contains(wanted));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "intlreg-baltic-hull",
        "abs-baltic-hull",
        "intlreg-baltic-propeller",
        "abs-ice-hull",
        "intlreg-arctic-hull",
        "intlreg-polar-hull",
        "intlreg-polar-propeller",
        "intlreg-sealer",
        "intlreg-winterization"
      })
  void aDrawingPassesForItsOwnPartAndNotForTheWhole(String id) {
    Calculator calculator = Calculators.get(id);
    List<Part> parts = calculator.declaration().parts();
    assertThat(parts).hasSizeGreaterThan(1);
    for (Part part : parts) {
      Map<String, Object> sheet = Sheets.example(id).values();
      parts.stream()
          .filter(other -> !other.equals(part))
          .forEach(other -> sheet.keySet().removeAll(other.members()));
      assertThat(calculator.run(sheet, Set.of(part.id())).verdict())
          .as(part.id())
          .isEqualTo(Verdict.PASS);
      assertThat(calculator.run(sheet).verdict()).as(part.id()).isEqualTo(Verdict.MISSING_DATA);
    }
  }

  @Test
  void aGirderWithLittleShearAreaInHandMustStateIt() {
    Sheets sheet =
        Sheets.example("intlreg-baltic-hull")
            .with("stringers", "Stringer midbody", "webThickness", 10);
    assertThat(sheet.run().verdict()).isEqualTo(Verdict.MISSING_DATA);
    assertThat(sheet.with("stringers", "Stringer midbody", "shearArea", 30).run().verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void aStemThatIsNeitherSolidNorPlatedIsAskedFor() {
    Sheets sheet = Sheets.example("abs-ice-hull").with("stemBarArea", null);
    Expect.verdict(sheet, "stem-bar-area", null, Verdict.MISSING_DATA);
    assertThat(sheet.with("iceClass", "C0").run().questions())
        .extracting(OpenQuestion::statement)
        .anyMatch(text -> text.contains("shaped plate stem"));
  }
}
