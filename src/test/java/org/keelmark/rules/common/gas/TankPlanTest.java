package org.keelmark.rules.common.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.picture.Shape;

/** The branches of both tank plans that the reference cases do not reach. */
class TankPlanTest {
  @Test
  void theExamplePassesEverythingAndIsDrawn() {
    Report report = Sheets.example("lr-gas-tank-plan").run();
    assertThat(report.findings())
        .allMatch(f -> f.verdict() == Verdict.PASS || f.verdict() == Verdict.INFO);
    assertThat(report.pictures()).hasSize(3);
    assertThat(report.pictures().get(1).shapes())
        .extracting(Shape::item)
        .contains("T1", "T2", "T3");
  }

  @Test
  void aDoubtfulCellIsStatedInTheFindingThatReadsIt() {
    Sheets sheets = Variations.of("intlreg-gas-tank-plan", "cargoes/T1-propane/product=chlorine");
    assertThat(sheets.finding("tank-type-product", "T1-propane").notes())
        .anyMatch(note -> note.startsWith("Doubtful cell"));
    assertThat(sheets.finding("gauging-type", "T1-propane").notes())
        .noneMatch(note -> note.startsWith("Doubtful cell"));
  }

  @Test
  void refusesATankWithoutCargoAndADensityThatRisesWithHeat() {
    Sheets empty =
        Variations.of(
            "lr-gas-tank-plan",
            "cargoes/T1-propane/tank=T2; cargoes/T1-butane/tank=T2; cargoes/T1-propylene/tank=T2");
    assertThatThrownBy(empty::run).hasMessageContaining("needs at least one row");
    assertThatThrownBy(
            Variations.of("lr-gas-tank-plan", "cargoes/T1-propane/densityReference=600")::run)
        .hasMessageContaining("must not exceed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          keelLaidDate=1998-06-30 | code-edition | review |
          keelLaidDate=1998-07-01 | code-edition | pass |
          keelLaidDate=2016-07-01 | code-edition | review |
          keelLaidDate=2016-06-30 | tank-shell-distance-2016/T1 | none |
          keelLaidDate=2016-07-01 | tank-shell-distance-2016/T1 | pass | 0.843
          keelLaidDate=2020-01-01; tanks/T1/volume=1000 | tank-shell-distance-2016/T1 | pass | 0.8
          keelLaidDate=2020-01-01; tanks/T1/volume=40000 | tank-shell-distance-2016/T1 | review | 2
          breadth=70 | damage-side-penetration | info | 11.5
          breadth=70 | damage-bottom-width-forward | info | 10
          loadLineLength=400 | damage-side-length | info | 14.5
          shipType=2PG; loadLineLength=150.1 | 2pg-length | fail | 150
          shipType=1G | tank-side-distance/T1 | none |
          cargoes/T1-propane/product=chlorine | tank-side-distance/T1 | fail | 3.96
          cargoes/T1-propane/product=chlorine; tanks/T1/sideDistance= | tank-side-distance/T1 | missing-data |
          cargoes/T1-propane/product=chlorine | suction-well/T1 | fail | 1.32
          doubleBottomHeight=0 | suction-well/T1 | pass | 0.97
          doubleBottomHeight=1.6 | suction-well/T1 | pass | 1.25
          tanks/T1/suctionWellBottom=0.7 | suction-well-shell/T1 | review | 0.76
          tanks/T1/suctionWellBottom=0.7; cargoes/T1-propane/product=chlorine | suction-well-shell/T1 | fail | 0.76
          doubleBottomHeight=0 | double-bottom | review |
          doubleBottomHeight=0; tanks/T1/tankType=type-a | double-bottom | fail |
          tanks/T1/tankType=type-b; cargoes/T1-propane/boilingPoint=-56 | double-side | fail |
          tanks/T1/designTemperature=-104 | hold-cofferdams | review |
          tanks/T1/designTemperature=-104; tanks/T1/tankType=membrane | hold-cofferdams | fail |
          tanks/T1/designTemperature=-104; tanks/T1/deckTank=true | hold-cofferdams | none |
          """)
  void locatesTheTanks(String changes, String finding, String verdict, Double required) {
    Variations.expect(Variations.of("lr-gas-tank-plan", changes), finding, verdict, required);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tanks/T1/tankType=type-a | tank-type-pressure/T1 | none |
          tanks/T1/tankType=type-a; tanks/T1/shape=prismatic; tanks/T1/designVapourPressure=0.7 | tank-type-pressure/T1 | fail | 0.7
          tanks/T1/tankType=membrane; tanks/T1/designVapourPressure=0.69 | tank-type-pressure/T1 | review | 0.7
          tanks/T1/tankType=membrane; tanks/T1/designVapourPressure=0.7 | tank-type-pressure/T1 | fail | 0.7
          tanks/T1/tankType=internal-insulation-1; tanks/T1/designVapourPressure=0.7 | tank-type-pressure/T1 | review | 0.7
          tanks/T1/tankType=internal-insulation-1 | tank-type-pressure/T1 | fail | 0.7
          tanks/T1/tankType=internal-insulation-1; tanks/T1/independentSupport=true | tank-type-pressure/T1 | review | 0.7
          tanks/T1/paddingPressure=7.5 | padding-pressure/T1 | fail | 7.5
          tanks/T1/fillingLimit=99 | filling-limit/T1 | review | 98
          tanks/T1/tankType=internal-insulation-2 | secondary-barrier/T1 | pass |
          tanks/T1/tankType=integral; tanks/T1/secondaryBarrier=hull | secondary-barrier/T1 | review |
          tanks/T1/tankType=type-b; tanks/T1/secondaryBarrier=partial | secondary-barrier/T1 | pass |
          tanks/T1/tankType=type-a; tanks/T1/secondaryBarrier=partial | secondary-barrier/T1 | fail |
          tanks/T1/tankType=semi-membrane; tanks/T1/secondaryBarrier=partial | secondary-barrier/T1 | review |
          tanks/T1/tankType=type-a; tanks/T1/secondaryBarrier=hull; cargoes/T1-propane/boilingPoint=-56 | secondary-barrier/T1 | fail |
          """)
  void matchesPressureAndBarrierToTheTankType(
      String changes, String finding, String verdict, Double required) {
    Variations.expect(Variations.of("lr-gas-tank-plan", changes), finding, verdict, required);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cargoes/T1-propane/product=hydrogen | product-listed/T1-propane | review |
          cargoes/T1-propane/product=hydrogen | ship-type/T1-propane | none |
          cargoes/T1-propane/product=Chlorine | ship-type/T1-propane | fail |
          cargoes/T1-propane/product=ethane; shipType=2PG | ship-type/T1-propane | fail |
          pressureControl=none | vapour-pressure-45/T1-propane | missing-data |
          cargoes/T1-propane/product=sulphur-dioxide; cargoes/T1-propane/vapourPressure45=7.1 | vapour-pressure-45/T1-propane | fail | 7.1
          tanks/T1/fillingLimit=99 | loading-limit/T1-propane | pass | 85.656
          cargoes/T1-propane/referenceBasis=controlled; pressureControl=pressure-build-up | reference-basis/T1-propane | fail |
          cargoes/T1-propane/referenceBasis=controlled; pressureControl=other | reference-basis/T1-propane | review |
          cargoes/T1-propane/referenceBasis=controlled; cargoes/T1-propane/product=chlorine | reference-basis/T1-propane | fail |
          cargoes/T1-propane/referenceBasis=type-c-ambient; cargoes/T1-propane/product=methyl-bromide | reference-basis/T1-propane | fail |
          cargoes/T1-propane/referenceBasis=controlled; cargoes/T1-propane/densityAtRelief=490 | liquid-full/T1-propane | review | 98
          cargoes/T1-propane/referenceBasis=controlled; tanks/T1/additionalReliefSystem=true | liquid-full/T1-propane | none |
          cargoes/T1-propane/product=chlorine | gauging-type/T1-propane | fail |
          cargoes/T1-propane/product=chlorine; tanks/T1/gauging=closed-external | gauging-type/T1-propane | pass |
          cargoes/T1-propane/product=diethyl-ether; tanks/T1/volume=3600 | quantity-per-tank/T1-propane | fail | 3000
          cargoes/T1-propane/product=chlorine | chlorine-total-volume | fail | 1200
          cargoes/T1-propane/product=chlorine; tanks/T1/designVapourPressure=15 | product-marvs-min/T1-propane | fail | 15
          cargoes/T1-propane/product=ethylene-oxide-propylene-oxide | product-marvs-max/T1-propane | fail | 5.3
          cargoes/T1-propane/product=propylene-oxide | product-cooling/T1-propane | none |
          cargoes/T1-propane/product=ethylene-oxide; pressureControl=other | product-cooling/T1-propane | fail |
          cargoes/T1-propane/product=ethylene-oxide | product-temperature/T1-propane | missing-data |
          cargoes/T1-propane/product=ethylene-oxide; cargoes/T1-propane/cargoTemperature=30 | product-temperature/T1-propane | fail | 30
          cargoes/T1-propane/product=ethylene-oxide; cargoes/T1-propane/maxCargoTemperature=29 | product-temperature/T1-propane | pass | 30
          """)
  void judgesEachCargo(String changes, String finding, String verdict, Double required) {
    Variations.expect(Variations.of("lr-gas-tank-plan", changes), finding, verdict, required);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          keelLaidDate=1990-01-01 | code-edition | pass |
          doubleBottomHeight=0 | double-bottom | none |
          ruleCentreGirderHeight=1.8 | tank-girder-height/T1 | fail | 1.8
          doubleBottomHeight=0; ruleCentreGirderHeight=1.5 | suction-well/T1 | review | 1.5
          doubleBottomHeight=0; ruleCentreGirderHeight=; breadth=9 | suction-well/T1 | pass | 0.76
          cargoes/T1-propane/referenceBasis=controlled; pressureControl=pressure-build-up | reference-basis/T1-propane | pass |
          cargoes/T1-propane/referenceBasis=controlled; cargoes/T1-propane/densityAtRelief=480 | liquid-full/T1-propane | fail | 100
          cargoes/T1-propane/product=carbon-dioxide | vapour-pressure-45/T1-propane | review |
          cargoes/T1-propane/product=vinyl-chloride | tank-type-product/T1-propane | none |
          """)
  void intlregDiffers(String changes, String finding, String verdict, Double required) {
    Variations.expect(Variations.of("intlreg-gas-tank-plan", changes), finding, verdict, required);
  }
}
