package org.keelmark.rules.iscode;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.stability.GzCurve;
import org.keelmark.rules.common.stability.IntactCriteria;
import org.keelmark.rules.common.stability.IntactRules;
import org.keelmark.rules.common.stability.Weather;

/** Where the Code's own text differs from a book that takes over its criteria. */
final class PartA implements IntactRules {
  private static final String TIMBER =
      "With timber on deck the Administration may apply Part A, 3.3.2 instead, which is not checked: 0.08 m·rad to 40° or flooding, a greatest GZ of 0.25 m, a GM of 0.10 m, and 16° in steady wind whatever the deck edge.";

  @Override
  public Outcome initialGm(Working w, Row condition) {
    return ease(IntactCriteria.INITIAL_GM, w.atLeast(IntactCriteria.GM, 0.15), w, condition);
  }

  @Override
  public double windPressure(Working w, Row condition) {
    Datasheet ship = condition.sheet();
    if (Booklet.length(ship) < 45 && ship.get(Booklet.KIND) == ShipKind.FISHING) {
      w.note("A fishing vessel under 45 m takes the wind pressure of Part B, 2.1.4.2.");
      return Weather.smallVesselPressure(w.get(Weather.WIND_HEIGHT));
    }
    return 504;
  }

  @Override
  public String outsideRollFormula() {
    return "The roll formula rests on ships with B/d below 3.5, KG/d − 1 from −0.3 to 0.5 and a period below 20 s (Part A, 2.3.5). This condition is outside that range, so the Administration may take the angle of roll from model tests instead.";
  }

  @Override
  public Outcome qualify(Check check, Outcome outcome, Working w, Row condition, GzCurve curve) {
    if (check.equals(IntactCriteria.GZ_30) && outcome.passes()) {
      double flooding = Math.min(w.get(IntactCriteria.FLOODING), curve.end());
      return outcome.doubtIf(
          flooding < 30 || Limit.BELOW.isMet(curve.greatest(30, flooding), 0.2),
          "The lever is reached only after an opening floods. If that would sink the ship, the curve ends there (Part B, 3.5.2.8).");
    }
    return ease(check, outcome, w, condition);
  }

  /** A miss goes to the surveyor where the Code has other criteria that the ship may still meet. */
  private static Outcome ease(Check check, Outcome outcome, Working w, Row condition) {
    if (!outcome.fails()) {
      return outcome;
    }
    Datasheet ship = condition.sheet();
    ShipKind kind = ship.get(Booklet.KIND);
    if (kind.mayMiss(check, Booklet.length(ship))) {
      return outcome.orReview(kind.otherCriteria() + " Those criteria are not checked.");
    }
    if (timberMayMiss(check, outcome) && condition.get(Booklet.TIMBER)) {
      return outcome.orReview(TIMBER);
    }
    if (!ship.has(Booklet.KIND)) {
      w.note(
          "The ship is taken for a cargo ship. State its type if the Code gives that other criteria.");
    }
    return outcome;
  }

  private static boolean timberMayMiss(Check check, Outcome outcome) {
    Double offered = outcome.offered();
    if (offered == null || check.equals(Weather.AREAS)) {
      return false;
    }
    if (check.equals(Weather.HEEL)) {
      return Limit.AT_MOST.isMet(offered, 16);
    }
    double least =
        check.equals(IntactCriteria.INITIAL_GM)
            ? 0.1
            : check.equals(IntactCriteria.AREA_40) ? 0.08 : 0;
    return Limit.AT_LEAST.isMet(offered, least);
  }
}
