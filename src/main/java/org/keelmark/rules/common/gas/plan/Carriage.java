package org.keelmark.rules.common.gas.plan;

import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.M3;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.keelmark.rules.Check;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.Product;
import org.keelmark.rules.common.gas.ProductList;
import org.keelmark.rules.common.gas.ShipType;
import org.keelmark.rules.common.gas.TankType;

/** Whether the ship and the tank suit a cargo. */
public final class Carriage {
  public static final Check LISTED = Check.of("product-listed", "Product is in the list", "1.1.6");
  public static final Check TEMPERATURE =
      Check.of("design-temperature", "Cargo temperature", "4.2.7", CELSIUS);
  public static final Check INTEGRAL =
      Check.of("integral-boiling-point", "Boiling point in an integral tank", "4.2.1.3", CELSIUS);
  public static final Check VAPOUR_PRESSURE =
      Check.of(
          "vapour-pressure-45",
          "Design vapour pressure for the cargo at 45 °C",
          "4.2.6.2, 7.1.3, 17.3.2",
          BAR);
  public static final Check CONTROL =
      Check.of("pressure-control", "Means of pressure control for the cargo", "7.1.1, 16.1");
  public static final Check SHIP_TYPE =
      Check.of("ship-type", "Ship type for the product", "2.1.3, 2.1.4");
  public static final Check TANK_TYPE =
      Check.of("tank-type-product", "Tank type for the product", "17.3; Ch 19, column d");
  public static final Check GAUGING =
      Check.of("gauging-type", "Level gauging for the product", "13.2.2; Ch 19, column g");
  public static final Check QUANTITY =
      Check.of("quantity-per-tank", "Quantity in one tank", "17.11", M3);

  private Carriage() {}

  static void check(GasTankPlan book, Row cargo, GasFindings findings) {
    Row tank = cargo.follow(GasTank.REFERENCE);
    Optional<Product> product = book.products().find(cargo);
    findings.check(LISTED, cargo, w -> listed(w, product));
    findings.check(
        TEMPERATURE,
        cargo,
        w -> w.atLeast(Cargoes.TEMPERATURE, w.get(tank, Tanks.DESIGN_TEMPERATURE)));
    if (tank.get(GasTank.TYPE) == TankType.INTEGRAL) {
      findings.check(
          INTEGRAL,
          cargo,
          w ->
              w.atLeast(w.value("Tb", "Boiling point", PlanTank.boilingPoint(cargo), CELSIUS), -10)
                  .orReview("A colder cargo needs special consideration."));
    }
    Optional<Product> unaided = product.filter(Product::fullVapourPressure);
    if (cargo.sheet().get(PlanShip.PRESSURE_CONTROL) == PlanShip.PressureControl.NONE
        || unaided.isPresent()) {
      findings.check(
          VAPOUR_PRESSURE,
          cargo,
          w -> {
            unaided.ifPresent(listed -> listed.noteOn(Product.Cell.TANK, w));
            return book.vapourPressureDoubt(cargo)
                .map(w::review)
                .orElseGet(
                    () ->
                        w.atLeast(
                            w.get(tank, GasTank.DESIGN_PRESSURE), w.get(Cargoes.VAPOUR_PRESSURE)));
          });
    }
    book.checkControl(cargo, findings);
    product.ifPresent(listed -> checkListed(listed, cargo, tank, findings));
  }

  static void checkControl(GasTankPlan book, Row cargo, GasFindings findings) {
    PlanShip.PressureControl control = cargo.sheet().get(PlanShip.PRESSURE_CONTROL);
    if (control != PlanShip.PressureControl.NONE
        && control != PlanShip.PressureControl.REFRIGERATION) {
      findings.check(CONTROL, cargo, w -> control(w, cargo, book.products().find(cargo)));
    }
  }

  private static Outcome control(Working w, Row cargo, Optional<Product> product) {
    PlanShip.PressureControl control = w.get(PlanShip.PRESSURE_CONTROL);
    boolean burnt = control == PlanShip.PressureControl.BOIL_OFF_FUEL;
    if (burnt && product.filter(listed -> listed.id().equals(Product.METHANE)).isPresent()) {
      return w.pass("The boil-off of methane may be burnt as fuel.");
    }
    if (cargo.has(Cargoes.VAPOUR_PRESSURE)
        && w.get(Cargoes.VAPOUR_PRESSURE)
            <= w.get(cargo.follow(GasTank.REFERENCE), GasTank.MARVS)) {
      return w.pass("The tank holds the cargo's full vapour pressure, so it needs no control.");
    }
    if (burnt) {
      return w.fail("Only the boil-off of methane may be burnt in machinery spaces of category A.")
          .orReviewIf(product.isEmpty(), "The product is not known.")
          .orReviewIf(
              w.get(PlanShip.AUXILIARY_FUEL),
              "Auxiliary services elsewhere need special consideration.");
    }
    return w.review(
        control == PlanShip.PressureControl.PRESSURE_BUILD_UP
            ? "The society judges in each case whether insulation and design pressure leave a margin for the voyage."
            : "Another system needs the society's acceptance.");
  }

  /** Whether the product of the row in hand was found in the list. */
  public static Outcome listed(Working w, Optional<Product> found) {
    w.get(ProductList.PRODUCT);
    if (found.isEmpty()) {
      return w.review(
          "The list has no such product. Correct its name, or ask the society for conditions of carriage.");
    }
    Product product = found.get();
    product.noteOn(Product.Cell.REQUIREMENTS, w);
    String special =
        product.requirements().isEmpty()
            ? "no special requirements"
            : "the special requirements " + String.join(", ", product.requirements());
    return w.pass(product.name() + " is listed, with " + special + ".");
  }

  private static void checkListed(Product product, Row cargo, Row tank, GasFindings findings) {
    findings.check(
        SHIP_TYPE,
        cargo,
        w -> {
          product.noteOn(Product.Cell.SHIP_TYPE, w);
          String types =
              Arrays.stream(ShipType.values())
                  .filter(type -> type.mayCarry(product))
                  .map(ShipType::id)
                  .collect(Collectors.joining(" or "));
          return w.holds(
              w.get(PlanShip.TYPE).mayCarry(product),
              product.name() + " needs a ship of type " + types + ".");
        });
    if (product.containment() != Product.TankNeed.ANY) {
      findings.check(TANK_TYPE, cargo, w -> tankType(w, product, w.get(tank, GasTank.TYPE)));
    }
    findings.check(GAUGING, cargo, w -> gauging(w, product, w.get(tank, Tanks.GAUGING)));
    if (product.maxQuantity().isPresent()) {
      findings.check(
          QUANTITY,
          cargo,
          w -> {
            w.get(tank, GasTank.VOLUME);
            return w.atMost(
                w.step("Q", "Quantity loaded", "V LL / 100", M3),
                product.maxQuantity().getAsDouble());
          });
    }
  }

  private static Outcome tankType(Working w, Product product, TankType type) {
    product.noteOn(Product.Cell.TANK, w);
    return product.containment() == Product.TankNeed.TYPE_C
        ? w.holds(type == TankType.TYPE_C, product.name() + " needs a type C tank.")
        : w.holds(type.isIndependent(), product.name() + " needs an independent tank.");
  }

  private static Outcome gauging(Working w, Product product, Tanks.Gauging fitted) {
    product.noteOn(Product.Cell.GAUGING, w);
    return switch (product.gauging()) {
      case "R" -> w.pass("Indirect, closed and restricted gauges are all allowed.");
      case "C" ->
          w.holds(fitted != Tanks.Gauging.RESTRICTED, "The gauge is to be indirect or closed.");
      default ->
          w.holds(
              fitted == Tanks.Gauging.INDIRECT || fitted == Tanks.Gauging.CLOSED_EXTERNAL,
              "The gauge is to be indirect, or closed and outside the tank.");
    };
  }
}
