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
      bv-tug-towing | towlines= | Fill in the table
      bv-tug-towing | towlines=;structures=;winches=;hooks= | List the towing winches or hooks
      bv-tug-towing | structures= | List a winch support
      bv-tug-towing | structures= | support of the towing hook
      bv-tug-towing | structures.winch-seat.service=towing | List a winch support
      bv-tug-towing | towlines.escort-line.winch= | List a towline
      bv-tug-towing | winches.W1.service=towing | used for escort
      bv-tug-towing | serviceNotation=tug | only under the notation escort tug
      bv-tug-towing | winches.W1.poweredRelease=false | stays open only under power
      bv-tug-towing | anchorWireBreakingLoad=200 | Length of the anchor wire
      bv-tug-stability | conditions.*.escort=false;conditions.*.escortHeelingMoment=900 | Used for escort
      intlreg-tug-stability | conditions.*.escort=false;conditions.*.escortHeelingMoment=900 | Used for escort
      intlreg-tug-stability | thrusterForce=;thrusterHeight=1 | Force of side thrusters
      intlreg-tug-towing | supports= | foundations of the winches
      intlreg-tug-towing | notation=towing;supports.ah-seat.winch= | Name the winch
      intlreg-emergency-towing | supports= | Strong points
      intlreg-emergency-towing | arrangements.*.pickUpLength=;arrangements.*.pickUpBreakingLoad=90 | pick-up line
      bv-anchor-handling | structures= | Equipment and foundations
      bv-anchor-handling | maxWireTension=;brakeHoldingLoad=9000 | highest wire tension
      bv-fire-fighting | conditions=;gzCurve= | Loading conditions
      bv-fire-fighting | thrusterForce=;thrusterHeight=1 | Force of the side thrusters
      bv-fire-fighting | sharedDemand=;sprayCapacity=9000 | pumps of their own
      intlreg-fire-fighting | conditions=;gzCurve= | Loading conditions
      intlreg-fire-fighting | sharedDemand=;sprayCapacity=9000 | pumps of their own
      bv-lifting-stability | conditions.*.counterBallastMoment=;conditions.*.lossArea1=0.1 | counter-ballast
      bv-supply-tanks | pumpRoomVolume=;pumpRoomAirFlow=100 | volume of the pump room
      bv-supply-stability | conditions.*.pipeCargoVolume=;conditions.*.trappedWater=5 | deck pipes
      abs-reefer-plant | refrigerant=R404A;expansion=direct;leakDetection=;spaces= | leaks must be detected
      abs-reefer-plant | fruitCarrier=;coolDownLoad=5000 | Fruit carrier
      abs-reefer-plant | spaces=;nitrogenCapacity=10 | nitrogen plant
      abs-reefer-hull | members.pillar.otherSideTemperature= | other side
      intlreg-reefer-plant | chambers= | List the cargo chambers
      intlreg-reefer-plant | chambers.*.controlledAtmosphere=;nitrogenCapacityAt4=10 | nitrogen plant
      intlreg-fishing-vessel | freeboardLength=;ruleLength=44 | load line length
      intlreg-fishing-vessel | icing=;iceAllowance=1 | where ice forms
      intlreg-dangerous-goods | spaces= | Spaces
      intlreg-dangerous-goods | commonBilgeSystem=true;spaces.*.additionalBilge= | Mark the spaces
      intlreg-dangerous-goods | spaces.*.machineryBulkhead=;spaces.*.stowageDistance=1 | category A
      intlreg-dangerous-goods | spaces.*.inerted=;spaces.*.oxygenContent=9 | Inerted
      intlreg-diving-support | spaces.*.pressureVesselArea=;spaces.*.sprayFlow=1 | pressure vessels
      intlreg-special-purpose-ship | personsOnBoard=50;specialPersonnel=300 | Count everyone
      """)
  void namesWhatIsLeftOpen(String calculator, String changes, String advice) {
    assertThat(Sheets.example(calculator).run().find(GAPS, null)).isEmpty();

    Finding gaps = changed(calculator, changes).finding(GAPS, null);

    assertThat(gaps.verdict()).isEqualTo(Verdict.MISSING_DATA);
    assertThat(gaps.notes()).anyMatch(note -> note.contains(advice));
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
