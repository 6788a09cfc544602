package org.keelmark.rules.abs.ice;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.keelmark.rules.Check;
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
import org.keelmark.rules.common.ice.PropellerForm;

/** The blades of a propeller and what holds them (6-1-1/53.3 and 53.5). */
final class IceBlades {
  private static final Unit MM2 = new Unit("mm²", "area", 1e-6);

  static final Field<Double> NOMINAL_PITCH =
      Field.number("nominalPitch", "Nominal pitch", Unit.M, 0.05, 30)
          .symbol("P_nom")
          .help("For a controllable pitch.")
          .optional();
  static final Field<Double> EDGE =
      BladeSections.EDGE.help(
          "At 1.25 times the required tip thickness from the leading edge and, in a solid propeller, from the trailing edge.");
  static final Field<Double> BOLT_AREA =
      Field.number("boltRootArea", "Area of one bolt at the root of its thread", MM2, 0, 100_000)
          .optional();
  static final Field<Double> BOLT_STRENGTH =
      Field.number("boltTensileStrength", "Tensile strength of the bolts", Unit.N_MM2, 50, 2500)
          .usual(400, 1400)
          .symbol("Ub")
          .optional();
  static final Field<Double> BOLTS =
      Field.count("boltsPerSide", "Bolts on one side of a blade", 1, 20)
          .usual(2, 8)
          .symbol("nb")
          .help("The smaller number, if the sides differ.")
          .optional();
  static final Field<Double> BOLT_CIRCLE =
      Field.number("boltCircleRadius", "Radius of the bolts' pitch circle", Unit.MM, 10, 3000)
          .symbol("rb")
          .optional();
  static final Field<Double> MECHANISM =
      Field.number(
              "mechanismStrengthRatio",
              "Strength of the pitch mechanism over the blade's",
              Unit.NONE,
              0,
              20)
          .usual(0.5, 5)
          .help(
              "From the maker's calculation, for a load at 0.9 R, two thirds of the way from the spindle axis to the farther edge.")
          .optional();

  private static final Field<Double> RULE_THICKNESS =
      Field.number("ruleThickness", "Thickness required without ice class", Unit.MM, 1, 2000)
          .symbol("T_rule")
          .help("For the root section, from 4-3-3/5.1 to 5.7.")
          .optional();

  static final Table SECTIONS =
      BladeSections.TABLE
          .plus(RULE_THICKNESS)
          .help(
              "At 0.6 R and at the root: 0.25 R for a fixed-pitch propeller whose hub is at most 0.25 D, otherwise 0.35 R. A fixed pitch is given for each.");

  private static final Check SECTION =
      Check.of("blade-section", "Strength of the blade section", "6-1-1/53.3.1", Unit.CM3);
  private static final Check MAIN_CLASS =
      Check.of(
          "blade-rule-thickness", "Blade thickness of the main class", "6-1-1/53.5.1", Unit.MM);
  private static final Check TIP =
      Check.of("tip-thickness", "Thickness of the blade tip", "6-1-1/53.3.2", Unit.MM);
  private static final Check EDGES =
      Check.of("edge-thickness", "Thickness of the blade edges", "6-1-1/53.5.3", Unit.MM);
  private static final Check BOLTING =
      Check.of("blade-bolts", "Area of a blade bolt", "6-1-1/53.3.3", MM2);
  private static final Check PITCHING =
      Check.of("pitch-mechanism", "Strength of the pitch mechanism", "6-1-1/53.5.4");

  private IceBlades() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    BladeSections.scrutinise(sheet, doubts);
    new PropellerForm(doubts).pitch(sheet, NOMINAL_PITCH);
    sheet.rows(SECTIONS).stream()
        .filter(section -> BladeSections.isAt(section, rootRadius(sheet)))
        .forEach(
            root -> doubts.between(root, RULE_THICKNESS, "12 D", "", "the propeller's diameter"));
    doubts.between(sheet, BOLT_CIRCLE, "", "500 d", "the hub");
    doubts.between(sheet, BOLT_AREA, "", "(1.6 rb / nb)²", "the room on the pitch circle");
  }

  static void check(Datasheet sheet, Findings findings) {
    double root = rootRadius(sheet);
    BladeSections.askFor(sheet, List.of(root, BladeSections.OUTER), findings);
    for (Row section : sheet.rows(SECTIONS)) {
      boolean atRoot = BladeSections.isAt(section, root);
      findings.check(
          SECTION,
          section,
          w ->
              atRoot || BladeSections.isAt(section, BladeSections.OUTER)
                  ? IceTorque.under(w, loaded -> section(loaded, section))
                  : w.review(BladeSections.NO_FORMULA));
      if (atRoot) {
        findings.check(
            MAIN_CLASS,
            section,
            w -> w.atLeast(w.get(BladeSections.THICKNESS), w.get(RULE_THICKNESS)));
      }
    }
    findings.check(TIP, w -> w.atLeast(BladeSections.TIP, tip(w)));
    findings.check(
        EDGES,
        w -> {
          tip(w);
          return w.atLeast(EDGE, w.step("te", "Required edge thickness", "ta / 2", Unit.MM));
        });
    boolean controllable = sheet.get(Propeller.TYPE) == Propeller.Type.CONTROLLABLE;
    if (controllable || sheet.get(BladeSections.BUILT_UP)) {
      findings.check(BOLTING, w -> onRoot(w, sheet, IceBlades::bolts));
    }
    if (controllable) {
      findings.check(PITCHING, Demand.atLeast(MECHANISM, 1.5));
    }
  }

  /** Whether this is a fixed-pitch propeller whose hub is at most a quarter of its diameter. */
  static boolean hasSmallHub(Datasheet sheet) {
    return sheet.get(Propeller.TYPE) == Propeller.Type.FIXED
        && Limit.AT_MOST.isMet(sheet.get(Propeller.HUB), 0.25 * sheet.get(Propeller.DIAMETER));
  }

  /** Applies a rule that reads W and T of the root section as it is built. */
  static Outcome onRoot(Working w, Datasheet sheet, Function<Working, Outcome> rule) {
    Optional<Row> root = BladeSections.at(sheet, rootRadius(sheet));
    if (root.isEmpty()) {
      return w.missing(BladeSections.wanted(rootRadius(sheet)));
    }
    w.get(root.get(), BladeSections.CHORD);
    w.get(root.get(), BladeSections.THICKNESS);
    return rule.apply(w);
  }

  private static double rootRadius(Datasheet sheet) {
    return hasSmallHub(sheet) ? 0.25 : 0.35;
  }

  private static Outcome section(Working w, Row section) {
    w.under(SECTION.clause()).get(BladeSections.RADIUS);
    w.step(
        "C",
        "Power factor",
        w.symbol("Ps") <= 7460 ? "1" : "min(0.667 + Ps / 22380, 2)",
        Unit.NONE);
    w.step("j", "Pitch term", Propeller.isFixed(w) ? "0.7 P / D" : "0.49 P_nom / D", Unit.NONE);
    String formula = "932 (272 C Ps / (Z rpm) + 28.6 M) / (σ_u (0.65 + j))";
    if (BladeSections.isAt(section, 0.25)) {
      formula = "2650 (272 C Ps / (Z rpm) + 22.4 M) / (σ_u (0.65 + j))";
    } else if (BladeSections.isAt(section, 0.35)) {
      formula = "2108 (272 C Ps / (Z rpm) + 23.5 M) / (σ_u (0.65 + j))";
    }
    double required = w.step("WT_req", "Required width times thickness squared", formula, Unit.CM3);
    return w.atLeast(w.step("WT", "Width times thickness squared", "W T²", Unit.CM3), required);
  }

  private static double tip(Working w) {
    return w.step(
        "ta",
        "Required tip thickness",
        w.get(AbsClass.FIELD).atLeast(AbsClass.A1)
            ? "(20 + 2 D) √(490 / σ_u)"
            : "(15 + 2 D) √(490 / σ_u)",
        Unit.MM);
  }

  private static Outcome bolts(Working w) {
    return w.atLeast(
        BOLT_AREA, w.step("α", "Required area", "0.082 σ_u (1000 W) T² / (Ub nb rb)", MM2));
  }
}
