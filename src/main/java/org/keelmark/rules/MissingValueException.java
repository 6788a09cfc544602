package org.keelmark.rules;

/** Ends a calculation that needs a value which the datasheet leaves out. */
final class MissingValueException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Values owner;
  private final transient Field<?> field;

  MissingValueException(Values owner, Field<?> field) {
    super(field.id(), null, false, false);
    this.owner = owner;
    this.field = field;
  }

  Values owner() {
    return owner;
  }

  Field<?> field() {
    return field;
  }
}
