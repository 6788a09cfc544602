package org.keelmark.rules.common.baltic;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.rules.Field;
import org.keelmark.rules.Table;

/** The shared fields that one edition declares in its own way, such as without their default. */
public final class Variants {
  public static final Variants NONE = of();

  private final Map<String, Field<?>> byId;

  private Variants(Map<String, Field<?>> byId) {
    this.byId = byId;
  }

  public static Variants of(Field<?>... fields) {
    return new Variants(Stream.of(fields).collect(Collectors.toMap(Field::id, field -> field)));
  }

  /** These fields, each replaced by its variant if it has one. */
  public Field<?>[] in(Field<?>... fields) {
    return Stream.of(fields)
        .map(field -> byId.getOrDefault(field.id(), field))
        .toArray(Field<?>[]::new);
  }

  /** The same for the columns of a table. */
  public Table in(Table table) {
    Table varied =
        Table.of(table.id(), table.label(), in(table.columns().toArray(Field<?>[]::new)))
            .help(table.help());
    if (table.isRequired()) {
      return varied.required();
    }
    return table.isEssential() ? varied.essential() : varied;
  }
}
