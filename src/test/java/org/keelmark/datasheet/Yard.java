package org.keelmark.datasheet;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.InvalidDatasheetException;

/** Reads files as a yard would, answering each question as it comes. */
final class Yard {
  private Yard() {}

  static DatasheetFile file(String name) {
    return DatasheetFile.of(
        name, requireNonNull(Yard.class.getResourceAsStream("/yard-files/" + name), name));
  }

  /** A text file, with " // " between its lines. */
  static DatasheetFile text(String lines) {
    return DatasheetFile.ofText("list.csv", lines.replace(" // ", "\n"));
  }

  /** Fails unless exactly these answers are asked for, in this order. */
  static Reading answering(
      Calculator calculator,
      Map<String, Object> earlier,
      List<DatasheetFile> files,
      ReadOptions given,
      @Nullable String answers) {
    ReadOptions options = given;
    for (String answer : answers == null ? new String[0] : answers.split(" ")) {
      Reading reading = Datasheets.readOver(calculator, earlier, files, options);
      assertThat(reading.questions())
          .as("a question for %s; %s %s", answer, reading.faults(), reading.warnings())
          .isNotEmpty();
      assertThatThrownBy(reading::values).isInstanceOf(InvalidDatasheetException.class);
      options = options.withAnswer(reading.questions().get(0).id(), answer.replace('_', ' '));
    }
    Reading reading = Datasheets.readOver(calculator, earlier, files, options);
    assertThat(reading.questions()).map(Question::asProblem).isEmpty();
    return reading;
  }

  static List<Map<String, Object>> rows(Reading reading, String table) {
    return Json.rows(reading.values().get(table)).orElseThrow();
  }
}
