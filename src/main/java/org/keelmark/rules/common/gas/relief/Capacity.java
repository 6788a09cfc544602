package org.keelmark.rules.common.gas.relief;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.KG_M3;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.M3_S;
import static org.keelmark.rules.Unit.NONE;

import java.util.Map;
import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.ProductList;

/** The flow that the relief valves must pass in a fire, or when the inerting system runs away. */
public final class Capacity {
  private static final String EXPONENT =
      "The exponent in the formula for D has lost its divisor. It is read as (k + 1)/(k − 1), which reproduces Table 8.2.";

  /** The tabulated fall of liquid enthalpy with density, in kJ/kg, for settings up to 2 bar. */
  private static final Map<String, Integer> GRADIENTS =
      Map.ofEntries(
          Map.entry("ammonia", 3400),
          Map.entry("butadiene", 1800),
          Map.entry("butane", 2000),
          Map.entry("butylenes", 1900),
          Map.entry("ethane", 2100),
          Map.entry("ethylene", 1500),
          Map.entry("methane", 2300),
          Map.entry("methyl-chloride", 816),
          Map.entry("nitrogen", 400),
          Map.entry("propane", 2000),
          Map.entry("propylene", 1600),
          Map.entry("propylene-oxide", 1550),
          Map.entry("vinyl-chloride", 900));

  private static final Unit KJ_KG = Unit.of("kJ/kg");

  static final Field<Double> TEMPERATURE =
      number("relievingTemperature", "Temperature when relieving", CELSIUS, -273, 400).symbol("t");
  static final Field<Double> LATENT_HEAT =
      number("latentHeat", "Latent heat when relieving", KJ_KG, 1, 5000)
          .usual(50, 1500)
          .symbol("H");
  static final Field<Double> MOLECULAR_MASS =
      number("molecularMass", "Molecular mass", NONE, 1, 500).usual(15, 200).symbol("M");
  public static final Field<Double> HEAT_RATIO =
      number("specificHeatRatio", "Ratio of specific heats", NONE, 1, 10)
          .usual(1, 2.2)
          .symbol("k")
          .orDerived("unknown, so that D is 0.606")
          .unasked("IGC Code, 8.5");
  static final Field<Double> COMPRESSIBILITY =
      number("compressibility", "Compressibility factor", NONE, 0.01, 5)
          .symbol("Z")
          .orElse(1.0)
          .unasked("IGC Code, 8.5");
  public static final Field<Double> LIQUID_DENSITY =
      number("liquidDensity", "Density of the liquid", KG_M3, 10, 5000)
          .symbol("ρ_l")
          .usual(300, 2000);
  static final Field<Double> GRADIENT =
      number("enthalpyGradient", "Fall of liquid enthalpy with relative density", KJ_KG, 0, 50_000)
          .symbol("m")
          .orDerived("the rules' figure for the product, for settings up to 2 bar")
          .unasked("IGC Code, Table 8.1; asked outside that table");

  public static final Table CARGOES =
      vapour("cargoes", "Cargoes")
          .required()
          .help(
              "One row for each tank and product, with its properties at 120 % of the set pressure.");
  public static final Table LEVEL_RELIEFS =
      vapour("levelReliefs", "Additional relief systems for liquid level control")
          .plus(Valves.SETTING, Valves.CAPACITY, LIQUID_DENSITY, GRADIENT)
          .help("One row for each tank and product, with its properties at this system's setting.");

  public static final Check CONSTANT =
      Check.of("constant-d", "Valve sizing constant D", "8.5").reading(EXPONENT);
  public static final Check FIRE =
      Check.of("fire-capacity", "Relief capacity in a fire", "8.5.2", M3_S).reading(EXPONENT);
  public static final Check FIRE_CASE = Check.of("fire-case", "A cargo for the fire case", "8.5.2");
  public static final Check INERTING =
      Check.of("inerting-capacity", "Relief capacity for the inerting system", "8.5.1", M3_S);
  public static final Check LEVEL =
      Check.of("level-relief-capacity", "Capacity of the additional relief system", "8.3.2", M3_S)
          .reading(EXPONENT)
          .reading("The commas in Table 8.1 are read as marking thousands, and m as positive.");

  private Capacity() {}

  static void checkTank(GasRelief book, ReliefTank tank, GasFindings findings) {
    Row row = tank.row();
    if (tank.products().isEmpty()) {
      findings.check(
          FIRE_CASE,
          row,
          w -> w.missing("List the tank's cargoes, so that its valves can be sized for a fire."));
    }
    // An edition that gives the pressure no default asks for it here.
    if (row.find(ReliefTanks.INERTING_PRESSURE)
        .map(pressure -> pressure > row.get(GasTank.MARVS))
        .orElse(true)) {
      findings.check(
          INERTING,
          row,
          w -> {
            w.get(ReliefTanks.INERTING_PRESSURE);
            return w.atLeast(book.available(w, tank), w.get(ReliefTanks.INERTING_CAPACITY));
          });
    }
  }

  static void checkCargo(GasRelief book, ReliefTank tank, Row cargo, GasFindings findings) {
    findings.check(CONSTANT, cargo, w -> book.sizingConstant(w, cargo));
    findings.check(FIRE, cargo, w -> book.fireCapacity(w, tank, cargo));
  }

  /** The flow of air that a fire on the area {@code A} calls for, as {@code Q}. */
  public static double fireFlow(Working w, Row cargo) {
    return flow(w, cargo, "12.4 / (H D) × √(Z T / M)");
  }

  static void checkLevelRelief(Row system, String product, GasFindings findings) {
    findings.check(
        LEVEL,
        system,
        w -> {
          Integer tabulated = GRADIENTS.get(product);
          if (!system.has(GRADIENT) && tabulated != null && w.get(Valves.SETTING) <= 2) {
            w.value(
                "m", GRADIENT.label() + " (not given; from the rules' table)", tabulated, KJ_KG);
          }
          exposedArea(w, system.follow(GasTank.REFERENCE));
          return w.atLeast(
              Valves.CAPACITY, flow(w, system, "12.4 / ((H + m ρ_l / 1000) D) × √(Z T / M)"));
        });
  }

  private static double flow(Working w, Row cargo, String gasFactor) {
    exposure(w, cargo.follow(GasTank.REFERENCE));
    constant(w, cargo);
    w.step("T", "Absolute temperature", "t + 273.15", Unit.of("K"));
    w.step("G", "Gas factor", gasFactor, NONE);
    return w.step("Q", "Required flow of air", "F G A^0.82", M3_S);
  }

  static void exposedArea(Working w, Row tank) {
    w.get(tank, ReliefTanks.SURFACE);
    if (w.get(tank, ReliefTanks.ROUND)) {
      w.step("A", "Area exposed to fire", "A_t", M2);
    } else {
      w.get(tank, ReliefTanks.BOTTOM);
      w.step("A", "Area exposed to fire", "A_t − A_b", M2);
    }
  }

  private static void exposure(Working w, Row tank) {
    ReliefTanks.Exposure exposure = w.get(tank, ReliefTanks.EXPOSURE);
    // A bare deck tank already has the greatest factor, and a membrane is no independent tank.
    if (exposure == ReliefTanks.Exposure.DECK_UNINSULATED
        || exposure == ReliefTanks.Exposure.MEMBRANE
        || tank.find(ReliefTanks.ABOVE_DECK).orElse(0.0) == 0) {
      w.value("F", "Fire exposure factor", exposure.factor, NONE);
      return;
    }
    w.get(tank, ReliefTanks.ABOVE_DECK);
    w.value("F_h", "Fire exposure factor below the deck", exposure.factor, NONE);
    w.value(
        "F_a",
        "Fire exposure factor above the deck",
        w.get(tank, ReliefTanks.ABOVE_DECK_INSULATED) ? 0.5 : 1,
        NONE);
    w.note(
        "The rules base the factor of a protruding tank on its areas above and below the deck; their weighted mean is used.");
    w.step("F", "Fire exposure factor", "(F_h (A − a) + F_a a) / A", NONE);
  }

  static double constant(Working w, Row cargo) {
    // Just above 1 the formula only amplifies rounding, and its limit is the tabulated figure.
    return cargo.find(HEAT_RATIO).filter(k -> k > 1 + 1e-9).isPresent()
        ? w.step("D", "Sizing constant", "√(k (2 / (k + 1))^((k + 1) / (k − 1)))", NONE)
        : w.value(
            "D",
            "Sizing constant where the ratio of specific heats is 1 or not given",
            0.606,
            NONE);
  }

  private static Table vapour(String id, String label) {
    return Table.of(
        id,
        label,
        GasTank.REFERENCE,
        ProductList.PRODUCT,
        TEMPERATURE,
        LATENT_HEAT,
        MOLECULAR_MASS,
        HEAT_RATIO,
        COMPRESSIBILITY);
  }
}
