package org.keelmark.rules.common.gas;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.keelmark.rules.Field;
import org.keelmark.rules.Table;

/** Lets a book or an edition restate a shared table. */
public final class GasTables {
  private GasTables() {}

  /** Each column takes the place of the one with its id, or else is added at the end. */
  public static Table revise(Table table, Field<?>... columns) {
    Map<String, Field<?>> byId = new LinkedHashMap<>();
    Stream.concat(table.columns().stream(), Stream.of(columns))
        .forEach(column -> byId.put(column.id(), column));
    Table revised =
        Table.of(table.id(), table.label(), byId.values().toArray(Field<?>[]::new))
            .help(table.help());
    return table.isRequired()
        ? revised.required()
        : table.isEssential() ? revised.essential() : revised;
  }
}
