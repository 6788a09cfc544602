package org.keelmark.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.keelmark.datasheet.Json;

/** Runs the datasheets under {@code verdicts/}, each of which invites a wrong verdict. */
class VerdictCasesTest {
  /**
   * @param overall the verdicts that are right, among them "refused"
   * @param forbid findings that must not be there
   */
  record Case(
      String calculator,
      String source,
      String kind,
      String why,
      Map<String, Object> input,
      List<String> overall,
      List<ReferenceCasesTest.Expected> expect,
      List<ReferenceCasesTest.Expected> forbid) {
    Case {
      expect = Objects.requireNonNullElse(expect, List.of());
      forbid = Objects.requireNonNullElse(forbid, List.of());
    }
  }

  static List<Path> cases() throws IOException {
    List<String> wanted = ReferenceCasesTest.calculators();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/verdicts"))) {
      return files
          .filter(file -> wanted.contains(file.getFileName().toString().split("--", -1)[0]))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("cases")
  void givesAVerdictThatTheBookBearsOut(Path file) throws IOException {
    Case sample = Json.read(Files.readString(file), Case.class);
    Report report;
    try {
      report = Calculators.get(sample.calculator()).run(sample.input());
    } catch (InvalidDatasheetException refusal) {
      assertThat(sample.overall()).as(refusal.getMessage()).contains("refused");
      return;
    }
    if (sample.overall() != null) {
      assertThat(report.verdict().id()).as(report.questions().toString()).isIn(sample.overall());
    }
    for (ReferenceCasesTest.Expected wanted : sample.expect()) {
      Finding found = report.find(wanted.check(), wanted.item()).orElseThrow();
      assertThat(found.verdict()).as(found.statement()).isEqualTo(wanted.verdict());
      if (wanted.required() != null) {
        assertThat(
                ReferenceCasesTest.close(wanted.required(), found.required(), wanted.tolerance()))
            .as(found.statement())
            .isTrue();
      }
    }
    for (ReferenceCasesTest.Expected barred : sample.forbid()) {
      report
          .find(barred.check(), barred.item())
          .ifPresent(
              found ->
                  assertThat(found.verdict()).as(found.statement()).isNotEqualTo(barred.verdict()));
    }
  }
}
