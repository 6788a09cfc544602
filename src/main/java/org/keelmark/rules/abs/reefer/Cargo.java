package org.keelmark.rules.abs.reefer;

import static org.keelmark.rules.Field.choice;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;

/** What a space or a container carries. */
enum Cargo implements Choice {
  FRUIT,
  FROZEN;
  static final Field<Cargo> FIELD = choice("cargo", "Cargo", Cargo.class);
}
