package org.keelmark.rules.common.hull;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.keelmark.datasheet.ocx.PlateRows;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Field;
import org.keelmark.rules.Part;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

/** Each of a hull's drawings is pre-checked on what that drawing shows. */
class HullDrawingsTest {
  static List<String> calculators() {
    return List.of(
        "bv-tug-hull",
        "bv-supply-hull",
        "intlreg-tug-hull",
        "intlreg-osv-hull",
        "intlreg-barge-hull",
        "intlreg-bulk-side-frames");
  }

  @ParameterizedTest
  @MethodSource("calculators")
  void eachPartPassesWithoutTheFiguresOfTheOthers(String id) {
    for (Part part : Calculators.get(id).declaration().parts()) {
      Map<String, Object> sheet = only(id, part);
      if (part.members().stream().anyMatch(sheet::containsKey)) {
        Report report = Calculators.get(id).run(sheet, Set.of(part.id()));

        assertThat(report.verdict())
            .as("%s: %s", part.id(), report.questions())
            .isEqualTo(Verdict.PASS);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("calculators")
  void theShellExpansionIsDrawnImportedAndHeldToTheDrawing(String id) {
    Calculator calculator = Calculators.get(id);

    assertThat(Sheets.example(id).run().pictures())
        .extracting(picture -> picture.title())
        .containsExactly("Shell expansion");
    assertThat(PlateRows.fit(calculator)).isTrue();
    assertThat(calculator.declaration().table(PlateRows.TABLE).orElseThrow().columns())
        .filteredOn(Field::isDrawn)
        .extracting(Field::id)
        .contains("thickness", "grade");
  }

  private static Map<String, Object> only(String id, Part part) {
    Map<String, Object> sheet = new HashMap<>(Sheets.example(id).values());
    Calculators.get(id).declaration().parts().stream()
        .flatMap(other -> other.members().stream())
        .filter(member -> !part.members().contains(member))
        .forEach(sheet::remove);
    return sheet;
  }
}
