package org.keelmark.rules;

import java.util.Map;
import java.util.Optional;

/** Validated values: those of the ship as a whole, or those of one row. */
public abstract sealed class Values permits Datasheet, Row {
  private final Fields fields;
  private final Map<String, Object> given;

  Values(Fields fields, Map<String, Object> given) {
    this.fields = fields;
    this.given = given;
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
    Object value = given.get(field.id());
    if (value != null) {
      return Optional.of(field.cast(value));
    }
    Field<?> declared = fields.byId(field.id());
    return declared == null ? Optional.empty() : declared.defaultValue().map(field::cast);
  }

  /** Whether the datasheet itself states a value; a default does not count. */
  public boolean has(Field<?> field) {
    return given.containsKey(field.id());
  }

  /** The row that a reference names. */
  public Row follow(Field<String> reference) {
    return sheet().row(reference.target().orElseThrow(), get(reference)).orElseThrow();
  }

  Fields fields() {
    return fields;
  }
}
