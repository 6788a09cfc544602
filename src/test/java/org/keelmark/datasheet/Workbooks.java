package org.keelmark.datasheet;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;

/** Workbooks for tests. */
final class Workbooks {
  private Workbooks() {}

  /** A workbook in which every cell is text. */
  static DatasheetFile of(boolean xlsx, Map<String, List<List<String>>> sheets) throws IOException {
    try (Workbook workbook = WorkbookFactory.create(xlsx)) {
      sheets.forEach(
          (name, rows) -> {
            Sheet sheet = workbook.createSheet(name);
            for (List<String> cells : rows) {
              Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
              cells.forEach(
                  cell -> row.createCell(row.getPhysicalNumberOfCells()).setCellValue(cell));
            }
          });
      return save(workbook);
    }
  }

  static DatasheetFile edit(byte[] content, Consumer<Workbook> change) throws IOException {
    try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(content))) {
      change.accept(workbook);
      return save(workbook);
    }
  }

  static void formatted(Cell cell, double value, String format) {
    CellStyle style = cell.getSheet().getWorkbook().createCellStyle();
    style.setDataFormat(cell.getSheet().getWorkbook().createDataFormat().getFormat(format));
    cell.setCellStyle(style);
    cell.setCellValue(value);
  }

  private static DatasheetFile save(Workbook workbook) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    workbook.write(bytes);
    return new DatasheetFile("book.xlsx", bytes.toByteArray());
  }
}
