package org.keelmark.rules.intlreg.gas;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;

import java.util.List;
import java.util.Optional;
import org.keelmark.rules.Book;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.Product;
import org.keelmark.rules.common.gas.ProductList;
import org.keelmark.rules.common.gas.plan.GasTankPlan;
import org.keelmark.rules.common.gas.plan.PlanShip;
import org.keelmark.rules.common.gas.plan.PlanTank;
import org.keelmark.rules.common.gas.plan.Tanks;

/** The tank plan under INTLREG's chapter 18. */
public final class IntlregTankPlan extends GasTankPlan {
  private static final Field<Double> GIRDER =
      number("ruleCentreGirderHeight", "Rule height of the centre girder", M, 0, 10)
          .symbol("h_g")
          .orDerived("not counted for suction wells; the tanks' own check then lacks data")
          .help("For a dry cargo ship, from Part 3 of the rules.")
          .usual(0.5, 3);

  static final Check GIRDER_HEIGHT =
      Check.of(
          "tank-girder-height",
          "Height above the bottom, by the centre girder",
          "Ch 18, 3.1.2.1, 3.1.2.2",
          M);

  private static final Declaration DECLARATION =
      declare(
              "intlreg-gas-tank-plan",
              Book.INTLREG,
              PlanShip.DOUBLE_BOTTOM,
              GIRDER,
              PlanShip.DOUBLE_SIDE,
              PlanShip.COFFERDAMS.help("Recorded only; this book does not ask for them."))
          .checks(TankPlanClauses.SHARED)
          .checksIn(IntlregTankPlan.class)
          .readings(
              "Some cells of the product list are misprinted or doubtful. A finding that uses one says how it is read.")
          .notChecked(
              "Damage stability, on which the chapter is silent, and the rule height of the centre girder itself.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  protected ProductList products() {
    return Chapter18.PRODUCTS;
  }

  @Override
  protected double protectedHeight(Working w, Datasheet sheet) {
    double height = w.step("v", "Least height of a tank", "max(min(B / 15, 2), 0.76)", M);
    if (!sheet.has(GIRDER)) {
      w.note("The rule height of the centre girder is not given, and may ask for more.");
      return height;
    }
    return w.step("v", "Least height, with the centre girder", "max(v, h_g)", M);
  }

  @Override
  protected Outcome wellInSingleBottom(Working w) {
    return w.atLeast(Tanks.WELL, w.symbol("v"))
        .orReview("The chapter makes no allowance for a well in a ship without a double bottom.");
  }

  @Override
  protected Optional<String> vapourPressureDoubt(Row cargo) {
    boolean controlled =
        cargo.sheet().get(PlanShip.PRESSURE_CONTROL) != PlanShip.PressureControl.NONE;
    return controlled && products().idOf(cargo).equals(Product.CARBON_DIOXIDE)
        ? Optional.of(
            "The list asks for the full vapour pressure at ambient temperature, which carbon dioxide does not have above its critical point of 31 °C.")
        : Optional.empty();
  }

  @Override
  protected void checkFurther(Datasheet sheet, List<PlanTank> tanks, GasFindings findings) {
    for (PlanTank tank : tanks) {
      findings.check(GIRDER_HEIGHT, tank.row(), w -> w.atLeast(tank.height(w), w.get(GIRDER)));
    }
  }

  // Release 0.1.0 declared these here.

  @Override
  protected boolean acceptsPressureBuildUp() {
    return super.acceptsPressureBuildUp();
  }

  @Override
  protected boolean alwaysWantsDoubleBottom() {
    return super.alwaysWantsDoubleBottom();
  }

  @Override
  protected Outcome liquidFull(Working w, Row tank, double level) {
    return super.liquidFull(w, tank, level);
  }
}
