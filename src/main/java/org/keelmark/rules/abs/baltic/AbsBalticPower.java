package org.keelmark.rules.abs.baltic;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.common.baltic.Channel;
import org.keelmark.rules.common.baltic.Citations;
import org.keelmark.rules.common.baltic.IcePower;
import org.keelmark.rules.common.baltic.Propeller;

/** Pre-checks the propulsion power of a Baltic ice class. */
public final class AbsBalticPower implements Calculator {
  private static final String CLAUSE = "6-1-2/9.1.2";
  private static final String DRAUGHTS =
      "Each waterline is measured at its own draught, with L and B at the upper, as in the Finnish-Swedish rules.";
  private static final String COLUMNS =
      "The table of Ke has lost a heading. The lower figures are read as those for controllable pitch and for electric or hydraulic drive.";
  private static final Citations CITATIONS =
      new Citations(
          IcePower.ENGINE_POWER.at(CLAUSE).reading(DRAUGHTS).reading(COLUMNS),
          IcePower.WATERLINE_POWER.at(CLAUSE).reading(DRAUGHTS).reading(COLUMNS),
          IcePower.RESISTANCE.at(CLAUSE).reading(DRAUGHTS),
          IcePower.BOTH_WATERLINES.at(CLAUSE));

  private static final Declaration DECLARATION =
      Declaration.of("abs-baltic-power", "Baltic ice class: propulsion power", Book.ABS)
          .version(2)
          .document("Propulsion power calculation")
          .section("Ship", IceClass.FIELD, Channel.LENGTH, Channel.BREADTH, Channel.BULB)
          .section(
              "Propulsion",
              IcePower.POWER,
              IcePower.PROPELLERS,
              Propeller.TYPE,
              Propeller.DRIVE,
              Propeller.DIAMETER)
          .tables(Channel.WATERLINES.required())
          .checks(CITATIONS.all())
          .notChecked(
              "That the power given is the restricted output, where it is restricted (6-1-2/5.11).",
              "The hull form figures against the lines plan, and whether the formula suits an unusual hull: the book gives it no range.",
              "Power found by other calculations or by model tests (6-1-2/9.1.3).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    IcePower.validate(sheet, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    IcePower.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    new IcePower(sheet.get(IceClass.FIELD).level(), CITATIONS, "D", waterline -> true)
        .check(sheet, findings);
  }
}
