package org.keelmark.rules.common.polar;

import org.keelmark.rules.Field;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;

/** The fields of a Polar Class ship as a whole. */
public final class PolarShip {
  public static final Field<Double> DISPLACEMENT =
      IceFields.DISPLACEMENT.usual(500, 400_000).symbol("Δ");
  public static final Field<Boolean> PROTECTED =
      Field.flag("effectiveProtection", "Shell protected against corrosion and abrasion")
          .help("For example by an ice-resistant coating.")
          .required();
  public static final Field<Boolean> ASTERN =
      Field.flag("asternOperation", "Meant to go astern in ice");
  public static final Field<Boolean> AZIMUTH =
      Field.flag("azimuthPropulsion", "Pods or azimuth thrusters");

  private PolarShip() {}

  /** The displacement in kilotonnes as it counts outside the bow. */
  static double kilotonnes(Working w) {
    return w.step("Δkt", "Displacement, at least 10 kt", "max(Δ / 1000, 10)", Unit.of("kt"));
  }
}
