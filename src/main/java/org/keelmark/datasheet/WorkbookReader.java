package org.keelmark.datasheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.Date1904Support;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.keelmark.rules.InvalidDatasheetException;

/** XLSX and XLS files. Only this class and {@link Template} load Apache POI. */
final class WorkbookReader {
  private static final Pattern FORMAT_UNIT = Pattern.compile("[0#][^\";]*\"([^\"]+)\"");

  private final Workbook workbook;
  private final FormulaEvaluator evaluator;
  private final Notes notes;

  private WorkbookReader(Workbook workbook, Notes notes) {
    this.workbook = workbook;
    this.evaluator = workbook.getCreationHelper().createFormulaEvaluator();
    this.notes = notes;
  }

  /**
   * One workbook is open at a time, since a large one takes a good part of the server's heap.
   *
   * @param prefix put before each sheet's name in messages
   */
  static synchronized List<RawSheet> read(DatasheetFile file, String prefix, Notes notes) {
    try {
      if (file.isZip()) {
        measure(file);
      }
      try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(file.content()))) {
        WorkbookReader reader = new WorkbookReader(workbook, notes);
        List<RawSheet> sheets = new ArrayList<>();
        workbook.forEach(each -> sheets.add(reader.sheet(each, prefix + each.getSheetName())));
        return sheets;
      }
    } catch (InvalidDatasheetException refusal) {
      throw refusal;
    } catch (EncryptedDocumentException e) {
      throw new InvalidDatasheetException(
          file.name(), "The workbook is protected by a password. Save a copy without one.");
    } catch (IOException | RuntimeException e) {
      // POI reports damage by many kinds of unchecked exception.
      throw new InvalidDatasheetException(
          file.name(),
          "This file is damaged, or is not an Excel workbook. Open it and save it as XLSX.");
    }
  }

  /** Unzips without keeping anything, since the sizes that a zip file declares can be false. */
  private static void measure(DatasheetFile file) throws IOException {
    long bytes = 0;
    long elements = 0;
    byte[] buffer = new byte[8192];
    try (var zip = new ZipArchiveInputStream(new ByteArrayInputStream(file.content()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        boolean xml = entry.getName().endsWith(".xml");
        byte previous = 0;
        for (int length = zip.read(buffer); length >= 0; length = zip.read(buffer)) {
          bytes += length;
          for (int i = 0; xml && i < length; i++) {
            elements += previous == '<' && buffer[i] != '/' ? 1 : 0;
            previous = buffer[i];
          }
          if (bytes > Limits.UNZIPPED_BYTES) {
            throw Limits.exceeded(
                file.name(), Limits.UNZIPPED_BYTES >> 20, "MB when the workbook is unzipped");
          }
          // A cell is two elements, and its row and its text add to that.
          if (elements > 2.5 * Limits.WORKBOOK_CELLS) {
            throw Limits.exceeded(
                file.name(), Limits.WORKBOOK_CELLS, "cells' worth of content in the workbook");
          }
        }
      }
    }
  }

  private RawSheet sheet(Sheet source, String place) {
    NavigableMap<Integer, List<Object>> rows = new TreeMap<>();
    boolean hidden = false;
    for (Row row : source) {
      List<Object> cells = new ArrayList<>();
      for (Cell cell : row) {
        put(cells, cell.getColumnIndex(), value(cell), place);
      }
      if (!cells.isEmpty()) {
        rows.put(row.getRowNum(), cells);
        hidden |= row.getZeroHeight();
      }
    }
    // A cell merged down a column holds for each of its rows.
    for (CellRangeAddress merged : source.getMergedRegions()) {
      List<Object> first = rows.getOrDefault(merged.getFirstRow(), List.of());
      int column = merged.getFirstColumn();
      if (column < first.size()) {
        rows.subMap(merged.getFirstRow(), false, merged.getLastRow(), true)
            .values()
            .forEach(cells -> put(cells, column, first.get(column), place));
      }
    }
    if (hidden) {
      notes.warn(place, "Hidden rows were read like the others.");
    }
    List<RawSheet.Line> lines = new ArrayList<>();
    rows.forEach((index, cells) -> lines.add(new RawSheet.Line(index + 1, cells)));
    return new RawSheet(source.getSheetName(), place, null, lines);
  }

  private static void put(List<Object> cells, int column, Object value, String place) {
    if (value.equals("")) {
      return;
    }
    if (column >= Limits.COLUMNS) {
      throw Limits.exceeded(place, Limits.COLUMNS, "columns");
    }
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, value);
  }

  private Object value(Cell cell) {
    if (cell.getCellType() != CellType.FORMULA) {
      return stored(cell, cell.getCellType());
    }
    // Programs that write formulas without calculating them store nothing, or a zero.
    CellType type = cell.getCachedFormulaResultType();
    boolean doubtful =
        (type == CellType.NUMERIC && cell.getNumericCellValue() == 0)
            || (type == CellType.STRING && cell.getStringCellValue().isEmpty());
    return doubtful ? calculated(cell) : stored(cell, type);
  }

  private Object stored(Cell cell, CellType type) {
    return switch (type) {
      case NUMERIC -> number(cell, cell.getNumericCellValue());
      case STRING -> Cells.trim(cell.getStringCellValue());
      case BOOLEAN -> cell.getBooleanCellValue();
      case ERROR -> error(cell.getErrorCellValue());
      default -> "";
    };
  }

  private Object calculated(Cell cell) {
    try {
      CellValue result = evaluator.evaluate(cell);
      return switch (result.getCellType()) {
        case NUMERIC -> number(cell, result.getNumberValue());
        case STRING -> Cells.trim(result.getStringValue());
        case BOOLEAN -> result.getBooleanValue();
        default -> error(result.getErrorValue());
      };
    } catch (RuntimeException | StackOverflowError e) {
      return new RawSheet.Broken("a formula that cannot be calculated here");
    }
  }

  private static RawSheet.Broken error(byte code) {
    return new RawSheet.Broken(
        FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "an error");
  }

  private Object number(Cell cell, double value) {
    String format = Objects.requireNonNullElse(cell.getCellStyle().getDataFormatString(), "");
    Matcher literal = FORMAT_UNIT.matcher(format);
    if (literal.find() && Units.isKnown(literal.group(1))) {
      return literal.group(1).strip().equals("%")
          ? value
          : new RawSheet.Formatted(value, literal.group(1));
    }
    if (format.contains("%") && !format.contains("\\%")) {
      return new RawSheet.Formatted(value, "%");
    }
    if (DateUtil.isValidExcelDate(value)
        && DateUtil.isADateFormat(cell.getCellStyle().getDataFormat(), format)) {
      return DateUtil.getLocalDateTime(value, countsFrom1904()).toLocalDate().toString();
    }
    return value;
  }

  private boolean countsFrom1904() {
    return workbook instanceof HSSFWorkbook old
        ? old.getInternalWorkbook().isUsing1904DateWindowing()
        : workbook instanceof Date1904Support modern && modern.isDate1904();
  }
}
