package org.keelmark.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.keelmark.datasheet.Json;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Report;

class ReportPdfTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.keelmark.rules.Calculators#ids")
  void printsEveryExampleWithoutALostCharacter(String id) throws IOException {
    Map<String, Object> input = Json.object(Calculators.example(id));
    Report report = Calculators.get(id).run(input);
    assertThat(print(report, input))
        .contains(report.summary(), "NB 101", "Working", "Input")
        .doesNotContain("�");
  }

  @Test
  void putsAFailureFirstWithWhatWouldPass() throws IOException {
    Map<String, Object> input = new HashMap<>(Json.object(Calculators.example("bv-tug-towing")));
    input.put("bollardPull", 1234.5);
    Report report = Calculators.get("bv-tug-towing").run(input);
    Finding gravest = Collections.min(report.findings(), Finding.GRAVEST_FIRST);
    assertThat(print(report, input))
        .containsSubsequence(
            "✕ Fail",
            "Verdict Check",
            "To pass: " + gravest.advice(),
            "✓ Pass",
            "Not checked",
            "Working",
            "✕ Fail · " + gravest.heading(),
            "Input",
            "1234.5");
  }

  private String print(Report report, Map<String, Object> input) throws IOException {
    Path pdf = folder.resolve("report.pdf");
    try (OutputStream out = Files.newOutputStream(pdf)) {
      ReportPdf.write(report, "NB 101", input, out);
    }
    return Pdfs.text(pdf);
  }
}
