package org.keelmark.datasheet;

import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;

/**
 * The results of a workbook's formulas. Programs that write formulas without calculating them store
 * nothing, or a zero. Those are calculated here if all formulas are plain arithmetic, since others
 * can take any amount of time and memory.
 */
final class Formulas {
  private static final int MOST_CELLS_VISITED = 2_000_000;
  private static final int LONGEST = 8192;
  private static final String CELL = "\\$?[A-Z]{1,3}\\$?\\d{1,7}";
  private static final Pattern RANGE = Pattern.compile(CELL + ":" + CELL);
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?:\"[^\"]*+\"|'[^']*+'!|[\\p{L}\\d_]++!|"
              + "(?:SUM|MIN|MAX|AVERAGE|ABS|SQRT|POWER|EXP|LN|LOG10|PI|SIN|COS|TAN|ASIN|ACOS|ATAN"
              + "|RADIANS|DEGREES|INT|ROUND|ROUNDUP|ROUNDDOWN|IF|AND|OR|NOT|DATE|VLOOKUP|HLOOKUP)\\("
              + "|TRUE|FALSE|(?<=\\d)E[+-]|"
              + CELL
              + "(?::"
              + CELL
              + ")?|[-+*/^%(),.<>=\\d\\s])*+");

  private final Workbook workbook;
  private final FormulaEvaluator evaluator;
  private boolean surveyed;
  private boolean calculable = true;

  /** Whether the program that saved the workbook calculates, so that its zeros are true ones. */
  private boolean calculated;

  Formulas(Workbook workbook) {
    this.workbook = workbook;
    this.evaluator = workbook.getCreationHelper().createFormulaEvaluator();
  }

  /** Whether the saved result is a zero or empty, and so may be no result at all. */
  static boolean isDoubtful(Cell cell) {
    CellType type = cell.getCachedFormulaResultType();
    return (type == CellType.NUMERIC && cell.getNumericCellValue() == 0)
        || (type == CellType.STRING && cell.getStringCellValue().isEmpty());
  }

  /** The result of a doubtful formula, if it can be known. */
  Optional<CellValue> result(Cell cell) {
    survey();
    try {
      if (calculable) {
        return Optional.of(evaluator.evaluate(cell));
      }
    } catch (RuntimeException | StackOverflowError e) {
      calculable = false;
    }
    boolean text = cell.getCachedFormulaResultType() == CellType.STRING;
    boolean unsaved =
        cell instanceof XSSFCell modern
            && (!modern.getCTCell().isSetV() || (!text && modern.getRawValue().isEmpty()));
    return calculated && !unsaved
        ? Optional.of(text ? new CellValue("") : new CellValue(0))
        : Optional.empty();
  }

  private void survey() {
    if (surveyed) {
      return;
    }
    surveyed = true;
    long visited = 0;
    for (Sheet sheet : workbook) {
      for (Row row : sheet) {
        for (Cell cell : row) {
          if (cell.getCellType() == CellType.FORMULA) {
            calculated |= !isDoubtful(cell);
            visited += calculable ? cost(cell) : 0;
            calculable = visited < MOST_CELLS_VISITED;
          }
        }
      }
    }
  }

  private static long cost(Cell cell) {
    try {
      String formula = cell.getCellFormula();
      if (formula.length() > LONGEST
          || cell.isPartOfArrayFormulaGroup()
          || !PLAIN.matcher(formula).matches()) {
        return MOST_CELLS_VISITED;
      }
      return formula.length()
          + RANGE
              .matcher(formula)
              .results()
              .map(range -> CellRangeAddress.valueOf(range.group()))
              .mapToLong(
                  area ->
                      (Math.abs(area.getLastRow() - area.getFirstRow()) + 1L)
                          * (Math.abs(area.getLastColumn() - area.getFirstColumn()) + 1L))
              .sum();
    } catch (RuntimeException unreadable) {
      return MOST_CELLS_VISITED;
    }
  }
}
