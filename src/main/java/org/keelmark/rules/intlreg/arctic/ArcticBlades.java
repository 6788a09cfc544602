package org.keelmark.rules.intlreg.arctic;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.Propeller;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.ice.BladeSections;

/** The thickness and material of the blades: Section 2's formulas, with Section 4's ice torque. */
final class ArcticBlades {
  enum Material implements Choice {
    BRONZE,
    AUSTENITIC_STAINLESS,
    MARTENSITIC_STAINLESS,
    OTHER_STEEL
  }

  static final Field<Material> MATERIAL =
      Field.choice("bladeMaterial", "Blade material", Material.class);
  static final Field<Double> PROOF =
      Field.number("proofStress", "Yield or 0.2 % proof stress of the blade", Unit.N_MM2, 50, 2500)
          .usual(150, 900)
          .symbol("σ_y");
  static final Field<Double> U1 =
      Field.number("materialConstantU1", "Material constant U1", Unit.NONE, 1, 1000)
          .usual(25, 130)
          .symbol("U1")
          .help("From Pt 5A, Ch 5.")
          .optional();
  static final Field<Double> U2 =
      Field.number("materialConstantU2", "Material constant U2", Unit.NONE, 0, 2)
          .usual(0.08, 0.5)
          .symbol("U2")
          .help("From Pt 5A, Ch 5.")
          .optional();
  static final Field<Double> RAKE =
      Field.number("rake", "Rake at the blade tip", Unit.DEGREE, -45, 45)
          .usual(-15, 25)
          .symbol("θ")
          .help("Backward rake is positive.")
          .optional();
  static final Field<Double> SKEW =
      Field.number("skewOffset", "Skew of the tip beyond that at 0.6 R", Unit.M, 0, 10)
          .symbol("e")
          .help(
              "The difference between the skew line's distances from the generatrix at 0.6 R and at the tip.")
          .optional();
  static final Field<Double> TIP = BladeSections.TIP.help("At 0.95 R.");
  static final Field<Double> EDGE =
      BladeSections.EDGE.help(
          "At 1.25 times the required tip thickness from the tip, the leading edge and, if the propeller reverses, the trailing edge.");
  static final Table SECTIONS =
      BladeSections.TABLE.help(
          "At 0.35 R, with its pitch, and at 0.6 R. Also at 0.25 R, with its pitch, for a fixed-pitch propeller whose hub is at most 0.25 D.");

  static final String WHICH_ROOT =
      "The clause does not say whether t0.35 is the required or the built thickness. A section that meets it only with the required one goes to the surveyor.";
  static final String PEAK_THRUST =
      "Where the drive can exceed its nominal torque, the book has the thrust worked out for that torque. It is taken to rise in proportion.";

  private static final Check THICKNESS =
      Check.of(
              "blade-thickness",
              "Thickness of the blade section",
              "Ch 1, 4.10.4.1 and 2.3.2.4",
              Unit.MM)
          .reading(
              "The terms of 2.3.2.4 are garbled in the text, and the 0.35 R rows of Table 2.3.2 have lost their label. They are put together again from what remains, which is not verified.");
  private static final Check TIP_THICKNESS =
      Check.of("tip-thickness", "Thickness of the blade tip", "Ch 1, 4.10.4.4", Unit.MM);
  private static final Check EDGE_THICKNESS =
      Check.of("edge-thickness", "Thickness of the blade edges", "Ch 1, 4.10.4.4", Unit.MM);
  private static final Check ELONGATION = Propeller.BLADE_ELONGATION.at("Ch 1, 4.10.1.2");
  private static final Check IMPACT = Propeller.BLADE_IMPACT.at("Ch 1, 4.10.1.2");

  private ArcticBlades() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    BladeSections.scrutinise(sheet, doubts);
    doubts.between(sheet, PROOF, "0.25 σ_u", "0.95 σ_u", "the tensile strength");
    doubts.between(sheet, SKEW, "", "D / 2", "the propeller's diameter");
    if (!needsImpactTest(sheet)) {
      doubts.between(sheet, PROOF, 0, 430, "a bronze or an austenitic steel");
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    boolean smallHub =
        sheet.get(Propeller.TYPE) == Propeller.Type.FIXED
            && Limit.AT_MOST.isMet(sheet.get(Propeller.HUB), 0.25 * sheet.get(Propeller.DIAMETER));
    BladeSections.askFor(
        sheet,
        smallHub ? List.of(0.25, 0.35, BladeSections.OUTER) : List.of(0.35, BladeSections.OUTER),
        findings);
    sheet
        .rows(SECTIONS)
        .forEach(section -> findings.check(THICKNESS, section, w -> section(w, section)));
    findings.check(TIP_THICKNESS, w -> outerEdge(w, TIP, "ta"));
    findings.check(EDGE_THICKNESS, w -> outerEdge(w, EDGE, "ta / 2"));
    findings.check(ELONGATION, Demand.atLeast(Propeller.ELONGATION, 15));
    if (needsImpactTest(sheet)) {
      findings.check(IMPACT, Demand.atLeast(Propeller.IMPACT_ENERGY, 20));
    }
  }

  private static boolean needsImpactTest(Datasheet sheet) {
    Material material = sheet.get(MATERIAL);
    return material != Material.BRONZE && material != Material.AUSTENITIC_STAINLESS;
  }

  private static Outcome section(Working w, Row section) {
    boolean fixed = Propeller.isFixed(w);
    Outcome outcome;
    if (BladeSections.isAt(section, BladeSections.OUTER)) {
      outcome =
          BladeSections.at(section.sheet(), 0.35)
              .map(root -> outer(w, root))
              .orElseGet(() -> w.missing(BladeSections.wanted(0.35)));
    } else if (BladeSections.isAt(section, 0.35) || (fixed && BladeSections.isAt(section, 0.25))) {
      outcome = w.atLeast(BladeSections.THICKNESS, inner(w, section));
    } else {
      return w.review(BladeSections.NO_FORMULA);
    }
    return outcome.reviewIf(
        !fixed && w.get(PropellerIce.DRIVE) != Propeller.Drive.DIESEL,
        "K1 of a controllable pitch holds for a diesel drive only. For this drive it is specially considered.");
  }

  /** Records t_req at 0.25 R or 0.35 R, and that section's width as Cr. */
  private static double inner(Working w, Row section) {
    PropellerIce.torque(w);
    Propeller.nominalTorque(w.under("Ch 1, 2.3.2.4"));
    w.get("Hr", section, BladeSections.PITCH);
    w.get("Cr", section, BladeSections.CHORD);
    w.step("R", "Radius", "D / 2", Unit.M);
    w.step(
        "δ",
        "Pitch parameter",
        Propeller.isFixed(w) ? "2 π R / Hr" : "2 π R / (0.7 Hr)",
        Unit.NONE);
    boolean quarter = BladeSections.isAt(section, 0.25);
    w.step(
        "A1",
        "Thrust coefficient, Table 2.3.2",
        quarter ? "8.3 + 0.37 δ − 0.34 δ² + 0.03 δ³" : "9.55 − 0.015 δ − 0.339 δ² + 0.0322 δ³",
        Unit.NONE);
    w.step(
        "A2",
        "Torque coefficient, Table 2.3.2",
        quarter ? "63.8 − 4.5 δ − 0.64 δ² + 0.0845 δ³" : "57.3 − 7.47 δ − 0.069 δ² + 0.0472 δ³",
        Unit.NONE);
    w.step("K1", "Load of propulsion", propulsionLoad(w), Unit.N);
    w.step(
        "K4",
        "Load of ice",
        quarter ? "96 Z (1000 Tice) × 4 / √(δ² + 16)" : "92 Z (1000 Tice) × 2.86 / √(δ² + 8.18)",
        Unit.NM);
    w.step(
        "Sr",
        "Centrifugal term",
        quarter ? "(0.02 R rpm)² (0.026 θ + 0.055)" : "(0.02 R rpm)² (0.025 θ + 0.049)",
        Unit.NONE);
    Material material = w.get(MATERIAL);
    w.value(
        "Kmat",
        "Material factor",
        material == Material.BRONZE || material == Material.OTHER_STEEL ? 0.8 : 1,
        Unit.NONE);
    w.value("C1", "Coefficient, Table 2.3.1", quarter ? 0.278 : 0.258, Unit.NONE);
    w.value("C4", "Coefficient, Table 2.3.1", quarter ? 1.38 : 1.48, Unit.NONE);
    return w.step(
        "t_req",
        "Required thickness at " + (quarter ? "0.25 R" : "0.35 R"),
        "C1 √((2 R K1 (U2 C4 + 0.2) + K4) / (Z Cr (Kmat U1 − U2 Sr)))",
        Unit.MM);
  }

  private static String propulsionLoad(Working w) {
    if (!Propeller.isFixed(w)) {
      return "1000 (1.25 A1 δ Th0 + A2 Qn / R)";
    }
    if (w.get(PropellerIce.DRIVE) == Propeller.Drive.DIESEL) {
      return "1000 (0.85 A1 δ Th0 + 0.75 A2 Qn / R)";
    }
    if (w.get(PropellerIce.PEAK) > 1) {
      w.note(PEAK_THRUST);
    }
    return "1000 max(q, 1) (1.1 A1 δ Th0 + A2 Qn / R)";
  }

  private static Outcome outer(Working w, Row root) {
    inner(w, root);
    w.get("t35", root, BladeSections.THICKNESS);
    skewFactor(w);
    w.step("g", "Ratio to the thickness at 0.35 R", "√(0.45 Cr fsk / W)", Unit.NONE);
    Outcome outcome =
        w.atLeast(
            BladeSections.THICKNESS, w.step("t_min", "From the required root", "g t_req", Unit.MM));
    if (outcome.passes()) {
      outcome =
          w.atLeast(
                  BladeSections.THICKNESS,
                  w.step("t_built", "From the root as built", "g max(t35, t_req)", Unit.MM))
              .orReview(WHICH_ROOT);
    }
    return unlessSkewed(w, outcome);
  }

  private static Outcome outerEdge(Working w, Field<Double> offered, String formula) {
    PropellerIce.factor(w);
    w.under(TIP_THICKNESS.clause())
        .step("ta", "Tip thickness of the rule", "(m + 2 D) √(490 / min(σ_u, 2.5 σ_y))", Unit.MM);
    double required = w.step("t_req", "Required thickness", formula, Unit.MM);
    Outcome outcome = w.atLeast(offered, required);
    skewFactor(w);
    return unlessSkewed(
        w,
        outcome.orReviewIf(
            outcome.fails()
                && w.get(Propeller.DUCTED)
                && Limit.AT_LEAST.isMet(w.get(offered), 0.75 * required),
            "In a nozzle the society may accept down to three quarters of this."));
  }

  private static void skewFactor(Working w) {
    w.under("Ch 1, 2.3.2.4").step("fsk", "Skew factor", "1 + (2 e / D)²", Unit.NONE);
  }

  private static Outcome unlessSkewed(Working w, Outcome outcome) {
    return outcome.reviewIf(
        Limit.ABOVE.isMet(w.symbol("fsk"), 1.15),
        "With a skew factor above 1.15 the outer sections are specially considered (2.3.2.1).");
  }
}
