package org.keelmark.rules.intlreg.polar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Expect;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.common.polar.PolarClass;

class PolarClassTest {
  private static Sheets hull() {
    return Sheets.example("intlreg-polar-hull");
  }

  private static Sheets propeller() {
    return Sheets.example("intlreg-polar-propeller");
  }

  @ParameterizedTest
  @CsvSource({
    "PC-1, stern, lower, true, true, 0.9625",
    "PC-7, stern, lower, true, true, 0.90",
    "PC-4, stern, icebelt, true, true, 1",
    "PC-5, stern, icebelt, true, false, 0.81",
    "PC-2, stern, lower, true, false, 0.50",
    "PC-4, bow-intermediate, icebelt, true, false, 0.85",
    "PC-6, midbody, bottom, true, false, 0.25",
    "PC-7, stern, bottom, false, true, 0.28",
    "PC-5, stern-intermediate, lower, false, true, 0.55"
  })
  void areaFactors(
      String iceClass,
      String region,
      String zone,
      boolean icebreaker,
      boolean astern,
      double factor) {
    Finding plate =
        hull()
            .with("iceClass", iceClass)
            .with("icebreaker", icebreaker)
            .with("asternOperation", astern)
            .with("plates", "S2", "region", region)
            .with("plates", "S2", "zone", zone)
            .finding("plate-thickness", "S2");
    assertThat(plate.working())
        .filteredOn(step -> step.symbol().equals("AF"))
        .singleElement()
        .satisfies(step -> assertThat(step.value()).isCloseTo(factor, Offset.offset(1e-9)));
  }

  @ParameterizedTest
  @CsvSource({"10, REVIEW", "10.1, PASS"})
  void aSteepStationPutsOnlyTheBowPatchInDoubt(double frameAngle, Verdict bow) {
    Sheets sheet =
        hull()
            .with("bowStations", "ST4", "normalFrameAngle", frameAngle)
            .with("plates", "B1", "thickness", 40);
    assertThat(sheet.finding("plate-thickness", "B1").verdict()).isEqualTo(bow);
    assertThat(sheet.finding("plate-thickness", "M1").verdict()).isEqualTo(Verdict.PASS);
    assertThat(sheet.finding("frame-web-slenderness", "FB").verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void longitudinalsUnderALowPatchGoToTheSurveyor() {
    Sheets sheet = hull().with("frames", "LM", "spacing", 2.5);
    Expect.withoutFigures(sheet.finding("frame-shear-area", "LM"), Verdict.REVIEW);
    Expect.withoutFigures(sheet.finding("frame-plastic-modulus", "LM"), Verdict.REVIEW);
  }

  @Test
  void atLeastOneMillimetreIsDeductedFromAWeb() {
    Expect.finding(
        hull().with("frames", "FB", "corrosionAddition", 0).finding("frame-flange-width", "FB"),
        Verdict.PASS,
        80);
  }

  @Test
  void everyClassCanBeTriedOnOneDatasheet() {
    assertThat(
            PolarClass.FIELD.options().stream()
                .map(
                    each ->
                        hull()
                            .with("iceClass", each.id())
                            .finding("plate-thickness", "M1")
                            .required())
                .toList())
        .hasSize(7)
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void contradictionsAreRefusedByName() {
    assertThatThrownBy(hull().with("frames", "FB", "flangeThickness", null)::run)
        .hasMessageContaining("flangeThickness");
    assertThatThrownBy(hull().with("frames", "FM", "webThickness", 1)::run)
        .hasMessageContaining("corrosion addition");
    assertThatThrownBy(hull().with("plates", "S1", "region", "stern-intermediate")::run)
        .hasMessageContaining("astern");
    assertThatThrownBy(hull().with("bowStations", "ST4", "distanceFromFp", 53)::run)
        .hasMessageContaining("0.45 L");
    assertThatThrownBy(propeller().with("rootRadius", 1.68)::run)
        .hasMessageContaining("rootRadius");
  }

  @ParameterizedTest
  @CsvSource({
    "PC-4, III, 30, true, 3", "PC-4, III, 30.5, true, 4", "PC-4, III, 27, false, 4",
        "PC-3, IV, 36, false, 5",
    "PC-4, IV, 45, false, 4", "PC-4, IV, 50, false, 5", "PC-6, IV, 27, true, 4",
        "PC-6, IV, 10, false, 2"
  })
  void steelGrades(
      String iceClass, String materialClass, double thickness, boolean strake, int rank) {
    Sheets sheet =
        Sheets.example("intlreg-polar-materials")
            .with("iceClass", iceClass)
            .with("plates", "M1", "materialClass", materialClass)
            .with("plates", "M1", "thickness", thickness)
            .with("plates", "M1", "waterlineStrake", strake);
    Expect.finding(
        sheet.finding("steel-grade", "M1"), rank <= 3 ? Verdict.PASS : Verdict.FAIL, rank, 3);
    Expect.withoutFigures(
        sheet.with("plates", "M1", "thickness", 50.5).finding("steel-grade", "M1"), Verdict.REVIEW);
  }

  @ParameterizedTest
  @CsvSource({
    "weather, II, bow-shell, 12, false, 3",
    "weather, IV, secondary, 12, false, 4",
    "weather, , sheer-strake, 12, false, 4",
    "submerged, II, , 30, false, 1",
    "submerged, II, , 30, true, 2",
    "submerged, , bow-shell, 12, false, 2",
    "submerged, , primary, 28, false, 3",
    "submerged, IV, , 35, false, 4"
  })
  void theMemberRaisesTheClassAndSubmergedPlatesHaveAGrade(
      String exposure,
      String materialClass,
      String member,
      double thickness,
      boolean strengthened,
      int rank) {
    Sheets sheet =
        Sheets.example("intlreg-polar-materials")
            .with("waterlineLength", 116)
            .with("plates", "KEEL", "exposure", exposure)
            .with("plates", "KEEL", "materialClass", materialClass)
            .with("plates", "KEEL", "member", member)
            .with("plates", "KEEL", "thickness", thickness)
            .with("plates", "KEEL", "iceStrengthenedShell", strengthened);
    Expect.required(sheet, "steel-grade", "KEEL", rank);
  }

  @Test
  void aWaterlineStrakeWiderThanTheNoteAllowsIsNotEased() {
    Sheets sheet = Sheets.example("intlreg-polar-materials").with("plates", "M1", "zHigh", 6.4);
    Expect.finding(sheet.finding("steel-grade", "M1"), Verdict.FAIL, 4);
  }

  @Test
  void theShellEnteredWithAFrameMustItselfBeThickEnough() {
    Double needed = hull().finding("plate-thickness", "M1").required();
    Expect.finding(
        hull().with("frames", "FM", "plateThickness", 14).finding("frame-shell-thickness", "FM"),
        Verdict.FAIL,
        needed);
  }

  @Test
  void aSteelThatIsNotStandardNeedsItsTensileStrength() {
    Sheets sheet =
        Sheets.example("intlreg-polar-girder").with("sections", "X2", "yieldStress", 500);
    Expect.withoutFigures(sheet.finding("bending-stress", "X2"), Verdict.MISSING_DATA);
    Expect.finding(
        sheet.with("sections", "X2", "tensileStrength", 610).finding("bending-stress", "X2"),
        Verdict.PASS,
        0.41 * 0.8 * 1110);
  }

  @Test
  void theVerticalForceBelowItsFlexuralCap() {
    Sheets sheet = Sheets.example("intlreg-polar-girder").with("iceClass", "PC-1");
    Expect.finding(sheet.finding("bow-vertical-force", null), Verdict.INFO, 41.3819);
    Expect.finding(
        sheet.with("sections", "X3", "x", 110.2).finding("ice-shear-positive", "X3"),
        Verdict.INFO,
        41.3819);
    assertThat(sheet.with("stemWaterlineAngle", 80).finding("ice-bending-moment", "X2").verdict())
        .isEqualTo(Verdict.REVIEW);
    sheet
        .with("bowForm", "blunt")
        .with("bowShapeExponent", 0.5)
        .with("bowLength", 30)
        .with("displacement", 8000);
    Expect.finding(sheet.finding("bow-vertical-force", null), Verdict.INFO, 40.8917);
    Expect.withoutFigures(
        sheet.with("sections", "X1", "stillWaterSagging", null).finding("bending-stress", "X1"),
        Verdict.MISSING_DATA);
  }

  @ParameterizedTest
  @CsvSource({
    "PC-1, 4.2, 1626.39, 572.248, 813.039, 837.331",
    "PC-7, 7, 1155.66, 1522.67, 1116.40, 1149.76"
  })
  void propellerLoadsOnEachSideOfTheLimitDiameter(
      String iceClass,
      double diameter,
      double open,
      double ducted,
      double controllable,
      double diesel) {
    Sheets sheet =
        propeller().with("iceClass", iceClass).with("diameter", diameter).with("drive", "diesel");
    Expect.finding(sheet.finding("backward-blade-force", null), Verdict.INFO, ducted);
    Expect.finding(sheet.finding("ice-torque", null), Verdict.INFO, diesel);
    Expect.finding(
        sheet.with("ducted", false).finding("backward-blade-force", null), Verdict.INFO, open);
    Expect.finding(
        sheet.with("ducted", true).with("controllablePitch", true).finding("ice-torque", null),
        Verdict.INFO,
        controllable);
  }

  @ParameterizedTest
  @CsvSource({
    "true, true, diesel, 1100",
    "false, true, diesel, 750",
    "false, false, diesel, 850",
    "false, false, turbine, 1000"
  })
  void bollardThrustIsEstimatedFromTheFreeThrust(
      boolean controllable, boolean ducted, String drive, double bollard) {
    Sheets sheet =
        propeller()
            .with("controllablePitch", controllable)
            .with("ducted", ducted)
            .with("drive", drive)
            .with("bollardThrust", null);
    Expect.withoutFigures(sheet.finding("forward-shaft-thrust", null), Verdict.MISSING_DATA);
    Expect.finding(
        sheet.with("freeRunningThrust", 1000).finding("forward-shaft-thrust", null),
        Verdict.INFO,
        bollard + 2.42 * 749.7);
  }

  @Test
  void bladeAndShaftLimits() {
    Expect.finding(
        propeller().with("bladeStress", 350).finding("blade-stress", null), Verdict.FAIL, 350);
    Sheets pulling = propeller().with("pullingOrBow", true);
    Expect.finding(pulling.finding("blade-stress", null), Verdict.REVIEW, 350);
    Expect.finding(pulling.finding("propeller-shaft-diameter", null), Verdict.PASS, 587.943);
    Expect.withoutFigures(
        propeller().with("bladeProofStressMax", null).finding("propeller-shaft-diameter", null),
        Verdict.MISSING_DATA);
  }
}
