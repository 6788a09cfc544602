package org.keelmark.rules.common.gas.plan;

import static org.keelmark.rules.Unit.PERCENT;

import java.util.Optional;
import org.keelmark.rules.Check;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.Product;
import org.keelmark.rules.common.gas.ShipType;
import org.keelmark.rules.common.gas.TankType;

/** How full a tank may be loaded with a cargo. */
public final class Loading {
  public static final Check LIMIT = Check.of("loading-limit", "Loading limit", "15.1.2", PERCENT);
  public static final Check BASIS =
      Check.of("reference-basis", "Choice of reference temperature", "15.1.4, 15.1.5, 17.14.6.1");
  public static final Check LIQUID_FULL =
      Check.of(
          "liquid-full",
          "Liquid level at the relief valve setting",
          "15.1.4.2, LR 1.3-07, LR 15.1-01",
          PERCENT);

  public static final Check AT_RELIEF =
      Check.of(
          "loading-limit-at-relief",
          "Loading limit by the density at the relief valve setting",
          "15.1.2, 15.1.4.1",
          PERCENT);

  private Loading() {}

  /** Gives the finding on the loading limit, for the picture. */
  static Finding check(GasTankPlan book, Row cargo, GasFindings findings) {
    Row tank = cargo.follow(GasTank.REFERENCE);
    Finding limit = findings.check(LIMIT, cargo, w -> within(w, book, tank, "FL ρR / ρL"));
    findings.check(
        BASIS,
        cargo,
        w ->
            switch (w.get(Cargoes.BASIS)) {
              case RELIEF_SETTING ->
                  w.pass("The temperature at the relief valve setting may always be used.");
              case CONTROLLED -> controlled(w, book, cargo);
              case TYPE_C_AMBIENT -> ambient(w, tank, book.products().find(cargo));
            });
    if (findings.has(LIQUID_FULL)
        && cargo.get(Cargoes.BASIS) == Cargoes.Basis.CONTROLLED
        && !tank.get(Tanks.ADDITIONAL_RELIEF)) {
      findings.check(
          LIQUID_FULL,
          cargo,
          w ->
              book.liquidFull(
                  w,
                  tank,
                  w.step(
                      "V_S",
                      "Level once the cargo has warmed to the relief setting",
                      "LL ρL / ρS",
                      PERCENT)));
    }
    checkAtRelief(book, cargo, tank, findings);
    return limit;
  }

  /** On the relief-setting basis the two densities are one, so the lower must not go unused. */
  private static void checkAtRelief(GasTankPlan book, Row cargo, Row tank, GasFindings findings) {
    if (cargo.get(Cargoes.BASIS) == Cargoes.Basis.RELIEF_SETTING
        && cargo
            .find(Cargoes.DENSITY_AT_RELIEF)
            .filter(density -> density < cargo.get(Cargoes.DENSITY_REFERENCE))
            .isPresent()) {
      findings.check(
          AT_RELIEF,
          cargo,
          w ->
              within(w, book, tank, "FL ρS / ρL")
                  .orReview(
                      "The reference density entered is above that at the relief valve setting, although the two should be the same."));
    }
  }

  private static Outcome within(Working w, GasTankPlan book, Row tank, String formula) {
    book.countedFillingLimit(w, tank);
    return w.atMost(
        Cargoes.LOADING_LIMIT, w.step("LL_max", "Greatest loading limit", formula, PERCENT));
  }

  private static Outcome controlled(Working w, GasTankPlan book, Row cargo) {
    if (book.products().idOf(cargo).equals(Product.CHLORINE)) {
      return w.fail(
          "Chlorine's loading limit is to rest on the temperature at the relief valve setting.");
    }
    return book.controlledBasis(w, cargo);
  }

  static Outcome controlled(Working w, GasTankPlan book) {
    return switch (w.get(PlanShip.PRESSURE_CONTROL)) {
      case NONE ->
          w.fail("Without cargo control, use the temperature at the relief valve setting.");
      case PRESSURE_BUILD_UP ->
          book.acceptsPressureBuildUp()
              ? w.pass("This book counts pressure build-up as cargo control.")
              : w.fail("With pressure build-up, use the temperature at the relief valve setting.");
      case OTHER -> w.review("The society considers other control systems case by case.");
      case REFRIGERATION, BOIL_OFF_FUEL ->
          w.pass("The ship has cargo pressure and temperature control.");
    };
  }

  private static Outcome ambient(Working w, Row tank, Optional<Product> product) {
    if (w.get(tank, GasTank.TYPE) != TankType.TYPE_C) {
      return w.fail("Only a type C tank may be loaded on this basis.");
    }
    return product.filter(listed -> listed.shipType() == ShipType.TYPE_1G).isPresent()
        ? w.fail("A product that needs a type 1G ship may not be loaded on this basis.")
        : w.review("The society may allow this once the adequacy of the vent system is approved.");
  }
}
