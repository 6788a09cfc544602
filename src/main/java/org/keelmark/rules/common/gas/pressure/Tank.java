package org.keelmark.rules.common.gas.pressure;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.KG_M3;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;

import java.util.Optional;
import java.util.stream.Stream;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.TankType;
import org.keelmark.rules.common.tank.TankShape;

/** The table of tanks: their size, place, cargo and material. */
public final class Tank {
  /** A tank's material, with its stress factors, allowable dynamic stress and least thickness. */
  public enum Material implements Choice {
    CARBON_MANGANESE("Carbon-manganese steel", 3, 2, 55, 5),
    NICKEL("Nickel steel", 3, 2, 55, 5),
    AUSTENITIC("Austenitic steel", 3.5, 1.6, 55, 3),
    ALUMINIUM("Aluminium alloy", 4, 1.5, 25, 7);

    private final String label;
    final double tensileFactor;
    final double yieldFactor;
    final double dynamicStress;
    final double leastThickness;

    Material(
        String label,
        double tensileFactor,
        double yieldFactor,
        double dynamicStress,
        double leastThickness) {
      this.label = label;
      this.tensileFactor = tensileFactor;
      this.yieldFactor = yieldFactor;
      this.dynamicStress = dynamicStress;
      this.leastThickness = leastThickness;
    }

    @Override
    public String label() {
      return label;
    }

    /** Whether it is carbon-manganese or nickel steel. */
    public boolean isFerritic() {
      return this == CARBON_MANGANESE || this == NICKEL;
    }
  }

  public static final Field<Double> LENGTH =
      number("length", "Inside length", M, 0.1, 300).symbol("l").usual(1, 100);
  public static final Field<Double> WIDTH =
      number("width", "Inside width", M, 0.1, 100).symbol("w").usual(1, 70);
  public static final Field<Double> HEIGHT =
      number("height", "Inside height", M, 0.1, 100)
          .symbol("h")
          .help("A round tank's height and width are both its diameter.")
          .usual(1, 50);
  public static final Field<Double> DOME =
      number("domeHeight", "Height of the dome", M, 0, 30)
          .symbol("h_d")
          .orElse(0.0)
          .help(
              "Give it where domes that count as tank volume exceed (100 − FL)/FL of the rest, FL being the filling limit.")
          .usual(0, 8);
  public static final Field<Double> X =
      number("xCentre", "Centre of gravity from amidships", M, -300, 300)
          .symbol("x")
          .help("Of tank and contents; forward is positive.");
  public static final Field<Double> Z =
      number("zCentre", "Centre of gravity above the baseline", M, 0, 100).symbol("z_c");
  public static final Field<Double> DENSITY =
      number("cargoDensity", "Greatest cargo density", KG_M3, 10, 5000)
          .usual(400, 2000)
          .symbol("ρ");
  public static final Field<Double> CHAMFER_WIDTH =
      number("chamferWidth", "Width of the upper chamfers", M, 0, 50)
          .symbol("c_w")
          .orElse(0.0)
          .unasked("the least favourable");
  public static final Field<Double> CHAMFER_HEIGHT =
      number("chamferHeight", "Height of the upper chamfers", M, 0, 100)
          .symbol("c_h")
          .orElse(0.0)
          .unasked("the least favourable");
  public static final Field<Double> INTERNAL_PRESSURE =
      number("designInternalPressure", "Greatest internal pressure designed for", BAR, 0, 300)
          .optional();
  public static final Field<Material> MATERIAL =
      Field.choice("material", "Material", Material.class)
          .optional()
          .help("Needed, with its strength, for an independent tank.");
  public static final Field<Double> YIELD =
      number("yieldStress", "Yield stress", N_MM2, 10, 2000)
          .symbol("Re")
          .optional()
          .help("For aluminium, in the annealed condition.")
          .usual(50, 700);
  public static final Field<Double> TENSILE =
      number("tensileStrength", "Tensile strength", N_MM2, 10, 3000)
          .symbol("Rm")
          .optional()
          .usual(150, 1000);
  public static final Field<Double> STRESS =
      number("designStress", "Design stress", N_MM2, 0, 3000)
          .symbol("σ_m")
          .orDerived("the allowable stress, for a type C tank")
          .help("The primary membrane stress; for a type A tank, the stress in the members.")
          .usual(20, 600);
  public static final Field<Double> LOCAL_STRESS =
      number("localStress", "Local membrane stress", N_MM2, 0, 3000)
          .symbol("σ_L")
          .optional()
          .usual(20, 900);
  public static final Field<Double> BENDING_STRESS =
      number("bendingStress", "Primary bending stress", N_MM2, 0, 3000).symbol("σ_b").optional();
  public static final Field<Boolean> DIRECT_CALCULATION =
      Field.flag(
              "detailedCalculation", "The stress is from detailed calculations of primary members")
          .help("For a type A tank.");
  public static final Field<Boolean> CORROSIVE = Field.flag("corrosiveCargo", "Corrosive cargo");
  public static final Field<Double> JOINT =
      number("jointEfficiency", "Weld joint efficiency", NONE, 0.1, 1)
          .symbol("J")
          .orElse(0.95)
          .unasked("4.4.6.1.3");
  public static final Field<Double> CORROSION =
      number("corrosionAllowance", "Corrosion allowance", MM, 0, 50)
          .symbol("c")
          .orElse(0.0)
          .usual(0, 10)
          .unasked("4.5.2; asked for a corrosive cargo");
  public static final Field<Double> SHELL =
      number("shellThickness", "Shell thickness", MM, 0, 500)
          .symbol("t_s")
          .optional()
          .usual(3, 120);
  public static final Field<Double> HEAD =
      number("headThickness", "Head thickness", MM, 0, 500).symbol("t_h").optional().usual(3, 120);
  public static final Field<Double> TEST_PRESSURE =
      number("testPressure", "Test pressure at the top", BAR, 0, 500).symbol("P_t").optional();

  public static final Table TABLE =
      Table.of(
              "tanks",
              "Cargo tanks",
              GasTank.TYPE.only(type -> type != TankType.INTEGRAL && !type.isInternalInsulation()),
              GasTank.SHAPE
                  .only(shape -> shape != TankShape.BILOBE)
                  .help("A cylinder lies fore and aft, and has hemispherical ends."),
              LENGTH,
              WIDTH,
              HEIGHT,
              DOME,
              X,
              Z,
              GasTank.DESIGN_PRESSURE,
              DENSITY,
              CHAMFER_WIDTH,
              CHAMFER_HEIGHT,
              INTERNAL_PRESSURE,
              MATERIAL,
              YIELD,
              TENSILE,
              STRESS,
              LOCAL_STRESS,
              BENDING_STRESS,
              DIRECT_CALCULATION,
              CORROSIVE,
              JOINT,
              CORROSION,
              SHELL,
              HEAD,
              TEST_PRESSURE)
          .required();

  private Tank() {}

  public static boolean isPrismatic(Row tank) {
    return tank.get(GasTank.SHAPE) == TankShape.PRISMATIC;
  }

  public static boolean isCylinder(Row tank) {
    return tank.get(GasTank.SHAPE) == TankShape.CYLINDER;
  }

  /** A blank is no dome. */
  static double dome(Row tank) {
    return tank.find(DOME).orElse(0.0);
  }

  static void validate(Row tank, Problems problems) {
    if (tank.get(GasTank.TYPE).isIndependent()) {
      Stream.of(MATERIAL, YIELD, TENSILE)
          .forEach(field -> problems.require(tank, field, "for an independent tank"));
    }
    if (isPrismatic(tank)) {
      if (tank.get(GasTank.TYPE) == TankType.TYPE_C) {
        problems.add(tank, GasTank.SHAPE, "of a type C tank must be a cylinder or a sphere");
      }
      problems.notAbove(tank, CHAMFER_HEIGHT, HEIGHT);
      if (2 * tank.get(CHAMFER_WIDTH) > tank.get(WIDTH)) {
        problems.add(tank, CHAMFER_WIDTH, "must not exceed half the tank's width");
      }
    } else if (Math.abs(tank.get(WIDTH) / tank.get(HEIGHT) - 1) > 0.01) {
      problems.add(
          tank, WIDTH, "of a round tank must equal its height; bilobe tanks are not covered");
    } else if (isCylinder(tank)) {
      problems.notAbove(tank, HEIGHT, LENGTH);
    }
  }

  static void scrutinise(Row tank, Doubts doubts) {
    doubts.between(tank, WIDTH, "0", "B", "the ship's breadth");
    doubts.between(tank, X, "(l − L) / 2", "(L − l) / 2", "the lengths of the tank and the ship");
    doubts.between(tank, Z, "0.45 h", "h / 2 + B", "the tank's height and the ship's breadth");
    doubts.between(tank, YIELD, "0", "Rm", "the tensile strength");
    doubts.between(
        tank,
        INTERNAL_PRESSURE,
        "0",
        "2 P0 + 4 max(h, w) ρ / 10200 + 1",
        "the vapour pressure and the head of cargo");
    if (!tank.get(GasTank.TYPE).isIndependent() && !isPrismatic(tank)) {
      doubts.add(
          tank,
          GasTank.SHAPE,
          "is round, but a membrane takes the shape of its hold, whose plating is then not checked");
    }
    if (tank.get(GasTank.SHAPE) == TankShape.SPHERE) {
      doubts.between(tank, LENGTH, "0.95 h", "1.05 h", "the sphere's diameter");
    }
    if (tank.find(MATERIAL).equals(Optional.of(Material.ALUMINIUM))) {
      doubts.between(tank, YIELD, 0, 200, "the annealed condition of an aluminium alloy");
    }
  }
}
