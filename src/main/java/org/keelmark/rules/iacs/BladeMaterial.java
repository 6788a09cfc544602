package org.keelmark.rules.iacs;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Unit;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.polar.Propeller;

/** The ductility of the blade (UR I3, 3.1). */
final class BladeMaterial {
  static final Field<Double> ELONGATION =
      Field.number("elongation", "Elongation of the blade material", Unit.PERCENT, 0, 100)
          .usual(1, 70)
          .optional();
  static final Field<Double> IMPACT =
      Field.number("impactEnergy", "Charpy V energy of the blade material", Unit.JOULE, 0, 500)
          .help("The mean of three tests at −10 °C. Not needed for bronze or austenitic steel.")
          .optional();

  private static final Check DUCTILITY =
      Check.of("blade-elongation", "Elongation of the blade material", "I3, 3.1", Unit.PERCENT);
  private static final Check TOUGHNESS =
      Check.of("blade-impact-energy", "Impact energy of the blade material", "I3, 3.1", Unit.JOULE);

  private BladeMaterial() {}

  /** A wrong alloy would escape the impact test, or claim another's fatigue strength. */
  static void scrutinise(Datasheet sheet, Doubts doubts) {
    sheet
        .find(BladeAlloy.FIELD)
        .ifPresent(
            alloy ->
                doubts.between(
                    sheet,
                    Propeller.PROOF,
                    alloy.needsImpactTest() ? 380 : 0,
                    alloy.needsImpactTest() ? Double.POSITIVE_INFINITY : 430,
                    "the alloy " + alloy.id()));
  }

  static void check(Datasheet sheet, Findings findings) {
    findings.check(DUCTILITY, Demand.atLeast(ELONGATION, 15));
    if (sheet.find(BladeAlloy.FIELD).map(BladeAlloy::needsImpactTest).orElse(true)) {
      findings.check(TOUGHNESS, Demand.atLeast(IMPACT, 20).given(BladeAlloy.FIELD));
    }
  }
}
