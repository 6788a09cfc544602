package org.keelmark.datasheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;

class WorkbooksTest {
  private static final Map<String, List<List<String>>> SHEETS =
      Map.of(
          "Ship", List.of(List.of("filling", ""), List.of("keelLaid", "")),
          "Hull",
              List.of(
                  List.of("id", "thickness", "spacing"),
                  List.of("A", "", ""),
                  List.of("B", "12", "")));

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void readsCellsAsExcelShowsThem(boolean xlsx) throws IOException {
    DatasheetFile file =
        Workbooks.edit(
            Workbooks.of(xlsx, SHEETS).content(),
            workbook -> {
              Sheet ship = workbook.getSheet("Ship");
              Sheet hull = workbook.getSheet("Hull");
              Workbooks.formatted(ship.getRow(0).getCell(1), 0.98, "0%");
              Workbooks.formatted(ship.getRow(1).getCell(1), 45_323, "dd/mm/yyyy");
              hull.getRow(1).createCell(1).setCellFormula("B3+2.5");
              Workbooks.formatted(hull.getRow(1).getCell(2), 350, "0\" mm\"");
              hull.addMergedRegion(CellRangeAddress.valueOf("C2:C3"));
            });
    assertThat(read(file).values())
        .isEqualTo(
            Map.of(
                "filling",
                98,
                "keelLaid",
                "2024-02-01",
                "plates",
                List.of(
                    Map.of("id", "A", "thickness", 14.5, "spacing", 0.35),
                    Map.of("id", "B", "thickness", 12, "spacing", 0.35))));
  }

  @Test
  void namesTheCellOfABrokenFormula() throws IOException {
    DatasheetFile file =
        Workbooks.edit(
            Workbooks.of(true, SHEETS).content(),
            workbook -> workbook.getSheet("Hull").getRow(2).createCell(2).setCellFormula("1/0"));
    assertThatThrownBy(read(file)::run).hasMessageContainingAll("Hull!C3", "#DIV/0!", "Hull!B2");
  }

  @Test
  void exportsKeepFormulasAsTextAndWrongValuesAsTheyAre() throws IOException {
    Calculator towing = Calculators.get("bv-tug-towing");
    Map<String, Object> values =
        Map.of("bollardPull", "much", "towlines", List.of(Map.of("id", "=1+1 _x0041_")));
    DatasheetFile file =
        Workbooks.edit(
            Template.xlsx(towing.declaration(), values),
            workbook -> {
              Sheet towlines = workbook.getSheet("Towlines");
              assertThat(towlines.getRow(1).getCell(0).getCellType()).isEqualTo(CellType.STRING);
              assertThat(towlines.getDataValidations())
                  .anyMatch(
                      each -> each.getValidationConstraint().getFormula1().startsWith("Lists!"));
            });
    assertThat(Datasheets.read(towing, List.of(file), ReadOptions.NONE).values()).isEqualTo(values);
  }

  @Test
  void refusesAWorkbookThatUnzipsPastTheLimit() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      zip.write(new byte[Limits.UNZIPPED_BYTES + 1]);
    }
    assertThatThrownBy(read(new DatasheetFile("big.xlsx", bytes.toByteArray()))::values)
        .hasMessageContaining("30 MB");
  }

  private static Reading read(DatasheetFile file) {
    return Datasheets.read(new Plating(), List.of(file), ReadOptions.NONE);
  }
}
