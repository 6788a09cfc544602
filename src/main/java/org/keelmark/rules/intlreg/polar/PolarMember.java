package org.keelmark.rules.intlreg.polar;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Row;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.ice.PlateTable;

/** The members of Table 8.8.2 and of Part 3, as IACS UR I2 and S6 class them. */
enum PolarMember implements Choice {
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

  static final String LOST_CLASSES =
      "Most of Table 8.8.2 is lost from the text. The member's class is that of IACS UR I2 Table 7 and UR S6, plus one, as in the cells that remain.";

  static final Field<PolarMember> FIELD =
      Field.choice("member", "Member", PolarMember.class)
          .help(
              "Bow shell includes the bow intermediate ice belt. Appendages include the stem and stern frame.")
          .orDerived("the material class as stated")
          .unasked("Ch 1, 8.8.2.2");
  static final Field<Double> LENGTH =
      IceFields.WATERLINE_LENGTH.optional().unasked("every plate is taken to lie amidships");
  static final Field<Boolean> DOUBLE_BOTTOM =
      Field.flag("fullDoubleBottom", "Double bottom over the full breadth").unasked("no relief");

  /** The class of the plate in the book's numbers, II to IV as 2 to 4. */
  int materialClass(Row plate) {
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
