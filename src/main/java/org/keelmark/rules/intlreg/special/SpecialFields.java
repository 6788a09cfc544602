package org.keelmark.rules.intlreg.special;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.L_MIN;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.common.demand.Entries.figure;

import org.keelmark.rules.Field;

/** The fields that several datasheets of special ships have in common. */
final class SpecialFields {
  static final Field<Double> TONNAGE =
      figure("grossTonnage", "Gross tonnage", NONE, 1e6).required();
  static final Field<Double> VOLUME = number("volume", "Volume", M3, 0.1, 1e6).symbol("V");
  static final Field<Double> AIR = figure("ventilation", "Ventilation", M3_H, 1e8);
  static final Field<Double> SPRAY = figure("sprayFlow", "Water spray", L_MIN, 1e6);

  private SpecialFields() {}
}
