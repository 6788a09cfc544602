package org.keelmark.rules.common.towing;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KNM;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M_RAD;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.keelmark.rules.Check;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.common.stability.Equilibrium;
import org.keelmark.rules.common.stability.GzCurve;
import org.keelmark.rules.common.stability.LeverCase;

/** The area criteria of an escort tug under a constant heeling moment. */
public record EscortStability(Check toTwenty, Check total) {
  public static final Field<Boolean> ESCORT = flag("escort", "Used for escort");
  public static final Field<Double> MOMENT =
      number("escortHeelingMoment", "Highest escort heeling moment", KNM, 0, 1_000_000)
          .symbol("M_esc")
          .optional();

  public static EscortStability of(String toTwentyClause, String totalClause) {
    return new EscortStability(
        Check.of("escort-area-20", "Escort: areas from equilibrium to 20°", toTwentyClause, M_RAD),
        Check.of("escort-area-total", "Escort: areas from upright", totalClause, M_RAD));
  }

  public List<Check> checks() {
    return List.of(toTwenty, total);
  }

  /** Holds a condition's escort moment to its use, and to the bollard pull. */
  public static void scrutinise(Row condition, Doubts doubts) {
    if (condition.get(ESCORT)) {
      double pull = condition.sheet().get(Gear.BOLLARD_PULL);
      doubts.between(condition, MOMENT, 1.5 * pull, 30 * pull, "the bollard pull");
    } else if (condition.has(ESCORT) && condition.find(MOMENT).orElse(0.0) > 0) {
      doubts.add(condition, MOMENT, "is given for a condition that is not used for escort");
    }
  }

  public static LeverCase lever(Row condition, GzCurve curve, String name) {
    return new LeverCase(
        condition,
        curve,
        name,
        w -> {
          double lever =
              w.step("HL", "Heeling lever, the same at every angle", "M_esc / (9.81 Δ)", M);
          return heel -> lever;
        });
  }

  /**
   * Checks and pictures both criteria.
   *
   * @param limit the angle that ends the areas from upright, if it comes before 40°
   */
  public void check(
      Row condition, GzCurve curve, Findings findings, ToDoubleFunction<Equilibrium> limit) {
    LeverCase near = lever(condition, curve, "Escort, equilibrium to 20°");
    near.check(
        findings,
        toTwenty,
        at ->
            at.heel() >= 20
                ? at.working().fail("The tug heels to 20° or more.")
                : at.areaRatio(at.heel(), 20, "1.25 A_HL"));
    near.draw(findings);
    LeverCase whole = lever(condition, curve, "Escort, from upright");
    whole.check(
        findings, total, at -> at.areaRatio(0, Math.min(40, limit.applyAsDouble(at)), "1.4 A_HL"));
    whole.draw(findings);
  }
}
