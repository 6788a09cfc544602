package org.keelmark.rules;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Validated values: those of the ship as a whole, or those of one row. Each look at one is noted in
 * the sheet's {@link Reads}, from which the pre-check learns which blanks to ask about.
 */
public abstract sealed class Values permits Datasheet, Row {
  private final Fields fields;
  private final @Nullable Object[] given;
  private final int firstCell;

  Values(Fields fields, int firstCell) {
    this.fields = fields;
    this.given = new Object[fields.list().size()];
    this.firstCell = firstCell;
  }

  public abstract Datasheet sheet();

  /**
   * The value given, or the declared default. If there is neither, the check in hand ends as
   * missing data; outside a check, the datasheet is refused for want of this field.
   */
  public <T> T get(Field<T> field) {
    return find(field).orElseThrow(() -> new MissingValueException(this, field));
  }

  /** The value given, or the declared default. */
  public <T> Optional<T> find(Field<T> field) {
    int column = fields.column(field.id());
    if (column < 0) {
      return Optional.empty();
    }
    Object value = given[column];
    if (value != null) {
      sheet().reads().figures().set(firstCell + column);
      return Optional.of(field.cast(value));
    }
    sheet().reads().blanks().set(firstCell + column);
    return fields.list().get(column).defaultValue().map(field::cast);
  }

  /** Whether the datasheet itself states a value; a default does not count. */
  public boolean has(Field<?> field) {
    int column = fields.column(field.id());
    if (column >= 0 && given[column] == null) {
      sheet().reads().blanks().set(firstCell + column);
      sheet().reads().tested().set(firstCell + column);
    }
    return column >= 0 && given[column] != null;
  }

  /** The row that a reference names. */
  public Row follow(Field<String> reference) {
    return sheet().row(reference.target().orElseThrow(), get(reference)).orElseThrow();
  }

  /** The value given, without counting as a look at it. */
  @Nullable Object peek(Field<?> field) {
    int column = fields.column(field.id());
    return column < 0 ? null : given[column];
  }

  void put(Field<?> field, @Nullable Object value) {
    given[fields.column(field.id())] = value;
  }

  /** The number of a declared field's cell, which is unique in the datasheet. */
  int cell(Field<?> field) {
    return firstCell + fields.column(field.id());
  }

  int firstCell() {
    return firstCell;
  }

  Fields fields() {
    return fields;
  }
}
