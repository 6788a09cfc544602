package org.keelmark.rules.intlreg.arctic;

import org.keelmark.rules.Check;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.Framing;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.ice.PlateTable;

/** The thickness of the shell. */
final class ArcticPlating {
  static final Table TABLE =
      PlateTable.of(
          "Shell plates",
          LocalPressure.REGION,
          Framing.SQUARE,
          IceFields.SPACING,
          IceFields.SPAN,
          IceFields.THICKNESS,
          IceFields.ROW_YIELD,
          Corrosion.ADDITION);

  private static final Check THICKNESS =
      Check.of("plate-thickness", "Plate thickness", "Ch 1, 4.6.2.1", Unit.MM)
          .reading(
              "The minus sign in kw is unclear in the text and is restored, so that kw vanishes with the loaded strip.");

  private ArcticPlating() {}

  /** Doubts a plate that lies forward of its region (4.1.4.3), with a plate's length to spare. */
  static void scrutinise(Row plate, double length, Doubts doubts) {
    double end =
        switch (plate.get(LocalPressure.REGION)) {
          case STEM, LOWER_BOW -> Double.POSITIVE_INFINITY;
          case BOW -> 0.99;
          case MIDSHIP, TRANSITION -> 0.88;
          case BOTTOM -> plate.sheet().has(Ramming.ICE_KNIFE) ? 1 : 0.75;
          case STERN -> 0.35;
        };
    PlateTable.scrutinise(plate, length, end * length, doubts);
  }

  static void check(Row plate, Findings findings) {
    LocalPressure.check(THICKNESS, plate, findings, ArcticPlating::thickness);
  }

  private static Outcome thickness(Working w) {
    boolean transverse = w.get(Framing.SQUARE) == Framing.TRANSVERSE;
    w.step("h0", "Loaded height", "min(h, s)", Unit.M);
    w.step("ka", "Aspect ratio factor", "clamp(1.1 − 0.25 s / l, 0.85, 1)", Unit.NONE);
    w.step("a", "Loaded length along the frames", transverse ? "h0" : "s", Unit.M);
    w.step(
        "kw", "Factor for a narrow strip of load", "min(1.3 − 4.2 / (a / s + 1.8)², 1)", Unit.NONE);
    w.step("b", "Loaded length across the frames", transverse ? "s" : "h0", Unit.M);
    double share = w.step("r", "Loaded share of the spacing", "b / s", Unit.NONE);
    if (Limit.BELOW.isMet(share, MomentFactors.LEAST_SHARE)) {
      return w.review(MomentFactors.BELOW_TABLE);
    }
    w.value("mp", "Bending moment factor, Table 4.6.1", MomentFactors.PLATE.at(share), Unit.NONE);
    return w.atLeast(
        IceFields.THICKNESS,
        w.step(
            "t_req",
            "Required thickness",
            "23 ka (s^0.75 / h0^0.25) √(kw p0 / (mp σF)) + tk",
            Unit.MM));
  }
}
