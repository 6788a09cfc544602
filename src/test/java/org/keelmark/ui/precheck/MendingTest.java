package org.keelmark.ui.precheck;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.keelmark.datasheet.edit.Line;
import org.keelmark.datasheet.edit.Worksheet;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Sheets;

class MendingTest {
  private static final Calculator HULL = Calculators.get("intlreg-baltic-hull");

  private static Mending mend(Sheets sheets, String... ids) {
    Worksheet sheet = Worksheet.of(sheets.values(), Map.of(), false);
    Set<String> keys =
        sheet.lines("plates").stream()
            .filter(line -> Set.of(ids).contains(line.id()))
            .map(Line::key)
            .collect(toSet());
    return Mending.of(HULL, sheet, HULL.declaration().table("plates").orElseThrow(), keys);
  }

  @Test
  void setsOnlyTheFailingCellsOfTheChosenRows() {
    Sheets others = Sheets.example(HULL.id()).with("plates", "B8", "thickness", 9);
    Mending mending =
        mend(
            Sheets.example(HULL.id())
                .with("plates", "B8", "thickness", 9)
                .with("plates", "B7", "thickness", 15),
            "B6",
            "B7");

    assertThat(mending.sheet().values())
        .isEqualTo(others.with("plates", "B7", "thickness", 17.5).values());
    assertThat(mending.cells()).isEqualTo(1);
    assertThat(mending.failing()).isEmpty();
  }

  @Test
  void saysWhichRowsNoFigureMends() {
    Mending mending =
        mend(Sheets.example(HULL.id()).with("plates", "B7", "region", "outside"), "B7");

    assertThat(mending.cells()).isZero();
    assertThat(mending.failing()).containsExactly("B7");
  }
}
