package org.keelmark.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.datasheet.Json;

/** What keeps a datasheet and its pre-check small. */
class FootprintTest {
  private static final String HULL = "intlreg-baltic-hull";

  private final Footprint footprint = new Footprint();

  @Test
  void aLongRunSharesEqualSteps() {
    List<Step> first = steps(2);
    List<Step> second = steps(3);
    footprint.add(first, 5000);
    footprint.add(second, 5001);
    assertThat(second).isEqualTo(steps(3));
    assertThat(second.get(1)).isSameAs(first.get(1));
  }

  @Test
  void tooManyFindingsOrStepsAreRefused() {
    assertThatThrownBy(() -> footprint.add(steps(1), Footprint.MOST_FINDINGS))
        .hasMessageContaining("150,000 findings");
    assertThatThrownBy(() -> footprint.add(steps(Footprint.MOST_STEPS + 1), 5000))
        .isInstanceOf(InvalidDatasheetException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"P\0", "P\u001b1", "P\ud800"})
  void aCellHoldsNoControlCharacter(String id) {
    assertThatThrownBy(() -> runWithPlate("id", id)).hasMessageContaining("control character");
  }

  @Test
  void aBlankCellCannotBeLong() {
    assertThatThrownBy(() -> runWithPlate("grade", " ".repeat(100_000)))
        .isInstanceOf(InvalidDatasheetException.class)
        .hasMessageContaining("row 1");
  }

  private static void runWithPlate(String field, String value) {
    Map<String, Object> sheet = new HashMap<>(Sheets.example(HULL).values());
    Json.rows(sheet.get("plates")).orElseThrow().get(0).put(field, value);
    Calculators.get(HULL).run(sheet);
  }

  private static List<Step> steps(int count) {
    return new ArrayList<>(
        IntStream.range(0, count)
            .mapToObj(i -> new Step("t", "Thickness", null, null, (double) i, "mm", null))
            .toList());
  }
}
