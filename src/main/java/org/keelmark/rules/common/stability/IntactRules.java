package org.keelmark.rules.common.stability;

import org.keelmark.rules.Check;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;

/** What a book makes of the general and weather criteria. */
public interface IntactRules {
  /** Judges the GM of the condition in hand. */
  Outcome initialGm(Working w, Row condition);

  /** In Pa. */
  double windPressure(Working w, Row condition);

  /** What to say of a condition outside the data on which the roll formula rests. */
  String outsideRollFormula();

  /** The book's last word on one of the shared checks. */
  default Outcome qualify(Check check, Outcome outcome, Working w, Row condition, GzCurve curve) {
    return outcome;
  }
}
