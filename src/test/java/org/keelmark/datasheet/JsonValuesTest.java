package org.keelmark.datasheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.InvalidDatasheetException;

class JsonValuesTest {
  @Test
  void givesWhatDataBindingGives() throws IOException {
    List<String> texts =
        new ArrayList<>(
            List.of(
                "{\"a\": [null, true, -0.0, 1e400, 2147483648, 99999999999999999999, 1.10, {}, []], \"\": null}"));
    Calculators.all().forEach(calculator -> texts.add(Calculators.example(calculator.id())));
    for (String text : texts) {
      assertThat(JsonValues.object(text)).isEqualTo(new ObjectMapper().readValue(text, Map.class));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "null", "[]", "1", "{} {}"})
  void refusesAllButOneObject(String text) {
    assertThatThrownBy(() -> JsonValues.object(text))
        .isInstanceOf(InvalidDatasheetException.class)
        .hasMessageContaining("one JSON object");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"a\": [1,",
        "{\"a\": 1",
        "{\"a\":",
        "{\"a\": 1, \"a\": 2}",
        "{}]",
        "{\"a\": NaN}",
        "// a\n{}"
      })
  void namesThePlaceOfAFault(String text) {
    assertThatThrownBy(() -> JsonValues.object(text))
        .hasMessageContainingAll("line 1, column", "not valid JSON")
        .hasMessageNotContaining("Feature");
  }

  @Test
  void refusesEndlessNesting() {
    assertThatThrownBy(() -> JsonValues.object("{\"a\":" + "[".repeat(100_000)))
        .isInstanceOf(InvalidDatasheetException.class)
        .hasMessageContaining("nesting depth");
  }
}
