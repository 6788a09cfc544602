package org.keelmark.impact;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;

/** The ship's particulars as datasheets state them. */
public final class StatedFigures {
  private StatedFigures() {}

  /** The particulars that a datasheet itself states, by id. */
  public static Map<String, Double> of(Declaration declaration, Map<String, ?> input) {
    Map<String, Double> figures = new LinkedHashMap<>();
    for (Field<?> field : declaration.fields()) {
      if (input.get(field.id()) instanceof Number number) {
        field.particular().ifPresent(id -> figures.put(id, number.doubleValue()));
      }
    }
    return figures;
  }

  /** Within 0.1 %, or within 0.5 % if one figure is the other with fewer digits. */
  static boolean agree(double one, double other) {
    double share = Math.abs(one - other) / Math.max(Math.abs(one), Math.abs(other));
    return one == other
        || share <= 0.001
        || (share <= 0.005 && (roundsTo(one, other) || roundsTo(other, one)));
  }

  private static boolean roundsTo(double fine, double coarse) {
    BigDecimal rounded = BigDecimal.valueOf(coarse).stripTrailingZeros();
    return BigDecimal.valueOf(fine)
            .setScale(rounded.scale(), RoundingMode.HALF_UP)
            .compareTo(rounded)
        == 0;
  }
}
