package org.keelmark.rules.common.gas.plan;

import java.util.Optional;
import org.keelmark.rules.Field;
import org.keelmark.rules.Values;

/**
 * Dimensions that only the pictures use. A wrong one gives a warning and is left out, never a
 * refusal.
 */
final class Drawn {
  private static final double FAR = 1e6;

  private Drawn() {}

  /** The field as an optional one, with its limits turned into the usual range. */
  static Field<Double> field(Field<Double> dimension) {
    Field.Range sensible = dimension.range().orElseThrow();
    return dimension
        .range(-FAR, FAR)
        .usual(sensible.min(), sensible.max())
        .optional()
        .help("For the picture only.");
  }

  static Optional<Double> find(Values owner, Field<Double> field) {
    return owner.find(field).filter(field.usual().orElseThrow()::contains);
  }

  static boolean has(Values owner, Field<Double> field) {
    return find(owner, field).isPresent();
  }
}
