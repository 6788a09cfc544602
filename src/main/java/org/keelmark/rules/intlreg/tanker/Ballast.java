package org.keelmark.rules.intlreg.tanker;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** Segregated ballast, and the draughts that it must give. */
final class Ballast {
  static final Field<Boolean> SEGREGATED =
      flag("segregatedBallast", "Has segregated ballast tanks").required();
  static final Field<Double> PROPELLER_TIP =
      number("propellerTipHeight", "Upper propeller tip above base", M, 0.1, 40).optional();
  private static final Field<Double> AFT =
      number("draughtAft", "Moulded draught at the aft perpendicular", M, 0, 40).symbol("da");
  private static final Field<Double> FORWARD =
      number("draughtForward", "Moulded draught at the forward perpendicular", M, 0, 40)
          .symbol("df");
  static final Table TABLE =
      Table.of("ballastConditions", "Ballast conditions", AFT, FORWARD)
          .help("Include lightweight with segregated ballast alone.");

  static final Check FITTED =
      Check.of("segregated-ballast", "Segregated ballast tanks", "Ch 3, 3.3.1.1");
  static final Check DRAUGHT =
      Check.of("ballast-draught", "Ballast draught amidships", "Ch 3, 3.3.1.1 a)", M);
  static final Check TRIM =
      Check.of("ballast-trim", "Trim by the stern in ballast", "Ch 3, 3.3.1.1 b)", M);
  static final Check IMMERSION =
      Check.of("propeller-immersion", "Propeller immersion in ballast", "Ch 3, 3.3.1.1 c)", M);

  private Ballast() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, PROPELLER_TIP, "0.02 LF", "D", "the ship's length and depth");
    for (Row condition : sheet.rows(TABLE)) {
      doubts.between(condition, AFT, "", "0.8 D", "the depth");
      doubts.between(condition, FORWARD, "", "da + 0.005 LF", "the draught aft");
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    boolean crude = sheet.get(OilTankPlan.TYPE) == OilTankPlan.Type.CRUDE;
    if (sheet.get(Dimensions.DEADWEIGHT) < (crude ? 20_000 : 30_000)) {
      findings.remark(
          "A ship of this size needs no segregated ballast, so no ballast condition is checked.");
      return;
    }
    findings.check(
        FITTED,
        w ->
            w.holds(
                w.get(SEGREGATED),
                "Segregated ballast tanks are needed from 20 000 t deadweight for crude oil, and from 30 000 t for products."));
    findings.require(TABLE, "Ch 3, 3.3.1.1 sets the draughts in ballast of a ship of this size.");
    for (Row condition : sheet.rows(TABLE)) {
      findings.check(
          DRAUGHT,
          condition,
          w ->
              w.atLeast(
                  w.step("d", "Draught amidships", "(da + df) / 2", M),
                  w.step("dm", "Least draught", "2 + 0.02 LF", M)));
      findings.check(
          TRIM,
          condition,
          w ->
              w.atMost(
                  w.step("t", "Trim by the stern", "da − df", M),
                  w.step("t_max", "Greatest trim", "0.015 LF", M)));
      findings.check(IMMERSION, condition, w -> w.atLeast(AFT, w.get(PROPELLER_TIP)));
    }
  }
}
