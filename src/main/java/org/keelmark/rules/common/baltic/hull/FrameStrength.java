package org.keelmark.rules.common.baltic.hull;

import static org.keelmark.rules.Unit.CM2;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.NONE;

import org.keelmark.rules.Finding;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;

/**
 * The section modulus and shear area of frames: FSICR 4.4.2.1 and 4.4.3, INTLREG Ch 1, 3.4.2.1 and
 * 3.4.3.1.
 */
public final class FrameStrength {
  private FrameStrength() {}

  /**
   * Checks both, and gives the finding on the modulus.
   *
   * @param slanting the edition's reading on the area of a web that is not square to the shell
   */
  public static Finding check(HullRules rules, Row frame, String slanting, Findings findings) {
    IcePressure pressure = Frames.pressure(rules, frame);
    pressure.report(frame, findings);
    Finding modulus =
        pressure.check(Frames.MODULUS, frame, findings, w -> modulus(w, rules, frame));
    pressure.check(
        Frames.SHEAR_AREA,
        frame,
        findings,
        w -> {
          double required = shearArea(w, rules.edition(), frame);
          return w.atLeast(effectiveArea(w, frame, slanting), required);
        });
    return modulus;
  }

  private static Outcome modulus(Working w, HullRules rules, Row frame) {
    if (Frames.isTransverse(frame)) {
      return w.atLeast(Member.MODULUS, rules.transverseModulus(w, frame));
    }
    Concessions concessions = new Concessions();
    distribution(w);
    Member.boundaryFactor(w, rules.edition(), concessions);
    double required = w.step("Z", "Required section modulus", "1000 f4 p h l² / (m σ)", CM3);
    return concessions.atLeast(w, w.get(Member.MODULUS), required);
  }

  private static double shearArea(Working w, Edition edition, Row frame) {
    w.value("Ks", "Constant of the shear area", edition.shear().constant(), NONE);
    if (Frames.isTransverse(frame)) {
      return w.step("A", "Required shear area", "Ks × 1.2 s p h / σ", CM2);
    }
    distribution(w);
    return w.step("A", "Required shear area", "Ks × 2.16 f4 p h l / σ", CM2);
  }

  private static void distribution(Working w) {
    w.step("f4", "Share of the load that the frame keeps", "1 − 0.2 h / s", NONE);
  }

  private static double effectiveArea(Working w, Row frame, String slanting) {
    double area = Member.shearArea(w, frame);
    if (frame.has(Member.SHEAR_AREA) || frame.get(Frames.WEB_ANGLE) == 90) {
      return area;
    }
    w.note(slanting).get("φ", frame, Frames.WEB_ANGLE);
    return w.step("Aw", "Effective shear area of the slanting web", "Aw sin(φ)", CM2);
  }
}
