package org.keelmark.datasheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Sheets;

/** Saying in a file that the ship has no towing hook. */
class NoneFittedTest {
  private static final Calculator TOWING = Calculators.get("bv-tug-towing");
  private static final String HOOK = "id,designLoad\nH9,1600";

  private static Map<String, Object> over(Map<String, Object> earlier, String name, String text) {
    return Datasheets.readOver(
            TOWING, earlier, List.of(DatasheetFile.ofText(name, text)), ReadOptions.NONE)
        .values();
  }

  @Test
  void aTickInAListOfFieldsIsAnEntryOfTheList() {
    assertThat(
            NoneFitted.in(
                over(
                    Map.of(),
                    "ship.csv",
                    "Field;Value\nbollardPull;600\nNone fitted: Towing hooks;x")))
        .containsExactly("hooks");
    assertThat(over(Map.of(), "ship.csv", "Field;Value\nbollardPull;600\nnoneFitted.hooks;no"))
        .containsOnlyKeys("bollardPull");
    assertThatThrownBy(
            () ->
                over(Map.of(), "ship.csv", "Field;Value\nbollardPull;600\nnoneFitted.hooks;maybe"))
        .hasMessageContaining("line 3")
        .hasMessageContaining("yes or no");
  }

  @Test
  void loadingRowsTakesTheMarkAwayAndLeavesTheOthers() {
    Map<String, Object> earlier = Map.of("noneFitted", List.of("hooks", "salvageEquipment"));

    assertThat(NoneFitted.in(over(earlier, "hooks.csv", HOOK))).containsExactly("salvageEquipment");
  }

  @Test
  void aComparisonNamesWhatIsNewlySaidToBeAbsent() {
    Map<String, Object> before =
        Sheets.example(TOWING.id()).with("hooks", null).with("noneFitted", null).values();
    Map<String, Object> after =
        Sheets.example(TOWING.id())
            .with("hooks", null)
            .with("noneFitted", List.of("hooks"))
            .values();

    assertThat(InputChanges.between(TOWING.declaration(), before, after))
        .singleElement()
        .extracting(InputChanges.Change::after)
        .isEqualTo("Towing hooks");
  }
}
