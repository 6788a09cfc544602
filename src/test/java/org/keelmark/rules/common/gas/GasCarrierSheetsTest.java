package org.keelmark.rules.common.gas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.OpenQuestion;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

/** What keeps a gas carrier's datasheets from passing on less than the book asks. */
class GasCarrierSheetsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lr-gas-tank-plan | cargoes/T1-propane/densityReference=575 | T1-propane | Density at the reference
          lr-gas-tank-plan | cargoes/T1-propane/densityLoading=510 | T1-propane | Density at the loading
          lr-gas-tank-plan | cargoes/T1-propane/cargoTemperature=42.1 | T1-propane | Lowest cargo temperature
          lr-gas-tank-plan | cargoes/T1-propane/vapourPressure45=1.43 | T1-propane | Vapour pressure
          lr-gas-tank-plan | cargoes/T1-propane/loadingLimit=0.9 | T1-propane | Listed loading limit
          lr-gas-tank-plan | cargoes/T1-propane/product=butane | T1-propane | Boiling point
          lr-gas-tank-plan | tanks/T1/shellDistance=70 | T1 | Least distance
          lr-gas-tank-plan | tanks/T2/sideDistance=4.2 | T2 | Distance from the side
          lr-gas-tank-plan | tanks/T1/suctionWellBottom=2.5 | T1 | Suction well
          lr-gas-tank-plan | tanks/T1/volume=600 | T1 | Volume
          lr-gas-tank-plan | tanks/T1/xFwd=140 | T1 | Forward end
          lr-gas-tank-plan | tanks/T1/deckTank=true | T1 | Height above
          intlreg-gas-tank-plan | tanks/T1/shape=prismatic | T1 | Shape
          lr-gas-relief | cargoes/T1-propane/latentHeat=426 | T1-propane | Latent heat
          lr-gas-relief | cargoes/T1-propane/molecularMass=58.12 | T1-propane | Molecular mass
          lr-gas-relief | cargoes/T1-propane/relievingTemperature=-42 | T1-propane | Temperature
          lr-gas-relief | cargoes/T1-propane/compressibility=0.3 | T1-propane | Compressibility
          lr-gas-relief | tanks/T1/surfaceArea=400 | T1 | Outer surface
          lr-gas-relief | tanks/T1/exposure=membrane | T1 | Maximum allowable
          lr-gas-relief | valves/T1a/inletPressure=12 | T1a | Pressure at the valve inlet
          lr-gas-tank-pressure | tanks/T1/xCentre=88 | T1 | Centre of gravity from
          lr-gas-tank-pressure | tanks/T1/zCentre=0 | T1 | Centre of gravity above
          lr-gas-tank-pressure | tanks/T1/yieldStress=520 | T1 | Yield stress
          lr-gas-hull-steel | plates/Hold bulkhead/steelTemperature=26 | Hold bulkhead | Steel temperature
          lr-gas-piping | pipes/Condensate/designTemperature=48 | Condensate | Design temperature
          lr-gas-piping | pipes/Condensate/product=LNG | Condensate | Design temperature
          lr-gas-piping | pipes/Condensate/negativeTolerance=0.125 | Condensate | Negative tolerance
          lr-gas-piping | pipes/Liquid header/nominalSize=8 | Liquid header | Nominal size
          lr-gas-safety | sprayPumpCapacity=4000 | sprayPumpCapacity | Capacity
          lr-gas-safety | spaces= | co2Mass | Carbon dioxide
          intlreg-cng-tank-plan | displacement=3800 | displacement | Displacement
          intlreg-cng-tank-plan | holds/H1/reliefSetting=0.025 | H1 | Setting
          intlreg-cng-cylinder | cylinders/C1/surfaceStress=42.5 | C1 | Greatest von Mises
          intlreg-cng-cylinder | cylinders/C1/minerSum=0.008 | C1 | Miner sum
          """)
  void aSlipOrContradictionIsDoubted(String calculator, String changes, String item, String field) {
    assertThat(Variations.of(calculator, changes).finding("datasheet-plausible", item).notes())
        .anyMatch(note -> note.startsWith(field));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          intlreg-gas-tank-plan | pressureControl=boil-off-fuel | pressure-control/T1-propane | fail |
          lr-gas-tank-plan | pressureControl=boil-off-fuel; boilOffOutsideMachinerySpaces=true | pressure-control/T1-propane | review |
          lr-gas-tank-plan | pressureControl=boil-off-fuel; cargoes/T1-propane/product=LNG | pressure-control/T1-propane | pass |
          lr-gas-tank-plan | pressureControl=other | pressure-control/T1-propane | review |
          lr-gas-tank-plan | pressureControl=other; cargoes/T1-butane/vapourPressure45=3.3 | pressure-control/T1-butane | pass |
          intlreg-gas-tank-plan | tanks/T1/paddingPressure=7 | padding-relief/T1 | fail | 7
          lr-gas-tank-plan | tanks/T1/tankType=integral; cargoes/T1-propane/boilingPoint=42.1 | integral-boiling-point/T1-propane | review | -10
          intlreg-gas-relief | cargoes/T1-butane/product=EO | product-setting-approval/T1-butane | review |
          lr-gas-relief | tanks/T1/vacuumProtection=vacuum-valves | vacuum-valve-capacity/T1 | none |
          lr-gas-relief | vents/Mast 1/heightAboveDeck=1; cargoes/T1-butane/product=Cl2 | vent-height-deck/Mast 1 | review | 6.6
          lr-gas-tank-pressure | tanks/T1/corrosiveCargo=true | corrosion-allowance/T1 | missing-data |
          lr-gas-tank-pressure | tanks/T1/corrosiveCargo=true; tanks/T1/corrosionAllowance=0.5 | corrosion-allowance/T1 | review | 0.75
          lr-gas-tank-pressure | tanks/T1/corrosiveCargo=true; tanks/T1/corrosionAllowance=1.5 | corrosion-allowance/T1 | pass | 0.75
          lr-gas-tank-pressure | tanks/T1/tankType=membrane; tanks/T1/shape=prismatic; tanks/T1/designVapourPressure=0.4 | tank-type-pressure/T1 | review | 0.7
          lr-gas-tank-pressure | tanks/T1/tankType=type-a; tanks/T1/shape=prismatic; tanks/T1/designStress=200; tanks/T1/detailedCalculation=true | allowable-stress/T1 | review | 184.21
          lr-gas-safety | spaces=; noneFitted=spaces; powderOutlets= | powder-monitors | none |
          intlreg-cng-cylinder | cylinders/C1/cyclesPerYear=150 | prototype-cycles/C1 | review | 56250
          """)
  void followsTheBook(
      String calculator, String changes, String finding, String verdict, Double required) {
    Variations.expect(Variations.of(calculator, changes), finding, verdict, required);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lr-gas-tank-plan | tanks/T1/suctionWellBottom= | Suction well
          lr-gas-relief | vents= | Vent outlets
          intlreg-gas-relief | vents/Mast 1/kind=other | relief valves discharge
          lr-gas-hull-steel | plates/Sheerstrake/midshipRegion=false | sheerstrake amidships
          lr-gas-hull-steel | plates/Inner bottom/member=shell; plates/Hold bulkhead/member=shell | next to the tanks
          lr-gas-tank-pressure | tanks/T1/tankType=membrane; tanks/T1/shape=prismatic; tanks/T1/designVapourPressure=0.25 | plate at the bottom
          lr-gas-piping | shutdownValves= | Shutdown valves
          lr-gas-piping | pipes/Condensate/product= | Product
          lr-gas-safety | sprayAreas/Manifold/kind=tank | Manifold
          lr-gas-safety | powderOutlets=; noneFitted=powderOutlets | cannot be
          intlreg-cng-tank-plan | holds= | Holds
          intlreg-cng-cylinder | fatigueTests=; noneFitted=fatigueTests | cannot be
          """)
  void asksForWhatIsLeftOut(String calculator, String changes, String question) {
    Report report = Variations.of(calculator, changes).run();
    assertThat(report.verdict()).isEqualTo(Verdict.MISSING_DATA);
    assertThat(report.questions())
        .extracting(OpenQuestion::text)
        .anyMatch(text -> text.contains(question));
  }

  @Test
  void aRakingCalculationPassesForItsOwnPartOnly() {
    Sheets sheet =
        Variations.of(
            "intlreg-cng-tank-plan",
            "holds=; cofferdamWidth=; sideEnergyCapacity=; tradeCollisionEnergy=");
    assertThat(
            Calculators.get("intlreg-cng-tank-plan")
                .run(sheet.values(), Set.of("raking"))
                .verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(sheet.run().verdict()).isEqualTo(Verdict.MISSING_DATA);
  }

  /** Commercial grades boil colder than the pure gas, and so expand less before the valves lift. */
  @ParameterizedTest
  @CsvSource({
    "LNG, -163, -163, 470, 467.7, PASS",
    "LNG, -161.5, -161.5, 422.4, 422.4, REVIEW",
    "commercial propane, -46, -46, 583, 577.3, PASS",
    "LPG, -25, -30, 590, 583, PASS",
    "propane, -42.1, -42.1, 580.9, 580.9, REVIEW",
  })
  void holdsTheDensitiesOfARefrigeratedCargoToItsGrades(
      String product,
      double boils,
      double loaded,
      double density,
      double reference,
      Verdict verdict) {
    Sheets sheet =
        Sheets.of(
            "lr-gas-tank-plan",
            """
        {"shipType": "2G", "loadLineLength": 215, "breadth": 36.6, "keelLaidDate": "2015-03-02",
         "pressureControl": "refrigeration", "doubleBottomHeight": 2.3, "doubleSide": true,
         "noneFitted": ["suctionWells", "padding"],
         "tanks": [{"id": "T", "tankType": "membrane", "shape": "prismatic", "volume": 21000,
           "designVapourPressure": 0.25, "marvs": 0.25, "designTemperature": -165,
           "secondaryBarrier": "complete", "bottomDistance": 2.3, "shellDistance": 2,
           "gauging": "closed"}],
         "cargoes": [{"id": "C", "tank": "T", "product": "%s", "boilingPoint": %s,
           "cargoTemperature": %s, "densityLoading": %s, "densityReference": %s,
           "loadingLimit": 96, "referenceBasis": "relief-setting"}]}
        """
                .formatted(product, boils, loaded, density, reference));
    assertThat(sheet.run().verdict()).isEqualTo(verdict);
  }
}
