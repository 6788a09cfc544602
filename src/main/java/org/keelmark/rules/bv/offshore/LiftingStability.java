package org.keelmark.rules.bv.offshore;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.KNM;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M_RAD;
import static org.keelmark.rules.Unit.T;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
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
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.stability.Conditions;
import org.keelmark.rules.common.stability.CurveDoubts;
import org.keelmark.rules.common.stability.Equilibrium;
import org.keelmark.rules.common.stability.GzCurve;
import org.keelmark.rules.common.stability.Heeling;
import org.keelmark.rules.common.stability.LeverCase;

/** The intact stability of a ship while it lifts or lays pipe. */
public final class LiftingStability implements Calculator {
  private enum Criteria implements Choice {
    GENERAL,
    LIMITED,
    ALTERNATIVE
  }

  private static final Field<Criteria> METHOD =
      choice("method", "Criteria applied", Criteria.class)
          .help(
              "General: [2.1]. Limited, under environmental and operational limitations: [2.2]. Alternative: [3].");
  private static final Field<Boolean> EXPOSED =
      flag("exposedWaters", "Lifts in exposed waters").required();
  private static final Field<Double> CRANE_HEEL =
      number("craneHeelLimit", "Greatest static heel for the crane", DEGREE, 0, 90)
          .usual(0, 15)
          .symbol("θcrane");
  private static final Field<Double> WAVE =
      number("significantWaveHeight", "Highest significant wave height", M, 0, 30)
          .usual(0, 10)
          .symbol("Hs")
          .optional();
  private static final Field<Double> HOOK_LOAD =
      number("hookLoad", "Hook load", T, 0, 100_000).symbol("P_L");
  private static final Field<Double> OUTREACH =
      number("outreach", "Outreach from the centreline", M, 0, 500).usual(0, 200).symbol("y");
  private static final Field<Double> BALLAST =
      number("counterBallastMoment", "Moment of the counter-ballast", Unit.of("t·m"), 0, 10_000_000)
          .symbol("CBM")
          .orElse(0.0);
  private static final Field<Double> FREEBOARD =
      number("residualFreeboard", "Least freeboard with heel and trim", M, -50, 50)
          .usual(-5, 20)
          .optional();
  private static final Field<Double> WIND =
      number("windMoment", "Wind heeling moment, upright", KNM, 0, 100_000_000)
          .symbol("M_w")
          .optional();
  private static final Field<Double> AREA_1 =
      number("lossArea1", "Loss of load: area 1, on the side of the lift", M_RAD, 0, 50)
          .symbol("A1")
          .optional();
  private static final Field<Double> AREA_2 =
      number("lossArea2", "Loss of load: area 2, on the opposite side", M_RAD, 0, 50).optional();
  private static final Table CONDITIONS =
      Conditions.table(
              Conditions.DISPLACEMENT,
              HOOK_LOAD,
              OUTREACH,
              BALLAST,
              Conditions.DOWNFLOODING,
              Conditions.DECK_IMMERSION,
              FREEBOARD,
              WIND,
              AREA_1,
              AREA_2)
          .help(
              "Displacement and VCG include the load. GZ is computed with the load and the counter-ballast on the centreline.")
          .required();

  private static final Check HEEL =
      Check.of("heel", "Heel", "Ch 8, Sec 3, [2.1.2], [2.2.1] and [3.2.2]", DEGREE);
  private static final Check FLOODING =
      Check.of(
          "flooding-at-heel",
          "Openings at the heel of equilibrium",
          "Ch 8, Sec 3, [2.1.2] and [3.2.2]",
          DEGREE);
  private static final Check RESIDUAL_FREEBOARD =
      Check.of("residual-freeboard", "Residual freeboard", "Ch 8, Sec 3, [2.1.2]", M);
  private static final Check AREA =
      Check.of("residual-area", "Residual area", "Ch 8, Sec 3, [2.2.1] and [3.2.2]", M_RAD);
  private static final Check WIND_AREA =
      Check.of("wind-area", "Residual area against wind", "Ch 8, Sec 3, [2.2.1]", M_RAD)
          .reading(
              "Fig 1 is missing from our copy. The wind area is taken over the same angles as the righting area; this is unverified.");
  private static final Check LOSS =
      Check.of(
              "load-loss-area",
              "Areas after sudden loss of the load",
              "Ch 8, Sec 3, [2.3.2] and [3.2.3]",
              M_RAD)
          .reading(
              "Figs 2 and 3, which bound these areas, are missing from our copy. The booklet's areas are taken as stated; the surveyor confirms their limits.");

  private static final Declaration DECLARATION =
      Declaration.of("bv-lifting-stability", "Lifting stability", Book.BV)
          .version(2)
          .document("Stability booklet, lifting and pipe laying conditions")
          .section("Operation", METHOD, EXPOSED, CRANE_HEEL, WAVE)
          .tables(CONDITIONS, GzCurve.TABLE.required())
          .checksIn(LiftingStability.class)
          .notChecked(
              "The GZ curves, wind moments, freeboards and loss-of-load areas themselves, and whether the conditions cover the worst positions of the load.",
              "Whether a lift is small enough for the criteria not to apply, or leaves the ship heeled to the same side when lost: every listed condition is checked.",
              "The stated environmental and operational limits, the contents of the booklet, and damage stability (Ch 8, Sec 3).")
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
    if (!sheet.get(EXPOSED)) {
      doubts.between(sheet, WAVE, 0, 1, "the calm of waters that are not exposed");
    }
    CurveDoubts.of(sheet, CONDITIONS, doubts).forEach(curve -> curve.intact().withinDisplacement());
    Conditions.each(
        sheet,
        CONDITIONS,
        (row, curve) -> {
          doubts.between(row, HOOK_LOAD, "", "0.5 Δ", "the displacement that includes it");
          doubts.between(row, FREEBOARD, "", "0.6 Δ^(1 / 3)", "the displacement");
          doubts.between(row, WIND, "0.01 Δ", "", "the displacement");
          // The ship is stiffer without its load, but not beyond all measure.
          double most =
              0.1 + 4 * curve.integral(heel -> Math.max(0, curve.at(heel)), 0, curve.end());
          for (Field<Double> area : List.of(AREA_1, AREA_2)) {
            doubts.between(row, area, 0, most, "the GZ curve");
          }
          if (row.has(BALLAST) && row.get(BALLAST) == 0 && row.find(AREA_1).orElse(0.0) > 0) {
            doubts.add(row, AREA_1, "is given for a lift without counter-ballast");
          }
        });
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    Conditions.each(sheet, CONDITIONS, (condition, curve) -> check(condition, curve, findings));
  }

  private static void check(Row row, GzCurve curve, Findings findings) {
    Criteria method = row.sheet().get(METHOD);
    LeverCase lift = new LeverCase(row, curve, "Lifting", LiftingStability::lever);
    Double heel =
        lift.check(findings, HEEL, at -> at.working().atMost(at.heel(), heelLimit(at.working())))
            .offered();
    boolean upright = heel != null;
    if (heel != null && method != Criteria.LIMITED && heel >= row.get(Conditions.DOWNFLOODING)) {
      lift.check(
          findings,
          FLOODING,
          at ->
              at.working()
                  .compare(at.heel(), Limit.BELOW, at.downflooding())
                  .orReview(
                      "The lift puts an opening under water, which these criteria do not test."));
    }
    if (heel != null && method == Criteria.GENERAL) {
      findings.check(
          RESIDUAL_FREEBOARD,
          row,
          w ->
              Demand.atLeast(
                      w,
                      FREEBOARD,
                      w.get(EXPOSED)
                          ? w.step("f_min", "Least freeboard", "max(1, 0.75 Hs)", M)
                          : 0.5)
                  .doubtIf(
                      heel >= row.get(Conditions.DECK_IMMERSION),
                      "At the heel of equilibrium the deck edge is under water, which leaves no freeboard."));
    } else if (upright) {
      lift.check(findings, AREA, LiftingStability::residualArea);
    }
    lift.draw(findings);
    if (upright && method == Criteria.LIMITED) {
      LeverCase wind = new LeverCase(row, curve, "Lifting in wind", LiftingStability::lever);
      wind.check(findings, WIND_AREA, LiftingStability::windArea);
      wind.draw(findings);
    }
    if (row.get(BALLAST) > 0) {
      findings.check(LOSS, row, LiftingStability::loadLoss);
    }
  }

  private static DoubleUnaryOperator lever(Working w) {
    if (w.get(BALLAST) > 0) {
      w.note(
          "The lever of [3.1.2] leaves out counter-ballast, which that of [3.2.3] includes. It is included.");
    }
    return Heeling.cosine(w, "abs(P_L y − CBM) / Δ");
  }

  private static double heelLimit(Working w) {
    return switch (w.get(METHOD)) {
      case GENERAL -> w.get(CRANE_HEEL);
      case LIMITED -> w.get(Conditions.DECK_IMMERSION);
      case ALTERNATIVE -> w.step("θmax", "Greatest heel", "min(10, θdeck, θcrane)", DEGREE);
    };
  }

  private static Outcome residualArea(Equilibrium at) {
    Working w = at.working();
    if (w.get(METHOD) == Criteria.LIMITED) {
      return at.residualAtLeast(Math.min(20, at.downflooding()), 0.03);
    }
    double end = Math.min(40, at.greatestResidual().x());
    if (end > at.downflooding()) {
      w.note("The area runs past the downflooding angle, at which this criterion does not cut it.");
    }
    return at.residualAtLeast(end, w.get(EXPOSED) ? 0.08 : 0.053);
  }

  private static Outcome windArea(Equilibrium at) {
    Working w = at.working();
    GzCurve curve = at.heeling().curve();
    double wind = w.step("WL0", "Wind lever upright; it falls with cos θ", "M_w / (9.81 Δ)", M);
    Heeling both =
        new Heeling(curve, Heeling.cosine(w.step("HW0", "Lift and wind together", "HL0 + WL0", M)));
    at.plot().lever("Lift and wind", both.lever());
    OptionalDouble first = both.firstIntercept();
    double flooding = at.downflooding();
    if (first.isEmpty() || flooding <= at.heel()) {
      return w.fail(
          first.isEmpty()
              ? "GZ never reaches the lever of lift and wind together."
              : "The ship floods before it reaches equilibrium.");
    }
    double end = Math.min(flooding, both.secondIntercept(first.getAsDouble()).orElse(flooding));
    return at.upTo(
        end,
        () -> {
          at.plot().compared("Wind area", both.lever(), at.heeling().lever(), at.heel(), end);
          w.value(
              "A_HL",
              "Area under the wind lever from θ1 to θU",
              curve.integral(Heeling.cosine(wind), at.heel(), end),
              M_RAD);
          return w.atLeast(
              at.residualArea(end), w.step("A_min", "Least residual area", "1.4 A_HL", M_RAD));
        });
  }

  private static Outcome loadLoss(Working w) {
    String formula = "A1";
    if (w.get(EXPOSED)) {
      formula = w.get(METHOD) == Criteria.ALTERNATIVE ? "A1 + 0.037" : "1.4 A1";
    }
    double least = w.step("A_min", "Area to be exceeded", formula, M_RAD);
    return w.compare(w.get(AREA_2), Limit.ABOVE, least);
  }
}
