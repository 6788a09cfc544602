package org.keelmark.rules;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields of a datasheet or the columns of a table, in order, by id and by symbol. */
final class Fields {
  private final Map<String, Field<?>> byId = new LinkedHashMap<>();
  private final Map<String, Field<?>> bySymbol = new HashMap<>();
  private final Map<String, Integer> columns = new HashMap<>();
  private final List<Field<?>> list;

  Fields(List<Field<?>> fields) {
    list = List.copyOf(fields);
    for (Field<?> field : fields) {
      columns.put(field.id(), columns.size());
      if (byId.put(field.id(), field) != null
          || (!field.symbol().isEmpty() && bySymbol.put(field.symbol(), field) != null)) {
        throw new IllegalArgumentException("The id or symbol of " + field + " is declared twice");
      }
    }
  }

  List<Field<?>> list() {
    return list;
  }

  /** The place of a field in the list; -1 if there is none with this id. */
  int column(String id) {
    return columns.getOrDefault(id, -1);
  }

  Set<String> ids() {
    return byId.keySet();
  }

  @Nullable Field<?> byId(String id) {
    return byId.get(id);
  }

  @Nullable Field<?> bySymbol(String symbol) {
    return bySymbol.get(symbol);
  }
}
