package org.keelmark.rules.intlreg.container;

import static org.keelmark.rules.Field.choice;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;

/** The two notations of Ch 2, 6.1.1.3. */
enum Notation implements Choice {
  CONTAINER_CARRIER,
  CONTAINER;

  static final Field<Notation> FIELD = choice("notation", "Notation", Notation.class);

  static boolean isCarrier(Datasheet sheet) {
    return sheet.get(FIELD) == CONTAINER_CARRIER;
  }

  @Override
  public String label() {
    return this == CONTAINER ? "CONTAINER" : "Container Carrier";
  }
}
