package org.keelmark.rules.intlreg.bulk;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.KN_M2;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;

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
import org.keelmark.rules.Verdict;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** The sea load on a hatch cover, and its plating, stiffeners and primary members. */
final class HatchCovers {
  static final String LOST_LIMITS =
      "The floor of 34.3 kN/m² and the cap of 340 m on the length are lost from the text, and restored from Load Line regulation 16(2).";
  static final Field<Boolean> REDUCED_FREEBOARD =
      flag("reducedFreeboard", "Reduced type B freeboard").help("B-60 or B-100.");

  private static final Field<Double> FROM_FP =
      number("distanceFromFp", "Mid-length from the forward end of the freeboard length", M, 0, 450)
          .symbol("x");
  private static final Field<Double> PRESSURE =
      number("designPressure", "Design pressure on the drawing", KN_M2, 0, 1000)
          .usual(15, 400)
          .optional();
  private static final Field<Double> STRESS =
      number("primaryStress", "Normal stress in the primary members", N_MM2, 0, 2000)
          .usual(40, 500)
          .symbol("σ")
          .orDerived(
              "a stress low enough for the general plating factor of 1.5; the stress check then lacks data");
  private static final Field<Double> SHEAR =
      number("primaryShearStress", "Shear stress in the primary members", N_MM2, 0, 2000)
          .usual(15, 300)
          .optional();
  private static final Field<Double> PRIMARY_SPAN =
      number("primarySpan", "Span of the primary members", M, 0.1, 80)
          .usual(2, 45)
          .symbol("lp")
          .optional();
  private static final Field<Double> PRIMARY_SPACING =
      number("primarySpacing", "Spacing of the primary members", M, 0, 80)
          .usual(0.5, 15)
          .optional()
          .help("Of those parallel to the secondary stiffeners.");
  private static final Field<Double> DEFLECTION =
      number("deflection", "Deflection of the primary members", MM, 0, 2000).optional();
  static final Table TABLE =
      Table.of(
              "covers",
              "Hatch cover panels",
              FROM_FP,
              BulkFields.YIELD,
              Panel.SPACING,
              Panel.SPAN,
              Panel.THICKNESS,
              Panel.MODULUS,
              PRESSURE,
              STRESS,
              SHEAR,
              PRIMARY_SPAN,
              PRIMARY_SPACING,
              DEFLECTION,
              Cleats.SPACING,
              Cleats.YIELD,
              Cleats.TENSILE,
              Cleats.AREA,
              Cleats.INERTIA,
              Cleats.PACKING,
              Cleats.WEDGES)
          .required();

  static final Check DESIGN_PRESSURE =
      Check.of("cover-design-pressure", "Design pressure of the cover", "Ch 2, 8.6.2", KN_M2);
  static final Check PLATE =
      Check.of(
          "cover-plate-thickness",
          "Thickness of the top plating",
          "Ch 2, 8.6.3.3 and 8.6.10.1",
          MM);
  static final Check STIFFENER =
      Check.of(
          "cover-stiffener-modulus",
          "Section modulus of the cover stiffeners",
          "Ch 2, 8.6.3.4",
          CM3);
  static final Check NORMAL_STRESS =
      Check.of(
          "cover-primary-stress", "Normal stress in the primary members", "Ch 2, 8.6.3.1", N_MM2);
  static final Check SHEAR_STRESS =
      Check.of(
          "cover-primary-shear", "Shear stress in the primary members", "Ch 2, 8.6.3.1", N_MM2);
  static final Check SAG =
      Check.of("cover-deflection", "Deflection of the primary members", "Ch 2, 8.6.5.2", MM);
  static final Check GRILLAGE =
      Check.of("cover-primary-spacing", "Spacing of the primary members", "Ch 2, 8.6.1.2", M);

  static final Check STRESSED_PLATE =
      Check.of(
          "cover-plate-stressed",
          "Thickness of the top plating at the allowable stress",
          "Ch 2, 8.6.3.3",
          MM);

  private HatchCovers() {}

  static void scrutinise(Row cover, Doubts doubts) {
    doubts.between(cover, FROM_FP, "", "0.88 LF", "the ship's length, measured from forward,");
    // A third of what a very deep girder bends at this stress.
    doubts.between(cover, DEFLECTION, "σ lp / 250", "", "the span and the stress");
  }

  static void check(Datasheet sheet, Findings findings) {
    List<Row> covers = sheet.rows(TABLE);
    for (Row cover : covers) {
      check(cover, findings);
      Cleats.check(cover, findings);
    }
    // A cover right aft is doubted instead: its distance may be from the wrong end.
    double length = sheet.get(Dimensions.FREEBOARD_LENGTH);
    if (covers.stream()
        .map(cover -> cover.get(FROM_FP) / length)
        .allMatch(share -> share > 0.3 && share <= 0.88)) {
      findings.lacks(
          TABLE, "List the foremost cover, on which the sea pressure is greatest (Ch 2, 8.6.2).");
    }
  }

  private static void check(Row cover, Findings findings) {
    findings.check(DESIGN_PRESSURE, cover, w -> Demand.atLeast(w, PRESSURE, pressure(w)));
    findings.check(PLATE, cover, w -> plate(w, cover));
    if (!cover.has(STRESS)) {
      findings.check(STRESSED_PLATE, cover, HatchCovers::stressedPlate);
    }
    findings.check(
        STIFFENER,
        cover,
        w -> {
          pressure(w);
          allowable(w.under(STIFFENER.clause()));
          return w.atLeast(
              Panel.MODULUS, w.step("Z", "Least net section modulus", "83.4 s p l² / σa", CM3));
        });
    findings.check(NORMAL_STRESS, cover, w -> Demand.atMost(w, STRESS, allowable(w)));
    findings.check(
        SHEAR_STRESS,
        cover,
        w -> Demand.atMost(w, SHEAR, w.step("τa", "Allowable shear stress", "0.46 R", N_MM2)));
    findings.check(
        SAG,
        cover,
        w -> Demand.atMost(w, DEFLECTION, w.step("δ", "Greatest deflection", "5.6 lp", MM)));
    findings.check(
        GRILLAGE,
        cover,
        w -> Demand.atMost(w, PRIMARY_SPACING, w.step("s_max", "Greatest spacing", "lp / 3", M)));
  }

  private static Outcome plate(Working w, Row cover) {
    pressure(w);
    w.under(PLATE.clause());
    boolean stressed = false;
    if (cover.has(STRESS)) {
      allowable(w);
      stressed =
          Limit.AT_LEAST.isMet(w.step("u", "Use of the allowable stress", "σ / σa", NONE), 0.8);
    } else {
      w.note(
          "The stress in the primary members is not given, so the general factor is used. From 80 % of the allowable stress the plating must be thicker.");
    }
    w.step("Fp", "Factor for membrane and bending response", stressed ? "1.9 u" : "1.5", NONE);
    return thickness(w);
  }

  /** Without the primary members' stress, only plating that suits any allowed stress is safe. */
  private static Outcome stressedPlate(Working w) {
    pressure(w);
    w.under(PLATE.clause()).value("Fp", "Factor at the allowable stress", 1.9, NONE);
    Outcome outcome = thickness(w);
    return outcome.passes()
        ? outcome
        : outcome.as(
            Verdict.MISSING_DATA,
            "Give the stress in the primary members: near the allowable stress this plating is too thin.");
  }

  private static Outcome thickness(Working w) {
    w.step("t_net", "Least net thickness", "max(Fp (s / 0.0633) √(p / (0.95 R)), 10 s, 6)", MM);
    return w.atLeast(Panel.THICKNESS, w.step("t", "Least thickness as built", "t_net + 2", MM));
  }

  private static double allowable(Working w) {
    return w.step("σa", "Allowable normal stress", "0.8 R", N_MM2);
  }

  private static double pressure(Working w) {
    w.under(DESIGN_PRESSURE.clause());
    if (w.get(Dimensions.FREEBOARD_LENGTH) < 100) {
      return w.step(
          "p",
          "Sea pressure",
          "max(15.8 + (LF / 3) (1 − 5 x / (3 LF)) − 3.6 x / LF, 0.195 LF + 14.9)",
          KN_M2);
    }
    w.note(LOST_LIMITS);
    w.value("a", "Factor for the freeboard", w.get(REDUCED_FREEBOARD) ? 0.356 : 0.0726, NONE);
    w.step("pFP", "Pressure at the forward perpendicular", "49.1 + (min(LF, 340) − 100) a", KN_M2);
    return w.step("p", "Sea pressure", "max(34.3 + 4 (pFP − 34.3) (0.25 − x / LF), 34.3)", KN_M2);
  }
}
