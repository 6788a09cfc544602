package org.keelmark.rules.lr.gas.pressure;

import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasShip;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.TankType;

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
          .notChecked(
              "Sloshing, thermal loads, external pressure, buckling, fatigue and crack growth.",
              "Stiffeners, girders, supports and anti-flotation chocks.",
              "Bilobe tanks, dished ends, openings and saddles, and any least thickness that Pt 5, Ch 11 sets for pressure vessels.",
              "The design stress and the internal pressure designed for, unless they are entered: the findings then only show the rule's figures.",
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
  public void calculate(Datasheet sheet, Findings findings) {
    findings.remark(GasFindings.EDITION);
    for (Row tank : sheet.rows(Tank.TABLE)) {
      Accelerations.report(tank, findings);
      Loads.check(tank, findings);
      TankType type = tank.get(GasTank.TYPE);
      if (type.isIndependent()) {
        Stresses.check(tank, findings);
      }
      if (type == TankType.TYPE_C) {
        PressureVessel.check(tank, findings);
      }
      List<Row> plates = sheet.rows(Plates.TABLE, GasTank.REFERENCE, tank);
      plates.forEach(plate -> Plates.check(plate, tank, findings));
      if (!plates.isEmpty()) {
        findings.draw(PlatePicture.of(tank, plates));
      }
    }
  }
}
