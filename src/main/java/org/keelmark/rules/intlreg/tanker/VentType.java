package org.keelmark.rules.intlreg.tanker;

import static org.keelmark.rules.Field.choice;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;
import org.keelmark.rules.Row;

/** How a chemical carrier's tank is vented. An oil tank always counts as controlled. */
enum VentType implements Choice {
  C1("c1: open"),
  C2("c2: controlled"),
  C3("c3: controlled, for toxic cargo");

  static final Field<VentType> FIELD =
      choice("ventType", "Type of venting", VentType.class).orElse(C2).help("For chemicals only.");

  private final String label;

  VentType(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }

  static VentType of(Carrier carrier, Row row) {
    return carrier == Carrier.OIL ? C2 : row.get(FIELD);
  }
}
