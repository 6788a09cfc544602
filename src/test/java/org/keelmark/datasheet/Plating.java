package org.keelmark.datasheet;

import static org.keelmark.rules.Field.number;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;

/** A small calculator whose datasheet has one of everything. */
final class Plating implements Calculator {
  private static final Declaration DECLARATION =
      Declaration.of("plating", "Plating", Book.BV)
          .section(
              "Ship",
              number("bollardPull", "Bollard pull", Unit.KN, 0, 5000).optional(),
              number("pressure", "Design pressure", Unit.MPA, 0, 10).optional(),
              number("filling", "Filling limit", Unit.PERCENT, 0, 100).optional(),
              Field.date("keelLaid", "Keel laid").optional())
          .tables(
              Table.of(
                  "plates",
                  "Shell plates",
                  number("thickness", "Thickness", Unit.MM, 4, 100),
                  number("spacing", "Frame spacing", Unit.M, 0, 2000).optional(),
                  number("corrosionAddition", "Corrosion addition", Unit.MM, 0, 5)
                      .symbol("t_c")
                      .orElse(2.0),
                  Field.flag("coated", "Coated")))
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    // Only its datasheet is of interest.
  }
}
