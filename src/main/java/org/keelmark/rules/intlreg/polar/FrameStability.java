package org.keelmark.rules.intlreg.polar;

import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;

/** The proportions that keep a frame's web and flange from buckling. */
final class FrameStability {
  static final Field<Double> PLATE_YIELD =
      Field.number("plateYieldStress", "Yield stress of the attached shell", Unit.N_MM2, 200, 1000)
          .usual(235, 690)
          .symbol("σp")
          .orDerived("the greater of the ship's and the frame's yield stress")
          .unasked("asked where the area's strongest plate would need a thicker web");

  private static final String FLANGES = "Ch 1, 8.3.6.4";
  private static final Check SLENDERNESS =
      Check.of("frame-web-slenderness", "Slenderness of the web", "Ch 1, 8.3.6.1");
  private static final Check WEB =
      Check.of("frame-web-thickness", "Net web thickness", "Ch 1, 8.3.6.3", Unit.MM);
  private static final Check FLANGE_WIDTH =
      Check.of("frame-flange-width", "Flange width", FLANGES, Unit.MM);
  private static final Check OUTSTAND =
      Check.of("frame-flange-outstand", "Slenderness of the flange outstand", FLANGES)
          .reading(FrameSection.LOST_FIGURE);

  private static final Check SHELL_STATED =
      Check.of("shell-yield-stated", "Yield stress of the frame's shell stated", WEB.clause());

  private FrameStability() {}

  /** Checks a frame in an area whose plates have a yield stress of up to {@code strongestShell}. */
  static void check(LoadedMember frame, double strongestShell, Findings findings) {
    Row row = frame.row();
    findings.check(SLENDERNESS, row, w -> slenderness(w, row));
    Finding web = findings.check(WEB, row, w -> webThickness(w, frame));
    if (web.verdict() == Verdict.PASS && !row.has(PLATE_YIELD) && isThinOn(strongestShell, frame)) {
      findings.check(
          SHELL_STATED,
          row,
          w ->
              w.missing(
                  "This area has plating of %s, on which the web would be too thin. Enter the yield stress of the frame's own shell."
                      .formatted(Unit.N_MM2.format(strongestShell))));
    }
    FrameSection.Profile profile = row.get(FrameSection.PROFILE);
    if (profile == FrameSection.Profile.TEE || profile == FrameSection.Profile.ANGLE) {
      findings.check(FLANGE_WIDTH, row, FrameStability::flangeWidth);
      findings.check(OUTSTAND, row, w -> outstand(w, row));
    }
  }

  private static Outcome slenderness(Working w, Row frame) {
    FrameSection.netWeb(w);
    IceFields.yieldStress(w.under(SLENDERNESS.clause()), "σF", frame);
    boolean flat = w.get(FrameSection.PROFILE) == FrameSection.Profile.FLAT_BAR;
    return w.atMost(
        w.step("λ", "Height over net thickness", "hw / twn", Unit.NONE),
        w.step("λ_max", "Limit", flat ? "282 / √σF" : "805 / √σF", Unit.NONE));
  }

  private static Outcome webThickness(Working w, LoadedMember frame) {

    if (!frame.row().has(PLATE_YIELD)) {
      double greater =
          Math.max(
              frame.row().sheet().get(IceFields.YIELD),
              frame.row().find(IceFields.YIELD).orElse(0.0));
      w.value(
          "σp",
          "Yield stress of the shell (not given; the greater of the ship's and the frame's)",
          greater,
          Unit.N_MM2);
    }
    return netWebThickness(w, frame);
  }

  private static boolean isThinOn(double shellYield, LoadedMember frame) {
    return Working.attempt(
            frame.row(),
            w -> {
              w.value("σp", "Yield stress of the shell", shellYield, Unit.N_MM2);
              return netWebThickness(w, frame).fails();
            })
        .orElseThrow();
  }

  private static Outcome netWebThickness(Working w, LoadedMember frame) {
    double fitted = FrameSection.netWeb(w);
    FrameSection.netPlate(w, frame.area());
    w.under(WEB.clause());
    return w.atLeast(
        fitted, w.step("twn_req", "Required net web thickness", "0.35 tpn √(σp / 235)", Unit.MM));
  }

  private static Outcome flangeWidth(Working w) {
    FrameSection.netWeb(w);
    return w.atLeast(
        FrameSection.FLANGE_WIDTH,
        w.under(FLANGES).step("bf_req", "Required flange width", "5 twn", Unit.MM));
  }

  private static Outcome outstand(Working w, Row frame) {
    FrameSection.netWeb(w);
    FrameSection.netFlange(w);
    IceFields.yieldStress(w.under(FLANGES), "σF", frame);
    boolean tee = w.get(FrameSection.PROFILE) == FrameSection.Profile.TEE;
    w.step("bout", "Flange outstand", tee ? "(bf − tw) / 2" : "bf − tw", Unit.MM);
    return w.atMost(
        w.step("λ", "Outstand over net thickness", "bout / tfn", Unit.NONE),
        w.step("λ_max", "Limit", "155 / √σF", Unit.NONE));
  }
}
