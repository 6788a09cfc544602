package org.keelmark.datasheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TotalsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total",
        "TOTAL:",
        "Sum",
        "Sub-total",
        "Grand total",
        "Total (2 plates)",
        "Sum of plates",
        "Port side total",
        "Σ",
        "Summe"
      })
  void aTotalInAWorkbookIsLeftOutBySheetAndRow(String label) throws IOException {
    DatasheetFile file =
        Workbooks.of(
            true,
            Map.of(
                "Shell plates",
                List.of(
                    List.of("id", "thickness"),
                    List.of("A", "12"),
                    List.of("B", "14"),
                    List.of(label, "26"))));
    assertThat(Yard.rows(read(file), "plates")).extracting("id").containsExactly("A", "B");
    assertThat(read(file).warnings())
        .singleElement()
        .asString()
        .contains("Shell plates, row 4", label, "is a total");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,thickness/A,12/Total,12/B,14",
        "No,id,thickness/1,A,12/Total weight,-,12",
        "id,Description,thickness/1,Keel,12/2,Total,12",
        "thickness,id/12,A/12,Total of plates"
      })
  void theLabelIsFoundWhereverItStands(String lines) {
    assertThatThrownBy(read(DatasheetFile.ofText("a.csv", lines.replace('/', '\n')))::values)
        .hasMessageContainingAll("a.csv, line 3", "looks like a total");
  }

  @Test
  void otherNamesAndRemarksAreItems() {
    String text =
        "id,thickness,Remarks\nSump,12,\nSummer,12,Total renewal\nAft total flooding room,12,\nTotal flooding,12,";
    assertThat(
            Json.rows(read(DatasheetFile.ofText("a.csv", text)).values().get("plates"))
                .orElseThrow())
        .extracting(row -> row.get("id"))
        .containsExactly("Sump", "Summer", "Aft total flooding room", "Total flooding");
  }

  private static Reading read(DatasheetFile file) {
    return Datasheets.read(new Plating(), List.of(file), ReadOptions.NONE);
  }
}
