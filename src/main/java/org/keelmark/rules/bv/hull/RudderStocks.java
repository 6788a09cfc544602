package org.keelmark.rules.bv.hull;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.MM;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.demand.Demand;

/** Tugs and supply vessels alike have a stock 5 % thicker than other ships. */
final class RudderStocks {
  private static final Field<Double> DIAMETER =
      number("stockDiameter", "Stock diameter", MM, 1, 5000)
          .usual(30, 700)
          .symbol("d")
          .optional()
          .drawn();
  private static final Field<Double> RULE_DIAMETER =
      number("ruleStockDiameter", "Stock diameter that main class requires", MM, 1, 5000)
          .usual(30, 700)
          .symbol("d_rule")
          .help("From Pt B, Ch 9, Sec 1, [4], or from NR600, without the increase.")
          .optional();

  static final Table TABLE =
      Table.of("rudders", "Rudders", DIAMETER, RULE_DIAMETER)
          .help("One row for each section of a stock that has a diameter of its own.");
  static final Check STOCK =
      Check.of("rudder-stock", "Rudder stock diameter", "Ch 1, Sec 3, [2.5.1]", MM);
  static final Part PART = Part.of("rudder", "Rudder stock").tables(TABLE).checks(STOCK);

  private RudderStocks() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    sheet
        .rows(TABLE)
        .forEach(
            rudder ->
                doubts.between(
                    rudder, DIAMETER, "", "2.5 d_rule", "the diameter that main class requires"));
  }

  static void check(Check check, Datasheet sheet, Findings findings) {
    sheet
        .rows(TABLE)
        .forEach(rudder -> findings.check(check, rudder, Demand.atLeast(DIAMETER, "1.05 d_rule")));
  }
}
