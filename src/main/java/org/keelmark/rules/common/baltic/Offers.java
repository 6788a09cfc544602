package org.keelmark.rules.common.baltic;

import org.keelmark.rules.Field;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Working;

/**
 * Compares a value that may be left out. Without it the finding has no figures, and the working
 * shows what is required.
 */
public final class Offers {
  private Offers() {}

  public static Outcome atLeast(Working w, Field<Double> offered, double required) {
    return w.atLeast(w.get(offered), required);
  }

  /** As {@link #atLeast(Working, Field, double)}, for a figure that the rule simply states. */
  public static Outcome atLeast(Working w, Field<Double> offered, String label, double required) {
    return atLeast(w, offered, w.value("", label, required, offered.unit()));
  }
}
