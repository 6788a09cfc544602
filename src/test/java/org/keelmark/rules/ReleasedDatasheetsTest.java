package org.keelmark.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.keelmark.datasheet.Json;

/** The example datasheets of each release still load, whatever they now leave open. */
class ReleasedDatasheetsTest {
  @Test
  @SuppressWarnings("unchecked")
  void noneIsRefused() throws IOException {
    try (Stream<Path> releases = Files.list(Path.of("src/test/resources/released-datasheets"))) {
      for (Path release : releases.toList()) {
        Map<String, Object> sheets = Json.object(Files.readString(release));
        assertThat(sheets).isNotEmpty();
        sheets.forEach(
            (id, sheet) ->
                assertThat(Calculators.get(id).run((Map<String, Object>) sheet).findings())
                    .as(id)
                    .isNotEmpty());
      }
    }
  }
}
