package org.keelmark.rules.common.gas.piping;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;
import static org.keelmark.rules.Unit.PERCENT;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.Gas;
import org.keelmark.rules.common.gas.ProductList;

/** The list of pipes. */
public final class Pipe {
  /** A pipe's material, with the lowest design temperature that Table 6.4 gives it. */
  public enum Material implements Choice {
    CARBON_MANGANESE("carbon-manganese", "Carbon-manganese steel", -55),
    NICKEL_2_25("nickel-2.25", "2.25 % nickel steel", -65),
    NICKEL_3_5("nickel-3.5", "3.5 % nickel steel", -90),
    NICKEL_9("nickel-9", "9 % nickel steel", -165),
    AUSTENITIC("austenitic", "Austenitic steel", -165),
    ALUMINIUM("aluminium", "Aluminium alloy", -165);

    private final String id;
    private final String label;
    final int lowestTemperature;

    Material(String id, String label, int lowestTemperature) {
      this.id = id;
      this.label = label;
      this.lowestTemperature = lowestTemperature;
    }

    @Override
    public String id() {
      return id;
    }

    @Override
    public String label() {
      return label;
    }
  }

  public enum Joint implements Choice {
    BUTT_WELD,
    SLEEVE,
    SCREWED
  }

  enum Flange implements Choice {
    WELD_NECK,
    SLIP_ON,
    SOCKET
  }

  public static final Field<Double> DIAMETER =
      number("outsideDiameter", "Outside diameter", MM, 1, 3000).usual(6, 1000).symbol("Do");
  public static final Field<Double> THICKNESS =
      number("thickness", "Wall thickness", MM, 0, 300).symbol("t");
  public static final Field<Double> PRESSURE =
      number("designPressure", "Design pressure", BAR, 0, 1000).symbol("P_d");
  public static final Field<Double> SERVICE_PRESSURE =
      number("maxServicePressure", "Greatest pressure in service", BAR, 0, 1000)
          .symbol("P_s")
          .help(
              "The greatest of vapour pressure at 45 °C, relief valve settings and pump or loading head (5.2.3.2).");
  public static final Field<Double> TEMPERATURE =
      number("designTemperature", "Design temperature", CELSIUS, -273, 500)
          .usual(-200, 5)
          .help("The lowest for which the line is designed.");
  public static final Field<Material> MATERIAL =
      Field.choice("material", "Material", Material.class);
  public static final Field<Double> YIELD =
      number("yieldStress", "Yield stress", N_MM2, 10, 2000).symbol("Re").usual(50, 700);
  static final Field<Double> TENSILE =
      number("tensileStrength", "Tensile strength", N_MM2, 10, 3000).symbol("Rm").usual(100, 1000);
  static final Field<Double> TOLERANCE =
      number("negativeTolerance", "Negative tolerance on thickness", PERCENT, 0, 90)
          .usual(0, 20)
          .symbol("a");
  static final Field<Double> EFFICIENCY =
      number("weldEfficiency", "Weld efficiency", NONE, 0.1, 1)
          .symbol("e")
          .orElse(1.0)
          .help("1 for a seamless pipe or its equal.")
          .usual(0.6, 1);
  static final Field<Double> BEND_RADIUS =
      number("bendRadius", "Mean radius of the tightest bend", MM, 0, 100_000)
          .symbol("r")
          .orDerived("a straight pipe, as is 0")
          .orNone(new Fitting("bends", "Bend in a pipe that gives no radius"));
  static final Field<Double> CORROSION =
      number("corrosionAllowance", "Corrosion allowance", MM, 0, 50)
          .symbol("c")
          .orElse(0.0)
          .usual(0, 6);
  public static final Field<Joint> JOINT =
      Field.choice("joint", "Joints between lengths", Joint.class).orElse(Joint.BUTT_WELD);
  static final Field<Flange> FLANGE =
      Field.choice("flange", "Flanges", Flange.class)
          .optional()
          .orNone(new Fitting("flanges", "Flange on a pipe that names no type"));
  static final Field<Double> NOMINAL_SIZE =
      number("nominalSize", "Nominal size of the flanges", MM, 1, 3000).optional();
  static final Field<Double> RADIOGRAPHY =
      number("radiography", "Butt welds radiographed", PERCENT, 0, 100).optional();
  static final Field<Double> TEST_PRESSURE =
      number("testPressure", "Test pressure", BAR, 0, 3000).optional();
  static final Field<Boolean> STRESS_ANALYSIS =
      Field.flag("stressAnalysis", "Stress analysis submitted").optional();
  public static final Field<Boolean> HEAT_TREATED =
      Field.flag("heatTreated", "Welds are stress relieved by heat treatment")
          .optional()
          .help("Asked of the stronger steels with ammonia.");
  static final Field<Boolean> OPEN_ENDED = Field.flag("openEnded", "Open-ended");
  static final Field<Boolean> INSIDE_TANK = Field.flag("insideTank", "Inside a cargo tank");
  static final Field<Boolean> ACCESSORY =
      Field.flag("accessoryLine", "Accessory or instrument line");
  public static final Field<Boolean> BOW_STERN =
      Field.flag("bowSternLine", "Bow or stern loading line");

  public static final Table TABLE =
      Table.of(
              "pipes",
              "Pipes",
              DIAMETER,
              THICKNESS,
              PRESSURE,
              SERVICE_PRESSURE,
              TEMPERATURE,
              MATERIAL,
              YIELD,
              TENSILE,
              TOLERANCE,
              EFFICIENCY,
              BEND_RADIUS,
              CORROSION,
              JOINT,
              FLANGE,
              NOMINAL_SIZE,
              RADIOGRAPHY,
              TEST_PRESSURE,
              STRESS_ANALYSIS,
              HEAT_TREATED,
              ProductList.PRODUCT
                  .optional()
                  .help(
                      "By name or formula. Give a row for each product with special requirements."),
              OPEN_ENDED,
              INSIDE_TANK,
              ACCESSORY,
              BOW_STERN)
          .required();

  private Pipe() {}

  static double bore(Working w) {
    return w.step("Di", "Bore", "Do − 2 t", MM);
  }

  static void scrutinise(Row pipe, Doubts doubts) {
    doubts.between(pipe, YIELD, "0", "Rm", "the tensile strength");
    doubts.between(pipe, THICKNESS, "0", "0.3 Do", "the outside diameter");
    doubts.between(pipe, NOMINAL_SIZE, "0.55 Do", "1.05 Do", "the outside diameter");
    doubts.between(pipe, TEST_PRESSURE, "0", "5 P_d", "the design pressure");
    if (pipe.get(PRESSURE) > 10) {
      doubts.between(
          pipe, SERVICE_PRESSURE, "0.15 P_d", "", "a design pressure above the least allowed");
    }
    if (pipe.find(BEND_RADIUS).orElse(0.0) > 0) {
      doubts.between(pipe, BEND_RADIUS, "0.5 Do", "", "the outside diameter");
    }
    if (pipe.get(TOLERANCE) > 0 && pipe.get(TOLERANCE) < 1) {
      doubts.add(pipe, TOLERANCE, "is below 1 %. Is it a fraction, or in millimetres?");
    }
    // These products cannot be liquid in a line that is much warmer than their boiling point.
    Gas.of(pipe)
        .filter(gas -> gas.boilingPoint().max() < -80)
        .ifPresent(
            gas ->
                doubts.between(
                    pipe,
                    TEMPERATURE,
                    -273,
                    gas.saturation(pipe.get(PRESSURE)).max(),
                    "the temperature of the liquid product at the design pressure"));
  }
}
