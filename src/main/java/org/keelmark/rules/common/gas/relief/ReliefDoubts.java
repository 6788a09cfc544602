package org.keelmark.rules.common.gas.relief;

import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Names;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.gas.Gas;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.ProductList;

/** Holds a relief valve calculation's figures to each other, and to its products. */
final class ReliefDoubts {
  /** The valves are sized at 120 % of their setting. */
  private static final double ACCUMULATION = 1.2;

  private ReliefDoubts() {}

  static void scrutinise(Datasheet sheet, Table vents, Doubts doubts) {
    for (Row tank : sheet.rows(ReliefTanks.TABLE)) {
      tank(tank, doubts);
      double marvs = tank.get(GasTank.MARVS);
      double lowest = marvs;
      for (Row valve : sheet.rows(Valves.TABLE, GasTank.REFERENCE, tank)) {
        double setting = valve.get(Valves.SETTING);
        lowest = Math.min(lowest, setting);
        doubts.between(valve, Valves.SETTING, 0.15 * marvs, 200, "the tank's MARVS");
        doubts.between(
            valve,
            Valves.INLET_PRESSURE,
            0,
            1.01 * ACCUMULATION * Math.max(marvs, setting),
            "the greatest pressure in the tank");
      }
      for (Row cargo : sheet.rows(Capacity.CARGOES, GasTank.REFERENCE, tank)) {
        vapour(cargo, ACCUMULATION * lowest, ACCUMULATION * 1.05 * marvs, doubts);
      }
    }
    sheet.rows(Capacity.LEVEL_RELIEFS).forEach(system -> levelRelief(system, doubts));
    for (Row vent : sheet.rows(vents)) {
      doubts.between(
          vent,
          Vents.ABOVE_WORKING_AREA,
          -50,
          vent.get(Vents.ABOVE_DECK),
          "the height above the weather deck");
      doubts.between(vent, Vents.TO_OPENING, "0", "L", "the ship's length");
    }
  }

  private static void tank(Row tank, Doubts doubts) {
    // No shape has less surface than a sphere, whose factor is 4.84.
    doubts.between(
        tank, ReliefTanks.SURFACE, "4.75 V^(2 / 3)", "14 V^(2 / 3)", "the tank's volume");
    doubts.between(tank, ReliefTanks.BOTTOM, "0", "0.4 A_t", "the outer surface area");
    if (tank.get(ReliefTanks.EXPOSURE) == ReliefTanks.Exposure.MEMBRANE) {
      doubts.between(tank, GasTank.MARVS, 0, 0.7, "the fire factor of a membrane tank");
      doubts.between(tank, ReliefTanks.EXTERNAL_PRESSURE, 0, 0.25, "what a membrane can stand");
    } else if (tank.find(ReliefTanks.EXTERNAL_PRESSURE).orElse(0.0) > 0.25
        && tank.get(ReliefTanks.PROTECTION) == ReliefTanks.Protection.NONE) {
      doubts.between(
          tank,
          ReliefTanks.MAX_VACUUM,
          0.1,
          50,
          "a full discharge without vapour return or protection");
    }
  }

  private static void levelRelief(Row system, Doubts doubts) {
    double setting = system.get(Valves.SETTING);
    doubts.between(
        system,
        Valves.SETTING,
        0,
        system.follow(GasTank.REFERENCE).get(GasTank.MARVS),
        "the tank's MARVS");
    doubts.between(system, Valves.CAPACITY, 0, 200, "the size of real valves");
    doubts.between(system, Capacity.GRADIENT, 0, 6000, "the rules' figures for other products");
    vapour(system, setting, ACCUMULATION * setting, doubts);
    Gas.of(system)
        .map(gas -> gas.saturatedDensity(setting))
        .ifPresent(
            range ->
                doubts.between(
                    system, Capacity.LIQUID_DENSITY, range.min(), range.max(), source(system)));
  }

  /** The cargo is relieved at a pressure between these two. */
  private static void vapour(Row cargo, double least, double most, Doubts doubts) {
    Gas gas = Gas.of(cargo).orElse(null);
    if (gas == null) {
      return;
    }
    String source = source(cargo);
    doubts.between(
        cargo, Capacity.MOLECULAR_MASS, gas.molarMass().min(), gas.molarMass().max(), source);
    doubts.between(cargo, Capacity.HEAT_RATIO, 1, gas.greatestHeatRatio(), source);
    doubts.between(
        cargo,
        Capacity.TEMPERATURE,
        gas.saturation(least).min(),
        gas.saturation(most).max() + 10,
        source);
    doubts.between(cargo, Capacity.LATENT_HEAT, 0, gas.greatestLatentHeat(least), source);
    doubts.between(cargo, Capacity.COMPRESSIBILITY, gas.leastCompressibility(most), 1.05, source);
  }

  private static String source(Row cargo) {
    return "the properties of " + Names.quote(cargo.get(ProductList.PRODUCT)) + " when relieving";
  }
}
