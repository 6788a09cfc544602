package org.keelmark.rules.intlreg.cold;

import java.util.List;
import org.keelmark.rules.Field;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.ice.PlateTable;
import org.keelmark.rules.common.shell.Rectangle;

/** Derives a plate's material class, I to IV as 1 to 4. */
final class MaterialClass {
  static final Field<Boolean> POLAR = Field.flag("polarNotation", "POLAR-10, -20 or -30 notation");
  static final Field<Boolean> DOUBLE_BOTTOM =
      Field.flag("fullDoubleBottom", "Double bottom over the full breadth").unasked("no relief");
  static final Field<Double> MODULUS_RATIO =
      Field.number(
              "midshipModulusRatio",
              "Midship modulus as built over the rule modulus",
              Unit.NONE,
              0.1,
              20)
          .usual(0.9, 4)
          .help("Count only an excess that is not used for local strength.")
          .orElse(1.0)
          .unasked("no relief");
  static final Field<Member> MEMBER =
      Field.choice("member", "Member", Member.class)
          .help("Its category in 7.2.1.1 and Table 7.2.1.");
  static final Field<Double> RULE_THICKNESS =
      Field.number("ruleThickness", "Thickness required by the rules", Unit.MM, 0.5, 300)
          .symbol("t0")
          .help("Only for laterally loaded plating.")
          .optional()
          .unasked("no relief");

  static final String LOST_CELLS =
      "Two cells of Table 7.2.1 are lost from the text. Both are read as class III, which is not verified.";
  private static final String CARGO_REGION =
      "The hatch corner is taken to lie in the cargo region.";

  private MaterialClass() {}

  static String name(double number) {
    return "class " + List.of("I", "II", "III", "IV").get((int) number - 1);
  }

  /** Whether any part of the plate lies within 0.4 L amidships. */
  static boolean amidships(Row plate) {
    return reaches(plate, 0.3, 0.7);
  }

  static int of(Working w, Row plate) {
    w.under("Ch 1, 7.2.1.1");
    Member member = w.get(MEMBER);
    if (plate.has(Rectangle.X_AFT)) {
      w.get(Rectangle.X_AFT);
      w.get(Rectangle.X_FWD);
      w.get(IceFields.RULE_LENGTH);
    } else {
      w.note("The plate has no position, so it is taken to lie amidships.");
    }
    int number = tabulated(w, member, plate);
    w.value("MC", "Material class of the member", number, Unit.NONE);
    if (plate.has(RULE_THICKNESS)) {
      double ample =
          w.under("Ch 1, 7.2.1.2")
              .step("t1", "Thickness above which the class is one lower", "1.25 t0", Unit.MM);
      if (Limit.ABOVE.isMet(w.get(IceFields.THICKNESS), ample)) {
        return (int)
            w.step("MC", "Material class of amply thick plating", "max(MC − 1, 1)", Unit.NONE);
      }
    }
    return number;
  }

  private static int tabulated(Working w, Member member, Row plate) {
    return switch (member) {
      case SHEER_STRAKE, STRINGER_PLATE, DECK_STRAKE_AT_BULKHEAD, HATCH_COAMING ->
          special(w, plate);
      case BILGE_STRAKE ->
          Math.min(
              special(w, plate),
              w.get(DOUBLE_BOTTOM) && w.get(IceFields.RULE_LENGTH) < 150 ? 3 : 4);
      case CONTAINER_HATCH_CORNER -> {
        w.note(CARGO_REGION);
        yield 4;
      }
      case BULK_HATCH_CORNER -> {
        w.note(CARGO_REGION);
        yield reaches(plate, 0.2, 0.8) ? 4 : 3;
      }
      case PRIMARY -> inMidship(w.note(LOST_CELLS), plate) && w.get(MODULUS_RATIO) < 1.5 ? 3 : 2;
      case APPENDAGE_OR_FOUNDATION -> 3;
      case SECONDARY, GENERAL_STRUCTURE -> 2;
      case LOCAL -> 1;
    };
  }

  private static int special(Working w, Row plate) {
    if (inMidship(w, plate)) {
      return 4;
    }
    w.note(LOST_CELLS);
    return reaches(plate, 0.2, 0.8) ? 3 : 2;
  }

  private static boolean inMidship(Working w, Row plate) {
    return reaches(plate, 0.3, w.get(POLAR) || w.get(IceFields.ICEBREAKER) ? 0.8 : 0.7);
  }

  private static boolean reaches(Row plate, double from, double to) {
    double length = plate.sheet().get(IceFields.RULE_LENGTH);
    return PlateTable.reaches(plate, from * length, to * length);
  }
}
