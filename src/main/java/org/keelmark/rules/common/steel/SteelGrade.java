package org.keelmark.rules.common.steel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Field;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Working;

/**
 * A grade of hull steel, such as {@code B} or {@code DH36}.
 *
 * @param rank the toughness: A is 1; B and AH are 2; D and DH 3; E and EH 4; F and FH 5
 * @param nominalYield in N/mm²; null for a higher-strength grade without its strength digits
 */
public record SteelGrade(
    String id, int rank, boolean higherStrength, @Nullable Double nominalYield) {
  public static final int A = 1;
  public static final int B = 2;
  public static final int D = 3;
  public static final int E = 4;
  public static final int F = 5;

  private static final List<String> NORMAL = List.of("A", "B", "D", "E", "F");
  private static final List<String> HIGHER = List.of("AH", "DH", "EH", "FH");

  /** Each strength suffix, with its yield stress. */
  private static final int[][] STRENGTHS = {
    {27, 265}, {32, 315}, {36, 355}, {40, 390}, {42, 420}, {46, 460}, {47, 460}, {50, 500},
    {55, 550}, {62, 620}, {69, 690}
  };

  private static final Map<String, SteelGrade> ALL = all();

  /** The {@code grade} column; required unless made optional. Read it with {@link #of(String)}. */
  public static final Field<String> FIELD =
      Field.choice("grade", "Steel grade", ALL.keySet())
          .help("A, B, D, E, or a higher-strength grade with or without its digits, as AH or DH36.")
          .drawn();

  public static Optional<SteelGrade> find(String id) {
    return Optional.ofNullable(ALL.get(id));
  }

  /** The grade that a value of {@link #FIELD} names. */
  public static SteelGrade of(String id) {
    return find(id).orElseThrow(() -> new IllegalArgumentException("No steel grade " + id));
  }

  /** The grades of a rank, as "D/DH"; for {@link Working#ranks}. */
  public static String rankName(double rank) {
    int index = (int) rank - 1;
    return index == 0 ? NORMAL.get(0) : NORMAL.get(index) + "/" + HIGHER.get(index - 1);
  }

  /** Compares the grade in a field of the row in hand with the least rank allowed. */
  public static Outcome atLeast(Working w, Field<String> grade, int leastRank) {
    w.ranks(SteelGrade::rankName);
    return w.atLeast(of(w.get(grade)).rank(), leastRank);
  }

  private static Map<String, SteelGrade> all() {
    Map<String, SteelGrade> grades = new LinkedHashMap<>();
    for (String id : NORMAL) {
      grades.put(id, new SteelGrade(id, A + NORMAL.indexOf(id), false, 235.0));
    }
    for (String id : HIGHER) {
      grades.put(id, new SteelGrade(id, B + HIGHER.indexOf(id), true, null));
    }
    for (int[] strength : STRENGTHS) {
      for (String family : HIGHER) {
        String id = family + strength[0];
        grades.put(id, new SteelGrade(id, B + HIGHER.indexOf(family), true, (double) strength[1]));
      }
    }
    return grades;
  }
}
