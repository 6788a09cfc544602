package org.keelmark.rules.common.polar;

import java.util.function.Function;
import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;

/**
 * A plate or frame with the load patch that acts on it.
 *
 * @param area the area whose requirements it must meet, which may not be the one that it lies in
 */
record LoadedMember(HullRules rules, Row row, HullArea area, Patch patch) {
  private static final String UNSTRENGTHENED =
      "This hull area needs no ice strengthening in this class.";

  Edition edition() {
    return rules.edition();
  }

  Finding check(Findings findings, Provision provision, Function<Working, Outcome> rule) {
    return findings.check(edition().check(provision), row, rule);
  }

  Working under(Working w, Provision provision) {
    return edition().under(w, provision);
  }

  boolean isStrengthened() {
    return rules.isStrengthened(area, row.sheet());
  }

  Outcome unstrengthened(Working w) {
    return qualify(w, w.pass(UNSTRENGTHENED));
  }

  /** Records AF, the patch (w, b and Pavg) and the yield stress σF. */
  void showLoad(Working w) {
    if (w.get(HullArea.REGION) != HullArea.Region.BOW) {
      w.get(HullArea.ZONE);
    }
    rules.areaFactor(w, area);
    patch.show(w, edition());
    rules.noteLoad(w, row);
    IceFields.yieldStress(w, "σF", row);
  }

  /** Records ts. */
  void shellAddition(Working w) {
    area.shellAddition(w, edition());
    rules.noteAddition(w, area);
  }

  /** Applies the edition's caveats to an outcome that rests on the load. */
  Outcome qualify(Working w, Outcome outcome) {
    return rules.qualify(w, row, patch, outcome);
  }

  Outcome restsOn(Working w, Outcome outcome, Field<?>... columns) {
    return edition().restsOn(w, outcome, row, columns);
  }
}
