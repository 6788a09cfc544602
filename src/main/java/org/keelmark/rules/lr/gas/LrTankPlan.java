package org.keelmark.rules.lr.gas;

import static org.keelmark.rules.Unit.M;

import java.time.LocalDate;
import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.ProductList;
import org.keelmark.rules.common.gas.plan.AssumedDamage;
import org.keelmark.rules.common.gas.plan.GasTankPlan;
import org.keelmark.rules.common.gas.plan.PlanShip;
import org.keelmark.rules.common.gas.plan.PlanTank;
import org.keelmark.rules.common.gas.plan.Tanks;
import org.keelmark.rules.common.tank.DamageExtents;

/** The tank plan under Lloyd's Register's rules. */
public final class LrTankPlan extends GasTankPlan {
  static final Check WELL_SHELL =
      Check.of("suction-well-shell", "Distance from the suction well to the shell", "2.6.1", M);
  static final Check COFFERDAMS =
      Check.of("hold-cofferdams", "Cofferdams between holds", "LR 3.1-02");

  private static final Declaration DECLARATION =
      declare(
              "lr-gas-tank-plan",
              Book.LR,
              PlanShip.DOUBLE_BOTTOM,
              PlanShip.DOUBLE_SIDE,
              PlanShip.COFFERDAMS)
          .checksIn(AssumedDamage.class, LrTankPlan.class)
          .checksIn(sharedChecks())
          .notChecked(
              "Survival of the assumed damage (2.7 to 2.9), which the damage stability booklet shows.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  protected ProductList products() {
    return LrProducts.LIST;
  }

  @Override
  protected LocalDate firstKeelDate() {
    return LocalDate.of(1998, 7, 1);
  }

  @Override
  protected boolean assumesDamage() {
    return true;
  }

  @Override
  protected boolean alwaysWantsDoubleBottom() {
    return true;
  }

  @Override
  protected boolean acceptsPressureBuildUp() {
    return false;
  }

  @Override
  protected Outcome liquidFull(Working w, Row tank, double level) {
    return w.atMost(level, fillingLimit(w, tank))
        .orReview(
            "Fit the additional relief system of 8.3, or show that neither a fire nor a loss of cargo control would fill the tank.");
  }

  @Override
  protected void checkFurther(Datasheet sheet, List<PlanTank> tanks, GasFindings findings) {
    AssumedDamage.report(this, findings);
    findings.remark("Damage is assumed " + AssumedDamage.standard(sheet, 125) + " (2.8.1).");
    findings.remark(
        "Only tanks for the products of a type 1G ship must lie beyond the reach of side damage (2.6.1).");
    List<PlanTank> inHolds = tanks.stream().filter(tank -> !tank.row().get(Tanks.ON_DECK)).toList();
    List<PlanTank> cold =
        inHolds.stream().filter(tank -> tank.row().get(Tanks.DESIGN_TEMPERATURE) < -55).toList();
    if (inHolds.size() > 1 && !cold.isEmpty()) {
      findings.check(
          COFFERDAMS,
          w ->
              w.holds(
                      w.get(PlanShip.COFFERDAMS),
                      "Below −55 °C the holds are to be separated by cofferdams.")
                  .orReviewIf(
                      cold.stream().allMatch(tank -> tank.type().isIndependent()),
                      "Independent tanks may do without, if the bulkheads cannot be cooled below −55 °C."));
    }
    for (PlanTank tank : tanks) {
      if (tank.row().has(Tanks.WELL)) {
        findings.check(
            WELL_SHELL,
            tank.row(),
            w ->
                w.atLeast(Tanks.WELL, DamageExtents.SHELL_CLEARANCE)
                    .orReviewIf(
                        !tank.is1G(),
                        "2.6.3 lets a well enter the height of bottom damage, but is silent on this distance."));
      }
    }
  }

  // Release 0.1.0 declared these here.

  @Override
  protected double protectedHeight(Working w, Datasheet sheet) {
    return super.protectedHeight(w, sheet);
  }

  @Override
  protected Outcome wellInSingleBottom(Working w) {
    return super.wellInSingleBottom(w);
  }
}
