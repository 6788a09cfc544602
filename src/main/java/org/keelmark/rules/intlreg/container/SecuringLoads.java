package org.keelmark.rules.intlreg.container;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.M_S;
import static org.keelmark.rules.common.demand.Entries.figure;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** Holds the accelerations and wind forces of the lashing analysis to those of Ch 2, 6.5.3. */
final class SecuringLoads {
  private static final Unit M_S2 = Unit.of("m/s²");
  private static final String PART_3 = "From Pt 3, Ch 4, with the changes of 6.5.3.";

  private static final Field<Double> DRAUGHT =
      Particulars.DRAUGHT.label("Draught of the wind calculation").symbol("T").optional();
  private static final Field<Double> GM =
      figure("designGm", "GM for which the motions are calculated", M, 30).usual(0.3, 15);
  private static final Field<Double> ROLL =
      figure("rollAngle", "Roll angle", DEGREE, 90).usual(8, 45).symbol("φ").help(PART_3);
  private static final Field<Double> PITCH =
      figure("pitchAngle", "Pitch angle", DEGREE, 90).usual(2, 20).symbol("θ").help(PART_3);
  private static final Field<Boolean> DIRECT =
      flag("directWaveAnalysis", "The accelerations used come from a direct wave load analysis");
  static final Field<?>[] FIELDS = {DRAUGHT, GM, ROLL, PITCH, DIRECT};

  private static final Field<Double> TRANSVERSE =
      used("transverse", "Transverse acceleration used");
  private static final Field<Double> VERTICAL =
      used("vertical", "Vertical acceleration used").help("Without gravity.");
  private static final Field<Double> LONGITUDINAL =
      used("longitudinal", "Longitudinal acceleration used");
  static final Table POSITIONS =
      Table.of(
              "positions",
              "Accelerations",
              component("sway", "Sway and yaw", "ay", 0).usual(0.4, 6),
              component("roll", "Roll, transverse", "ary", -30).usual(-3, 12),
              TRANSVERSE,
              component("heave", "Heave", "az", 0).usual(1, 12),
              component("pitchVertical", "Pitch, vertical", "apz", 0),
              VERTICAL,
              component("surge", "Surge", "ax", 0).usual(0.2, 4),
              component("pitchLongitudinal", "Pitch, longitudinal", "apx", -30).usual(-3, 8),
              LONGITUDINAL)
          .help(
              "At the worst container positions. Below the axis of roll or pitch, that component is negative.")
          .essential();

  private static final Field<Double> AREA =
      figure("area", "Area of the wall", M2, 100).usual(5, 48).symbol("A");
  private static final Field<Double> HEIGHT =
      figure("height", "Container's centre above the baseline", M, 100).symbol("z");
  private static final Field<Double> UPRIGHT =
      figure("uprightForce", "Wind force used, upright", KN, 2000);
  private static final Field<Double> HEELED =
      figure("heeledForce", "Wind force used, heeled", KN, 2000);
  static final Table WALLS =
      Table.of("windWalls", "Containers exposed to wind", AREA, HEIGHT, UPRIGHT, HEELED)
          .help("A side or an end wall of one container in each row.");

  private static final Check LEAST_GM =
      Check.of("design-gm", "GM of the calculation", "Ch 2, 6.5.3.1", M);
  private static final Check ACROSS =
      Check.of("transverse-acceleration", "Transverse acceleration", "Ch 2, 6.5.3.1", M_S2);
  private static final Check UP =
      Check.of("vertical-acceleration", "Vertical acceleration", "Ch 2, 6.5.3.2", M_S2);
  private static final Check ALONG =
      Check.of("longitudinal-acceleration", "Longitudinal acceleration", "Ch 2, 6.5.3.3", M_S2);
  private static final Check WIND_UPRIGHT =
      Check.of("wind-upright", "Wind force, upright", "Ch 2, 6.5.3.5", KN);
  private static final Check WIND_HEELED =
      Check.of("wind-heeled", "Wind force, heeled", "Ch 2, 6.5.3.6", KN);

  private SecuringLoads() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, DRAUGHT, "0.1 B", "0.55 B", "the breadth");
    doubts.between(sheet, GM, "", "0.3 B", "the breadth");
    for (Row wall : sheet.rows(WALLS)) {
      doubts.between(wall, HEIGHT, "T + 1.5", "", "the draught");
      doubts.between(wall, UPRIGHT, "", "4 A", "the wall's area");
      doubts.between(wall, HEELED, "", "4 A", "the wall's area");
    }
    List<Row> positions = sheet.rows(POSITIONS);
    if (!positions.isEmpty()
        && !sheet.rows(WALLS).isEmpty()
        && positions.stream()
            .allMatch(row -> Working.attempt(row, w -> w.symbol("ary") <= 0).orElse(false))) {
      doubts.add(
          POSITIONS, "are given only below the axis of roll, although containers stand on deck");
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    findings.check(LEAST_GM, Demand.atLeast(GM, 1));
    for (Row position : sheet.rows(POSITIONS)) {
      findings.check(ACROSS, position, w -> acceleration(w, TRANSVERSE, "ay + 9.81 sin(φ) + ary"));
      findings.check(UP, position, w -> acceleration(w, VERTICAL, "√(apz² + az²)"));
      findings.check(
          ALONG, position, w -> acceleration(w, LONGITUDINAL, "0.6 ax + 9.81 sin(θ) + apx"));
    }
    for (Row wall : sheet.rows(WALLS)) {
      findings.check(
          WIND_UPRIGHT, wall, w -> wind(w, UPRIGHT, "max(z − T, 0)", "0.5 × 1.42 A V² / 1000"));
      findings.check(
          WIND_HEELED,
          wall,
          w ->
              wind(
                  w,
                  HEELED,
                  "max((z − T) cos(φ) + 0.5 B sin(φ), 0)",
                  "0.5 × 1.42 A V² (cos(φ))² / 1000"));
    }
  }

  private static Outcome acceleration(Working w, Field<Double> used, String formula) {
    Outcome outcome = w.atLeast(used, w.step("a", "Combined acceleration", formula, M_S2));
    return outcome.orReviewIf(
        outcome.fails() && w.get(DIRECT),
        "A direct wave load analysis may take the formula's place (Ch 2, 6.5.3.4).");
  }

  private static Outcome wind(Working w, Field<Double> used, String height, String force) {
    w.step("h", "Height above the water", height, M);
    w.step("V", "Wind speed", "35 (h / 10)^0.12", M_S);
    return w.atLeast(used, w.step("P", "Wind force", force, KN));
  }

  private static Field<Double> used(String id, String label) {
    return figure(id, label, M_S2, 50).usual(0, 16);
  }

  private static Field<Double> component(String id, String label, String symbol, double least) {
    return number(id, label, M_S2, least, 30).symbol(symbol).help(PART_3).optional();
  }
}
