package org.keelmark.rules.bv.tug;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;

/** How a tug is propelled. */
enum TugType implements Choice {
  CONVENTIONAL,
  ASD,
  TRACTOR,
  OTHER;

  static final Field<TugType> FIELD = Field.choice("tugType", "Type of tug", TugType.class);

  @Override
  public String label() {
    return this == ASD ? "Azimuth stern drive" : Choice.super.label();
  }
}
