package org.keelmark.rules.intlreg.fishing;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.M_RAD;
import static org.keelmark.rules.Unit.T;
import static org.keelmark.rules.common.demand.Demand.above;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Entries.figure;

import java.util.List;
import java.util.Map;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.stability.Conditions;
import org.keelmark.rules.common.stability.CurveCase;
import org.keelmark.rules.common.stability.GzCurve;

/** The general intact criteria and the allowance for ice. */
final class Stability {
  static final Field<Double> GM =
      number("gm", "GM, corrected for free surface", M, -20, 50).usual(-1, 6).symbol("GM");
  static final Field<Boolean> LIGHTSHIP =
      flag("lightship", "Lightship condition")
          .unasked("an operating condition is the least favourable");
  static final Field<Double> FLOODING =
      figure("floodingAngle", "Flooding angle", DEGREE, 180)
          .symbol("θf")
          .help("Enter 90 if nothing floods.");
  static final Table CONDITIONS =
      Conditions.table(
              GM,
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
  static final Field<Boolean> ICING = flag("icing", "Operates where ice forms");
  static final Field<Double> DECK_AREA =
      figure("exposedDeckArea", "Exposed decks and gangways", M2, 1e5).symbol("A_deck");
  static final Field<Double> LATERAL_AREA =
      figure("lateralArea", "Lateral area above water", M2, 1e5)
          .symbol("A_side")
          .help("One side, continuous surfaces only.");
  static final Field<Double> ICE = figure("iceAllowance", "Ice allowed for in the booklet", T, 1e5);

  static final Check SCOPE =
      Check.of("stability-scope", "Length within the stability rules", "Ch 4, 1.6.1.1");
  static final Check LIGHTSHIP_GM =
      Check.of("lightship-gm", "GM of the light ship", "Ch 4, 1.6.3.2", M);
  static final Check INITIAL_GM = Check.of("initial-gm", "Initial GM", "Ch 4, 1.6.3.1", M);
  static final Check AREA_30 =
      Check.of("area-0-30", "Area under GZ to 30°", "Ch 4, 1.6.3.1", M_RAD);
  static final Check AREA_40 =
      Check.of("area-0-40", "Area under GZ to 40° or flooding", "Ch 4, 1.6.3.1", M_RAD);
  static final Check AREA_30_40 =
      Check.of("area-30-40", "Area under GZ from 30° to 40° or flooding", "Ch 4, 1.6.3.1", M_RAD);
  static final Check GZ_30 = Check.of("gz-30", "GZ at 30° or beyond", "Ch 4, 1.6.3.1", M);
  static final Check PEAK =
      Check.of("angle-of-max-gz", "Angle of the greatest GZ", "Ch 4, 1.6.3.1", DEGREE);
  static final Check ICE_MASS = Check.of("ice-allowance", "Allowance for ice", "Ch 4, 1.6.5.1", T);

  private Stability() {}

  static void check(Datasheet sheet, Findings findings) {
    if (Ship.freeboardLength(sheet) < 24) {
      findings.check(
          SCOPE,
          w -> {
            Ship.freeboardLength(w, sheet);
            return w.review("The stability criteria apply from 24 m, so none is checked.");
          });
      return;
    }
    Map<String, GzCurve> curves = GzCurve.byCondition(sheet);
    Map<String, GzCurve> deckWater = GzCurve.byCondition(sheet, DeckWater.TABLE, DeckWater.ARM);
    for (Row condition : sheet.rows(CONDITIONS)) {
      if (condition.get(LIGHTSHIP)) {
        findings.check(LIGHTSHIP_GM, condition, above(GM, 0));
        continue;
      }
      findings.check(INITIAL_GM, condition, atLeast(GM, 0.35));
      GzCurve curve = curves.get(condition.id());
      if (curve == null || curve.start() > 0 || curve.end() < 30) {
        for (Check check :
            List.of(AREA_30, AREA_40, AREA_30_40, GZ_30, PEAK, Weather.HEEL, Weather.AREAS)) {
          findings.check(
              check,
              condition,
              w -> w.missing("Give this condition's GZ curve from 0° to 30° or more."));
        }
        continue;
      }
      general(condition, curve, findings);
      Weather.check(condition, curve, findings);
      GzCurve arm = deckWater.get(condition.id());
      if (arm != null) {
        DeckWater.check(condition, curve, arm, findings);
      }
    }
    askForRows(sheet, findings);
    if (sheet.get(ICING)) {
      findings.check(ICE_MASS, atLeast(ICE, "(30 A_deck + 7.5 × 2 × 1.05 A_side) / 1000"));
    }
  }

  private static void askForRows(Datasheet sheet, Findings findings) {
    List<Row> conditions = sheet.rows(CONDITIONS);
    findings.require(CONDITIONS, "Ch 4, 1.6.4.1 lists the standard ones.");
    findings.require(GzCurve.TABLE, "The criteria of Ch 4, 1.6.3 are on them.");
    long light = conditions.stream().filter(row -> row.get(LIGHTSHIP)).count();
    if (light == 0 && !conditions.isEmpty()) {
      findings.lacks(CONDITIONS, "List the lightship condition (Ch 4, 1.6.3.2).");
    } else if (light > 0 && light == conditions.size()) {
      findings.lacks(CONDITIONS, "List the operating conditions (Ch 4, 1.6.4.1).");
    }
    if (conditions.stream()
        .anyMatch(row -> !row.get(LIGHTSHIP) && row.find(FLOODING).orElse(90.0) < 30)) {
      findings.require(DeckWater.TABLE, "An opening floods below 30° (Ch 4, 1.6.7.2).");
    }
  }

  /** Where the areas end. */
  static double lastAngle(Working w) {
    return w.step("θe", "End of the area", "min(40, θf)", DEGREE);
  }

  private static void general(Row condition, GzCurve given, Findings findings) {
    CurveCase intact = new CurveCase(condition, given);
    intact.check(findings, AREA_30, (w, curve, plot) -> area(w, curve.area(0, 30), 0.055));
    intact.check(findings, AREA_40, (w, curve, plot) -> area(w, curve.area(0, lastAngle(w)), 0.09));
    intact.check(
        findings, AREA_30_40, (w, curve, plot) -> area(w, curve.area(30, lastAngle(w)), 0.03));
    intact.check(
        findings,
        GZ_30,
        (w, curve, plot) ->
            w.atLeast(
                w.value("GZ", "Greatest GZ from 30°", curve.greatest(30, curve.end()), M), 0.2));
    intact.check(
        findings,
        PEAK,
        (w, curve, plot) ->
            w.atLeast(w.value("θmax", "Heel at the greatest GZ", curve.peak().x(), DEGREE), 25)
                .orReview("Alternative criteria may be applied on special consideration."));
  }

  private static Outcome area(Working w, double area, double least) {
    return w.atLeast(w.value("A", "Area under the curve", area, M_RAD), least);
  }
}
