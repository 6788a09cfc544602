package org.keelmark.rules.intlreg.fishing;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.demand.Entries.tally;

import java.util.List;
import java.util.function.IntFunction;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;

/** Subdivision and drainage of holds for fish in bulk. */
final class Holds {
  static final Field<Double> BREADTH = figure("holdBreadth", "Inside breadth of the hold", M, 100);
  static final Field<Double> LENGTH = number("length", "Length", M, 0.1, 400);
  static final Field<Double> SPACING =
      number("bulkheadSpacing", "Greatest spacing of transverse bulkheads", M, 0.1, 400)
          .orDerived("the length of the hold")
          .unasked("the least favourable");
  static final Field<Double> WELLS = tally("bilgeWells", "Bilge wells");
  static final Field<Double> WELL_VOLUME =
      figure("bilgeWellVolume", "Smallest bilge well", M3, 1000).usual(0, 10);
  static final Field<Double> SUCTION =
      figure("suctionBore", "Bore of the branch suctions", MM, 2000).usual(10, 400);
  static final Table TABLE =
      Table.of("holds", "Holds for fish in bulk", LENGTH, SPACING, WELLS, WELL_VOLUME, SUCTION);
  static final Field<Double> AREA = figure("area", "Area", M2, 1e4).required();
  static final Field<Double> TRUNKS = tally("trunks", "Drainage trunks").required().symbol("n");
  static final Field<Double> PERFORATED =
      figure("perforatedCircumference", "Perforated circumference of all trunks", M, 1000)
          .required();
  static final Table BINS = Table.of("bins", "Fish bins", AREA, TRUNKS, PERFORATED);

  static final Check LONGITUDINAL =
      Check.of("longitudinal-bulkheads", "Longitudinal bulkheads", "Ch 4, 4.2.1.1");
  static final Check TRANSVERSE =
      Check.of("bulkhead-spacing", "Spacing of transverse bulkheads", "Ch 4, 4.2.1.3", M);
  static final Check WELL_COUNT = Check.of("bilge-wells", "Bilge wells", "Ch 4, 3.1.1.3");
  static final Check WELL_SIZE =
      Check.of("bilge-well-volume", "Volume of a bilge well", "Ch 4, 3.1.1.3", M3);
  static final Check SUCTION_BORE =
      Check.of("bilge-suction-bore", "Bore of the bilge suction", "Ch 4, 3.1.1.6", MM);
  static final Check TRUNK_COUNT = Check.of("drainage-trunks", "Drainage trunks", "Ch 4, 3.1.1.2");
  static final Check PERFORATION =
      Check.of("drainage-perforation", "Perforated circumference", "Ch 4, 3.1.1.2", M);
  private static final String NORMALLY =
      "The rule gives the normal arrangement; another may be accepted.";

  /** Table 3.1.1, for areas below 10 m² and then in steps of 5 m². */
  private static final int[] LEAST_TRUNKS = {2, 3, 3, 4, 4, 5};

  private static final double[] LEAST_PERFORATION = {0.8, 1.0, 1.2, 1.4, 1.6, 1.8};

  private Holds() {}

  static void check(Datasheet sheet, Findings findings) {
    askForTables(sheet, findings);
    if (!sheet.rows(TABLE).isEmpty()) {
      findings.check(
          LONGITUDINAL,
          w -> atLeast(Bulkhead.COUNT, w.get(BREADTH) < 6 ? 1 : 2).soft(NORMALLY).apply(w));
    }
    for (Row hold : sheet.rows(TABLE)) {
      findings.check(
          TRANSVERSE,
          hold,
          w -> {
            double spacing =
                hold.has(SPACING)
                    ? w.get(SPACING)
                    : w.value(
                        "", "Spacing (not given; the length of the hold)", hold.get(LENGTH), M);
            return w.atMost(spacing, w.step("s_max", "Greatest allowed", "clamp(0.15 L, 9, 12)", M))
                .orReviewIf(spacing <= 12, NORMALLY);
          });
      findings.check(WELL_COUNT, hold, atLeast(WELLS, hold.get(LENGTH) > 9 ? 2 : 1).given(LENGTH));
      findings.check(WELL_SIZE, hold, atLeast(WELL_VOLUME, 0.15));
      findings.check(
          SUCTION_BORE,
          hold,
          w ->
              atLeast(SUCTION, 50)
                  .apply(
                      w.note(
                          "This is the floor only; the bore must also be that of a main bilge line under Pt 5A.")));
    }
    for (Row bin : sheet.rows(BINS)) {
      findings.check(
          TRUNK_COUNT, bin, w -> byArea(w, line -> atLeast(TRUNKS, LEAST_TRUNKS[line]).apply(w)));
      findings.check(
          PERFORATION,
          bin,
          w ->
              byArea(
                  w,
                  line -> {
                    w.value("c", "Circumference from Table 3.1.1", LEAST_PERFORATION[line], M);
                    return atLeast(PERFORATED, "max(c, 0.3 n)").apply(w);
                  }));
    }
  }

  private static void askForTables(Datasheet sheet, Findings findings) {
    List<Table> fittings = List.of(BINS, Boards.TABLE, Members.TABLE);
    if (sheet.rows(TABLE).isEmpty()) {
      fittings.forEach(findings::notNeeded);
      if (fittings.stream().anyMatch(table -> !sheet.rows(table).isEmpty())) {
        findings.require(TABLE, "Bins or bulkheads for fish in bulk are listed.");
      }
      return;
    }
    findings.require(BINS, "Fish in bulk drains through trunks in each bin (Ch 4, 3.1.1.2).");
    if (sheet.isNoneFitted(Boards.TABLE.fitting())) {
      findings.require(
          Members.TABLE, "A hold without shifting boards has other bulkheads (Ch 4, 4.2.1).");
    }
  }

  private static Outcome byArea(Working w, IntFunction<Outcome> rule) {
    double area = w.get(AREA);
    return area >= 35
        ? w.review("Table 3.1.1 covers bins below 35 m².")
        : rule.apply(Math.max(0, (int) (area / 5) - 1));
  }
}
