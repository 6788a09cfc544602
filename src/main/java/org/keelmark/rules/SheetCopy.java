package org.keelmark.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A datasheet's JSON values, copied so that they can be put into another calculator's terms. */
public final class SheetCopy {
  private final Map<String, Object> ship = new LinkedHashMap<>();
  private final Map<String, List<Map<String, Object>>> tables = new HashMap<>();
  private final List<String> noneFitted = new ArrayList<>();

  /** Choices are copied by their ids, under whatever name they were given. */
  SheetCopy(Declaration declaration, Map<String, ?> input) {
    copy(declaration.fields(), input, ship);
    for (Table table : declaration.tables()) {
      if (input.get(table.id()) instanceof List<?> rows) {
        for (Object row : rows) {
          Map<String, Object> cells = new LinkedHashMap<>();
          copy(table.columns(), (Map<?, ?>) row, cells);
          rows(table.id()).add(cells);
        }
      }
    }
    if (input.get(Declaration.NONE_FITTED) instanceof List<?> ids) {
      ids.forEach(id -> noneFitted.add(String.valueOf(id)));
    }
  }

  /** The values outside the tables, by field id. A blank has no entry. */
  public Map<String, Object> ship() {
    return ship;
  }

  public List<Map<String, Object>> rows(String table) {
    return tables.computeIfAbsent(table, id -> new ArrayList<>());
  }

  public List<String> noneFitted() {
    return noneFitted;
  }

  /** The values that this declaration knows. */
  Map<String, Object> within(Declaration declaration) {
    Map<String, Object> values = kept(ids(declaration.fields()), ship);
    for (Table table : declaration.tables()) {
      Set<String> columns = ids(table.columns());
      values.put(table.id(), rows(table.id()).stream().map(row -> kept(columns, row)).toList());
    }
    values.put(
        Declaration.NONE_FITTED,
        declaration.fittings().stream().map(Fitting::id).filter(noneFitted::contains).toList());
    return values;
  }

  private static void copy(List<Field<?>> fields, Map<?, ?> from, Map<String, Object> to) {
    for (Field<?> field : fields) {
      Object raw = from.get(field.id());
      if (raw != null && !(raw instanceof String text && text.isBlank())) {
        Object value = FieldValues.convert(field, raw).orElse(raw);
        to.put(
            field.id(),
            value instanceof Choice choice
                ? choice.id()
                : field.kind() == Field.Kind.DATE ? raw : value);
      }
    }
  }

  private static Set<String> ids(List<Field<?>> fields) {
    return fields.stream().map(Field::id).collect(Collectors.toSet());
  }

  private static Map<String, Object> kept(Set<String> ids, Map<String, Object> values) {
    Map<String, Object> kept = new LinkedHashMap<>(values);
    kept.keySet().retainAll(ids);
    return kept;
  }
}
