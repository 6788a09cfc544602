package org.keelmark.rules.common.steel;

import java.util.List;
import java.util.OptionalInt;
import org.keelmark.rules.common.ice.Bands;

/** The steel grades of IACS UR S6, for its material classes I to III as 1 to 3. */
public final class UnifiedGrades {
  /** Table 7: a word for each thickness, with a letter for each class. */
  private static final List<String> ORDINARY = List.of("AAA", "AAB", "ABD", "ADD", "BDE", "DEE");

  private static final Bands ORDINARY_THICKNESSES = new Bands(15, 20, 25, 30, 40, 50);

  /**
   * Table 9: for each class, a word for each thickness with a letter for each temperature. A small
   * e is E only in normal-strength steel, and a dash is empty.
   */
  private static final List<List<String>> COLD =
      List.of(
          List.of("AABDD", "ABDDD", "ABDDE", "BDDDE", "BDDEE", "DDDEE", "DDEEF", "DDEEF", "DEEFF"),
          List.of("ABDDE", "BDDEE", "BDDEE", "DDEEF", "DDEEF", "DEEFF", "DEEFF", "EEFF-", "EEFF-"),
          List.of("BDDEE", "DDEEF", "DDEEF", "DEEeF", "DEEFF", "EEFF-", "EEFF-", "EFF--", "EFF--"));

  private static final Bands COLD_THICKNESSES = new Bands(10, 15, 20, 25, 30, 35, 40, 45, 50);
  private static final Bands FROSTS = new Bands(15, 25, 35, 45, 55);

  private UnifiedGrades() {}

  /** The least rank in world-wide service; none above 50 mm. */
  public static OptionalInt ordinary(int materialClass, double thickness) {
    return ORDINARY_THICKNESSES.covers(thickness)
        ? rank(ORDINARY.get(ORDINARY_THICKNESSES.of(thickness)).charAt(materialClass - 1))
        : OptionalInt.empty();
  }

  /** The least rank in air colder than −10 °C; none where the table has no grade. */
  public static OptionalInt cold(
      int materialClass, double thickness, double temperature, boolean higherStrength) {
    if (!COLD_THICKNESSES.covers(thickness) || !FROSTS.covers(-temperature)) {
      return OptionalInt.empty();
    }
    char cell =
        COLD.get(materialClass - 1)
            .get(COLD_THICKNESSES.of(thickness))
            .charAt(FROSTS.of(-temperature));
    if (cell == 'e') {
      return OptionalInt.of(higherStrength ? SteelGrade.F : SteelGrade.E);
    }
    return cell == '-' ? OptionalInt.empty() : rank(cell);
  }

  private static OptionalInt rank(char grade) {
    return OptionalInt.of(SteelGrade.of(String.valueOf(grade)).rank());
  }
}
