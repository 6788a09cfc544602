package org.keelmark.rules.intlreg.gas;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.KN_M2;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.intlreg.gas.Chapter18.at;

import java.util.List;
import java.util.function.Function;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Names;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasTables;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.TankType;
import org.keelmark.rules.common.gas.pressure.Accelerations;
import org.keelmark.rules.common.gas.pressure.GasTankPressure;
import org.keelmark.rules.common.gas.pressure.Loads;
import org.keelmark.rules.common.gas.pressure.Plates;
import org.keelmark.rules.common.gas.pressure.Stresses;
import org.keelmark.rules.common.gas.pressure.Tank;

/** The plating and stiffeners of prismatic tanks. */
final class GravityTanks {
  /** How a stiffener is held, with its bending moment factor. */
  enum Ends implements Choice {
    SIMPLY_SUPPORTED(7.5),
    FIXED(10),
    FIXED_LONGITUDINAL(12);

    private final double factor;

    Ends(double factor) {
      this.factor = factor;
    }
  }

  enum Profile implements Choice {
    FLANGED,
    FLAT_BAR
  }

  static final Field<Double> FACTOR =
      number("strengthFactor", "Material factor f1", NONE, 0.1, 10)
          .symbol("f1")
          .optional()
          .usual(0.3, 1.7)
          .help(
              "For a prismatic independent tank. From Part 3, which is not in this book; 1 for mild steel.");
  static final Table PLATES =
      GasTables.revise(
          Plates.TABLE,
          Plates.MATERIAL_FACTOR
              .help("1/f1, for a plate of another strength than its tank.")
              .orDerived("1/f1 of the tank")
              .unasked("the tank's own material"));

  private static final Field<Ends> ENDS =
      Field.choice("ends", "Ends", Ends.class)
          .help(
              "Simply supported at one end or both; fixed at both, if transverse or vertical; or a longitudinal fixed at both.");
  private static final Field<Double> MODULUS =
      number("sectionModulus", "Section modulus", CM3, 0, 1e6)
          .usual(10, 30_000)
          .help("With its plating, and without any corrosion allowance.");
  private static final Field<Profile> PROFILE = Field.choice("profile", "Profile", Profile.class);
  private static final Field<Double> HEIGHT =
      number("profileHeight", "Height of the profile", MM, 1, 5000).symbol("h_p").usual(60, 1200);
  private static final Field<Double> WEB =
      number("webThickness", "Thickness of the web", MM, 0, 500).symbol("t_w").usual(0, 50);
  private static final Field<Double> FLANGE =
      number("flangeThickness", "Thickness of the flange", MM, 0, 500).optional().usual(0, 60);
  static final Table STIFFENERS =
      Table.of(
          "stiffeners",
          "Stiffeners of prismatic independent tanks",
          GasTank.REFERENCE,
          Plates.Y,
          Plates.Z.help("At the middle of the span."),
          Plates.SPACING,
          Plates.SPAN,
          ENDS,
          MODULUS,
          PROFILE,
          HEIGHT,
          WEB,
          FLANGE);

  static final Check PLATING = at("5.3.1.5, 5.5.2.1, 5.8.1.3", Plates.PLATING);
  static final Check STRENGTH =
      Check.of(
          "stiffener-modulus", "Section modulus of the stiffener", "Ch 18, 5.5.2.2, 5.8.1.3", CM3);
  static final Check WEB_THICKNESS =
      Check.of("stiffener-web", "Thickness of the web", "Ch 18, 5.5.2.5, 5.8.1.3", MM);
  static final Check FLANGE_THICKNESS =
      Check.of("stiffener-flange", "Thickness of the flange", "Ch 18, 5.5.2.5, 5.8.1.3", MM);

  private GravityTanks() {}

  /** Whether the tank is independent and prismatic. */
  static boolean isOne(Row tank) {
    return tank.get(GasTank.TYPE).isIndependent() && Tank.isPrismatic(tank);
  }

  static void validate(Datasheet sheet, Problems problems) {
    for (Table table : List.of(STIFFENERS, MemberStresses.TABLE)) {
      for (Row row : sheet.rows(table)) {
        if (!isOne(row.follow(GasTank.REFERENCE))) {
          problems.add(row, GasTank.REFERENCE, "must be a prismatic independent tank");
        }
      }
    }
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    sheet
        .rows(Tank.TABLE)
        .forEach(tank -> doubts.between(tank, FACTOR, "0", "1.03 Re / 235", "the yield stress"));
    for (Row stiffener : sheet.rows(STIFFENERS)) {
      Row tank = stiffener.follow(GasTank.REFERENCE);
      double half = 1.01 * tank.get(Tank.WIDTH) / 2;
      doubts.between(stiffener, Plates.Y, -half, half, "the tank's width");
      doubts.between(stiffener, Plates.Z, 0, tank.get(Tank.HEIGHT), "the tank's height");
      doubts.between(
          stiffener,
          MODULUS,
          "0",
          (stiffener.get(PROFILE) == Profile.FLAT_BAR ? "0.5" : "3") + " t_w h_p² / 1000",
          "the height and thickness of the web");
    }
  }

  static void checkPlate(GasTankPressure book, Row plate, Row tank, GasFindings findings) {
    if (!isOne(tank)) {
      findings.check(
          PLATING,
          plate,
          w ->
              w.review(
                  "The hull behind a membrane is to meet Part 3, which is not in this book, at the pressure on this plate."));
      return;
    }
    check(
        PLATING,
        plate,
        findings,
        w -> {
          pressure(w, book, tank).under("Ch 18, 5.5.2.1");
          if (plate.has(Plates.MATERIAL_FACTOR)) {
            w.step("f1", "Material factor of the plate", "1 / k", NONE);
          } else {
            w.get(tank, FACTOR);
          }
          w.get(tank, Tank.CORROSION);
          w.step("t_p", "Thickness for the pressure", "15.8 (s / 1000) √p / √(215 f1)", MM);
          return w.atLeast(
              Plates.THICKNESS, w.step("t", "Required thickness", "max(t_p, s / 100, 8) + c", MM));
        });
  }

  static void checkStiffeners(
      GasTankPressure book, Row tank, Findings findings, GasFindings shared) {
    List<Row> stiffeners = tank.sheet().rows(STIFFENERS, GasTank.REFERENCE, tank);
    if (stiffeners.stream()
        .noneMatch(stiffener -> stiffener.get(Plates.Z) <= 0.15 * tank.get(Tank.HEIGHT))) {
      findings.lacks(
          STIFFENERS,
          "List the stiffeners of " + Names.quote(tank.id()) + ", with one at the bottom.");
    }
    for (Row stiffener : stiffeners) {
      check(STRENGTH, stiffener, shared, w -> w.atLeast(MODULUS, modulus(w, book, tank)));
      shared.check(
          WEB_THICKNESS, stiffener, w -> eased(w.atLeast(WEB, leastThickness(w, tank)), tank));
      if (stiffener.get(PROFILE) == Profile.FLANGED) {
        shared.check(
            FLANGE_THICKNESS,
            stiffener,
            w -> eased(w.atLeast(FLANGE, leastThickness(w, tank)), tank));
      }
    }
  }

  private static void check(
      Check check, Row row, GasFindings findings, Function<Working, Outcome> rule) {
    Accelerations.check(
        check, row, findings, w -> eased(rule.apply(w), row.follow(GasTank.REFERENCE)));
  }

  private static Outcome eased(Outcome outcome, Row tank) {
    return outcome.orReviewIf(
        tank.get(GasTank.TYPE) == TankType.TYPE_B,
        "A type B tank rests on its analysis, but is generally not to be lighter than one of type A.");
  }

  /** Records {@code p}. */
  private static Working pressure(Working w, GasTankPressure book, Row tank) {
    Loads.pressureAtPoint(w, book, tank);
    w.step("p", "Internal pressure", "100 P_eq", KN_M2);
    return w;
  }

  private static double modulus(Working w, GasTankPressure book, Row tank) {
    pressure(w, book, tank).under("Ch 18, 5.5.2.2");
    w.get(tank, Tank.YIELD);
    w.get(tank, Tank.TENSILE);
    Stresses.inMembers(w);
    w.value("m", "Bending moment factor", w.get(ENDS).factor, NONE);
    return w.step("Z", "Required section modulus", "S² s p / (m σ_all)", CM3);
  }

  private static double leastThickness(Working w, Row tank) {
    w.get(tank, FACTOR);
    w.get(tank, Tank.CORROSION);
    w.value(
        "g",
        "Greatest ratio of height to thickness",
        w.get(PROFILE) == Profile.FLAT_BAR ? 20 : 70,
        NONE);
    return w.step("t", "Least thickness", "max(5 + min(0.02 L, 5) / √f1, h_p / g) + c", MM);
  }
}
