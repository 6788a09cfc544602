package org.keelmark.rules.intlreg.baltic;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.common.baltic.Variants;
import org.keelmark.rules.common.baltic.propeller.Blades;
import org.keelmark.rules.common.baltic.propeller.PropellerSheet;
import org.keelmark.rules.common.baltic.propeller.ShaftLine;

/** Pre-checks the blades and the shaft line of one propeller of a Baltic ice class. */
public final class IntlregBalticPropeller implements Calculator {
  private static final Declaration DECLARATION =
      PropellerSheet.declare("intlreg-baltic-propeller", Book.INTLREG, Variants.NONE)
          .version(2)
          .tables(ShaftLine.COMPONENTS, Blades.STRESS_POINTS)
          .checks(IntlregPropellerRules.CITATIONS.all())
          .parts(PropellerSheet.BLADES, PropellerSheet.SHAFTING)
          .readings(
              IntlregPropellerRules.EXCHANGED_LABELS, IntlregPropellerRules.FREE_RUNNING_SPEED)
          .notChecked(
              "Materials other than the blades' (3.10.1).",
              "The finite-element model, its load cases, and the spindle torque that they give (3.10.4).",
              "Vibration of the shaft line, and that a blade fails before anything else (3.10.8).",
              "The boss, blade bolts, pitch mechanism, shafts and gears themselves, with their safety factors (3.10.10 to 3.10.12).",
              "The body and steering of azimuthing thrusters, and any alternative design.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    PropellerSheet.validate(sheet, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    PropellerSheet.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    new IntlregPropellerRules(sheet).check(findings);
  }
}
