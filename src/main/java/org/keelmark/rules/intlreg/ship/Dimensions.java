package org.keelmark.rules.intlreg.ship;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.T;

import org.keelmark.rules.Field;
import org.keelmark.rules.Particulars;

/** A cargo or passenger ship's main figures, with the symbols by which formulas read them. */
public final class Dimensions {
  public static final Field<Double> FREEBOARD_LENGTH =
      number("freeboardLength", "Freeboard length", M, 20, 450)
          .symbol("LF")
          .help("The length as the Load Line Convention defines it.")
          .sameAs(Particulars.LOAD_LINE_LENGTH);
  public static final Field<Double> RULE_LENGTH =
      number("ruleLength", "Rule length", M, 20, 450).symbol("L").sameAs(Particulars.RULE_LENGTH);
  public static final Field<Double> BREADTH =
      number("breadth", "Moulded breadth", M, 4, 80).symbol("B").sameAs(Particulars.BREADTH);
  public static final Field<Double> DEPTH =
      number("depth", "Moulded depth", M, 2, 40).symbol("D").sameAs(Particulars.DEPTH);
  public static final Field<Double> DEADWEIGHT =
      number("deadweight", "Deadweight", T, 50, 600_000)
          .symbol("DW")
          .sameAs(Particulars.DEADWEIGHT);

  private Dimensions() {}
}
