package org.keelmark.rules.abs.reefer;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.N_MM2;
import static org.keelmark.rules.Unit.T;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Demand.atMost;
import static org.keelmark.rules.common.demand.Entries.figure;

import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Part;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;

/** Automatic pallet handling and side loading systems. */
public final class AbsReeferCargoGear implements Calculator {
  enum Member implements Choice {
    GUIDE_FRAME,
    FOUNDATION,
    ELEVATOR_PLATFORM
  }

  private static final Fitting ROPES =
      new Fitting("wireRopes", "Wire rope on a hoist that gives no rope loads");

  static final Field<Member> PART = choice("part", "Part", Member.class);
  static final Field<Double> YIELD =
      number("yieldStress", "Yield stress", N_MM2, 10, 3000).usual(200, 900).symbol("Fy");
  static final Field<Double> TENSILE =
      number("tensileStrength", "Tensile strength", N_MM2, 10, 3000)
          .optional()
          .symbol("Rm")
          .help("Needed for a guide frame with a yield stress above 235 N/mm².")
          .usual(300, 1200);
  static final Field<Double> NORMAL =
      figure("normalStress", "Normal stress", N_MM2, 1e4).required().usual(5, 1000);
  static final Field<Double> SHEAR = figure("shearStress", "Shear stress", N_MM2, 1e4).required();
  static final Table MEMBERS =
      Table.of("members", "Structural members", PART, YIELD, TENSILE, NORMAL, SHEAR).essential();
  static final Field<Double> SWL =
      figure("safeWorkingLoad", "Safe working load", T, 1e4)
          .required()
          .symbol("SWL")
          .usual(0.2, 100);
  static final Field<Double> PROOF = figure("proofLoad", "Proof load", T, 1e4);
  static final Field<Double> ROPE_LOAD =
      figure("ropeLoad", "Force in one rope at the safe working load", KN, 1e5)
          .symbol("F")
          .orNone(ROPES);
  static final Field<Double> BREAKING =
      figure("ropeBreakingLoad", "Breaking load of the rope", KN, 1e6).orNone(ROPES);
  static final Table HOISTS =
      Table.of("hoists", "Hoists", SWL, PROOF, ROPE_LOAD, BREAKING).essential();

  static final Check NORMAL_STRESS =
      Check.of("normal-stress", "Normal stress", "6-2-4/5.5.3, 7.23", N_MM2);
  static final Check SHEAR_STRESS =
      Check.of("shear-stress", "Shear stress", "6-2-4/5.5.3, 7.23", N_MM2);
  static final Check ROPE =
      Check.of("rope-strength", "Strength of the wire rope", "6-2-4/5.7.3, 7.25.2", KN);
  static final Check PROOF_LOAD = Check.of("proof-load", "Proof load", "6-2-4/9.5", T);
  private static final Part GUIDES = Part.of("guides", "Guide framework").tables(MEMBERS);
  private static final Part FOUNDATIONS = Part.of("foundations", "Foundations").tables(MEMBERS);

  private static final Declaration DECLARATION =
      Declaration.of("abs-reefer-cargo-gear", "Pallet handling and side loading gear", Book.ABS)
          .version(2)
          .document("Structural plans of the cargo handling system")
          .tables(MEMBERS, HOISTS)
          .checksIn(AbsReeferCargoGear.class)
          .parts(GUIDES, FOUNDATIONS, Part.of("hoists", "Hoists").tables(HOISTS))
          .notChecked(
              "The load cases and the stress analysis itself, buckling, welds and materials (6-2-4/5.5, 7).",
              "Sheaves, brakes, drives, controls and safety devices (6-2-4/5.7 to 5.23, 7).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    sheet
        .rows(MEMBERS)
        .forEach(member -> doubts.between(member, YIELD, "0", "Rm", "the tensile strength"));
    for (Row hoist : sheet.rows(HOISTS)) {
      doubts.between(
          hoist,
          ROPE_LOAD,
          "9.81 SWL / 8.5",
          "3 × 9.81 SWL",
          "the safe working load on up to eight falls");
      doubts.between(hoist, PROOF, "0", "3 SWL", "the safe working load");
      doubts.between(hoist, BREAKING, "0", "30 F", "the force in the rope");
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    List<Member> listed = sheet.rows(MEMBERS).stream().map(member -> member.get(PART)).toList();
    if (!listed.isEmpty() && listed.stream().allMatch(Member.FOUNDATION::equals)) {
      findings.lacks(GUIDES, "List the members of the guide framework (6-2-4/5.5.3).");
    }
    if (!listed.isEmpty() && !listed.contains(Member.FOUNDATION)) {
      findings.lacks(FOUNDATIONS, "List the foundations on which the gear stands (6-2-4/7.23).");
    }
    for (Row member : sheet.rows(MEMBERS)) {
      findings.check(NORMAL_STRESS, member, w -> stress(w, NORMAL, "0.80 Y", "0.55 Fy"));
      findings.check(SHEAR_STRESS, member, w -> stress(w, SHEAR, "0.53 Y", "0.40 Fy"));
    }
    for (Row hoist : sheet.rows(HOISTS)) {
      if (!sheet.isNoneFitted(ROPES) || hoist.has(ROPE_LOAD) || hoist.has(BREAKING)) {
        findings.check(ROPE, hoist, atLeast(BREAKING, "5 F"));
      }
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
