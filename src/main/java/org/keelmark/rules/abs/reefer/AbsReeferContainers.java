package org.keelmark.rules.abs.reefer;

import static org.keelmark.rules.Field.count;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.L_MIN;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.PERCENT;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Demand.atMost;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.demand.Entries.temperature;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Part;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.reefer.Plant;

/** Air for porthole containers, and cooling for plug-in containers. */
public final class AbsReeferContainers implements Calculator {
  static final Field<Double> CONTAINERS =
      count("containers", "Containers on the cooler", 1, 10_000).symbol("n");
  static final Field<Double> VOLUME =
      number("containerVolume", "Volume of one empty container", M3, 0.1, 1000)
          .usual(20, 80)
          .symbol("V");
  static final Field<Double> FLOW =
      figure("airFlow", "Design air flow per container", M3_H, 1e6).required().symbol("q");
  static final Field<Double> FRESH = Plant.FRESH_AIR.label("Fresh air per container");
  static final Field<Double> LOWEST =
      figure("lowestFlow", "Lowest measured flow to a container", M3_H, 1e6).symbol("q_low");
  static final Field<Double> HIGHEST =
      figure("highestFlow", "Highest measured flow to a container", M3_H, 1e6).symbol("q_high");
  static final Field<Double> LEAKAGE = figure("leakage", "Leakage of the whole stack", M3_H, 1e6);
  static final Table STACKS =
      Table.of(
              "stacks",
              "Stacks of porthole containers",
              Cargo.FIELD,
              CONTAINERS,
              VOLUME,
              FLOW,
              FRESH,
              LOWEST,
              HIGHEST,
              LEAKAGE,
              CargoSpaces.SECTIONS)
          .help("One row for the containers on each air cooler.");
  static final Field<Double> TEMPERATURE =
      temperature("temperature", "Cell temperature at 35 °C outside").required().usual(20, 80);
  static final Field<Double> WATER =
      figure("coolingWaterFlow", "Cooling water per container", L_MIN, 1e5)
          .orNone(new Fitting("waterCooling", "Water cooling in a cell that gives no flow"));
  static final Table CELLS = Table.of("cells", "Cells for plug-in containers", TEMPERATURE, WATER);
  private static final String PER_CONTAINER =
      "The rule does not say what the flow serves; it is read as per container.";

  static final Check LEAST_AIR =
      Check.of("air-circulation-min", "Least air circulation", "6-2-13/3.1.4", M3_H);
  static final Check MOST_AIR =
      Check.of("air-circulation-max", "Greatest air circulation", "6-2-13/3.1.4", M3_H);
  static final Check FRESH_AIR = Check.of("fresh-air", "Fresh air", "6-2-13/3.1.5", M3_H);
  static final Check COOLERS =
      Check.of("cooler-sections", "Independent cooler sections", "6-2-13/3.5");
  static final Check DUCTS = Check.of("duct-leakage", "Leakage of the ducts", "6-2-13/7.1.2", M3_H);
  static final Check DISTRIBUTION =
      Check.of("air-distribution", "Evenness of the air flow", "6-2-13/3.3.2", PERCENT);
  static final Check CELL =
      Check.of("cell-temperature", "Cell temperature", "6-2-13/5.1.3", CELSIUS);
  static final Check LEAST_WATER =
      Check.of("cooling-water-min", "Least cooling water flow", "6-2-13/5.1.1", L_MIN)
          .reading(PER_CONTAINER);
  static final Check MOST_WATER =
      Check.of("cooling-water-max", "Greatest cooling water flow", "6-2-13/5.1.1", L_MIN)
          .reading(PER_CONTAINER);
  private static final Declaration DECLARATION =
      Declaration.of("abs-reefer-containers", "Refrigerated containers", Book.ABS)
          .version(2)
          .document("Air ducting and cooling water arrangement")
          .tables(STACKS, CELLS)
          .checksIn(AbsReeferContainers.class)
          .parts(
              Part.of("porthole", "Porthole containers").tables(STACKS),
              Part.of("plug-in", "Plug-in containers").tables(CELLS))
          .notChecked(
              "Insulation and couplings of the ducts, and monitoring (6-2-13/3).",
              "Air freshening of the cells, sockets and power supply (6-2-13/5).",
              "The refrigerating plant, which has its own calculator.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    for (Row stack : sheet.rows(STACKS)) {
      doubts.between(stack, LOWEST, "0", "q_high", "the highest measured flow");
      doubts.between(stack, FRESH, "0", "0.3 q", "the air flow to one container");
      if (stack.find(LEAKAGE).orElse(0.0) > 0) {
        doubts.between(
            stack,
            LEAKAGE,
            "0.0004 q n",
            "",
            "the stack's flow, unless it was entered in per cent,");
      }
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    sheet.rows(STACKS).forEach(stack -> stack(stack, findings));
    for (Row cell : sheet.rows(CELLS)) {
      findings.check(CELL, cell, atMost(TEMPERATURE, "35 + 10"));
      if (cell.has(WATER)) {
        findings.check(LEAST_WATER, cell, atLeast(WATER, 11));
        findings.check(MOST_WATER, cell, atMost(WATER, 26));
      }
    }
  }

  private static void stack(Row stack, Findings findings) {
    boolean fruit = stack.get(Cargo.FIELD) == Cargo.FRUIT;
    findings.check(LEAST_AIR, stack, atLeast(FLOW, fruit ? "50 V" : "30 V").given(Cargo.FIELD));
    findings.check(MOST_AIR, stack, atMost(FLOW, fruit ? "70 V" : "40 V").given(Cargo.FIELD));
    findings.check(FRESH_AIR, stack, atLeast(FRESH, "2 V"));
    findings.check(
        COOLERS,
        stack,
        w ->
            atLeast(
                    CargoSpaces.SECTIONS,
                    w.step("V_all", "Volume on the cooler", "n V", M3) > 300 ? 2 : 1)
                .apply(w));
    findings.check(DUCTS, stack, atMost(LEAKAGE, "0.005 q n"));
    findings.check(
        DISTRIBUTION,
        stack,
        w ->
            w.atMost(
                w.step(
                    "δ",
                    "Greatest departure from the design flow",
                    "100 max(abs(q_low − q), abs(q_high − q)) / q",
                    PERCENT),
                5));
  }
}
