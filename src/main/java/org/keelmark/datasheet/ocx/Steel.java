package org.keelmark.datasheet.ocx;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;
import org.keelmark.rules.Unit;
import org.keelmark.rules.common.steel.SteelGrade;

/** What can be trusted of one of the model's materials. */
record Steel(@Nullable String grade, @Nullable Double yieldStress, Origin yieldOrigin) {
  static final Steel UNKNOWN = new Steel(null, null, Origin.MISSING);

  private static final Field.Range POSSIBLE = new Field.Range(150, 1000);

  /** Allows for a yield stress converted from kgf/mm² or psi. */
  private static final double TOLERANCE = 5;

  static Steel of(
      String name,
      String statedGrade,
      @Nullable Measure statedYield,
      ModelUnits units,
      Warnings warnings) {
    String material = "Material " + Names.quote(name);
    // OCX writes AH36 as A36.
    SteelGrade grade =
        SteelGrade.find(
                statedGrade.toUpperCase(Locale.ROOT).replaceFirst("^([ADEF])(\\d\\d)$", "$1H$2"))
            .orElse(null);
    if (grade == null) {
      warnings.add(
          material
              + (statedGrade.isEmpty()
                  ? " has no grade."
                  : " has the grade "
                      + Names.quote(statedGrade)
                      + ", which is not a known hull steel and is not used."));
    }
    String id = grade == null ? null : grade.id();
    Double nominal = grade == null ? null : grade.nominalYield();
    double stress = statedYield == null ? Double.NaN : statedYield.in(Unit.N_MM2, units);
    if (!POSSIBLE.contains(stress)) {
      String fault =
          statedYield == null
              ? " has no yield stress."
              : " has an impossible yield stress of "
                  + statedYield.describe(Unit.N_MM2, units)
                  + ", which is not used.";
      warnings.add(
          material
              + fault
              + (nominal == null ? "" : " Its grade gives " + Unit.N_MM2.format(nominal) + "."));
      return new Steel(id, nominal, nominal == null ? Origin.MISSING : Origin.DERIVED);
    }
    boolean contradicts =
        nominal == null
            ? grade != null && stress < 265 - TOLERANCE
            : Math.abs(stress - nominal) > TOLERANCE;
    if (contradicts) {
      warnings.add(
          "%s has the grade %s, which contradicts its yield stress of %s. Neither is used."
              .formatted(material, statedGrade, Unit.N_MM2.format(stress)));
      return UNKNOWN;
    }
    return new Steel(id, stress, Origin.READ);
  }
}
