package org.keelmark.rules.abs.ice;

import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;

/** The webs, spacing and angles of frames, which do not depend on the ice pressure. */
final class BeltFrameLayout {
  static final Field<Double> STANDARD_SPACING =
      Field.number("standardFrameSpacing", "Standard frame spacing", Unit.M, 0.1, 3)
          .usual(0.4, 1.2)
          .symbol("s0")
          .help("From 3-2-5/1.7 of the rules.")
          .optional();

  private static final Check WEB =
      Check.of(
          "frame-web-thickness", "Web thickness of the frame", "6-1-1/15.5.1 and 15.7", Unit.MM);
  private static final Check SPACING =
      Check.of("frame-spacing", "Frame spacing", "6-1-1/15.3 and 17.3", Unit.M);
  private static final Check STRINGERS =
      Check.of("stringer-spacing", "Stringer spacing", "6-1-1/15.9.1", Unit.M);
  private static final Check PEAK_ANGLE =
      Check.of("peak-frame-angle", "Angle of the peak frame to the shell", "6-1-1/21", Unit.DEGREE);

  private static final Check ANGLE_STATED =
      Check.of("frame-angle-stated", "Angle of the peak frame stated", PEAK_ANGLE.clause());

  private BeltFrameLayout() {}

  static void check(Row frame, Findings findings) {
    BeltFrame.Kind kind = frame.get(BeltFrame.KIND);
    BeltRegion region = frame.get(BeltRegion.FIELD);
    AbsClass iceClass = frame.sheet().get(AbsClass.FIELD);
    if (kind != BeltFrame.Kind.LONGITUDINAL) {
      findings.check(WEB, frame, BeltFrameLayout::webThickness);
    }
    if (!kind.isWeb()) {
      findings.check(SPACING, frame, BeltFrameLayout::spacing);
    }
    if (kind == BeltFrame.Kind.TRANSVERSE
        && (iceClass.atLeast(AbsClass.B0) || region.isForward())) {
      findings.check(STRINGERS, frame, BeltFrameLayout::stringers);
    }
    if (kind == BeltFrame.Kind.PEAK) {
      boolean heavy = iceClass.atLeast(AbsClass.A2);
      if (heavy) {
        findings.check(PEAK_ANGLE, frame, w -> w.atLeast(BeltFrame.WEB_ANGLE, 40));
        if (!frame.has(BeltFrame.WEB_ANGLE)) {
          findings.check(
              ANGLE_STATED,
              frame,
              w ->
                  w.missing(
                      "The web is taken as square to the shell, which a peak frame seldom is. Enter its least angle in the belt: below 60° the frame needs a greater modulus."));
        }
      }
      Check inPeak = STRINGERS.at(PEAK_ANGLE.clause());
      if (heavy && region == BeltRegion.BOW) {
        findings.check(inPeak, frame, w -> w.atMost(BeltFrame.SPAN, 1.5));
      } else if (region == BeltRegion.STERN && iceClass.between(AbsClass.A1, AbsClass.B0)) {
        findings.check(inPeak, frame, w -> w.atMost(BeltFrame.SPAN, 2.1));
      }
    }
  }

  private static Outcome webThickness(Working w) {
    String formula;
    if (w.get(BeltFrame.KIND).isWeb()) {
      formula =
          w.get(AbsClass.FIELD).atLeast(AbsClass.A2)
              ? "min(0.01 h + 8, 18)"
              : "min(0.01 h + 8, 15)";
    } else {
      AbsClass.lookUp(w, "tmin", "Least web thickness", Unit.MM, 10, 10, 10, 10, 9, 9, 8.5, 8, 8);
      formula = "max(0.013 h + 6, tmin)";
    }
    double required = w.step("tw_req", "Required web thickness", formula, Unit.MM);
    return w.atLeast(w.get(BeltFrame.WEB_THICKNESS), required);
  }

  private static Outcome spacing(Working w) {
    boolean transverse = w.get(BeltFrame.KIND) != BeltFrame.Kind.LONGITUDINAL;
    boolean eased =
        transverse && w.get(AbsClass.FIELD) == AbsClass.C0 && !w.get(BeltRegion.FIELD).isForward();
    double limit = w.step("s_max", "Greatest spacing", eased ? "0.75 s0" : "0.5 s0", Unit.M);
    return w.atMost(BeltFrame.SPACING, limit)
        .orReviewIf(
            transverse && Limit.AT_MOST.isMet(w.symbol("s_m"), 0.75 * w.symbol("s0")),
            "Up to 0.75 of the standard spacing may be approved if the intermediate frames are fixed at their ends like the main frames.");
  }

  private static Outcome stringers(Working w) {
    double withWebs = w.get(AbsClass.FIELD).atLeast(AbsClass.A2) ? 2.1 : 2.7;
    double limit = w.get(BeltFrame.STRINGERS) == 0 ? 1.5 : withWebs;
    return w.atMost(
        BeltFrame.STRINGER_SPACING, w.value("d_max", "Greatest spacing, Table 10", limit, Unit.M));
  }
}
