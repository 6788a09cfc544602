package org.keelmark.datasheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A unit is converted or refused wherever it stands, and never passed over. */
class StrayUnitsTest {
  @ParameterizedTest
  @ValueSource(strings = {"0\\ \\t", "General\" t\"", "0.0 \"[t]\"", "\"t \"0;\\-0"})
  void convertsTheUnitOfANumberFormat(String format) throws IOException {
    assertThat(pull(format).values()).containsEntry("bollardPull", 637.65);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0\" tons\"", "0%"})
  void refusesAFormatThatDoesNotConvert(String format) throws IOException {
    assertThatThrownBy(pull(format)::values).hasMessageContainingAll("B1", "cannot be converted");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Item;Value;UoM\nBollard pull;65;t", "Bollard pull;t;65\npressure;bar;4"})
  void findsTheColumnOfUnits(String text) {
    assertThat(read(text).values()).containsEntry("bollardPull", 637.65);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "All loads in tonnes\nBollard pull;65",
        "Item;Value;Remarks\nBollard pull;65;tonnes",
        "Dimensions (mm)\nid;thickness;spacing\nA;12;350",
        "id;thickness;unit\nA;1;in"
      })
  void refusesAUnitThatMayCoverBareFigures(String text) {
    assertThatThrownBy(read(text)::values).hasMessageContaining("has no unit of its own");
  }

  @Test
  void aUnitMergedAcrossHoldsForEachColumn() throws IOException {
    var rows =
        List.of(List.of("id", "thickness", "spacing"), List.of("", "mm"), List.of("A", "9", "350"));
    DatasheetFile file =
        Workbooks.edit(
            Workbooks.of(true, Map.of("plates", rows)).content(),
            book -> book.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf("B2:C2")));
    assertThat(read(file).values())
        .containsEntry("plates", List.of(Map.of("id", "A", "thickness", 9, "spacing", 0.35)));
  }

  private static Reading pull(String format) throws IOException {
    return read(
        Workbooks.edit(
            Workbooks.of(true, Map.of("Ship", List.of(List.of("bollardPull")))).content(),
            book -> Workbooks.formatted(book.getSheetAt(0).getRow(0).createCell(1), 65, format)));
  }

  private static Reading read(String text) {
    return read(DatasheetFile.ofText("a.csv", text));
  }

  private static Reading read(DatasheetFile file) {
    return Datasheets.read(new Plating(), List.of(file), ReadOptions.NONE);
  }
}
