package org.keelmark.rules.common.polar;

import org.keelmark.rules.Outcome;
import org.keelmark.rules.Working;

/** What keeps a result that rests on a load from standing as it is computed. */
@FunctionalInterface
public interface Caveat {
  Caveat NONE = (w, outcome) -> outcome;

  Outcome on(Working w, Outcome outcome);
}
