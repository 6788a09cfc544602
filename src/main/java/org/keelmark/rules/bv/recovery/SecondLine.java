package org.keelmark.rules.bv.recovery;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.common.demand.Entries.temperature;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.common.demand.Demand;

/** The oil to which a ship with the feature SECOND-LINE is limited. */
final class SecondLine {
  static final Field<Boolean> CLAIMED =
      flag("secondLine", "The ship has the feature SECOND-LINE").required();

  private static final Field<Double> FLASH_POINT =
      number("flashPoint", "Lowest flash point of the oil at recovery", CELSIUS, -100, 400)
          .usual(-50, 250)
          .symbol("t_f")
          .optional();
  private static final Field<Boolean> HEATED = flag("oilHeated", "Recovered oil can be heated");
  private static final Field<Double> HEAT =
      temperature("heatingTemperature", "Highest temperature of the heated oil").usual(10, 150);
  static final Field<?>[] FIELDS = {FLASH_POINT, HEATED, HEAT};

  private static final String CLAUSE = "Ch 5, Sec 1, [1.1.4]";
  private static final Check FLASH =
      Check.of("flash-point", "Flash point of the oil", CLAUSE, CELSIUS);
  private static final Check MARGIN =
      Check.of("heating-margin", "Temperature of heated oil", CLAUSE, CELSIUS);

  private SecondLine() {}

  static void check(Datasheet sheet, Findings findings) {
    if (sheet.get(CLAIMED)) {
      findings.check(FLASH, Demand.above(FLASH_POINT, 60));
      if (sheet.get(HEATED)) {
        findings.check(
            MARGIN,
            w -> w.compare(HEAT, Limit.BELOW, w.step("t_max", "Bound", "t_f − 15", CELSIUS)));
      }
    }
  }
}
