package org.keelmark.rules.common.towing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Branch;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Expect;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

/** The datasheets of tugs, offshore and fishing vessels are held to themselves, part by part. */
class TowingSheetsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      bv-tug-towing | winches.W1.brakeHoldingLoad=214 | Brake holding load is 214
      bv-tug-towing | winches.W1.makerMaxLoad=1000 | maximum design load is 1000
      bv-tug-towing | winches.W1.poweredRelease=false winches.W1.releaseHoldTime=2 | stay open without power
      bv-tug-towing | structures.bow-staple.deflectionAngle=1.57 | change of line direction
      bv-tug-towing | structures.bow-staple.equivalentStress=120 | from the normal and the shear stress
      bv-tug-towing | structures.bow-staple.safeWorkingLoad=125 | Safe working load
      bv-tug-towing | structures.hook-seat.winch=W1 | no service in common
      bv-tug-towing | hooks.H1.releaseForce=18 | Force to open the hook
      bv-tug-stability | towingPoints.H1.over=bow | towing over the bow
      bv-tug-stability | towingPoints.H1.z=1.3 | Height above the baseline
      bv-tug-stability | tugType=tractor | type of tug
      bv-tug-stability | conditions.arrival.displacement=6870 | Displacement
      bv-tug-stability | conditions.arrival.escortHeelingMoment=367 | escort heeling moment
      bv-tug-stability | conditions.arrival.escort=false | not used for escort
      bv-tug-stability | conditions.arrival.freeboard=4 | Freeboard amidships
      bv-anchor-handling | bollardPull=200 | Rated pull
      bv-anchor-handling | maxWireTension=520 | Highest wire tension
      bv-anchor-handling-stability | conditions.wire-5.wireTension=367 | Permissible wire tension
      bv-anchor-handling-stability | conditions.wire-5.leverHeight=1.2 | Top of the pins
      bv-fire-fighting | monitors.M1.reactionForce=1.7 | Reaction force
      bv-fire-fighting | stationKeepingPower=0.9 | hold station
      bv-fire-fighting | fuelCapacity=2200 | Fuel available
      bv-lifting-stability | exposedWaters=false | not exposed
      bv-lifting-stability | conditions.250t-at-19m.lossArea2=16 | area 2
      bv-supply-stability | conditions.arrival.metacentricHeight=0.2 | a GM of 0.2 m
      bv-supply-stability | conditions.arrival.sternFreeboard=22 | Freeboard at the stern
      bv-supply-tanks | collisionBulkhead=121 | Collision bulkhead
      bv-standby-rescue | potableWater=2000 | Potable water
      intlreg-tug-stability | propulsion=conventional | not by twin azimuth
      intlreg-tug-stability | bollardPull=70 | Design bollard pull
      intlreg-tug-stability | towingPointHeight=2 | Towing point above the baseline
      intlreg-tug-towing | winches.ah.dynamicPull=2000 | dynamic effects
      intlreg-tug-towing | winches.tow.ropeDiameter=30 | rope diameter
      intlreg-emergency-towing | arrangements.stern.fairleadFreeboard=3 | Freeboard at the fairlead
      intlreg-fishing-vessel | conditions.arrival.gm=1.4 | a GM of 1.4 m
      intlreg-fishing-vessel | conditions.arrival.lightship=true | more than one lightship
      intlreg-fishing-vessel | blockCoefficient=0.8 | Block coefficient
      intlreg-fishing-vessel | holds.hold.bilgeWellVolume=120 | Smallest bilge well
      intlreg-fishing-vessel | icing=false | not to operate where ice forms
      """)
  void doubtsASlipOrAContradiction(String calculator, String changes, String complaint) {
    Sheets sheet = Sheets.example(calculator);
    for (String change : changes.split(" ", -1)) {
      String[] sides = change.split("=", -1);
      sheet.withText(sides[0].split("\\.", -1), sides[1]);
    }
    assertThat(sheet.run().findings())
        .filteredOn(finding -> finding.check().equals("datasheet-plausible"))
        .flatExtracting(Finding::notes)
        .anyMatch(note -> note.contains(complaint));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      bv-tug-towing | structures.staple-seat.deflectionAngle=30 | structure-design-load staple-seat | 2969.85 | PASS
      bv-tug-towing | winches.W1.payoutLoad=850 | escort-payout-load W1 | 935 | PASS
      bv-anchor-handling | structures.jaw-seat.safeWorkingLoad=3000 structures.jaw-seat.designLoad=6000 | structure-design-load jaw-seat | 10800 | FAIL
      bv-lifting-stability | method=general conditions.60t-at-32m.residualFreeboard=2 conditions.60t-at-32m.deckImmersionAngle=2 | residual-freeboard 60t-at-32m | 1.875 | REVIEW
      intlreg-tug-towing | supports.roller-seat.winch= | support-design-load roller-seat | 6800 | PASS
      intlreg-tug-towing | notation=escort escortTowlineForce=1470 winches.tow.payoutLoad=1550 | escort-payout-load ah | |
      intlreg-emergency-towing | components.chain.kind=pennant | pennant-length bow | | MISSING_DATA
      intlreg-fishing-vessel | members.upright.spacing=2.2 | upright-spacing upright | 2 | REVIEW
      intlreg-fishing-vessel | members.upright.spacing=2.3 | upright-spacing upright | 2 | FAIL
      intlreg-fishing-vessel | wells.trawl-deck.type=short wells.trawl-deck.length=4 | freeing-port-area trawl-deck | 0.7 | REVIEW
      bv-fire-fighting | monitors.M1.capacity=1500 monitors.M2.capacity=1500 | pump-capacity | 2700 | REVIEW
      intlreg-fishing-vessel | forecastleLength=6.35 | bow-height-n | 3238 | PASS
      """)
  void holdsOneRowToAnother(
      String calculator, String changes, String finding, Double required, Verdict verdict) {
    Branch.expect(calculator, changes, finding, required, verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      bv-tug-towing | hooks | winches towlines structures anchorCount escortSpeed noneFitted
      bv-tug-towing | winches | hooks towlines structures anchorCount escortSpeed noneFitted
      bv-tug-towing | winches+towlines+structures+escort | anchorCount
      bv-anchor-handling | winch | structures
      bv-anchor-handling | foundations | deadTurns winchDesignLoad winchYieldStress stressAtDesignLoad stressAtBrakeLoad
      bv-fire-fighting | systems | conditions gzCurve thrusterForce thrusterHeight
      bv-fire-fighting | stability | boundary sharedDemand fuelConsumption fuelCapacity hydrantsPerSide outfitCount sprayArea sprayAreaA60 sprayCapacity npshAvailable npshRequired stationKeepingPower
      intlreg-fire-fighting | systems | conditions gzCurve thrusterHeight
      intlreg-tug-towing | winches | deckGear supports noneFitted
      intlreg-tug-towing | shark-jaw | winches supports noneFitted
      intlreg-tug-towing | towing-foundations | deckGear noneFitted
      intlreg-fishing-vessel | shell | bowHeight forecastleLength forecastleHeight sheerRatio freeboard icing iceAllowance exposedDeckArea lateralArea conditions gzCurve workingDecks wells openings holds bins boards members noneFitted
      intlreg-fishing-vessel | stability | bowHeight forecastleLength forecastleHeight sheerRatio freeboard plates workingDecks wells openings holds bins boards members
      intlreg-fishing-vessel | drainage | bowHeight forecastleLength forecastleHeight icing iceAllowance exposedDeckArea lateralArea conditions gzCurve plates wells openings boards members holdBreadth longitudinalBulkheads
      """)
  void aDrawingPassesForItsOwnPartsOnly(String calculator, String parts, String leftOut) {
    Map<String, Object> values = Sheets.example(calculator).values();
    values.keySet().removeAll(List.of(leftOut.split(" ", -1)));
    Report part = Calculators.get(calculator).run(values, Set.of(parts.split("\\+", -1)));
    assertThat(part.verdict()).as(part.questions().toString()).isEqualTo(Verdict.PASS);
    assertThat(Calculators.get(calculator).run(values).verdict()).isEqualTo(Verdict.MISSING_DATA);
  }

  @Test
  void aHookDrawingNeedsItsHookAndNothingElse() {
    Map<String, Object> values =
        Sheets.of("intlreg-tug-towing", "{\"notation\": \"tug\", \"bollardPull\": 540}").values();
    var towing = Calculators.get("intlreg-tug-towing");
    assertThat(towing.run(values, Set.of("hooks")).verdict()).isEqualTo(Verdict.MISSING_DATA);
    values.put("hooks", List.of(Map.of("id", "H1", "designLoad", 1400)));
    assertThat(towing.run(values, Set.of("hooks")).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void anEscortTugWithoutAHookNeedsAWinchForTowing() {
    Sheets tug =
        Sheets.example("bv-tug-towing")
            .with("hooks", null)
            .with("noneFitted", List.of("hooks"))
            .with("winches", "W1", "service", "escort");
    assertThat(tug.run().questions())
        .anyMatch(question -> question.text().contains("used for towing"));
  }

  @Test
  void pinsDoNotAnswerForTheSharkJaw() {
    Map<String, Object> values =
        Sheets.example("intlreg-tug-towing").with("deckGear", "jaw", "kind", "towing-pin").values();
    assertThat(Calculators.get("intlreg-tug-towing").run(values, Set.of("shark-jaw")).questions())
        .anyMatch(question -> question.text().contains("List the shark jaw"));
  }

  @Test
  void aThirdFoamMonitorNeedsNoMoreConcentrate() {
    List<Map<String, Object>> monitors =
        Stream.of("F1", "F2", "F3")
            .map(id -> Map.<String, Object>of("id", id, "type", "foam", "capacity", 300))
            .toList();
    Sheets ship =
        Sheets.example("intlreg-fire-fighting")
            .with("qualifier", "III")
            .with("monitors", monitors)
            .with("foamConcentrate", 15);
    Expect.finding(ship.finding("foam-concentrate", null), Verdict.PASS, 15);
  }
}
