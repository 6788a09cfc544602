package org.keelmark.rules.igc;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.M3;

import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.Gas;
import org.keelmark.rules.common.gas.GasTables;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.plan.Cargoes;
import org.keelmark.rules.common.gas.plan.Tanks;

/** What the revised Code adds to the datasheet of a tank plan. */
final class PlanSheet {
  static final Field<Boolean> ABAFT_BULKHEAD =
      Field.flag(
              "tanksAftOfCollisionBulkhead", "Every cargo tank lies abaft the collision bulkhead")
          .optional();
  static final Field<Double> GROSS_VOLUME =
      number("grossVolume", "Gross volume", M3, 0.01, 200_000)
          .symbol("Vc")
          .optional()
          .help("At 20 °C, with domes, and with every part that shares a bulkhead with this one.")
          .unasked(
              "it lies between the tank's volume and that of all like tanks, and is asked for where that matters");
  static final Field<Boolean> HAS_WELL =
      Field.flag("suctionWell", "The tank has a suction well")
          .orDerived("yes, except on a deck tank")
          .unasked("the well's height is asked for instead");
  static final Field<Double> HARBOUR_PRESSURE =
      number("harbourPressure", "Higher pressure and relief setting for harbour", BAR, 0, 200)
          .symbol("Ph")
          .optional()
          .unasked("none is then claimed");
  static final Field<Double> TRIPLE_POINT =
      number("triplePointPressure", "Triple point of this carbon dioxide", BAR, 0, 50)
          .usual(4, 15)
          .orDerived("5 bar, if it is of high purity")
          .unasked("17.21.1; asked for reclaimed carbon dioxide");
  static final Field<Double> TRIP_PRESSURE =
      number("tripPressure", "Setting of the low-pressure alarm and shutdown", BAR, 0, 200)
          .optional()
          .help("For carbon dioxide. The lower, if they differ.");
  static final Field<Double> TRIP_TEMPERATURE =
      number("tripTemperature", "Saturation temperature at that setting", CELSIUS, -100, 50)
          .optional();

  static final Table TANKS =
      GasTables.revise(
          Tanks.TABLE,
          Tanks.SHELL_DISTANCE.help(
              "In any direction, from moulded line to moulded line, ignoring insulation."),
          Tanks.WELL.unasked("asked for wherever the tank may have a well"),
          GROSS_VOLUME,
          HAS_WELL,
          HARBOUR_PRESSURE);
  static final Table CARGOES =
      GasTables.revise(Cargoes.TABLE, TRIPLE_POINT, TRIP_PRESSURE, TRIP_TEMPERATURE);

  private PlanSheet() {}

  /** Whether the blank is answered by "none fitted". */
  static boolean isNone(Row tank, Field<?> field) {
    return !tank.has(field) && field.fitting().filter(tank.sheet()::isNoneFitted).isPresent();
  }

  static double padding(Working w, Row tank) {
    return isNone(tank, Tanks.PADDING)
        ? w.value("p", "Padding or gas discharge pressure (none fitted)", 0, BAR)
        : w.get(tank, Tanks.PADDING);
  }

  static void validate(Datasheet sheet, Problems problems) {
    sheet.rows(TANKS).forEach(tank -> problems.notAbove(tank, GasTank.VOLUME, GROSS_VOLUME));
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    for (Row tank : sheet.rows(TANKS)) {
      if (tank.has(Tanks.WELL) && !tank.find(HAS_WELL).orElse(true)) {
        doubts.add(tank, Tanks.WELL, "is given for a tank that is said to have no well");
      }
      doubts.between(tank, HARBOUR_PRESSURE, "MARVS", "", "the setting at sea");
    }
    for (Row cargo : sheet.rows(CARGOES)) {
      doubts.between(
          cargo,
          TRIP_PRESSURE,
          0,
          cargo.follow(GasTank.REFERENCE).get(GasTank.MARVS),
          "the tank's relief valve setting");
      Gas.of(cargo)
          .flatMap(gas -> cargo.find(TRIP_PRESSURE).map(gas::saturation))
          .ifPresent(
              boils ->
                  doubts.between(
                      cargo,
                      TRIP_TEMPERATURE,
                      -100,
                      boils.max(),
                      "the product's saturation at that setting"));
    }
  }
}
