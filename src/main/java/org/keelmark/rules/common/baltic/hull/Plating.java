package org.keelmark.rules.common.baltic.hull;

import static org.keelmark.rules.Unit.KN_M2;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;

import java.util.Optional;
import java.util.OptionalDouble;
import org.keelmark.rules.Figures;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;

/**
 * The thickness of the shell (FSICR 4.3.2, INTLREG Ch 1, 3.3.2.1, ABS 6-1-2/13.3) and of the stem
 * (4.7; 3.8.1.2; 21.1), under the pressure p and the load height h of {@link IcePressure}.
 */
public final class Plating {
  /** The reading that an edition with {@link Edition.RangeOfF2#ANY} must declare. */
  public static final String RANGE_OF_F2 =
      "The third formula for f2 is read as holding for h/s from 1.8 to 3, where it meets its neighbours.";

  private Plating() {}

  static void checkPlate(HullRules rules, Row plate, Findings findings) {
    Optional<IcePressure> pressure = pressure(rules, plate);
    if (pressure.isEmpty()) {
      return;
    }
    pressure.get().report(plate, findings);
    pressure
        .get()
        .check(
            Plates.THICKNESS,
            plate,
            findings,
            w ->
                netThickness(w, rules.edition()).isPresent()
                    ? w.atLeast(Member.THICKNESS, withAbrasion(w))
                    : w.review(
                        "The rule gives no factor f2 for longitudinals this close together."));
    rules.checkPlateSteel(plate, findings);
  }

  public static void checkStem(HullRules rules, Row plate, Findings findings) {
    IcePressure pressure = Stem.pressure(rules, plate);
    pressure.report(plate, findings);
    pressure.check(
        Stem.THICKNESS,
        plate,
        findings,
        w -> {
          begin(w, rules.edition());
          w.step("p_PL", "Pressure on the stem", "p", KN_M2);
          transverse(w);
          return w.atLeast(Member.THICKNESS, rules.stemThickness(w, withAbrasion(w)));
        });
    rules.checkPlateSteel(plate, findings);
  }

  /** The pressure on a plate, or on the plating of a frame; none outside the strengthened areas. */
  public static Optional<IcePressure> pressure(HullRules rules, Row row) {
    String length =
        row.get(Member.FRAMING) == Framing.TRANSVERSE
            ? "s"
            : Figures.format(rules.edition().load().spacingsLoaded()) + " s";
    return rules
        .loadRegion(row.get(Member.REGION))
        .map(region -> new IcePressure(rules, region, length));
  }

  /** Records the thickness without abrasion; none where the edition has no f2 for the spacing. */
  public static OptionalDouble netThickness(Working w, Edition edition) {
    double q = begin(w, edition);
    if (w.get(Member.FRAMING) == Framing.TRANSVERSE) {
      w.step("p_PL", "Pressure on the plating", "0.75 p", KN_M2);
      return OptionalDouble.of(transverse(w));
    }
    boolean inRange =
        switch (edition.plate().rangeOfF2()) {
          case BELOW_1_8 -> Limit.BELOW.isMet(q, 1.8);
          case UP_TO_1_8 -> Limit.AT_MOST.isMet(q, 1.8);
          case ANY -> true;
        };
    return inRange ? OptionalDouble.of(longitudinal(w, edition, q)) : OptionalDouble.empty();
  }

  private static double begin(Working w, Edition edition) {
    w.value(
        "K",
        "Constant of the plate formula, for a pressure in kN/m²",
        edition.plate().constant(),
        NONE);
    return w.step("q", "Load height over spacing", "h / s", NONE);
  }

  static double transverse(Working w) {
    w.step("f1", "Factor for transverse framing", "min(1, 1.3 − 4.2 / (q + 1.8)²)", NONE);
    return w.step("t_net", "Net thickness", "K s √(f1 p_PL / σ)", MM);
  }

  private static double longitudinal(Working w, Edition edition, double q) {
    String f2;
    if (q <= 1) {
      f2 = "0.6 + 0.4 / q";
    } else if (Limit.AT_MOST.isMet(q, 1.8)) {
      f2 = "1.4 − 0.4 q";
    } else if (q <= 3) {
      f2 = "0.35 + 0.183 q";
      w.note(RANGE_OF_F2);
    } else {
      f2 = "0.9";
    }
    w.step("f2", "Factor for longitudinal framing", f2, NONE);
    return w.step(
        "t_net",
        "Net thickness",
        edition.plate().wholePressureOnLongitudinals()
            ? "K s √(p / (f2 σ))"
            : "K s √(0.75 p / (f2 σ))",
        MM);
  }

  static double withAbrasion(Working w) {
    return w.step("t_req", "Required thickness", "t_net + tc", MM);
  }
}
