package org.keelmark.rules.common.polar;

import java.util.Map;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Values;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;

/** The steel of the hull girder, and the stress that it may carry. */
final class GirderSteel {
  static final Field<Double> YIELD =
      IceFields.YIELD
          .symbol("σF")
          .help("Of the side shell, and of deck and bottom unless a section says otherwise.")
          .optional();
  static final Field<Double> ROW_YIELD =
      IceFields.ROW_YIELD.help("Of the fibre that has the section modulus.");
  static final Field<Double> TENSILE =
      Field.number("tensileStrength", "Tensile strength", Unit.N_MM2, 300, 1200)
          .help("The specified minimum. A section's counts only with its own yield stress.")
          .orDerived("that of a standard hull steel")
          .unasked("IACS UR W11; asked of any other steel");

  private static final Map<Double, Double> STANDARD_TENSILE =
      Map.of(235.0, 400.0, 315.0, 440.0, 355.0, 490.0, 390.0, 510.0);

  private GirderSteel() {}

  static void scrutinise(Values steel, Doubts doubts) {
    steel
        .find(YIELD)
        .ifPresent(
            stress -> doubts.between(steel, TENSILE, stress, stress + 300, "the yield stress"));
    if (steel instanceof Row && steel.has(TENSILE) && !steel.has(YIELD)) {
      doubts.add(steel, TENSILE, "is given without the yield stress that goes with it");
    }
  }

  /** Records σp for the steel of the ship or of one section. */
  static double permissible(Working w, Edition edition, Values steel) {
    double yieldStress = edition.under(w, Provision.PERMISSIBLE_STRESS).get(steel, YIELD);
    Double standard = STANDARD_TENSILE.get(yieldStress);
    double tensile =
        steel.has(TENSILE) || standard == null
            ? w.get("σu", steel, TENSILE)
            : w.value(
                "σu",
                "Tensile strength (not given; that of the standard steel)",
                standard,
                Unit.N_MM2);
    w.value(
        "η",
        "Share of the strength that may be used",
        w.get(IceFields.ICEBREAKER) ? 0.6 : 0.8,
        Unit.NONE);
    return w.step(
        "σp",
        "Permissible stress",
        Limit.AT_MOST.isMet(yieldStress, 0.7 * tensile) ? "η σF" : "0.41 η (σu + σF)",
        Unit.N_MM2);
  }
}
