package org.keelmark.rules.lr.gas.safety;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.common.gas.GasFindings;

/** The fire and safety plan, with the ventilation of the cargo area. */
public final class GasSafety implements Calculator {
  static final Field<Double> HYDRANT =
      number("hydrantPressure", "Pressure at the hydrants", BAR, 0, 100).optional().usual(0, 20);
  static final Field<Double> VALVE_SPACING =
      number("fireMainValveSpacing", "Greatest spacing of stop valves in the fire main", M, 0, 500)
          .optional()
          .usual(5, 500);

  static final Check HYDRANT_PRESSURE =
      Check.of("hydrant-pressure", "Pressure at the hydrants", "11.2.1", BAR);
  static final Check FIRE_MAIN =
      Check.of("fire-main-valve-spacing", "Spacing of stop valves in the fire main", "11.2.3", M);

  private static final Declaration DECLARATION =
      Declaration.of("lr-gas-safety", "Fire protection, ventilation and safety equipment", Book.LR)
          .version(2)
          .document("Fire and safety plan, and ventilation plan")
          .section("Ship", Cargo.CAPACITY, Personnel.PERSONS, DryPowder.BOW_STERN_LOADING)
          .section(
              "Fire fighting",
              HYDRANT,
              VALVE_SPACING,
              WaterSpray.PUMP,
              Spaces.CO2,
              Personnel.OUTFITS)
          .section(
              "Protection of the crew",
              Personnel.SAFETY_SETS,
              Personnel.AIR,
              Personnel.DETECTORS,
              Personnel.ESCAPE_SETS,
              Personnel.ESCAPE_DURATION,
              Personnel.SHOWERS,
              Personnel.HAVEN)
          .tables(
              Cargo.PRODUCTS, WaterSpray.AREAS, DryPowder.UNITS, DryPowder.OUTLETS, Spaces.TABLE)
          .checksIn(
              GasSafety.class, WaterSpray.class, DryPowder.class, Spaces.class, Personnel.class)
          .notChecked(
              "Spare air for the safety sets: 6000 litres a set or bottles and a compressor (14.2.3), and three bottles a set for some products (14.4.4).",
              "That the areas and outlets listed cover everything that needs spray or powder, and that two jets of water reach every part of the cargo area.",
              "Structural fire protection, remote controls, and the piping of the fixed systems.",
              "The construction of fans, fixed gas detection, protective clothing and first aid.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    WaterSpray.scrutinise(sheet, doubts);
    Spaces.scrutinise(sheet, doubts);
    DryPowder.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    Cargo cargo = Cargo.of(sheet);
    findings.remark(GasFindings.EDITION);
    findings.remark("Chapters 11 and 14 are statutory requirements, not conditions of class.");
    findings.check(HYDRANT_PRESSURE, w -> w.atLeast(w.get(HYDRANT), 5));
    findings.check(FIRE_MAIN, w -> w.atMost(w.get(VALVE_SPACING), 40));
    if (cargo.isFlammable() || cargo.isToxic()) {
      WaterSpray.check(sheet, cargo, findings);
    }
    if (cargo.isFlammable()) {
      DryPowder.check(sheet, findings);
    }
    Spaces.check(sheet, cargo, findings);
    Personnel.check(cargo, findings);
  }
}
