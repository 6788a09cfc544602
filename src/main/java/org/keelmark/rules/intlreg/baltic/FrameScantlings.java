package org.keelmark.rules.intlreg.baltic;

import static org.keelmark.rules.Unit.CM2;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.hull.Frames;
import org.keelmark.rules.common.baltic.hull.HullRules;
import org.keelmark.rules.common.baltic.hull.IcePressure;
import org.keelmark.rules.common.baltic.hull.Member;
import org.keelmark.rules.common.baltic.hull.Plates;

/** Strength and details of transverse and longitudinal frames. */
final class FrameScantlings {
  static final String SLANTING_WEB =
      "3.1.2.9 leaves the effective section of a slanting web to Part 3. Its area is taken by the sine of its angle, as in 8.3.2.8.";
  static final String MISPRINTED_M0 =
      "The factor mt takes m0, which the book prints squared. The value 5 for a frame between two decks is from the Finnish-Swedish rules.";

  enum Profile implements Choice {
    FLAT_BAR,
    BULB,
    ANGLE,
    TEE
  }

  static final Field<Profile> PROFILE = Field.choice("profile", "Profile", Profile.class);
  private static final Field<Double> SHELL_YIELD =
      Field.number("shellYieldStress", "Yield stress of the shell", Unit.N_MM2, 200, 700)
          .symbol("σ_shell")
          .orDerived("the frame's yield stress")
          .unasked("asked where the region's weakest plate would need a thicker web");
  static final Field<Double> IN_BELT =
      Field.number("spanInBelt", "Part of the span inside the ice belt", Unit.M, 0, 40)
          .symbol("b_belt")
          .help(
              "For transverse frames: from the edge of the belt to the nearest deck or stringer inside it.")
          .orDerived("the span")
          .unasked("no relief");

  static final Table TABLE = Frames.TABLE.plus(PROFILE, SHELL_YIELD, IN_BELT);

  static final Check SHELL_STATED =
      Check.of("shell-yield-stated", "Yield stress of the frame's shell stated", "Ch 1, 3.4.4.2");
  static final Check BRACKETS_STATED =
      Check.of("brackets-stated", "End brackets stated", "Ch 1, 3.4.3.1");

  private FrameScantlings() {}

  static void checkStrength(HullRules rules, Row frame, Findings findings) {
    IcePressure pressure = Frames.pressure(rules, frame);
    boolean transverse = Frames.isTransverse(frame);
    pressure.report(frame, findings);
    Finding modulus =
        pressure.check(
            Frames.MODULUS,
            frame,
            findings,
            w ->
                w.atLeast(
                    Member.MODULUS,
                    transverse ? transverseModulus(w, frame) : longitudinalModulus(w)));
    if (!transverse) {
      askForBrackets(frame, modulus, findings);
    }
    pressure.check(
        Frames.SHEAR_AREA,
        frame,
        findings,
        w -> {
          if (!transverse) {
            distribution(w);
          }
          double required =
              w.step(
                  "A",
                  "Required shear area",
                  transverse ? "8.7 × 1.2 s p h / σ" : "8.7 × 2.16 f4 p h l / σ",
                  CM2);
          return w.atLeast(effectiveArea(w, frame), required);
        });
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    for (Row frame : sheet.rows(TABLE)) {
      doubts.between(frame, IN_BELT, "", "l", "its span");
      if (frame.has(SHELL_YIELD)) {
        sheet.rows(Plating.PLATES).stream()
            .filter(plate -> plate.get(Member.REGION) == frame.get(Member.REGION))
            .mapToDouble(plate -> plate.get(Member.YIELD))
            .max()
            .ifPresent(
                strongest ->
                    doubts.between(frame, SHELL_YIELD, 0, strongest, "the plates of its region"));
      }
    }
  }

  private static double effectiveArea(Working w, Row frame) {
    double area = Member.shearArea(w, frame);
    if (frame.has(Member.SHEAR_AREA) || frame.get(Frames.WEB_ANGLE) == 90) {
      return area;
    }
    w.note(SLANTING_WEB).get("φ", frame, Frames.WEB_ANGLE);
    return w.step("Aw", "Effective shear area of the slanting web", "Aw sin(φ)", CM2);
  }

  private static double transverseModulus(Working w, Row frame) {
    w.note(MISPRINTED_M0);
    double modulus = Frames.transverseModulus(w);
    if (frame.has(IN_BELT) && frame.get(IN_BELT) < 0.5 * frame.get(Member.SPAN)) {
      return w.step(
          "Z_b",
          "Required where the belt covers less than half the span",
          "min(Z, 1000 s p h b_belt (l − b_belt)² / (σ l²))",
          CM3);
    }
    return modulus;
  }

  private static double longitudinalModulus(Working w) {
    distribution(w);
    boundaryFactor(w);
    return w.step("Z", "Required section modulus", "1000 f4 p h l² / (m1 σ)", CM3);
  }

  private static void distribution(Working w) {
    w.step("f4", "Share of the load that the frame keeps", "1 − 0.2 h / s", NONE);
  }

  /** Records m1. */
  static void boundaryFactor(Working w) {
    w.step(
        "m1",
        "Boundary factor",
        w.get(Member.BRACKETS) ? "min(13.3, m_end)" : "min(11, m_end)",
        NONE);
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
    IcePressure pressure = Plates.pressure(rules, frame).orElseThrow();
    Finding web =
        pressure.check(
            Frames.WEB_THICKNESS,
            frame,
            findings,
            w -> {
              w.value(
                  "C",
                  "Slenderness constant",
                  w.get(PROFILE) == Profile.FLAT_BAR ? 282 : 805,
                  NONE);
              w.step("t_1", "Thickness for slenderness", "hw √σ / C", MM);
              if (frame.has(SHELL_YIELD)) {
                w.step("σ", "Yield stress for the shell plating", "min(σ, σ_shell)", Unit.N_MM2);
              } else {
                w.note("The shell's yield stress is not given and is taken as the frame's.");
              }
              Plating.netThickness(w, rules);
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
        && !frame.has(SHELL_YIELD)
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
              Plating.netThickness(w, pressure.rules());
              return w.atLeast(Member.WEB_THICKNESS, w.symbol("t_net") / 2).fails();
            })
        .orElseThrow();
  }

  /**
   * A frame below {@code upright} degrees needs supports within {@code limit}; a long unsymmetrical
   * one needs some.
   */
  static void checkTripping(
      HullRules rules, Row frame, double upright, double limit, Findings findings) {
    Profile profile = frame.get(PROFILE);
    Frames.askForAngle(rules, frame, limit, findings);
    if (frame.get(Frames.WEB_ANGLE) < upright) {
      findings.check(rules.cite(Frames.TRIPPING), frame, w -> Frames.trippingWithin(w, limit));
    } else if (Frames.isTransverse(frame)
        && (profile == Profile.BULB || profile == Profile.ANGLE)
        && frame.get(Member.SPAN) > 4) {
      findings.check(rules.cite(Frames.TRIPPING), frame, Frames::trippingFitted);
    }
  }
}
