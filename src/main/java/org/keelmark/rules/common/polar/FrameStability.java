package org.keelmark.rules.common.polar;

import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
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

  private FrameStability() {}

  /** Checks a frame in an area whose plates have a yield stress of up to {@code strongestShell}. */
  static void check(LoadedMember frame, double strongestShell, Findings findings) {
    Row row = frame.row();
    frame.check(
        findings, Provision.FRAME_WEB_SLENDERNESS, w -> net(w, frame, slenderness(w, frame)));
    frame.check(
        findings, Provision.FRAME_WEB_THICKNESS, w -> net(w, frame, webThickness(w, frame)));
    if (!row.has(PLATE_YIELD)
        && !isThinOn(assumedShell(row), frame)
        && isThinOn(strongestShell, frame)) {
      frame.check(
          findings,
          Provision.SHELL_YIELD_STATED,
          w ->
              w.missing(
                  "This area has plating of %s, on which the web would be too thin. Enter the yield stress of the frame's own shell."
                      .formatted(Unit.N_MM2.format(strongestShell))));
    }
    FrameSection.Profile profile = row.get(FrameSection.PROFILE);
    if (profile == FrameSection.Profile.TEE || profile == FrameSection.Profile.ANGLE) {
      frame.check(findings, Provision.FRAME_FLANGE_WIDTH, w -> flangeWidth(w, frame));
      frame.check(
          findings, Provision.FRAME_FLANGE_OUTSTAND, w -> net(w, frame, outstand(w, frame)));
    }
  }

  private static Outcome slenderness(Working w, LoadedMember frame) {
    FrameSection.netWeb(w, frame);
    IceFields.yieldStress(frame.under(w, Provision.FRAME_WEB_SLENDERNESS), "σF", frame.row());
    boolean flat = w.get(FrameSection.PROFILE) == FrameSection.Profile.FLAT_BAR;
    return w.atMost(
        w.step("λ", "Height over net thickness", "hw / twn", Unit.NONE),
        w.step("λ_max", "Limit", flat ? "282 / √σF" : "805 / √σF", Unit.NONE));
  }

  private static Outcome webThickness(Working w, LoadedMember frame) {
    if (!frame.row().has(PLATE_YIELD)) {
      w.value(
          "σp",
          "Yield stress of the shell (not given; the greater of the ship's and the frame's)",
          assumedShell(frame.row()),
          Unit.N_MM2);
    }
    return netWebThickness(w, frame);
  }

  private static double assumedShell(Row frame) {
    return Math.max(frame.sheet().get(IceFields.YIELD), frame.find(IceFields.YIELD).orElse(0.0));
  }

  private static Outcome net(Working w, LoadedMember frame, Outcome outcome) {
    return frame.restsOn(w, outcome, FrameSection.CORROSION);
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
    double fitted = FrameSection.netWeb(w, frame);
    FrameSection.netPlate(w, frame);
    frame.under(w, Provision.FRAME_WEB_THICKNESS);
    return w.atLeast(
        fitted, w.step("twn_req", "Required net web thickness", "0.35 tpn √(σp / 235)", Unit.MM));
  }

  private static Outcome flangeWidth(Working w, LoadedMember frame) {
    FrameSection.netWeb(w, frame);
    return w.atLeast(
        FrameSection.FLANGE_WIDTH,
        frame
            .under(w, Provision.FRAME_FLANGE_WIDTH)
            .step("bf_req", "Required flange width", "5 twn", Unit.MM));
  }

  private static Outcome outstand(Working w, LoadedMember frame) {
    FrameSection.netWeb(w, frame);
    FrameSection.netFlange(w);
    IceFields.yieldStress(frame.under(w, Provision.FRAME_FLANGE_OUTSTAND), "σF", frame.row());
    boolean tee = w.get(FrameSection.PROFILE) == FrameSection.Profile.TEE;
    w.step("bout", "Flange outstand", tee ? "(bf − tw) / 2" : "bf − tw", Unit.MM);
    return w.atMost(
        w.step("λ", "Outstand over net thickness", "bout / tfn", Unit.NONE),
        w.step("λ_max", "Limit", "155 / √σF", Unit.NONE));
  }
}
