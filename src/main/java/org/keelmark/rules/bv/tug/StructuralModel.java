package org.keelmark.rules.bv.tug;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.towing.Stresses;

/** How a yard found its stresses, and the allowable stresses of towing and anchor handling gear. */
public enum StructuralModel implements Choice {
  BEAM,
  FE;

  public static final Field<StructuralModel> FIELD =
      Field.choice("model", "Calculation model", StructuralModel.class).orElse(BEAM);

  @Override
  public String label() {
    return this == FE ? "3D finite elements" : "Beam model";
  }

  /**
   * Checks the stresses of a row.
   *
   * @param onYield whether the reference stress is the yield stress itself instead of 235/k
   * @param allowance whether the rule allows this part 10 % more with a finite element model
   */
  public static void check(
      Stresses stresses, Row row, Findings findings, boolean onYield, boolean allowance) {
    stresses.check(
        row,
        findings,
        w -> reference(w, onYield, allowance),
        "0.75 f R_ref",
        "0.47 f R_ref",
        "0.85 f R_ref");
  }

  private static void reference(Working w, boolean onYield, boolean allowance) {
    if (!onYield) {
      Stresses.materialFactor(w);
    }
    w.step("R_ref", "Reference stress", onYield ? "ReH" : "235 / k", Unit.N_MM2);
    boolean elements = w.get(FIELD) == FE;
    if (elements && !allowance) {
      w.note("The rule does not grant this part the 10 % allowance for a finite element model.");
    }
    w.value("f", "Allowance for the model", elements && allowance ? 1.1 : 1, Unit.NONE);
  }
}
