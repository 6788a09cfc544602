package org.keelmark.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.keelmark.rules.Calculators;

/** Rows that look like something else, and must be read as items. */
class FirstRowsTest {
  private static List<Object> ids(String calculator, String table, String csv) {
    Reading reading =
        Datasheets.read(
            Calculators.get(calculator),
            List.of(DatasheetFile.ofText(table + ".csv", csv)),
            ReadOptions.NONE);
    return Json.rows(reading.values().get(table)).orElseThrow().stream()
        .map(row -> row.get("id"))
        .toList();
  }

  @Test
  void figuresWithARareUnitAreNoSecondLineOfHeadings() {
    assertThat(
            ids(
                "intlreg-container-securing",
                "positions",
                "id;sway;heave\nDeck;1.25 m/s²;3.6 m/s²\nHold;1.2 m/s²;3.5 m/s²\n"))
        .containsExactly("Deck", "Hold");
  }

  @Test
  void aFigureThatRepeatsTheOnlyOtherInItsColumnIsNoTotal() {
    assertThat(
            ids(
                "intlreg-container-hull",
                "corners",
                "id;kind;yieldStress;radius\nFront;aft-streamlined;355;\nDecks;side;355;550\nStringers;stringer;;250\n"))
        .containsExactly("Front", "Decks", "Stringers");
  }
}
