package org.keelmark.rules.intlreg.bulk;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.common.hull.Scantlings.LENGTH;
import static org.keelmark.rules.common.hull.Scantlings.THICKNESS;
import static org.keelmark.rules.common.hull.Scantlings.YIELD;
import static org.keelmark.rules.common.hull.Scantlings.statement;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** The brackets, flange ends and welds of a hold's main frames: Ch 2, 8.2.3.5 to 8.2.3.13. */
final class FrameEnds {
  private static final Field<Boolean> INTEGRAL = statement("integralBrackets", "Integral brackets");
  private static final Field<Boolean> TRIPPING =
      statement("trippingBrackets", "Tripping brackets at every two frames");
  private static final Field<Double> RADIUS =
      size("flangeRadius", "Radius of the flange at the brackets", 0, 3000)
          .help("0 for a knuckle.");
  private static final Field<Double> SNIPE =
      number("snipeAngle", "Total sniping angle of the flange's ends", DEGREE, 0, 180)
          .usual(5, 180)
          .optional();
  private static final Field<Double> LOWER_THICKNESS =
      size("lowerBracketThickness", "Thickness of the lower bracket", 3, 40).symbol("t_lb");
  private static final Field<Double> UPPER_THICKNESS =
      size("upperBracketThickness", "Thickness of the upper bracket", 3, 40).symbol("t_ub");
  private static final Field<Double> LOWER_ANGLE =
      angle("lowerAngle", "Angle α at the lower bracket");
  private static final Field<Double> UPPER_ANGLE =
      angle("upperAngle", "Angle α at the upper bracket");
  private static final Field<Double> LOWER_LENGTH =
      size("lowerWeldLength", "Welded length of the lower bracket", 0, 3000);
  private static final Field<Double> UPPER_LENGTH =
      size("upperWeldLength", "Welded length of the upper bracket", 0, 3000);
  private static final Field<Double> PLATING =
      size("plateThickness", "Thickest shell or tank plate to which it is welded", 6, 50)
          .symbol("tp");
  private static final Field<Double> END_THROAT =
      size("endWeldThroat", "Weld throat in zone a", 0, 15)
          .help("At the ends and brackets; 0 unless double and continuous.");
  private static final Field<Double> MID_THROAT =
      size("midWeldThroat", "Weld throat in zone b", 0, 15)
          .help("Between the ends; 0 unless double and continuous.");

  static final Field<?>[] COLUMNS = {
    INTEGRAL,
    RADIUS,
    SNIPE,
    TRIPPING,
    LOWER_THICKNESS,
    UPPER_THICKNESS,
    LOWER_ANGLE,
    UPPER_ANGLE,
    LOWER_LENGTH,
    UPPER_LENGTH,
    PLATING,
    END_THROAT,
    MID_THROAT
  };

  private static final String BRACKETS = "Ch 2, 8.2.3.6";
  private static final String ZONES =
      "Fig 1 is missing from our copy. Zone a is read as the ends with their brackets, and zone b as the span between, as in IACS UR S12.";

  static final Check SNIPING =
      Check.of("snipe-angle", "Sniping angle of the flange", "Ch 2, 8.2.3.5", DEGREE);
  static final Check LOWER_BRACKET =
      Check.of("lower-bracket-thickness", "Thickness of the lower bracket", BRACKETS, MM)
          .reading(
              "The 2 mm is read as added to the fitted web too. A bracket that is only 2 mm above the least web goes to the surveyor.");
  static final Check UPPER_BRACKET =
      Check.of("upper-bracket-thickness", "Thickness of the upper bracket", BRACKETS, MM);
  static final Check LOWER_WELD =
      Check.of("lower-bracket-length", "Welded length of the lower bracket", BRACKETS, MM);
  static final Check UPPER_WELD =
      Check.of("upper-bracket-length", "Welded length of the upper bracket", BRACKETS, MM);
  static final Check CONSTRUCTION =
      Check.of(
          "frame-construction", "Section and brackets of the frame", "Ch 2, 8.2.3.9 and 8.2.3.11");
  static final Check CURVE =
      Check.of("flange-radius", "Radius of the flange", "Ch 2, 8.2.3.10", MM);
  static final Check TRIPPING_BRACKETS =
      Check.of("tripping-brackets", "Tripping brackets", "Ch 2, 8.2.3.12");
  static final Check END_WELD =
      Check.of("end-weld-throat", "Weld throat in zone a", "Ch 2, 8.2.3.13", MM).reading(ZONES);
  static final Check MID_WELD =
      Check.of("mid-weld-throat", "Weld throat in zone b", "Ch 2, 8.2.3.13", MM).reading(ZONES);

  private FrameEnds() {}

  static void scrutinise(Row frame, List<Row> plates, Doubts doubts) {
    plates.stream()
        .flatMap(plate -> plate.find(THICKNESS).stream())
        .min(Double::compare)
        .ifPresent(
            thinnest ->
                doubts.between(
                    frame, PLATING, thinnest, Double.POSITIVE_INFINITY, "the plates listed"));
    doubts.between(frame, PLATING, "√L", "", "the least side plating");
  }

  static void check(Row frame, Findings findings) {
    findings.check(
        SNIPING,
        frame,
        w -> w.compare(SNIPE, Limit.BELOW, w.step("φ_max", "Bound", "35 tw / tf", DEGREE)));
    findings.check(LOWER_BRACKET, frame, FrameEnds::lowerBracket);
    findings.check(
        UPPER_BRACKET,
        frame,
        w -> {
          MainFrames.leastWebThickness(w);
          return w.atLeast(
              UPPER_THICKNESS, w.step("t_min", "Least thickness", "max(tw, tw_min)", MM));
        });
    findings.check(
        LOWER_WELD,
        frame,
        w -> w.atLeast(LOWER_LENGTH, weldLength(w, MainFrames.Place.LOWER_END, LOWER_ANGLE, 3)));
    findings.check(
        UPPER_WELD,
        frame,
        w -> w.atLeast(UPPER_LENGTH, weldLength(w, MainFrames.Place.UPPER_END, UPPER_ANGLE, 1)));
    findings.check(
        CONSTRUCTION,
        frame,
        w ->
            w.holds(
                (w.get(LENGTH) < 190 && w.get(YIELD) <= 235)
                    || (w.get(MainFrames.SYMMETRICAL) && w.get(INTEGRAL)),
                "Frames are to be symmetrical with integral brackets, unless they are of mild steel in a ship below 190 m."));
    if (frame.find(INTEGRAL).orElse(true)) {
      findings.check(CURVE, frame, Demand.atLeast(RADIUS, "0.4 bf² / tf").given(INTEGRAL));
    }
    if (frame.get(MainFrames.FOREMOST) && !frame.get(MainFrames.SYMMETRICAL)) {
      findings.check(
          TRIPPING_BRACKETS,
          frame,
          w ->
              w.holds(
                  w.get(TRIPPING),
                  "Asymmetrical frames in the foremost hold are to have tripping brackets at every two frames."));
    }
    // Each joint counts with its thinner member, and the heaviest joint of the zone governs.
    findings.check(
        END_WELD,
        frame,
        Demand.atLeast(END_THROAT, "0.44 min(max(tw, max(t_lb, t_ub)), max(tp, tf))"));
    findings.check(MID_WELD, frame, Demand.atLeast(MID_THROAT, "0.4 min(tw, max(tp, tf))"));
  }

  private static Outcome lowerBracket(Working w) {
    MainFrames.leastWebThickness(w);
    Outcome outcome =
        w.atLeast(LOWER_THICKNESS, w.step("t_min", "Least thickness", "max(tw, tw_min) + 2", MM));
    return outcome.orReviewIf(
        outcome.fails()
            && w.atLeast(
                    LOWER_THICKNESS,
                    w.step(
                        "t_alt", "With the 2 mm on the least web alone", "max(tw, tw_min + 2)", MM))
                .passes(),
        "It would do if the 2 mm is added to the least web alone.");
  }

  private static double weldLength(
      Working w, MainFrames.Place end, Field<Double> angle, double corrosion) {
    end.requiredModulus(w);
    w.get(angle.symbol("α"));
    w.value("t_kw", "Corrosion deduction", corrosion, MM);
    return w.step("l_b", "Least welded length", "(60 / sin(α)) √(Z_req / ((tw − t_kw) wk))", MM);
  }

  private static Field<Double> size(String id, String label, double least, double most) {
    return number(id, label, MM, 0, 10 * most).usual(least, most).optional();
  }

  private static Field<Double> angle(String id, String label) {
    return number(id, label, DEGREE, 1, 90)
        .usual(15, 90)
        .help("As Ch 2, Sec 8.2, Fig 1 defines it.")
        .optional();
  }
}
