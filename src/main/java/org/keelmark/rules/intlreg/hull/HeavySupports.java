package org.keelmark.rules.intlreg.hull;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.N_MM2;
import static org.keelmark.rules.Unit.T;
import static org.keelmark.rules.common.hull.Scantlings.LENGTH;
import static org.keelmark.rules.common.hull.Scantlings.YIELD;
import static org.keelmark.rules.common.hull.Scantlings.materialFactor;

import java.util.List;
import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.towing.Stresses;

/** The girders, pillars and seats under deck cargo and heavy components: Ch 5, 2.5.4. */
final class HeavySupports {
  private static final Unit M_S2 = Unit.of("m/s²");
  private static final String CLAUSE = "Ch 5, 2.5.4.1";
  private static final String ROWS =
      "Table 2.5.1 has lost the names of its rows, which are read as a vertical load alone, then a transverse and a longitudinal load, each with the vertical load that acts with it.";

  private static final Field<Double> MASS =
      number("mass", "Mass supported", T, 0.01, 100_000)
          .usual(0.5, 4000)
          .symbol("M")
          .help("For deck cargo, the cargo load times the area supported.");
  private static final Field<Boolean> DECK_CARGO =
      flag("deckCargo", "Carries only evenly spread deck cargo");
  private static final Field<Boolean> AT_ENDS = flag("atEnds", "Within 0.2 L of a perpendicular");
  private static final Field<Double> AV =
      acceleration("verticalAcceleration", "Vertical acceleration", "av", "2.6").usual(1.5, 15);
  private static final Field<Double> AT =
      acceleration("transverseAcceleration", "Transverse acceleration", "at", "2.7").usual(1.5, 15);
  private static final Field<Double> AL =
      acceleration("longitudinalAcceleration", "Longitudinal acceleration", "al", "2.8")
          .usual(0.7, 10);
  private static final Field<Double> STRESS =
      number("equivalentStress", "Equivalent stress", N_MM2, 0, 10_000)
          .help("The greatest under any of the design loads.")
          .optional();

  /** A row of Table 2.5.1: below 100 m at the ends and between them, and for longer ships. */
  private record Load(
      Field<Double> field, Check check, String atEnds, String between, String longShip) {
    static Load of(
        String id, String checkId, String label, String atEnds, String between, String longShip) {
      return new Load(
          number(id, label, KN, 0, 10_000_000).optional(),
          Check.of(checkId, label, CLAUSE, KN).reading(ROWS),
          atEnds,
          between,
          longShip);
    }

    Outcome judge(Working w) {
      String formula = longShip;
      if (w.get(LENGTH) < 100) {
        formula = !atEnds.equals(between) && w.get(AT_ENDS) ? atEnds : between;
      }
      return w.atLeast(field, w.step("P", "Least design load", formula, KN));
    }
  }

  private static final Load VERTICAL =
      Load.of(
          "verticalLoad",
          "support-vertical-load",
          "Vertical design load",
          "20 M",
          "16 M",
          "(9.81 + av) M");
  private static final List<Load> LOADS =
      List.of(
          VERTICAL,
          Load.of(
              "transverseLoad",
              "support-transverse-load",
              "Transverse design load",
              "7.5 M",
              "7.5 M",
              "at M"),
          Load.of(
              "verticalWithTransverse",
              "support-vertical-with-transverse",
              "Vertical load with the transverse load",
              "10 M",
              "10 M",
              "9.81 M"),
          Load.of(
              "longitudinalLoad",
              "support-longitudinal-load",
              "Longitudinal design load",
              "6 M",
              "6 M",
              "al M"),
          Load.of(
              "verticalWithLongitudinal",
              "support-vertical-with-longitudinal",
              "Vertical load with the longitudinal load",
              "20 M",
              "20 M",
              "(9.81 + av) M"));

  private static final Check ALLOWABLE =
      Check.of("support-stress", "Equivalent stress in the support", CLAUSE, N_MM2);

  static final Table TABLE =
      Table.of(
              "supports",
              "Supports of deck cargo, separate tanks and heavy components",
              MASS,
              DECK_CARGO,
              AT_ENDS,
              AV,
              AT,
              AL)
          .plus(LOADS.stream().map(Load::field).toArray(Field<?>[]::new))
          .plus(YIELD, STRESS)
          .help("For Offshore Service Vessel +.");
  static final List<Check> CHECKS =
      Stream.concat(LOADS.stream().map(Load::check), Stream.of(ALLOWABLE)).toList();

  private HeavySupports() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    for (Row support : sheet.rows(TABLE)) {
      LOADS.forEach(load -> doubts.between(support, load.field(), "", "55 M", "the mass"));
      Stresses.scrutiniseLevel(support, STRESS, YIELD, doubts);
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    findings.require(
        TABLE, "The girders and pillars under the cargo deck are among them (" + CLAUSE + ").");
    for (Row support : sheet.rows(TABLE)) {
      for (Load load : support.get(DECK_CARGO) ? List.of(VERTICAL) : LOADS) {
        findings.check(load.check(), support, load::judge);
      }
      findings.check(
          ALLOWABLE,
          support,
          w -> {
            materialFactor(w);
            return Stresses.within(w, STRESS, "200 / k");
          });
    }
  }

  private static Field<Double> acceleration(String id, String label, String symbol, String clause) {
    return number(id, label, M_S2, 0, 100)
        .symbol(symbol)
        .help("From Pt 3, Ch 5, Sec " + clause + "; for ships of 100 m or more.")
        .optional();
  }
}
