package org.keelmark.rules.intlreg.baltic;

import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;

import org.keelmark.rules.Check;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.hull.FrameStrength;
import org.keelmark.rules.common.baltic.hull.Frames;
import org.keelmark.rules.common.baltic.hull.HullRules;
import org.keelmark.rules.common.baltic.hull.IcePressure;
import org.keelmark.rules.common.baltic.hull.Member;
import org.keelmark.rules.common.baltic.hull.Plating;

/** Strength and details of transverse and longitudinal frames. */
final class FrameScantlings {
  static final String SLANTING_WEB =
      "3.1.2.9 leaves the effective section of a slanting web to Part 3. Its area is taken by the sine of its angle, as in 8.3.2.8.";
  static final String MISPRINTED_M0 =
      "The factor mt takes m0, which the book prints squared. The value 5 for a frame between two decks is from the Finnish-Swedish rules.";

  static final Check SHELL_STATED =
      Check.of("shell-yield-stated", "Yield stress of the frame's shell stated", "Ch 1, 3.4.4.2");
  static final Check BRACKETS_STATED =
      Check.of("brackets-stated", "End brackets stated", "Ch 1, 3.4.3.1");

  private FrameScantlings() {}

  static void checkStrength(HullRules rules, Row frame, Findings findings) {
    Finding modulus = FrameStrength.check(rules, frame, SLANTING_WEB, findings);
    if (!Frames.isTransverse(frame)) {
      askForBrackets(frame, modulus, findings);
    }
  }

  static double transverseModulus(Working w, Row frame) {
    w.note(MISPRINTED_M0);
    double modulus = Frames.transverseModulus(w);
    if (frame.has(Frames.IN_BELT) && frame.get(Frames.IN_BELT) < 0.5 * frame.get(Member.SPAN)) {
      return w.step(
          "Z_b",
          "Required where the belt covers less than half the span",
          "min(Z, 1000 s p h b_belt (l − b_belt)² / (σ l²))",
          CM3);
    }
    return modulus;
  }

  /** Brackets are assumed, so a modulus that is enough only with them needs them confirmed. */
  static void askForBrackets(Row member, Finding modulus, Findings findings) {
    Double required = modulus.required();
    if (!member.has(Member.BRACKETS)
        && modulus.verdict() == Verdict.PASS
        && required != null
        && Limit.BELOW.isMet(
            member.get(Member.MODULUS), required * member.get(Member.BOUNDARY) / 11)) {
      findings.check(
          BRACKETS_STATED,
          member,
          w ->
              w.missing(
                  "The section modulus is enough only with end brackets, which are assumed. State whether they are fitted."));
    }
  }

  /**
   * Checks the web. The shell is assumed as strong as the frame, unless its yield stress is given.
   */
  static void checkWeb(HullRules rules, Row frame, double weakestShell, Findings findings) {
    IcePressure pressure = Plating.pressure(rules, frame).orElseThrow();
    Finding web =
        pressure.check(
            Frames.WEB_THICKNESS,
            frame,
            findings,
            w -> {
              w.value(
                  "C",
                  "Slenderness constant",
                  w.get(Frames.PROFILE) == Frames.Profile.FLAT_BAR ? 282 : 805,
                  NONE);
              w.step("t_1", "Thickness for slenderness", "hw √σ / C", MM);
              if (frame.has(Frames.SHELL_YIELD)) {
                w.step("σ", "Yield stress for the shell plating", "min(σ, σ_shell)", Unit.N_MM2);
              } else {
                w.note("The shell's yield stress is not given and is taken as the frame's.");
              }
              Plating.netThickness(w, rules.edition());
              double least = w.step("t_2", "Least web thickness", "max(9, t_1, t_net / 2)", MM);
              if (!Frames.isTransverse(frame)) {
                return w.atLeast(Member.WEB_THICKNESS, least);
              }
              double required =
                  w.step("t_3", "With 2.5 % of the frame spacing", "max(t_2, 25 s)", MM);
              return w.atLeast(Member.WEB_THICKNESS, required)
                  .orReviewIf(
                      Limit.AT_LEAST.isMet(frame.get(Member.WEB_THICKNESS), least),
                      "Only the limit of 2.5 % of the spacing is missed, and a buckling calculation may replace it.");
            });
    if (web.verdict() != Verdict.FAIL
        && !frame.has(Frames.SHELL_YIELD)
        && isThinOn(weakestShell, pressure, frame)) {
      findings.check(
          SHELL_STATED,
          frame,
          w ->
              w.missing(
                  "The shell is taken to be as strong as the frame, but on plating of %s the web would be too thin. Enter the shell's yield stress."
                      .formatted(Unit.N_MM2.format(weakestShell))));
    }
  }

  private static boolean isThinOn(double shellYield, IcePressure pressure, Row frame) {
    return Working.attempt(
            frame,
            w -> {
              pressure.load(w, Frames.WEB_THICKNESS);
              w.value("σ", "Yield stress of the shell", shellYield, Unit.N_MM2);
              double shell = Plating.netThickness(w, pressure.rules().edition()).orElseThrow();
              return w.atLeast(Member.WEB_THICKNESS, shell / 2).fails();
            })
        .orElseThrow();
  }

  /**
   * A frame below {@code upright} degrees needs supports within {@code limit}; a long unsymmetrical
   * one needs some.
   */
  static void checkTripping(
      HullRules rules, Row frame, double upright, double limit, Findings findings) {

    Frames.askForAngle(rules, frame, limit, findings);
    if (frame.get(Frames.WEB_ANGLE) < upright) {
      findings.check(rules.cite(Frames.TRIPPING), frame, w -> Frames.trippingWithin(w, limit));
    } else if (Frames.isTransverse(frame)
        && frame.get(Frames.PROFILE).isAsymmetrical()
        && frame.get(Member.SPAN) > 4) {
      findings.check(rules.cite(Frames.TRIPPING), frame, Frames::trippingFitted);
    }
  }
}
