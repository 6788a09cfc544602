package org.keelmark.rules.common.gas.pressure;

import java.util.List;
import java.util.Optional;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasShip;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.TankType;
import org.keelmark.rules.common.gas.plan.Containment;

/**
 * Accelerations, internal pressure and plating of cargo tanks. As it stands this is the Code of
 * 1983; a book or a later edition overrides what it words differently.
 */
public abstract class GasTankPressure implements Calculator {
  /** The clauses that the steps of a working cite. */
  public record Clauses(
      String accelerations,
      String pressure,
      String stresses,
      String vapourPressure,
      String wall,
      String leastWall) {}

  /** Begins a declaration with the ship's figures. */
  protected static Declaration.Builder begin(String id, Book book) {
    return Declaration.of(id, "Cargo tank design pressure and plating", book)
        .document("Tank scantling drawing and design load calculation")
        .section(
            "Ship",
            GasShip.RULE_LENGTH,
            GasShip.BREADTH,
            Accelerations.DRAUGHT,
            Accelerations.BLOCK,
            Accelerations.SPEED,
            Accelerations.GM);
  }

  /** The checks of a tank that only this book makes. */
  protected abstract void checkFurther(Row tank, GasFindings findings);

  /** The thickness of a flat plate. */
  protected abstract void checkPlating(Row plate, Row tank, GasFindings findings);

  /** Goes beside the findings. */
  protected String edition() {
    return GasFindings.EDITION;
  }

  protected Clauses clauses() {
    return new Clauses("4.12", "4.3.2", "4.5.1", "4.2.4.4", "4.4.6.1", "4.4.6.5");
  }

  /** Records {@code az}. */
  protected double vertical(Working w, Row tank) {
    return w.step(
        "az",
        "Vertical acceleration",
        "a0 √(1 + (5.3 − 45 / L)² X² (0.6 / Cb)^1.5)",
        Accelerations.G);
  }

  /** Records the greatest head {@code H} at the point {@code y}, {@code z} of a prismatic tank. */
  protected void prismaticHead(Working w) {
    Loads.prismaticHead(w);
  }

  /** Records the greatest head {@code H} in a round tank, whose straight part is {@code n} long. */
  protected void roundHead(Working w) {
    Loads.roundHead(w);
  }

  /** The stress factor B. */
  protected double yieldFactor(TankType type, Tank.Material material) {
    return material.yieldFactor;
  }

  /** The allowable stress of a prismatic tank, if the rules give one. */
  protected Optional<Double> prismaticStress(Working w, TankType type, Tank.Material material) {
    return type == TankType.TYPE_A
            && (material == Tank.Material.CARBON_MANGANESE || material == Tank.Material.ALUMINIUM)
        ? Optional.of(Stresses.inMembers(w))
        : Optional.empty();
  }

  /** Whether local and bending stresses have limits of their own in this tank. */
  protected boolean hasStressCategories(Row tank) {
    return Stresses.isRoundTypeB(tank);
  }

  /** The wall of a type C tank, from the strength term {@code S} and the allowance {@code c}. */
  protected String wallFormula() {
    return "P_eq × 1000 h / S + c";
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
    GasFindings shared = new GasFindings(sheet, findings);
    findings.remark(edition());
    // Each prismatic tank asks for its own plates.
    findings.notNeeded(Plates.TABLE);
    for (Row tank : sheet.rows(Tank.TABLE)) {
      Accelerations.report(this, tank, shared);
      Loads.check(this, tank, shared);
      TankType type = tank.get(GasTank.TYPE);
      if (Containment.isGravityTank(tank)) {
        shared.check(Containment.TYPE_PRESSURE, tank, Containment::gravityPressure);
      }
      if (type.isIndependent()) {
        Stresses.check(this, tank, shared);
      }
      if (type == TankType.TYPE_C) {
        PressureVessel.check(this, tank, shared);
      }
      checkFurther(tank, shared);
      List<Row> plates = sheet.rows(Plates.TABLE, GasTank.REFERENCE, tank);
      for (Row plate : plates) {
        Accelerations.check(
            Plates.PRESSURE, plate, shared, w -> w.figure(Loads.pressureAtPoint(w, this, tank)));
        checkPlating(plate, tank, shared);
      }
      if (Tank.isPrismatic(tank)) {
        Plates.askForBottom(tank, plates, findings);
      }
      if (!plates.isEmpty()) {
        findings.draw(() -> PlatePicture.of(tank, plates));
      }
    }
  }
}
