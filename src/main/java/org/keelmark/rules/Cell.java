package org.keelmark.rules;

/** One field of the ship or of one row. */
record Cell(Values owner, Field<?> field) {
  /** The field's id, after its table's if it is a column. */
  String column() {
    return owner instanceof Row row ? row.table().id() + "." + field.id() : field.id();
  }

  /** As "Span of F3". */
  String name() {
    return field.label() + (owner instanceof Row row ? " of " + row.id() : "");
  }
}
