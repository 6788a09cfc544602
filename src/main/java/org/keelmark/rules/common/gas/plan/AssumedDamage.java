package org.keelmark.rules.common.gas.plan;

import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasShip;
import org.keelmark.rules.common.gas.ShipType;
import org.keelmark.rules.common.tank.DamageExtents;

/** The extents of damage, and where along the ship it is assumed. */
public final class AssumedDamage {
  public static final Check SIDE_LENGTH = extent("side-length", "Side damage, length");
  public static final Check SIDE_PENETRATION =
      extent("side-penetration", "Side damage, extent inboard");
  public static final Check LENGTH_FORWARD =
      extent("bottom-length-forward", "Bottom damage in the foremost 0.3 L, length");
  public static final Check LENGTH_AFT =
      extent("bottom-length-aft", "Bottom damage elsewhere, length");
  public static final Check WIDTH_FORWARD =
      extent("bottom-width-forward", "Bottom damage in the foremost 0.3 L, width");
  public static final Check WIDTH_AFT =
      extent("bottom-width-aft", "Bottom damage elsewhere, width");
  public static final Check HEIGHT = extent("bottom-height", "Bottom damage, height");

  private static final String BETWEEN_BULKHEADS =
      "anywhere in the length, but not at transverse bulkheads that are further apart than the side damage is long";

  private AssumedDamage() {}

  /** Reports the extents. */
  public static void report(GasTankPlan book, GasFindings findings) {
    findings.check(SIDE_LENGTH, w -> w.figure(DamageExtents.sideLength(w)));
    findings.check(
        SIDE_PENETRATION,
        w ->
            w.note("Side damage reaches upwards without limit.")
                .figure(DamageExtents.sidePenetration(w)));
    findings.check(LENGTH_FORWARD, w -> w.figure(DamageExtents.bottomLengthForward(w)));
    findings.check(LENGTH_AFT, w -> w.figure(book.bottomDamageAft(w)));
    findings.check(WIDTH_FORWARD, w -> w.figure(DamageExtents.bottomWidthForward(w)));
    findings.check(WIDTH_AFT, w -> w.figure(DamageExtents.bottomWidthAft(w)));
    findings.check(HEIGHT, w -> w.figure(DamageExtents.gasBottomHeight(w)));
  }

  /**
   * Where damage is assumed, to follow "Damage is assumed".
   *
   * @param sparedBelow the length under which a type 3G ship's machinery space is spared
   */
  public static String standard(Datasheet sheet, double sparedBelow) {
    ShipType type = sheet.get(PlanShip.TYPE);
    double length = sheet.get(GasShip.LENGTH);
    return switch (type) {
      case TYPE_1G -> "anywhere in the length";
      case TYPE_2G ->
          length > 150
              ? "anywhere in the length"
              : "anywhere in the length, but not at the bulkheads of a machinery space aft";
      case TYPE_2PG -> BETWEEN_BULKHEADS;
      case TYPE_3G ->
          length >= sparedBelow
              ? BETWEEN_BULKHEADS
              : BETWEEN_BULKHEADS
                  + ", nor in a machinery space aft, whose flooding the society considers";
    };
  }

  private static Check extent(String id, String title) {
    return Check.of("damage-" + id, title, "2.5.1", M);
  }
}
