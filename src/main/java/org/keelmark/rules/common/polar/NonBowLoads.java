package org.keelmark.rules.common.polar;

import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;

/** The load patch outside the bow, which does not depend on the hull's shape. */
final class NonBowLoads {
  private NonBowLoads() {}

  /** Reports the loads and gives the patch. */
  static Patch check(Edition edition, Datasheet sheet, Findings findings) {
    findings.check(edition.check(Provision.NON_BOW_FORCE), w -> w.figure(force(w, edition)));
    findings.check(edition.check(Provision.NON_BOW_LINE_LOAD), w -> w.figure(lineLoad(w, edition)));
    findings.check(
        edition.check(Provision.NON_BOW_PATCH_WIDTH), w -> w.figure(patch(w, edition).symbol("w")));
    findings.check(
        edition.check(Provision.NON_BOW_PATCH_HEIGHT),
        w -> w.figure(patch(w, edition).symbol("b")));
    findings.check(
        edition.check(Provision.NON_BOW_PRESSURE), w -> w.figure(patch(w, edition).symbol("Pavg")));
    return Working.attempt(
            sheet, w -> Patch.of("load patch outside the bow", patch(w, edition), Caveat.NONE))
        .orElseThrow();
  }

  private static double force(Working w, Edition edition) {
    PolarClass iceClass = edition.under(w, Provision.NON_BOW_FORCE).get(PolarClass.FIELD);
    iceClass.crushingFactors(w, edition);
    boolean large = PolarShip.kilotonnes(w) > iceClass.displacementFactor(w, edition);
    w.step(
        "DF",
        "Displacement factor",
        large ? "CFDIS^0.64 + 0.1 (Δkt − CFDIS)" : "Δkt^0.64",
        Unit.NONE);
    return w.step("F", "Force", "0.36 CFC DF", Unit.MN);
  }

  private static double lineLoad(Working w, Edition edition) {
    force(w, edition);
    return w.step("Q", "Line load", "0.639 F^0.61 CFD", Unit.MN_M);
  }

  private static Working patch(Working w, Edition edition) {
    lineLoad(w, edition);
    edition.under(w, Provision.NON_BOW_PATCH_WIDTH).step("w", "Patch width", "F / Q", Unit.M);
    w.step("b", "Patch height", "w / 3.6", Unit.M);
    edition
        .under(w, Provision.NON_BOW_PRESSURE)
        .step("Pavg", "Average pressure", "F / (b w)", Unit.MPA);
    return w;
  }
}
