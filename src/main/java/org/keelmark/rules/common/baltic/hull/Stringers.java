package org.keelmark.rules.common.baltic.hull;

import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;

/** Ice stringers, and deck strips that serve as such. */
public final class Stringers {
  public static final Field<Boolean> LONG_HATCH =
      Field.flag("longHatch", "Deck strip beside a very long hatch")
          .help("One longer than half the ship's breadth.")
          .unasked(Extents.NO_RELIEF);

  public static final Table TABLE =
      Table.of(
          "stringers",
          "Ice stringers",
          Member.REGION,
          Member.SPAN,
          Member.YIELD,
          Member.MODULUS,
          Member.WEB_HEIGHT,
          Member.WEB_THICKNESS,
          Member.SHEAR_AREA,
          Member.BOUNDARY,
          LONG_HATCH,
          Member.TO_BELT,
          Member.TO_NEXT_STRINGER);

  public static final Check MODULUS =
      Check.of("stringer-modulus", "Section modulus of the stringer", "", Unit.CM3);
  public static final Check SHEAR_AREA =
      Check.of("stringer-shear-area", "Shear area of the stringer", "", Unit.CM2);

  private Stringers() {}

  public static IcePressure pressure(HullRules rules, Row stringer) {
    return new IcePressure(rules, stringer.get(Member.REGION), "l");
  }

  /** Records the line load w, the distribution factor f and the relief r. */
  public static void load(Working w, Row stringer, double leastLoad, double factorOutsideBelt) {
    w.value("w_min", "Least line load", leastLoad, Unit.KN_M);
    w.step("w", "Line load", "max(p h, w_min)", Unit.KN_M);
    w.value(
        "f",
        "Share of the load that the frames pass on",
        Member.isOutsideBelt(stringer) ? factorOutsideBelt : 0.9,
        Unit.NONE);
    Member.relief(w, stringer);
  }
}
