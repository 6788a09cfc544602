package org.keelmark.rules.common.gas.plan;

import java.util.List;
import java.util.stream.Stream;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;
import org.keelmark.rules.Row;
import org.keelmark.rules.common.gas.Gas;
import org.keelmark.rules.common.gas.GasShip;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.ProductList;
import org.keelmark.rules.common.gas.TankType;
import org.keelmark.rules.common.tank.TankShape;

/** Holds a tank plan's figures to each other, and to the properties of its products. */
final class PlanDoubts {
  /** What rounding and the thickness of plating may account for, in metres. */
  private static final double SLACK = 0.1;

  private PlanDoubts() {}

  static void tank(Row tank, Doubts doubts) {
    Datasheet ship = tank.sheet();
    double breadth = ship.get(GasShip.BREADTH);
    double bottom = tank.get(Tanks.BOTTOM_DISTANCE);
    if (tank.get(GasTank.TYPE) == TankType.TYPE_C
        && tank.get(GasTank.SHAPE) == TankShape.PRISMATIC) {
      doubts.add(tank, GasTank.SHAPE, "is prismatic, but a type C tank is a pressure vessel");
    }
    if (tank.get(Tanks.ON_DECK)) {
      double deck = Drawn.find(ship, PlanShip.DEPTH).orElse(0.25 * breadth);
      doubts.between(tank, Tanks.BOTTOM_DISTANCE, 0.8 * deck, 2 * breadth, "its place on deck");
    } else {
      doubts.between(
          tank,
          Tanks.BOTTOM_DISTANCE,
          ship.get(PlanShip.DOUBLE_BOTTOM) - SLACK,
          breadth,
          "the double bottom and the breadth");
    }
    double side = tank.find(Tanks.SIDE_DISTANCE).orElse(breadth / 2);
    doubts.between(
        tank,
        Tanks.SHELL_DISTANCE,
        0,
        Math.min(bottom, side) + SLACK,
        "the distances to the bottom and the side");
    doubts.between(tank, Tanks.SIDE_DISTANCE, "0", "B / 2", "the breadth");
    doubts.between(tank, Tanks.WELL, 0, bottom, "the height of the tank's bottom");
    doubts.between(tank, GasTank.VOLUME, "0", "0.5 L B²", "the ship's length and breadth");
    outline(tank, doubts);
  }

  static void cargo(Row cargo, Doubts doubts) {
    doubts.between(cargo, Cargoes.MAX_TEMPERATURE, "t_min", "", "the lowest cargo temperature");
    Gas.of(cargo).ifPresent(gas -> properties(cargo, gas, doubts));
  }

  private static void outline(Row tank, Doubts doubts) {
    Datasheet ship = tank.sheet();
    doubts.between(
        tank,
        Tanks.X_FWD,
        Drawn.find(tank, Tanks.X_AFT).orElse(0.0),
        ship.get(GasShip.LENGTH),
        "the tank's aft end and the ship's length");
    if (!Drawn.has(tank, Tanks.WIDTH)) {
      return;
    }
    double width = tank.get(Tanks.WIDTH);
    double offset = Math.abs(Drawn.find(tank, Tanks.Y_CENTRE).orElse(0.0));
    double clear = (ship.get(GasShip.BREADTH) - width) / 2 - offset;
    if (!tank.get(Tanks.ON_DECK)) {
      for (Field<Double> distance : List.of(Tanks.SHELL_DISTANCE, Tanks.SIDE_DISTANCE)) {
        doubts.between(tank, distance, 0, clear + SLACK, "the tank's width and the ship's breadth");
      }
    }
    if (Stream.of(Tanks.X_AFT, Tanks.X_FWD, Tanks.HEIGHT)
        .allMatch(field -> Drawn.has(tank, field))) {
      double box =
          Math.abs(tank.get(Tanks.X_FWD) - tank.get(Tanks.X_AFT)) * width * tank.get(Tanks.HEIGHT);
      doubts.between(tank, GasTank.VOLUME, 0.4 * box, 1.05 * box, "the tank's dimensions");
    }
  }

  private static void properties(Row cargo, Gas gas, Doubts doubts) {
    String product = "the properties of " + Names.quote(cargo.get(ProductList.PRODUCT));
    String atRelief = product + " at the relief valve setting";
    double setting = cargo.follow(GasTank.REFERENCE).get(GasTank.MARVS);
    double coldest = cargo.get(Cargoes.TEMPERATURE);
    double warmest = Math.max(coldest, cargo.find(Cargoes.MAX_TEMPERATURE).orElse(coldest));
    double boils = gas.saturation(setting).max();
    doubts.between(
        cargo, Cargoes.BOILING_POINT, gas.boilingPoint().min(), gas.boilingPoint().max(), product);
    doubts.between(cargo, Cargoes.TEMPERATURE, -273, boils, atRelief);
    doubts.between(cargo, Cargoes.MAX_TEMPERATURE, -273, boils, atRelief);
    doubts.between(cargo, Cargoes.VAPOUR_PRESSURE, gas.leastVapourPressure(45), 500, product);
    doubts.between(
        cargo, Cargoes.DENSITY_AT_RELIEF, 0, gas.saturatedDensity(setting).max(), atRelief);
    if (setting < 0.7) {
      Row tank = cargo.follow(GasTank.REFERENCE);
      doubts.between(
          tank,
          Tanks.DESIGN_TEMPERATURE,
          -273,
          gas.boilingPoint().max(),
          product + " near atmospheric pressure");
    }
    if (coldest > boils) {
      return;
    }
    doubts.between(
        cargo,
        Cargoes.DENSITY_LOADING,
        gas.density(warmest).min(),
        gas.density(coldest).max(),
        product + " at the cargo temperature");
    double warmed =
        Math.min(
            gas.saturatedDensity(setting).max(),
            cargo.get(Cargoes.DENSITY_LOADING) * gas.densityKept(warmest, setting));
    if (cargo.get(Cargoes.BASIS) == Cargoes.Basis.RELIEF_SETTING) {
      doubts.between(cargo, Cargoes.DENSITY_REFERENCE, 0, warmed, atRelief);
    } else {
      doubts.between(
          cargo,
          Cargoes.DENSITY_REFERENCE,
          0,
          gas.density(warmest).max(),
          product + " at the highest cargo temperature");
      doubts.between(cargo, Cargoes.DENSITY_AT_RELIEF, 0, warmed, atRelief);
    }
  }
}
