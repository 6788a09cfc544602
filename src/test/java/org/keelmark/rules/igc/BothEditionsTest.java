package org.keelmark.rules.igc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

/** A book's tank plan, run together with the revised Code. */
class BothEditionsTest {
  private final Map<String, Object> modern =
      new HashMap<>(Sheets.example("igc-gas-tank-plan").values());

  @Test
  void aModernShipPassesBothAlthoughLloydsBookAloneOnlyWarns() {
    holds(Calculators.get("lr-gas-tank-plan"));
  }

  @Test
  void theSameUnderIntlreg() {
    modern.put("ruleCentreGirderHeight", 1.1);
    holds(Calculators.get("intlreg-gas-tank-plan"));
  }

  private void holds(Calculator book) {
    assertThat(book.run(modern).verdict()).isEqualTo(Verdict.REVIEW);
    assertThat(book.withLaterRule().run(modern).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void paddingAboveTheValvesSettingFailsOnce() {
    Map<String, Object> sheet =
        Sheets.example("igc-gas-tank-plan").with("tanks", "T1", "paddingPressure", 7).values();
    Calculator book = Calculators.get("lr-gas-tank-plan");

    assertThat(book.withLaterRule().run(sheet).findings())
        .filteredOn(finding -> finding.verdict() == Verdict.FAIL)
        .singleElement()
        .matches(finding -> finding.key().equals("padding-relief/T1") && finding.other() == null);
    assertThat(book.run(sheet).later().statement()).contains("fails nothing more");
  }
}
