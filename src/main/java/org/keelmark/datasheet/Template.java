package org.keelmark.datasheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Table;

/** A calculator's Excel workbook, blank or filled: the fields, a sheet per table, and a guide. */
public final class Template {
  public static final String MEDIA_TYPE =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  private static final String FIELDS_SHEET = "Particulars";
  private static final int EXAMPLE_ROWS = 12;

  private final Declaration declaration;
  private final Map<String, Object> example;
  private final Workbook workbook;
  private final TemplateCells cells;

  private Template(Declaration declaration, Workbook workbook) {
    this.declaration = declaration;
    this.example = Json.object(Calculators.example(declaration.id()));
    NoneFitted.spread(example);
    this.workbook = workbook;
    Sheet lists = workbook.createSheet("Lists");
    cells = new TemplateCells(workbook, lists);
    cells.text(lists.createRow(0), 0, SheetReader.NOT_READ, cells.note);
  }

  /** The workbook as XLSX. Wrong and unknown values are written as they are. */
  public static byte[] xlsx(Declaration declaration, Map<String, Object> values) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (SXSSFWorkbook workbook = new SXSSFWorkbook(null, 100, false, true)) {
      new Template(declaration, workbook).fill(values);
      workbook.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private void fill(Map<String, Object> values) {
    Map<String, Object> scalars = new LinkedHashMap<>(values);
    declaration.tables().forEach(table -> scalars.remove(table.id()));
    NoneFitted.spread(scalars);
    if (!NoneFitted.withTicks(declaration).isEmpty()) {
      addFields(scalars);
    }
    declaration.tables().forEach(table -> addTable(table, rows(values, table)));
    addGuide();
    int last = workbook.getNumberOfSheets() - 1;
    workbook.setSheetOrder("Lists", last);
    workbook.setActiveSheet(0);
    workbook.setSelectedTab(0);
    workbook.setSheetHidden(last, true);
  }

  private void addFields(Map<String, Object> values) {
    Sheet sheet = sheet(FIELDS_SHEET, 46, 22, 9, 70, 20, 28);
    header(sheet, List.of("Field", "Value", "Unit", "Notes", "Example", "Name in JSON"));
    Headers names = new Headers(NoneFitted.withTicks(declaration));
    List<Declaration.Section> sections = new ArrayList<>(declaration.sections());
    if (!declaration.fittings().isEmpty()) {
      sections.add(
          new Declaration.Section(
              "What the ship does not have",
              declaration.fittings().stream().<Field<?>>map(NoneFitted::tick).toList()));
    }
    for (Declaration.Section section : sections) {
      cells.text(next(sheet), 0, section.title(), cells.heading);
      for (Field<?> field : section.fields()) {
        Row row = next(sheet);
        cells.text(
            row,
            0,
            names.nameOf(field, field.label()) + (field.isRequired() ? " *" : ""),
            cells.plain);
        cells.value(row, 1, field, values.remove(field.id()));
        cells.text(row, 2, field.unit().symbol(), cells.plain);
        cells.text(row, 3, Guidance.of(field), cells.note);
        cells.text(row, 4, TemplateCells.shown(field, example.get(field.id())), cells.note);
        cells.text(row, 5, field.id(), cells.note);
        fit(row, 3);
        cells.guide(sheet, new CellRangeAddressList(row.getRowNum(), row.getRowNum(), 1, 1), field);
      }
    }
    values.forEach(
        (name, value) -> {
          Row row = next(sheet);
          cells.text(row, 0, name, cells.plain);
          cells.value(row, 1, Field.text(name, name), value);
        });
  }

  private void addTable(Table table, List<Map<String, Object>> rows) {
    List<Field<?>> columns = new ArrayList<>(table.columns());
    Set<String> known = new HashSet<>(columns.stream().map(Field::id).toList());
    rows.stream()
        .flatMap(row -> row.keySet().stream())
        .filter(known::add)
        .limit(Limits.COLUMNS / 2)
        .forEach(name -> columns.add(Field.text(name, name)));
    Sheet sheet =
        sheet(
            SheetReader.sheetName(table),
            columns.stream().mapToInt(field -> field.options().isEmpty() ? 15 : 20).toArray());
    header(sheet, headings(columns));
    for (int column = 0; column < columns.size(); column++) {
      sheet.setDefaultColumnStyle(column, cells.inputStyle(columns.get(column)));
      cells.guide(
          sheet, new CellRangeAddressList(1, Limits.ROWS, column, column), columns.get(column));
    }
    for (Map<String, Object> values : rows) {
      Row row = next(sheet);
      for (int column = 0; column < columns.size(); column++) {
        Object value = values.get(columns.get(column).id());
        if (value != null) {
          cells.value(row, column, columns.get(column), value);
        }
      }
    }
  }

  private void addGuide() {
    Sheet sheet = sheet("Guide and example", 36, 90);
    for (String line :
        List.of(
            SheetReader.NOT_READ + " It explains the others, with a fictional example.",
            declaration.title() + " (" + declaration.id() + ")",
            declaration.rules().citation(),
            "* marks what is required. A value may carry another unit, as in 65 t or 350 mm.")) {
      cells.text(next(sheet), 0, line, cells.heading);
    }
    for (Table table : declaration.tables()) {
      List<Map<String, Object>> rows = rows(example, table);
      next(sheet);
      Row title = next(sheet);
      cells.text(title, 0, table.label() + (table.isRequired() ? " *" : ""), cells.header);
      cells.text(title, 1, table.help(), cells.header);
      int shown = Math.min(rows.size(), EXAMPLE_ROWS);
      for (int index = 0; index < shown; index++) {
        cells.text(title, index + 2, "Example row " + (index + 1), cells.header);
        sheet.setColumnWidth(index + 2, 16 * 256);
      }
      for (Field<?> field : table.columns()) {
        Row row = next(sheet);
        cells.text(row, 0, Cells.heading(field), cells.plain);
        cells.text(row, 1, Guidance.of(field) + " In JSON: " + field.id(), cells.note);
        fit(row, 1);
        for (int index = 0; index < shown; index++) {
          cells.text(
              row,
              index + 2,
              TemplateCells.shown(field, rows.get(index).get(field.id())),
              cells.note);
        }
      }
    }
  }

  private static List<String> headings(List<Field<?>> columns) {
    Headers names = new Headers(columns);
    return columns.stream()
        .map(field -> names.nameOf(field, Cells.heading(field)) + (field.isRequired() ? " *" : ""))
        .toList();
  }

  private static List<Map<String, Object>> rows(Map<String, Object> values, Table table) {
    return Json.rows(values.get(table.id())).orElse(List.of());
  }

  private Sheet sheet(String name, int... widths) {
    Sheet sheet = workbook.createSheet(name);
    sheet.setFitToPage(true);
    sheet.getPrintSetup().setFitHeight((short) 0);
    sheet.getPrintSetup().setLandscape(true);
    sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
    for (int column = 0; column < widths.length; column++) {
      sheet.setColumnWidth(column, widths[column] * 256);
    }
    return sheet;
  }

  private void header(Sheet sheet, List<String> titles) {
    Row row = next(sheet);
    for (int column = 0; column < titles.size(); column++) {
      cells.text(row, column, titles.get(column), cells.header);
    }
    sheet.createFreezePane(1, 1);
  }

  /** LibreOffice does not always make room for wrapped text by itself. */
  private static void fit(Row row, int column) {
    Cell cell = row.getCell(column);
    int length = cell == null ? 0 : cell.getStringCellValue().length();
    int lines = 1 + length / (row.getSheet().getColumnWidth(column) / 256);
    if (lines > 1) {
      row.setHeightInPoints(14f * lines);
    }
  }

  private static Row next(Sheet sheet) {
    return sheet.createRow(sheet.getPhysicalNumberOfRows());
  }
}
