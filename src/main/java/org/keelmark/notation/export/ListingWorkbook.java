package org.keelmark.notation.export;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.keelmark.datasheet.CellText;
import org.keelmark.pdf.Flow;

/** Writes listings as the sheets of a workbook. Text is never taken for a formula. */
final class ListingWorkbook {
  /** Excel counts widths in 256ths of a character; a share of a page is about 1.4 characters. */
  private static final int WIDTH_PER_SHARE = 360;

  private final Workbook workbook;
  private final CellStyle head;
  private final CellStyle text;
  private final CellStyle date;

  private ListingWorkbook(Workbook workbook) {
    this.workbook = workbook;
    head = style("@");
    text = style("General");
    date = style("yyyy-mm-dd");
    text.setQuotePrefixed(true);
    Font bold = workbook.createFont();
    bold.setBold(true);
    head.setFont(bold);
  }

  /** Leaves the stream open. */
  static void write(List<Listing> listings, OutputStream out) throws IOException {
    try (Workbook workbook = new XSSFWorkbook()) {
      listings.forEach(new ListingWorkbook(workbook)::add);
      workbook.write(CloseShieldOutputStream.wrap(out));
    }
  }

  private void add(Listing listing) {
    Sheet sheet = workbook.createSheet(listing.title());
    Row header = sheet.createRow(0);
    int width = listing.columns().size();
    for (int i = 0; i < width; i++) {
      Flow.Column column = listing.columns().get(i);
      fill(header.createCell(i), column.title(), head);
      sheet.setColumnWidth(i, (int) (column.share() * WIDTH_PER_SHARE));
    }
    for (List<Object> values : listing.rows()) {
      Row row = sheet.createRow(sheet.getLastRowNum() + 1);
      for (int i = 0; i < width; i++) {
        fill(row.createCell(i), values.get(i), text);
      }
    }
    sheet.createFreezePane(0, 1);
    sheet.setAutoFilter(new CellRangeAddress(0, sheet.getLastRowNum(), 0, width - 1));
  }

  private void fill(Cell cell, Object value, CellStyle ifText) {
    if (value instanceof LocalDate day) {
      cell.setCellValue(day);
      cell.setCellStyle(date);
    } else {
      cell.setCellValue(CellText.fitted(value.toString()));
      cell.setCellStyle(ifText);
    }
  }

  private CellStyle style(String format) {
    CellStyle style = workbook.createCellStyle();
    style.setDataFormat(workbook.createDataFormat().getFormat(format));
    style.setWrapText(true);
    style.setVerticalAlignment(VerticalAlignment.TOP);
    return style;
  }
}
