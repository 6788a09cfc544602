package org.keelmark.rules.abs.baltic;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;

import java.util.List;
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
import org.keelmark.rules.common.baltic.Level;
import org.keelmark.rules.common.baltic.Propeller;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.ice.PropellerForm;

/** The ice torque, and the sections and material of the propeller blades. */
final class Blades {
  static final Field<Double> NOMINAL_PITCH =
      number("nominalPitch", "Nominal pitch", M, 0.05, 30)
          .symbol("P_nom")
          .help("Needed for controllable pitch.")
          .optional();
  static final Field<Double> TIP =
      number("tipThickness", "Thickness at the tip", MM, 0, 500).optional();
  static final Field<Double> EDGE =
      number("edgeThickness", "Least thickness at the edges", MM, 0, 500)
          .help("At 1.25 times the required tip thickness from the edge.")
          .optional();
  private static final Field<Double> RADIUS = number("radiusRatio", "Radius, r/R", NONE, 0.05, 1);
  static final Field<Double> PITCH =
      number("pitch", "Pitch", M, 0.05, 30).help("Needed for fixed pitch.").optional();

  private static final Field<Double> CHORD =
      number("chord", "Expanded width", M, 0, 15).symbol("W");
  private static final Field<Double> THICKNESS =
      number("thickness", "Greatest thickness", MM, 0, 2000).symbol("T");

  static final Table SECTIONS =
      Table.of("sections", "Blade sections", RADIUS, CHORD, THICKNESS, PITCH)
          .help(
              "At 0.6 R and at the root: 0.25 R for a fixed-pitch propeller whose hub is at most 0.25 D, otherwise 0.35 R.")
          .essential();

  private static final Check ICE_TORQUE =
      Check.of("ice-torque", "Ice torque", "6-1-2/29", Unit.KNM);
  private static final Check SECTION =
      Check.of("blade-section", "Strength of the blade section", "6-1-2/31.3.1", Unit.CM3);
  private static final Check RULE_SECTIONS =
      Check.of("rule-sections", "Both rule sections given", "6-1-2/31.3.1");
  private static final Check TIP_THICKNESS =
      Check.of("tip-thickness", "Thickness of the blade tip", "6-1-2/31.3.2", MM);
  private static final Check EDGE_THICKNESS =
      Check.of("edge-thickness", "Thickness of the blade edges", "6-1-2/31.5.3", MM);
  private static final Check ELONGATION = Propeller.BLADE_ELONGATION.at("6-1-2/31.1");
  private static final Check IMPACT = Propeller.BLADE_IMPACT.at("6-1-2/31.1");

  private static final double OUTER = 0.6;

  private Blades() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    PropellerForm form = new PropellerForm(doubts).pitch(sheet, NOMINAL_PITCH);
    for (Row section : sheet.rows(SECTIONS)) {
      form.pitch(section, PITCH).section(section, CHORD, THICKNESS);
    }
    for (Field<Double> thickness : List.of(TIP, EDGE)) {
      doubts.between(sheet, thickness, "", "30 + 12 D", "the propeller's diameter");
    }
    double root =
        sectionsAt(sheet, rootRadius(sheet)).stream()
            .mapToDouble(section -> section.get(THICKNESS))
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    sectionsAt(sheet, OUTER)
        .forEach(section -> doubts.between(section, THICKNESS, 0, root, "the root section"));
  }

  static void check(Datasheet sheet, Findings findings) {
    double root = rootRadius(sheet);
    findings.check(ICE_TORQUE, w -> w.figure(iceTorque(w, propellerLevel(w))));
    for (Row section : sheet.rows(SECTIONS)) {
      findings.check(
          SECTION,
          section,
          w -> {
            if (!isAt(section, root) && !isAt(section, OUTER)) {
              return w.review(
                  "The rule has no formula at this radius. The section must lie on a fair curve through the rule sections.");
            }
            double required = requiredSection(w, section);
            return ofPropeller(
                w,
                w.atLeast(
                    w.step("WT", "Width times thickness squared", "W T²", Unit.CM3), required));
          });
    }
    findings.check(
        RULE_SECTIONS,
        w ->
            sectionsAt(sheet, root).isEmpty() || sectionsAt(sheet, OUTER).isEmpty()
                ? w.missing("Give the sections at " + root + " R and " + OUTER + " R.")
                : w.pass("The root section and that at 0.6 R are given."));
    findings.check(TIP_THICKNESS, w -> ofPropeller(w, Demand.atLeast(w, TIP, tipThickness(w))));
    findings.check(
        EDGE_THICKNESS,
        w -> {
          tipThickness(w);
          return ofPropeller(
              w,
              Demand.atLeast(
                  w, EDGE, w.step("t_edge", "Required edge thickness", "t_tip / 2", MM)));
        });
    findings.check(ELONGATION, Demand.atLeast(Propeller.ELONGATION, 19));
    findings.check(IMPACT, Demand.atLeast(Propeller.IMPACT_ENERGY, 21));
  }

  /** The r/R of the rule's root section. */
  static double rootRadius(Datasheet sheet) {
    boolean smallHub =
        Limit.AT_MOST.isMet(sheet.get(Propeller.HUB), 0.25 * sheet.get(Propeller.DIAMETER));
    return sheet.get(Propeller.TYPE) == Propeller.Type.FIXED && smallHub ? 0.25 : 0.35;
  }

  static List<Row> sectionsAt(Datasheet sheet, double radius) {
    return sheet.rows(SECTIONS).stream().filter(section -> isAt(section, radius)).toList();
  }

  /** Records WT_req for a rule section. */
  static double requiredSection(Working w, Row section) {
    iceTorque(w, propellerLevel(w));
    w.get(section, RADIUS);
    if (Propeller.isFixed(w)) {
      w.get("P", section, PITCH);
      w.step("j", "Pitch term", "0.7 P / D", NONE);
    } else {
      w.step("j", "Pitch term", "0.49 P_nom / D", NONE);
    }
    double inner = isAt(section, 0.25) ? 2650 : 2108;
    w.value("a", "Constant for this radius", isAt(section, OUTER) ? 932 : inner, NONE);
    double innerTorque = isAt(section, 0.25) ? 22.4 : 23.5;
    w.value("b", "Constant for this radius", isAt(section, OUTER) ? 28.6 : innerTorque, NONE);
    return w.step(
        "WT_req",
        "Required width times thickness squared",
        "a (272 Ps / (Z rpm) + b M) / (σ_u (0.65 + j))",
        Unit.CM3);
  }

  /** Records M. */
  static double iceTorque(Working w, Level level) {
    w.value(
        "m",
        "Ice torque factor",
        Propeller.loadLevel(w, level).pick(21.09, 15.69, 13.04, 11.96),
        NONE);
    return w.step("M", "Ice torque", "m D²", Unit.KNM);
  }

  /** A nozzle lowers the class by one, and the book names none below I C. */
  static Outcome ofPropeller(Working w, Outcome outcome) {
    return outcome.orReviewIf(
        w.get(Propeller.DUCTED) && w.get(IceClass.FIELD) == IceClass.I_C,
        "A nozzle allows the next lower ice class, but there is none below I C.");
  }

  private static Level propellerLevel(Working w) {
    Level own = w.get(IceClass.FIELD).level();
    if (!w.get(Propeller.DUCTED)) {
      return own;
    }
    w.note("A propeller in a nozzle takes the next lower ice class, down to I C.");
    return switch (own) {
      case IA_SUPER -> Level.IA;
      case IA -> Level.IB;
      case IB, IC -> Level.IC;
    };
  }

  private static double tipThickness(Working w) {
    return w.step(
        "t_tip",
        "Required tip thickness",
        propellerLevel(w) == Level.IA_SUPER ? "(20 + 2 D) √(490 / σ_u)" : "(15 + 2 D) √(490 / σ_u)",
        MM);
  }

  private static boolean isAt(Row section, double radius) {
    return Math.abs(section.get(RADIUS) - radius) < 1e-6;
  }
}
