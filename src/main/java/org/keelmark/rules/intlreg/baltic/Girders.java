package org.keelmark.rules.intlreg.baltic;

import static org.keelmark.rules.Unit.CM2;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.KN;

import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.hull.HullRules;
import org.keelmark.rules.common.baltic.hull.IcePressure;
import org.keelmark.rules.common.baltic.hull.Member;
import org.keelmark.rules.common.baltic.hull.Stringers;
import org.keelmark.rules.common.baltic.hull.WebFrames;

/** Ice stringers and web frames. */
final class Girders {
  private static final Field<Double> SHEAR_FORCE =
      Field.number("shearForce", "Greatest calculated shear force", KN, 0, 1_000_000)
          .symbol("Q")
          .orDerived("the whole ice load")
          .unasked("its upper bound");

  static final Table STRINGERS = Stringers.TABLE.plus(Member.BRACKETS);
  static final Table WEB_FRAMES =
      WebFrames.TABLE.plus(Member.TO_BELT, Member.TO_NEXT_STRINGER, SHEAR_FORCE);

  static final Check SHEAR_PLAUSIBLE =
      Check.of(
          "web-frame-shear-force", "Stated shear force against the ice load", "Ch 1, 3.6.2.2", KN);

  private Girders() {}

  static void checkStringer(HullRules rules, Row stringer, double leastLoad, Findings findings) {
    IcePressure pressure = Stringers.pressure(rules, stringer);
    pressure.report(stringer, findings);
    Finding modulus =
        pressure.check(
            Stringers.MODULUS,
            stringer,
            findings,
            w -> {
              Stringers.load(w, stringer, leastLoad, 0.8);
              FrameScantlings.boundaryFactor(w);
              return w.atLeast(
                  Member.MODULUS,
                  w.step("Z", "Required section modulus", "1000 × 1.8 f w l² r / (m1 σ)", CM3));
            });
    FrameScantlings.askForBrackets(stringer, modulus, findings);
    Finding shear =
        pressure.check(
            Stringers.SHEAR_AREA,
            stringer,
            findings,
            w -> {
              Stringers.load(w, stringer, leastLoad, 0.8);
              double required =
                  w.step("A", "Required shear area", "8.7 × 1.8 × 1.2 f w l / σ", CM2);
              double fitted = Member.shearArea(w, stringer);
              return w.atLeast(fitted, required)
                  .orReviewIf(
                      Limit.AT_LEAST.isMet(fitted, required * w.symbol("r")),
                      "The area would do with the relief r, which the Finnish-Swedish rules allow for shear but this book does not print.");
            });
    Member.askForShearArea(stringer, shear, findings);
  }

  static void checkWebFrame(HullRules rules, Row frame, Findings findings) {
    IcePressure pressure = WebFrames.pressure(rules, frame);
    pressure.report(frame, findings);
    pressure.check(WebFrames.LOAD, frame, findings, w -> w.figure(load(w, frame)));
    if (frame.has(SHEAR_FORCE)) {
      pressure.check(
          SHEAR_PLAUSIBLE,
          frame,
          findings,
          w -> {
            load(w, frame);
            return w.atLeast(SHEAR_FORCE, w.step("Q_min", "Half the ice load", "F / 2", KN))
                .orReview(
                    "The shear force on one side of a load is at least half of it. Check the calculation: the shear area and modulus rest on this figure.");
          });
    }
    Finding shear =
        pressure.check(
            WebFrames.SHEAR_AREA,
            frame,
            findings,
            w -> {
              double required = shearArea(w, frame);
              return w.atLeast(w.symbol("Aw"), required);
            });
    Member.askForShearArea(frame, shear, findings);
    pressure.check(
        WebFrames.MODULUS,
        frame,
        findings,
        w -> {
          shearArea(w, frame);
          return WebFrames.modulus(
              w,
              () ->
                  w.step("Z", "Required section modulus", "1000 × 0.193 F l / (σ √(1 − η²))", CM3));
        });
  }

  private static double load(Working w, Row frame) {
    Member.relief(w, frame);
    return w.step("F", "Ice load", "1.8 max(p h, 150) S r", KN);
  }

  private static double shearArea(Working w, Row frame) {
    load(w, frame);
    WebFrames.section(w, frame);
    if (!frame.has(SHEAR_FORCE)) {
      w.step("Q", "Shear force (not given; the whole load, its upper bound)", "F", KN);
    }
    return w.step("A", "Required shear area", "17.3 × 1.1 α Q / σ", CM2);
  }
}
