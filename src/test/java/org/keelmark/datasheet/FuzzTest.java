package org.keelmark.datasheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Report;

/** A damaged file gives findings or a refusal with a reason, and nothing else. */
class FuzzTest {
  private static final String ID = "bv-tug-towing";
  private static final List<String> SPLINTERS =
      List.of(
          "\"",
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          "\0",
          "1e999",
          "-",
          ".",
          "NaN",
          "[",
          "{}",
          "null",
          "(",
          "=1/0",
          " t",
          "\uFEFF",
          "9".repeat(400),
          "٣");

  private final Random random = new Random(4);

  @Test
  void damagedFilesAreRefusedByName() throws IOException {
    Calculator calculator = Calculators.get(ID);
    Map<String, Object> values = RoundTripTest.example(ID).values();
    var sheets = Dialect.random(random).sheets(calculator.declaration(), values, random);
    List<DatasheetFile> workbooks =
        List.of(Workbooks.of(true, sheets), Workbooks.of(false, sheets));
    int checked = 0;
    for (int round = 0; round < 300; round++) {
      Dialect dialect = Dialect.random(random);
      List<DatasheetFile> files =
          new ArrayList<>(
              round % 20 < 2
                  ? List.of(workbooks.get(round % 2))
                  : round % 3 == 0
                      ? List.of(DatasheetFile.ofText("a.json", Calculators.example(ID)))
                      : dialect.files(dialect.sheets(calculator.declaration(), values, random)));
      int victim = random.nextInt(files.size());
      files.set(victim, damaged(files.get(victim)));
      try {
        Report report =
            Datasheets.read(calculator, files, ReadOptions.NONE.withDecimal(dialect.mark())).run();
        assertThat(report.findings()).isNotEmpty();
        checked++;
      } catch (InvalidDatasheetException refusal) {
        assertThat(refusal.problems()).isNotEmpty();
        assertThat(refusal.problems().get(0).place()).isNotBlank();
        assertThat(refusal.getMessage()).doesNotContain("Exception", Reading.REPORTED.toString());
      }
    }
    assertThat(checked).isBetween(1, 299);
  }

  private DatasheetFile damaged(DatasheetFile file) {
    byte[] bytes = file.content();
    int from = random.nextInt(bytes.length);
    int to =
        random.nextInt(10) == 0 ? bytes.length : Math.min(bytes.length, from + random.nextInt(4));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, from);
    out.writeBytes(SPLINTERS.get(random.nextInt(SPLINTERS.size())).getBytes(UTF_8));
    out.write(bytes, to, bytes.length - to);
    return new DatasheetFile(file.name(), out.toByteArray());
  }
}
