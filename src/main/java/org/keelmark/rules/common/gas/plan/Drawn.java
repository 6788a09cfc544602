package org.keelmark.rules.common.gas.plan;

import java.util.Optional;
import org.keelmark.rules.Field;
import org.keelmark.rules.Values;

/**
 * Dimensions that no rule reads. A wrong one is doubted and left out of the picture, never refused.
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
        .help("For the picture, and to hold the volume and distances to.")
        .unasked("no rule reads it");
  }

  static Optional<Double> find(Values owner, Field<Double> field) {
    return owner.find(field).filter(field.usual().orElseThrow()::contains);
  }

  static boolean has(Values owner, Field<Double> field) {
    return find(owner, field).isPresent();
  }
}
