package org.keelmark.ui.precheck;

import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keelmark.datasheet.Cells;
import org.keelmark.datasheet.edit.Line;
import org.keelmark.datasheet.edit.Worksheet;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Names;
import org.keelmark.rules.Table;
import org.keelmark.rules.Verdict;

/**
 * Sets the failing cells of some rows to what would pass. A cell is changed only if the calculator
 * then passes it.
 *
 * @param cells how many were changed
 * @param failing the ids of the rows that still fail
 */
record Mending(Worksheet sheet, int cells, List<String> failing) {
  /** What is required may itself rise with what is offered. */
  private static final int ROUNDS = 6;

  private static final Pattern FIGURE = Pattern.compile("-?\\d+(\\.\\d+)?");

  /**
   * @throws org.keelmark.rules.InvalidDatasheetException if the sheet cannot be checked
   */
  static Mending of(Calculator calculator, Worksheet sheet, Table table, Set<String> keys) {
    List<Line> given = sheet.lines(table.id());
    List<Line> lines = new ArrayList<>(given);
    Map<String, List<Finding>> failures = failures(calculator, sheet);
    for (int round = 0; round <= ROUNDS; round++) {
      List<Line> before = List.copyOf(lines);
      for (int row = 0; row < lines.size(); row++) {
        Line line = before.get(row);
        for (Finding failure :
            keys.contains(line.key())
                ? failures.getOrDefault(line.id(), List.of())
                : List.<Finding>of()) {
          Field<?> column = offeredIn(table, line, failure).orElse(null);
          if (column != null) {
            Object original = given.get(row).cells().get(column.id());
            Object value = round < ROUNDS ? passing(column, failure).orElse(original) : original;
            lines.set(row, lines.get(row).with(column.id(), value));
          }
        }
      }
      if (lines.equals(before)) {
        break;
      }
      failures = failures(calculator, sheet.withLines(table.id(), lines));
    }
    List<String> failing =
        lines.stream()
            .filter(line -> keys.contains(line.key()))
            .map(Line::id)
            .filter(failures::containsKey)
            .toList();
    return new Mending(sheet.withLines(table.id(), lines), differences(given, lines), failing);
  }

  /** The column whose figure a finding on this row holds against its limit, if just one is. */
  static Optional<Field<?>> offeredIn(Table table, Line line, Finding finding) {
    Double offered = finding.offered();
    if (offered == null || finding.advice() == null) {
      return Optional.empty();
    }
    List<Field<?>> columns =
        table.columns().stream()
            .filter(column -> column.unit().symbol().equals(finding.unit()))
            .filter(
                column ->
                    line.cells().get(column.id()) instanceof Number figure
                        && figure.doubleValue() == offered)
            .filter(
                column ->
                    finding.working().stream()
                        .anyMatch(
                            step -> step.formula() == null && step.label().equals(column.label())))
            .toList();
    return columns.size() == 1 ? Optional.of(columns.get(0)) : Optional.empty();
  }

  /** The figure that the finding's advice names, or the next beyond it where that is excluded. */
  private static Optional<Object> passing(Field<?> column, Finding failure) {
    Limit limit = Objects.requireNonNull(failure.limit());
    Matcher figure = FIGURE.matcher(Objects.requireNonNull(failure.advice()));
    if (!figure.find()) {
      return Optional.empty();
    }
    BigDecimal value = new BigDecimal(figure.group());
    boolean whole = column.kind() == Field.Kind.INTEGER;
    if (whole) {
      value = value.setScale(0, limit.isMinimum() ? RoundingMode.CEILING : RoundingMode.FLOOR);
    }
    if (!limit.isMet(value.doubleValue(), Objects.requireNonNull(failure.required()))) {
      BigDecimal step = whole ? BigDecimal.ONE : value.ulp().movePointLeft(1);
      value = limit.isMinimum() ? value.add(step) : value.subtract(step);
    }
    return column.range().orElseThrow().contains(value.doubleValue())
        ? Optional.ofNullable(Cells.typed(column, value.toPlainString()))
        : Optional.empty();
  }

  /** By item, the gravest last, so that it has the last word on its cell. */
  private static Map<String, List<Finding>> failures(Calculator calculator, Worksheet sheet) {
    return calculator.run(sheet.values()).findings().stream()
        .filter(finding -> finding.verdict() == Verdict.FAIL && finding.item() != null)
        .sorted(Finding.GRAVEST_FIRST.reversed())
        .collect(groupingBy(finding -> Objects.requireNonNull(finding.item())));
  }

  private static int differences(List<Line> given, List<Line> mended) {
    int cells = 0;
    for (int row = 0; row < given.size(); row++) {
      for (Map.Entry<String, Object> cell : mended.get(row).cells().entrySet()) {
        cells += Objects.equals(cell.getValue(), given.get(row).cells().get(cell.getKey())) ? 0 : 1;
      }
    }
    return cells;
  }

  List<String> warnings() {
    return failing.isEmpty()
        ? List.of()
        : List.of(
            "Still failing, as no one figure of the row mends it: " + Names.some(failing) + ".");
  }

  /** What was done, for the one who asked. */
  String words() {
    if (cells == 0 && failing.isEmpty()) {
      return "None of the chosen rows fails.";
    }
    return cells == 0
        ? "Nothing was changed."
        : "Set " + Parts.count(cells, "cell") + " to what would pass. Change the drawing to match.";
  }
}
