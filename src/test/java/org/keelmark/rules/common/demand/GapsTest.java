package org.keelmark.rules.common.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Expect;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

/** What a datasheet leaves unsaid must not let the whole pass. */
class GapsTest {
  private static final String GAPS = "datasheet-complete";

  /** Each line changes an example: a field or table of the ship, then what the finding must say. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      bv-tug-towing | towlines= | "Towlines" has no rows
      bv-tug-towing | towlines=;structures=;winches=;hooks= | An escort tug works on a winch
      bv-tug-towing | structures.winch-seat.service=towing | List a winch support
      bv-tug-towing | structures.staple-seat.kind=guide | List a guide support
      bv-tug-towing | structures.hook-seat.kind=fender-support | support of each towing hook
      bv-tug-towing | structures.bow-fender.kind=hook-support | Equipped for pushing
      bv-tug-towing | towlines.escort-line.winch= | List a towline
      bv-tug-towing | winches.W1.service=towing | used for escort
      bv-tug-towing | serviceNotation=tug | only under the notation escort tug
      bv-tug-towing | noneFitted= | Length of the anchor wire
      bv-tug-stability | conditions.*.escort=false | in which the tug escorts
      bv-tug-stability | conditions.*.towingPoint=H1 | tows from "bow-staple"
      intlreg-tug-stability | thrusterForce=;thrusterHeight=1 | Force of side thrusters
      intlreg-tug-towing | supports= | foundations of the winches
      intlreg-tug-towing | supports.ah-seat.winch=tow | foundations of the winches "ah"
      intlreg-tug-towing | notation=towing;supports.ah-seat.winch= | Foundations: Winch
      intlreg-tug-towing | deckGear= | List that gear
      intlreg-emergency-towing | supports= | Strong points
      intlreg-emergency-towing | components= | List the major components
      intlreg-emergency-towing | arrangements.bow.pickUpBreakingLoad=250 | Length of the pick-up line
      bv-anchor-handling-stability | conditions.*.stuckAnchor=true;conditions.*.wireAngle=0 | 5° or more off
      bv-anchor-handling | structures= | Equipment and foundations
      bv-anchor-handling | structures.pin-seat.part=equipment | deck under the guide pin
      bv-anchor-handling | maxWireTension=;brakeHoldingLoad=9000 | highest wire tension
      bv-fire-fighting | conditions=;gzCurve= | Loading conditions
      bv-fire-fighting | thrusterForce=;thrusterHeight=1 | Force of the side thrusters
      bv-fire-fighting | sharedDemand= | Drawn from those pumps
      intlreg-fire-fighting | conditions=;gzCurve= | Loading conditions
      intlreg-fire-fighting | sharedDemand= | Drawn from those pumps
      bv-lifting-stability | conditions.*.counterBallastMoment= | counter-ballast
      bv-supply-tanks | pumpRoomVolume= | volume of the pump room
      bv-supply-stability | noneFitted= | deck pipes
      intlreg-fishing-vessel | freeboardLength=;ruleLength=44 | load line length
      intlreg-fishing-vessel | icing= | where ice forms
      intlreg-fishing-vessel | conditions.lightship.lightship=false | List the lightship condition
      intlreg-fishing-vessel | plates.ramp.location=shell | trawl ramp
      intlreg-fishing-vessel | members.upright.bulkhead=transverse | uprights or permanent pillars
      intlreg-fishing-vessel | boards.wing.type=vertical-wood;boards.wing.midStiffener=true | stiffener at half height
      intlreg-fishing-vessel | bins= | drains through trunks
      """)
  void namesWhatIsLeftOpen(String calculator, String changes, String advice) {
    assertThat(changed(calculator, changes).run().findings())
        .filteredOn(finding -> finding.verdict() == Verdict.MISSING_DATA)
        .flatExtracting(Finding::notes)
        .anyMatch(note -> note.contains(advice));
  }

  @Test
  void aTugWithAnchorsButNoGearDoesNotPass() {
    Report report =
        Sheets.of(
                "bv-tug-towing",
                "{\"serviceNotation\": \"tug\", \"bollardPull\": 500, \"anchorCount\": 2}")
            .run();

    assertThat(report.verdict()).isEqualTo(Verdict.MISSING_DATA);
  }

  @Test
  void aStatedZeroClosesAGap() {
    assertThat(
            changed("bv-fire-fighting", "thrusterForce=0;thrusterHeight=1").run().find(GAPS, null))
        .isEmpty();
  }

  @Test
  void partsThatNameNoWinchAreHeldAgainstTheStrongestBrake() {
    Sheets tug =
        changed(
            "bv-tug-towing",
            "hooks=;structures.bow-staple.winch=;structures.bow-staple.service=towing;structures.bow-staple.designLoad=2500");

    // Each bears the towing load of 1558 kN, but not the brake's 2100 kN.
    assertThat(tug.finding("towline-strength", "stern-line").verdict()).isEqualTo(Verdict.PASS);
    assertThat(tug.finding("structure-design-load", "bow-staple").verdict())
        .isEqualTo(Verdict.PASS);
    Expect.finding(tug.finding("towline-on-winch", "stern-line"), Verdict.REVIEW, 2100, 1900);
    Expect.finding(
        tug.finding("guide-with-winch", "bow-staple"), Verdict.REVIEW, 2100 * Math.sqrt(2), 2500);
  }

  @Test
  void aLiftThatFloodsAnOpeningIsReviewed() {
    Report report =
        changed("bv-lifting-stability", "method=alternative;conditions.*.downfloodingAngle=0.1")
            .run();

    assertThat(report.findings())
        .filteredOn(finding -> finding.check().equals("flooding-at-heel"))
        .isNotEmpty()
        .allMatch(finding -> finding.verdict() == Verdict.REVIEW);
  }

  @Test
  void anUnusualMaterialFactorIsReviewed() {
    assertThat(changed("intlreg-diving-support", "foundations.*.materialFactor=3").run().findings())
        .anyMatch(
            finding ->
                finding.check().equals("material-factor") && finding.verdict() == Verdict.REVIEW);
  }

  @Test
  void aCrankWhoseNotchLowersTheStressIsReviewed() {
    Report report =
        changed(
                "intlreg-compressor-crankshaft",
                "throws.*.pinDiameter=100;throws.*.pinOverlap=75;throws.*.webThickness=35;throws.*.webWidth=145;throws.*.filletRadius=9")
            .run();

    assertThat(report.findings())
        .filteredOn(finding -> finding.check().equals("stress-concentration"))
        .isNotEmpty()
        .allSatisfy(finding -> Expect.finding(finding, Verdict.REVIEW, 1, 3 * 0.4 * 0.22 / 0.3));
  }

  @Test
  void aRampWithoutItsSpacingDoesNotPass() {
    Sheets trawler =
        Sheets.example("intlreg-fishing-vessel")
            .with(
                "plates",
                List.of(
                    Map.of(
                        "id",
                        "r",
                        "location",
                        "ramp",
                        "thickness",
                        20,
                        "span",
                        2,
                        "sectionModulus",
                        500)));

    assertThat(trawler.finding("plate-thickness", "r").verdict()).isEqualTo(Verdict.PASS);
    assertThat(trawler.finding("ramp-stiffener", "r").verdict()).isEqualTo(Verdict.MISSING_DATA);
  }

  @Test
  void moreMonitorsThanAnyShipHasAreRefused() {
    Sheets ship =
        Sheets.example("bv-fire-fighting")
            .with(
                "monitors",
                IntStream.range(0, 51)
                    .mapToObj(i -> Map.of("id", "m" + i, "type", "water", "capacity", 2400))
                    .toList());

    assertThatThrownBy(ship::run).hasMessageContaining("has 51 rows; the limit is 50");
  }

  /**
   * Applies "field=value" and "table.id.column=value"; the id * is every row, and no value removes.
   */
  @SuppressWarnings("unchecked")
  private static Sheets changed(String calculator, String changes) {
    Sheets sheets = Sheets.example(calculator);
    for (String change : changes.split(";", -1)) {
      String[] sides = change.split("=", -1);
      String[] path = sides[0].split("\\.", -1);
      Object value = value(sides[1]);
      if (path.length == 1) {
        sheets.with(path[0], value);
      } else if (path[1].equals("*")) {
        ((List<Map<String, Object>>) sheets.values().get(path[0]))
            .forEach(row -> row.put(path[2], value));
      } else {
        sheets.with(path[0], path[1], path[2], value);
      }
    }
    return sheets;
  }

  private static Object value(String text) {
    if (text.matches("true|false")) {
      return Boolean.valueOf(text);
    }
    if (text.matches("[0-9.]+")) {
      return Double.valueOf(text);
    }
    return text.isEmpty() ? null : text;
  }
}
