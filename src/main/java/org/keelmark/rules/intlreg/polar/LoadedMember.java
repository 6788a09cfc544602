package org.keelmark.rules.intlreg.polar;

import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;

/** A plate or frame with the load patch that acts on it. */
record LoadedMember(Row row, HullArea area, Patch patch, boolean onBowPatch) {
  static final String UNSTRENGTHENED = "This hull area needs no ice strengthening in this class.";

  static LoadedMember of(Row row, Patch bow, Patch elsewhere) {
    HullArea area = HullArea.of(row);
    boolean onBow = area.takesBowPatch(row.sheet().get(PolarClass.FIELD));
    return new LoadedMember(row, area, onBow ? bow : elsewhere, onBow);
  }

  boolean isStrengthened() {
    return area.isStrengthened(row.sheet());
  }

  /** Records AF, the patch (w, b and Pavg) and the yield stress σF. */
  void showLoad(Working w) {
    w.get(HullArea.REGION);
    if (area.region() != HullArea.Region.BOW) {
      w.get(HullArea.ZONE);
    }
    area.factor(w);
    patch.show(w);
    if (!onBowPatch) {
      w.note(NonBowLoads.RESTORED);
    }
    IceFields.yieldStress(w, "σF", row);
  }

  /** Hands the outcome to the surveyor where the rules do not settle the load. */
  Outcome qualify(Outcome outcome) {
    return outcome
        .reviewIf(patch.outOfRange(), Patch.OUT_OF_RANGE)
        .reviewIf(
            area.isSternSide() && row.sheet().get(PolarShip.AZIMUTH),
            "With pods or azimuth thrusters the area factors of the stern are specially considered (8.2.7.3).")
        .reviewIf(
            onBowPatch && area.region() == HullArea.Region.STERN_INTERMEDIATE,
            "Table 8.2.4 asks for a load that depends on the hull's shape, but no stern shape is defined. The bow's patch is used.");
  }
}
