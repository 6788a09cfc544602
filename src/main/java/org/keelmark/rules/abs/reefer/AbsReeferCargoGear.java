package org.keelmark.rules.abs.reefer;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.N_MM2;
import static org.keelmark.rules.Unit.T;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Demand.atMost;
import static org.keelmark.rules.common.demand.Entries.figure;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;

/** Automatic pallet handling and side loading systems. */
public final class AbsReeferCargoGear implements Calculator {
  enum Part implements Choice {
    GUIDE_FRAME,
    FOUNDATION,
    ELEVATOR_PLATFORM
  }

  static final Field<Part> PART = choice("part", "Part", Part.class);
  static final Field<Double> YIELD =
      number("yieldStress", "Yield stress", N_MM2, 10, 3000).usual(200, 900).symbol("Fy");
  static final Field<Double> TENSILE =
      number("tensileStrength", "Tensile strength", N_MM2, 10, 3000)
          .optional()
          .symbol("Rm")
          .help("Needed for a guide frame with a yield stress above 235 N/mm².");
  static final Field<Double> NORMAL =
      figure("normalStress", "Normal stress", N_MM2, 1e4).required();
  static final Field<Double> SHEAR = figure("shearStress", "Shear stress", N_MM2, 1e4).required();
  static final Table MEMBERS =
      Table.of("members", "Structural members", PART, YIELD, TENSILE, NORMAL, SHEAR);
  static final Field<Double> SWL =
      figure("safeWorkingLoad", "Safe working load", T, 1e4).required().symbol("SWL");
  static final Field<Double> PROOF = figure("proofLoad", "Proof load", T, 1e4);
  static final Field<Double> ROPE_LOAD =
      figure("ropeLoad", "Force in one rope at the safe working load", KN, 1e5).symbol("F");
  static final Field<Double> BREAKING =
      figure("ropeBreakingLoad", "Breaking load of the rope", KN, 1e6);
  static final Table HOISTS = Table.of("hoists", "Hoists", SWL, PROOF, ROPE_LOAD, BREAKING);

  static final Check NORMAL_STRESS =
      Check.of("normal-stress", "Normal stress", "6-2-4/5.5.3, 7.23", N_MM2);
  static final Check SHEAR_STRESS =
      Check.of("shear-stress", "Shear stress", "6-2-4/5.5.3, 7.23", N_MM2);
  static final Check ROPE =
      Check.of("rope-strength", "Strength of the wire rope", "6-2-4/5.7.3, 7.25.2", KN);
  static final Check PROOF_LOAD = Check.of("proof-load", "Proof load", "6-2-4/9.5", T);
  private static final Declaration DECLARATION =
      Declaration.of("abs-reefer-cargo-gear", "Pallet handling and side loading gear", Book.ABS)
          .version(2)
          .document("Structural plans of the cargo handling system")
          .tables(MEMBERS, HOISTS)
          .checksIn(AbsReeferCargoGear.class)
          .notChecked(
              "The load cases and the stress analysis itself, buckling, welds and materials (6-2-4/5.5, 7).",
              "Sheaves, brakes, drives, controls and safety devices (6-2-4/5.7 to 5.23, 7).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    for (Row member : sheet.rows(MEMBERS)) {
      findings.check(NORMAL_STRESS, member, w -> stress(w, NORMAL, "0.80 Y", "0.55 Fy"));
      findings.check(SHEAR_STRESS, member, w -> stress(w, SHEAR, "0.53 Y", "0.40 Fy"));
    }
    for (Row hoist : sheet.rows(HOISTS)) {
      findings.check(ROPE, hoist, atLeast(BREAKING, "5 F"));
      findings.check(PROOF_LOAD, hoist, atLeast(PROOF, "1.25 SWL"));
    }
  }

  private static Outcome stress(
      Working w, Field<Double> stress, String inFrame, String inFoundation) {
    return switch (w.get(PART)) {
      case GUIDE_FRAME -> {
        w.under("6-2-4/5.5.3")
            .step(
                "Y",
                "Yield stress for design",
                w.get(YIELD) > 235 ? "min(Fy, 0.72 Rm)" : "Fy",
                N_MM2);
        yield atMost(stress, inFrame).apply(w);
      }
      case FOUNDATION -> atMost(stress, inFoundation).apply(w.under("6-2-4/7.23"));
      case ELEVATOR_PLATFORM ->
          w.review(
              "The allowable stresses for elevator platforms are lost from the copy of the rules used.");
    };
  }
}
