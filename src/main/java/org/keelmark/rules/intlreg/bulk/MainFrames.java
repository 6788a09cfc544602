package org.keelmark.rules.intlreg.bulk;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.KN_M2;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.common.hull.Scantlings.GRADE;
import static org.keelmark.rules.common.hull.Scantlings.MODULUS;
import static org.keelmark.rules.common.hull.Scantlings.SPACING;
import static org.keelmark.rules.common.hull.Scantlings.SPAN;
import static org.keelmark.rules.common.hull.Scantlings.WEB_HEIGHT;
import static org.keelmark.rules.common.hull.Scantlings.WEB_THICKNESS;
import static org.keelmark.rules.common.hull.Scantlings.YIELD;
import static org.keelmark.rules.common.hull.Scantlings.materialFactor;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.steel.MaterialFactor;
import org.keelmark.rules.common.steel.SteelGrade;

/** The strength and proportions of a hold's main frames: Ch 2, 8.2.3.2 to 8.2.3.5. */
final class MainFrames {
  /** With wk, and m under external and under internal loads. */
  enum Place {
    MID_SPAN(1.05, 18, 18),
    UPPER_END(1.05, 9, 12),
    LOWER_END(1.15, 9, 9);

    private final double corrosion;
    private final double external;
    private final double internal;

    Place(double corrosion, double external, double internal) {
      this.corrosion = corrosion;
      this.external = external;
      this.internal = internal;
    }

    /** Records wk and the required modulus Z_req. */
    double requiredModulus(Working w) {
      materialFactor(w);
      w.value("wk", "Corrosion factor", corrosion, NONE);
      w.value("me", "Bending factor for external loads", external, NONE);
      w.value("mi", "Bending factor for internal loads", internal, NONE);
      w.step("Ze", "Modulus for the external pressure", "1000 l² s pe wk / (me (150 / k))", CM3);
      w.step("Zi", "Modulus for the internal pressure", "1000 l² s p_in wk / (mi (130 / k))", CM3);
      return w.step("Z_req", "Required modulus", "max(Ze, Zi)", CM3);
    }
  }

  static final Field<Boolean> FOREMOST = flag("foremostHold", "In the foremost hold").required();
  static final Field<Boolean> SYMMETRICAL =
      flag("symmetrical", "Fabricated symmetrical section").required();
  static final Field<Double> FLANGE_WIDTH =
      number("flangeWidth", "Flange width", MM, 1, 2000)
          .usual(25, 400)
          .symbol("bf")
          .help("For a bulb, that of the equivalent angle.")
          .drawn();
  static final Field<Double> FLANGE_THICKNESS =
      number("flangeThickness", "Flange thickness", MM, 0.5, 300).usual(5, 50).symbol("tf").drawn();

  private static final Field<Double> EXTERNAL =
      pressure(
              "externalPressure",
              "External design pressure",
              "The greatest of p1, p2 and the minimum")
          .usual(12, 250)
          .symbol("pe");
  private static final Field<Double> INTERNAL =
      pressure(
              "internalPressure",
              "Internal design pressure",
              "The greatest of p3 to p8, or 0 if none applies")
          .usual(0, 350)
          .symbol("p_in");
  private static final Field<Double> UPPER =
      modulus("upperModulus", "Section modulus at the upper end, with the bracket");
  private static final Field<Double> LOWER =
      modulus("lowerModulus", "Section modulus at the lower end, with the bracket");
  private static final Field<Boolean> AT_BULKHEAD =
      flag("nextToPlaneBulkhead", "Next to a plane transverse bulkhead");
  private static final Field<Double> NEIGHBOUR =
      modulus("adjacentModulus", "Mid-span modulus of the adjacent frame").symbol("Za");
  private static final Field<Double> NEIGHBOUR_WEB =
      number("adjacentWebHeight", "Web height of the adjacent frame", MM, 10, 6000)
          .usual(100, 1200)
          .symbol("ha")
          .optional();

  static final Table TABLE =
      Table.of(
              "frames",
              "Main frames",
              FOREMOST,
              SPAN.usual(1.5, 15),
              SPACING.usual(0.4, 1.2),
              GRADE,
              YIELD,
              EXTERNAL,
              INTERNAL,
              SYMMETRICAL,
              WEB_HEIGHT.usual(100, 1200),
              WEB_THICKNESS,
              FLANGE_WIDTH,
              FLANGE_THICKNESS,
              MODULUS.label("Section modulus at mid-span"),
              UPPER,
              LOWER,
              AT_BULKHEAD,
              NEIGHBOUR,
              NEIGHBOUR_WEB)
          .help("One row for each kind of frame between the hopper and the top wing tank.")
          .essential();

  private static final String STRENGTH = "Ch 2, 8.2.3.2";
  static final Check MID_SPAN =
      Check.of("mid-span-modulus", "Section modulus at mid-span", STRENGTH, CM3);
  static final Check UPPER_END =
      Check.of("upper-end-modulus", "Section modulus at the upper end", STRENGTH, CM3);
  static final Check LOWER_END =
      Check.of("lower-end-modulus", "Section modulus at the lower end", STRENGTH, CM3);
  static final Check BULKHEAD =
      Check.of("bulkhead-frame-modulus", "Frame next to a plane bulkhead", STRENGTH, CM3);
  static final Check WEB =
      Check.of("web-thickness", "Thickness of the web", "Ch 2, 8.2.3.3 and 8.2.3.4", MM);
  static final Check SLENDERNESS =
      Check.of("web-slenderness", "Depth of the web over its thickness", "Ch 2, 8.2.3.5");
  static final Check OUTSTAND =
      Check.of("flange-outstand", "Outstand of the flange", "Ch 2, 8.2.3.5", MM)
          .reading(
              "The outstand is read as half the width of a symmetrical flange, and the whole width of any other.");

  private MainFrames() {}

  static void scrutinise(Row frame, Doubts doubts) {
    // A stronger steel lightens the frame but tightens its proportions, so neither slip is safe.
    frame
        .find(GRADE)
        .map(grade -> SteelGrade.of(grade).nominalYield())
        .ifPresent(nominal -> doubts.between(frame, YIELD, nominal, nominal, "its grade"));
    doubts.between(
        frame, MODULUS, "", "1.15 (hw + tf) (bf tf + hw tw / 3) / 1000", "its web and flange");
    doubts.between(frame, UPPER, "", "8 Z", "the modulus at mid-span");
    doubts.between(frame, LOWER, "", "8 Z", "the modulus at mid-span");
    doubts.between(frame, NEIGHBOUR, "ha² / 400", "", "its web height");
    if (frame.find(INTERNAL).orElse(0.0) > 0) {
      doubts.between(frame, INTERNAL, 5, Double.POSITIVE_INFINITY, "the lightest cargo");
    }
  }

  /** The neighbour of a frame at a bulkhead is one of the ordinary frames. */
  static void scrutiniseNeighbours(List<Row> frames, Doubts doubts) {
    double weakest =
        frames.stream()
            .filter(frame -> !frame.get(AT_BULKHEAD))
            .flatMap(frame -> frame.find(MODULUS).stream())
            .min(Double::compare)
            .orElse(0.0);
    for (Row frame : frames) {
      doubts.between(
          frame, NEIGHBOUR, weakest, Double.POSITIVE_INFINITY, "the other frames listed");
    }
  }

  static void check(Row frame, Findings findings) {
    findings.check(MID_SPAN, frame, w -> w.atLeast(MODULUS, Place.MID_SPAN.requiredModulus(w)));
    findings.check(UPPER_END, frame, w -> w.atLeast(UPPER, Place.UPPER_END.requiredModulus(w)));
    findings.check(LOWER_END, frame, w -> w.atLeast(LOWER, Place.LOWER_END.requiredModulus(w)));
    if (frame.get(AT_BULKHEAD)) {
      findings.check(
          BULKHEAD,
          frame,
          Demand.atLeast(MODULUS, "3 Za ha / hw")
              .soft("Other means of limiting the frame's deflection may be accepted."));
    }
    findings.check(WEB, frame, w -> w.atLeast(WEB_THICKNESS, leastWebThickness(w)));
    findings.check(
        SLENDERNESS,
        frame,
        w -> proportion(w, "hw / tw", w.get(SYMMETRICAL) ? "60 √k" : "50 √k", NONE));
    findings.check(
        OUTSTAND, frame, w -> proportion(w, w.get(SYMMETRICAL) ? "bf / 2" : "bf", "10 tf √k", MM));
  }

  /** Records tw_min. */
  static double leastWebThickness(Working w) {
    return w.step(
        "tw_min",
        "Least web thickness",
        w.get(FOREMOST) ? "1.15 (7 + 0.03 min(L, 200))" : "7 + 0.03 min(L, 200)",
        MM);
  }

  private static Outcome proportion(Working w, String offered, String limit, Unit unit) {
    materialFactor(w);
    return w.atMost(
            w.step("x", "As built", offered, unit),
            w.step("x_max", "Greatest allowed", limit, unit))
        .doubtIf(
            !MaterialFactor.isStandard(w.get(YIELD)),
            "No material factor is tabulated for this steel, and that of a weaker one is too lenient here.");
  }

  private static Field<Double> pressure(String id, String label, String which) {
    return number(id, label, KN_M2, 0, 5000)
        .help(which + "; from Pt 3, Ch 7, Table 7.2.1.")
        .optional();
  }

  private static Field<Double> modulus(String id, String label) {
    return number(id, label, CM3, 0, 1_000_000).usual(30, 40_000).optional();
  }
}
