package org.keelmark.datasheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.Date1904Support;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.keelmark.rules.InvalidDatasheetException;

/** XLSX and XLS files. Apache POI is slow to start, so no other format loads it. */
final class WorkbookReader {
  private final Workbook workbook;
  private final Formulas formulas;
  private final Notes notes;
  private final Map<String, NumberFormat> formats = new HashMap<>();

  /** Shared text, gaps and merged cells take little room in the file, and much once read. */
  private long characters;

  private long places;

  private WorkbookReader(Workbook workbook, Notes notes) {
    this.workbook = workbook;
    this.formulas = new Formulas(workbook);
    this.notes = notes;
  }

  /**
   * One workbook is open at a time, since a large one takes a good part of the server's heap.
   *
   * @param prefix put before each sheet's name in messages
   */
  static synchronized List<RawSheet> read(DatasheetFile file, String prefix, Notes notes) {
    try {
      WorkbookSize.check(file);
      try (Workbook workbook = open(file)) {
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
    } catch (IOException | RuntimeException | StackOverflowError e) {
      // POI reports damage by many kinds of unchecked exception.
      throw new InvalidDatasheetException(
          file.name(),
          "This file is damaged, or is not an Excel workbook. Open it and save it as XLSX.");
    }
  }

  private static Workbook open(DatasheetFile file) throws IOException {
    try {
      return WorkbookFactory.create(new ByteArrayInputStream(file.content()));
    } catch (IOException | RuntimeException turnedAway) {
      if (!file.isZip()) {
        throw turnedAway;
      }
      return WorkbookFactory.create(new ByteArrayInputStream(Repacking.plain(file.content())));
    }
  }

  private RawSheet sheet(Sheet source, String place) {
    NavigableMap<Integer, RawSheet.Line> rows = new TreeMap<>();
    Set<String> unseen = new LinkedHashSet<>();
    BitSet used = new BitSet();
    for (Row row : source) {
      RawSheet.Line line =
          new RawSheet.Line(row.getRowNum() + 1, new ArrayList<>(), new HashMap<>());
      for (Cell cell : row) {
        Object value = value(cell);
        if (!value.equals("")) {
          put(line.cells(), cell.getColumnIndex(), value, place);
          used.set(cell.getColumnIndex());
          if (workbook.getFontAt(cell.getCellStyle().getFontIndex()).getStrikeout()) {
            unseen.add("Cells that are struck through were read like the others.");
          }
        }
      }
      if (!line.cells().isEmpty()) {
        rows.put(row.getRowNum(), line);
        if (row.getZeroHeight()) {
          unseen.add("Hidden rows were read like the others.");
        }
      }
    }
    source.getMergedRegions().forEach(merged -> spread(merged, rows, place));
    if (used.stream().anyMatch(source::isColumnHidden)) {
      unseen.add("Hidden columns were read like the others.");
    }
    if (workbook.getSheetVisibility(workbook.getSheetIndex(source)) != SheetVisibility.VISIBLE) {
      unseen.add("This sheet is hidden, and was treated like the others.");
    }
    RawSheet sheet = new RawSheet(source.getSheetName(), place, null, List.copyOf(rows.values()));
    if (!SheetReader.isPassedOver(sheet)) {
      unseen.forEach(warning -> notes.warn(place, warning));
    }
    return sheet;
  }

  /** A merged cell holds for each of its rows and columns. */
  private void spread(
      CellRangeAddress merged, NavigableMap<Integer, RawSheet.Line> rows, String place) {
    RawSheet.Line first = rows.get(merged.getFirstRow());
    Object value = first == null ? "" : first.cell(merged.getFirstColumn());
    if (value.equals("")) {
      return;
    }
    int last = Math.min(merged.getLastColumn(), Limits.COLUMNS - 1);
    for (RawSheet.Line line :
        rows.subMap(merged.getFirstRow(), true, merged.getLastRow(), true).values()) {
      put(line.cells(), merged.getFirstColumn(), value, place);
      for (int column = merged.getFirstColumn() + 1; column <= last; column++) {
        occupy(1, place);
        line.covered().put(column, value);
      }
    }
  }

  private void put(List<Object> cells, int column, Object value, String place) {
    if (column >= Limits.COLUMNS) {
      throw Limits.exceeded(place, Limits.COLUMNS, "columns");
    }
    occupy(Math.max(1, column + 1 - cells.size()), place);
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, value);
  }

  private void occupy(int cells, String place) {
    places += cells;
    if (places > Limits.CELLS) {
      throw Limits.exceeded(place, Limits.CELLS, "cells, counting gaps and merged ones");
    }
  }

  private Object value(Cell cell) {
    if (cell.getCellType() != CellType.FORMULA) {
      return stored(cell, cell.getCellType());
    }
    return Formulas.isDoubtful(cell)
        ? formulas
            .result(cell)
            .map(result -> calculated(cell, result))
            .orElse(new RawSheet.Broken("a formula that was saved without its result"))
        : stored(cell, cell.getCachedFormulaResultType());
  }

  private Object stored(Cell cell, CellType type) {
    return switch (type) {
      case NUMERIC -> number(cell, cell.getNumericCellValue());
      case STRING -> text(cell, cell.getStringCellValue());
      case BOOLEAN -> cell.getBooleanCellValue();
      case ERROR -> error(cell.getErrorCellValue());
      default -> "";
    };
  }

  private Object calculated(Cell cell, CellValue result) {
    return switch (result.getCellType()) {
      case NUMERIC -> number(cell, result.getNumberValue());
      case STRING -> text(cell, result.getStringValue());
      case BOOLEAN -> result.getBooleanValue();
      default -> error(result.getErrorValue());
    };
  }

  private String text(Cell cell, String text) {
    characters += text.length();
    if (characters > Limits.UNZIPPED_BYTES) {
      throw Limits.exceeded(
          cell.getSheet().getSheetName(),
          Limits.UNZIPPED_BYTES >> 20,
          "MB of text in the workbook");
    }
    return Cells.trim(text);
  }

  private static RawSheet.Broken error(byte code) {
    return new RawSheet.Broken(
        FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "an error");
  }

  private Object number(Cell cell, double value) {
    String format = Objects.requireNonNullElse(cell.getCellStyle().getDataFormatString(), "");
    NumberFormat shown = formats.computeIfAbsent(format, NumberFormat::of);
    if (shown.percent()) {
      return new RawSheet.Formatted(value, "%");
    }
    if (shown.numeric()) {
      return shown.words().isEmpty() ? value : new RawSheet.Formatted(value, shown.words());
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
