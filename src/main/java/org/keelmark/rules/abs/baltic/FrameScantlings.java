package org.keelmark.rules.abs.baltic;

import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.hull.Frames;
import org.keelmark.rules.common.baltic.hull.HullRules;
import org.keelmark.rules.common.baltic.hull.IcePressure;
import org.keelmark.rules.common.baltic.hull.Member;

/** Strength, spacing and details of transverse and longitudinal frames. */
final class FrameScantlings {
  static final String LOST_FIGURE =
      "The figure with the values of m0 is lost. Those of the Finnish-Swedish rules are used.";
  static final Field<Boolean> DIRECT_CALCULATION =
      Field.flag("directCalculation", "Longitudinal framing is justified by direct calculation")
          .help("To the Finnish guidelines for longitudinally framed hulls.");
  static final Check SPACING =
      Check.of("frame-spacing", "Spacing of the longitudinals", "6-1-2/15.7", Unit.M);

  private FrameScantlings() {}

  static void check(HullRules rules, Row frame, Findings findings) {
    IcePressure pressure = Frames.pressure(rules, frame);
    pressure.report(frame, findings);
    if (Frames.isTransverse(frame)) {
      pressure.check(
          Frames.MODULUS,
          frame,
          findings,
          w -> {
            w.note(LOST_FIGURE);
            return w.atLeast(Member.MODULUS, Frames.transverseModulus(w));
          });
    } else {
      checkLongitudinal(pressure, frame, findings);
    }
    if (rules.hasFrameDetails(frame)) {
      findings.check(
          rules.cite(Frames.WEB_THICKNESS),
          frame,
          w ->
              w.atLeast(
                  Member.WEB_THICKNESS,
                  w.step("tw_req", "Least web thickness", "max(9, t_shell / 2)", Unit.MM)));
      Frames.askForAngle(rules, frame, 1.3, findings);
      if (frame.get(Frames.WEB_ANGLE) < 90) {
        findings.check(rules.cite(Frames.TRIPPING), frame, w -> Frames.trippingWithin(w, 1.3));
      }
    }
  }

  private static void checkLongitudinal(IcePressure pressure, Row frame, Findings findings) {
    pressure.check(
        Frames.MODULUS,
        frame,
        findings,
        w -> {
          distribution(w);
          return ifBracketed(
              w,
              w.atLeast(
                  Member.MODULUS,
                  w.step(
                      "Z",
                      "Required section modulus",
                      "1000 × 0.6 f3 p s l² / (m_end σ)",
                      Unit.CM3)));
        });
    pressure.check(
        Frames.SHEAR_AREA,
        frame,
        findings,
        w -> {
          distribution(w);
          double required = w.step("A", "Required shear area", "5 √3 f3 p s l / σ", Unit.CM2);
          double area = Member.shearArea(w, frame);
          return ifBracketed(w, w.atLeast(area, required))
              .doubtIf(
                  pressure.rules().hasFrameDetails(frame)
                      && !frame.has(Member.SHEAR_AREA)
                      && area * Math.sin(Math.toRadians(frame.get(Frames.WEB_ANGLE))) < required,
                  "The web slants, and the part of its area that is square to the shell falls short. Enter its effective shear area.");
        });
    findings.check(
        SPACING,
        frame,
        w ->
            w.atMost(Member.SPACING, pressure.rules().level().isHeavy() ? 0.35 : 0.45)
                .orReviewIf(
                    w.get(DIRECT_CALCULATION),
                    "The direct calculation is offered in place of this limit."));
  }

  private static void distribution(Working w) {
    w.step("f3", "Share of the load that the frame keeps", "(1 − 0.2 h / s) (h / s)", Unit.NONE);
  }

  private static Outcome ifBracketed(Working w, Outcome outcome) {
    return outcome.doubtIf(
        !w.get(Member.BRACKETS), "The formula holds only for longitudinals attached by brackets.");
  }
}
