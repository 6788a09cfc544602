package org.keelmark.rules.bv.submersible;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.N_MM2;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.towing.Gear;

/** The connection of the buoyancy casings, and the analyses that a long ship needs. */
final class Casings {
  private static final Field<Boolean> MODELLED =
      flag("finiteElements", "A finite element analysis is made").optional();
  private static final Field<Boolean> ASSESSED =
      flag("fatigueAssessed", "Fatigue is assessed").optional();
  static final Field<?>[] FIELDS = {MODELLED, ASSESSED};

  private static final Field<Double> FACTOR =
      number("materialFactor", "Material factor", Unit.NONE, 0.3, 2)
          .usual(0.6, 1.2)
          .symbol("k")
          .help("From Pt B, Ch 4, Sec 1.")
          .orElse(1.0)
          .unasked("That of mild steel is the least favourable.");
  private static final Field<Double> NORMAL =
      Gear.stress("normalStress", "Normal stress").usual(5, 900);
  private static final Field<Double> SHEAR =
      Gear.stress("shearStress", "Shear stress").usual(1, 500);
  static final Table DETAILS =
      Table.of(
              "casingDetails",
              "Stresses in the casings and their connections",
              Gear.YIELD,
              FACTOR,
              NORMAL,
              SHEAR)
          .essential();

  private static final String CLAUSE = "Ch 9, Sec 4, [6.3.1]";
  private static final String YIELD =
      "The clause defines Ry as the yield strength, yet lists a material factor that it does not use. A stress that passes on the yield strength but not on 235/k is left for review.";
  private static final Check STRETCH =
      Check.of("casing-normal-stress", "Normal stress", CLAUSE, N_MM2).reading(YIELD);
  private static final Check SLIDE =
      Check.of("casing-shear-stress", "Shear stress", CLAUSE, N_MM2).reading(YIELD);
  private static final Check MODEL =
      Check.of("finite-elements", "Finite element analysis", "Ch 9, Sec 4, [5.2.1]");
  private static final Check FATIGUE =
      Check.of("fatigue", "Fatigue assessment", "Ch 9, Sec 4, [7.1.1]");

  private Casings() {}

  static void check(Datasheet sheet, Findings findings) {
    for (Row detail : sheet.rows(DETAILS)) {
      findings.check(STRETCH, detail, w -> stress(w, NORMAL, "ReH / (1.02 × 1.3)"));
      findings.check(SLIDE, detail, w -> stress(w, SHEAR, "0.5 ReH / (1.02 × 1.3)"));
    }
    if (sheet.get(Hull.LENGTH) > 170) {
      findings.check(MODEL, w -> w.holds(w.get(MODELLED), "A ship of more than 170 m needs one."));
    }
    if (sheet.get(Hull.LENGTH) >= 170) {
      findings.check(FATIGUE, w -> w.holds(w.get(ASSESSED), "A ship of 170 m or more needs one."));
    }
  }

  private static Outcome stress(Working w, Field<Double> stress, String formula) {
    double allowed = w.step("S", "Allowable stress", formula, N_MM2);
    double lower = w.step("S_k", "The same on 235/k", "S × 235 / (k ReH)", N_MM2);
    return w.atMost(stress, allowed)
        .doubtIf(w.atMost(stress, lower).fails(), "It is too high if Ry is 235/k.");
  }
}
