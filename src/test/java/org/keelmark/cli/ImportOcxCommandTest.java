package org.keelmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelmark.datasheet.Json;
import org.keelmark.demo.DemoModel;
import org.keelmark.rules.Sheets;
import org.keelmark.support.Terminal;

class ImportOcxCommandTest {
  @TempDir Path folder;
  private final Terminal terminal = new Terminal();

  @Test
  void printsThePlatesAsJson() throws IOException {
    assertThat(run(model(), "--json", "--side", "port")).isZero();
    Map<String, Object> printed = Json.object(terminal.out());
    assertThat(printed).containsKeys("warnings", "particulars");
    List<Map<String, Object>> plates = Json.rows(printed.get("plates")).orElseThrow();
    assertThat(plates).hasSize(40);
    assertThat(plates.get(0))
        .containsEntry("id", "A1")
        .containsEntry("thickness", 13.0)
        .containsKey("origins")
        .doesNotContainKey("yieldOrigin");
  }

  @Test
  void fillsADatasheet() throws IOException {
    Sheets ship = Sheets.example("abs-baltic-hull").with("plates", null).with("ruleLength", 134);
    Path datasheet = Files.writeString(folder.resolve("ship.json"), Json.write(ship.values()));
    assertThat(run(model(), "--into", "abs-baltic-hull", datasheet.toString())).isZero();
    assertThat(
            Sheets.of("abs-baltic-hull", terminal.out()).finding("plate-thickness", "C8").offered())
        .isEqualTo(22);
    assertThat(terminal.err()).contains("Rule length is 135 m in the model but 134 m");
  }

  @Test
  void namesAFileThatIsNotThere() {
    assertThat(run(folder.resolve("lost.3docx").toString())).isEqualTo(2);
    assertThat(terminal.err()).contains("lost.3docx", "no such file");
  }

  private String model() throws IOException {
    return Files.write(folder.resolve(DemoModel.FILE_NAME), DemoModel.ocx()).toString();
  }

  private int run(String... args) {
    return terminal.run(
        Stream.concat(Stream.of("import-ocx"), Stream.of(args)).toArray(String[]::new));
  }
}
