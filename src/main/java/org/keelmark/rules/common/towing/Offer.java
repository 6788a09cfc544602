package org.keelmark.rules.common.towing;

import org.keelmark.rules.Field;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Working;

/**
 * Holds a field to a limit. The limit is worked out first, so that the working shows it even where
 * the field is not given; the finding is then missing data, without figures.
 */
public final class Offer {
  private Offer() {}

  public static Outcome atLeast(Working w, Field<Double> offered, double required) {
    return w.atLeast(w.get(offered), required);
  }

  public static Outcome atMost(Working w, Field<Double> offered, double required) {
    return w.atMost(w.get(offered), required);
  }
}
