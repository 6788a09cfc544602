package org.keelmark.rules.bv.submersible;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.common.demand.Entries.figure;

import java.util.ArrayList;
import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.stability.Conditions;
import org.keelmark.rules.common.stability.CurveCase;
import org.keelmark.rules.common.stability.CurveDoubts;
import org.keelmark.rules.common.stability.GzCurve;

/** Intact stability in the temporary submerged conditions. */
final class Intact {
  private static final double RANGE = 15;

  /** What rounding leaves between two statements of one draught, in metres. */
  private static final double ROUNDING = 0.05;

  private static final Field<Double> DRAUGHT = Conditions.DRAUGHT.label("Greatest draught");
  private static final Field<Boolean> CARGO =
      flag("withCargo", "Has buoyant cargo on deck").required();
  private static final Field<Double> GM =
      number("metacentricHeight", "Metacentric height", M, -20, 200)
          .usual(-1, 60)
          .help("Corrected for free surfaces.")
          .optional();
  private static final Field<Double> FLOODING =
      Conditions.DOWNFLOODING.help("Of openings that are not even weathertight.");
  private static final Field<Double> HEIGHT =
      number(
              "openingHeight",
              "Height of the lowest weathertight opening above the water",
              M,
              -50,
              100)
          .usual(-5, 40)
          .help("Of those through which flooding could spread.")
          .optional();
  private static final Field<Double> ANGLE =
      figure("openingAngle", "Heel at which the first such opening is immersed", DEGREE, 90);
  static final Table CONDITIONS =
      Conditions.table(DRAUGHT, CARGO, GM, FLOODING, HEIGHT, ANGLE)
          .help("The temporary submerged conditions, with their intermediate stages.")
          .essential();
  static final Table CURVES = GzCurve.TABLE.essential();

  private static final String CLAUSE = "Ch 9, Sec 3, [5.1.1]";
  private static final Check INITIAL =
      Check.of("metacentric-height", "Metacentric height", CLAUSE, M);
  private static final Check POSITIVE =
      Check.of("stability-range", "Range of positive stability", CLAUSE, DEGREE);
  private static final Check LEVER =
      Check.of("greatest-lever", "Greatest GZ within 15°", CLAUSE, M)
          .reading("The range of 15° is taken from upright.");
  private static final Check PEAK =
      Check.of("peak-angle", "Heel of the greatest GZ", CLAUSE, DEGREE);
  private static final Check HIGH =
      Check.of("opening-height", "Height of weathertight openings", CLAUSE, M);
  private static final Check DRY =
      Check.of("opening-angle", "Heel that immerses a weathertight opening", CLAUSE, DEGREE);

  private Intact() {}

  static void validate(Datasheet sheet, Problems problems) {
    Conditions.validate(
        sheet, CONDITIONS, end -> end >= RANGE, "must run from 0° to at least 15°", problems);
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    CurveDoubts.of(sheet, CONDITIONS, doubts)
        .forEach(curve -> curve.intact().withinBreadth(sheet.get(Hull.BREADTH)));
    Conditions.each(
        sheet,
        CONDITIONS,
        (row, curve) -> {
          doubts.between(
              row,
              DRAUGHT,
              0,
              sheet.get(Hull.SUBMERGED) + ROUNDING,
              "the maximum submerged draught");
          // Near the surface the deck edge bends the curve at once, and GM says little of it.
          if (row.get(DRAUGHT) > sheet.get(Hull.DEPTH) + 0.05 * sheet.get(Hull.BREADTH)) {
            double slope = curve.at(5) / Math.toRadians(5);
            doubts.between(row, GM, slope / 4 - 0.2, 2 * Math.max(0, slope) + 0.1, "its GZ curve");
          }
        });
  }

  static void check(Datasheet sheet, Findings findings) {
    if (!sheet.rows(CONDITIONS).isEmpty()) {
      coverage(sheet, findings);
      Conditions.each(sheet, CONDITIONS, (row, curve) -> check(row, curve, findings));
    }
  }

  private static void check(Row row, GzCurve given, Findings findings) {
    CurveCase intact = new CurveCase(row, given);
    intact.plot().mark("θmax", given.peak().x()).mark("θf", row.get(FLOODING));
    findings.check(INITIAL, row, Demand.atLeast(GM, 0.3));
    intact.check(
        findings,
        POSITIVE,
        (w, curve, plot) -> {
          double from =
              w.value(
                  "θe",
                  "Heel of equilibrium",
                  curve.firstHeel(0, heel -> curve.at(heel) > 0).orElse(curve.end()),
                  DEGREE);
          double to =
              w.value(
                  "θv",
                  "Heel at which GZ vanishes or the table ends",
                  curve
                      .firstHeel(from, heel -> heel > from && curve.at(heel) <= 0)
                      .orElse(curve.end()),
                  DEGREE);
          plot.righting("Positive stability", heel -> 0, from, to);
          return w.atLeast(w.step("Δθ", "Range", "θv − θe", DEGREE), RANGE)
              .doubtIf(
                  Limit.BELOW.isMet(w.get(FLOODING) - from, RANGE),
                  "An unprotected opening floods within the range of 15°.");
        });
    intact.check(
        findings,
        LEVER,
        (w, curve, plot) -> {
          plot.level("Least GZ", 0.1);
          return w.atLeast(
              w.value("GZ", "Greatest GZ up to 15°", curve.greatest(0, RANGE), M), 0.1);
        });
    intact.check(
        findings,
        PEAK,
        (w, curve, plot) ->
            w.atLeast(w.value("θmax", "Heel of the greatest GZ", curve.peak().x(), DEGREE), 10));
    findings.check(HIGH, row, Demand.atLeast(HEIGHT, 1));
    findings.check(DRY, row, Demand.above(ANGLE, 5));
    intact.draw(findings, "GZ curve, " + row.id());
  }

  private static void coverage(Datasheet sheet, Findings findings) {
    List<Row> rows = sheet.rows(CONDITIONS);
    double deepest = sheet.get(Hull.SUBMERGED) - ROUNDING;
    List<String> absent = new ArrayList<>();
    if (rows.stream().allMatch(row -> row.get(CARGO))) {
      absent.add("one without cargo");
    }
    if (rows.stream().noneMatch(row -> row.get(CARGO))) {
      absent.add("one with buoyant cargo");
    }
    if (rows.stream().allMatch(row -> row.get(DRAUGHT) < deepest)) {
      absent.add("one at the maximum submerged draught");
    }
    if (rows.stream()
            .map(row -> row.get(DRAUGHT))
            .filter(draught -> draught < deepest)
            .distinct()
            .count()
        < 2) {
      absent.add("several stages at lesser draughts");
    }
    if (!absent.isEmpty()) {
      findings.lacks(
          CONDITIONS,
          "The loading conditions lack "
              + String.join(", and ", absent)
              + " (Ch 9, Sec 3, [2.2.1]).");
    }
  }
}
