package org.keelmark.rules.bv.submersible;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.PERCENT;
import static org.keelmark.rules.common.demand.Entries.figure;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** The reserve buoyancy at the maximum submerged draught, or the flooding that stands for it. */
final class Reserve {
  enum Method implements Choice {
    VOLUMES,
    FLOODING
  }

  private static final Field<Method> METHOD =
      choice("reserveMethod", "Reserve buoyancy is shown by", Method.class)
          .help(
              "Volumes to [7.2.1], or the flooding of the ballast pump and pipe spaces to [7.2.2].")
          .orElse(Method.VOLUMES);
  private static final Field<Double> SUBMERGED =
      number("submergedVolume", "Submerged volume", M3, 1, 2_000_000).symbol("V").optional();
  private static final Field<Double> TOTAL =
      figure("reserveVolume", "Weathertight volume above the waterline", M3, 2_000_000)
          .symbol("V_r");
  private static final Field<Double> FORE =
      figure("foreReserve", "Of which at the fore end", M3, 2_000_000).symbol("V_f");
  private static final Field<Double> AFT =
      figure("aftReserve", "Of which at the aft end", M3, 2_000_000).symbol("V_a");
  static final Field<?>[] FIELDS = {METHOD, SUBMERGED, TOTAL, FORE, AFT};

  static final Table CASES =
      Table.of(
          "floodingCases",
          "Flooding of ballast pump rooms and pipe spaces",
          Damage.HEEL,
          Damage.RANGE,
          Damage.OPENING);

  private static final String RATIOS = "Ch 9, Sec 3, [7.2.1]";
  private static final String ALTERNATIVE = "Ch 9, Sec 3, [7.2.2]";
  private static final String SHARE =
      "The book asks for a reserve a percentage \"higher than\" the submerged volume. That is read as that percentage of it, and the surveyor confirms the reading.";
  private static final Check WHOLE =
      Check.of("reserve-total", "Reserve buoyancy", RATIOS, PERCENT).reading(SHARE);
  private static final Check FORWARD =
      Check.of("reserve-fore", "Reserve buoyancy of the fore end", RATIOS, PERCENT).reading(SHARE);
  private static final Check ASTERN =
      Check.of("reserve-aft", "Reserve buoyancy of the aft end", RATIOS, PERCENT).reading(SHARE);
  private static final Check LIST =
      Check.of("flooding-heel", "Heel after flooding", ALTERNATIVE, DEGREE);
  private static final Check WATERLINE =
      Check.of("flooding-waterline", "Openings above the flooded waterline", ALTERNATIVE, M);
  private static final Check RESIDUAL =
      Check.of("flooding-range", "Range after flooding", ALTERNATIVE, DEGREE);

  private Reserve() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, SUBMERGED, "0.6 L B D", "1.1 L B T_s", "the main dimensions");
    doubts.between(sheet, TOTAL, "V_f + V_a − 1", "V", "the other volumes");
  }

  static void check(Datasheet sheet, Findings findings) {
    if (sheet.get(METHOD) == Method.VOLUMES) {
      findings.check(WHOLE, w -> share(w, "100 V_r / V", 4.5));
      findings.check(FORWARD, w -> share(w, "100 V_f / V", 1.5));
      findings.check(ASTERN, w -> share(w, "100 V_a / V", 1.5));
      return;
    }
    findings.require(CASES, "They stand in for the reserve buoyancy (" + ALTERNATIVE + ").");
    for (Row flooding : sheet.rows(CASES)) {
      findings.check(LIST, flooding, w -> Damage.heelAtMost(w, 25));
      findings.check(WATERLINE, flooding, Demand.above(Damage.OPENING, 0));
      findings.check(RESIDUAL, flooding, Demand.atLeast(Damage.RANGE, 7));
    }
  }

  private static Outcome share(Working w, String formula, double least) {
    return w.atLeast(w.step("r", "Share of the submerged volume", formula, PERCENT), least)
        .doubtIf(true, "The figure is met on our reading of the clause, but not on its letter.");
  }
}
