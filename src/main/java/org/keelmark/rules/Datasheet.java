package org.keelmark.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The validated figures of one drawing. */
public final class Datasheet extends Values {
  private final Declaration declaration;
  private final Map<String, List<Row>> rows = new HashMap<>();
  private final Map<String, Map<String, Row>> rowsById = new HashMap<>();
  private final Map<List<String>, Map<Optional<String>, List<Row>>> rowsByOwner = new HashMap<>();

  Datasheet(Declaration declaration, Fields fields, Map<String, Object> given) {
    super(fields, given);
    this.declaration = declaration;
  }

  public Declaration declaration() {
    return declaration;
  }

  public List<Row> rows(Table table) {
    return Collections.unmodifiableList(rows.getOrDefault(table.id(), List.of()));
  }

  /** The rows whose {@code reference} names {@code owner}. */
  public List<Row> rows(Table table, Field<String> reference, Row owner) {
    return rowsByOwner
        .computeIfAbsent(
            List.of(table.id(), reference.id()),
            key ->
                rows(table).stream()
                    .collect(
                        Collectors.groupingBy(
                            row -> row.find(reference), Collectors.toUnmodifiableList())))
        .getOrDefault(Optional.of(owner.id()), List.of());
  }

  public Optional<Row> row(Table table, String id) {
    return row(table.id(), id);
  }

  Optional<Row> row(String tableId, String id) {
    return Optional.ofNullable(rowsById.getOrDefault(tableId, Map.of()).get(id));
  }

  @Override
  public Datasheet sheet() {
    return this;
  }

  /** Adds the row, and says whether its id was new to its table. */
  boolean add(Row row) {
    String table = row.table().id();
    rowsByOwner.clear();
    rows.computeIfAbsent(table, key -> new ArrayList<>()).add(row);
    return !row.has(Table.ID)
        || rowsById.computeIfAbsent(table, key -> new HashMap<>()).putIfAbsent(row.id(), row)
            == null;
  }
}
