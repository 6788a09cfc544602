package org.keelmark.rules.intlreg.tanker;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.PERCENT;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** The number and capacity of an oil carrier's slop tanks. */
final class Slops {
  static final Field<Double> GROSS_TONNAGE =
      number("grossTonnage", "Gross tonnage", NONE, 1, 500_000).sameAs(Particulars.GROSS_TONNAGE);
  static final Field<Boolean> COMBINATION = flag("combinationCarrier", "Combination carrier");
  static final Field<Boolean> CLOSED_CYCLE =
      flag("closedCycleWashing", "Closed-cycle tank washing")
          .help(
              "The slop tanks' first charge of water is enough for washing and for the eductors.");
  static final Field<Boolean> SMOOTH_WALLS =
      flag("smoothWallTanks", "Oil is carried only in tanks with smooth walls");

  static final Check CAPACITY =
      Check.of("slop-capacity", "Capacity of the slop tanks", "Ch 3, 3.3.3.2", M3)
          .reading(
              "The book only refers to MARPOL Annex I, regulation 29. The shares are those of a national enactment of it.");
  static final Check TANK_COUNT =
      Check.of("slop-tank-count", "Number of slop tanks", "Ch 3, 3.3.3.2 and 3.3.3.3");

  private Slops() {}

  static void check(Datasheet sheet, Findings findings) {
    if (sheet.get(GROSS_TONNAGE) < 150) {
      return;
    }
    List<Row> slops = tanks(sheet);
    findings.check(
        CAPACITY,
        w -> {
          OilTanks.totalVolume(w, sheet);
          if (w.value("k", "Share of the capacity", share(w), PERCENT) < 3) {
            w.note("A share below 3 % needs the acceptance of the flag administration.");
          }
          double required = w.step("V_req", "Least slop capacity", "k V / 100", M3);
          return w.atLeast(
              w.value("V_slop", "Volume of the slop tanks", OilTanks.volume(slops), M3), required);
        });
    findings.check(
        TANK_COUNT, w -> w.atLeast(slops.size(), w.get(Dimensions.DEADWEIGHT) >= 70_000 ? 2 : 1));
  }

  static List<Row> tanks(Datasheet sheet) {
    return sheet.rows(OilTanks.TABLE).stream()
        .filter(tank -> tank.get(OilTanks.USE) == OilTanks.Use.SLOP)
        .toList();
  }

  private static double share(Working w) {
    boolean closed = w.get(CLOSED_CYCLE);
    if (w.get(COMBINATION) && w.get(SMOOTH_WALLS)) {
      return closed ? 0.8 : 1;
    }
    if (w.get(Ballast.SEGREGATED) || w.get(OilTankPlan.CRUDE_WASHING)) {
      return closed ? 1.5 : 2;
    }
    return closed ? 2 : 3;
  }
}
