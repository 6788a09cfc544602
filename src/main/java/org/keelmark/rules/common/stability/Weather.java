package org.keelmark.rules.common.stability;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.M_RAD;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.PERCENT;
import static org.keelmark.rules.Unit.SECOND;
import static org.keelmark.rules.common.demand.Entries.figure;

import java.util.OptionalDouble;
import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.Polyline;

/** The severe wind and rolling criterion of the 2008 IS Code, for one loading condition. */
public final class Weather {
  public static final Field<Boolean> SHARP_BILGE = flag("sharpBilge", "Sharp bilges");
  public static final Field<Double> KEEL_AREA =
      figure("keelArea", "Area of bilge keels and bar keel", M2, 1e4).orElse(0.0).symbol("Ak");
  public static final Field<Double> DISPLACEMENT = Conditions.DISPLACEMENT.optional();
  public static final Field<Double> DRAUGHT = Conditions.DRAUGHT.optional();
  public static final Field<Double> CENTRE =
      figure("kg", "KG", M, 100).symbol("KG").help("Corrected for free surface, as GM is.");
  public static final Field<Double> WATERLINE =
      number("waterlineLength", "Waterline length", M, 1, 500)
          .orDerived("the rule length")
          .unasked("which is itself measured on the waterline")
          .symbol("Lw");
  public static final Field<Double> WIND_AREA =
      figure("windArea", "Lateral area above water", M2, 1e5).symbol("A");
  public static final Field<Double> WIND_HEIGHT =
      figure("windCentroidHeight", "Centre of that area above water", M, 100).symbol("h");
  public static final Field<Double> DECK_EDGE =
      figure("deckEdgeAngle", "Angle of deck edge immersion", DEGREE, 90).symbol("θd");

  public static final Check HEEL =
      Check.of("wind-heel", "Heel in steady wind", "Part A, 2.3.1.2", DEGREE);
  public static final Check AREAS =
      Check.of("weather-area", "Reserve against a gust after rolling", "Part A, 2.3.1.4", M_RAD);

  private static final Polyline PRESSURE =
      Polyline.of(1, 316, 2, 386, 3, 429, 4, 460, 5, 485, 6, 504);
  private static final Polyline X1 =
      Polyline.of(
          2.4, 1, 2.5, 0.98, 2.6, 0.96, 2.7, 0.95, 2.8, 0.93, 2.9, 0.91, 3, 0.9, 3.1, 0.88, 3.2,
          0.86, 3.4, 0.82, 3.5, 0.8);
  private static final Polyline X2 =
      Polyline.of(0.45, 0.75, 0.5, 0.82, 0.55, 0.89, 0.6, 0.95, 0.65, 0.97, 0.7, 1);
  private static final Polyline DAMPING =
      Polyline.of(0, 1, 1, 0.98, 1.5, 0.95, 2, 0.88, 2.5, 0.79, 3, 0.74, 3.5, 0.72, 4, 0.7);
  private static final Polyline STEEPNESS =
      Polyline.of(
          6, 0.1, 7, 0.098, 8, 0.093, 12, 0.065, 14, 0.053, 16, 0.044, 18, 0.038, 20, 0.035);

  private final IntactRules rules;
  private final Row condition;
  private final GzCurve curve;

  private Weather(IntactRules rules, Row condition, GzCurve curve) {
    this.rules = rules;
    this.condition = condition;
    this.curve = curve;
  }

  /** The wind pressure in Pa on a fishing vessel under 45 m, by the height of its windage. */
  public static double smallVesselPressure(double height) {
    return PRESSURE.at(height);
  }

  static void check(IntactRules rules, Row condition, GzCurve given, Findings findings) {
    CurveCase wind = new CurveCase(condition, given);
    Finding heeled =
        IntactCriteria.judge(
            rules,
            wind,
            condition,
            findings,
            HEEL,
            (w, curve, plot) -> new Weather(rules, condition, curve).heel(w));
    Finding areas =
        IntactCriteria.judge(
            rules,
            wind,
            condition,
            findings,
            AREAS,
            (w, curve, plot) -> new Weather(rules, condition, curve).areas(w, plot));
    GzPlot plot = wind.plot();
    // Drawn after the areas, so that the levers reach as far to windward as they do.
    Working.attempt(condition, new Weather(rules, condition, given)::steadyLever)
        .ifPresent(
            steady ->
                plot.level("Steady wind lever", steady)
                    .about(heeled)
                    .lever("Gust lever", heel -> 1.5 * steady)
                    .about(areas));
    condition.find(IntactCriteria.FLOODING).ifPresent(angle -> plot.mark("θf", angle));
    wind.draw(findings, "Weather criterion: " + condition.id());
  }

  private Outcome heel(Working w) {
    double steady = steadyLever(w);
    double limit = w.step("θ_max", "Greatest allowed", "min(16, 0.8 θd)", DEGREE);
    OptionalDouble heel = reaches(steady);
    return heel.isEmpty()
        ? w.fail("GZ never reaches the steady wind lever.")
        : w.atMost(w.value("θ0", "Heel in steady wind", heel.getAsDouble(), DEGREE), limit);
  }

  private Outcome areas(Working w, GzPlot plot) {
    double steady = steadyLever(w);
    double gust = w.step("lw2", "Gust lever", "1.5 lw1", M);
    w.get(IntactCriteria.FLOODING);
    OptionalDouble intercept = reaches(gust);
    if (intercept.isEmpty()) {
      return w.fail("GZ never reaches the gust lever.");
    }
    if (w.get(IntactCriteria.GM) <= 0) {
      return w.fail("GM is not positive, so the ship has no roll period.");
    }
    double rest = w.value("θ0", "Heel in steady wind", reaches(steady).orElseThrow(), DEGREE);
    double first =
        w.value("θg", "First intercept with the gust lever", intercept.getAsDouble(), DEGREE);
    double from = rest - roll(w);
    OptionalDouble second = curve.firstHeel(first, heel -> curve.at(heel) < gust);
    second.ifPresent(angle -> w.value("θc", "Second intercept", angle, DEGREE));
    double to =
        w.step(
            "θ2", "End of area b", second.isPresent() ? "min(50, θf, θc)" : "min(50, θf)", DEGREE);
    double a =
        w.value(
            "a",
            "Area a, from θ0 − θ1 to θg",
            curve.integral(heel -> gust - curve.at(heel), from, first),
            M_RAD);
    double b =
        w.value(
            "b",
            "Area b, from θg to θ2",
            curve.integral(heel -> curve.at(heel) - gust, first, to),
            M_RAD);
    plot.compared("Area a", heel -> gust, curve::at, from, first)
        .righting("Area b", heel -> gust, first, to)
        .mark("θ0", rest);
    return w.atLeast(b, a).reviewIf(!rollFormulaHolds(w), rules.outsideRollFormula());
  }

  private OptionalDouble reaches(double lever) {
    return curve.firstHeel(0, heel -> curve.at(heel) >= lever);
  }

  private double steadyLever(Working w) {
    w.get(WIND_HEIGHT);
    w.value("P", "Wind pressure", rules.windPressure(w, condition), Unit.of("Pa"));
    w.get(CENTRE);
    return w.step("lw1", "Steady wind lever", "P A (h + d / 2) / (9810 Δ)", M);
  }

  private double roll(Working w) {
    if (!condition.has(WATERLINE)) {
      w.step("Lw", "Waterline length (not given; the rule length)", "L", M);
    }
    w.value(
        "X1",
        "Factor for breadth over draught",
        X1.at(w.step("β", "Breadth over draught", "B / d", NONE)),
        NONE);
    w.value(
        "X2",
        "Factor for fullness",
        X2.at(w.step("Cb", "Block coefficient", "Δ / (1.025 Lw B d)", NONE)),
        NONE);
    w.value(
        "k",
        "Damping factor",
        w.get(SHARP_BILGE)
            ? 0.7
            : DAMPING.at(w.step("ak", "Keel area ratio", "100 Ak / (Lw B)", PERCENT)),
        NONE);
    w.step("og", "Centre of gravity above water, over draught", "KG / d − 1", NONE);
    w.step("r", "Wave slope factor", "0.73 + 0.6 og", NONE);
    double period = w.step("T", "Roll period", "2 (0.373 + 0.023 β − 0.00043 Lw) B / √GM", SECOND);
    w.value("s", "Wave steepness", STEEPNESS.at(period), NONE);
    return w.step("θ1", "Roll to windward", "109 k X1 X2 √(r s)", DEGREE);
  }

  private static boolean rollFormulaHolds(Working w) {
    return Limit.BELOW.isMet(w.symbol("β"), 3.5)
        && Limit.AT_LEAST.isMet(w.symbol("og"), -0.3)
        && Limit.AT_MOST.isMet(w.symbol("og"), 0.5)
        && Limit.BELOW.isMet(w.symbol("T"), 20);
  }
}
