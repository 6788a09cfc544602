package org.keelmark.rules.common.gas.plan;

import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.M3;

import java.util.Set;
import org.keelmark.rules.Check;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.Product;
import org.keelmark.rules.common.gas.ProductSettings;
import org.keelmark.rules.common.gas.TankType;

/** What chlorine and the oxides of ethylene and propylene ask of their tanks. */
public final class SpecialProducts {
  public static final Check CHLORINE_VOLUME =
      Check.of("chlorine-tank-volume", "Volume of a chlorine tank", "17.14.1.1", M3);
  public static final Check CHLORINE_PRESSURE =
      Check.of("chlorine-design-pressure", "Design vapour pressure for chlorine", "17.14.1.2", BAR);
  public static final Check CHLORINE_TEMPERATURE =
      Check.of(
          "chlorine-design-temperature", "Design temperature for chlorine", "17.14.3.1", CELSIUS);
  public static final Check CHLORINE_DISCHARGE =
      Check.of(
          "chlorine-discharge-pressure", "Pressure while chlorine is discharged", "17.14.2.1", BAR);
  public static final Check MARVS_MIN =
      Check.of(
              "product-marvs-min",
              "Least relief valve setting for the product",
              "17.14.1.4, 17.16.7, 17.20.12",
              BAR)
          .reading(ProductSettings.RESTORED);
  public static final Check MARVS_MAX =
      Check.of(
              "product-marvs-max", "Greatest relief valve setting for the product", "17.20.12", BAR)
          .reading(ProductSettings.RESTORED);
  public static final Check COOLING =
      Check.of("product-cooling", "Cooling for the product", "17.16.6, 17.20.11");
  public static final Check DECK_TANK =
      Check.of("product-deck-tank", "Ethylene oxide not in a deck tank", "17.16.2");
  public static final Check TEMPERATURE =
      Check.of("product-temperature", "Temperature of ethylene oxide", "17.16.6", CELSIUS);
  public static final Check MARVS_APPROVAL =
      Check.of(
          "product-marvs-approval", "Greatest relief valve setting for ethylene oxide", "17.16.7");

  private static final Set<String> PADDED =
      Set.of(Product.ETHYLENE_OXIDE, Product.PROPYLENE_OXIDE, Product.MIXED_OXIDES);

  private SpecialProducts() {}

  static void scrutinise(String product, Row tank, Doubts doubts) {
    boolean denied =
        tank.find(Tanks.PADDING)
            .map(pressure -> pressure == 0)
            .orElseGet(
                () -> Tanks.PADDING.fitting().filter(tank.sheet()::isNoneFitted).isPresent());
    if (denied && PADDED.contains(product)) {
      doubts.add(
          tank,
          Tanks.PADDING,
          "is none, but ethylene and propylene oxide are to be carried under nitrogen");
    }
  }

  /** Whether the product is to be carried under nitrogen. */
  public static boolean isPadded(String product) {
    return PADDED.contains(product);
  }

  static void checkDischarge(String product, Row cargo, GasFindings findings) {
    Row tank = cargo.follow(GasTank.REFERENCE);
    if (product.equals(Product.CHLORINE) && tank.has(Tanks.PADDING)) {
      findings.check(CHLORINE_DISCHARGE, cargo, w -> w.atMost(w.get(tank, Tanks.PADDING), 10.5));
    }
  }

  static void check(GasTankPlan book, Row cargo, GasFindings findings) {
    String product = book.products().idOf(cargo);
    Row tank = cargo.follow(GasTank.REFERENCE);
    if (product.equals(Product.CHLORINE)) {
      findings.check(CHLORINE_VOLUME, cargo, w -> w.atMost(w.get(tank, GasTank.VOLUME), 600));
      findings.check(
          CHLORINE_PRESSURE, cargo, w -> w.atLeast(w.get(tank, GasTank.DESIGN_PRESSURE), 13.5));
      findings.check(
          CHLORINE_TEMPERATURE, cargo, w -> w.atMost(w.get(tank, Tanks.DESIGN_TEMPERATURE), -40));
    }
    book.checkProductPadding(product, cargo, findings);
    if (ProductSettings.hasLeast(product)) {
      findings.check(
          MARVS_MIN,
          cargo,
          w ->
              w.atLeast(
                  w.get(tank, GasTank.MARVS),
                  ProductSettings.least(w, product, tank, GasTank.DESIGN_PRESSURE)));
    }
    if (tank.get(GasTank.TYPE) == TankType.TYPE_C) {
      ProductSettings.greatest(product)
          .ifPresent(
              ceiling ->
                  findings.check(
                      MARVS_MAX, cargo, w -> w.atMost(w.get(tank, GasTank.MARVS), ceiling)));
    }
    if (needsCooling(product, tank.get(GasTank.DESIGN_PRESSURE))) {
      findings.check(
          COOLING,
          cargo,
          w ->
              w.holds(
                  w.get(PlanShip.PRESSURE_CONTROL) == PlanShip.PressureControl.REFRIGERATION,
                  "In this tank the product is to be refrigerated."));
    }
    if (product.equals(Product.ETHYLENE_OXIDE)) {
      findings.check(
          DECK_TANK,
          cargo,
          w ->
              w.holds(
                  !w.get(tank, Tanks.ON_DECK),
                  "Ethylene oxide may not be carried in a deck tank."));
      findings.check(TEMPERATURE, cargo, w -> temperature(w, cargo));
      findings.check(
          MARVS_APPROVAL,
          cargo,
          w -> w.review("The greatest setting needs the society's special approval."));
    }
  }

  private static boolean needsCooling(String product, double designPressure) {
    return switch (product) {
      case Product.ETHYLENE_OXIDE -> true;
      case Product.PROPYLENE_OXIDE -> designPressure < 0.6;
      case Product.MIXED_OXIDES -> designPressure < 1.2;
      default -> false;
    };
  }

  private static Outcome temperature(Working w, Row cargo) {
    Outcome coldest = w.compare(Cargoes.TEMPERATURE, Limit.BELOW, 30);
    if (coldest.fails() && !cargo.has(Cargoes.MAX_TEMPERATURE)) {
      return coldest;
    }
    return w.compare(
        w.step("t", "Highest temperature", "max(t_min, t_max)", CELSIUS), Limit.BELOW, 30);
  }
}
