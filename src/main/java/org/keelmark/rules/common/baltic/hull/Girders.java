package org.keelmark.rules.common.baltic.hull;

import static org.keelmark.rules.Unit.CM2;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.NONE;

import org.keelmark.rules.Finding;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;

/**
 * The strength of ice stringers (FSICR 4.5, INTLREG Ch 1, 3.5, ABS 6-1-2/17) and of web frames
 * (FSICR 4.6, INTLREG Ch 1, 3.6).
 */
public final class Girders {
  /** The findings on one stringer. */
  public record Strength(Finding modulus, Finding shear) {}

  private Girders() {}

  public static Strength checkStringer(HullRules rules, Row stringer, Findings findings) {
    Edition edition = rules.edition();
    IcePressure pressure = Stringers.pressure(rules, stringer);
    pressure.report(stringer, findings);
    Finding modulus =
        pressure.check(
            Stringers.MODULUS, stringer, findings, w -> stringerModulus(w, edition, stringer));
    Finding shear =
        pressure.check(
            Stringers.SHEAR_AREA, stringer, findings, w -> stringerShear(w, edition, stringer));
    Member.askForShearArea(stringer, shear, findings);
    return new Strength(modulus, shear);
  }

  private static Outcome stringerModulus(Working w, Edition edition, Row stringer) {
    Concessions concessions = stringerLoad(w, edition.stringer(), stringer);
    Member.boundaryFactor(w, edition, concessions);
    double required = w.step("Z", "Required section modulus", "1000 fs f w l² r / (m σ)", CM3);
    return concessions.atLeast(w, w.get(Member.MODULUS), required);
  }

  private static Outcome stringerShear(Working w, Edition edition, Row stringer) {
    Edition.Stringer rule = edition.stringer();
    Concessions concessions = stringerLoad(w, rule, stringer);
    w.value("Ks", "Constant of the shear area", edition.shear().constant(), NONE);
    w.value("fq", "Factor for the distribution of shear", rule.shearFactor(), NONE);
    boolean relieved = rule.shearOutsideBelt() == Edition.Relief.GRANTED;
    double required =
        w.step(
            "A",
            "Required shear area",
            relieved ? "Ks fs fq f w l r / σ" : "Ks fs fq f w l / σ",
            CM2);
    if (rule.shearOutsideBelt() == Edition.Relief.FOR_REVIEW) {
      concessions.add(
          w.symbol("r"),
          "with the relief r, which the Finnish-Swedish rules allow for shear but this book does not print");
    }
    return ifStated(w, edition, concessions.atLeast(w, Member.shearArea(w, stringer), required));
  }

  private static Concessions stringerLoad(Working w, Edition.Stringer rule, Row stringer) {
    boolean hatch = rule.besideHatch() != Edition.Relief.NONE && stringer.get(Stringers.LONG_HATCH);
    boolean granted = hatch && rule.besideHatch() == Edition.Relief.GRANTED;
    Stringers.load(
        w,
        stringer,
        granted ? rule.leastLoadBesideHatch() : rule.leastLoad(),
        rule.shareOutsideBelt());
    w.value("fs", "Safety factor of stringers", rule.safetyFactor(), NONE);
    Concessions concessions = new Concessions();
    if (hatch && !granted) {
      double lighter = Math.max(w.symbol("p") * w.symbol("h"), rule.leastLoadBesideHatch());
      concessions.add(
          lighter / w.symbol("w"),
          "with the lower line load that the society may allow beside a very long hatch");
    }
    return concessions;
  }

  static void checkWebFrame(HullRules rules, Row frame, Findings findings) {
    Edition edition = rules.edition();
    IcePressure pressure = WebFrames.pressure(rules, frame);
    pressure.report(frame, findings);
    pressure.check(WebFrames.LOAD, frame, findings, w -> w.figure(webFrameLoad(w, frame)));
    if (frame.has(WebFrames.SHEAR_FORCE)) {
      pressure.check(WebFrames.SHEAR_PLAUSIBLE, frame, findings, w -> statedShearForce(w, frame));
    }
    Finding shear =
        pressure.check(
            WebFrames.SHEAR_AREA,
            frame,
            findings,
            w -> {
              double required = webFrameShear(w, edition, frame);
              return ifStated(w, edition, w.atLeast(w.symbol("Aw"), required));
            });
    Member.askForShearArea(frame, shear, findings);
    pressure.check(
        WebFrames.MODULUS,
        frame,
        findings,
        w -> {
          webFrameShear(w, edition, frame);
          return WebFrames.modulus(
              w,
              () ->
                  w.step("Z", "Required section modulus", "1000 × 0.193 F l / (σ √(1 − η²))", CM3));
        });
  }

  private static double webFrameLoad(Working w, Row frame) {
    Member.relief(w, frame);
    return w.step("F", "Ice load", "1.8 max(p h, 150) S r", KN);
  }

  private static Outcome statedShearForce(Working w, Row frame) {
    webFrameLoad(w, frame);
    return w.atLeast(WebFrames.SHEAR_FORCE, w.step("Q_min", "Half the ice load", "F / 2", KN))
        .orReview(
            "The shear force on one side of a load is at least half of it. Check the calculation: the shear area and modulus rest on this figure.");
  }

  private static double webFrameShear(Working w, Edition edition, Row frame) {
    webFrameLoad(w, frame);
    WebFrames.section(w, frame);
    if (!frame.has(WebFrames.SHEAR_FORCE)) {
      w.step("Q", "Shear force (not given; the whole load, its upper bound)", "F", KN);
    }
    w.value("Ks", "Constant of the shear area", edition.shear().webFrameConstant(), NONE);
    return w.step("A", "Required shear area", "Ks × 1.1 α Q / σ", CM2);
  }

  /**
   * Where the whole web does not count, it can only fail: anything better needs the area stated.
   */
  private static Outcome ifStated(Working w, Edition edition, Outcome outcome) {
    if (!edition.shear().wholeWebCounts() && !outcome.fails()) {
      w.get(Member.SHEAR_AREA);
    }
    return outcome;
  }
}
