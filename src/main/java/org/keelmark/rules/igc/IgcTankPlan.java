package org.keelmark.rules.igc;

import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.PERCENT;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.keelmark.rules.Book;
import org.keelmark.rules.Check;
import org.keelmark.rules.Commencement;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.LaterRule;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.Product;
import org.keelmark.rules.common.gas.ProductList;
import org.keelmark.rules.common.gas.ShipType;
import org.keelmark.rules.common.gas.TankType;
import org.keelmark.rules.common.gas.plan.AssumedDamage;
import org.keelmark.rules.common.gas.plan.Containment;
import org.keelmark.rules.common.gas.plan.GasTankPlan;
import org.keelmark.rules.common.gas.plan.Location;
import org.keelmark.rules.common.gas.plan.PlanShip;
import org.keelmark.rules.common.gas.plan.PlanTank;
import org.keelmark.rules.common.gas.plan.ShipChecks;
import org.keelmark.rules.common.gas.plan.Tanks;
import org.keelmark.rules.common.tank.TankShape;

/** The tank plan under the revised Code: each override is a difference from that of 1983. */
public final class IgcTankPlan extends GasTankPlan implements LaterRule {
  private static final Check COLLISION_BULKHEAD =
      Check.of("collision-bulkhead", "Cargo tanks abaft the collision bulkhead", "2.4.4");
  private static final Check NOVEL =
      Check.of("novel-containment", "Containment of a novel kind", "4.27, 4.23.1.3");

  private static final Declaration DECLARATION =
      begin(
              "igc-gas-tank-plan",
              Book.IGC,
              PlanShip.DOUBLE_BOTTOM,
              PlanShip.DOUBLE_SIDE,
              PlanShip.COFFERDAMS.help("Recorded only; the Code does not ask for them."),
              PlanSheet.ABAFT_BULKHEAD)
          .tables(PlanSheet.TANKS, PlanSheet.CARGOES)
          .checks(PlanClauses.KEPT)
          .checksIn(
              IgcTankPlan.class, ShellDistance.class, TankPressures.class, CarbonDioxide.class)
          .readings(
              CarbonDioxide.TRIPLE_POINT,
              "Some cells of the product list rest on one copy or are doubtful. A finding that uses one says so.")
          .notChecked(
              "Stability, intact and damaged (2.2, 2.5 to 2.7), and flammable liquids in the protective zones (1.1).",
              "Segregation, access and the clearances round tanks (3.1 to 3.8), and whether suction wells are as small as practicable.",
              "The design of the secondary barrier (4.6, 4.7) and of a membrane (4.24), and the full formula for the least design pressure of a type C tank.",
              "Level alarms (13.3), the vapour margin (15.2), and what a filling limit above 98 % needs: no trapped vapour, valve inlets in vapour, and allowances for expansion and gauging (15.4.1).",
              "Other ambient temperatures and short voyages (4.13.2.2, 15.1.4), the capacity and redundancy of the control plant (7.2, 7.8), and cargo as fuel (chapter 16).",
              "The rest of chapter 17, such as the steels for ammonia (17.12) and indirect cooling (17.4.1).",
              "That every tank and product is listed, and the cargo properties entered, beyond that they lie near the product's own.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Commencement commencement() {
    return RevisedCode.COMMENCEMENT;
  }

  /** With these the books only warn of the edition that they lack. */
  @Override
  public Set<String> replaces() {
    return Set.of(ShipChecks.EDITION.id(), Location.SHELL_2016.id());
  }

  @Override
  public String earlierId(String check) {
    return check.equals(TankPressures.DISCHARGE.id()) ? Containment.PADDING_RELIEF.id() : check;
  }

  @Override
  protected String edition() {
    return RevisedCode.EDITION;
  }

  @Override
  protected ProductList products() {
    return RevisedCode.PRODUCTS;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    super.validate(sheet, problems);
    PlanSheet.validate(sheet, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    super.scrutinise(sheet, doubts);
    PlanSheet.scrutinise(sheet, doubts);
  }

  @Override
  protected boolean assumesDamage() {
    return true;
  }

  @Override
  protected double bottomDamageAft(Working w) {
    return w.step("l_a", "Length of bottom damage, elsewhere", "min(L^(2/3) / 3, 14.5)", M);
  }

  @Override
  protected void checkHull(Datasheet sheet, List<PlanTank> tanks, GasFindings findings) {
    findings.check(
        ShipChecks.EDITION,
        w ->
            w.holds(
                    !w.get(PlanShip.KEEL_LAID).isBefore(commencement().from()),
                    "This edition governs " + commencement().ships() + ".")
                .orReview("An older ship stays under the Code of 1983."));
    findings.check(
        COLLISION_BULKHEAD,
        w ->
            w.holds(
                w.get(PlanSheet.ABAFT_BULKHEAD),
                "No cargo tank may lie forward of the collision bulkhead."));
    checkBelow(
        -10,
        ShipChecks.DOUBLE_BOTTOM,
        w -> w.get(PlanShip.DOUBLE_BOTTOM) > 0,
        "a double bottom",
        tanks,
        findings);
    checkBelow(
        -55,
        ShipChecks.DOUBLE_SIDE,
        w -> w.get(PlanShip.DOUBLE_SIDE),
        "side tanks",
        tanks,
        findings);
  }

  /** The temperature of carriage now counts beside the boiling point. */
  private static void checkBelow(
      double limit,
      Check check,
      Predicate<Working> fitted,
      String what,
      List<PlanTank> tanks,
      GasFindings findings) {
    List<PlanTank> barred = tanks.stream().filter(tank -> tank.type() != TankType.TYPE_C).toList();
    boolean boils = barred.stream().anyMatch(tank -> tank.lowestBoilingPoint() < limit);
    if (boils || barred.stream().anyMatch(tank -> tank.lowestCargoTemperature() < limit)) {
      findings.check(
          check,
          w ->
              w.holds(
                      fitted.test(w),
                      "Cargo below %s in a tank other than type C calls for %s."
                          .formatted(Unit.CELSIUS.format(limit), what))
                  .orReviewIf(!boils, "No cargo boils so cold, but one is carried colder."));
    }
  }

  /** A product that is not listed adds the ship's own type. */
  @Override
  protected ShipType locationType(PlanTank tank) {
    ShipType listed = super.locationType(tank);
    ShipType own = tank.row().sheet().get(PlanShip.TYPE);
    return tank.products().size() < tank.cargoes().size() && own.compareTo(listed) < 0
        ? own
        : listed;
  }

  @Override
  protected double shellClearance(PlanTank tank) {
    return Working.attempt(tank.row(), new ShellDistance(tank, locationType(tank))::least)
        .orElseThrow();
  }

  @Override
  protected void checkShellDistance(PlanTank tank, GasFindings findings) {
    new ShellDistance(tank, locationType(tank)).check(findings);
  }

  @Override
  protected boolean knows(TankType type) {
    return !type.isInternalInsulation();
  }

  @Override
  protected void checkPadding(Row tank, GasFindings findings) {
    TankPressures.checkPadding(tank, findings);
  }

  @Override
  protected void checkProductPadding(String product, Row cargo, GasFindings findings) {
    TankPressures.checkProductPadding(product, cargo, findings);
  }

  @Override
  protected Outcome judgeFillingLimit(Working w) {
    Outcome normal = w.atMost(Tanks.FILLING_LIMIT, 98);
    return normal.passes()
        ? normal
        : w.atMost(Tanks.FILLING_LIMIT, 99.5)
            .doubtIf(true, "Above 98 % the conditions of 15.4.1 are to be shown.");
  }

  @Override
  protected void countedFillingLimit(Working w, Row tank) {
    if (fillingLimit(w, tank) > 99.5) {
      w.value("FL", "The greatest filling limit that the Code allows", 99.5, PERCENT);
    }
  }

  @Override
  protected Outcome controlledBasis(Working w, Row cargo) {
    return TankPressures.controlledBasis(w, cargo);
  }

  @Override
  protected void checkControl(Row cargo, GasFindings findings) {
    TankPressures.checkControl(cargo, findings);
  }

  @Override
  protected void checkFurther(Datasheet sheet, List<PlanTank> tanks, GasFindings findings) {
    AssumedDamage.report(this, findings);
    findings.remark(
        "Damage is assumed "
            + AssumedDamage.standard(sheet, 80)
            + " (2.6.1). Local damage reaches the least distance to the shell (2.3.2.2).");
    for (PlanTank tank : tanks) {
      Row row = tank.row();
      if (!knows(tank.type())
          || (tank.type() == TankType.TYPE_C && row.get(GasTank.SHAPE) == TankShape.PRISMATIC)) {
        findings.check(
            NOVEL,
            row,
            w ->
                w.review(
                    "The Code has no rules for such a tank, which needs a limit state design."));
      }
      TankPressures.checkHarbour(
          row, knows(tank.type()) && Containment.isGravityTank(row), findings);
    }
    for (Row cargo : sheet.rows(PlanSheet.CARGOES)) {
      if (Product.isCarbonDioxide(products().idOf(cargo))) {
        CarbonDioxide.check(cargo, findings);
      }
    }
  }
}
