package org.keelmark.rules.iacs;

import java.util.List;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.polar.Caveat;
import org.keelmark.rules.common.polar.Edition;
import org.keelmark.rules.common.polar.PolarClass;
import org.keelmark.rules.common.polar.Stations;

/** The forms of I2.3.1 (v) to (viii), each with its loads. */
enum BowForm {
  SLOPING,
  VERTICAL,
  BULB,
  OTHER;

  static final String BULB_FLOOR =
      "I2.3.1 (vii) sets a floor on the forces of a bulbous bow. It names an aspect ratio, which only line load and pressure use, so all three have the floor.";

  static final Field<Boolean> BULBOUS = Field.flag("bulbousBow", "Bulbous bow");
  static final Field<Double> STEM_ANGLE =
      IceFields.STEM_ANGLE.usual(10, 90).symbol("γs").optional();

  static BowForm ofBow(Datasheet sheet, Stations bow) {
    if (sheet.get(BULBOUS)) {
      return sheet.get(PolarClass.FIELD).isSeasonal() ? BULB : OTHER;
    }
    BowForm form = ofSides(sheet, bow);
    return form == SLOPING && sheet.find(STEM_ANGLE).orElse(0.0) >= 80 ? OTHER : form;
  }

  /** The form of an end that has no bulb and no upright stem. */
  static BowForm ofSides(Datasheet sheet, Stations end) {
    if (end.outermost(sheet).stream().allMatch(Stations::slopes)) {
      return SLOPING;
    }
    boolean vertical = sheet.rows(end.table()).stream().noneMatch(Stations::slopes);
    return vertical && sheet.get(PolarClass.FIELD).isSeasonal() ? VERTICAL : OTHER;
  }

  /** The impact on an end of this form, with a further caveat on all that rests on it. */
  Stations.Impact impact(Stations end, Edition edition, Caveat further) {
    return new Stations.Impact() {
      @Override
      public void loads(Working w, Row station) {
        switch (BowForm.this) {
          case SLOPING, OTHER -> end.slopingSide(w.under("I2.3.2.1 (iii)"), station);
          case VERTICAL -> verticalSide(w);
          case BULB -> bulb(w, edition);
        }
      }

      @Override
      public Caveat caveat(List<Row> stations) {
        return (w, outcome) ->
            further.on(
                w,
                outcome.reviewIf(
                    BowForm.this == OTHER,
                    "The loads on this form of bow or stern are specially considered (I2.3.1 (viii)). Those of a sloping bow are shown."));
      }
    };
  }

  private static void verticalSide(Working w) {
    boolean pc6 = w.under("I2.3.2.1 (iv)").get(PolarClass.FIELD) == PolarClass.PC_6;
    w.value("CFCV", "Crushing failure class factor, Table 2", pc6 ? 3.43 : 2.60, Unit.NONE);
    w.value("CFQV", "Line load class factor, Table 2", pc6 ? 2.82 : 2.33, Unit.NONE);
    w.value("CFPV", "Pressure class factor, Table 2", 0.65, Unit.NONE);
    Stations.displacement(w);
    w.step("F", "Force on a vertical side", "(α / 30) CFCV Δkt^0.47", Unit.MN);
    w.step("Q", "Line load on a vertical side", "F^0.22 CFQV", Unit.MN_M);
    w.step("P", "Pressure on a vertical side", "F^0.56 CFPV", Unit.MPA);
  }

  private static void bulb(Working w, Edition edition) {
    verticalSide(w);
    w.under("I2.3.1 (vii)").note(BULB_FLOOR).get(PolarClass.FIELD).crushingFactors(w, edition);
    w.step("F0", "Least force", "0.6 CFC Δkt^0.64", Unit.MN);
    w.step("F", "Force", "max(F, F0)", Unit.MN);
    w.step("Q", "Line load", "max(Q, F0^0.61 CFD / 1.3^0.35)", Unit.MN_M);
    w.step("P", "Pressure", "max(P, F0^0.22 CFD² × 1.3^0.3)", Unit.MPA);
  }
}
