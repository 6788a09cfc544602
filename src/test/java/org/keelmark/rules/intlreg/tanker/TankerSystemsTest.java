package org.keelmark.rules.intlreg.tanker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

class TankerSystemsTest {
  private static Sheets venting() {
    return Sheets.example("intlreg-tanker-venting");
  }

  @Test
  void onlyAChemicalValveMayOpenAtTheDesignPressure() {
    Sheets ship = venting().with("tanks", "3P", "pressureSetting", 0.25);
    assertThat(ship.finding("pv-pressure-setting", "3P").verdict()).isEqualTo(Verdict.FAIL);
    assertThat(ship.with("cargoType", "chemical").finding("pv-pressure-setting", "3P").verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void openVentingExemptsOnlyAChemicalTank() {
    Sheets ship =
        venting().with("tanks", "3P", "ventType", "c1").with("tanks", "SLP", "ventType", "c1");
    assertThat(ship.run().find("pv-pressure-capacity", "3P")).isPresent();
    assertThat(ship.with("cargoType", "chemical").run().find("pv-pressure-capacity", "3P"))
        .isEmpty();
    assertThat(ship.finding("breaker-pressure", null).verdict()).isEqualTo(Verdict.MISSING_DATA);
  }

  @ParameterizedTest
  @CsvSource({
    "oil,c3,false,false,6",
    "oil,c2,true,false,2",
    "oil,c2,true,true,6",
    "chemical,c2,false,false,6",
    "chemical,c3,false,false,14",
    "chemical,c3,true,true,3"
  })
  void ventHeights(String cargo, String type, boolean fast, boolean slop, double height) {
    Sheets ship =
        venting()
            .with("breadth", 42)
            .with("cargoType", cargo)
            .with("ventOutlets", "riser", "ventType", type)
            .with("ventOutlets", "riser", "highVelocity", fast)
            .with("ventOutlets", "riser", "protectedSlop", slop);
    assertThat(ship.finding("vent-height", "riser").required()).isEqualTo(height);
  }

  @ParameterizedTest
  @CsvSource({"89,10,REVIEW", "89,9.9,FAIL", "90,14,FAIL", "90,15,PASS"})
  void toxicVentDistance(double length, double distance, Verdict verdict) {
    Sheets ship =
        venting()
            .with("cargoType", "chemical")
            .with("freeboardLength", length)
            .with("ventOutlets", "riser", "ventType", "c3")
            .with("ventOutlets", "riser", "intakeDistance", distance);
    assertThat(ship.finding("vent-distance", "riser").verdict()).isEqualTo(verdict);
  }

  @Test
  void inertGasIsMandatoryFrom8000Tonnes() {
    Sheets ship = venting().with("inertGas", "none").with("crudeOilWashing", false);
    assertThat(ship.with("deadweight", 7999).run().find("inert-gas-fitted", null)).isEmpty();
    assertThat(ship.with("deadweight", 8000).finding("inert-gas-fitted", null).verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void blowersLimitTheDeliveryExceptOfNitrogen() {
    Sheets ship = venting().with("blowers", List.of(Map.of("id", "B", "capacity", 6000)));
    assertThat(ship.finding("inert-gas-capacity", null).offered()).isEqualTo(6000);
    assertThat(ship.finding("blower-count", null).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(ship.with("inertGas", "generator").finding("blower-count", null).verdict())
        .isEqualTo(Verdict.REVIEW);
    assertThat(ship.with("inertGas", "nitrogen").finding("inert-gas-capacity", null).offered())
        .isEqualTo(11_500);
  }

  @Test
  void aFerrousFanNeeds13MillimetresWhateverItsShaft() {
    Sheets ship =
        venting()
            .with("spaces", "pump-room", "ferrousFan", true)
            .with("spaces", "pump-room", "shaftDiameter", null);
    assertThat(ship.finding("fan-tip-clearance", "pump-room").required()).isEqualTo(13);
  }

  @ParameterizedTest
  @CsvSource({"3999,1000,REVIEW", "3999,999,FAIL", "4000,1000,FAIL", "4000,1250,PASS"})
  void onlyTheFloorOnAMonitorIsLeftToTheSociety(
      double deadweight, double capacity, Verdict verdict) {
    Sheets ship =
        Sheets.example("intlreg-chemical-deck-foam")
            .with("deadweight", deadweight)
            .with("breadth", 10)
            .with("cargoAreaLength", 40)
            .with("largestTankArea", 50)
            .with(
                "monitors",
                List.of(Map.of("id", "M", "protectedLength", 10, "capacity", capacity)));
    assertThat(ship.finding("monitor-capacity", "M").verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "SPM,99999,1,200,438",
    "SPM,100000,1,250,498",
    "SPM,150000,1,250,498",
    "SPM,150001,2,350,612",
    "BOW LOADING,150001,1,500,768"
  })
  void mooringOutfit(String notation, double deadweight, double stoppers, double swl, double mbl) {
    Sheets ship =
        Sheets.example("intlreg-bow-mooring")
            .with("mooringNotation", notation)
            .with("deadweight", deadweight);
    assertThat(
            Stream.of("stopper-count", "stopper-swl", "chafe-chain-mbl")
                .map(check -> ship.finding(check, null).required()))
        .containsExactly(stoppers, swl, mbl);
  }

  @Test
  void aLargerChainIsDoubtedOnlyForSinglePointMooring() {
    Sheets ship = Sheets.example("intlreg-bow-mooring").with("chafeChainSize", 84);
    assertThat(ship.finding("chafe-chain-size", null).verdict()).isEqualTo(Verdict.REVIEW);
    assertThat(
            ship.with("mooringNotation", "BOW LOADING").finding("chafe-chain-size", null).verdict())
        .isEqualTo(Verdict.PASS);
  }
}
