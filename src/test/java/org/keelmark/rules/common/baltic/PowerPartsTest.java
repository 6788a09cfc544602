package org.keelmark.rules.common.baltic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.rules.Verdict.MISSING_DATA;
import static org.keelmark.rules.Verdict.PASS;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;

/** Which of the power, the starting air and the sea chest a datasheet answers for. */
class PowerPartsTest {
  private static final Set<String> INLETS = Set.of("starting-air", "sea-chest");

  private static Map<String, Object> powerOnly(String id) {
    Map<String, Object> values = Sheets.example(id).values();
    Calculators.get(id).declaration().parts().stream()
        .filter(part -> INLETS.contains(part.id()))
        .forEach(part -> values.keySet().removeAll(part.members()));
    return values;
  }

  @ParameterizedTest
  @ValueSource(strings = {"intlreg-baltic-power", "abs-baltic-power"})
  void thePowerAloneStillPassesAndSaysWhatItCovers(String id) {
    Report report = Calculators.get(id).run(powerOnly(id));
    assertThat(report.verdict()).isEqualTo(PASS);
    assertThat(report.covers()).containsExactly("Propulsion power");
    assertThat(report.notChecked()).anyMatch(line -> line.startsWith("Sea chest"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"intlreg-baltic-power", "abs-baltic-power", "fsicr-baltic-power"})
  void thePowerDoesNotAnswerForTheInlets(String id) {
    Map<String, Object> values = powerOnly(id);
    assertThat(Calculators.get(id).run(values, Set.of("power")).verdict()).isEqualTo(PASS);
    assertThat(Calculators.get(id).run(values, INLETS).verdict()).isEqualTo(MISSING_DATA);
    values.put("seaChestVolume", 13.5);
    assertThat(Calculators.get(id).run(values).verdict()).isEqualTo(MISSING_DATA);
  }

  @ParameterizedTest
  @ValueSource(strings = {"intlreg-baltic-power", "abs-baltic-power", "fsicr-baltic-power"})
  void theInletsNeedNoHullFormAndDoNotAnswerForThePower(String id) {
    Calculator calculator = Calculators.get(id).withLaterRule();
    Map<String, Object> values = Sheets.example(id).with("additionalPower", 0).values();
    values
        .keySet()
        .removeAll(
            List.of("waterlines", "lengthBetweenPerpendiculars", "breadth", "propellerDiameter"));
    assertThat(calculator.run(values, INLETS).verdict()).isEqualTo(PASS);
    assertThat(calculator.run(values, Set.of("power")).verdict()).isEqualTo(MISSING_DATA);
    assertThat(calculator.run(values).verdict()).isEqualTo(MISSING_DATA);
  }
}
