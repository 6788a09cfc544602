package org.keelmark.rules.common.stability;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M_RAD;
import static org.keelmark.rules.common.demand.Entries.figure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;

/**
 * The general criteria of the 2008 IS Code, under its own numbering. A book that takes them over
 * declares the same checks under its clauses.
 */
public final class IntactCriteria {
  public static final Field<Double> GM =
      number("gm", "GM, corrected for free surface", M, -20, 50).usual(-1, 6).symbol("GM");
  public static final Field<Boolean> LIGHTSHIP =
      flag("lightship", "Lightship condition")
          .unasked("an operating condition is the least favourable");
  public static final Field<Double> FLOODING =
      figure("floodingAngle", "Flooding angle", DEGREE, 180)
          .symbol("θf")
          .help("Enter 90 if nothing floods.");

  public static final Check INITIAL_GM = Check.of("initial-gm", "Initial GM", "Part A, 2.2.4", M);
  public static final Check AREA_30 =
      Check.of("area-0-30", "Area under GZ to 30°", "Part A, 2.2.1", M_RAD);
  public static final Check AREA_40 =
      Check.of("area-0-40", "Area under GZ to 40° or flooding", "Part A, 2.2.1", M_RAD);
  public static final Check AREA_30_40 =
      Check.of("area-30-40", "Area under GZ from 30° to 40° or flooding", "Part A, 2.2.1", M_RAD);
  public static final Check GZ_30 = Check.of("gz-30", "GZ at 30° or beyond", "Part A, 2.2.2", M);
  public static final Check PEAK =
      Check.of("angle-of-max-gz", "Angle of the greatest GZ", "Part A, 2.2.3", DEGREE);

  private IntactCriteria() {}

  /** The table of conditions, with a book's variant of {@link #GM}. */
  public static Table conditions(Field<Double> gm) {
    return Conditions.table(
            gm,
            LIGHTSHIP,
            Weather.DISPLACEMENT,
            Weather.DRAUGHT,
            Weather.CENTRE,
            Weather.WATERLINE,
            Weather.WIND_AREA,
            Weather.WIND_HEIGHT,
            FLOODING,
            Weather.DECK_EDGE)
        .help(
            "Each condition but the lightship needs a GZ curve from 0°, as a rule to 50° or more.");
  }

  /**
   * Makes the general and weather checks of an operating condition.
   *
   * @return its curve, unless that is lacking or too short to judge
   */
  public static Optional<GzCurve> check(
      IntactRules rules, Row condition, Map<String, GzCurve> curves, Findings findings) {
    findings.check(declared(INITIAL_GM, condition), condition, w -> rules.initialGm(w, condition));
    GzCurve curve = curves.get(condition.id());
    if (curve == null || curve.start() > 0 || curve.end() < 30) {
      for (Check check :
          List.of(AREA_30, AREA_40, AREA_30_40, GZ_30, PEAK, Weather.HEEL, Weather.AREAS)) {
        findings.check(
            declared(check, condition),
            condition,
            w -> w.missing("Give this condition's GZ curve from 0° to 30° or more."));
      }
      return Optional.empty();
    }
    general(rules, condition, curve, findings);
    Weather.check(rules, condition, curve, findings);
    return Optional.of(curve);
  }

  static Finding judge(
      IntactRules rules,
      CurveCase curves,
      Row condition,
      Findings findings,
      Check check,
      CurveCase.Criterion criterion) {
    return curves.check(
        findings,
        declared(check, condition),
        (w, curve, plot) ->
            rules.qualify(check, criterion.judge(w, curve, plot), w, condition, curve));
  }

  /** Where the areas end. */
  public static double lastAngle(Working w) {
    return w.step("θe", "End of the area", "min(40, θf)", DEGREE);
  }

  private static void general(IntactRules rules, Row condition, GzCurve given, Findings findings) {
    CurveCase intact = new CurveCase(condition, given);
    judge(
        rules,
        intact,
        condition,
        findings,
        AREA_30,
        (w, curve, plot) -> area(w, curve.area(0, 30), 0.055));
    judge(
        rules,
        intact,
        condition,
        findings,
        AREA_40,
        (w, curve, plot) -> area(w, curve.area(0, lastAngle(w)), 0.09));
    judge(
        rules,
        intact,
        condition,
        findings,
        AREA_30_40,
        (w, curve, plot) -> area(w, curve.area(30, lastAngle(w)), 0.03));
    judge(
        rules,
        intact,
        condition,
        findings,
        GZ_30,
        (w, curve, plot) ->
            w.atLeast(
                w.value("GZ", "Greatest GZ from 30°", curve.greatest(30, curve.end()), M), 0.2));
    judge(
        rules,
        intact,
        condition,
        findings,
        PEAK,
        (w, curve, plot) ->
            w.atLeast(w.value("θmax", "Heel at the greatest GZ", curve.peak().x(), DEGREE), 25)
                .orReview("Alternative criteria may be applied on special consideration."));
  }

  private static Outcome area(Working w, double area, double least) {
    return w.atLeast(w.value("A", "Area under the curve", area, M_RAD), least);
  }

  private static Check declared(Check shared, Row condition) {
    return condition.sheet().declaration().checks().stream()
        .filter(check -> check.id().equals(shared.id()))
        .findFirst()
        .orElseThrow();
  }
}
