package org.keelmark.rules.intlreg.arctic;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;

/** The midship section that takes the ramming and beaching forces. */
final class HullGirder {
  static final Field<Double> SAGGING =
      moment("stillWaterSagging", "Still-water sagging moment").symbol("Ms");
  static final Field<Double> HOGGING =
      moment("stillWaterHogging", "Still-water hogging moment").symbol("Mh");
  static final Field<Double> MODULUS =
      Field.number("midshipSectionModulus", "Midship section modulus", Unit.M3, 0, 1000)
          .symbol("Z_m")
          .help("The lesser of deck and bottom.")
          .optional();
  private static final Check GIRDER =
      Check.of(
          "hull-girder-modulus", "Midship section modulus", "Ch 1, 4.5.2.3 to 4.5.2.5", Unit.M3);

  private HullGirder() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    IceFields.scrutiniseModulus(sheet, MODULUS, doubts);
    doubts.between(sheet, Ramming.INERTIA, "0.02 L Z_m", "0.2 L Z_m", "the section modulus");
    for (Field<Double> moment : List.of(SAGGING, HOGGING)) {
      doubts.between(sheet, moment, "0.02 Δ L", "Δ L", "the ship's displacement and length");
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    findings.check(GIRDER, w -> girder(w, sheet));
  }

  private static Outcome girder(Working w, Datasheet sheet) {
    Ramming.greaterForce(w, sheet);
    w.under(GIRDER.clause()).get("σF", sheet, IceFields.YIELD);
    w.step("Msag", "Sagging moment with ice", "Ms + P L / 4", Unit.KNM);
    w.step("Mhog", "Hogging moment after a ram", "Mh + 0.6 PZR L / 4", Unit.KNM);
    double required =
        w.step("Z", "Required section modulus", "max(Msag, Mhog) / (700 σF)", Unit.M3);
    return w.atLeast(w.get(MODULUS), required);
  }

  private static Field<Double> moment(String id, String label) {
    return Field.number(id, label, Unit.KNM, 0, 50_000_000)
        .help("The design moment of Part 3 amidships, as a positive figure.")
        .optional();
  }
}
