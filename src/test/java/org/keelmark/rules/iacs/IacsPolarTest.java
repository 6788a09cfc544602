package org.keelmark.rules.iacs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Expect;
import org.keelmark.rules.Finding;
import org.keelmark.rules.OpenQuestion;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

class IacsPolarTest {
  private static Sheets example(String ending) {
    return Sheets.example("iacs-polar-" + ending);
  }

  @ParameterizedTest
  @CsvSource({"hull", "girder", "materials", "propeller"})
  void theExamplePassesTheBookToo(String ending) {
    Report report = Calculators.get("intlreg-polar-" + ending).run(example(ending).values());
    assertThat(report.verdict()).isEqualTo(Verdict.PASS);
  }

  @ParameterizedTest
  @CsvSource({
    "hull, bulbousBow, bow-force, , non-bow-force, ",
    "hull, stemAngle, plate-thickness, B1, plate-thickness, BI1",
    "hull, icebreaker, plate-thickness, M3, plate-thickness, M1",
    "hull, asternOperation, plate-renewal-thickness, S3, plate-thickness, M1",
    "hull, azimuthPropulsion, frame-shear-area, FS, plate-thickness, S3",
    "hull, belowLiwl, extent-below, , extent-above, ",
    "hull, frames/FB/webAngle, frame-shear-area, FB, frame-web-thickness, FB",
    "hull, frames/FB/corrosionAddition, frame-flange-outstand, FB, frame-flange-width, FB",
    "hull, frames/FM/endBrackets, frame-plastic-modulus, FM, frame-shear-area, FM",
    "girder, icebreaker, shear-stress, X1, panel-buckling, DECK",
    "girder, panels/DECK/deduction, panel-buckling, DECK, panel-buckling, SIDE",
    "materials, plates/B1/member, material-class, B1, steel-grade, M1",
    "materials, plates/KEEL/iceStrengthenedShell, steel-grade, KEEL, material-class, KEEL",
    "propeller, icebreaker, spindle-torque, , ice-torque, ",
    "propeller, pullingOrBow, ice-torque, , blade-failure-load, ",
    "propeller, position, blade-fatigue-stress, ROOT, blade-stress, ",
    "propeller, azimuthing, load-cycles, , thrust-bearing, ",
    "propeller, shaftBore, propeller-shaft-diameter, , blade-stress, ",
    "propeller, shaftImmersion, propeller-submerged, , load-cycles, ",
    "propeller, bladeAlloy, blade-impact-energy, , blade-elongation, ",
    "propeller, keyed, keyless-fitting, , thrust-bearing, "
  })
  void aBlankOpensWhatRestsOnItAndIsAskedFor(
      String ending, String path, String opened, String item, String spared, String sparedItem) {
    String[] place = path.split("/", -1);
    Report report = example(ending).withText(place, "").run();
    Expect.withoutFigures(report.find(opened, item).orElseThrow(), Verdict.MISSING_DATA);
    assertThat(report.find(spared, sparedItem).orElseThrow().verdict())
        .isIn(Verdict.PASS, Verdict.INFO);
    assertThat(report.questions())
        .extracting(OpenQuestion::field)
        .contains(place[place.length - 1]);
  }

  @Test
  void aFailStandsBesideABlankButAReviewDoesNot() {
    Sheets sheet = example("hull").with("icebreaker", null).with("plates", "S1", "thickness", 15);
    assertThat(sheet.finding("plate-thickness", "S1").verdict()).isEqualTo(Verdict.FAIL);
    Expect.withoutFigures(
        sheet.with("azimuthPropulsion", true).finding("plate-thickness", "S1"),
        Verdict.MISSING_DATA);
  }

  @ParameterizedTest
  @CsvSource({
    "PC-6, false, 25, 30, 0.1, INFO",
    "PC-6, false, 80, 30, 30, REVIEW",
    "PC-6, false, 25, 10, 30, REVIEW",
    "PC-6, false, 90, 10, 0.1, INFO",
    "PC-5, false, 90, 10, 0.1, REVIEW",
    "PC-5, true, 25, 30, 30, REVIEW"
  })
  void onlyTheBowFormsOfTheRuleHaveLoads(
      String iceClass, boolean bulb, double stem, double first, double others, Verdict verdict) {
    Report report =
        bow(first, others)
            .with("iceClass", iceClass)
            .with("bulbousBow", bulb)
            .with("stemAngle", stem)
            .run();
    assertThat(report.find("bow-force", null).orElseThrow().verdict()).isEqualTo(verdict);
    assertThat(report.findings()).extracting(Finding::check).doesNotContain("datasheet-plausible");
  }

  @Test
  void verticalSidesTakeTheirOwnFormulas() {
    Sheets sheet = bow(0.1, 0.1).with("iceClass", "PC-7").with("stemAngle", null);
    double force = 42.0 / 30 * 2.6 * Math.pow(12.4, 0.47);
    Expect.finding(sheet.finding("bow-force", null), Verdict.INFO, force);
    Expect.finding(
        sheet.finding("bow-line-load", null), Verdict.INFO, 2.33 * Math.pow(force, 0.22));
    Expect.finding(sheet.finding("bow-pressure", null), Verdict.INFO, 0.65 * Math.pow(force, 0.56));
  }

  @Test
  void aSternWithoutStationsCanFailButNotPass() {
    Sheets sheet = example("hull").with("asternOperation", true);
    assertThat(sheet.finding("plate-thickness", "S3").verdict()).isEqualTo(Verdict.FAIL);
    Expect.withoutFigures(
        sheet.with("plates", "S3", "thickness", 60).finding("plate-thickness", "S3"),
        Verdict.MISSING_DATA);
    assertThat(sheet.run().questions()).extracting(OpenQuestion::table).contains("sternStations");
  }

  @ParameterizedTest
  @CsvSource({"PC-6, PASS", "PC-5, REVIEW"})
  void anUprightStemIsAskedForNothingElse(String iceClass, Verdict verdict) {
    Report report =
        example("girder")
            .with("iceClass", iceClass)
            .with("stemAngle", 80)
            .with("sections", null)
            .with("panels", null)
            .run();
    assertThat(report.findings()).extracting(Finding::check).containsExactly("ramming-exempt");
    assertThat(report.verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "weather, hatch-coaming, 8, B, FAIL, 3",
    "inboard, hatch-coaming, 8, B, FAIL, 3",
    "inboard, attached-framing, 42, D, REVIEW, 4",
    "inboard, attached-framing, 42, B, FAIL, 4",
    "weather, container-hatch-corner, 48, F, FAIL, 5",
    "weather, container-hatch-corner, 48, FH36, PASS, 5"
  })
  void gradesRightAft(
      String exposure, String member, double thickness, String grade, Verdict verdict, int rank) {
    Map<String, Object> plate =
        Map.of(
            "id",
            "P",
            "exposure",
            exposure,
            "member",
            member,
            "thickness",
            thickness,
            "grade",
            grade,
            "xAft",
            0,
            "xFwd",
            10);
    Expect.finding(
        example("materials").with("plates", List.of(plate)).finding("steel-grade", "P"),
        verdict,
        rank);
  }

  @Test
  void aPullingPropellerHasOnlyItsThrustReviewed() {
    Sheets sheet =
        example("propeller")
            .with("pullingOrBow", true)
            .with("bowPropeller", false)
            .with("position", null);
    assertThat(sheet.run().findings())
        .filteredOn(finding -> finding.verdict() == Verdict.REVIEW)
        .extracting(Finding::check)
        .containsExactlyInAnyOrder(
            "forward-shaft-thrust", "backward-shaft-thrust", "thrust-bearing");
    assertThat(sheet.with("bowPropeller", true).finding("blade-stress", null).verdict())
        .isEqualTo(Verdict.REVIEW);
  }

  @Test
  void theRootIsEstimatedUntilThereIsAnAnalysis() {
    Sheets sheet = example("propeller").with("bladeStress", null);
    double stress = 1.6 * (0.75 - 0.7 / 2.1) * 2.1 * 749.7 / (100 * 1.1 * 0.21 * 0.21);
    Expect.finding(sheet.finding("blade-root-stress", null), Verdict.PASS, 525 / 1.3, stress);
    Expect.withoutFigures(sheet.finding("blade-stress", null), Verdict.MISSING_DATA);
  }

  @Test
  void aKnownBollardConditionReplacesTheEstimates() {
    Sheets sheet =
        example("propeller")
            .with("controllablePitch", true)
            .with("bollardRpm", 120)
            .with("bollardPitchAt07R", 4.2);
    double torque = 10.4 * (1 - 1.1 / 4.2) * Math.pow(2 * 4.2, 0.17) * Math.pow(4.2, 3);
    Expect.finding(sheet.finding("ice-torque", null), Verdict.INFO, torque);
  }

  private static Sheets bow(double first, double others) {
    Sheets sheet = example("hull");
    for (String id : List.of("ST1", "ST2", "ST3", "ST4")) {
      sheet
          .with("bowStations", id, "buttockAngle", null)
          .with("bowStations", id, "normalFrameAngle", id.equals("ST1") ? first : others);
    }
    return sheet;
  }
}
