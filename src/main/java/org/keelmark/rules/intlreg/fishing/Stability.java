package org.keelmark.rules.intlreg.fishing;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.T;
import static org.keelmark.rules.common.demand.Demand.above;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Entries.figure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.stability.GzCurve;
import org.keelmark.rules.common.stability.IntactCriteria;
import org.keelmark.rules.common.stability.IntactRules;
import org.keelmark.rules.common.stability.Weather;

/** The general intact criteria and the allowance for ice. */
final class Stability implements IntactRules {
  private static final String METHOD =
      "The chapter refers to Pt 8 for the method; that of the 2008 IS Code, Part A, 2.3 is used.";

  static final Table CONDITIONS = IntactCriteria.conditions(IntactCriteria.GM);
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
  static final Check INITIAL_GM = IntactCriteria.INITIAL_GM.at("Ch 4, 1.6.3.1");
  static final Check AREA_30 = IntactCriteria.AREA_30.at("Ch 4, 1.6.3.1");
  static final Check AREA_40 = IntactCriteria.AREA_40.at("Ch 4, 1.6.3.1");
  static final Check AREA_30_40 = IntactCriteria.AREA_30_40.at("Ch 4, 1.6.3.1");
  static final Check GZ_30 = IntactCriteria.GZ_30.at("Ch 4, 1.6.3.1");
  static final Check PEAK = IntactCriteria.PEAK.at("Ch 4, 1.6.3.1");
  static final Check ICE_MASS = Check.of("ice-allowance", "Allowance for ice", "Ch 4, 1.6.5.1", T);

  static final Check WIND_HEEL = Weather.HEEL.at("Ch 4, 1.6.3.3, 1.6.3.4").reading(METHOD);
  static final Check WEATHER = Weather.AREAS.at("Ch 4, 1.6.3.3, 1.6.3.4").reading(METHOD);

  private Stability() {}

  @Override
  public Outcome initialGm(Working w, Row condition) {
    return atLeast(IntactCriteria.GM, 0.35).apply(w);
  }

  @Override
  public double windPressure(Working w, Row condition) {
    if (Ship.freeboardLength(w, condition.sheet()) >= 45) {
      return 504;
    }
    double height = w.get(Weather.WIND_HEIGHT);
    if (height < 1) {
      w.note("Table 1.6.1 starts at 1 m; its first pressure is used.");
    }
    return Weather.smallVesselPressure(height);
  }

  @Override
  public String outsideRollFormula() {
    return "The roll formula is taken to hold for B/d below 3.5, KG/d − 1 from −0.3 to 0.5 and a period below 20 s (a range that is unverified). This condition is outside it.";
  }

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
      if (condition.get(IntactCriteria.LIGHTSHIP)) {
        findings.check(LIGHTSHIP_GM, condition, above(IntactCriteria.GM, 0));
        continue;
      }
      Optional<GzCurve> curve = IntactCriteria.check(new Stability(), condition, curves, findings);
      GzCurve arm = deckWater.get(condition.id());
      if (curve.isPresent() && arm != null) {
        DeckWater.check(condition, curve.get(), arm, findings);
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
    long light = conditions.stream().filter(row -> row.get(IntactCriteria.LIGHTSHIP)).count();
    if (light == 0 && !conditions.isEmpty()) {
      findings.lacks(CONDITIONS, "List the lightship condition (Ch 4, 1.6.3.2).");
    } else if (light > 0 && light == conditions.size()) {
      findings.lacks(CONDITIONS, "List the operating conditions (Ch 4, 1.6.4.1).");
    }
    if (conditions.stream()
        .anyMatch(
            row ->
                !row.get(IntactCriteria.LIGHTSHIP)
                    && row.find(IntactCriteria.FLOODING).orElse(90.0) < 30)) {
      findings.require(DeckWater.TABLE, "An opening floods below 30° (Ch 4, 1.6.7.2).");
    }
  }
}
