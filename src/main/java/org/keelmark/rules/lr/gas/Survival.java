package org.keelmark.rules.lr.gas;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M_RAD;

import java.util.List;
import java.util.OptionalDouble;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.stability.Conditions;
import org.keelmark.rules.common.stability.CurveCase;
import org.keelmark.rules.common.stability.CurveDoubts;
import org.keelmark.rules.common.stability.GzCurve;
import org.keelmark.rules.common.stability.GzPlot;
import org.keelmark.rules.picture.Point;

/** Whether a gas carrier survives the assumed damage. */
public final class Survival implements Calculator {
  enum Stage implements Choice {
    FINAL,
    INTERMEDIATE
  }

  /** The residual stability is judged over this many degrees beyond equilibrium. */
  private static final double WINDOW = 20;

  /** More than the largest gas carrier has in ballast, in metres. */
  private static final double GREATEST_GM = 18;

  static final Field<Stage> STAGE = Field.choice("stage", "Stage of flooding", Stage.class);
  static final Field<Double> FREEBOARD =
      number("openingFreeboard", "Freeboard to the lowest opening", M, -50, 50)
          .usual(-15, 35)
          .optional()
          .help("From the damaged waterline to the lowest opening that could flood.");
  static final Field<Double> FLOODING =
      number("floodingAngle", "Flooding angle", DEGREE, 0, 180)
          .symbol("θf")
          .orDerived("the curve alone is used, and the range cannot pass")
          .help("Where the first unprotected opening dips.");
  static final Table CONDITIONS =
      Table.of("conditions", "Damaged conditions", STAGE, FREEBOARD, FLOODING).required();

  static final Check OPENINGS =
      Check.of("opening-freeboard", "Freeboard to the lowest opening", "2.9.1.1", M);
  static final Check HEEL = Check.of("heel", "Heel at equilibrium", "2.9.1.2", DEGREE);
  static final Check RANGE = Check.of("range", "Range of positive stability", "2.9.2.1", DEGREE);
  static final Check LEVER =
      Check.of("residual-gz", "Greatest residual righting lever", "2.9.2.1", M);
  static final Check AREA =
      Check.of("residual-area", "Area under the residual curve", "2.9.2.1", M_RAD);

  private static final Declaration DECLARATION =
      Declaration.of("lr-gas-survival", "Gas carrier survival after damage", Book.LR)
          .version(2)
          .document("Damage stability booklet")
          .tables(
              CONDITIONS,
              GzCurve.TABLE
                  .required()
                  .help(
                      "From 0° towards the list, to where GZ vanishes or at least 20° past equilibrium. The curve is straight between points."))
          .checksIn(Survival.class)
          .notChecked(
              "That the conditions listed cover every loading and every damage of 2.5 and 2.8, and the flooding assumptions of 2.7.",
              "The GZ curves themselves, which are taken as given, and intact stability.",
              "That the emergency source of power still works at the final equilibrium (2.9.2.2).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    Conditions.validate(
        sheet,
        CONDITIONS,
        end -> end > 0,
        "must start at 0° and have at least two points",
        problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    CurveDoubts.of(sheet, CONDITIONS, doubts).forEach(curve -> curve.noStifferThan(GREATEST_GM));
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    findings.remark(GasFindings.EDITION);
    Conditions.each(sheet, CONDITIONS, (condition, curve) -> check(condition, curve, findings));
    if (sheet.rows(CONDITIONS).stream().noneMatch(row -> row.get(STAGE) == Stage.FINAL)) {
      findings.lacks(
          CONDITIONS, "List the final stage of flooding, at which the criteria of 2.9.2 apply.");
    }
  }

  private static void check(Row condition, GzCurve given, Findings findings) {
    findings.check(OPENINGS, condition, w -> w.compare(w.get(FREEBOARD), Limit.ABOVE, 0));
    CurveCase damaged = new CurveCase(condition, given);
    if (startsStable(given) && given.at(0) > CurveDoubts.UPRIGHT) {
      findings.check(
          HEEL,
          condition,
          w ->
              w.missing(
                  "GZ is positive upright, so the ship lists to the other side. Give the curve towards the list."));
    } else {
      damaged.check(findings, HEEL, afloat((w, curve, plot) -> w.atMost(heel(w, curve, plot), 30)));
      if (equilibrium(given).isPresent()) {
        checkResidual(condition, damaged, findings);
      }
    }
    condition.find(FLOODING).ifPresent(angle -> damaged.plot().mark("θf", angle));
    damaged.draw(findings, "Residual stability, " + condition.id());
  }

  private static void checkResidual(Row condition, CurveCase damaged, Findings findings) {
    damaged.check(
        findings,
        RANGE,
        afloat(
            (w, curve, plot) -> {
              Outcome outcome = w.atLeast(range(w, condition, curve, plot), WINDOW);
              return outcome.passes() && !condition.has(FLOODING)
                  ? w.missing(
                      "The curve has the range, but the flooding angle is needed to confirm it.")
                  : byStage(w, outcome);
            }));
    damaged.check(
        findings,
        LEVER,
        afloat(
            (w, curve, plot) -> {
              double end = windowEnd(w, condition, curve, plot);
              double lever = curve.greatest(w.symbol("θe"), end);
              return byStage(
                  w, w.atLeast(w.value("GZ_max", "Greatest lever from θe to θw", lever, M), 0.1));
            }));
    damaged.check(
        findings,
        AREA,
        afloat(
            (w, curve, plot) -> {
              double end = windowEnd(w, condition, curve, plot);
              double heel = w.symbol("θe");
              plot.righting("Residual area", angle -> 0, heel, end);
              return byStage(
                  w,
                  w.atLeast(
                      w.value("A", "Area from θe to θw", curve.area(heel, end), M_RAD), 0.0175));
            }));
  }

  /** Without an equilibrium, every criterion fails. */
  private static CurveCase.Criterion afloat(CurveCase.Criterion criterion) {
    return (w, curve, plot) ->
        equilibrium(curve).isPresent()
            ? criterion.judge(w, curve, plot)
            : w.fail(
                "GZ never rises through zero towards the list, so the curve shows no stable equilibrium.");
  }

  private static double range(Working w, Row condition, GzCurve curve, GzPlot plot) {
    OptionalDouble vanishing = crossing(curve, heel(w, curve, plot), false);
    w.value(
        "θv",
        vanishing.isPresent() ? "Angle at which GZ vanishes" : "End of the curve given",
        vanishing.orElse(curve.end()),
        DEGREE);
    if (condition.has(FLOODING)) {
      return w.step("R", "Range", "max(0, min(θv, θf) − θe)", DEGREE);
    }
    return w.note("No flooding angle is given, so the curve alone is used.")
        .step("R", "Range", "θv − θe", DEGREE);
  }

  private static double windowEnd(Working w, Row condition, GzCurve curve, GzPlot plot) {
    double window = Math.min(range(w, condition, curve, plot), WINDOW);
    // Rounding must not carry the window past the last point.
    return w.value(
        "θw",
        "End of the range, at most 20° past equilibrium",
        Math.min(curve.end(), w.symbol("θe") + window),
        DEGREE);
  }

  /** A curve that rises from a trace above zero is that of a ship that floats upright. */
  private static OptionalDouble equilibrium(GzCurve curve) {
    return startsStable(curve) ? OptionalDouble.of(0) : crossing(curve, 0, true);
  }

  private static boolean startsStable(GzCurve curve) {
    return curve.at(0) > 0 && curve.points().get(1).y() > curve.at(0);
  }

  private static double heel(Working w, GzCurve curve, GzPlot plot) {
    double heel = equilibrium(curve).orElseThrow();
    plot.mark("θe", heel);
    return w.value("θe", "Heel at which GZ rises through zero", heel, DEGREE);
  }

  private static Outcome byStage(Working w, Outcome outcome) {
    return outcome.orReviewIf(
        w.get(STAGE) == Stage.INTERMEDIATE,
        "At an intermediate stage the society judges whether the shortfall is significant (2.9.1.3).");
  }

  /** The first heel from {@code from} on at which GZ becomes positive, or ceases to be. */
  private static OptionalDouble crossing(GzCurve curve, double from, boolean rising) {
    List<Point> points = curve.points();
    for (int i = 1; i < points.size(); i++) {
      Point a = points.get(i - 1);
      Point b = points.get(i);
      if (b.x() > from && (a.y() > 0) != rising && (b.y() > 0) == rising) {
        return OptionalDouble.of(a.x() + (b.x() - a.x()) * a.y() / (a.y() - b.y()));
      }
    }
    return OptionalDouble.empty();
  }
}
