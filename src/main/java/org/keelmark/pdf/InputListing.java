package org.keelmark.pdf;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.keelmark.datasheet.Cells;
import org.keelmark.datasheet.NoneFitted;
import org.keelmark.pdf.Flow.Cell;
import org.keelmark.pdf.Flow.Column;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Table;

/** Prints a datasheet as it was given. A field that its calculator no longer has keeps its id. */
final class InputListing {
  private static final int COLUMNS_ACROSS = 7;

  private InputListing() {}

  static void add(Flow flow, String calculator, Map<String, Object> input) throws IOException {
    Optional<Declaration> declaration = Calculators.find(calculator).map(Calculator::declaration);
    List<Field<?>> fields = declaration.map(Declaration::fields).orElse(List.of());
    flow.heading("Input");
    flow.facts(
        ordered(input.keySet(), fields).stream()
            .filter(id -> !(input.get(id) instanceof List))
            .map(id -> Map.entry(title(id, fields), Cells.text(input.get(id))))
            .toList());
    List<String> none =
        declaration
            .map(found -> NoneFitted.labels(found, input))
            .orElseGet(() -> List.copyOf(NoneFitted.in(input)));
    if (!none.isEmpty()) {
      flow.heading("Input: None fitted");
      flow.bullets(none);
    }
    for (var entry : input.entrySet()) {
      if (entry.getValue() instanceof List<?> rows
          && !rows.isEmpty()
          && !entry.getKey().equals(Declaration.NONE_FITTED)) {
        Optional<Table> table = declaration.flatMap(found -> found.table(entry.getKey()));
        flow.heading("Input: " + table.map(Table::label).orElse(entry.getKey()));
        table(
            flow,
            rows.stream().<Map<?, ?>>map(row -> (Map<?, ?>) row).toList(),
            table.map(Table::columns).orElse(List.of()));
      }
    }
  }

  /** A wide table is printed in parts, each of which starts with the first column. */
  private static void table(Flow flow, List<Map<?, ?>> rows, List<Field<?>> columns)
      throws IOException {
    List<String> ids =
        ordered(
            rows.stream()
                .flatMap(row -> row.keySet().stream())
                .map(String::valueOf)
                .distinct()
                .toList(),
            columns);
    for (int from = 1; from <= Math.max(1, ids.size() - 1); from += COLUMNS_ACROSS - 1) {
      List<String> part =
          Stream.concat(ids.stream().limit(1), ids.stream().skip(from).limit(COLUMNS_ACROSS - 1))
              .toList();
      flow.table(
          part.stream().map(id -> new Column(title(id, columns), 1)).toList(),
          rows.stream()
              .map(row -> part.stream().map(id -> Cell.of(Cells.text(row.get(id)))).toList())
              .toList());
    }
  }

  private static List<String> ordered(Collection<String> ids, List<Field<?>> fields) {
    return Stream.concat(fields.stream().map(Field::id).filter(ids::contains), ids.stream())
        .distinct()
        .toList();
  }

  private static String title(String id, List<Field<?>> fields) {
    return fields.stream()
        .filter(field -> field.id().equals(id))
        .map(Cells::heading)
        .findFirst()
        .orElse(id);
  }
}
