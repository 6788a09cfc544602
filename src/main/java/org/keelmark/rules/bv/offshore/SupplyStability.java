package org.keelmark.rules.bv.offshore;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.M_RAD;
import static org.keelmark.rules.Unit.PERCENT;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.stability.Conditions;
import org.keelmark.rules.common.stability.CurveCase;
import org.keelmark.rules.common.stability.CurveDoubts;
import org.keelmark.rules.common.stability.GzCurve;

/** The alternative intact stability criteria of supply and standby ships. */
public final class SupplyStability implements Calculator {
  private static final Fitting DECK_PIPES =
      new Fitting("deckPipes", "Pipes on deck in the conditions that state none");

  private static final Field<Double> GM =
      number("metacentricHeight", "Initial metacentric height", M, -20, 100)
          .usual(-1, 15)
          .help("Corrected for free surfaces.");
  private static final Field<Double> FREEBOARD =
      number("freeboard", "Freeboard amidships", M, -20, 50).usual(-1, 10).symbol("f").optional();
  private static final Field<Double> PIPES =
      number("pipeCargoVolume", "Volume in and between deck pipes", M3, 0, 100_000)
          .usual(0, 6000)
          .symbol("V")
          .orNone(DECK_PIPES);
  private static final Field<Double> WATER =
      number("trappedWater", "Trapped water assumed", M3, 0, 100_000).orNone(DECK_PIPES);
  private static final Table CONDITIONS =
      Conditions.table(
              GM, Conditions.DOWNFLOODING, Conditions.STERN_FREEBOARD, FREEBOARD, PIPES, WATER)
          .required();

  private static final String CLAUSE = "Ch 3, Sec 3, [2.1.2]";
  private static final Check TO_PEAK =
      Check.of("area-to-peak", "Area up to the greatest GZ", CLAUSE, M_RAD);
  private static final Check BEYOND_30 =
      Check.of("area-30-40", "Area from 30° to 40°", CLAUSE, M_RAD)
          .reading(
              "The limiting angle, printed θi in our copy, is read as the downflooding angle.");
  private static final Check LEVER = Check.of("lever-beyond-30", "GZ at 30° or beyond", CLAUSE, M);
  private static final Check PEAK =
      Check.of("peak-angle", "Heel of the greatest GZ", CLAUSE, DEGREE);
  private static final Check INITIAL =
      Check.of("metacentric-height", "Initial metacentric height", CLAUSE, M);
  private static final Check STERN =
      Check.of("stern-freeboard", "Freeboard at the stern", "Ch 3, Sec 3, [2.1.3]", M);
  private static final Check TRAPPED =
      Check.of("trapped-water", "Water trapped in deck pipes", "Ch 3, Sec 3, [2.1.5]", M3);

  private static final Declaration DECLARATION =
      Declaration.of(
              "bv-supply-stability", "Stability of a supply vessel, alternative criteria", Book.BV)
          .version(2)
          .document("Stability booklet of a supply or standby rescue vessel")
          .section("Ship", Conditions.RULE_LENGTH.usual(12, 200))
          .tables(CONDITIONS, GzCurve.TABLE.required())
          .checksIn(SupplyStability.class)
          .notChecked(
              "Whether the ship may use the alternative criteria instead of those of Part B, and the weather criterion.",
              "The GZ curves and downflooding angles themselves, and the assumptions on tanks, ballast and deck cargo (Ch 3, Sec 3, [2.1.5]).",
              "Damage stability (Ch 3, Sec 3, [3]).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    Conditions.validate(sheet, CONDITIONS, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    for (CurveDoubts curve : CurveDoubts.of(sheet, CONDITIONS, doubts)) {
      curve.intact().startsWith(GM).withinLength(sheet.get(Conditions.RULE_LENGTH));
      Row row = curve.condition();
      doubts.between(row, Conditions.STERN_FREEBOARD, "", "0.12 L", "the rule length");
      doubts.between(row, FREEBOARD, "", "0.12 L", "the rule length");
      doubts.between(row, WATER, "", "V", "the volume of the pipes");
      if (!row.has(PIPES) && row.find(WATER).orElse(0.0) > 0) {
        doubts.add(row, WATER, "is given for a condition without pipes on deck");
      }
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    Conditions.each(sheet, CONDITIONS, (condition, curve) -> check(condition, curve, findings));
  }

  private static void check(Row row, GzCurve given, Findings findings) {
    CurveCase intact = new CurveCase(row, given);
    intact.plot().mark("θmax", given.peak().x()).mark("θf", row.get(Conditions.DOWNFLOODING));
    intact.check(
        findings,
        TO_PEAK,
        (w, curve, plot) -> {
          peakAngle(w, curve);
          double end = w.step("θU", "Upper limit of the area", "clamp(θmax, 15, 30)", DEGREE);
          plot.righting("Area up to the greatest GZ", heel -> 0, 0, end);
          return w.atLeast(
              w.value("A", "Area under GZ from upright", curve.area(0, end), M_RAD),
              w.step("A_min", "Least area", "0.055 + 0.001 (30 − θU)", M_RAD));
        });
    intact.check(
        findings,
        BEYOND_30,
        (w, curve, plot) -> {
          double end = w.step("θU", "Upper limit of the area", "min(40, θf)", DEGREE);
          plot.compared("Area beyond 30°", curve::at, heel -> 0, 30, end);
          return w.atLeast(
              w.value("A", "Area under GZ from 30°", curve.area(30, end), M_RAD), 0.03);
        });
    intact.check(
        findings,
        LEVER,
        (w, curve, plot) ->
            w.atLeast(
                w.value("GZ", "Greatest GZ at 30° or beyond", curve.greatest(30, curve.end()), M),
                0.2));
    intact.check(findings, PEAK, (w, curve, plot) -> w.atLeast(peakAngle(w, curve), 15));
    findings.check(INITIAL, row, w -> w.atLeast(GM, 0.15));
    findings.check(STERN, row, Conditions::sternFreeboard);
    if (row.find(PIPES).orElse(0.0) > 0) {
      findings.check(
          TRAPPED,
          row,
          w -> {
            w.step(
                "p",
                "Share of the volume",
                "clamp(30 − 20 (f / L − 0.015) / 0.015, 10, 30)",
                PERCENT);
            return Demand.atLeast(w, WATER, w.step("V_w", "Least trapped water", "p V / 100", M3));
          });
    }
    intact.draw(findings, "GZ curve, " + row.id());
  }

  private static double peakAngle(Working w, GzCurve curve) {
    return w.value("θmax", "Heel of the greatest GZ", curve.peak().x(), DEGREE);
  }
}
