package org.keelmark.rules.common.gas;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Field;
import org.keelmark.rules.Particulars;

/** The ship's figures that several gas datasheets ask for. */
public final class GasShip {
  public static final Field<Double> LENGTH =
      number("loadLineLength", "Load line length", M, 5, 500)
          .usual(30, 400)
          .symbol("L")
          .help("96 % of the waterline at 85 % of the depth. This is not the rule length.")
          .sameAs(Particulars.LOAD_LINE_LENGTH);
  public static final Field<Double> RULE_LENGTH =
      number("ruleLength", "Rule length", M, 5, 500)
          .symbol("L")
          .sameAs(Particulars.RULE_LENGTH)
          .usual(20, 400);
  public static final Field<Double> BREADTH =
      number("breadth", "Moulded breadth", M, 2, 90)
          .usual(6, 70)
          .symbol("B")
          .sameAs(Particulars.BREADTH);

  private GasShip() {}
}
