package org.keelmark.rules.intlreg.cng;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;

/** The table of cargo cylinders. */
final class Cylinder {
  enum Material implements Choice {
    STEEL,
    COMPOSITE
  }

  /**
   * Where the design S-N curve comes from, with a steel cylinder's Miner limit and fatigue factor.
   */
  enum Basis implements Choice {
    MEAN_3SD("Tests: mean less 3 standard deviations", 0.1, 10),
    MEAN_2SD_SYSTEM("Tests: mean less 2 standard deviations, with the system effect", 0.2, 5),
    STANDARD_CURVE("A standard S-N curve", 0.33, 3);

    private final String label;
    final double minerLimit;
    final double fatigueFactor;

    Basis(String label, double minerLimit, double fatigueFactor) {
      this.label = label;
      this.minerLimit = minerLimit;
      this.fatigueFactor = fatigueFactor;
    }

    @Override
    public String label() {
      return label;
    }
  }

  static final Unit YEARS = Unit.of("years");

  static final Field<Material> MATERIAL = Field.choice("material", "Material", Material.class);
  static final Field<Double> PRESSURE =
      number("designPressure", "Design pressure", BAR, 1, 2000).usual(50, 350).symbol("Pd");
  static final Field<Double> OPERATING =
      number("maxOperatingPressure", "Greatest operating pressure", BAR, 0, 2000).symbol("Po");
  static final Field<Double> RELIEF =
      number("reliefSetPressure", "Set pressure of the relief valves", BAR, 0, 2000).optional();
  static final Field<Double> RELIEF_TOLERANCE =
      number("reliefTolerance", "Tolerance of the relief valves", BAR, 0, 500)
          .symbol("Δp")
          .orElse(0.0);
  static final Field<Double> TEST =
      number("testPressure", "Test pressure", BAR, 0, 5000).optional();
  static final Field<Double> LIFE =
      number("designLife", "Design life", YEARS, 0.1, 500).symbol("T").usual(5, 100);
  static final Field<Double> CYCLES =
      number("cyclesPerYear", "Pressure cycles a year", NONE, 0, 100_000)
          .symbol("n_y")
          .usual(0, 1000);
  static final Field<Double> MINER =
      number("minerSum", "Miner sum over the design life", NONE, 0, 1000)
          .optional()
          .help("From loading and unloading and from the ship's motions together.")
          .usual(0.001, 1000);
  static final Field<Basis> BASIS = Field.choice("fatigueBasis", "Design S-N curve", Basis.class);
  static final Field<Double> WELD_LENGTH =
      number("weldLength", "Length of weld at the same stress range", MM, 1, 1e7)
          .symbol("l_w")
          .optional()
          .help("For the system effect; typically the length of one cylinder.")
          .usual(1000, 200_000);
  static final Field<Double> COUNT =
      Field.count("cylinderCount", "Number of like cylinders", 1, 1_000_000)
          .symbol("n_s")
          .optional()
          .help("For the system effect.");
  static final Field<Double> REFERENCE_LENGTH =
      number("referenceWeldLength", "Reference length of weld", MM, 1, 1e6)
          .symbol("l_ref")
          .orElse(120.0)
          .usual(20, 1000)
          .unasked("Ch 11, 5.3.2");
  static final Field<Double> END_RADIUS =
      steel("endRadius", "Radius of the hemispherical end", MM, 1, 20_000)
          .symbol("R")
          .usual(100, 3000);
  static final Field<Double> END_THICKNESS =
      steel("endThickness", "Thickness of the end", MM, 0.1, 1000).symbol("t").usual(5, 150);
  static final Field<Double> SKIRT =
      steel("skirtLength", "Length of the end's skirt", MM, 0, 20_000);
  static final Field<Double> YIELD =
      steel("yieldStress", "Yield stress", N_MM2, 10, 3000).symbol("Re").usual(200, 1100);
  static final Field<Double> SURFACE_STRESS =
      steel("surfaceStress", "Greatest von Mises stress at the surface", N_MM2, 0, 5000);
  static final Field<Double> CRACK_LIFE =
      steel("crackLife", "Time for a crack to grow through the wall", YEARS, 0, 1e6).usual(0, 2000);

  static final Table TABLE =
      Table.of(
              "cylinders",
              "Cargo cylinders",
              MATERIAL,
              PRESSURE,
              OPERATING,
              RELIEF,
              RELIEF_TOLERANCE,
              TEST,
              LIFE,
              CYCLES,
              MINER,
              BASIS,
              WELD_LENGTH,
              COUNT,
              REFERENCE_LENGTH,
              END_RADIUS,
              END_THICKNESS,
              SKIRT,
              YIELD,
              SURFACE_STRESS,
              CRACK_LIFE)
          .required();

  private Cylinder() {}

  static void scrutinise(Row cylinder, Doubts doubts) {
    doubts.between(cylinder, OPERATING, "0.4 Pd", "", "the design pressure");
    doubts.between(cylinder, RELIEF, "Po", "", "the operating pressure");
    doubts.between(cylinder, TEST, "0", "2.5 Pd", "the design pressure");
    doubts.between(
        cylinder, SURFACE_STRESS, "0.9 Pd R / (20 t)", "", "the membrane stress in the end");
    doubts.between(cylinder, SKIRT, "0", "2 R", "the end's radius");
  }

  private static Field<Double> steel(String id, String label, Unit unit, double min, double max) {
    return number(id, label, unit, min, max).optional().help("For a steel cylinder.");
  }
}
