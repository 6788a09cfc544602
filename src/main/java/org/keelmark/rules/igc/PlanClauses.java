package org.keelmark.rules.igc;

import static org.keelmark.rules.igc.RevisedCode.at;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.common.gas.plan.AssumedDamage;
import org.keelmark.rules.common.gas.plan.Carriage;
import org.keelmark.rules.common.gas.plan.Containment;
import org.keelmark.rules.common.gas.plan.Loading;
import org.keelmark.rules.common.gas.plan.Location;
import org.keelmark.rules.common.gas.plan.ShipChecks;
import org.keelmark.rules.common.gas.plan.SpecialProducts;

/** The revised Code's numbering of the checks that it keeps from 1983. */
final class PlanClauses {
  static final List<Check> KEPT =
      List.of(
          at("1.1.2", ShipChecks.EDITION),
          at("2.3.1.1", AssumedDamage.SIDE_LENGTH),
          at("2.3.1.1", AssumedDamage.SIDE_PENETRATION),
          at("2.3.1.2", AssumedDamage.LENGTH_FORWARD),
          at("2.3.1.2", AssumedDamage.LENGTH_AFT),
          at("2.3.1.2", AssumedDamage.WIDTH_FORWARD),
          at("2.3.1.2", AssumedDamage.WIDTH_AFT),
          at("2.3.1.2", AssumedDamage.HEIGHT),
          at("2.1.2.3", ShipChecks.PG_LENGTH),
          at("2.1.2.3", ShipChecks.PG_TANK),
          at("2.1.2.3", ShipChecks.PG_MARVS),
          at("2.1.2.3", ShipChecks.PG_TEMPERATURE),
          at("3.1.6.1", ShipChecks.DOUBLE_BOTTOM),
          at("3.1.6.2", ShipChecks.DOUBLE_SIDE),
          at("17.13.1.1", ShipChecks.CHLORINE_TOTAL),
          at("2.4.1.1", Location.SIDE),
          at("2.4.1, 2.4.2", Location.BOTTOM),
          at("2.4.1", Location.SHELL),
          at("2.4.3", Location.WELL),
          RevisedCode.TYPE_PRESSURE,
          at("4.23.1.2", Containment.PRESSURE_FLOOR),
          at("4.13.2.1", Containment.MARVS),
          at("4.1.2, 17.3.2, 17.18.20", Containment.PADDING),
          at("15.3, 15.4", Containment.FILLING_LIMIT),
          at("4.4, 4.5, 4.6.1", Containment.BARRIER),
          at("4.5", Containment.COLD_CARGO),
          at("15.5.1", Loading.LIMIT),
          at("15.1.3, 15.5.2, 17.13.6.1", Loading.BASIS),
          at("15.5.1, 15.1.3.1", Loading.AT_RELIEF),
          RevisedCode.LISTED,
          at("4.1.3", Carriage.TEMPERATURE),
          at("4.5, 4.25.1", Carriage.INTEGRAL),
          at("4.13.2.2, 7.1.2, 17.3.2", Carriage.VAPOUR_PRESSURE),
          at("7.1.1, 7.4.1, 7.5, 16.9", Carriage.CONTROL)
              .reading(
                  "16.9.2 bars toxic cargoes as fuel in the text read. It has since been relaxed for ammonia, in a text that was not seen, so it fails nothing here."),
          at("2.1.3, 2.1.4", Carriage.SHIP_TYPE).reading(RevisedCode.PRODUCT_LIST),
          at("17.3; Ch 19, column d", Carriage.TANK_TYPE).reading(RevisedCode.PRODUCT_LIST),
          at("13.2.3; Ch 19, column g", Carriage.GAUGING).reading(RevisedCode.PRODUCT_LIST),
          at("17.10", Carriage.QUANTITY),
          at("17.13.1.1", SpecialProducts.CHLORINE_VOLUME),
          at("17.13.1.2", SpecialProducts.CHLORINE_PRESSURE),
          at("17.13.3.1", SpecialProducts.CHLORINE_TEMPERATURE),
          at("17.13.2.1", SpecialProducts.CHLORINE_DISCHARGE),
          at("17.13.1.4, 17.14.7, 17.18.22, 17.21.1", SpecialProducts.MARVS_MIN),
          at("17.18.22", SpecialProducts.MARVS_MAX),
          at("17.14.6, 17.18.21", SpecialProducts.COOLING),
          at("17.14.2", SpecialProducts.DECK_TANK),
          at("17.14.6", SpecialProducts.TEMPERATURE),
          at("17.14.7", SpecialProducts.MARVS_APPROVAL));

  private PlanClauses() {}
}
