package org.keelmark.rules.common.baltic;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.N;
import static org.keelmark.rules.Unit.NONE;

import java.util.List;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;

/** The resistance of a ship in a channel of brash ice, at one ice waterline. */
public final class Channel {
  /** The id of the row for the upper ice waterline. */
  public static final String UPPER = "upper";

  public static final Field<Double> LENGTH =
      number("lengthBetweenPerpendiculars", "Length between perpendiculars", M, 20, 450)
          .symbol("L")
          .help("At the upper ice waterline.");
  public static final Field<Double> BREADTH =
      number("breadth", "Greatest breadth at the upper ice waterline", M, 4, 70).symbol("B");
  public static final Field<Boolean> BULB = Field.flag("bulbousBow", "Bulbous bow");

  private static final Field<Double> DRAUGHT =
      number("draught", "Draught amidships", M, 0.1, 40).usual(1, 26).symbol("T");
  private static final Field<Double> BOW_LENGTH =
      number("bowLength", "Length of the bow", M, 0, 450).symbol("L_bow");
  private static final Field<Double> PARALLEL_LENGTH =
      number("parallelLength", "Length of the parallel midbody", M, 0, 450).symbol("L_par");
  private static final Field<Double> BOW_AREA =
      number("bowWaterplaneArea", "Waterplane area of the bow", Unit.M2, 0, 30_000).symbol("Awf");

  public static final Table WATERLINES =
      Table.of(
              "waterlines",
              "Ice waterlines",
              Field.choice("id", "Waterline", List.of(UPPER, "lower")),
              DRAUGHT,
              BOW_LENGTH,
              PARALLEL_LENGTH,
              BOW_AREA,
              angle("waterlineAngle", "Angle of the waterline at B/4", "α"),
              angle("stemRake", "Rake of the stem at the centreline", "φ1")
                  .help("From the horizontal. A bulbous bow counts as 90°."),
              angle("bowRake", "Rake of the bow at B/4", "φ2").help("From the horizontal."))
          .help(
              "A row for the upper ice waterline and one for the lower, each measured at its own draught.");

  private Channel() {}

  /** Doubts a hull form that no lines plan could give. */
  static void scrutinise(Datasheet sheet, Doubts doubts) {
    String length = "the ship's length";
    doubts.between(sheet, BREADTH, "L / 12", "L / 2", length);
    for (Row waterline : sheet.rows(WATERLINES)) {
      doubts.between(waterline, DRAUGHT, "B / 12", "B", "the breadth");
      doubts.between(waterline, BOW_LENGTH, "0.05 L", "0.6 L", length);
      doubts.between(
          waterline, PARALLEL_LENGTH, "", "L − L_bow", "the lengths of the ship and its bow");
      doubts.between(
          waterline, BOW_AREA, "0.3 L_bow B", "L_bow B", "the bow's length and the breadth");
    }
    sheet
        .row(WATERLINES, UPPER)
        .map(upper -> upper.get(DRAUGHT))
        .ifPresent(
            deepest -> {
              String source = "the draught at the upper waterline";
              sheet
                  .rows(WATERLINES)
                  .forEach(row -> doubts.between(row, DRAUGHT, 0, deepest, source));
              doubts.between(sheet, Propeller.DIAMETER, 0, 1.1 * deepest, source);
            });
  }

  /** Records φ1, after the rule for a bulb. */
  public static void stemRake(Working w) {
    if (w.symbol("φ1") < 90 && w.get(BULB)) {
      bulbRake(w);
    }
  }

  private static void bulbRake(Working w) {
    w.value("φ1", "Rake of the stem, for a bulbous bow", 90, Unit.DEGREE);
  }

  /** The resistance with a bulb, whether there is one or not. It is never the lower. */
  static double resistanceWithBulb(Working w, Level level) {
    bulbRake(w);
    return resistance(w, level);
  }

  /** Records R, in kN. */
  static double resistance(Working w, Level level) {
    w.value("HM", "Brash ice in mid channel, for the ice class", level.pick(1.0, 1.0, 0.8, 0.6), M);
    w.step("HF", "Brash ice displaced by the bow", "0.26 + √(HM B)", M);
    w.step("ψ", "Flare angle", "atan(tan(φ2) / sin(α))", Unit.DEGREE);
    w.step("Cμ", "Friction factor", "max(0.45, 0.15 cos(φ2) + sin(ψ) sin(α))", NONE);
    w.step("Cψ", "Flare factor", "max(0, 0.047 ψ − 2.115)", NONE);
    w.step("X", "Slenderness term", "clamp((L T / B²)³, 5, 20)", NONE);
    w.step(
        "R_b",
        "Resistance of the brash ice",
        "845 Cμ (HF + HM)² (B + Cψ HF) + 42 L_par HF² + 825 X Awf / L",
        N);
    if (level != Level.IA_SUPER) {
      return w.step("R", "Channel resistance", "R_b / 1000", Unit.KN);
    }
    stemRake(w);
    w.step(
        "C1",
        "Consolidated layer, first term",
        "23 B L_par / (2 T / B + 1) + (1 + 0.021 φ1) (45.8 B + 14.7 L_bow + 29 B L_bow)",
        N);
    w.step(
        "C2",
        "Consolidated layer, second term",
        "(1 + 0.063 φ1) (1530 + 170 B) + 400 (1 + 1.2 T / B) B² / √L",
        N);
    return w.step("R", "Channel resistance", "(C1 + C2 + R_b) / 1000", Unit.KN);
  }

  private static Field<Double> angle(String id, String label, String symbol) {
    return number(id, label, Unit.DEGREE, 0.001, 90).usual(5, 90).symbol(symbol);
  }
}
