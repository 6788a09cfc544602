package org.keelmark.rules.bv.tug;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Field.reference;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.KNM;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.NONE;

import java.util.function.DoubleUnaryOperator;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.towing.Gear;

/** The levers with which a tug's own thrust, or the tow, heels it by the towline. */
final class TrippingLevers {
  enum End implements Choice {
    BOW,
    STERN
  }

  enum Drive implements Choice {
    NON_AZIMUTH,
    SINGLE_AZIMUTH,
    TWIN_AZIMUTH
  }

  static final Field<Double> LENGTH =
      Particulars.LOAD_LINE_LENGTH
          .usual(10, 120)
          .symbol("L_LL")
          .sameAs(Particulars.LOAD_LINE_LENGTH);
  static final Field<Double> BREADTH = Particulars.BREADTH.symbol("B").sameAs(Particulars.BREADTH);
  static final Field<Double> DEPTH = Particulars.DEPTH.symbol("D").sameAs(Particulars.DEPTH);

  static final Field<Double> X =
      number("x", "Distance forward of the aft end of the load line length", M, -100, 600);
  static final Field<Double> Z = number("z", "Height above the baseline", M, -30, 100);
  static final Field<End> OVER = choice("over", "Tows over the", End.class);
  static final Field<Double> OFFSET =
      number("offset", "Distance from the centreline", M, 0, 50)
          .usual(0, 8)
          .symbol("y_p")
          .orElse(0.0);
  private static final Field<Boolean> FOLLOWS =
      flag("followsLine", "Follows the line")
          .help("A radial hook or wide staple, where the point moves to the side of the pull.");
  static final Table POINTS =
      Table.of("towingPoints", "Towing points", OVER, X, Z, OFFSET, FOLLOWS).required();

  static final Field<Drive> DRIVE =
      choice("type", "Type", Drive.class).help("A cycloidal pair counts as twin azimuth.");
  static final Field<Double> THRUST = Gear.force("thrust", "Thrust of the unit or group");
  static final Table THRUSTERS =
      Table.of("thrusters", "Propulsion units", DRIVE, THRUST, X, Z)
          .help("One row for each unit, or each group side by side.")
          .required();

  static final Field<String> POINT = reference("towingPoint", "Towing point", POINTS.id());
  static final Field<Double> LATERAL_AREA =
      number("lateralArea", "Lateral area under water", M2, 0.1, 20_000).symbol("A_p").optional();
  static final Field<Double> FREEBOARD =
      number("freeboard", "Freeboard amidships", M, 0.001, 50)
          .symbol("f")
          .orDerived("depth less draught")
          .unasked("both are on the sheet");

  private TrippingLevers() {}

  static DoubleUnaryOperator selfTripping(Working w, Row condition) {
    Row point = towingPoint(w, condition);
    double force = 0;
    double moment = 0;
    for (Row unit : condition.sheet().rows(THRUSTERS)) {
      w.get("T_i", unit, THRUST);
      w.get("z_i", unit, Z);
      w.step("c_i", "Coefficient of " + unit.id(), coefficient(w, unit, point), NONE);
      force += w.step("F_i", "Transverse force of " + unit.id(), "T_i c_i", KN);
      moment += w.step("M_i", "Upright moment of " + unit.id(), "F_i (z_p − z_i)", KNM);
    }
    w.value("F", "Sum of the transverse forces", force, KN);
    w.value("M", "Sum of the upright moments", moment, KNM);
    double upright =
        w.step("a", "Heeling lever a cos θ − b sin θ: upright part", "M / (9.81 Δ)", M);
    double offset = w.step("b", "Part from the offset of the towing point", "F r / (9.81 Δ)", M);
    return heel -> arm(upright, offset, heel);
  }

  static DoubleUnaryOperator towTripping(Working w, Row condition) {
    towingPoint(w, condition);
    if (!condition.has(FREEBOARD)) {
      w.step("f", "Freeboard amidships (not given; derived)", "D − d", M);
    }
    double deckEdge = w.step("θd", "Angle to the deck edge", "atan(2 f / B)", DEGREE);
    w.step("C1", "Lateral traction coefficient", "clamp(2.8 (x_p / L_LL − 0.1), 0.1, 1)", NONE);
    double height = w.step("h", "Height of the towing point above the water", "z_p − d", M);
    double scale =
        w.step(
            "K",
            "Drag at 5 kn as a share of the weight",
            "C1 × 1.025 × 2.57² A_p / (19.62 Δ)",
            NONE);
    double offset = w.symbol("r");
    double draught = w.symbol("d");
    return heel -> {
      double c2 = Math.max(1, heel / (3 * deckEdge) + 0.5);
      double c3 = Math.max(0.5, Math.min(0.83, 0.26 * heel / deckEdge + 0.3));
      return scale * c2 * (arm(height, offset, heel) + c3 * draught);
    };
  }

  /** Shows the terms of the tow-tripping lever that vary with the heel, at θ1. */
  static void showTowTripping(Working w) {
    w.step("C2", "Correction for heel, at θ1", "max(1, θ1 / (3 θd) + 0.5)", NONE);
    w.step(
        "C3",
        "Depth of the centre of drag as a share of the draught, at θ1",
        "clamp(0.26 θ1 / θd + 0.3, 0.5, 0.83)",
        NONE);
    w.step("HL", "Heeling lever at θ1", "K C2 (h cos(θ1) − r sin(θ1) + C3 d)", M);
  }

  private static double arm(double height, double offset, double heel) {
    return height * Math.cos(Math.toRadians(heel)) - offset * Math.sin(Math.toRadians(heel));
  }

  private static Row towingPoint(Working w, Row condition) {
    Row point = condition.follow(POINT);
    w.get("x_p", point, X);
    w.get("z_p", point, Z);
    if (w.get(point, OFFSET) > 0) {
      w.note(
          "The rule gives the offset r no sign but asks for the worst position of the line. It eases the lever only where the point follows the line; a fixed point adds to it.");
    }
    w.step("r", "Offset towards the pull", w.get(point, FOLLOWS) ? "y_p" : "0 − y_p", M);
    return point;
  }

  private static String coefficient(Working w, Row unit, Row point) {
    Drive drive = w.get(unit, DRIVE);
    if (drive == Drive.NON_AZIMUTH) {
      return "0.5";
    }
    w.get("x_i", unit, X);
    w.step("d_i", "Distance from the towing point to " + unit.id(), "abs(x_p − x_i)", M);
    if (drive == Drive.SINGLE_AZIMUTH) {
      return "1 / (1 + d_i / L_LL)";
    }
    TugType type = w.get(TugType.FIELD);
    if (type != TugType.ASD && type != TugType.TRACTOR) {
      return "0.9 / (1 + d_i / L_LL)";
    }
    boolean overUnits = w.get(point, OVER) == (type == TugType.ASD ? End.STERN : End.BOW);
    return overUnits ? "max(0.9 / (1 + d_i / L_LL), 0.7)" : "max(0.9 / (1 + d_i / L_LL), 0.5)";
  }
}
