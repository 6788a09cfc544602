package org.keelmark.ui.precheck;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.keelmark.datasheet.Cells;
import org.keelmark.datasheet.Json;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.OpenQuestion;
import org.keelmark.rules.Table;

/** Where in a datasheet the answer to an open question goes. */
final class Answers {
  private Answers() {}

  static Optional<Field<?>> field(Declaration declaration, OpenQuestion question) {
    String table = question.table();
    List<Field<?>> fields =
        table == null
            ? declaration.fields()
            : declaration.table(table).map(Table::columns).orElse(List.of());
    return fields.stream().filter(field -> field.id().equals(question.field())).findFirst();
  }

  /** Fills the question's field, in those of these rows where it is still blank. */
  static void put(
      Map<String, Object> values, OpenQuestion question, List<String> rows, Object value) {
    if (question.table() == null) {
      values.putIfAbsent(question.field(), value);
      return;
    }
    Set<String> named = Set.copyOf(rows);
    int number = 0;
    for (Map<String, Object> row : Json.rows(values.get(question.table())).orElse(List.of())) {
      if (named.contains(Cells.text(row.getOrDefault(Table.ID.id(), ++number)).strip())) {
        row.putIfAbsent(question.field(), value);
      }
    }
  }
}
