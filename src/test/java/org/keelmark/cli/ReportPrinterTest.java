package org.keelmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.keelmark.datasheet.Json;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;

class ReportPrinterTest {
  @Test
  void printsWhatTheApiServes() throws Exception {
    for (String calculator : Calculators.ids()) {
      Report report = Sheets.example(calculator).run();
      StringWriter printed = new StringWriter();
      ReportPrinter.print(report, new PrintWriter(printed));
      assertThat(Json.object(printed.toString()))
          .as(calculator)
          .isEqualTo(Json.object(Json.write(report)));
    }
  }
}
