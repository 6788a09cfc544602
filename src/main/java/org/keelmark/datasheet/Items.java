package org.keelmark.datasheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.ColumnNames.Guess;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;
import org.keelmark.rules.Table;

/** Tells a table's items from the headings, notes, signatures and totals among them. */
final class Items {
  private static final Pattern LETTERS = Pattern.compile("\\p{L}+");
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  final List<RawSheet.Line> rows = new ArrayList<>();

  /** Headings and notes, which may state a unit. */
  final List<RawSheet.Line> remarks = new ArrayList<>();

  private final Map<Integer, Guess> columns;
  private final int idColumn;

  /**
   * Of the rows that have figures: how many names have each shape, and how many fill each column.
   */
  private final Map<String, Integer> shapes = new HashMap<>();

  private final Map<Integer, Integer> filled = new HashMap<>();
  private int withFigures;
  private int unnumbered;
  private int lastWithFigures;

  Items(
      RawSheet sheet,
      Table table,
      Map<Integer, Guess> columns,
      List<RawSheet.Line> body,
      Notes notes) {
    this.columns = columns;
    idColumn =
        columns.entrySet().stream()
            .filter(entry -> entry.getValue().field().id().equals(Table.ID.id()))
            .mapToInt(Map.Entry::getKey)
            .findFirst()
            .orElse(-1);
    for (RawSheet.Line line : body) {
      if (!figures(line).isEmpty()) {
        withFigures++;
        lastWithFigures = line.number();
        shapes.merge(shape(line), 1, Integer::sum);
        unnumbered += shape(line).contains("9") ? 0 : 1;
        line.filled().forEach(column -> filled.merge(column, 1, Integer::sum));
      }
    }
    // Where an id is all that a row needs, a lone name is an item.
    boolean needsFigures =
        withFigures > 0
            && table.columns().stream()
                .anyMatch(field -> field.isRequired() && Cells.isNumeric(field));
    Totals totals = new Totals(sheet, this, body, notes);
    for (RawSheet.Line line : body) {
      if (line.filled().noneMatch(columns::containsKey) || (needsFigures && isRemark(line))) {
        remarks.add(line);
        totals.beginGroup();
      } else if (stands(sheet, line, notes) && totals.isItem(line)) {
        rows.add(line);
      }
    }
    if (!remarks.isEmpty()) {
      notes.warn(
          sheet.place(remarks.get(0)),
          "Rows without figures were taken for headings or notes, and were not read: "
              + Names.some(
                  remarks.stream()
                      .map(line -> line.text(line.filled().findFirst().orElse(0)))
                      .toList())
              + ".");
    }
  }

  /** A row that a remark calls deleted is asked about. */
  private boolean stands(RawSheet sheet, RawSheet.Line line, Notes notes) {
    return line.filled()
        .filter(
            column ->
                !columns.containsKey(column)
                    && line.cell(column) instanceof String text
                    && Vocabulary.is("deleted", text))
        .mapToObj(line::text)
        .findFirst()
        .map(
            remark ->
                notes
                    .ask(
                        "row:" + sheet.place() + ":" + line.number() + ":deleted",
                        sheet.place(line),
                        "This row is marked "
                            + Names.quote(remark)
                            + ". Is it still part of the ship?",
                        Notes.offer("deleted", "No: leave it out", "item", "Yes: read it"))
                    .equals(Optional.of("item")))
        .orElse(true);
  }

  boolean haveIds() {
    return idColumn >= 0;
  }

  @Nullable Field<?> field(int column) {
    Guess guess = columns.get(column);
    return guess == null ? null : guess.field();
  }

  String name(RawSheet.Line line) {
    return line.text(idColumn);
  }

  /** The row's numbers in the columns of figures. */
  Map<Integer, Double> figures(RawSheet.Line line) {
    Map<Integer, Double> figures = new HashMap<>();
    columns.forEach(
        (column, guess) -> {
          if (Cells.isNumeric(guess.field())) {
            line.figure(column).ifPresent(value -> figures.put(column, value));
          }
        });
    return figures;
  }

  /** How many items the row stands for. */
  int quantity(RawSheet.Line line) {
    return columns.keySet().stream()
        .filter(column -> Extras.COUNT.equals(field(column)))
        .flatMap(column -> line.figure(column).stream())
        .findFirst()
        .orElse(1.0)
        .intValue();
  }

  /** Whether it is named as "U3" is beside "U1". */
  boolean isNumberedLikeOthers(RawSheet.Line line) {
    return shape(line).contains("9") && shapes.getOrDefault(shape(line), 0) > 1;
  }

  boolean isTheOnlyUnnumbered(RawSheet.Line line) {
    return unnumbered == 1 && !shape(line).contains("9");
  }

  /** How many cells it leaves empty that most rows fill. */
  long gaps(RawSheet.Line line) {
    return columns.keySet().stream()
        .filter(
            column ->
                line.seen(column).equals("") && filled.getOrDefault(column, 0) * 2 > withFigures)
        .count();
  }

  /** An item whose figures are still to come is no remark: it is named as the others are. */
  private boolean isRemark(RawSheet.Line line) {
    int first = line.filled().findFirst().orElse(0);
    String text = line.text(first);
    if (!figures(line).isEmpty()
        || line.cells().stream().anyMatch(RawSheet.Broken.class::isInstance)) {
      return false;
    }
    if (line.filled().count() == 1) {
      return first != idColumn
          || !line.covered().isEmpty()
          || (!shapes.containsKey(shape(line)) && !text.matches("\\S*\\d\\S*"));
    }
    boolean chooses =
        columns.entrySet().stream()
            .anyMatch(
                entry ->
                    Cells.option(entry.getValue().field(), line.text(entry.getKey())).isPresent());
    boolean signs = text.endsWith(":") || Vocabulary.mentions("signature", text);
    return signs
        ? !isNumberedLikeOthers(line)
        : !chooses && haveIds() && line.number() > lastWithFigures && name(line).isEmpty();
  }

  private String shape(RawSheet.Line line) {
    return DIGITS.matcher(LETTERS.matcher(name(line)).replaceAll("a")).replaceAll("9");
  }
}
