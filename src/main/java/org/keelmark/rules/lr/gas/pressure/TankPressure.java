package org.keelmark.rules.lr.gas.pressure;

import static org.keelmark.rules.Unit.MM;

import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.TankType;
import org.keelmark.rules.common.gas.plan.Containment;
import org.keelmark.rules.common.gas.pressure.Accelerations;
import org.keelmark.rules.common.gas.pressure.GasTankPressure;
import org.keelmark.rules.common.gas.pressure.Loads;
import org.keelmark.rules.common.gas.pressure.Plates;
import org.keelmark.rules.common.gas.pressure.PressureVessel;
import org.keelmark.rules.common.gas.pressure.Stresses;
import org.keelmark.rules.common.gas.pressure.Tank;

/** Accelerations, internal pressure and plating of cargo tanks. */
public final class TankPressure extends GasTankPressure {
  private static final Check CORROSION =
      Check.of(
          "corrosion-allowance",
          "Corrosion allowance for a corrosive cargo",
          "4.5.2.2, LR 4.4-08(c)",
          MM);

  private static final Declaration DECLARATION =
      begin("lr-gas-tank-pressure", Book.LR)
          .version(2)
          .tables(Tank.TABLE, Plates.TABLE)
          .checksIn(
              Accelerations.class,
              Loads.class,
              Stresses.class,
              PressureVessel.class,
              Plates.class,
              Plating.class,
              TankPressure.class)
          .checks(List.of(Containment.TYPE_PRESSURE))
          .notChecked(
              "Sloshing, thermal loads, external pressure, buckling, fatigue and crack growth.",
              "Stiffeners, girders, supports and anti-flotation chocks.",
              "Bilobe tanks, dished ends, openings and saddles, and any least thickness that Pt 5, Ch 11 sets for pressure vessels.",
              "Whether a corrosion allowance is great enough, and the protection of the tank's outside (4.5.2).",
              "Whether the loading condition needs a roll factor above 1, unless the metacentric height is entered, and the weld inspection on which the joint efficiency rests.",
              "The stresses entered, which are taken as given, and the choice and testing of materials.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  protected void checkFurther(Row tank, GasFindings findings) {
    if (tank.get(GasTank.TYPE) == TankType.TYPE_C) {
      if (tank.get(Tank.MATERIAL) != Tank.Material.AUSTENITIC && tank.get(Tank.CORROSIVE)) {
        findings.check(CORROSION, tank, w -> corrosion(w, tank));
      }
    }
  }

  @Override
  protected void checkPlating(Row plate, Row tank, GasFindings findings) {
    Plating.check(this, plate, tank, findings);
  }

  /** Every wall gets 0.75 mm at least. */
  @Override
  protected String wallFormula() {
    return "P_eq × 1000 h / S + max(0.75, c)";
  }

  private static Outcome corrosion(Working w, Row tank) {
    if (!tank.has(Tank.CORROSION)) {
      return w.missing("Give the corrosion allowance, which a corrosive cargo calls for.");
    }
    return w.compare(
            Tank.CORROSION,
            Limit.ABOVE,
            w.value("c_0", "The increment that every tank has", 0.75, MM))
        .orReviewIf(
            tank.get(Tank.CORROSION) > 0 || w.get(Tank.MATERIAL) != Tank.Material.CARBON_MANGANESE,
            "The society judges whether so little will do, or whether the alloy resists the cargo.");
  }

  // Release 0.1.0 declared these here.

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    super.calculate(sheet, findings);
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    super.validate(sheet, problems);
  }
}
