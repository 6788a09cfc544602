package org.keelmark.rules.intlreg.special;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.L_MIN;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.common.demand.Entries.figure;

import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Row;
import org.keelmark.rules.Values;

/** The fields that several datasheets of special ships have in common. */
final class SpecialFields {
  static final Field<Double> TONNAGE =
      figure("grossTonnage", "Gross tonnage", NONE, 1e6)
          .required()
          .sameAs(Particulars.GROSS_TONNAGE);
  static final Field<Double> VOLUME = number("volume", "Volume", M3, 0.1, 1e6).symbol("V");
  static final Field<Double> AIR = figure("ventilation", "Ventilation", M3_H, 1e8);
  static final Field<Double> SPRAY = figure("sprayFlow", "Water spray", L_MIN, 1e6);

  private SpecialFields() {}

  /** Tonnage and length each decide which rules apply. */
  static void scrutiniseTonnage(Datasheet sheet, Field<Double> length, Doubts doubts) {
    double cube = Math.pow(sheet.get(length), 3);
    doubts.between(sheet, TONNAGE, 0.001 * cube, 0.08 * cube, "the ship's length");
  }

  /** For a row that has the volume {@code V}, and the area {@code A} that is sprayed. */
  static void scrutiniseSpace(Row space, Doubts doubts) {
    doubts.between(space, AIR, "", "150 V", "the volume of the space");
    doubts.between(space, SPRAY, "", "100 A", "the area to be sprayed");
  }

  /** Doubts a figure of something that the datasheet expressly denies. */
  static void denied(Values owner, Field<Double> figure, Field<Boolean> flag, Doubts doubts) {
    if (owner.find(figure).orElse(0.0) > 0 && owner.has(flag) && !owner.get(flag)) {
      doubts.add(
          owner, figure, "is given, but the answer to " + Names.quote(flag.label()) + " is no");
    }
  }
}
