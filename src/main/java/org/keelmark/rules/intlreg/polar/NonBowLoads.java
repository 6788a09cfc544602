package org.keelmark.rules.intlreg.polar;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;

/** The load patch outside the bow, which does not depend on the hull's shape. */
final class NonBowLoads {
  static final String RESTORED =
      "The formula for the line load outside the bow is lost from the text. 0.639 F^0.61 CFD is taken from IACS UR I2.";

  private static final String LOADS = "Ch 1, 8.2.4.1";
  private static final String PATCH = "Ch 1, 8.2.5.2";
  private static final Check FORCE =
      Check.of("non-bow-force", "Design force outside the bow", LOADS, Unit.MN);
  private static final Check LINE_LOAD =
      Check.of("non-bow-line-load", "Design line load outside the bow", LOADS, Unit.MN_M)
          .reading(RESTORED);
  private static final Check WIDTH =
      Check.of("non-bow-patch-width", "Width of the load patch outside the bow", PATCH, Unit.M)
          .reading(RESTORED);
  private static final Check HEIGHT =
      Check.of("non-bow-patch-height", "Height of the load patch outside the bow", PATCH, Unit.M)
          .reading(RESTORED);
  private static final Check PRESSURE =
      Check.of("non-bow-pressure", "Design pressure outside the bow", "Ch 1, 8.2.6.1", Unit.MPA)
          .reading(RESTORED);

  private NonBowLoads() {}

  /** Reports the loads and gives the patch. */
  static Patch check(Datasheet sheet, Findings findings) {
    findings.check(FORCE, w -> w.figure(force(w)));
    findings.check(LINE_LOAD, w -> w.figure(lineLoad(w)));
    findings.check(WIDTH, w -> w.figure(patch(w).symbol("w")));
    findings.check(HEIGHT, w -> w.figure(patch(w).symbol("b")));
    findings.check(PRESSURE, w -> w.figure(patch(w).symbol("Pavg")));
    return Working.attempt(sheet, w -> Patch.of("load patch outside the bow", patch(w), false))
        .orElseThrow();
  }

  private static double force(Working w) {
    PolarClass iceClass = w.under(LOADS).get(PolarClass.FIELD);
    iceClass.crushingFactors(w);
    boolean large = PolarShip.kilotonnes(w) > iceClass.displacementFactor(w);
    w.step(
        "DF",
        "Displacement factor",
        large ? "CFDIS^0.64 + 0.1 (Δkt − CFDIS)" : "Δkt^0.64",
        Unit.NONE);
    return w.step("F", "Force", "0.36 CFC DF", Unit.MN);
  }

  private static double lineLoad(Working w) {
    force(w);
    return w.step("Q", "Line load", "0.639 F^0.61 CFD", Unit.MN_M);
  }

  private static Working patch(Working w) {
    lineLoad(w);
    w.under(PATCH).step("w", "Patch width", "F / Q", Unit.M);
    w.step("b", "Patch height", "w / 3.6", Unit.M);
    w.under(PRESSURE.clause()).step("Pavg", "Average pressure", "F / (b w)", Unit.MPA);
    return w;
  }
}
