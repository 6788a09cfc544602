package org.keelmark.datasheet.edit;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.keelmark.datasheet.Json;

/**
 * A datasheet at one moment of its editing, right or wrong. An edit is a pair of these, before and
 * after, and so can be made to a sheet that someone else has changed meanwhile, or be undone.
 *
 * @param fields everything but the rows of the tables
 * @param tables those that have rows
 * @param fromExample whether the calculator's fictional example was loaded into it
 */
public record Worksheet(
    Map<String, Object> fields, Map<String, List<Line>> tables, boolean fromExample) {
  public static final Worksheet EMPTY = new Worksheet(Map.of(), Map.of(), false);

  public Worksheet {
    fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    Map<String, List<Line>> filled = new LinkedHashMap<>(tables);
    filled.values().removeIf(List::isEmpty);
    filled.replaceAll((id, lines) -> List.copyOf(lines));
    tables = Collections.unmodifiableMap(filled);
  }

  /** Stored values with their {@link #keys}. Rows that were stored without go by their places. */
  public static Worksheet of(Map<String, ?> values, Map<String, ?> keys, boolean fromExample) {
    Map<String, Object> fields = new LinkedHashMap<>(values);
    Map<String, List<Line>> tables = new LinkedHashMap<>();
    values.forEach(
        (id, value) ->
            Json.rows(value)
                .ifPresent(
                    rows -> {
                      fields.remove(id);
                      tables.put(
                          id, keyed(rows, keys.get(id) instanceof List<?> its ? its : List.of()));
                    }));
    return new Worksheet(fields, tables, fromExample);
  }

  private static List<Line> keyed(List<Map<String, Object>> rows, List<?> keys) {
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                new Line(String.valueOf(keys.size() == rows.size() ? keys.get(i) : i), rows.get(i)))
        .toList();
  }

  /** A copy of its values, as a calculator takes them. */
  public Map<String, Object> values() {
    Map<String, Object> values = new LinkedHashMap<>(fields);
    tables.forEach(
        (id, lines) ->
            values.put(
                id,
                lines.stream()
                    .map(line -> new LinkedHashMap<>(line.cells()))
                    .collect(toCollection(ArrayList::new))));
    return values;
  }

  /** The keys of each table's rows. */
  public Map<String, List<String>> keys() {
    Map<String, List<String>> keys = new LinkedHashMap<>();
    tables.forEach((id, lines) -> keys.put(id, lines.stream().map(Line::key).toList()));
    return keys;
  }

  public List<Line> lines(String table) {
    return tables.getOrDefault(table, List.of());
  }

  public Worksheet withFields(Consumer<Map<String, Object>> change) {
    Map<String, Object> changed = new LinkedHashMap<>(fields);
    change.accept(changed);
    return new Worksheet(changed, tables, fromExample);
  }

  /** The lines that are kept must keep their order. */
  public Worksheet withLines(String table, List<Line> lines) {
    Map<String, List<Line>> changed = new LinkedHashMap<>(tables);
    changed.put(table, lines);
    return new Worksheet(fields, changed, fromExample);
  }

  public Worksheet withExample(boolean loaded) {
    return new Worksheet(fields, tables, loaded);
  }

  /** Other values altogether. A row that has the same id, in the same order, is the same row. */
  public Worksheet withValues(Map<String, ?> values) {
    // As they will be read back, so that a figure does not differ from itself by its type.
    Worksheet given = of(Json.object(Json.write(values)), Map.of(), fromExample);
    Map<String, List<Line>> matched = new LinkedHashMap<>(given.tables);
    matched.replaceAll((id, lines) -> match(lines(id), lines));
    return new Worksheet(given.fields, matched, fromExample).sharing(this);
  }

  private static List<Line> match(List<Line> earlier, List<Line> given) {
    Map<String, Deque<Integer>> places = new HashMap<>();
    for (int i = 0; i < earlier.size(); i++) {
      places.computeIfAbsent(earlier.get(i).id(), id -> new ArrayDeque<>()).add(i);
    }
    List<Line> lines = new ArrayList<>();
    int reached = -1;
    for (Line line : given) {
      Integer place = places.getOrDefault(line.id(), new ArrayDeque<>()).poll();
      if (place == null || place < reached) {
        lines.add(Line.fresh(line.cells()));
      } else {
        reached = place;
        lines.add(new Line(earlier.get(place).key(), line.cells()));
      }
    }
    return lines;
  }

  /**
   * This sheet with an edit made to it: the cells that differ between the two, and no others. A row
   * that one person typed into and another deleted is kept.
   */
  public Worksheet edited(Worksheet before, Worksheet after) {
    return new Merge(true).sheet(before, after, this);
  }

  /** This sheet with an edit taken back, but for whatever has been changed again since. */
  public Worksheet undone(Worksheet before, Worksheet after) {
    return new Merge(false).sheet(after, before, this);
  }

  /** The same sheet, made of the other's rows where they are equal: a history then costs little. */
  public Worksheet sharing(Worksheet other) {
    Map<String, List<Line>> shared = new LinkedHashMap<>(tables);
    shared.replaceAll(
        (id, lines) -> {
          Map<String, Line> theirs = Merge.byKey(other.lines(id));
          return lines.stream()
              .map(
                  line ->
                      line.equals(theirs.get(line.key()))
                          ? theirs.getOrDefault(line.key(), line)
                          : line)
              .toList();
        });
    return new Worksheet(fields, shared, fromExample);
  }
}
