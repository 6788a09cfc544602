package org.keelmark.rules.intlreg.fishing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Branch;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

/** Branches that the reference cases do not reach, with model-computed figures. */
class FishingVesselTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          freeboardLength=23.9 | stability-scope | | REVIEW
          freeboardLength=23.9 | ice-allowance | |
          conditions.lightship.gm=0 | lightship-gm lightship | 0 | FAIL
          gzCurve= | gz-30 departure | | MISSING_DATA
          conditions.departure.floodingAngle=28 | area-30-40 departure | 0.03 | FAIL
          conditions.departure.windArea=50000 | wind-heel departure | | FAIL
          conditions.departure.windArea=50000 | weather-area departure | | FAIL
          conditions.departure.windArea=50000 conditions.departure.floodingAngle= | weather-area departure | | MISSING_DATA
          conditions.departure.windArea=50000 conditions.departure.deckEdgeAngle= | wind-heel departure | | MISSING_DATA
          conditions.departure.gm=0 | weather-area departure | | FAIL
          conditions.departure.kg= | wind-heel departure | | MISSING_DATA
          """)
  void stability(String changes, String finding, Double required, Verdict verdict) {
    Branch.expect("intlreg-fishing-vessel", changes, finding, required, verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lengthOverall=20 | bow-height-n | 1170 | PASS
          sheerRatio=1.5 | forecastle-length | |
          freeboard=0 closedSuperstructureLength=25 | closed-superstructure | 25.2 | FAIL
          freeboard=50 liveFishWells=true | freeboard | 100 | FAIL
          ruleLength=130 plates.bottom.thickness=12 | plate-thickness bottom | 10 | REVIEW
          ruleLength=100 plates.bottom.inPeak=true plates.bottom.spacing=0.671 | plate-thickness bottom | 11 | FAIL
          plates.ramp.spacing=0.7 | plate-thickness ramp | 13.72 | REVIEW
          plates.ramp.yieldStress=355 | plate-thickness ramp | 12 | PASS
          holds.hold.bulkheadSpacing=12 | bulkhead-spacing hold | 9 | REVIEW
          holds.hold.bulkheadSpacing= | bulkhead-spacing hold | 9 | FAIL
          bins.centre.area=30 | drainage-trunks centre | 5 | FAIL
          bins.centre.area=9.9 bins.centre.trunks=2 | drainage-perforation centre | 0.8 | PASS
          bins.centre.trunks=7 | drainage-perforation centre | 2.1 | FAIL
          bins.centre.area=35 | drainage-trunks centre | | REVIEW
          """)
  void hull(String changes, String finding, Double required, Verdict verdict) {
    Branch.expect("intlreg-fishing-vessel", changes, finding, required, verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          longitudinalBulkheads=1 boards.wing.type=vertical-wood | board-thickness wing | 93 | FAIL
          longitudinalBulkheads=1 boards.wing.type=vertical-wood boards.wing.midStiffener=true | board-thickness wing | 65 | PASS
          boards.wing.type=vertical-wood boards.wing.height=9 | board-thickness wing | 118.8 | FAIL
          boards.wing.height=1.9 | board-thickness wing | 63 | PASS
          boards.wing.height=1.8 boards.wing.bulkhead=transverse | board-thickness wing | 76 | PASS
          boards.wing.span=2.25 | board-span wing | 2 | REVIEW
          boards.wing.span=2.1 boards.wing.bulkhead=transverse | board-span wing | 2 | FAIL
          boards.cross.inertia=200 boards.cross.height=4 | board-span cross | 2 | PASS
          members.upright.type=top-stiffener members.upright.span=2 | member-modulus upright | 134.4 | PASS
          members.upright.type=top-stiffener members.upright.span=2 members.upright.linked=true | member-modulus upright | 67.2 | PASS
          members.upright.type=upper-stiffener members.upright.span=2 | member-modulus upright | 14.4 | PASS
          members.upright.type=middle-stiffener members.upright.span=2 | member-modulus upright | 92.4 | PASS
          longitudinalBulkheads=1 members.upright.span=2 | member-modulus upright | 50.4 | PASS
          members.upright.bulkhead=transverse members.upright.attachmentArea=14 | attachment-area upright | 14.58 | FAIL
          members.fixed.type=middle-stiffener members.fixed.attachmentArea=4 | attachment-area fixed | 3.1557 | REVIEW
          members.fixed.type=removable-steel | member-modulus fixed | 57.1795 | FAIL
          members.fixed.type=removable-aluminium members.fixed.proofStress=245.2 | member-modulus fixed | 55.1374 | FAIL
          members.fixed.type=removable-aluminium members.fixed.plateHead=9 | bulkhead-plate fixed | 8.55 | FAIL
          members.fixed.span=1 | member-inertia fixed | 81.385 | PASS
          """)
  void bulkheads(String changes, String finding, Double required, Verdict verdict) {
    Branch.expect("intlreg-fishing-vessel", changes, finding, required, verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          workingDecks.factory.sidePortArea=2 workingDecks.factory.wellVolume=0.2 | deck-well-volume factory | 0.286 | FAIL
          wells.trawl-deck.bulwarkHeight=0.7 wells.trawl-deck.freeingPortArea=1.2 | freeing-port-area trawl-deck | 1.68 | REVIEW
          wells.trawl-deck.bulwarkHeight=0.7 wells.trawl-deck.freeingPortArea=1.1 | freeing-port-area trawl-deck | 1.68 | FAIL
          wells.trawl-deck.length=10 wells.trawl-deck.deck=superstructure wells.trawl-deck.sheer=false | freeing-port-area trawl-deck | 0.9075 | PASS
          wells.trawl-deck.type=short wells.trawl-deck.length=5 | freeing-port-area trawl-deck | | REVIEW
          openings.D1.height=380 | opening-height D1 | 600 | REVIEW
          openings.D1.height=380 openings.D1.type=machinery-door | opening-height D1 | 600 | FAIL
          openings.D1.height=4500 openings.D1.type=open-ventilator | opening-height D1 | 4500 | FAIL
          openings.D1.type=ventilator openings.D1.deck=superstructure freeboardLength=44 | opening-height D1 | 450 | PASS
          openings.D1.type=pump-outlet | opening-height D1 | 1270 | FAIL
          """)
  void decks(String changes, String finding, Double required, Verdict verdict) {
    Branch.expect("intlreg-fishing-vessel", changes, finding, required, verdict);
  }

  /** GZ rises by 0.01 m a degree and the arm is level, so the areas are triangles and trapezia. */
  @ParameterizedTest
  @CsvSource({"0.1, 20, 0.5, 6.5, REVIEW", "0.5, 30, 10.5, 3.5, FAIL"})
  void waterOnDeck(double arm, double immersion, double a, double b, Verdict verdict) {
    Finding found =
        example()
            .with("gzCurve", List.of(point(0, "gz", 0), point(60, "gz", 0.6)))
            .with("noneFitted", null)
            .with("deckWaterCurve", List.of(point(0, "arm", arm), point(immersion, "arm", arm)))
            .finding("water-on-deck", "departure");
    assertThat(found.required()).isCloseTo(Math.toRadians(a), within(1e-9));
    assertThat(found.offered()).isCloseTo(Math.toRadians(b), within(1e-9));
    assertThat(found.verdict()).isEqualTo(verdict);
  }

  @Test
  void keepsTheFiguresButClaimsNoPassOutsideTheRollFormula() {
    Finding found = example().with("breadth", 18.2).finding("weather-area", "departure");
    assertThat(found.offered()).isGreaterThan(found.required());
    assertThat(found.verdict()).isEqualTo(Verdict.REVIEW);
  }

  @Test
  void refusesAnOddSteelAndBoardsWithoutABulkheadCount() {
    assertThatThrownBy(example().with("plates", "ramp", "yieldStress", 300)::run)
        .hasMessageContaining("235, 315, 355 or 390");
    assertThatThrownBy(example().with("longitudinalBulkheads", null)::run)
        .hasMessageContaining("Longitudinal bulkheads is needed");
  }

  private static Sheets example() {
    return Sheets.example("intlreg-fishing-vessel");
  }

  private static Map<String, Object> point(double heel, String lever, double value) {
    return Map.of("condition", "departure", "heel", heel, lever, value);
  }
}
