package org.keelmark.rules.intlreg.tanker;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** Accidental oil outflow: a limit on the parameter or, in small ships, on the tanks' lengths. */
final class Outflow {
  enum Bulkheads implements Choice {
    NONE,
    CENTRELINE,
    TWO,
    TWO_AND_CENTRELINE
  }

  static final Field<Bulkheads> BULKHEADS =
      choice(
              "longitudinalBulkheads",
              "Longitudinal bulkheads inside the cargo tanks",
              Bulkheads.class)
          .optional()
          .help("Needed below 5000 t deadweight.");
  static final Field<Double> PARAMETER =
      number("meanOutflowParameter", "Mean oil outflow parameter", Unit.NONE, 0, 0.1)
          .usual(0.004, 0.1)
          .optional()
          .help("From the outflow report. Needed from 5000 t deadweight.");

  static final Check MEAN_OUTFLOW =
      Check.of("oil-outflow", "Mean oil outflow parameter", "Ch 3, 3.3.3.1")
          .reading(
              "The book only refers to MARPOL Annex I, regulation 23. The limit is that of its paragraph 3.1 as generally known, and has not been verified against a copy.");
  static final Check TANK_LENGTH =
      Check.of("tank-length", "Length of the tank", "Ch 3, 3.3.3.1", M)
          .reading(
              "The book only refers to MARPOL Annex I, regulation 23. The lengths are those of regulation 26.4; that regulation 23.3.2 repeats them has not been verified.");

  private Outflow() {}

  static void check(Datasheet sheet, Findings findings) {
    if (sheet.get(Dimensions.DEADWEIGHT) < 5000) {
      sheet
          .rows(OilTanks.TABLE)
          .forEach(tank -> findings.check(TANK_LENGTH, tank, w -> length(w, tank)));
      return;
    }
    findings.check(
        MEAN_OUTFLOW,
        w -> {
          OilTanks.totalVolume(w, sheet);
          double cargo = w.step("C", "Cargo volume at 98 % filling", "0.98 V", M3);
          double limit =
              w.step(
                  "O_M",
                  "Greatest outflow parameter",
                  "clamp(0.012 + 0.003 (400000 − C) / 200000, 0.012, 0.015)",
                  Unit.NONE);
          return Demand.atMost(w, PARAMETER, limit)
              .orReviewIf(
                  w.get(Slops.COMBINATION) && cargo <= 200_000,
                  "A combination carrier of up to 200 000 m³ may be allowed more, if its stronger structure is shown to give equal protection.");
        });
  }

  private static Outcome length(Working w, Row tank) {
    if (tank.has(OilTanks.WATERLINE_SIDE)) {
      w.get(OilTanks.WATERLINE_SIDE);
    } else {
      w.value(
          "bi",
          "Side distance at the waterline (not given; the least side distance)",
          tank.get(OilTanks.SIDE),
          M);
    }
    double ratio = w.step("r", "Side distance as a share of the breadth", "bi / B", Unit.NONE);
    Bulkheads layout = w.get(BULKHEADS);
    String formula =
        switch (layout) {
          case NONE -> "min(0.5 r + 0.1, 0.2)";
          case CENTRELINE -> "0.25 r + 0.15";
          case TWO, TWO_AND_CENTRELINE -> {
            if (w.get(OilTanks.POSITION) == OilTanks.Position.WING || ratio >= 0.2) {
              yield "0.2";
            }
            yield layout == Bulkheads.TWO ? "0.5 r + 0.1" : "0.25 r + 0.15";
          }
        };
    w.step("k", "Share of the ship's length", formula, Unit.NONE);
    return Demand.atMost(
        w, OilTanks.LENGTH, w.step("l_max", "Greatest length", "max(10, k LF)", M));
  }
}
