package org.keelmark.rules.common.hull;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.MM;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.demand.Demand;

/** Openings of one kind, and the least height in mm that a book asks of them. */
public record Coaming(Table table, Check check, double least) {
  public static final Field<Double> HEIGHT =
      number("height", "Height above the deck", MM, 0, 20_000)
          .usual(0, 2500)
          .optional()
          .drawn("coaming");

  public void check(Datasheet sheet, Findings findings) {
    sheet.rows(table).forEach(row -> findings.check(check, row, Demand.atLeast(HEIGHT, least)));
  }
}
