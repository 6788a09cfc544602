package org.keelmark.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The validated figures of one drawing. */
public final class Datasheet extends Values {
  private final Declaration declaration;
  private final Map<String, List<Row>> rows = new HashMap<>();
  private final Map<String, Map<String, Row>> rowsById = new HashMap<>();
  private final Map<List<String>, Map<Optional<String>, List<Row>>> rowsByOwner = new HashMap<>();

  private final NavigableMap<Integer, Values> byFirstCell = new TreeMap<>();
  private final Set<String> noneFitted = new HashSet<>();
  private int cells;
  private Reads reads = new Reads();

  Datasheet(Declaration declaration, Fields fields) {
    super(fields, 0);
    this.declaration = declaration;
    this.cells = fields.list().size();
    byFirstCell.put(0, this);
  }

  public Declaration declaration() {
    return declaration;
  }

  public List<Row> rows(Table table) {
    reads.tables().add(table.id());
    return Collections.unmodifiableList(rows.getOrDefault(table.id(), List.of()));
  }

  /** The rows whose {@code reference} names {@code owner}. */
  public List<Row> rows(Table table, Field<String> reference, Row owner) {
    // The index is built once, so each run counts every reference as looked at here.
    if (reads.tables().add(table.id() + "." + reference.id())) {
      rows(table).forEach(row -> row.find(reference));
    }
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
    reads.tables().add(table.id());
    return row(table.id(), id);
  }

  Optional<Row> row(String tableId, String id) {
    return Optional.ofNullable(rowsById.getOrDefault(tableId, Map.of()).get(id));
  }

  @Override
  public Datasheet sheet() {
    return this;
  }

  /** Whether the datasheet says expressly that the ship has none. */
  public boolean isNoneFitted(Fitting fitting) {
    return noneFitted.contains(fitting.id());
  }

  /** Whether the datasheet could say so, without contradicting a figure that it gives. */
  boolean mayLack(Fitting fitting) {
    return !rows.containsKey(fitting.id())
        && fields().list().stream()
            .noneMatch(
                field -> field.fitting().equals(Optional.of(fitting)) && peek(field) != null);
  }

  void markNoneFitted(Fitting fitting) {
    noneFitted.add(fitting.id());
  }

  boolean isEmpty(Table table) {
    return !rows.containsKey(table.id());
  }

  Set<String> ids(String tableId) {
    return rowsById.getOrDefault(tableId, Map.of()).keySet();
  }

  /** How many cells the ship and the rows have together. */
  int cells() {
    return cells;
  }

  Cell cellAt(int number) {
    Values owner = Objects.requireNonNull(byFirstCell.floorEntry(number)).getValue();
    return new Cell(owner, owner.fields().list().get(number - owner.firstCell()));
  }

  /** The figures that someone chose to give. Particulars are filled in whether needed or not. */
  BitSet optionalFigures() {
    BitSet figures = new BitSet();
    for (Values owner : byFirstCell.values()) {
      for (Field<?> field : owner.fields().list()) {
        if (!field.isRequired()
            && owner.peek(field) instanceof Double value
            && field.particular().isEmpty()
            && !field.defaultValue().equals(Optional.of(value))) {
          figures.set(owner.cell(field));
        }
      }
    }
    return figures;
  }

  /** Puts a value into a blank for a trial; null takes it out again. */
  void suppose(Blank blank, @Nullable Object value) {
    blank.owners().forEach(owner -> owner.put(blank.field(), value));
    if (blank.field().target().isPresent()) {
      rowsByOwner.clear();
    }
  }

  Reads reads() {
    return reads;
  }

  void watch(Reads next) {
    reads = next;
  }

  /** Adds the row, and says whether its id was new to its table. */
  boolean add(Row row) {
    String table = row.table().id();
    byFirstCell.put(cells, row);
    cells += row.fields().list().size();
    rowsByOwner.clear();
    rows.computeIfAbsent(table, key -> new ArrayList<>()).add(row);
    return row.peek(Table.ID) == null
        || rowsById.computeIfAbsent(table, key -> new HashMap<>()).putIfAbsent(row.id(), row)
            == null;
  }
}
