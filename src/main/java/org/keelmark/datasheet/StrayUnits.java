package org.keelmark.datasheet;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;

/**
 * Units that stand where none is read: in a title such as "All loads in tonnes", or in a column of
 * their own. Which figures they cover is not known, and to pass them over would misread those.
 */
final class StrayUnits {
  /** The folded titles of a column of units. */
  static final String TITLE = "units?|uom|unitofmeasure(ment)?|dim|dimension";

  private static final int LONGEST = 200;
  private static final Pattern MENTION =
      Pattern.compile("(?i)(?:\\bin\\s+|\\bunits?\\s*:\\s*|[(\\[])([^\\s,;()\\[\\]]+)");

  private StrayUnits() {}

  /** Refuses a title or heading that names a unit in which some of these figures may be. */
  static void checkTitles(
      RawSheet sheet, List<RawSheet.Line> titles, List<RawRow> rows, Notes notes) {
    List<Field<?>> bare = bare(rows.stream().flatMap(row -> row.cells().stream()));
    for (RawSheet.Line line : titles) {
      for (int column : line.filled().toArray()) {
        String text = line.text(column);
        if (text.length() <= LONGEST) {
          MENTION
              .matcher(text)
              .results()
              .forEach(found -> check(found.group(1), bare, sheet.place(line, column), notes));
        }
      }
    }
  }

  /** Refuses a unit in a cell beside these figures. */
  static void checkBeside(String text, List<RawRow.RawCell> cells, String place, Notes notes) {
    if (text.length() <= LONGEST) {
      check(Headers.unit(text), bare(cells.stream()), place, notes);
    }
  }

  private static void check(String unit, List<Field<?>> bare, String place, Notes notes) {
    if (!Units.isKnown(unit)) {
      return;
    }
    bare.stream()
        .filter(field -> Units.converts(unit, field.unit()))
        .filter(field -> !Units.agree(unit, field.unit().symbol(), field.unit()))
        .findFirst()
        .ifPresent(
            field ->
                notes.fault(
                    place,
                    "This says %s, but %s has no unit of its own and would be read in %s. Put the unit after its name, as in %s."
                        .formatted(
                            Names.quote(unit),
                            field.label(),
                            field.unit().symbol(),
                            Names.quote(field.label() + " (" + unit + ")"))));
  }

  /** The fields of the figures that state no unit. */
  private static List<Field<?>> bare(Stream<RawRow.RawCell> cells) {
    return cells
        .filter(cell -> Cells.isNumeric(cell.field()) && cell.unit().isEmpty())
        .filter(
            cell ->
                cell.value() instanceof Number
                    || (cell.value() instanceof String text
                        && Quantity.of(text).filter(each -> each.unit().isEmpty()).isPresent()))
        .<Field<?>>map(RawRow.RawCell::field)
        .distinct()
        .toList();
  }
}
