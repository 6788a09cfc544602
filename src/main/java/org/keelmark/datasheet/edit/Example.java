package org.keelmark.datasheet.edit;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.keelmark.datasheet.Cells;
import org.keelmark.datasheet.Json;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Table;

/** A calculator's fictional example, and what of it still stands in a datasheet. */
public final class Example {
  private final Declaration declaration;
  private final Worksheet example;

  public Example(Declaration declaration) {
    this.declaration = declaration;
    example = Worksheet.of(Json.object(Calculators.example(declaration.id())), Map.of(), true);
  }

  public Worksheet loadedOver(Worksheet sheet) {
    return sheet.withValues(example.values()).withExample(true);
  }

  /** The labels of the figures, and the counts of the rows, that are still the example's. */
  public List<String> leftIn(Worksheet sheet) {
    List<String> left = new ArrayList<>();
    if (sheet.fromExample()) {
      figuresIn(sheet).forEach(field -> left.add(field.label()));
      left.addAll(rowsIn(sheet));
    }
    return left;
  }

  /** Without whatever is still as the example has it. What is typed in again is the ship's own. */
  public Worksheet removedFrom(Worksheet sheet) {
    Worksheet rest = sheet.withFields(fields -> fields.keySet().removeIf(id -> isSame(sheet, id)));
    for (Table table : declaration.tables()) {
      rest =
          rest.withLines(
              table.id(), sheet.lines(table.id()).stream().filter(isRow(table).negate()).toList());
    }
    return rest.withExample(false);
  }

  /** Whether a file replaced the example as a whole. Figures that still agree do so by chance. */
  public boolean isReplaced(Worksheet before, Worksheet after) {
    int half = figuresIn(example).size() / 2;
    return rowsIn(after).isEmpty()
        && figuresIn(before).size() > half
        && figuresIn(after).size() <= half;
  }

  private List<Field<?>> figuresIn(Worksheet sheet) {
    return declaration.fields().stream()
        .filter(field -> example.fields().get(field.id()) instanceof Number)
        .filter(field -> isSame(sheet, field.id()))
        .toList();
  }

  private List<String> rowsIn(Worksheet sheet) {
    List<String> rows = new ArrayList<>();
    for (Table table : declaration.tables()) {
      long count = sheet.lines(table.id()).stream().filter(isNearlyRow(table)).count();
      if (count > 0) {
        rows.add(table.label() + " (" + count + (count == 1 ? " row)" : " rows)"));
      }
    }
    return rows;
  }

  private boolean isSame(Worksheet sheet, String id) {
    return Cells.text(example.fields().get(id)).equals(Cells.text(sheet.fields().get(id)));
  }

  /** Another id does not make a row the ship's own. */
  private Predicate<Line> isRow(Table table) {
    Set<List<String>> rows =
        example.lines(table.id()).stream().map(line -> texts(table, line)).collect(toSet());
    return line -> rows.contains(texts(table, line));
  }

  /** Nor does one changed cell among five or more, as after filling a column down. */
  private Predicate<Line> isNearlyRow(Table table) {
    List<List<String>> rows =
        example.lines(table.id()).stream().map(line -> texts(table, line)).toList();
    return line -> {
      List<String> cells = texts(table, line);
      long most = cells.stream().filter(cell -> !cell.isEmpty()).count() < 5 ? 0 : 1;
      return rows.stream()
          .anyMatch(
              row ->
                  IntStream.range(0, row.size())
                          .filter(i -> !row.get(i).equals(cells.get(i)))
                          .count()
                      <= most);
    };
  }

  private static List<String> texts(Table table, Line line) {
    return table.columns().stream()
        .filter(column -> !column.id().equals(Table.ID.id()))
        .map(column -> Cells.text(line.cells().get(column.id())))
        .toList();
  }
}
