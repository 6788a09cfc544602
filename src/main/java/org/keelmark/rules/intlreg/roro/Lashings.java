package org.keelmark.rules.intlreg.roro;

import static org.keelmark.rules.Field.count;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.NONE;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.common.demand.Demand;

/** Securing points for vehicles. */
final class Lashings {
  private static final Field<Double> AXLES =
      count("axles", "Axles in the group", 1, 30)
          .usual(1, 8)
          .symbol("n")
          .orElse(1.0)
          .help("For a road trailer, the whole weight may be given as one axle.");
  private static final Field<Double> PER_SIDE =
      count("lashingsPerSide", "Effective lashing points at each side", 1, 30)
          .usual(1, 10)
          .symbol("r");
  private static final Field<Double> MSL =
      number("msl", "Maximum securing load", KN, 0, 10_000).usual(5, 800).symbol("MSL");
  private static final Field<Double> BREAKING =
      number("breakingLoad", "Minimum breaking load", KN, 0, 20_000).usual(10, 2000).optional();
  private static final Field<Boolean> CARS = flag("carsOnly", "On a deck for cars only");
  static final Table TABLE =
      Table.of(
          "lashingPoints",
          "Lashing points",
          WheelLoads.AXLE_LOAD,
          AXLES,
          PER_SIDE,
          MSL,
          BREAKING,
          CARS);

  static final Check FITTED =
      Check.of("lashing-points", "Securing points for vehicles", "Ch 2, 4.2.12.1 and 3.2.2.2");
  static final Check SECURING_LOAD =
      Check.of("lashing-msl", "Maximum securing load", "Ch 2, 4.2.12.2", KN);
  static final Check BREAKING_LOAD =
      Check.of("lashing-breaking-load", "Breaking load of the lashing point", "Ch 2, 4.2.12.3", KN);

  private Lashings() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    List<Row> points = sheet.rows(TABLE);
    for (Row point : points) {
      if (point.get(CARS)) {
        doubts.between(point, WheelLoads.AXLE_LOAD, 0, 4, "a deck for cars only");
      }
    }
    double carried =
        heaviest(sheet.rows(WheelLoads.TABLE).stream().filter(WheelLoads::atSea).toList());
    if (!points.isEmpty() && heaviest(points) < 0.6 * carried) {
      doubts.add(
          TABLE,
          "are all for far lighter axles than the " + Unit.T.format(carried) + " carried at sea");
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    sheet.rows(TABLE).forEach(point -> check(point, findings));
    if (sheet.isNoneFitted(TABLE.fitting())
        && sheet.rows(WheelLoads.TABLE).stream().anyMatch(WheelLoads::atSea)) {
      findings.check(
          FITTED,
          w ->
              w.review(
                  "Decks that carry vehicles at sea need securing points, unless the society waives them for restricted service."));
    }
  }

  private static double heaviest(List<Row> rows) {
    return rows.stream().mapToDouble(row -> row.get(WheelLoads.AXLE_LOAD)).max().orElse(0);
  }

  private static void check(Row point, Findings findings) {
    findings.check(
        SECURING_LOAD,
        point,
        w -> {
          w.step("k", "Axles to each lashing", w.get(PER_SIDE) == 1 ? "n / r" : "1.1 n / r", NONE);
          return w.atLeast(
              MSL,
              w.step(
                  "F",
                  "Least securing load",
                  w.get(CARS) ? "max(9.81 k Q, 15)" : "max(9.81 k Q, 100)",
                  KN));
        });
    findings.check(
        BREAKING_LOAD,
        point,
        w -> Demand.atLeast(w, BREAKING, w.step("Pm", "Least breaking load", "2 MSL", KN)));
  }
}
