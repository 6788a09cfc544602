package org.keelmark.rules.common.reefer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.OpenQuestion;
import org.keelmark.rules.Part;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.common.gas.Variations;

/** What keeps a refrigerated ship's datasheets from passing on less than the book asks. */
class ReeferSheetsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          abs-reefer-plant | vessels/receiver/grossVolume=0.21 | receiver | Gross internal
          abs-reefer-plant | vessels/receiver/reliefSetPressure=2.2 | receiver | Relief set
          abs-reefer-plant | spaces/1A/cargo=frozen | 1A | Air temperature
          abs-reefer-plant | spaces/1A/cooling=grid | 1A | Air circulation
          abs-reefer-plant | fruitCarrier=false | fruitCarrier | Fruit carrier
          abs-reefer-plant | coolDownLoad=138 | coolDownLoad | Heat load
          abs-reefer-plant | simultaneousCaVolume=1000 | simultaneousCaVolume | Volume
          abs-reefer-plant | machineryRoomArea=30 | machineryRoomArea | Floor area
          abs-reefer-plant | refrigerant=R22 | ammoniaAlarmLevel | Alarm level
          abs-reefer-plant | spaces= | nitrogenCapacity | Nitrogen capacity
          abs-reefer-hull | members/tween-deck/steelTemperature=20 | tween-deck | Steel temperature
          abs-reefer-hull | spaces/2A/temperature=-29 | 2A | Lowest temperature
          abs-reefer-hull | spaces/2A/palletHeight=2.2 | 2A | Pallet height
          abs-reefer-cargo-gear | hoists/H1/ropeLoad=2.1 | H1 | Force in one rope
          abs-reefer-cargo-gear | hoists/H1/proofLoad=30 | H1 | Proof load
          abs-reefer-containers | stacks/S1/leakage=2 | S1 | Leakage
          abs-reefer-containers | cells/bay-3/temperature=12 | bay-3 | Cell temperature
          intlreg-reefer-plant | condensingTemperature=8 | condensingTemperature | Condensing
          intlreg-reefer-plant | designLoad=1.2 | designLoad | Load
          intlreg-reefer-plant | expansion=direct | 1 | Mean of brine
          intlreg-reefer-plant | chambers/1/controlledAtmosphere=false; chambers/2/controlledAtmosphere=false | nitrogenCapacityAt4 | Nitrogen capacity
          intlreg-compressor-crankshaft | throws/1/designPressure=2.4 | 1 | Design pressure
          intlreg-compressor-crankshaft | throws/1/webDistance=390 | 1 | Nearer bearing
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
          abs-reefer-plant | refrigerant=Anhydrous ammonia | design-pressure-high | pass | 22.4
          abs-reefer-plant | refrigerant=propane | refrigerant | fail |
          intlreg-reefer-plant | refrigerant=CO2 | design-pressure-high | review |
          abs-reefer-plant | spaces/1A/coolantInletTemperature=14 | cooler-temperature-difference/1A | fail |
          abs-reefer-plant | fruitCarrier=; coolDownTime=48 | cool-down-time | review | 36
          abs-reefer-plant | vessels/brine-cooler/relievesToLowSide=true; vessels/brine-cooler/reliefDevices=1 | relief-devices/brine-cooler | fail | 2
          abs-reefer-plant | spaces=; simultaneousCaVolume=5000 | ca-nitrogen-capacity | fail | 350
          abs-reefer-hull | spaces/2A/soundingPipeBore=; noneFitted=soundingPipes | sounding-pipe-bore/2A | none |
          abs-reefer-hull | spaces/2A/palletHeight=; spaces/2A/kickPlateHeight=300 | kick-plate-height/2A | review | 500
          abs-reefer-cargo-gear | hoists/H1/ropeLoad=; hoists/H1/ropeBreakingLoad=; noneFitted=wireRopes | rope-strength/H1 | none |
          intlreg-reefer-plant | samplingPipeLength=; samplingInterval=90 | ca-sampling-interval | fail | 60
          intlreg-reefer-plant | refrigerant=R22; primeMoverPower=99; seaConnections=1 | sea-connections | review | 2
          intlreg-reefer-plant | refrigerant=R22; primeMoverPower=100; seaConnections=1 | sea-connections | fail | 2
          intlreg-reefer-plant | primeMoverPower=99; seaConnections=1 | sea-connections | fail | 2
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
          abs-reefer-plant | vessels= | Pressure vessels
          abs-reefer-plant | vessels/receiver/side=low; vessels/receiver/reliefSetPressure=18 | high side
          abs-reefer-plant | refrigerant=R22; expansion=direct; largestCharge=50; vessels=; spaces= | leaks must be detected
          abs-reefer-hull | members= | Members
          abs-reefer-hull | members/pillar/otherSideTemperature= | other side
          abs-reefer-cargo-gear | members/seat/part=guide-frame | foundations
          abs-reefer-cargo-gear | hoists= | Hoists
          abs-reefer-containers | cells/bay-3/coolingWaterFlow= | Cooling water
          intlreg-reefer-plant | chambers= | Cargo chambers
          intlreg-compressor-crankshaft | throws= | Crank throws
          """)
  void asksForWhatIsLeftOut(String calculator, String changes, String question) {
    Report report = Variations.of(calculator, changes).run();
    assertThat(report.verdict()).isEqualTo(Verdict.MISSING_DATA);
    assertThat(report.questions())
        .extracting(OpenQuestion::text)
        .anyMatch(text -> text.contains(question));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          abs-reefer-plant | capacity
          abs-reefer-plant | power
          abs-reefer-plant | machinery
          abs-reefer-plant | machinery+ammonia
          abs-reefer-plant | relief
          abs-reefer-plant | spaces
          abs-reefer-plant | spaces+atmosphere
          abs-reefer-hull | steel
          abs-reefer-hull | doors
          abs-reefer-hull | insulation
          abs-reefer-cargo-gear | hoists
          abs-reefer-containers | plug-in
          intlreg-reefer-plant | capacity+chambers
          intlreg-reefer-plant | machinery
          intlreg-reefer-plant | chambers+atmosphere
          """)
  void aSheetWithOnlyItsOwnPartsPassesForThemAlone(String id, String parts) {
    Calculator calculator = Calculators.get(id);
    Set<String> asked = Set.of(parts.split("\\+", -1));
    Map<String, Object> example = Sheets.example(id).values();
    Map<String, Object> sheet = new HashMap<>(example);
    List<Part> all = calculator.declaration().parts();
    all.forEach(part -> sheet.keySet().removeAll(part.members()));
    all.stream()
        .filter(part -> asked.contains(part.id()))
        .flatMap(part -> part.members().stream())
        .forEach(member -> sheet.put(member, example.get(member)));
    Report report = calculator.run(sheet, asked);
    assertThat(report.verdict()).as(report.questions().toString()).isEqualTo(Verdict.PASS);
    assertThat(calculator.run(sheet).verdict()).isEqualTo(Verdict.MISSING_DATA);
  }
}
