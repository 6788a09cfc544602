package org.keelmark.rules.common.gas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

/** A drawing that answers for one part passes on that part's figures, and on no others. */
class GasPartsTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          lr-gas-arrangement, openings, loadLineLength toxicCargo openings
          lr-gas-arrangement, access, loadLineLength typeATanks tanksFromOpenDeck manholes entrances
          intlreg-gas-piping, drip-trays, lowestBoilingPoint dripTrays
          intlreg-gas-piping, pipes, pipes shutdownValves hoses noneFitted
          intlreg-gas-safety, fire-main, cargoCapacity products hydrantPressure fireMainValveSpacing fireHoseLength
          intlreg-gas-safety, spray, cargoCapacity products sprayPumpCapacity sprayAreas
          intlreg-gas-safety, powder, cargoCapacity products bowSternLoading powderUnits powderOutlets
          intlreg-gas-safety, smothering, cargoCapacity products machineryVolume co2Mass
          intlreg-gas-safety, ventilation, cargoCapacity products screenMesh spaces closedSpaces fans
          """)
  void passesOnItsOwnFigures(String calculator, String part, String members) {
    Map<String, Object> sheet = new HashMap<>(Sheets.example(calculator).values());
    sheet.keySet().retainAll(Set.of(members.split(" ", -1)));

    Report report = Calculators.get(calculator).run(sheet, Set.of(part));

    assertThat(report.verdict()).as(report.findings().toString()).isEqualTo(Verdict.PASS);
    assertThat(Calculators.get(calculator).run(sheet).verdict()).isEqualTo(Verdict.MISSING_DATA);
  }

  @Test
  void aSternLoadingPlanDoesNotPassOnTheOpeningsOfAShipWithoutOne() {
    Report report =
        Calculators.get("lr-gas-arrangement")
            .run(Sheets.example("lr-gas-arrangement").values(), Set.of("bow-stern"));

    assertThat(report.verdict()).isEqualTo(Verdict.MISSING_DATA);
  }
}
