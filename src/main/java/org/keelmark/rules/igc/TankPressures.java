package org.keelmark.rules.igc;

import static org.keelmark.rules.Unit.BAR;

import org.keelmark.rules.Check;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.Product;
import org.keelmark.rules.common.gas.TankType;
import org.keelmark.rules.common.gas.plan.Cargoes;
import org.keelmark.rules.common.gas.plan.Carriage;
import org.keelmark.rules.common.gas.plan.Containment;
import org.keelmark.rules.common.gas.plan.PlanShip;
import org.keelmark.rules.common.gas.plan.SpecialProducts;
import org.keelmark.rules.common.gas.plan.Tanks;

/** The pressures that a tank meets in harbour, under padding, and from its cargo. */
final class TankPressures {
  static final Check DISCHARGE =
      Check.of(
          "discharge-pressure",
          "Padding or discharge pressure below the relief valve setting",
          "5.6.2",
          BAR);
  static final Check HARBOUR =
      Check.of("harbour-pressure", "Higher vapour pressure in harbour", "4.13.2.3", BAR);
  static final Check NO_VENTING =
      Check.of(
          "no-venting", "Relief valve setting above the cargo's vapour pressure", "7.1.3", BAR);
  static final Check PRODUCT_PADDING =
      Check.of("product-padding", "Padding pressure for the product", "17.18.27, 17.14.8", BAR);

  private static final String IN_HARBOUR =
      "The harbour setting covers it, if the tank bears this pressure only there.";

  private TankPressures() {}

  static void checkPadding(Row tank, GasFindings findings) {
    findings.check(
        Containment.PADDING,
        tank,
        w -> {
          double padding = PlanSheet.padding(w, tank);
          return w.atLeast(GasTank.DESIGN_PRESSURE, padding)
              .orReviewIf(harbour(tank, Limit.AT_LEAST, padding), IN_HARBOUR);
        });
    if (tank.find(Tanks.PADDING).orElse(0.0) > 0) {
      findings.check(
          DISCHARGE,
          tank,
          w ->
              w.compare(Tanks.PADDING, Limit.BELOW, w.get(GasTank.MARVS))
                  .orReviewIf(harbour(tank, Limit.ABOVE, tank.get(Tanks.PADDING)), IN_HARBOUR));
    }
  }

  static void checkHarbour(Row tank, boolean gravityTank, GasFindings findings) {
    if (harbour(tank, Limit.ABOVE, tank.get(GasTank.DESIGN_PRESSURE))) {
      String consent = "A higher pressure in harbour needs the Administration's consent.";
      findings.check(
          HARBOUR,
          tank,
          w ->
              gravityTank
                  ? w.compare(PlanSheet.HARBOUR_PRESSURE, Limit.BELOW, 0.7).doubtIf(true, consent)
                  : w.review(consent));
    }
  }

  static void checkProductPadding(String product, Row cargo, GasFindings findings) {
    Row tank = cargo.follow(GasTank.REFERENCE);
    if (product.equals(Product.CHLORINE)) {
      findings.check(
          SpecialProducts.CHLORINE_DISCHARGE,
          cargo,
          w -> w.atMost(PlanSheet.padding(w, tank), 10.5));
    } else if (SpecialProducts.isPadded(product)) {
      findings.check(PRODUCT_PADDING, cargo, w -> w.atLeast(PlanSheet.padding(w, tank), 0.07));
    }
  }

  static void checkControl(Row cargo, GasFindings findings) {
    if (cargo.sheet().get(PlanShip.PRESSURE_CONTROL) == PlanShip.PressureControl.NONE) {
      findings.check(
          NO_VENTING,
          cargo,
          w ->
              w.atLeast(
                      w.get(cargo.follow(GasTank.REFERENCE), GasTank.MARVS),
                      w.get(Cargoes.VAPOUR_PRESSURE))
                  .orReview(
                      "The valves would lift at 45 °C, and cargo may be vented only in an emergency."));
    } else {
      findings.check(Carriage.CONTROL, cargo, w -> control(w, cargo));
    }
  }

  /** Pressure build-up now counts as control, and burning the vapour does so for LNG alone. */
  static Outcome controlledBasis(Working w, Row cargo) {
    return switch (w.get(PlanShip.PRESSURE_CONTROL)) {
      case NONE ->
          w.fail("Without cargo control, use the temperature at the relief valve setting.");
      case REFRIGERATION -> w.pass("The ship has cargo pressure and temperature control.");
      case BOIL_OFF_FUEL -> burning(w, cargo);
      case PRESSURE_BUILD_UP, OTHER ->
          w.review(
              "The highest temperature under this kind of control is to be shown case by case.");
    };
  }

  private static Outcome control(Working w, Row cargo) {
    return switch (w.get(PlanShip.PRESSURE_CONTROL)) {
      case REFRIGERATION ->
          w.pass("Reliquefaction or cooling is a means of control for any cargo.");
      case BOIL_OFF_FUEL -> {
        Outcome outcome = burning(w, cargo);
        yield outcome.orReviewIf(
            outcome.fails()
                && isHeldUnaided(
                    w, cargo, cargo.follow(GasTank.REFERENCE).get(GasTank.TYPE) == TankType.TYPE_C),
            "The tank holds the cargo's full vapour pressure, but its use as fuel needs the Administration's consent.");
      }
      default ->
          isHeldUnaided(w, cargo, false)
              ? w.pass("The tank holds the cargo's full vapour pressure, so it needs no control.")
              : w.review(
                  "The Administration judges whether this leaves a margin for the voyage, and the certificate states the conditions.");
    };
  }

  private static Outcome burning(Working w, Row cargo) {
    return w.holds(
            RevisedCode.PRODUCTS.idOf(cargo).equals(Product.METHANE),
            "Burning the vapour counts as control for LNG alone.")
        .orReviewIf(RevisedCode.PRODUCTS.find(cargo).isEmpty(), "The product is not known.");
  }

  private static boolean isHeldUnaided(Working w, Row cargo, boolean ask) {
    if (!ask && !cargo.has(Cargoes.VAPOUR_PRESSURE)) {
      return false;
    }
    Row tank = cargo.follow(GasTank.REFERENCE);
    return Limit.AT_MOST.isMet(
        w.get(Cargoes.VAPOUR_PRESSURE),
        Math.min(w.get(tank, GasTank.DESIGN_PRESSURE), w.get(tank, GasTank.MARVS)));
  }

  private static boolean harbour(Row tank, Limit limit, double pressure) {
    return tank.find(PlanSheet.HARBOUR_PRESSURE)
        .filter(harbour -> limit.isMet(harbour, pressure))
        .isPresent();
  }
}
