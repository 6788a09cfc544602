package org.keelmark.rules.lr.gas.pressure;

import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasShip;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.TankType;
import org.keelmark.rules.common.gas.plan.Containment;

/** Accelerations, internal pressure and plating of cargo tanks. */
public final class TankPressure implements Calculator {
  private static final Declaration DECLARATION =
      Declaration.of("lr-gas-tank-pressure", "Cargo tank design pressure and plating", Book.LR)
          .version(2)
          .document("Tank scantling drawing and design load calculation")
          .section(
              "Ship",
              GasShip.RULE_LENGTH,
              GasShip.BREADTH,
              Accelerations.DRAUGHT,
              Accelerations.BLOCK,
              Accelerations.SPEED,
              Accelerations.GM)
          .tables(Tank.TABLE, Plates.TABLE)
          .checksIn(
              Accelerations.class, Loads.class, Stresses.class, PressureVessel.class, Plates.class)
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
  public void validate(Datasheet sheet, Problems problems) {
    sheet.rows(Tank.TABLE).forEach(tank -> Tank.validate(tank, problems));
    sheet.rows(Plates.TABLE).forEach(plate -> Plates.validate(plate, problems));
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, Accelerations.DRAUGHT, "0.08 B", "0.65 B", "the breadth");
    doubts.between(sheet, Accelerations.GM, "0", "0.6 B", "the breadth");
    sheet.rows(Tank.TABLE).forEach(tank -> Tank.scrutinise(tank, doubts));
    sheet.rows(Plates.TABLE).forEach(plate -> Plates.scrutinise(plate, doubts));
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    findings.remark(GasFindings.EDITION);
    // Each prismatic tank asks for its own plates.
    findings.notNeeded(Plates.TABLE);
    for (Row tank : sheet.rows(Tank.TABLE)) {
      Accelerations.report(tank, findings);
      Loads.check(tank, findings);
      TankType type = tank.get(GasTank.TYPE);
      if (Containment.isGravityTank(tank)) {
        findings.check(Containment.TYPE_PRESSURE, tank, Containment::gravityPressure);
      }
      if (type.isIndependent()) {
        Stresses.check(tank, findings);
      }
      if (type == TankType.TYPE_C) {
        PressureVessel.check(tank, findings);
      }
      List<Row> plates = sheet.rows(Plates.TABLE, GasTank.REFERENCE, tank);
      plates.forEach(plate -> Plates.check(plate, tank, findings));
      if (Tank.isPrismatic(tank)) {
        Plates.askForBottom(tank, plates, findings);
      }
      if (!plates.isEmpty()) {
        findings.draw(() -> PlatePicture.of(tank, plates));
      }
    }
  }
}
