package org.keelmark.datasheet;

import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Field;
import org.keelmark.rules.Figures;

/** The styles, drop-downs and notes of a {@link Template}'s cells. */
final class TemplateCells {
  /** Excel's own limits. */
  private static final int LONGEST_PROMPT = 255;

  final CellStyle header;
  final CellStyle heading;
  final CellStyle note;
  final CellStyle plain;
  private final CellStyle numberInput;
  private final CellStyle textInput;
  private final CellStyle quotedInput;

  private final Workbook workbook;
  private final Sheet lists;

  TemplateCells(Workbook workbook, Sheet lists) {
    this.workbook = workbook;
    this.lists = lists;
    plain = style(false, IndexedColors.BLACK);
    heading = style(true, IndexedColors.DARK_BLUE);
    heading.setWrapText(false);
    note = style(false, IndexedColors.GREY_80_PERCENT);
    header = style(true, IndexedColors.WHITE);
    header.setFillForegroundColor(IndexedColors.DARK_TEAL.getIndex());
    header.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    numberInput = input("General");
    // As text, Excel leaves an id such as 1-2 or 007 alone.
    textInput = input("@");
    quotedInput = input("@");
    quotedInput.setQuotePrefixed(true);
  }

  CellStyle inputStyle(Field<?> field) {
    return Cells.isNumeric(field) ? numberInput : textInput;
  }

  /** Writes text, never a formula. */
  Cell text(Row row, int column, String text, CellStyle style) {
    Cell cell = row.createCell(column);
    if (!text.isEmpty()) {
      cell.setCellValue(CellText.fitted(text));
    }
    cell.setCellStyle(
        text.matches("(?s)[=+@-].*") && style.equals(textInput) ? quotedInput : style);
    return cell;
  }

  void value(Row row, int column, Field<?> field, @Nullable Object value) {
    if (Cells.isNumeric(field)
        && value instanceof Number number
        && Double.isFinite(number.doubleValue())) {
      text(row, column, "", numberInput).setCellValue(number.doubleValue());
    } else {
      text(row, column, shown(field, value), value == null ? inputStyle(field) : textInput);
    }
  }

  /** A value for people: a choice by its label, where that reads back as the same choice. */
  static String shown(Field<?> field, @Nullable Object value) {
    if (value == null || field.kind() != Field.Kind.CHOICE) {
      return Cells.text(value);
    }
    return Cells.option(field, value)
        .map(
            option ->
                Cells.option(field, option.label()).equals(Optional.of(option))
                    ? option.label()
                    : option.id())
        .orElse(Cells.text(value));
  }

  /** Gives the cells the field's drop-down or range, and its guidance as a prompt. */
  void guide(Sheet sheet, CellRangeAddressList cells, Field<?> field) {
    DataValidationHelper helper = sheet.getDataValidationHelper();
    List<String> choices =
        field.kind() == Field.Kind.FLAG
            ? List.of("yes", "no")
            : field.options().stream().map(option -> shown(field, option.id())).toList();
    DataValidationConstraint constraint;
    if (!choices.isEmpty()) {
      constraint = helper.createFormulaListConstraint(list(choices));
    } else if (field.range().isPresent()) {
      Field.Range range = field.range().get();
      constraint =
          helper.createDecimalConstraint(
              DataValidationConstraint.OperatorType.BETWEEN,
              Figures.exact(range.min()),
              Figures.exact(range.max()));
    } else {
      constraint = helper.createCustomConstraint("TRUE");
    }
    DataValidation validation = helper.createValidation(constraint, cells);
    String guidance = Guidance.of(field);
    String prompt =
        guidance.length() > LONGEST_PROMPT
            ? guidance.substring(0, LONGEST_PROMPT - 1) + "…"
            : guidance;
    validation.createPromptBox("", prompt);
    validation.setShowPromptBox(true);
    // Only a warning, since a value may be typed with another unit.
    validation.setErrorStyle(DataValidation.ErrorStyle.WARNING);
    validation.createErrorBox("Check this value", prompt);
    validation.setShowErrorBox(true);
    sheet.addValidationData(validation);
  }

  /** Puts the choices in a row of the hidden sheet, since a list written out may be only short. */
  private String list(List<String> choices) {
    Row row = lists.createRow(lists.getLastRowNum() + 1);
    for (int column = 0; column < choices.size(); column++) {
      text(row, column, choices.get(column), plain);
    }
    int index = row.getRowNum();
    return new CellRangeAddress(index, index, 0, choices.size() - 1)
        .formatAsString(lists.getSheetName(), true);
  }

  private CellStyle input(String format) {
    CellStyle style = style(false, IndexedColors.BLUE);
    style.setWrapText(false);
    style.setDataFormat(workbook.createDataFormat().getFormat(format));
    style.setBorderBottom(BorderStyle.HAIR);
    return style;
  }

  private CellStyle style(boolean bold, IndexedColors colour) {
    Font font = workbook.createFont();
    font.setBold(bold);
    font.setColor(colour.getIndex());
    CellStyle style = workbook.createCellStyle();
    style.setFont(font);
    style.setWrapText(true);
    style.setVerticalAlignment(VerticalAlignment.TOP);
    return style;
  }
}
