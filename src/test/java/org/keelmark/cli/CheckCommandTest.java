package org.keelmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelmark.datasheet.Json;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;
import org.keelmark.support.Terminal;

class CheckCommandTest {
  private static final String TOWING = "bv-tug-towing";

  @TempDir Path folder;
  private final Terminal terminal = new Terminal();

  @Test
  void aFilledTemplateGivesTheFindingsOfItsJson() throws IOException {
    Sheets sheet = Sheets.example(TOWING).with("bollardPull", 1500);
    String workbook = folder.resolve("tug.xlsx").toString();

    assertThat(
            terminal.run(
                "template",
                TOWING,
                workbook,
                "--from",
                file("tug.json", Json.write(sheet.values()))))
        .isZero();
    assertThat(terminal.run("check", TOWING, workbook, "--json")).isEqualTo(1);
    assertThat(Json.read(terminal.out(), Report.class)).isEqualTo(sheet.run());
  }

  @Test
  void printsItsQuestionsAndTakesTheirAnswers() throws IOException {
    String ship =
        file("tug.json", Json.write(Sheets.example(TOWING).with("bollardPull", null).values()));
    String pull = file("pull.csv", "All forces are tonnes\nDesign bollard pull;85");
    String id = "unit:ship.bollardPull:tonnes";

    assertThat(terminal.run("check", TOWING, ship, pull, "--json")).isEqualTo(2);
    assertThat(terminal.err()).contains("--answer '" + id, "tonnes | kN");
    assertThat(Json.rows(Json.object(terminal.out()).get("questions")).orElseThrow())
        .extracting("id")
        .containsExactly(id);
    assertThat(terminal.run("check", TOWING, ship, pull, "--values", "--answer", id + "=tonnes"))
        .isZero();
    assertThat(terminal.out()).contains("833.85");
    assertThat(
            terminal.run(
                "check",
                TOWING,
                ship,
                pull,
                "--answers",
                file("answers.json", Json.write(Map.of(id, "tonnes")))))
        .isEqualTo(1);
  }

  @Test
  void severalFilesMakeOneDatasheetAndAnOptionSettlesADoubt() throws IOException {
    String json =
        file("tug.json", Json.write(Sheets.example(TOWING).with("bollardPull", null).values()));
    String csv = file("pull.csv", "Bollard pull;1,500");

    assertThat(terminal.run("check", TOWING, json, csv)).isEqualTo(2);
    assertThat(terminal.err()).contains("pull.csv, line 1, column B", "--decimal");
    assertThat(terminal.out()).isEmpty();
    assertThat(terminal.run("check", TOWING, json, csv, "--decimal", "point")).isEqualTo(1);
    assertThat(terminal.out()).contains("Would pass with", "Verdict: Fail");
  }

  @Test
  void aMissingFileOrCalculatorIsBadInput() {
    assertThat(terminal.run("check", TOWING, folder.resolve("none.json").toString())).isEqualTo(2);
    assertThat(terminal.run("check", "bv-tug-towin", "none.json")).isEqualTo(2);
    assertThat(terminal.err()).contains("no such file", "Did you mean \"bv-tug-towing\"");
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }
}
