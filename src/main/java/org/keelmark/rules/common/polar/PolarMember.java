package org.keelmark.rules.common.polar;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Row;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.ice.PlateTable;

/** The structural members, as IACS UR I2 and S6 class them. */
public enum PolarMember implements Choice {
  SECONDARY,
  ATTACHED_FRAMING,
  PRIMARY,
  BOW_SHELL,
  APPENDAGE,
  SHEER_STRAKE,
  STRINGER_PLATE,
  DECK_STRAKE_AT_BULKHEAD,
  HATCH_COAMING,
  BILGE_STRAKE,
  BULK_HATCH_CORNER,
  CONTAINER_HATCH_CORNER,
  RUDDER_HIGH_STRESS;

  public static final Field<PolarMember> FIELD =
      Field.choice("member", "Member", PolarMember.class)
          .help(
              "Bow shell includes the bow intermediate ice belt. Appendages include the stem and stern frame.")
          .optional();
  static final Field<Double> LENGTH =
      IceFields.WATERLINE_LENGTH.optional().unasked("every plate is taken to lie amidships");
  static final Field<Boolean> DOUBLE_BOTTOM =
      Field.flag("fullDoubleBottom", "Double bottom over the full breadth").unasked("no relief");

  /** The class of the plate as datasheets number it: 2 to 4 for the UR's I to III. */
  public int materialClass(Row plate) {
    return switch (this) {
      case SECONDARY, ATTACHED_FRAMING -> 2;
      case PRIMARY -> reaches(plate, 0.3, 0.7) ? 3 : 2;
      case BOW_SHELL, APPENDAGE -> 3;
      case SHEER_STRAKE, STRINGER_PLATE, DECK_STRAKE_AT_BULKHEAD, HATCH_COAMING -> special(plate);
      case BILGE_STRAKE -> {
        Datasheet ship = plate.sheet();
        boolean eased =
            ship.get(DOUBLE_BOTTOM) && ship.find(LENGTH).filter(length -> length < 150).isPresent();
        yield Math.min(special(plate), eased ? 3 : 4);
      }
      case BULK_HATCH_CORNER -> reaches(plate, 0.2, 0.8) ? 4 : 3;
      case CONTAINER_HATCH_CORNER, RUDDER_HIGH_STRESS -> 4;
    };
  }

  private static int special(Row plate) {
    if (reaches(plate, 0.3, 0.7)) {
      return 4;
    }
    return reaches(plate, 0.2, 2) ? 3 : 2;
  }

  private static boolean reaches(Row plate, double from, double to) {
    return plate
        .sheet()
        .find(LENGTH)
        .map(length -> PlateTable.reaches(plate, from * length, to * length))
        .orElse(true);
  }
}
