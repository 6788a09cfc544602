package org.keelmark.rules.intlreg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Branch;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Finding;
import org.keelmark.rules.OpenQuestion;
import org.keelmark.rules.Part;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

/** The datasheets of tankers, bulk carriers, ro-ro and special ships must be whole and possible. */
class CargoShipSheetsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          oil-tank-plan        | deadweight=11480                          | Deadweight
          oil-tank-plan        | grossTonnage=62.4                         | Gross tonnage
          oil-tank-plan        | propellerTipHeight=3.8                    | propeller tip
          oil-tank-plan        | tankerType=product                        | crude oil washing is fitted
          oil-tank-plan        | cargoPumpRoom=false                       | no cargo pump room
          oil-tank-plan        | tanks.1P.wellClearance=17                 | Suction well
          oil-tank-plan        | tanks.1P.length=3                         | tank's volume
          oil-tank-plan        | tanks.1P.cargoHeight=19                   | clear of the shell
          chemical-tank-plan   | tanks.1P.shellDistance=50                 | Least distance
          chemical-tank-plan   | tanks.1P.cargoQuantity=700                | Filling limit
          chemical-tank-plan   | tanks.1P.designVapourPressure=0.05        | MPa
          chemical-tank-plan   | doubleBottom=false                        | no double bottom
          chemical-tank-plan   | dischargeOutlets.port.distanceFromFp=160  | cargo area
          chemical-deck-foam   | cargoAreaLength=30                        | deadweight
          chemical-deck-foam   | monitors.M1.farthestPoint=15              | area that it protects
          chemical-deck-foam   | monitors.M1.capacity=9000                 | supply rate
          tanker-venting       | deadweight=114.8                          | Deadweight
          tanker-venting       | inertGas=none                             | figures are given for a plant
          tanker-venting       | lowFlashCargo=false                       | crude oil washing
          tanker-venting       | maxDischargeRate=2500                     | single tank
          tanker-venting       | tanks.3P.designVapourPressure=2.5         | kind of ship
          tanker-venting       | tanks.3P.loadingRate=50                   | loading rate
          tanker-venting       | ventOutlets.riser.heightAboveGangway=12   | above the deck
          tanker-venting       | purgeOutlets.3P-purge.flowRate=11500      | three tanks
          tanker-venting       | cargoType=chemical tanks.3P.ventType=c1   | valve settings
          bow-mooring          | stopperSwl=1960                           | Safe working load
          bow-mooring          | chafeChainMbl=4300                        | size of the chain
          bow-mooring          | fairleadCount=1                           | number of fairleads
          bulk-bulkhead        | span=8                                    | Span
          bulk-bulkhead        | deadweight=7600                           | Deadweight
          bulk-bulkhead        | strakes.lower.lowerEdge=0                 | Lower edge
          bulk-bulkhead        | conditions.ore-alternate.angleOfRepose=80 | repose
          bulk-bulkhead        | conditions.ore-alternate.permeability=0   | Permeability
          bulk-bulkhead        | criticalShearStress=300                   | Critical shear
          bulk-hold-loading    | members.girders.height=3                  | double bottom
          bulk-hold-loading    | members.girders.count=30                  | more girders
          bulk-hold-loading    | members.floors.floorSpacing=0.82          | Volume
          bulk-hold-loading    | openingDistance=10                        | between the hoppers
          bulk-hatch           | covers.No1.distanceFromFp=261             | from forward
          bulk-hatch           | covers.No1.deflection=9                   | Deflection
          bulk-hatch           | covers.No1.cleatArea=200                  | mm²
          bulk-hatch           | coamings.No1-front.stayHeight=0.8         | this coaming
          bulk-hatch           | coamings.side.stayModulus=19000           | depth and web
          wheel-deck           | decks.main.position=240                   | ship's length
          wheel-deck           | loads.main-tugmaster.printAlong=3         | spread the axle load
          wheel-deck           | loads.upper-trailer.condition=harbour     | no load at sea
          wheel-deck           | lashingPoints.trailer-pot.carsOnly=true   | cars only
          wheel-deck           | lashingPoints.trailer-pot.axleLoad=2      | far lighter axles
          bow-door             | areaX=2.7                                 | breadth and height
          bow-door             | members.OS1.webArea=1400                  | web area
          bow-door             | hingeRise=3                               | side-hinged
          special-purpose-ship | specialPersonnel=300                      | Persons on board
          special-purpose-ship | steeringTime=35                           | cargo ship
          dangerous-goods      | spaces.1.volume=39                        | volume of the space
          dangerous-goods      | spaces.1.oxygenContent=9                  | Inerted
          dangerous-goods      | spaces.1.stowageDistance=1                | no such bulkhead
          diving-support       | enginePower=11                            | Engine power
          diving-support       | extinguishers=6                           | accommodation
          diving-support       | spaces.chamber-hall.pressureVesselArea=0  | to be sprayed
          slop-reception       | hoses.H1.burstPressure=250                | Bursting pressure
          slop-reception       | oilContent=0.01                           | Oil in the discharged water
          """)
  void doubtsASlipOrAContradiction(String calculator, String changes, String words) {
    assertThat(changed(calculator, changes).run().findings())
        .filteredOn(finding -> finding.check().equals("datasheet-plausible"))
        .flatMap(Finding::notes)
        .anyMatch(note -> note.contains(words));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          oil-tank-plan | ballastConditions= | draughts in ballast
          oil-tank-plan | pumpRoomRecessHeight= | pump room recess
          chemical-tank-plan | dischargeOutlets= | Underwater discharge outlets
          chemical-tank-plan | -tanks.[2-8]. | every cargo tank
          chemical-deck-foam | -monitors.M[345] | every monitor
          tanker-venting | blowers= | blowers or compressors
          tanker-venting | spaces= | Ventilated spaces
          tanker-venting | spaces.pump-room.shaftDiameter= | fan shaft
          bow-mooring | drumCapacity= | storage drum
          bulk-bulkhead | -strakes.lower | strake at the lower end
          bulk-bulkhead | criticalShearStress= | Critical shear stress
          bulk-hold-loading | -members.end-floors | next to each stool
          bulk-hatch | -covers.No1 | foremost cover
          bulk-hatch | -coamings.No1-front | forward coaming
          bulk-hatch | covers.No4.primarySpan= | Span of the primary members
          wheel-deck | lashingPoints= | Lashing points
          bow-door | -plates.inner | plating of the inner door
          bow-door | -members.OG1 | girders of the outer door
          dangerous-goods | spaces.1.additionalBilge=false spaces.2.additionalBilge=false | Mark the spaces
          dangerous-goods | spaces.1.inerted= spaces.1.oxygenContent=9 | Inerted
          diving-support | -lifts.bell | manned bell
          diving-support | foundations= | Foundations
          diving-support | spaces.chamber-hall.pressureVesselArea= | pressure vessels
          slop-reception | hoses= | Transfer hoses
          """)
  void asksForWhatIsLeftOut(String calculator, String changes, String words) {
    Report report = changed(calculator, changes).run();

    assertThat(report.verdict()).isEqualTo(Verdict.MISSING_DATA);
    assertThat(report.questions())
        .map(OpenQuestion::statement)
        .anyMatch(question -> question.contains(words));
  }

  /** The figures are model-computed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          oil-tank-plan | tankerType=product lowFlashCargo=false openingSetback=1 | opening-setback |  |
          oil-tank-plan | lowFlashCargo=false openingSetback=1 | opening-setback | 5 | FAIL
          oil-tank-plan | deadweight=3000 tanks.1P.cargoHeight=5 | wing-tank-width 2P | 1 | PASS
          chemical-tank-plan | tanks.1P.tankType=a3 tanks.1P.bottomDistance=13.5 | suction-well-depth 1P | 11.8867 | PASS
          chemical-deck-foam | monitors.M1.protectedLength=45 monitors.M1.farthestPoint= | monitor-reach M1 | 39 | FAIL
          tanker-venting | cargoType=chemical lowFlashCargo=false | cargo-scope |  | REVIEW
          tanker-venting | cargoType=chemical tanks.3P.ventType=c1 tanks.SLP.ventType=c1 | controlled-venting |  | FAIL
          tanker-venting | spaces.pump-room.shaftDiameter= spaces.pump-room.tipClearance=13 | fan-tip-clearance pump-room | 13 | PASS
          tanker-venting | spaces.pump-room.kind=inert-gas-room | fan-tip-clearance pump-room |  |
          bulk-bulkhead | criticalShearStress=60 | shear-buckling | 60 | FAIL
          bulk-bulkhead | conditions.ore-alternate.loading=homogeneous | cargo-conditions |  | MISSING_DATA
          bulk-hatch | covers.No1.cleatSpacing= covers.No1.cleatYield= covers.No1.cleatArea=2 | cleat-area No1 | 2.8353 | FAIL
          bulk-hatch | covers.No1.cleatSpacing= | cleat-area No1 |  | MISSING_DATA
          wheel-deck | decks.main.thickness=4.5 | deck-plate-minimum main | 5 | FAIL
          bow-door | plates.inner.minimumThickness=9 | inner-plate-minimum inner | 9 | FAIL
          bow-door | members.OS1.impactModulus=200 | member-bow-impact OS1 | 200 | PASS
          bow-door | members.OS1.impactModulus=200 members.OS1.plasticModulus= | member-bow-impact OS1 | 200 | FAIL
          bow-door | members.OG1.impactWebArea=60 | member-impact-web-area OG1 | 60 | FAIL
          """)
  void followsTheBook(
      String calculator, String changes, String finding, Double required, Verdict verdict) {
    Branch.expect("intlreg-" + calculator, changes, finding, required, verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          loads.main-tugmaster.printAlong=0.62 loads.main-tugmaster.printAcross=0.3 | wheels=1
          loads.main-tugmaster.axle=parallel | wheels=2 printAlong= printAcross= axle=perpendicular
          """)
  void aHandlingVehicleIsAlsoCheckedTurned(String turn, String wheels) {
    String vehicle = wheels.replaceAll("(\\S+)", "loads.main-tugmaster.$1");
    Sheets given = changed("wheel-deck", vehicle);
    Sheets turned = changed("wheel-deck", vehicle + " " + turn);

    assertThat(given.finding("deck-plate-turned", "main-tugmaster").required())
        .isEqualTo(turned.finding("deck-plate-thickness", "main-tugmaster").required())
        .isNotEqualTo(given.finding("deck-plate-thickness", "main-tugmaster").required());
    assertThat(given.finding("deck-stiffener-turned", "main-tugmaster").required())
        .isEqualTo(turned.finding("deck-stiffener-modulus", "main-tugmaster").required());
  }

  @Test
  void vehiclesAtSeaWithoutLashingPointsGoToTheSurveyor() {
    Sheets sheet =
        changed("wheel-deck", "lashingPoints=").with("noneFitted", List.of("lashingPoints"));

    assertThat(sheet.finding("lashing-points", null).verdict()).isEqualTo(Verdict.REVIEW);
  }

  @Test
  void theFullHoldAloneDoesNotGiveTheRoomForHeavyCargo() {
    Sheets sheet =
        Sheets.example("intlreg-bulk-hold-loading")
            .with("holdVolumes", List.of(Map.of("level", 18.6, "volume", 13_000)));

    assertThat(sheet.run().questions())
        .map(OpenQuestion::statement)
        .anyMatch(question -> question.contains("top of the hoppers"));
  }

  @ParameterizedTest
  @CsvSource({
    "chemical-tank-plan",
    "tanker-venting",
    "bow-mooring",
    "wheel-deck",
    "dangerous-goods",
    "diving-support",
    "slop-reception"
  })
  void aSheetWithOnePartPassesForThatPartOnly(String id) {
    Calculator calculator = Calculators.get("intlreg-" + id);
    List<Part> parts = calculator.declaration().parts();
    assertThat(parts).hasSizeGreaterThan(1);
    for (Part part : parts) {
      Map<String, Object> sheet = Sheets.example(calculator.id()).values();
      parts.stream()
          .filter(other -> !other.equals(part))
          .forEach(other -> sheet.keySet().removeAll(other.members()));

      Report alone = calculator.run(sheet, Set.of(part.id()));
      assertThat(alone.verdict()).as(part.id() + alone.questions()).isEqualTo(Verdict.PASS);
      assertThat(calculator.run(sheet).verdict()).as(part.id()).isEqualTo(Verdict.MISSING_DATA);
    }
  }

  /** Takes the changes of {@link Branch}, and {@code -table.pattern} to drop the rows so named. */
  private static Sheets changed(String calculator, String changes) {
    Sheets sheet = Sheets.example("intlreg-" + calculator);
    for (String change : changes.split(" ", -1)) {
      if (change.startsWith("-")) {
        String[] path = change.substring(1).split("\\.", 2);
        ((List<?>) sheet.values().get(path[0]))
            .removeIf(row -> String.valueOf(((Map<?, ?>) row).get("id")).matches(path[1]));
      } else {
        String[] sides = change.split("=", -1);
        sheet.withText(sides[0].split("\\.", -1), sides[1]);
      }
    }
    return sheet;
  }
}
