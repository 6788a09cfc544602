package org.keelmark.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.keelmark.datasheet.Json;

/** Runs every case under {@code cases/}. {@code -Dcalculators=REGEX} narrows the run. */
class ReferenceCasesTest {
  record Expected(
      String check,
      String item,
      Double required,
      Double offered,
      Verdict verdict,
      Double tolerance) {}

  record Case(String calculator, String source, Map<String, Object> input, List<Expected> expect) {}

  static List<String> calculators() {
    String wanted = System.getProperty("calculators", ".*");
    return Calculators.ids().stream().filter(id -> id.matches(wanted)).toList();
  }

  static List<Path> files(String calculator) throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases", calculator))) {
      return files.sorted().toList();
    }
  }

  static Case read(Path file) throws IOException {
    return Json.read(Files.readString(file), Case.class);
  }

  static List<Path> cases() throws IOException {
    List<Path> all = new ArrayList<>();
    for (String calculator : calculators()) {
      all.addAll(files(calculator));
    }
    return all;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesTheExpectedFindings(Path file) throws IOException {
    Case reference = read(file);
    Report report = Calculators.get(reference.calculator()).run(reference.input());
    List<String> wrong = new ArrayList<>();
    for (Expected expected : reference.expect()) {
      Finding found = report.find(expected.check(), expected.item()).orElse(null);
      if (found == null) {
        wrong.add("no finding for " + expected);
      } else if (found.verdict() != expected.verdict()
          || !close(expected.required(), found.required(), expected.tolerance())
          || !close(expected.offered(), found.offered(), expected.tolerance())) {
        wrong.add(
            "%s but was %s, required %s, offered %s %s"
                .formatted(
                    expected, found.verdict(), found.required(), found.offered(), found.notes()));
      }
    }
    assertThat(reference.source()).isNotBlank();
    assertThat(wrong).as(file.toString()).isEmpty();
  }

  static boolean close(Double expected, Double found, Double tolerance) {
    if (expected == null || found == null) {
      return expected == null && found == null;
    }
    double relative = tolerance == null ? 1e-3 : tolerance;
    return Math.abs(expected - found) <= relative * Math.abs(expected) + 1e-9;
  }
}
