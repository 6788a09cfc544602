package org.keelmark.yard;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.keelmark.datasheet.Listing;
import org.keelmark.rules.Names;

/**
 * The row of a sheet that holds a drawing list's headings.
 *
 * @param index its place among the sheet's rows
 * @param questions for each column that two headings fit alike
 */
record ListHeader(
    int index, Listing.Row row, Map<ListColumn, Integer> columns, List<String> questions) {
  private static final int LOWEST = 50;

  /** The row with the most known headings; of rows alike, the first of the widest. */
  static Optional<ListHeader> of(Listing.Sheet sheet, Map<ListColumn, String> told) {
    List<ListHeader> rows = new ArrayList<>();
    for (int i = 0; i < Math.min(LOWEST, sheet.rows().size()); i++) {
      rows.add(read(i, sheet.rows().get(i), told));
    }
    return rows.stream()
        .max(
            Comparator.<ListHeader>comparingInt(each -> each.columns.size() + each.questions.size())
                .thenComparingLong(each -> each.row.filled().count())
                .thenComparingInt(each -> -each.index));
  }

  private static ListHeader read(int index, Listing.Row row, Map<ListColumn, String> told) {
    Map<ListColumn, Integer> columns = new EnumMap<>(ListColumn.class);
    List<String> questions = new ArrayList<>();
    for (ListColumn column : ListColumn.values()) {
      List<Integer> found = candidates(row, column, told);
      if (found.size() == 1) {
        columns.put(column, found.get(0));
      } else if (found.size() > 1) {
        questions.add(
            "%s: say which of %s is the %s column."
                .formatted(
                    row.place(),
                    Names.some(found.stream().map(row::text).toList()),
                    column.label().toLowerCase(Locale.ROOT)));
      }
    }
    return new ListHeader(index, row, columns, questions);
  }

  private static List<Integer> candidates(
      Listing.Row row, ListColumn column, Map<ListColumn, String> told) {
    String heading = told.get(column);
    if (heading != null) {
      return row.filled().filter(at -> isSame(row.text(at), heading)).boxed().toList();
    }
    return Stream.of(2, 1)
        .map(
            fit ->
                row.filled()
                    .filter(at -> column.fit(row.text(at)) == fit)
                    .filter(at -> told.values().stream().noneMatch(it -> isSame(row.text(at), it)))
                    .boxed()
                    .toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static boolean isSame(String heading, String told) {
    return !told.isEmpty() && ListColumn.fold(heading).equals(ListColumn.fold(told));
  }

  /** -1, where every row is empty, if the list does not have it. */
  int at(ListColumn column) {
    return columns.getOrDefault(column, -1);
  }

  boolean hasNumbers() {
    return columns.containsKey(ListColumn.NUMBER);
  }

  List<String> headings() {
    return row.filled().mapToObj(row::text).toList();
  }
}
