package org.keelmark.rules.intlreg.gas;

import static org.keelmark.rules.intlreg.gas.Chapter18.at;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.common.gas.plan.Carriage;
import org.keelmark.rules.common.gas.plan.Containment;
import org.keelmark.rules.common.gas.plan.Loading;
import org.keelmark.rules.common.gas.plan.Location;
import org.keelmark.rules.common.gas.plan.ShipChecks;
import org.keelmark.rules.common.gas.plan.SpecialProducts;

/** Where chapter 18 has each of the shared checks of a tank plan. */
final class TankPlanClauses {
  private static final String TYPES =
      "The chapter names the ship types without defining them; the definitions are those of the IGC Code, 2.1.2.";
  private static final String MINUS =
      "The text has lost the minus sign of −10 °C, and calls the first kind of internal insulation tank type 2. Both are restored from the IGC Code.";

  static final List<Check> SHARED =
      List.of(
          at("1.1.1.2", ShipChecks.EDITION),
          at("1.1.3.2", ShipChecks.PG_LENGTH).reading(TYPES),
          at("1.1.3.2", ShipChecks.PG_TANK).reading(TYPES),
          at("1.1.3.2", ShipChecks.PG_MARVS).reading(TYPES),
          at("1.1.3.2", ShipChecks.PG_TEMPERATURE).reading(TYPES),
          at("3.2.1.4", ShipChecks.DOUBLE_BOTTOM),
          at("3.2.1.4", ShipChecks.DOUBLE_SIDE),
          at("15.2.6.1", ShipChecks.CHLORINE_TOTAL),
          at("3.1.2.1", Location.SIDE),
          at("3.1.2.1, 3.1.2.2", Location.BOTTOM),
          at("3.1.2.1, 3.1.2.2", Location.SHELL),
          Location.SHELL_2016,
          at("3.1.2.1, 3.1.2.2", Location.AGREEMENT),
          at("4.2.1", Containment.COLD_CARGO),
          at("17.1.1.2, 17.1.1.5", Loading.AT_RELIEF),
          at("3.1.2.4", Location.WELL),
          at("1.4", Containment.TYPE_PRESSURE),
          at("1.4.7", Containment.PRESSURE_FLOOR),
          at("5.1.6.1", Containment.MARVS),
          at("5.1.6.1", Containment.PADDING),
          at("6.3.3.19", Containment.PADDING_RELIEF),
          at("7.1.1.1, 16.1.1", Carriage.CONTROL),
          at("15.2.6.6", SpecialProducts.CHLORINE_DISCHARGE),
          at("17.1.1.1, 17.1.1.3", Containment.FILLING_LIMIT),
          at("4.2.1", Containment.BARRIER).reading(MINUS),
          at("17.1.1.2", Loading.LIMIT)
              .reading(
                  "The formula is lost from the text, though its symbols are defined. That of the IGC Code, 15.1.2, is used."),
          at("17.1.1.5, 17.1.1.6, 15.2.6.15", Loading.BASIS)
              .reading("For chlorine, the reference to 17.1.5.1 is read as 17.1.1.5 (1)."),
          at("17.1.1.5", Loading.LIQUID_FULL),
          at("20.1", Carriage.LISTED),
          at("2.2.2.1", Carriage.TEMPERATURE),
          at("1.4.1.3", Carriage.INTEGRAL),
          at("5.1.6.1, 15.1.3.2", Carriage.VAPOUR_PRESSURE),
          at("1.1.3.2, 20.1", Carriage.SHIP_TYPE).reading(TYPES),
          at("15.1.3", Carriage.TANK_TYPE),
          at("13.2.1.6, 20.1", Carriage.GAUGING),
          at("15.1.12", Carriage.QUANTITY),
          at("15.2.6.1", SpecialProducts.CHLORINE_VOLUME),
          at("15.2.6.2", SpecialProducts.CHLORINE_PRESSURE),
          at("15.2.6", SpecialProducts.CHLORINE_TEMPERATURE),
          at("15.2.1.7, 15.2.6.4, 15.2.8.20", SpecialProducts.MARVS_MIN),
          at("15.2.8.20", SpecialProducts.MARVS_MAX),
          at("15.2.1.6, 15.2.8.19", SpecialProducts.COOLING),
          at("15.2.1.2", SpecialProducts.DECK_TANK),
          at("15.2.1.6", SpecialProducts.TEMPERATURE),
          at("15.2.1.7", SpecialProducts.MARVS_APPROVAL));

  private TankPlanClauses() {}
}
