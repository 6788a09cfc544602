package org.keelmark.rules.lr.gas;

import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasShip;
import org.keelmark.rules.common.gas.ShipType;
import org.keelmark.rules.common.gas.plan.PlanShip;
import org.keelmark.rules.common.tank.DamageExtents;

/** The extents of damage, and where along the ship it is assumed. */
final class AssumedDamage {
  static final Check SIDE_LENGTH = extent("side-length", "Side damage, length");
  static final Check SIDE_PENETRATION = extent("side-penetration", "Side damage, extent inboard");
  static final Check LENGTH_FORWARD =
      extent("bottom-length-forward", "Bottom damage in the foremost 0.3 L, length");
  static final Check LENGTH_AFT = extent("bottom-length-aft", "Bottom damage elsewhere, length");
  static final Check WIDTH_FORWARD =
      extent("bottom-width-forward", "Bottom damage in the foremost 0.3 L, width");
  static final Check WIDTH_AFT = extent("bottom-width-aft", "Bottom damage elsewhere, width");
  static final Check HEIGHT = extent("bottom-height", "Bottom damage, height");

  private static final String BETWEEN_BULKHEADS =
      "anywhere in the length, but not at transverse bulkheads that are further apart than the side damage is long";

  private AssumedDamage() {}

  static void report(Datasheet sheet, GasFindings findings) {
    findings.check(SIDE_LENGTH, w -> w.figure(DamageExtents.sideLength(w)));
    findings.check(
        SIDE_PENETRATION,
        w ->
            w.note("Side damage reaches upwards without limit.")
                .figure(DamageExtents.sidePenetration(w)));
    findings.check(LENGTH_FORWARD, w -> w.figure(DamageExtents.bottomLengthForward(w)));
    findings.check(LENGTH_AFT, w -> w.figure(DamageExtents.bottomLengthAft(w)));
    findings.check(WIDTH_FORWARD, w -> w.figure(DamageExtents.bottomWidthForward(w)));
    findings.check(WIDTH_AFT, w -> w.figure(DamageExtents.bottomWidthAft(w)));
    findings.check(HEIGHT, w -> w.figure(DamageExtents.gasBottomHeight(w)));
    findings.remark(
        "Damage is assumed "
            + standard(sheet.get(PlanShip.TYPE), sheet.get(GasShip.LENGTH))
            + " (2.8.1).");
    findings.remark(
        "Only tanks for the products of a type 1G ship must lie beyond the reach of side damage (2.6.1).");
  }

  private static String standard(ShipType type, double length) {
    return switch (type) {
      case TYPE_1G -> "anywhere in the length";
      case TYPE_2G ->
          length > 150
              ? "anywhere in the length"
              : "anywhere in the length, but not at the bulkheads of a machinery space aft";
      case TYPE_2PG -> BETWEEN_BULKHEADS;
      case TYPE_3G ->
          length >= 125
              ? BETWEEN_BULKHEADS
              : BETWEEN_BULKHEADS
                  + ", nor in a machinery space aft, whose flooding the society considers";
    };
  }

  private static Check extent(String id, String title) {
    return Check.of("damage-" + id, title, "2.5.1", M);
  }
}
