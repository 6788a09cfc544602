package org.keelmark.rules.intlreg.lfl;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Unit.LITRE;
import static org.keelmark.rules.Unit.L_MIN;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.PERCENT;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.demand.Entries.tally;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** The foam system of the cargo deck: Ch 5, 8.5.2. */
final class DeckFoam {
  private static final String CLAUSE = "Ch 5, 8.5.2.1";

  private static final Field<Boolean> IBC =
      flag("ibcCargo", "Carries methanol or a product of the IBC Code");
  private static final Field<Double> AREA =
      figure("protectedArea", "Deck area protected at one time", M2, 20_000)
          .symbol("A")
          .help(
              "Within 10 m of the cargo connections, 5 m of the breathing valves, and 3 m of tank openings, flanges and cargo valves.");
  private static final Field<Double> RATE =
      figure("foamRate", "Delivery of foam solution", L_MIN, 200_000).symbol("Q");
  private static final Field<Double> MIXTURE =
      figure("mixingRatio", "Concentrate in the solution", PERCENT, 100).usual(1, 6).symbol("c");
  private static final Field<Double> CONCENTRATE =
      figure("concentrate", "Foam concentrate of the fixed system", LITRE, 200_000);
  private static final Field<Double> APPLICATORS =
      tally("applicators", "Portable foam applicators");
  private static final Field<Double> CONTAINERS =
      tally("foamContainers", "Portable 20-litre containers of concentrate").usual(0, 100);
  private static final Field<Double> OUTFITS =
      tally("extraOutfits", "Firefighter's outfits beyond those of SOLAS");
  static final Field<?>[] FIELDS = {
    IBC, AREA, RATE, MIXTURE, CONCENTRATE, APPLICATORS, CONTAINERS, OUTFITS
  };

  private static final Field<Double> THROW =
      figure("throwLength", "Nominal length of throw", M, 300).usual(5, 120);
  private static final Field<Double> FARTHEST =
      figure("farthestPoint", "To the farthest point that it protects", M, 300)
          .usual(5, 120)
          .symbol("r");
  static final Table MONITORS = Table.of("monitors", "Foam monitors", THROW, FARTHEST);

  private static final Check DELIVERY =
      Check.of("foam-rate", "Delivery of foam solution", CLAUSE, L_MIN);
  private static final Check SUPPLY =
      Check.of("foam-concentrate", "Concentrate for 20 minutes", CLAUSE, LITRE);
  private static final Check REACH = Check.of("monitor-throw", "Throw of the monitor", CLAUSE, M);
  private static final Check PORTABLE =
      Check.of("foam-applicators", "Portable foam applicators", "Ch 5, 8.5.2.2");
  private static final Check CANS =
      Check.of("foam-containers", "Portable containers of concentrate", "Ch 5, 8.5.2.2");
  private static final Check FIREFIGHTERS =
      Check.of("fire-outfits", "Additional firefighter's outfits", "Ch 5, 8.5.2.3")
          .reading("\"Tow\" outfits is read as two.");

  private DeckFoam() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    // A connection in a corner of the deck still has a quarter of its circle on board.
    doubts.between(
        sheet, AREA, "min(75, 7 B)", "L B", "the 10 m round a connection and the ship's size");
    doubts.between(sheet, RATE, "", "60 A", "the area protected");
    doubts.between(sheet, CONCENTRATE, "", "1.8 Q c", "the delivery and the mixture");
  }

  static void check(Datasheet sheet, Findings findings) {
    findings.check(DELIVERY, w -> w.atLeast(RATE, leastRate(w, sheet)));
    findings.check(
        SUPPLY,
        w -> {
          leastRate(w, sheet);
          return w.atLeast(
              CONCENTRATE,
              w.step(
                  "V_min",
                  "For 20 minutes of the system's delivery",
                  "20 max(Q, Q_min) c / 100",
                  LITRE));
        });
    sheet
        .rows(MONITORS)
        .forEach(monitor -> findings.check(REACH, monitor, Demand.atLeast(THROW, "r")));
    findings.check(PORTABLE, Demand.atLeast(APPLICATORS, 4));
    findings.check(CANS, Demand.atLeast(CONTAINERS, 8));
    findings.check(FIREFIGHTERS, Demand.atLeast(OUTFITS, 2));
  }

  private static double leastRate(Working w, Datasheet sheet) {
    w.get(Tanks.NOTATION);
    w.value(
        "q",
        "Application rate",
        Tanks.hasVolatileCargo(sheet) || w.get(IBC) ? 10 : 5,
        Unit.of("l/min/m²"));
    return w.step("Q_min", "Least delivery", "q A", L_MIN);
  }
}
