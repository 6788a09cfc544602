package org.keelmark.rules.intlreg.gas;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.CM4;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.KNM;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.N_MM2;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.keelmark.rules.Check;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.pressure.GasTankPressure;
import org.keelmark.rules.common.gas.pressure.Stresses;
import org.keelmark.rules.common.gas.pressure.Tank;

/** What 5.9 asks of a type C tank beyond the Code: buckling, bending and saddles. */
final class PressureVessels {
  private static final Field<Double> RULE_SHELL =
      number("ruleShellThickness", "Shell thickness required by Part 4", MM, 0, 500)
          .optional()
          .usual(3, 120)
          .help(
              "For a type C tank, without corrosion allowance. From Pt 4, Ch 7, Sec 4, which is not in this book.");
  private static final Field<Double> RULE_HEAD =
      number("ruleHeadThickness", "Head thickness required by Part 6", MM, 0, 500)
          .optional()
          .usual(3, 120)
          .help("For a type C cylinder, without corrosion allowance. Part 6 is not in this book.");
  private static final Field<Double> MODULUS =
      number("elasticModulus", "Modulus of elasticity", N_MM2, 1000, 1e6)
          .symbol("E")
          .optional()
          .usual(65_000, 215_000);
  private static final Field<Double> EXTERNAL =
      number("externalPressure", "Design external pressure", BAR, 0, 50)
          .symbol("p_ed")
          .optional()
          .usual(0.05, 2)
          .help(
              "The sum of 5.1.6.3: vacuum, pressure in the hold, head of water and other compression.");
  private static final Field<Double> VACUUM =
      number("vacuumSetting", "Opening pressure of the vacuum valves", BAR, 0, 1)
          .usual(0.01, 1)
          .orNone(new Fitting("vacuumValves", "Vacuum valve on a tank that gives no setting"));
  private static final Field<Double> COLLAPSE =
      number("collapsePressure", "Elastic collapse pressure of the cylinder", BAR, 0, 1000)
          .symbol("p_c")
          .optional()
          .usual(0.1, 100)
          .help("By 5.9.7.3 or Fig. 3.5.6, for the longest length between stiffeners.");
  private static final Field<Double> RING_INERTIA =
      number("ringInertia", "Moment of inertia of a stiffening ring", CM4, 0, 1e9)
          .usual(100, 3e7)
          .help("With a width of shell of 0.75 √(D t).")
          .orNone(
              new Fitting("stiffeningRings", "Stiffening ring in a tank that gives no inertia"));
  private static final Field<Double> RING_SPACING =
      number("ringSpacing", "Effective length between stiffeners", M, 0, 300)
          .symbol("L_st")
          .optional()
          .usual(0.5, 60);
  private static final Field<Double> RING_DIAMETER =
      number("ringDiameter", "Diameter to the ring's neutral axis", M, 0, 100)
          .symbol("D_s")
          .optional();
  private static final Field<Double> FORCE =
      number("axialForce", "Axial force on the shell", KN, -1e6, 1e6)
          .symbol("W")
          .optional()
          .usual(-50_000, 50_000)
          .help("Tension is positive. Without the load from the vapour pressure.");
  private static final Field<Double> MOMENT =
      number("bendingMoment", "Greatest longitudinal bending moment", KNM, 0, 1e8)
          .symbol("M_x")
          .optional()
          .usual(5, 2e6);
  private static final Field<Double> SADDLE =
      number("saddleAngle", "Arc over which the saddles bear", DEGREE, 0, 360)
          .usual(0, 200)
          .orNone(new Fitting("saddles", "Saddle under a tank that gives no arc"));
  static final List<Field<?>> COLUMNS =
      List.of(
          RULE_SHELL,
          RULE_HEAD,
          MODULUS,
          EXTERNAL,
          VACUUM,
          COLLAPSE,
          RING_INERTIA,
          RING_SPACING,
          RING_DIAMETER,
          FORCE,
          MOMENT,
          SADDLE);

  private static final String PRODUCT =
      "The yield pressure is printed with t as a power. It is read as the product of yield stress and thickness.";
  private static final String AS_BUILT =
      "The stress is taken in the thickness offered, less its corrosion allowance.";

  static final Check SHELL =
      Check.of("rule-shell-thickness", "Shell thickness to Part 4", "Ch 18, 5.9.4.2", MM);
  static final Check HEAD =
      Check.of("rule-head-thickness", "Head thickness to Part 6", "Ch 18, 5.9.5.1", MM);
  static final Check PRESSURE =
      Check.of("external-pressure", "Design external pressure", "Ch 18, 5.1.6.3", BAR);
  static final Check TENSION =
      Check.of("longitudinal-stress", "Longitudinal stress", "Ch 18, 5.9.4.3", N_MM2)
          .reading(
              AS_BUILT
                  + " The limit is read as 0.8 times the design stress times the joint efficiency.");
  static final Check COMPRESSION =
      Check.of(
              "longitudinal-buckling",
              "Longitudinal compression without vapour pressure",
              "Ch 18, 5.9.4.3",
              N_MM2)
          .reading(AS_BUILT);
  static final Check INSTABILITY =
      Check.of(
              "cylinder-buckling",
              "External pressure against buckling of the cylinder",
              "Ch 18, 5.9.7.3",
              BAR)
          .reading(
              "The coefficient Z of the formula is lost from our copy, and so is the figure. The collapse pressure is taken as entered.");
  static final Check YIELDING =
      Check.of(
              "cylinder-yield",
              "External pressure against yield of the cylinder",
              "Ch 18, 5.9.7.4",
              BAR)
          .reading(PRODUCT);
  static final Check RINGS =
      Check.of("ring-inertia", "Moment of inertia of the stiffening rings", "Ch 18, 5.9.7.5", CM4);
  static final Check SPHERE =
      Check.of(
              "sphere-buckling",
              "External pressure on the sphere or the heads",
              "Ch 18, 5.9.8, 5.9.9.1",
              BAR)
          .reading(PRODUCT);
  static final Check SADDLES =
      Check.of("saddle-angle", "Arc of the saddles", "Ch 18, 5.9.10.3", DEGREE);

  private PressureVessels() {}

  static void check(GasTankPressure book, Row tank, GasFindings findings) {
    boolean cylinder = Tank.isCylinder(tank);
    findings.check(SHELL, tank, w -> withAllowance(w, Tank.SHELL, RULE_SHELL));
    findings.check(
        PRESSURE,
        tank,
        w ->
            tank.has(VACUUM)
                ? w.atLeast(EXTERNAL, w.get(VACUUM))
                : w.atLeast(EXTERNAL, 0.25)
                    .orReview(
                        "Without vacuum valves the figure is specially considered, and is in general at least 0.25 bar."));
    findings.check(
        SPHERE, tank, w -> ifAnyWall(w, cylinder ? "t_h − c" : "t_s − c", PressureVessels::sphere));
    if (cylinder) {
      checkCylinder(book, tank, findings);
    }
  }

  static void scrutinise(Row tank, Doubts doubts) {
    doubts.between(tank, RING_DIAMETER, "0.75 h", "1.25 h", "the tank's diameter");
    doubts.between(tank, RING_SPACING, "0.03 l", "l", "the tank's length");
    doubts.between(tank, MOMENT, "0.005 × 7.7 (ρ / 1000) h² l²", "", "the weight of the cargo");
    // Twice the estimate of Windenburg and Trilling, or that for a very long tube.
    String bay = tank.has(RING_SPACING) ? "L_st" : "max(l − h, 0.1 h)";
    doubts.between(
        tank,
        COLLAPSE,
        "0",
        "max(52 E (t_s / (1000 h))^2.5 h / " + bay + ", 44 E (t_s / (1000 h))³)",
        "the shell's thickness, diameter and unstiffened length");
    if (tank.has(RING_SPACING)
        && !tank.has(RING_INERTIA)
        && tank.sheet().isNoneFitted(RING_INERTIA.fitting().orElseThrow())) {
      doubts.add(tank, RING_SPACING, "is given, but the tank is said to have no ring");
    }
    if (tank.find(Tank.MATERIAL).equals(Optional.of(Tank.Material.ALUMINIUM))) {
      doubts.between(tank, MODULUS, 65_000, 75_000, "an aluminium alloy");
    }
  }

  private static void checkCylinder(GasTankPressure book, Row tank, GasFindings findings) {
    findings.check(HEAD, tank, w -> withAllowance(w, Tank.HEAD, RULE_HEAD));
    findings.check(TENSION, tank, w -> ifAnyWall(w, "t_s − c", own -> tension(own, book)));
    findings.check(COMPRESSION, tank, w -> ifAnyWall(w, "t_s − c", PressureVessels::compression));
    findings.check(
        INSTABILITY,
        tank,
        w -> w.atMost(EXTERNAL, w.step("p_all", "Allowable pressure", "p_c / 4", BAR)));
    findings.check(
        YIELDING,
        tank,
        w -> {
          outsideDiameter(w);
          w.step("p_y", "Pressure at membrane yield", "20 Re (t_s − c) / D", BAR);
          return w.atMost(EXTERNAL, w.step("p_all", "Allowable pressure", "p_y / 3", BAR));
        });
    if (tank.has(RING_INERTIA)) {
      findings.check(
          RINGS,
          tank,
          w -> {
            outsideDiameter(w);
            return w.atLeast(
                RING_INERTIA,
                w.step(
                    "I",
                    "Required moment of inertia",
                    "0.18 D p_ed (1000 L_st) (1000 D_s)² / (10 E) / 10000",
                    CM4));
          });
    }
    if (tank.has(SADDLE)) {
      findings.check(SADDLES, tank, w -> w.atLeast(SADDLE, 140));
    }
  }

  private static Outcome withAllowance(Working w, Field<Double> offered, Field<Double> required) {
    w.value("t_r", required.label(), w.get(required), MM);
    return w.atLeast(offered, w.step("t", "With the corrosion allowance", "t_r + c", MM));
  }

  /** Records the net thickness {@code t}, and applies the rule if any is left. */
  private static Outcome ifAnyWall(Working w, String net, Function<Working, Outcome> rule) {
    return w.step("t", "Thickness without the corrosion allowance", net, MM) > 0
        ? rule.apply(w)
        : w.fail("The corrosion allowance takes up the whole wall.");
  }

  private static void outsideDiameter(Working w) {
    w.step("D", "Outside diameter", "1000 h + 2 t_s", MM);
  }

  private static Outcome sphere(Working w) {
    w.step("R", "Outside radius", "500 h + t + c", MM);
    w.step("p_e", "Pressure at elastic instability", "2.4 E (t / R)²", BAR);
    w.step("p_y", "Pressure at membrane yield", "20 Re t / R", BAR);
    return w.atMost(EXTERNAL, w.step("p_all", "Allowable pressure", "min(p_e, p_y) / 3", BAR));
  }

  private static void axialStresses(Working w) {
    w.step("R", "Inside radius", "500 h", MM);
    w.step("σ_W", "Stress from the axial force", "1000 W / (π (2 R + t) t)", N_MM2);
    w.step("σ_M", "Stress from bending", "4e6 M_x / (π (2 R + t)² t)", N_MM2);
  }

  private static Outcome tension(Working w, GasTankPressure book) {
    axialStresses(w);
    double stress =
        w.step("σ_z", "Longitudinal stress", "P0 R² / (10 (2 R + t) t) + σ_W + σ_M", N_MM2);
    Stresses.membrane(w, book);
    w.under(TENSION.clause());
    return w.atMost(stress, w.step("σ_all", "Allowable stress", "0.8 f J", N_MM2));
  }

  private static Outcome compression(Working w) {
    axialStresses(w);
    return w.atMost(
        w.step("σ_z", "Compressive stress", "max(0, σ_M − σ_W)", N_MM2),
        w.step("σ_all", "Allowable stress", "0.2 E (t / R) / (1 + 0.004 E / Re)", N_MM2));
  }
}
