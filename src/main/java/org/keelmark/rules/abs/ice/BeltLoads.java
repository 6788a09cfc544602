package org.keelmark.rules.abs.ice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;

/** The design ice pressure and the height over which it acts in each area. */
final class BeltLoads {
  static final String NO_LOAD_HEIGHT =
      "The rules give no load height for the lower and upper areas. Each takes that of the area from which its pressure derives.";
  static final String MISPRINTED_PRESSURE = "The text's Ph is read as the bow pressure Pb.";
  static final Field<Double> BOW_SHAPE =
      Field.number("bowShapeCoefficient", "Bow shape coefficient Fb1", Unit.NONE, 0.1, 5)
          .usual(0.3, 2)
          .symbol("Fb1_fig")
          .help(
              "The greatest value for any bow section, read from 6-1-1/Figure 2 of the printed rules.")
          .orDerived("its upper bound, 1.25")
          .unasked("asked if a scantling then falls short");
  static final Field<Double> INTERMEDIATE_SHAPE =
      Field.number(
              "intermediateShapeCoefficient",
              "Intermediate shape coefficient Fi",
              Unit.NONE,
              0.1,
              5)
          .usual(0.3, 2)
          .symbol("Fi_fig")
          .help(
              "The greatest value for any section of the intermediate area, read from 6-1-1/Figure 3 of the printed rules.")
          .orDerived("its upper bound, Fb")
          .unasked("asked if a scantling then falls short");
  static final Field<Double> FLARE = IceFields.SIDE_FLARE.symbol("βm");

  private static final String BOW_CLAUSE = "6-1-1/9.1";
  private static final String OTHER_CLAUSE = "6-1-1/9.3";
  private static final String HEIGHT_CLAUSE = "6-1-1/9.5";

  private BeltLoads() {}

  static List<Check> checks() {
    List<Check> checks = new ArrayList<>();
    for (BeltRegion region : BeltRegion.values()) {
      checks.add(pressureCheck(region));
      if (!region.isSecondary()) {
        checks.add(heightCheck(region));
      }
    }
    return checks;
  }

  static void check(Datasheet sheet, Findings findings) {
    for (BeltRegion region : BeltRegion.values()) {
      if (region.existsIn(sheet)) {
        findings.check(pressureCheck(region), w -> w.figure(pressure(w, region, sheet)));
        if (!region.isSecondary()) {
          findings.check(
              heightCheck(region),
              w -> {
                shapeCoefficient(w, region, sheet);
                return w.figure(height(w, region));
              });
        }
      }
    }
  }

  /** Runs a check of a plate or frame once the pressure P and yield stress Y are in its working. */
  static void check(
      Check check, Row member, Findings findings, BiFunction<Working, BeltRegion, Outcome> rule) {
    Datasheet sheet = member.sheet();
    findings.check(
        check,
        member,
        w -> {
          BeltRegion region = w.get(BeltRegion.FIELD);
          if (!region.existsIn(sheet)) {
            return w.review(BeltRegion.ABSENT);
          }
          pressure(w, region, sheet);
          IceFields.yieldStress(w, "Y", member);
          return allowForBounds(rule.apply(w, region), region, sheet);
        });
  }

  /** A pass on a coefficient's upper bound stands, but a miss proves nothing. */
  private static Outcome allowForBounds(Outcome outcome, BeltRegion region, Datasheet sheet) {
    boolean bounded =
        (region != BeltRegion.BULB && !sheet.has(BOW_SHAPE))
            || (region.isIntermediate() && !sheet.has(INTERMEDIATE_SHAPE));
    return bounded && outcome.fails()
        ? outcome.as(
            Verdict.MISSING_DATA,
            "This falls short with a shape coefficient at its upper bound. Enter the coefficients from Figures 2 and 3 to settle it.")
        : outcome;
  }

  /** Records the area's pressure as P. */
  private static double pressure(Working w, BeltRegion region, Datasheet sheet) {
    bowPressure(w, region, sheet);
    if (!region.isForward()) {
      w.under(OTHER_CLAUSE);
    }
    if (region.isIntermediate()) {
      if (sheet.has(INTERMEDIATE_SHAPE)) {
        w.step("Fi", "Intermediate shape coefficient", "clamp(Fi_fig, 0.7 Fb, Fb)", Unit.NONE);
      } else {
        w.step(
            "Fi", "Intermediate shape coefficient (not given; its upper bound)", "Fb", Unit.NONE);
      }
    } else if (region.isMidbody()) {
      AbsClass.lookUp(
          w,
          "Km0",
          "Midbody coefficient, Table 5",
          Unit.NONE,
          0.60,
          0.60,
          0.58,
          0.55,
          0.50,
          0.45,
          0.35,
          0.22);
      w.step("Km", "Midbody coefficient with flare", "min(Km0, 2 / (3 + 4 sin(βm)))", Unit.NONE);
    } else if (region == BeltRegion.STERN) {
      AbsClass.lookUp(
          w,
          "Ks",
          "Stern coefficient, Table 5",
          Unit.NONE,
          0.75,
          0.70,
          0.65,
          0.60,
          0.50,
          0.35,
          0.22,
          0.11);
      w.note(MISPRINTED_PRESSURE);
    }
    String formula =
        switch (region) {
          case BOW, BULB -> "Pb";
          case INTERMEDIATE -> "Po Fi";
          case LOWER_INTERMEDIATE -> "0.8 Po Fi";
          case MIDBODY -> "Km min(Po, Pb)";
          case LOWER_MIDBODY -> "0.7 Km min(Po, Pb)";
          case STERN -> "Ks Pb";
          case UPPER -> "0.3 Pb";
        };
    return w.step("P", "Design ice pressure", formula, Unit.N_MM2);
  }

  /** Records the area's load height as b. Fb1 must be in the working, as after a pressure. */
  static double height(Working w, BeltRegion region) {
    w.under(HEIGHT_CLAUSE);
    AbsClass.lookUp(
        w,
        "R",
        "Load height coefficient, Table 6",
        Unit.M,
        0.040,
        0.038,
        0.035,
        0.030,
        0.025,
        0.020,
        0,
        0,
        0);
    w.step("bo", "Basic load height", "R (N / 746)^0.25 (D / 1000)^0.2", Unit.M);
    if (region.isSecondary()) {
      w.note(NO_LOAD_HEIGHT);
    }
    String bow = "0.61 + bo Fb1";
    String formula =
        switch (region) {
          case BOW, UPPER -> bow;
          case BULB -> w.get(AbsClass.FIELD) == AbsClass.D0 ? bow : "1.3 (0.61 + bo Fb1)";
          case INTERMEDIATE, LOWER_INTERMEDIATE, STERN -> "0.61 + 0.7 bo";
          case MIDBODY, LOWER_MIDBODY -> "0.65 + 0.5 bo";
        };
    return w.step("b", "Height of the ice load", formula, Unit.M);
  }

  private static void bowPressure(Working w, BeltRegion region, Datasheet sheet) {
    w.under(BOW_CLAUSE);
    AbsClass.lookUp(
        w,
        "A",
        "Pressure coefficient, Table 4",
        Unit.N_MM2,
        3.70,
        3.08,
        2.26,
        1.54,
        0.905,
        0.997,
        0.75,
        0.60,
        0.50);
    boolean powered = sheet.get(AbsClass.FIELD).atLeast(AbsClass.A1);
    w.step(
        "Po",
        "Basic pressure",
        powered ? "A (N / 746)^0.2 (D / 1000)^0.15" : "A (D / 1000)^0.2",
        Unit.N_MM2);
    shapeCoefficient(w, region, sheet);
    AbsClass.lookUp(w, "i", "Size coefficient, Table 4", Unit.NONE, 5, 4.5, 4, 3, 2.5, 2, 0, 0, 0);
    w.step("Fb2", "Factor for small ships", "1 + i / (1.3 + 0.001 D)²", Unit.NONE);
    w.step("Fb", "Bow factor", "Fb1 Fb2", Unit.NONE);
    w.step("Pb", "Pressure on the bow", "Po Fb", Unit.N_MM2);
  }

  private static void shapeCoefficient(Working w, BeltRegion region, Datasheet sheet) {
    w.under(BOW_CLAUSE);
    if (region == BeltRegion.BULB) {
      double bulb =
          switch (w.get(AbsClass.FIELD)) {
            case A1 -> 1.45;
            case A0 -> 1.35;
            default -> 1.25;
          };
      w.value("Fb1", "Shape coefficient of a bulb, Table 4", bulb, Unit.NONE);
    } else if (sheet.has(BOW_SHAPE)) {
      w.step("Fb1", "Bow shape coefficient", "clamp(Fb1_fig, 0.8, 1.25)", Unit.NONE);
    } else {
      w.value("Fb1", "Bow shape coefficient (not given; its upper bound)", 1.25, Unit.NONE);
    }
  }

  private static Check pressureCheck(BeltRegion region) {
    return Check.of(
        region.id() + "-pressure",
        region.label() + " area: design ice pressure",
        region.isForward() ? BOW_CLAUSE : OTHER_CLAUSE,
        Unit.N_MM2);
  }

  private static Check heightCheck(BeltRegion region) {
    return Check.of(
        region.id() + "-load-height",
        region.label() + " area: height of the ice load",
        HEIGHT_CLAUSE,
        Unit.M);
  }
}
