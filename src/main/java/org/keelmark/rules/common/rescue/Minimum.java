package org.keelmark.rules.common.rescue;

import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** A least figure of a standby vessel, as a formula over the fields of {@link Rescue}. */
public record Minimum(Check check, Field<Double> offered, String formula) {
  public static Minimum of(String id, String clause, Field<Double> offered, String formula) {
    return new Minimum(Check.of(id, offered.label(), clause, offered.unit()), offered, formula);
  }

  public Outcome judge(Working w) {
    return Demand.atLeast(w, offered, w.step("least", "Required", formula, offered.unit()));
  }
}
